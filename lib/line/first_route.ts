import type { ValidProblem } from "../problem.ts";
import { LegList } from "../route/route.ts";
import type { Finding, SolverOptions } from "../solution.ts";
import { Line } from "./model/line.ts";
import { type Plan, planRoute } from "./model/plan.ts";
import { LineSearch } from "./search.ts";
import { TUNING } from "./model/tuning.ts";

/** A finding whose route is a list of legs between places on the line. */
export interface LineFinding extends Finding {
  readonly route?: LegList;
}

/**
 * Stops at the first route, in O(N). Unless that has a closed form, it is a search that can go on.
 */
export function firstRoute(
  problem: ValidProblem,
  options: SolverOptions,
  tuning = TUNING,
): LineFinding {
  if (problem.fuel.length <= 1) return stayPut(options);
  const line = new Line(problem, tuning);
  if (line.moveFuel === 0) return solveFreeMoves(line, options);
  const search = new LineSearch(line, options);
  search.start();
  return search;
}

function stayPut({ route }: SolverOptions): LineFinding {
  return { time: 0, lowerBound: 0, route: route ? new LegList() : undefined };
}

function solveFreeMoves(line: Line, { route }: SolverOptions): LineFinding {
  const { cost, plan } = planFreeMoves(line);
  const time = line.base + cost;
  return { time, lowerBound: time, route: route ? planRoute(line, plan) : undefined };
}

/**
 * With S = 0 fuel only buys efficient moves, one for each lot, and they pay only if D < 0. The last
 * island's lot serves only if the boat is held back from the last island without fuel on.
 */
function planFreeMoves({ last, fuel, surcharge, swimCost }: Line): { cost: number; plan: Plan } {
  const lastEmpty = fuel.lastIndexOf(0);
  const holdingPays = lastEmpty >= 0 && surcharge + (last - lastEmpty) * swimCost < 0;
  const hold = holdingPays ? lastEmpty : last;
  const islands = new Int32Array(surcharge < 0 ? hold : 0);
  let count = 0;
  for (let i = 0; i < islands.length; i++) if (fuel[i] > 0) islands[count++] = i;
  const cost = count * surcharge + (last - hold) * (surcharge + swimCost);
  return {
    cost,
    plan: { efficientAt: islands.subarray(0, count), hold, efficientIntoHold: false },
  };
}
