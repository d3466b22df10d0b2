import type { Bracket } from "../../bracket.ts";
import { ensure } from "../../errors.ts";
import type { Deadline } from "../../solution.ts";
import type { Chart } from "../chart.ts";
import { type Attempt, attemptAlong } from "../schedule.ts";
import { mend } from "../mend.ts";
import { Model } from "./model.ts";
import { degree } from "../graph.ts";
import { hasOneCycleAtMost, NONE } from "../one_cycle.ts";
import { Parts } from "./parts.ts";
import { Prover } from "./prover.ts";
import { spell } from "./spell.ts";
import {
  type Budget,
  BUDGET_GROWTH,
  MOST_PASSES,
  SCARCE_BUDGET,
  type TreeThresholds,
} from "./tuning.ts";

/**
 * The method of ways needs a merge and a swim to cost something. It does not take a hub, whose
 * children have too many orders.
 */
export function suitsWays(chart: Chart, { mostChildren, mostVertices }: TreeThresholds): boolean {
  const { standard, efficient, swim } = chart.times;
  if (efficient >= standard || chart.moveFuel === 0 || swim === 0) return false;
  if (chart.n > mostVertices || !hasOneCycleAtMost(chart)) return false;
  for (let v = 0; v < chart.n; v++) if (degree(chart, v) > mostChildren) return false;
  return true;
}

/** Narrows the bracket of a chart that `suitsWays`, by passes of growing budget. */
export class WaySolver {
  /** Whether another pass may do better. */
  mayGoOn = true;
  outOfMemory = false;
  readonly isScarce: boolean;
  readonly #bracket: Bracket;
  readonly #expired: Deadline;
  readonly #thresholds: TreeThresholds;
  readonly #model: Model;
  readonly #prover: Prover;
  #budget: Budget;
  #passes = 0;

  constructor(
    chart: Chart,
    bracket: Bracket,
    options: { expired: Deadline; thresholds: TreeThresholds; scarce: boolean },
  ) {
    ensure(suitsWays(chart, options.thresholds), "a chart that suits the method of ways");
    this.isScarce = options.scarce;
    this.#bracket = bracket;
    this.#expired = options.expired;
    this.#thresholds = options.thresholds;
    this.#model = new Model(chart, new Parts(chart));
    this.#prover = new Prover(this.#model, options);
    this.#budget = options.scarce ? SCARCE_BUDGET : options.thresholds.firstBudget(chart.n);
  }

  /** All work so far, in drafts. */
  get work(): number {
    return this.#prover.work;
  }

  /**
   * Raises the bracket's bound, and returns the best route of this pass, which it does not offer.
   */
  pass(): Attempt {
    ensure(this.mayGoOn, "a pass that is worth making");
    const model = this.#model;
    const { search, refinement, pool } = this.#budget;
    const { bound, way, failure, lackedBudget } = this.#prover.pass(this.#budget);
    this.#bracket.raiseBound(bound - model.prices.credit);
    this.#passes++;
    this.outOfMemory = failure === "memory";
    this.mayGoOn = !failure && lackedBudget && this.#passes < MOST_PASSES;
    this.#budget = {
      search: Math.min(BUDGET_GROWTH * search, this.#thresholds.largestSearch),
      refinement: BUDGET_GROWTH * refinement,
      pool: BUDGET_GROWTH * pool,
    };
    return way === NONE ? { time: Infinity } : attemptOf(model, way, this.#expired);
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
