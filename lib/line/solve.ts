import type { ValidProblem } from "../problem.ts";
import { LegList } from "../route/route.ts";
import type { Finding, SolverOptions } from "../solution.ts";
import { Line, type Plan } from "./line.ts";
import { planRoute } from "./plan_route.ts";
import { LineSearch } from "./search.ts";

/** The minutes of the best route found, Infinity if there is none, and a bound on the optimum. */
export interface Schedule {
  readonly time: number;
  readonly lowerBound: number;
  readonly legs?: LegList;
}

export interface LineOptions extends SolverOptions {
  /** Stop at the first route, in O(N). */
  readonly quick?: boolean;
}

/** Solves subtask 1. */
export function solveLine(problem: ValidProblem, options: SolverOptions): Finding {
  const { time, lowerBound, legs } = scheduleLine(problem, options);
  return { time, lowerBound, route: legs };
}

/** Schedules a row of islands. */
export function scheduleLine(problem: ValidProblem, options: LineOptions): Schedule {
  if (problem.fuel.length <= 1) {
    return { time: 0, lowerBound: 0, legs: options.route ? new LegList() : undefined };
  }
  const line = new Line(problem);
  const { cost, bound, plan } = line.moveFuel === 0 ? freeMoves(line) : search(line, options);
  const legs = options.route && plan ? planRoute(line, plan) : undefined;
  return { time: line.base + cost, lowerBound: line.base + bound, legs };
}

function search(line: Line, options: LineOptions): LineSearch {
  const search = new LineSearch(line, options);
  search.start();
  if (!options.quick) search.finish();
  return search;
}

/**
 * With S = 0 fuel only buys cuts, one for each island that has any, and they pay only if D < 0. The
 * last island's cut needs the boat held back from the last island without fuel on.
 */
function freeMoves(
  { n, fuel, cutCost, swimCost }: Line,
): { cost: number; bound: number; plan: Plan } {
  const cuts = new Int32Array(cutCost < 0 ? n : 0), lastEmpty = fuel.lastIndexOf(0);
  const holding = cutCost + (n - 1 - lastEmpty) * swimCost;
  const holds = lastEmpty >= 0 && lastEmpty < n - 1 && holding < 0;
  const hold = holds ? lastEmpty : n - 1;
  let count = 0;
  for (let i = 0; i < hold && cutCost < 0; i++) if (fuel[i] > 0) cuts[count++] = i;
  const cost = count * cutCost + (n - 1 - hold) * (cutCost + swimCost);
  return { cost, bound: cost, plan: { cuts: cuts.subarray(0, count), hold, cutsIntoHold: false } };
}
