import { ParseError } from "../errors.ts";
import { compare, type Judgement, type Outcome, routeFault } from "../judge/judgement.ts";
import { type Output, parseOutput } from "../judge/output_reader.ts";
import type { ValidProblem } from "../problem.ts";
import { Arguments, JUDGE_OPTIONS, refuse } from "./arguments.ts";
import { CliError, describeFailure, type Host, isStdin, MissingFile, print } from "./host.ts";
import { readProblem, solveInView } from "./terminal.ts";

const HELP = `Judges an output: a time, alone or followed by legs as --route prints them.

Usage: power-post check [options] INPUT OUTPUT [ANSWER [REPORT [-appes]]]

Legs are replayed under the rules. The time is compared with the one in ANSWER, or
else with power-post's own solution. One of those three files may be - for stdin.
The verdict goes to stderr and to the file REPORT, there as XML with -appes.

Options:
  --time-limit SECONDS    for solving, when there is no ANSWER
  --subtask 1|2           refuse INPUT of the other kind
  --testset T, --group G  ignored; Polygon passes them

Exit codes, as in testlib: 0 accepted, 1 wrong, 2 malformed or missing output,
3 cannot decide (bad INPUT, ANSWER or usage; no proof; ANSWER beaten; any other failure).

Examples:
  ./mine < case.in | power-post check case.in -
  oj test -d testdata -c ./mine --judge-command "power-post check"
`;

const SYNTAX = {
  flags: ["appes"],
  values: ["time-limit", "subtask", ...JUDGE_OPTIONS],
  aliases: new Map([["-appes", "--appes"], ["-APPES", "--appes"]]),
  mostWords: 4,
};

/** Each outcome's exit code and its name in an XML report, both as in testlib. */
const TESTLIB: Readonly<Record<Outcome, { code: number; xmlName: string }>> = {
  "accepted": { code: 0, xmlName: "accepted" },
  "wrong answer": { code: 1, xmlName: "wrong-answer" },
  "unreadable output": { code: 2, xmlName: "presentation-error" },
  "cannot decide": { code: 3, xmlName: "fail" },
};

/** `power-post check INPUT OUTPUT [ANSWER [REPORT [-appes]]]`. */
export async function checkCommand(words: readonly string[], host: Host): Promise<number> {
  const args = new Arguments(words, SYNTAX);
  if (args.has("help")) {
    print(host, [HELP]);
    return 0;
  }
  const [input, output, answer, report] = args.words;
  const toRead = [input, output, answer];
  if (output === undefined) refuse("check needs INPUT and OUTPUT");
  if (toRead.filter(isStdin).length > 1) refuse("Only one file can be stdin");
  if (report === undefined && args.has("appes")) refuse("-appes needs a REPORT file");
  if (report !== undefined && (isStdin(report) || toRead.includes(report))) {
    refuse("REPORT is written to, so it must be a file of its own");
  }

  function writeReport(judgement: Judgement): void {
    if (report === undefined) return;
    host.write(report, args.has("appes") ? xml(judgement) : judgement.reason);
  }

  const judgement = await check(args, host).catch((error) => {
    writeReport({ outcome: "cannot decide", reason: describeFailure(error) });
    throw error;
  });
  writeReport(judgement);
  host.stderr(`${judgement.outcome}: ${judgement.reason}\n`);
  return TESTLIB[judgement.outcome].code;
}

/** Throws for all that is not the fault of the output. */
async function check(args: Arguments, host: Host): Promise<Judgement> {
  const [inputPath, outputPath, answerPath] = args.words;
  const timeLimit = args.timeLimit();
  const subtask = args.subtask();
  const problem = named("INPUT", () => readProblem(host, inputPath, { subtask }));
  const answer = answerPath === undefined ? undefined : readAnswer(problem, host.read(answerPath));

  let output: Output;
  try {
    output = parseOutput(host.read(outputPath));
  } catch (error) {
    if (!(error instanceof ParseError || error instanceof MissingFile)) throw error;
    return { outcome: "unreadable output", reason: error.message };
  }

  const fault = routeFault(problem, output);
  if (fault) return { outcome: "wrong answer", reason: fault };
  if (answer) return compare(output, { answer });
  const solution = await solveInView(host, problem, { timeLimit, route: false });
  return compare(output, { solution });
}

function readAnswer(problem: ValidProblem, chunks: Iterable<Uint8Array>): Output {
  const answer = named("ANSWER", () => parseOutput(chunks));
  const fault = routeFault(problem, answer);
  if (fault) throw new CliError(`ANSWER: ${fault}`);
  return answer;
}

/** Says in which of the files a parse failed. */
function named<T>(file: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof ParseError ? new CliError(`${file}: ${error.message}`) : error;
  }
}

/** Testlib's report. Markup and all but printable ASCII are escaped, so any encoding reads it. */
function xml({ outcome, reason }: Judgement): string {
  const text = reason.replace(/[&<>"]|[^ -~]/gu, (char) => `&#${char.codePointAt(0)};`);
  return '<?xml version="1.0" encoding="windows-1251"?>' +
    `<result outcome = "${TESTLIB[outcome].xmlName}">${text}</result>\n`;
}
