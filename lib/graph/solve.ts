import { Bracket } from "../bracket.ts";
import { scheduleLine, solveLine } from "../line/solve.ts";
import type { ValidProblem } from "../problem.ts";
import type { Finding, SolverOptions } from "../solution.ts";
import { chartOf, isLine } from "./chart.ts";
import { drive } from "./driver.ts";
import { alongWalk } from "./schedule.ts";
import { THRESHOLDS, type Thresholds } from "./tuning.ts";

export interface GraphOptions extends SolverOptions {
  /** In place of the usual ones. */
  readonly thresholds?: Partial<Thresholds>;
}

/** Solves subtask 2. */
export function solveGraph(problem: Required<ValidProblem>, options: GraphOptions): Finding {
  if (problem.fuel.length <= 1) return solveLine(problem, options);
  const chart = chartOf(problem);
  if ("cutOff" in chart) {
    const reason = `island ${chart.cutOff} is cut off from island 1`;
    return { time: Infinity, lowerBound: Infinity, reason };
  }
  if (isLine(chart)) {
    const { legs, ...finding } = scheduleLine(chart, options);
    return { ...finding, route: legs && alongWalk(legs, (v) => chart.island[v]) };
  }
  const bracket = new Bracket(options.onProgress);
  const { route, outOfMemory } = drive(chart, bracket, {
    expired: options.expired,
    route: options.route,
    thresholds: { ...THRESHOLDS, ...options.thresholds },
  });
  return { time: bracket.time, lowerBound: bracket.lowerBound, route, outOfMemory };
}
