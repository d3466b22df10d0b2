import { dispatch } from "./dispatch.ts";
import { ProblemError } from "./errors.ts";
import type { Deadline } from "./meter.ts";
import type { Problem } from "./problem.ts";
import {
  DEFAULT_TIME_LIMIT,
  type Progress,
  type Solution,
  type SolutionWithRoute,
} from "./solution.ts";
import { withStagesAtHand } from "./stages_at_hand.ts";
import { validate } from "./valid_problem.ts";

/** How long {@linkcode solve} may search, and what it hands back. */
export interface SolveOptions {
  /** Also return the route. */
  readonly route?: boolean;
  /** In seconds; 10 by default. 0 stops at the first route and bound, and Infinity sets none. */
  readonly timeLimit?: number;
  /** Asked often whether time is up, in place of `timeLimit`. */
  readonly expired?: Deadline;
  /** Told of each better time or bound as a search goes, and of the method that found it. */
  readonly onProgress?: (progress: Progress) => void;
}

/**
 * Finds the least time of a problem, or else the best route and bound that the time limit allows.
 * Check the `status` before taking `time` for the optimum.
 *
 * @throws {ProblemError} If a value is out of range, or the answer is too large to be exact.
 * @throws {InternalError} If the solver contradicts itself.
 *
 * @example
 * ```ts
 * import { deepEqual, equal, ok } from "node:assert/strict";
 * import { parse, solve } from "@power-post/power-post";
 *
 * const solution = solve(parse("5 4 2 1 1\n1 2 4 2 1\n"), { route: true });
 * ok(solution.status === "optimal");
 * equal(solution.time, 4);
 * deepEqual([...solution.route], [{ mode: "efficient", to: 5 }]);
 * ```
 */
export function solve(
  problem: Problem,
  options: SolveOptions & { readonly route: true },
): SolutionWithRoute;
/** The same, where the options do not promise a route. */
export function solve(problem: Problem, options?: SolveOptions): Solution;
export function solve(problem: Problem, options: SolveOptions = {}): Solution {
  const valid = validate(problem);
  const { route, onProgress, expired, timeLimit = DEFAULT_TIME_LIMIT } = options;
  if (typeof timeLimit !== "number" || !(timeLimit >= 0)) {
    throw new ProblemError("Cannot use the time limit: it must be 0 or more seconds");
  }
  const now = (): number => performance.now();
  return withStagesAtHand(dispatch(valid, { route, onProgress, expired, timeLimit, now }));
}
