import { ensure } from "../../errors.ts";
import type { Deadline } from "../../solution.ts";
import { boundAtStart } from "../bound/fuel_bound.ts";
import { mend } from "./mend.ts";
import { NONE } from "../one_cycle.ts";
import { attemptAlong, scheduleWalk } from "../schedule.ts";
import type { Attempt, Standing } from "../standing.ts";
import { DRIVER } from "../tuning.ts";
import { shortestTour } from "../walk/tour.ts";
import { Model } from "./model.ts";
import { Parts } from "./parts.ts";
import { Prover } from "./prover.ts";
import { spell } from "./spell.ts";
import { suitsWays } from "./suits.ts";
import { type Budget, BUDGET_GROWTH, MOST_PASSES, scarceBudget } from "./tuning.ts";

/** Narrows the bracket of a chart that `suitsWays`, by passes of growing budget. */
export class WaySolver {
  readonly #standing: Standing;
  /** These two are made for the first pass. */
  #prover: Prover | undefined;
  #budget: Budget | undefined;
  #passes = 0;
  /** Whether another pass may do better. */
  #mayGoOn = true;
  /** Whether the first pass took the fuel to be scarce. */
  #beganScarce = false;

  constructor(standing: Standing) {
    const { chart, options: { thresholds } } = standing;
    ensure(suitsWays(chart, thresholds.tree), "a chart that suits the method of ways");
    this.#standing = standing;
  }

  /** All work so far, in drafts. */
  get work(): number {
    return this.#prover?.work ?? 0;
  }

  /**
   * Gets a first route and bound from a shortest walk, whatever the deadline. Then makes the passes
   * that should come before any other method.
   */
  begin(): void {
    const standing = this.#standing;
    const { chart, bracket, options: { expired, route, thresholds } } = standing;
    const tour = shortestTour(chart);
    bracket.raiseBound(boundAtStart(chart)(tour.length - 1));
    if (bracket.closed) return;
    standing.offer(scheduleWalk(chart, tour, { expired, route, mostSwims: thresholds.mostSwims }));
    if (chart.n > thresholds.horizon) return this.passWhilePlentiful();
    for (let pass = 0; pass < DRIVER.passesBeforeSearch; pass++) this.pass();
  }

  /** Where fuel is plentiful, this method does better than all else, and will end. */
  passWhilePlentiful(): void {
    while (this.#standing.gap <= DRIVER.scarceGap && !this.#beganScarce && this.pass());
  }

  /** Makes one more pass if that may help, and says whether it did. */
  pass(): boolean {
    const standing = this.#standing;
    const { chart, options: { expired, thresholds } } = standing;
    if (!this.#mayGoOn || standing.isOver()) return false;
    if (this.#passes++ === 0) {
      this.#beganScarce = chart.n > thresholds.horizon && standing.gap > DRIVER.scarceGap;
    }
    const budget = this.#budget ??
      (this.#beganScarce ? scarceBudget(chart.n) : thresholds.tree.firstBudget(chart.n));
    this.#prover ??= new Prover(new Model(chart, new Parts(chart)), {
      expired,
      thresholds: thresholds.tree,
    });
    const { model } = this.#prover;
    const { bound, way, failure, lackedBudget } = this.#prover.pass(budget);
    standing.bracket.raiseBound(bound - model.prices.credit);
    if (way !== NONE) standing.offer(attemptOf(model, way, expired));
    standing.outOfMemory = failure === "memory";
    this.#mayGoOn = !failure && lackedBudget && this.#passes < MOST_PASSES;
    this.#budget = {
      search: Math.min(BUDGET_GROWTH * budget.search, thresholds.tree.largestSearch),
      refinement: BUDGET_GROWTH * budget.refinement,
      pool: BUDGET_GROWTH * budget.pool,
      pace: BUDGET_GROWTH * budget.pace,
    };
    return true;
  }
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
