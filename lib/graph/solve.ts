import { scheduleLine, solveLine } from "../line/solve.ts";
import type { ValidProblem } from "../problem.ts";
import { conclude, infeasible, type Solution } from "../solution.ts";
import { chartOf, isLine } from "./chart.ts";
import { Driver, type GraphOptions } from "./driver.ts";
import { alongWalk } from "./schedule.ts";

/** Solves subtask 2. */
export function solveGraph(problem: Required<ValidProblem>, options: GraphOptions): Solution {
  if (problem.fuel.length <= 1) return solveLine(problem, options);
  const chart = chartOf(problem);
  if ("cutOff" in chart) return infeasible(`island ${chart.cutOff} is cut off from island 1`);
  if (isLine(chart)) {
    const { time, lowerBound, legs } = scheduleLine(chart, options);
    return conclude(time, lowerBound, legs && alongWalk(legs, (v) => chart.island[v]));
  }
  const { best, bound } = new Driver(chart, options).run();
  return conclude(best.time, bound, best.route);
}
