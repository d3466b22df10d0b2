import type { ValidProblem } from "../problem.ts";
import type { SolverOptions } from "../solution.ts";
import { exportsOf, type Staged } from "../stages.ts";
import { firstRoute, type LineFinding } from "./first_route.ts";
import { LineSearch } from "./search.ts";
import { TUNING } from "./model/tuning.ts";

const LATER_PASSES = { name: "line-finish", load: () => import("./finish.ts") };

/** Solves subtask 1. */
export function* solveLine(
  problem: ValidProblem,
  options: SolverOptions,
  tuning = TUNING,
): Staged<LineFinding> {
  const found = firstRoute(problem, options, tuning);
  if (found instanceof LineSearch && !found.isOver()) {
    const { finish } = yield* exportsOf(LATER_PASSES);
    options.meter.allows(() => finish(found));
  }
  const { time, lowerBound, route, outOfMemory } = found;
  return { time, lowerBound, route, outOfMemory };
}
