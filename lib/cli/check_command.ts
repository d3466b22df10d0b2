import { ParseError } from "../errors.ts";
import { type Output, parseOutput } from "../input/output_reader.ts";
import { parse } from "../input/parse.ts";
import { replay } from "../route/replay.ts";
import { Arguments, refuse } from "./arguments.ts";
import { CANNOT_DECIDE, CliError, type Host } from "./host.ts";
import { readInput, solveInView } from "./terminal.ts";

const HELP = `Judges an output: a time, alone or followed by legs as --route prints them.

Usage: power-post check [--time-limit SECONDS] [--subtask 1|2] INPUT OUTPUT [ANSWER]

Legs are replayed under the rules. The time is compared with the one in ANSWER, or
else with power-post's own solution. One of the files may be - for stdin.

Exit codes, as in testlib: 0 accepted, 1 wrong, 2 unreadable output,
3 cannot decide (bad INPUT, ANSWER or usage; no proof; ANSWER beaten).

Examples:
  ./mine < case.in | power-post check case.in -
  oj test -d testdata -c ./mine --judge-command "power-post check"
`;

const ACCEPTED = 0, WRONG = 1, UNREADABLE = 2;
const VERDICTS = ["accepted", "wrong answer", "unreadable output", "cannot decide"];

type Judgement = readonly [code: number, reason: string];

/** Between which times the optimum lies. Infinity stands for no route. */
interface Reference {
  readonly least: number;
  readonly most: number;
}

/** `power-post check INPUT OUTPUT [ANSWER]`. */
export async function checkCommand(words: readonly string[], host: Host): Promise<number> {
  const args = new Arguments(words, { flags: [], values: ["time-limit", "subtask"], mostWords: 3 });
  if (args.has("help")) {
    host.stdout(HELP);
    return 0;
  }
  if (args.words.length < 2) refuse("check needs INPUT and OUTPUT");
  if (args.words.filter((path) => path === "-").length > 1) refuse("Only one file can be stdin");
  const [code, reason] = await check(args, host);
  host.stderr(`${VERDICTS[code]}: ${reason}\n`);
  return code;
}

async function check(args: Arguments, host: Host): Promise<Judgement> {
  const [inputPath, outputPath, answerPath] = args.words, timeLimit = args.timeLimit();
  const subtask = args.subtask();
  const problem = named("INPUT", () => parse(readInput(host, inputPath), { subtask }));
  const answer = answerPath === undefined
    ? undefined
    : named("ANSWER", () => parseOutput(host.read(answerPath)));
  let output: Output;
  try {
    output = parseOutput(host.read(outputPath));
  } catch (error) {
    if (error instanceof ParseError || error instanceof CliError) {
      return [UNREADABLE, error.message];
    }
    throw error;
  }

  if (output.legs.length > 0) {
    const verdict = replay(problem, output.legs);
    if (!verdict.legal) {
      const place = verdict.leg === null
        ? `after leg ${output.legs.length}, the last`
        : `leg ${verdict.leg}`;
      return [WRONG, `${place}: ${verdict.reason}`];
    }
    if (verdict.time !== output.time) {
      return [WRONG, `the route takes ${verdict.time}, not ${output.time}`];
    }
  }
  if (answer) return compare(output, { least: minutes(answer), most: minutes(answer) });
  const { time, lowerBound } = await solveInView(host, problem, { timeLimit, route: false });
  return compare(output, { least: lowerBound ?? Infinity, most: time ?? Infinity });
}

/** Judges an output whose legs, if it has any, are legal and take its time. */
function compare(output: Output, { least, most }: Reference): Judgement {
  const claim = minutes(output), shown = output.legs.length > 0;
  const subject = shown ? `the route is legal and takes ${claim}` : `the output is ${output.time}`;
  const known = least === Infinity
    ? "no route exists"
    : least === most
    ? `the optimum is ${least}`
    : `the optimum is at least ${least}` +
      (most < Infinity ? ` and at most ${most}` : ", if there is a route");
  if (claim > most) {
    return [
      WRONG,
      shown
        ? `the route is legal but not optimal: it takes ${claim}, and ${known}`
        : `${subject}, but ${known}`,
    ];
  }
  if (claim < least) {
    return shown
      ? [CANNOT_DECIDE, `${subject}, which beats the answer that ${known}`]
      : [WRONG, `${subject}, but ${known}`];
  }
  if (claim === least && (shown || least === most)) {
    return [ACCEPTED, `${subject}, and that is the answer`];
  }
  return [CANNOT_DECIDE, `${subject}, and all that is proven is that ${known}`];
}

function minutes({ time }: Output): number {
  return time < 0 ? Infinity : time;
}

/** Says in which of the files a parse failed. */
function named<T>(file: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof ParseError ? new CliError(`${file}: ${error.message}`) : error;
  }
}
