import type { ValidProblem } from "../problem.ts";
import type { Solution, Stop } from "../solution.ts";
import { Arguments, COMMANDS, refuse } from "./arguments.ts";
import { json, plain } from "./format/solution.ts";
import { CliError, type Host, MissingFile, type Piece, print } from "./host.ts";
import { Interruption, readProblem, solveInView } from "./terminal.ts";

const NOT_PROVEN = 3;
/** Shells report an end by a signal as this plus the signal's number. */
const SIGNALLED = 128;

const FORMATS = ["json", "explain", "dot"];
const SYNTAX = {
  flags: [...FORMATS, "route", "log", "require-proof", "strict", "version"],
  values: ["time-limit", "subtask"],
  mostWords: 1,
};

const WHY_STOPPED: Readonly<Record<Stop, string>> = {
  time: "Allow more time with --time-limit SECONDS or --time-limit none.",
  memory: "The search stopped at its memory cap.",
  interrupt: "The search was interrupted.",
  exhausted: "The search stopped with no method left to try.",
};

/** Significant digits of a gap in per cent. */
const GAP_DIGITS = 3;

/** `power-post [options] [FILE]`. */
export async function solveCommand(words: readonly string[], host: Host): Promise<number> {
  const args = noticingLateCommand(words, () => new Arguments(words, SYNTAX));
  if (args.has("help") || args.has("version")) {
    const { HELP, VERSION } = await import("./about.ts");
    print(host, [args.has("help") ? HELP : VERSION]);
    return 0;
  }
  const [format, other] = FORMATS.filter((name) => args.has(name));
  if (other) refuse(`--${format} and --${other} cannot be used together`);
  const timeLimit = args.timeLimit();
  const route = args.has("route") || format === "explain" || format === "dot";
  const problem = readFileOrStdin(args, host);

  const interruption = new Interruption(host);
  const log = args.has("log") ? new (await import("./log.ts")).Log(host) : undefined;
  const solution = await solveInView(host, problem, { timeLimit, route, interruption, log });

  // The remark goes first, so that it is made even if stdout is closed early.
  const remark = remarkOn(solution);
  if (remark) host.stderr(`power-post: ${remark}\n`);
  if (format === "json") print(host, json(solution, route));
  else if (solution.status !== "unknown") {
    print(host, format ? await show(solution, problem, { format, host }) : plain(solution));
  }

  if (interruption.signal) return SIGNALLED + interruption.signal;
  if (solution.status === "unknown") return NOT_PROVEN;
  return solution.status === "feasible" && args.has("require-proof") ? NOT_PROVEN : 0;
}

/** If the arguments are refused and a command's name is among them, their order is the cause. */
function noticingLateCommand(words: readonly string[], read: () => Arguments): Arguments {
  try {
    return read();
  } catch (error) {
    const command = words.find((word) => COMMANDS.includes(word));
    throw command && error instanceof CliError ? lateCommand(command) : error;
  }
}

function lateCommand(command: string): CliError {
  return new CliError(`The command comes first, before any option: power-post ${command} ...`);
}

function readFileOrStdin(args: Arguments, host: Host): ValidProblem {
  const [path = "-"] = args.words;
  try {
    return readProblem(host, path, { strict: args.has("strict"), subtask: args.subtask() });
  } catch (error) {
    throw error instanceof MissingFile && COMMANDS.includes(path) ? lateCommand(path) : error;
  }
}

/** The two formats that are meant for the eye. */
async function show(
  solution: Solution,
  problem: ValidProblem,
  { format, host }: { format: string; host: Host },
): Promise<Iterable<Piece>> {
  if (format === "explain") return (await import("./format/explain.ts")).explain(solution, problem);
  const { dot, sizeWarning } = await import("./format/dot.ts");
  const warning = sizeWarning(solution, problem);
  if (warning) host.stderr(`power-post: warning: ${warning}\n`);
  return dot(solution, problem);
}

/** What stderr says of an answer that is not a proven time. */
export function remarkOn(solution: Solution): string | undefined {
  if (solution.status === "infeasible") return `No route exists: ${solution.reason}.`;
  const { time, lowerBound, stopped } = solution;
  if (!stopped) return undefined;
  const why = WHY_STOPPED[stopped];
  if (time === null) {
    return `No route was found, and none was ruled out. Any takes at least ${lowerBound}. ${why}`;
  }
  const gap = Number((100 * (time - lowerBound) / time).toPrecision(GAP_DIGITS));
  const bound = `the lower bound is ${lowerBound}, a gap of ${gap}%`;
  return `${time} is not proven optimal: ${bound}. ${why}`;
}
