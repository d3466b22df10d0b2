import { ensure, ParseError } from "../errors.ts";
import { compare, routeFault } from "../judge/judgement.ts";
import { parseOutput, textOf } from "../judge/output_reader.ts";
import type { ValidProblem } from "../problem.ts";
import type { Solution } from "../solution.ts";

/** What a program may take for one input. */
export interface ExecutionLimits {
  readonly seconds: number;
  /** Of its stdout. */
  readonly bytes: number;
}

/** What a program did with one input. */
export interface Execution {
  readonly stdout: readonly Uint8Array[];
  /** Only its end, where the cause of a crash is. */
  readonly stderr: readonly Uint8Array[];
  readonly code: number;
  readonly signal: string | null;
  /** From its start to its exit, by the clock on the wall. */
  readonly seconds: number;
  /** The limit that it went past. */
  readonly exceeded?: keyof ExecutionLimits;
}

export interface Failure {
  readonly kind:
    | "wrong answer"
    | "illegal route"
    | "malformed output"
    | "non-zero exit"
    | "time limit exceeded"
    | "endless output";
  readonly reason: string;
}

/** On more islands, N^2 legs would fill the memory. The large groups' routes have about 2 N. */
const MOST_SQUARED = 3200;

/** Room for a route of N^2 legs, which is a long one, and for a tiny input's detours. */
export function mostBytes({ fuel }: ValidProblem): number {
  const longestLeg = "efficient 1000\r\n".length;
  return longestLeg * (Math.min(fuel.length, MOST_SQUARED) ** 2 + 4096);
}

/** What is wrong with the way in which a program ended, whatever it printed. */
export function failureToEnd(execution: Execution, limits: ExecutionLimits): Failure | undefined {
  if (execution.exceeded === "bytes") {
    return { kind: "endless output", reason: `it printed more than ${limits.bytes} bytes` };
  }
  if (execution.exceeded) {
    return { kind: "time limit exceeded", reason: `it ran past ${limits.seconds} s twice` };
  }
  if (execution.code !== 0) {
    return {
      kind: "non-zero exit",
      reason: `it ended with ${execution.signal ?? `code ${execution.code}`}`,
    };
  }
}

/** What is wrong with the time and any legs that a program printed, given a proven solution. */
export function failureOfOutput(
  execution: Execution,
  problem: ValidProblem,
  solution: Solution,
): Failure | undefined {
  try {
    const output = parseOutput(execution.stdout);
    if (output.oddity) return { kind: "malformed output", reason: `it ${output.oddity}` };
    const fault = routeFault(problem, output);
    if (fault && output.legs.length > 0) return { kind: "illegal route", reason: fault };
    const { outcome, reason } = compare(output, { solution });
    ensure(outcome !== "cannot decide", `a proof to decide an output, but ${reason}`);
    return outcome === "accepted" ? undefined : { kind: "wrong answer", reason };
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return { kind: "malformed output", reason: error.message };
  }
}

/**
 * The same by the stricter rule of the package's judge, which compares words: the output has to be
 * the answer, with nothing around it but the blanks of C's `isspace`.
 */
export function failureOfAnswer({ stdout }: Execution, { time }: Solution): Failure | undefined {
  if (new RegExp(`^[ \\t-\\r]*${time ?? -1}[ \\t-\\r]*$`).test(textOf(stdout))) return undefined;
  return { kind: "wrong answer", reason: "the output differs from the answer" };
}
