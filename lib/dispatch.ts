import type { ValidProblem } from "./problem.ts";
import {
  conclude,
  type Deadline,
  type Solution,
  type SolverOptions,
  type Stop,
} from "./solution.ts";
import { exportsOf, type Staged } from "./stages.ts";

export interface DispatchOptions extends Omit<SolverOptions, "expired" | "timed"> {
  /** In seconds, from the call on. */
  readonly timeLimit: number;
  /** Milliseconds since any fixed moment. */
  readonly now: () => number;
  /** A caller's own deadline, in place of the time limit. */
  readonly expired?: Deadline;
  /** Asked at every look at the deadline whether to stop at once. */
  readonly interrupted?: () => boolean;
}

/**
 * A search on a graph stops early, to leave time for spelling out and printing its route. That
 * takes about a second for a million islands. A short limit gives up no more than a tenth.
 */
const RESERVE_MS_PER_ISLAND = 1e-3;
const MOST_RESERVED_SHARE = 0.1;

const GRAPH_SOLVER = { name: "graph", load: () => import("./graph/solve.ts") };
const LINE_SOLVER = { name: "line", load: () => import("./line/solve.ts") };

/** The one way in to the solvers: picks one, holds it to the deadline, and labels its finding. */
export function* dispatch(problem: ValidProblem, options: DispatchOptions): Staged<Solution> {
  const { now, interrupted } = options;
  const end = now() + searchMilliseconds(problem, options.timeLimit);
  const timeIsUp = options.expired ?? (() => now() >= end);
  let cutShortBy: Stop | undefined;

  function expired(): boolean {
    if (cutShortBy) return true;
    if (interrupted?.()) cutShortBy = "interrupt";
    else if (timeIsUp()) cutShortBy = "time";
    return cutShortBy !== undefined;
  }

  const timed = !options.expired && end < Infinity;
  const solverOptions = { ...options, expired, timed };
  const { edges } = problem;
  const finding = edges && problem.fuel.length > 1
    ? yield* (yield* exportsOf(GRAPH_SOLVER)).solveGraph({ ...problem, edges }, solverOptions)
    : yield* (yield* exportsOf(LINE_SOLVER)).solveLine(problem, solverOptions);
  return conclude(finding, cutShortBy);
}

function searchMilliseconds({ fuel, edges }: ValidProblem, timeLimit: number): number {
  const limit = 1000 * timeLimit;
  if (!edges) return limit;
  return limit - Math.min(RESERVE_MS_PER_ISLAND * fuel.length, MOST_RESERVED_SHARE * limit);
}
