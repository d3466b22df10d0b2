import { ParseError } from "../errors.ts";
import {
  compare,
  firstIllegal,
  type Judgement,
  legalStart,
  type Outcome,
  routeFault,
} from "../judge/judgement.ts";
import { type Output, parseOutput } from "../judge/output_reader.ts";
import type { ValidProblem } from "../problem.ts";
import { Arguments, JUDGE_OPTIONS, refuse } from "./arguments.ts";
import { draw } from "./format/dot.ts";
import { explain } from "./format/explain.ts";
import { CliError, describeFailure, type Host, isStdin, MissingFile, print, warn } from "./host.ts";
import { Report } from "./report.ts";
import { readProblem, solveInView } from "./terminal.ts";

const HELP = `Judges an output: a time, alone or followed by legs as --route prints them.

Usage: power-post check [options] INPUT OUTPUT [ANSWER [REPORT [-appes]]]

Legs are replayed under the rules. The time is compared with the one in ANSWER, or
else with power-post's own solution. One of those three files may be - for stdin.
The verdict goes to stderr and to the file REPORT, there as XML with -appes.
REPORT may not be one of the other files, or hold an input or an answer.

Options:
  --explain, --dot        on stdout, OUTPUT's legs up to the first illegal one, which --dot marks
  --time-limit SECONDS    for solving, when there is no ANSWER
  --subtask 1|2           refuse INPUT of the other kind
  --testset T, --group G  ignored; Polygon passes them

Exit codes, as in testlib: 0 accepted, 1 wrong, 2 malformed or missing output,
3 cannot decide (bad INPUT, ANSWER or usage; no proof; ANSWER beaten; any other failure).

Examples:
  ./mine < case.in | power-post check case.in -
  oj test -d testdata -c ./mine --judge-command "power-post check"
`;

/** INPUT, OUTPUT and ANSWER. */
const MOST_READ = 3;

const SYNTAX = {
  flags: ["appes", "explain", "dot"],
  values: ["time-limit", "subtask", ...JUDGE_OPTIONS],
  aliases: new Map([["-appes", "--appes"], ["-APPES", "--appes"]]),
  mostWords: MOST_READ + 1,
};

/** As in testlib. */
const EXIT_CODES: Readonly<Record<Outcome, number>> = {
  "accepted": 0,
  "wrong answer": 1,
  "unreadable output": 2,
  "cannot decide": 3,
};

/** `power-post check INPUT OUTPUT [ANSWER [REPORT [-appes]]]`. */
export async function checkCommand(words: readonly string[], host: Host): Promise<number> {
  const args = new Arguments(words, SYNTAX);
  if (args.has("help")) {
    print(host, [HELP]);
    return 0;
  }
  const toRead = args.words.slice(0, MOST_READ);
  const reportPath = args.words[MOST_READ];
  const isXml = args.has("appes");
  if (toRead.length < 2) refuse("check needs INPUT and OUTPUT");
  if (toRead.filter(isStdin).length > 1) refuse("Only one file can be stdin");
  if (reportPath === undefined && isXml) refuse("-appes needs a REPORT file");
  if (args.has("explain") && args.has("dot")) refuse("--explain and --dot cannot be used together");
  const report = reportPath === undefined
    ? undefined
    : new Report(host, reportPath, { toRead, isXml });

  const judgement = await check(args, host).catch((error) => {
    report?.write({ outcome: "cannot decide", reason: describeFailure(error) });
    throw error;
  });
  report?.write(judgement);
  host.stderr(`${judgement.outcome}: ${judgement.reason}\n`);
  return EXIT_CODES[judgement.outcome];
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
  if (output.oddity) warn(host, `the output ${output.oddity}, which a judge would refuse`);

  const fault = routeFault(problem, output);
  const route = output.legs.length > 0 ? legalStart(problem, output.legs) : undefined;
  if (args.has("explain")) print(host, explain({ time: output.time, route }, problem));
  if (args.has("dot")) {
    const headline = `The output says ${output.time}${fault ? `; ${fault}` : ""}`;
    draw(host, { headline, route, illegal: firstIllegal(problem, output.legs) }, problem);
  }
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
