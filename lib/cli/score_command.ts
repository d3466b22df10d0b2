import { SECRET_TESTS } from "../export/files/tests.js";
import { numbered, problemOf, SAMPLES, type Sources } from "../export/test_set.ts";
import { GROUPS, TIME_LIMIT } from "../judge/groups.ts";
import { type Failure, failureOfAnswer } from "../stress/failure.ts";
import { quote } from "../support/quote.ts";
import { refuse } from "./arguments.ts";
import { type Host, Interrupted, print, SIGNALLED } from "./host.ts";
import { saveTest } from "./save.ts";
import { ProgressLine } from "./terminal.ts";
import { evidenceOf, FAILED, optionsAndCommand, type Trial, tryProgram } from "./trial.ts";

/** The tests of each group, in the order of judging. The samples are a group without points. */
const TESTS: Readonly<Record<string, Sources>> = { sample: SAMPLES, ...SECRET_TESTS };
const GROUP_NAMES = ["sample", ...Object.keys(GROUPS)];

/** Kattis's limit on a program's output, where a package declares none. */
const MOST_BYTES = 8 << 20;

/** A judge's words for the failures that `stress` has other names for. */
const VERDICTS: Readonly<Record<string, string>> = {
  "non-zero exit": "run-time error",
  "endless output": "output limit exceeded",
};

const HEADINGS = ["group", "verdict", "points", "slowest", "first failed test"];
/** A row is printed before the later ones are known, so each column has room for any entry. */
const WIDTHS = [16, 23, 8, 9];

const HELP = `Runs your solution on the problem package's tests, and prints the score of a judge.

Usage: power-post score [options] -- COMMAND...

COMMAND reads an input on stdin, and prints the time and nothing else.
A group earns its points if all its tests pass, and stops at its first failure.
The table and the total go to stdout, and what went wrong to stderr.

Options:
  --group NAME          judge only one of these groups:
                        ${GROUP_NAMES.join(", ")}
  --time-limit SECONDS  for each test; default ${TIME_LIMIT}, as the package declares
  --save DIR            write each failed input and its answer to DIR; no file is replaced

Exit codes: 0 full marks, 1 less, 2 bad usage or COMMAND cannot start.
Ctrl-C leaves the rows so far without a total, and exits with 130.

Examples:
  power-post score -- ./mine
  power-post score --group subtask2 --save failed -- python3 mine.py
`;

const SYNTAX = { flags: [], values: ["group", "time-limit", "save"], mostWords: 0 };

/** How the program did in one group. */
interface Result {
  /** The longest of its runs, in seconds. */
  readonly slowest: number;
  /** The first test that it failed. */
  readonly failed?: { readonly name: string; readonly trial: Trial; readonly failure: Failure };
}

/** `power-post score [options] -- COMMAND...`. */
export async function scoreCommand(words: readonly string[], host: Host): Promise<number> {
  const { args, command } = optionsAndCommand(words, SYNTAX);
  if (args.has("help")) {
    print(host, [HELP]);
    return 0;
  }
  const picked = args.choice("group", GROUP_NAMES);
  const folder = args.text("save");
  const limits = { seconds: args.timeLimit(TIME_LIMIT), bytes: MOST_BYTES };
  if (limits.seconds === 0) refuse("--time-limit must be more than 0");
  if (folder === "") refuse("--save needs the name of a folder");

  /** Makes each test only when it is due, since the largest take seconds. */
  async function judge(group: string): Promise<Result> {
    const tests = numbered(TESTS[group]);
    const progress = new ProgressLine(host);
    let slowest = 0;
    try {
      for (const { name, source } of tests) {
        progress.show(`${group}, ${tests.length} tests: ${name}`);
        const trial = await tryProgram(host, problemOf(source), { command, limits });
        slowest = Math.max(slowest, trial.execution.seconds);
        const failure = trial.failure ?? failureOfAnswer(trial.execution, trial.solution);
        if (failure) return { slowest, failed: { name, trial, failure } };
      }
      return { slowest };
    } finally {
      progress.erase();
    }
  }

  const groups = picked ? [picked] : GROUP_NAMES;
  let earned = 0;
  let offered = 0;
  let exitCode = 0;
  try {
    for (const group of groups) {
      const result = await judge(group);
      const { failed } = result;
      // The headings wait for the first row, so a command that cannot start leaves stdout empty.
      if (group === groups[0]) print(host, [row(HEADINGS)]);
      const points = GROUPS[group]?.points ?? 0;
      print(host, [rowOf(group, points, result)]);
      offered += points;
      if (!failed) {
        earned += points;
        continue;
      }
      // A failed sample costs no marks, so it counts only if the samples alone were asked for.
      if (points > 0 || picked) exitCode = FAILED;
      host.stderr(evidenceOf(failed.trial, failed.failure).replace(/^(?=.)/gm, "  "));
      if (!folder) continue;
      const path = saveTest(host, `${folder}/${group}-${failed.name}`, failed.trial);
      host.stderr(`  saved: ${quote(path)}\n`);
    }
  } catch (error) {
    if (!(error instanceof Interrupted)) throw error;
    return SIGNALLED + error.signal;
  }
  print(host, [`${earned} of ${offered} points\n`]);
  return exitCode;
}

function rowOf(group: string, points: number, { slowest, failed }: Result): string {
  const kind = failed?.failure.kind ?? "accepted";
  const share = points > 0 ? `${failed ? 0 : points} of ${points}` : "-";
  return row([group, VERDICTS[kind] ?? kind, share, `${slowest.toFixed(2)} s`, failed?.name ?? ""]);
}

function row(cells: readonly string[]): string {
  return `${cells.map((cell, k) => cell.padEnd(WIDTHS[k])).join("").trimEnd()}\n`;
}
