import { GROUPS } from "../judge/groups.ts";
import { checkLayout } from "../judge/layout.ts";
import { STATEMENT_LIMITS } from "../problem.ts";
import { Arguments, JUDGE_OPTIONS, refuse } from "./arguments.ts";
import { type Host, print } from "./host.ts";
import { readInput } from "./terminal.ts";

const { islands, parameter, fuel } = STATEMENT_LIMITS;
const GROUP_NAMES = Object.keys(GROUPS);

const HELP = `Checks that an input has the statement's exact layout and bounds. It solves nothing.

Usage: power-post validate [--subtask 1|2] [--one-cycle] [--promise GROUP] [FILE]

The lines are N S T_S T_E T_W, the N fuel values and, for subtask 2, the edges.
Each ends in LF. Numbers have single spaces between them, and no signs or leading zeros.
N is at most ${islands}, S and the times ${parameter}, and fuel ${fuel}.

Options:
  --subtask 1|2    refuse input of the other kind
  --one-cycle      demand a connected graph with exactly N edges
  --promise GROUP  in place of those two, demand what a group of the package promises:
                   ${GROUP_NAMES.join(", ")}
The options that Polygon passes to a testlib validator are ignored.

Exit codes: 0 valid, 2 invalid (stderr has the line and column) or bad usage.

Example:
  power-post generate one-cycle --islands 12 | power-post validate --subtask 2
`;

/** With these, Polygon asks a testlib validator for files that describe a test. None is written. */
const REPORT_OPTIONS = [
  "testOverviewLogFileName",
  "testMarkupFileName",
  "testCase",
  "testCaseFileName",
];

const SYNTAX = {
  flags: ["one-cycle"],
  values: ["subtask", "promise", ...JUDGE_OPTIONS, ...REPORT_OPTIONS],
  mostWords: 1,
};

/** `power-post validate [FILE]`. */
export function validateCommand(words: readonly string[], host: Host): number {
  const args = new Arguments(words, SYNTAX);
  if (args.has("help")) {
    print(host, [HELP]);
    return 0;
  }
  const subtask = args.subtask();
  const oneCycle = args.has("one-cycle");
  if (oneCycle && subtask === 1) refuse("--one-cycle is for subtask 2");
  const group = args.choice("promise", GROUP_NAMES);
  if (group && (subtask || oneCycle)) refuse("--promise goes without --subtask and --one-cycle");
  checkLayout(readInput(host, args.words[0] ?? "-"), group ? GROUPS[group] : { subtask, oneCycle });
  return 0;
}
