// What `stress` and `score` share: both try a contestant's program on inputs with proven answers.
import { dispatch } from "../dispatch.ts";
import { ensure } from "../errors.ts";
import type { ValidProblem } from "../problem.ts";
import type { Solution } from "../solution.ts";
import { withStagesOnDemand } from "../stages.ts";
import {
  type Execution,
  type ExecutionLimits,
  type Failure,
  failureToEnd,
} from "../stress/failure.ts";
import { Arguments, type Syntax } from "./arguments.ts";
import { beginningOf, endOf } from "./format/excerpt.ts";
import { inputText } from "./format/input.ts";
import type { Host } from "./host.ts";

/** The exit code that says that the program has failed. */
export const FAILED = 1;

/** The program's run on one input. */
export interface Trial {
  readonly input: string;
  /** The solver's own solution, which is proven. */
  readonly solution: Solution;
  readonly execution: Execution;
  /** It is absent if the program exited with 0 within its limits. Its output is not yet judged. */
  readonly failure?: Failure;
}

interface TrialOptions {
  readonly command: readonly string[];
  readonly limits: ExecutionLimits;
  /** Whether the solution is to have its route. */
  readonly route?: boolean;
}

/** Splits `[options] -- COMMAND...`. */
export function optionsAndCommand(
  words: readonly string[],
  syntax: Syntax,
): { args: Arguments; command: readonly string[] } {
  const dashes = words.includes("--") ? words.indexOf("--") : words.length;
  return { args: new Arguments(words.slice(0, dashes), syntax), command: words.slice(dashes + 1) };
}

/** Proves the answer to a problem, and then runs the program on it. */
export async function tryProgram(
  host: Host,
  problem: ValidProblem,
  { command, limits, route }: TrialOptions,
): Promise<Trial> {
  const options = { route, timeLimit: Infinity, now: host.now };
  const solution = await withStagesOnDemand(dispatch(problem, options));
  ensure(!solution.stopped, "a proof for an input on which a program is tried");
  const input = [...inputText(problem)].join("");
  let execution = await host.run(command, input, limits);
  // A time-out counts only if it happens again. The first may come from a virus scanner that
  // inspects a new program, from a busy machine, or from a pause by Ctrl-Z.
  if (execution.exceeded === "seconds") execution = await host.run(command, input, limits);
  return { input, solution, execution, failure: failureToEnd(execution, limits) };
}

/** The lines that show how a program failed: the right answer, and what the program wrote. */
export function evidenceOf({ solution, execution }: Trial, { reason }: Failure): string {
  const stderr = execution.stderr[0]?.length ? `its stderr: ${endOf(execution.stderr)}\n` : "";
  return `reason: ${reason}\nexpected: ${solution.time ?? -1}\n` +
    `got: ${beginningOf(execution.stdout)}\n${stderr}`;
}
