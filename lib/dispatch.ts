import { solveLine } from "./line/solve.ts";
import type { ValidProblem } from "./problem.ts";
import {
  conclude,
  type Deadline,
  type Finding,
  type Solution,
  type SolverOptions,
  type Stop,
} from "./solution.ts";

/** The solver of subtask 2. */
export type GraphSolver = (problem: Required<ValidProblem>, options: SolverOptions) => Finding;

export interface DispatchOptions<Result> extends Omit<SolverOptions, "expired" | "timed"> {
  /** In seconds, from the call on. */
  readonly timeLimit: number;
  /** Milliseconds since any fixed moment. */
  readonly now: () => number;
  /** A caller's own deadline, in place of the time limit. */
  readonly expired?: Deadline;
  /** Asked at every look at the deadline whether to stop at once. */
  readonly interrupted?: () => boolean;
  /**
   * Calls `use` with the graph solver. The library has that at hand. The command line imports it
   * only now, so that a line does not wait for its loading.
   */
  readonly withGraphSolver: (use: (solver: GraphSolver) => Solution) => Result;
}

/**
 * A search on a graph stops early, to leave time for spelling out and printing its route. That
 * takes about a second for a million islands. A short limit gives up no more than a tenth.
 */
const RESERVE_MS_PER_ISLAND = 1e-3;
const MOST_RESERVED_SHARE = 0.1;

/** The one way in to the solvers: picks one, holds it to the deadline, and labels its finding. */
export function dispatch<Result>(
  problem: ValidProblem,
  options: DispatchOptions<Result>,
): Solution | Result {
  const { route, onProgress, now, interrupted } = options;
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
  const solverOptions = { route, onProgress, expired, timed };
  const label = (finding: Finding): Solution => conclude(finding, cutShortBy);
  const { edges } = problem;
  if (!edges) return label(solveLine(problem, solverOptions));
  return options.withGraphSolver((solver) => label(solver({ ...problem, edges }, solverOptions)));
}

function searchMilliseconds({ fuel, edges }: ValidProblem, timeLimit: number): number {
  const limit = 1000 * timeLimit;
  if (!edges) return limit;
  return limit - Math.min(RESERVE_MS_PER_ISLAND * fuel.length, MOST_RESERVED_SHARE * limit);
}
