import type { ValidProblem } from "../problem.ts";
import type { Solution } from "../solution.ts";
import { Arguments, COMMANDS, refuse, TESTERS } from "./arguments.ts";
import { remarkOn } from "./format/remark.ts";
import { json, plain } from "./format/solution.ts";
import { CliError, type Host, MissingFile, print, SIGNALLED } from "./host.ts";
import { Interruption, readProblem, solveInView } from "./terminal.ts";

const NOT_PROVEN = 3;

const FORMATS = ["json", "explain", "dot"];
const SYNTAX = {
  flags: [...FORMATS, "route", "log", "require-proof", "strict", "version"],
  values: ["time-limit", "subtask"],
  mostWords: 1,
};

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
    if (format) await show(solution, problem, { format, host });
    else print(host, plain(solution));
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
  if (TESTERS.includes(command)) {
    return new CliError(`Usage: power-post ${command} [options] -- COMMAND...`);
  }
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
): Promise<void> {
  if (format === "explain") {
    const { explain } = await import("./format/explain.ts");
    print(host, explain(solution, problem));
  } else {
    const { draw, headlineOf } = await import("./format/dot.ts");
    draw(host, { headline: headlineOf(solution), route: solution.route }, problem);
  }
}
