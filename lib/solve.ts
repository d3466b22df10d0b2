import { ProblemError } from "./errors.ts";
import { solveGraph } from "./graph/solve.ts";
import { validate } from "./input/validate.ts";
import { solveLine } from "./line/solve.ts";
import type { Problem } from "./problem.ts";
import { type Deadline, DEFAULT_TIME_LIMIT, type Progress, type Solution } from "./solution.ts";

/** How long {@linkcode solve} may search, and what it hands back. */
export interface SolveOptions {
  /** Also return the route. */
  readonly route?: boolean;
  /** In seconds; 10 by default. 0 stops at the first route and bound, and Infinity never stops. */
  readonly timeLimit?: number;
  /** Asked often whether time is up, in place of `timeLimit`. */
  readonly expired?: Deadline;
  /** Told of the best time and bound as a search goes. */
  readonly onProgress?: (progress: Progress) => void;
}

/**
 * Finds the least time of a problem, or else the best route and bound that the time limit allows.
 * Check the `status` before taking `time` for the optimum.
 *
 * @throws {ProblemError} If a value is out of range, or the answer is too large to be exact.
 *
 * @example
 * ```ts
 * import { deepEqual, equal } from "node:assert/strict";
 * import { parse, solve } from "@power-post/power-post";
 *
 * const solution = solve(parse("5 4 2 1 1\n1 2 4 2 1\n"), { route: true });
 * equal(solution.status, "optimal");
 * equal(solution.time, 4);
 * deepEqual([...solution.route!], [{ mode: "efficient", to: 5 }]);
 * ```
 */
export function solve(problem: Problem, options: SolveOptions = {}): Solution {
  const { edges, ...line } = validate(problem);
  const { route, onProgress, timeLimit = DEFAULT_TIME_LIMIT } = options;
  if (typeof timeLimit !== "number" || !(timeLimit >= 0)) {
    throw new ProblemError("Cannot use the time limit: it must be 0 or more seconds");
  }
  const end = performance.now() + 1000 * timeLimit;
  const solver = {
    route,
    onProgress,
    expired: options.expired ?? (() => performance.now() >= end),
  };
  return edges ? solveGraph({ ...line, edges }, solver) : solveLine(line, solver);
}
