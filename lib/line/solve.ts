import { Bracket } from "../bracket.ts";
import type { ValidProblem } from "../problem.ts";
import { LegList } from "../route/route.ts";
import type { Finding, SolverOptions } from "../solution.ts";
import { stage, type Staged } from "../stages.ts";
import { Line } from "./line.ts";
import { type Plan, planRoute } from "./plan.ts";
import { LineSearch } from "./search.ts";
import { TUNING } from "./tuning.ts";

/** A finding whose route is a list of legs between places on the line. */
export interface Schedule extends Finding {
  readonly route?: LegList;
}

/** Solves subtask 1. */
export function* solveLine(
  problem: ValidProblem,
  options: SolverOptions,
  tuning = TUNING,
): Staged<Schedule> {
  if (problem.fuel.length <= 1) return stayPut(options);
  const line = new Line(problem, tuning);
  if (line.moveFuel === 0) return scheduleFreeMoves(line, options);
  const search = startSearch(line, options);
  const outOfMemory = !search.isOver() && (yield* stage("lineFinish")).finish(search);
  return { ...scheduleOf(search), outOfMemory };
}

/** Stops at the first route, in O(N). */
export function scheduleQuickly(problem: ValidProblem, options: SolverOptions): Schedule {
  if (problem.fuel.length <= 1) return stayPut(options);
  const line = new Line(problem, TUNING);
  if (line.moveFuel === 0) return scheduleFreeMoves(line, options);
  return scheduleOf(startSearch(line, options));
}

function startSearch(line: Line, options: SolverOptions): LineSearch {
  const search = new LineSearch(line, new Bracket(options.onProgress), options);
  search.start();
  return search;
}

function scheduleOf(search: LineSearch): Schedule {
  const { time, lowerBound } = search.bracket;
  const plan = search.makePlan();
  return { time, lowerBound, route: plan && planRoute(search.line, plan) };
}

function stayPut({ route }: SolverOptions): Schedule {
  return { time: 0, lowerBound: 0, route: route ? new LegList() : undefined };
}

function scheduleFreeMoves(line: Line, { route }: SolverOptions): Schedule {
  const { cost, plan } = planFreeMoves(line);
  const time = line.base + cost;
  return { time, lowerBound: time, route: route ? planRoute(line, plan) : undefined };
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
