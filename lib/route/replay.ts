import { ProblemError } from "../errors.ts";
import { validate } from "../valid_problem.ts";
import type { Problem } from "../problem.ts";
import { Postman } from "./postman.ts";
import type { Route } from "./route.ts";

/**
 * A legal route's minutes, or why a route is not legal. `leg` is the first illegal one, from 1; it
 * is null if every leg is legal but the boat misses an island.
 */
export type Verdict =
  | { legal: true; time: number }
  | { legal: false; leg: number | null; reason: string };

/**
 * Follows a route from island 1 under the statement's rules, in O(N + edges + legs).
 *
 * @throws {ProblemError} If a value is out of range, or the time is too large to be exact.
 *
 * @example
 * ```ts
 * import { deepEqual, equal } from "node:assert/strict";
 * import { parse, replay } from "@power-post/power-post";
 *
 * const problem = parse("2 4 2 9 1\n1 2\n");
 * deepEqual(replay(problem, [{ mode: "efficient", to: 2 }]), { legal: true, time: 9 });
 * equal(replay(problem, [{ mode: "standard", to: 2 }]).legal, false);
 * ```
 */
export function replay(problem: Problem, route: Route): Verdict {
  const postman = new Postman(validate(problem));
  let count = 0;
  for (const leg of route) {
    const reason = postman.go(leg);
    count++;
    if (reason) return { legal: false, leg: count, reason };
  }
  const missed = postman.missed();
  if (missed) return { legal: false, leg: null, reason: `the boat never reaches island ${missed}` };
  if (postman.clock > Number.MAX_SAFE_INTEGER) {
    throw new ProblemError(
      `Cannot give an exact time: the route takes more than ${Number.MAX_SAFE_INTEGER} minutes`,
    );
  }
  return { legal: true, time: postman.clock };
}
