import { scheduleLine, solveLine } from "../line/solve.ts";
import type { ValidProblem } from "../problem.ts";
import type { Finding } from "../solution.ts";
import { chartOf, isLine } from "./chart.ts";
import { Driver, type GraphOptions } from "./driver.ts";
import { alongWalk } from "./schedule.ts";

/** Solves subtask 2. */
export function solveGraph(problem: Required<ValidProblem>, options: GraphOptions): Finding {
  if (problem.fuel.length <= 1) return solveLine(problem, options);
  const chart = chartOf(problem);
  if ("cutOff" in chart) {
    const reason = `island ${chart.cutOff} is cut off from island 1`;
    return { time: Infinity, lowerBound: Infinity, reason };
  }
  if (isLine(chart)) {
    const { time, lowerBound, legs } = scheduleLine(chart, options);
    return { time, lowerBound, route: legs && alongWalk(legs, (v) => chart.island[v]) };
  }
  const { best, bound } = new Driver(chart, options).run();
  return { time: best.time, lowerBound: bound, route: best.route };
}
