import { shortestTour } from "../../construct/tour.ts";
import type { Job } from "../../model/job.ts";
import { costsOf } from "../model/costs.ts";
import { type Kernel, kernelOf, type Proxy } from "../model/kernel.ts";
import type { TreeThresholds } from "../model/tuning.ts";
import { type Climb, contract, findClimbs } from "./climbs.ts";
import { poolLeaves } from "./hubs.ts";

/** Each climb takes a pass over the chart, so only this many count, the dearest. */
const MOST_CLIMBS = 16;

/** Some of the routes, and a kernel that has all of those that beat the incumbent. */
export interface Case {
  /** None of them takes less. */
  readonly bound: number;
  readonly kernel: () => Kernel;
}

/**
 * Splits the routes into cases, the lowest bound first. Mostly there is one. But a climb can be
 * contracted only if the route does not end in it, so where that pays there is a case for each.
 */
export function casesOf(job: Job, thresholds: TreeThresholds): Case[] {
  // With S = 0, an efficient move can wait until just before the next lot. So a lot serves as one
  // that lasts for any walk. That leaves out only a start without fuel.
  const given = job.chart;
  const chart = given.moveFuel > 0
    ? given
    : { ...given, moveFuel: 1, fuel: given.fuel.map((lot) => lot > 0 ? 2 * given.n : 0) };
  const costs = costsOf(chart);
  const pools = poolLeaves(chart, costs, thresholds, job.meter);
  job.meter.spend(chart.n);
  const climbs = findClimbs(chart, costs, thresholds.shortestClimb)
    .sort((a, b) => b.cost - a.cost)
    .slice(0, MOST_CLIMBS);
  const allClimbs = climbs.reduce((sum, { cost }) => sum + cost, 0);

  /** The routes that end in this climb or beside it, or in none. They come back from the others. */
  function caseOf(last?: Climb): Case & { contracted: () => Proxy[] } {
    job.meter.spend(chart.n);
    // An end beside the climb saves fewer moves than one at its leaf, which saves the bare edges.
    const moves = last ? shortestTour(chart, last.path[0]).length - 1 : job.leastMoves;
    const inClimbs = last ? allClimbs - last.cost + last.costToEnd : allClimbs;
    const bound = costs.sail * moves + inClimbs - costs.credit;
    const contracted = (): Proxy[] =>
      climbs.flatMap((climb) =>
        climb === last ? [] : contract(chart, costs, climb, job.bounds.time - bound)
      );
    return { bound, contracted, kernel: () => kernelOf(chart, [...pools, ...contracted()]) };
  }

  const cases = [...climbs, undefined].map(caseOf).sort((a, b) => a.bound - b.bound);
  if (cases[0].contracted().length > 0) return cases;
  return [{ bound: cases[0].bound, kernel: () => kernelOf(chart, pools) }];
}
