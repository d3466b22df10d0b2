import type { Bracket } from "../../bracket.ts";
import { ensure } from "../../errors.ts";
import type { Route } from "../../route/route.ts";
import type { Deadline } from "../../solution.ts";
import { type Chart, hasOneCycleAtMost } from "../chart.ts";
import { type Attempt, attemptAlong } from "../schedule.ts";
import { mend } from "./mend.ts";
import { Model } from "./model.ts";
import { NONE, Parts } from "./parts.ts";
import { Prover } from "./prover.ts";
import { spell } from "./spell.ts";
import { BUDGET_GROWTH, type TreeThresholds } from "./tuning.ts";

/** The method of ways needs a merge and a swim to cost something. */
export function suitsWays(chart: Chart): boolean {
  const { standard, efficient, swim } = chart.times;
  return hasOneCycleAtMost(chart) && efficient < standard && chart.moveFuel > 0 && swim > 0;
}

export interface TreeOptions {
  readonly expired: Deadline;
  readonly thresholds: TreeThresholds;
  /** It stops after this many passes. */
  readonly passes: number;
}

/**
 * Narrows the bracket of a chart that `suitsWays`, by passes of growing budget. Returns the route of
 * the bracket's time, if it was found here.
 */
export function narrowByWays(
  chart: Chart,
  bracket: Bracket,
  options: TreeOptions,
): { route?: Route; outOfMemory: boolean } {
  const { thresholds, expired } = options;
  const parts = new Parts(chart);
  if (parts.mostChildren > thresholds.mostChildren) return { outOfMemory: false };
  const model = new Model(chart, parts);
  const prover = new Prover(model, options);
  let budget = thresholds.firstBudget(chart.n);
  let route: Route | undefined;
  for (let passes = 0; passes < options.passes; passes++) {
    const { bound, way, failure, lackedBudget } = prover.pass(budget);
    bracket.raiseBound(bound - model.prices.credit);
    const attempt = way === NONE ? { time: Infinity } : attemptOf(model, way, expired);
    if (bracket.offerRoute(attempt.time)) route = attempt.route;
    if (failure === "memory") return { route, outOfMemory: true };
    if (bracket.closed || failure || !lackedBudget) break;
    budget = {
      search: Math.min(BUDGET_GROWTH * budget.search, thresholds.largestSearch),
      refinement: BUDGET_GROWTH * budget.refinement,
      pool: BUDGET_GROWTH * budget.pool,
    };
  }
  return { route, outOfMemory: false };
}

/** A legal route from a way of the whole graph, if one can be made of it. */
function attemptOf(model: Model, way: number, expired: Deadline): Attempt {
  const script = spell(model, way);
  if (!script) return { time: Infinity };
  if (!script.real) return mend(model.chart, script, expired);
  const attempt = attemptAlong(model.chart, script.track, script.legs);
  ensure(
    attempt.time === model.ways.cost(way) - model.prices.credit,
    "a way to take the minutes that it costs",
  );
  return attempt;
}
