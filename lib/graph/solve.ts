import { Bracket } from "../bracket.ts";
import { scheduleLine, solveLine } from "../line/solve.ts";
import type { ValidProblem } from "../problem.ts";
import { LegList, type Route, STANDARD } from "../route/route.ts";
import type { Finding, SolverOptions } from "../solution.ts";
import { type Chart, chartOf, isLine } from "./chart.ts";
import { drive } from "./driver.ts";
import { hasOneCycleAtMost } from "./one_cycle.ts";
import { alongWalk } from "./schedule.ts";
import { THRESHOLDS, type Thresholds } from "./tuning.ts";
import { shortestTour } from "./walk/tour.ts";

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
  const tour = sailTour(chart, bracket);
  const { route, outOfMemory } = drive(chart, bracket, {
    expired: options.expired,
    route: options.route,
    timed: options.timed,
    thresholds: { ...THRESHOLDS, ...options.thresholds },
  });
  return {
    time: bracket.time,
    lowerBound: bracket.lowerBound,
    route: options.route ? route ?? tour : undefined,
    outOfMemory,
  };
}

/**
 * With one cycle at most and T_S <= T_E, no route beats a shortest walk in standard moves. If the
 * fuel lasts for that, as the statement's mostly does, this closes the bracket and returns the
 * route.
 */
function sailTour(chart: Chart, bracket: Bracket): Route | undefined {
  const { standard, efficient } = chart.times;
  if (!hasOneCycleAtMost(chart) || efficient < standard) return undefined;
  const walk = shortestTour(chart);
  const moves = walk.length - 1;
  bracket.raiseBound(standard * moves);
  if (!fuelLasts(chart, walk)) return undefined;
  bracket.offerRoute(standard * moves);
  const legs = new LegList();
  legs.push(STANDARD, moves);
  return alongWalk(legs, (place) => chart.island[walk[place]]);
}

/**
 * Whether every move can be a standard one. It stops looking once the tank holds enough for all.
 */
function fuelLasts({ n, fuel, moveFuel }: Chart, walk: Int32Array): boolean {
  const emptied = new Uint8Array(n);
  const moves = walk.length - 1;
  for (let place = 0, tank = 0; tank < (moves - place) * moveFuel; place++) {
    if (!emptied[walk[place]]) tank += fuel[walk[place]];
    emptied[walk[place]] = 1;
    tank -= moveFuel;
    if (tank < 0) return false;
  }
  return true;
}
