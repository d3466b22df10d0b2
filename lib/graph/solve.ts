import type { ValidProblem } from "../problem.ts";
import { alongWalk } from "../route/route.ts";
import type { Finding } from "../solution.ts";
import { exportsOf, type Staged } from "../stages.ts";
import { type GraphOptions, Job } from "./model/job.ts";
import { chartOf, isLine } from "./model/chart.ts";
import { runPortfolio } from "./portfolio.ts";

const LINE_SOLVER = { name: "line", load: () => import("../line/solve.ts") };

/** Solves subtask 2, for at least one island. */
export function* solveGraph(
  problem: Required<ValidProblem>,
  options: GraphOptions,
): Staged<Finding> {
  const chart = chartOf(problem);
  if ("cutOff" in chart) {
    const reason = `island ${chart.cutOff} is cut off from island 1`;
    return { time: Infinity, lowerBound: Infinity, reason };
  }
  if (isLine(chart)) {
    const { route, ...finding } = yield* (yield* exportsOf(LINE_SOLVER)).solveLine(chart, options);
    return { ...finding, route: route && alongWalk(route, (v) => chart.island[v]) };
  }
  const job = new Job(chart, options);
  yield* runPortfolio(job);
  const { time, lowerBound, route } = job.bounds;
  return { time, lowerBound, route, outOfMemory: job.outOfMemory };
}
