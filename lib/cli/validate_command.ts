import { checkLayout } from "../judge/layout.ts";
import { STATEMENT_LIMITS } from "../problem.ts";
import { Arguments, JUDGE_OPTIONS } from "./arguments.ts";
import { type Host, print } from "./host.ts";
import { readInput } from "./terminal.ts";

const { islands, parameter, fuel } = STATEMENT_LIMITS;

const HELP = `Checks that an input has the statement's exact layout and bounds. It solves nothing.

Usage: power-post validate [--subtask 1|2] [FILE]

The lines are N S T_S T_E T_W, the N fuel values and, for subtask 2, the edges.
Each ends in LF. Numbers have single spaces between them, and no signs or leading zeros.
N is at most ${islands}, S and the times ${parameter}, and fuel ${fuel}.

Exit codes: 0 valid, 2 invalid (stderr has the line and column) or bad usage.

Example:
  power-post generate one-cycle --islands 12 | power-post validate --subtask 2
`;

const SYNTAX = { flags: [], values: ["subtask", ...JUDGE_OPTIONS], mostWords: 1 };

/** `power-post validate [FILE]`. */
export function validateCommand(words: readonly string[], host: Host): number {
  const args = new Arguments(words, SYNTAX);
  if (args.has("help")) {
    print(host, [HELP]);
    return 0;
  }
  const subtask = args.subtask();
  checkLayout(readInput(host, args.words[0] ?? "-"), { subtask });
  return 0;
}
