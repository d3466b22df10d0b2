import { Bracket } from "../bracket.ts";
import type { ValidProblem } from "../problem.ts";
import { alongWalk, LegList, STANDARD } from "../route/route.ts";
import type { Finding, SolverOptions } from "../solution.ts";
import { stage, type Staged } from "../stages.ts";
import { type Chart, chartOf, isLine } from "./chart.ts";
import { hasOneCycleAtMost } from "./one_cycle.ts";
import { Standing } from "./standing.ts";
import { suitsWays } from "./tree/suits.ts";
import { DRIVER, THRESHOLDS, type Thresholds } from "./tuning.ts";
import { shortestTour } from "./walk/tour.ts";

export interface GraphOptions extends SolverOptions {
  /** In place of the usual ones. */
  readonly thresholds?: Partial<Thresholds>;
}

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
    const { route, ...finding } = yield* (yield* stage("line")).solveLine(chart, options);
    return { ...finding, route: route && alongWalk(route, (v) => chart.island[v]) };
  }
  const thresholds = { ...THRESHOLDS, ...options.thresholds };
  const standing = new Standing(chart, new Bracket(options.onProgress), { ...options, thresholds });
  yield* narrow(standing);
  return standing.finding;
}

/** Tries the methods that settle most inputs at once, and then drives them all. */
function* narrow(standing: Standing): Staged<void> {
  const { chart, options: { thresholds } } = standing;
  sailTour(standing);
  if (chart.n <= thresholds.searchedFirst && !standing.isOver()) {
    const { Searcher } = yield* stage("graphSearch");
    new Searcher(standing).search({ width: DRIVER.widths[0] });
  }
  if (standing.mayGiveUp()) return;

  const ways = suitsWays(chart, thresholds.tree)
    ? new (yield* stage("ways")).WaySolver(standing)
    : undefined;
  ways?.begin();
  if (standing.mayGiveUp()) return;

  const walks = new (yield* stage("walks")).Walks(standing);
  if (standing.isOver()) return;
  (yield* stage("driver")).drive(standing, { walks, ways });
}

/**
 * With one cycle at most and T_S <= T_E, no route beats a shortest walk in standard moves. If the
 * fuel lasts for that, as the statement's mostly does, this closes the bracket.
 */
function sailTour(standing: Standing): void {
  const { chart } = standing;
  const { standard, efficient } = chart.times;
  if (!hasOneCycleAtMost(chart) || efficient < standard) return;
  const walk = shortestTour(chart);
  const moves = walk.length - 1;
  standing.bracket.raiseBound(standard * moves);
  if (!fuelLasts(chart, walk)) return;
  const legs = new LegList();
  legs.push(STANDARD, moves);
  const route = alongWalk(legs, (place) => chart.island[walk[place]]);
  standing.offer({ time: standard * moves, route });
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
