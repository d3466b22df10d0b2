import { Bracket } from "../bracket.ts";
import type { ValidProblem } from "../problem.ts";
import { LegList } from "../route/route.ts";
import type { Finding, SolverOptions } from "../solution.ts";
import { Line } from "./line.ts";
import { type Plan, planRoute } from "./plan.ts";
import { LineSearch } from "./search.ts";
import { TUNING } from "./tuning.ts";

/** A finding whose route is a list of legs between places on the line. */
export interface Schedule extends Omit<Finding, "route"> {
  readonly legs?: LegList;
}

export interface LineOptions extends SolverOptions {
  /** Stop at the first route, in O(N). */
  readonly quick?: boolean;
}

/** Solves subtask 1. */
export function solveLine(problem: ValidProblem, options: SolverOptions): Finding {
  const { legs, ...finding } = scheduleLine(problem, options);
  return { ...finding, route: legs };
}

/** Schedules a row of islands. */
export function scheduleLine(
  problem: ValidProblem,
  options: LineOptions,
  tuning = TUNING,
): Schedule {
  if (problem.fuel.length <= 1) {
    return { time: 0, lowerBound: 0, legs: options.route ? new LegList() : undefined };
  }
  const line = new Line(problem, tuning);
  if (line.moveFuel === 0) {
    const { cost, plan } = planFreeMoves(line);
    const time = line.base + cost;
    return { time, lowerBound: time, legs: options.route ? planRoute(line, plan) : undefined };
  }
  const bracket = new Bracket(options.onProgress);
  const search = new LineSearch(line, bracket, options);
  search.start();
  if (!options.quick) search.finish();
  const { outOfMemory } = search;
  const plan = search.makePlan();
  const legs = plan && planRoute(line, plan);
  return { time: bracket.time, lowerBound: bracket.lowerBound, legs, outOfMemory };
}

/**
 * With S = 0 fuel only buys cuts, one for each island that has any, and they pay only if D < 0. The
 * last island's cut needs the boat held back from the last island without fuel on.
 */
function planFreeMoves({ last, fuel, cutCost, swimCost }: Line): { cost: number; plan: Plan } {
  const lastEmpty = fuel.lastIndexOf(0);
  const holdingPays = lastEmpty >= 0 && cutCost + (last - lastEmpty) * swimCost < 0;
  const hold = holdingPays ? lastEmpty : last;
  const cuts = new Int32Array(cutCost < 0 ? hold : 0);
  let count = 0;
  for (let i = 0; i < cuts.length; i++) if (fuel[i] > 0) cuts[count++] = i;
  const cost = count * cutCost + (last - hold) * (cutCost + swimCost);
  return { cost, plan: { cuts: cuts.subarray(0, count), hold, cutsIntoHold: false } };
}
