import { NO_ENTRY } from "../../line/sweep/move_log.ts";
import { append, LAYOUT } from "../../line/sweep/labels.ts";
import { withRoom } from "../../support/arrays.ts";
import type { Chart } from "../model/chart.ts";

const { COST, SLOT } = LAYOUT;

/** The terms are those of `cycle_bound.ts`. */
export interface Tariff {
  /** Minutes for a unit of fuel. */
  readonly price: number;
  /**
   * The greatest profit of an efficient move at that price: that of one with a single unit in the
   * tank.
   */
  readonly profit: number;
  /**
   * A label whose excess is this far above the least is left to the relaxed state. Any value holds.
   */
  readonly margin: number;
}

/**
 * Bounds a route's excess on one side of a cycle, island by island.
 *
 * While the postman keeps to the side, it is a line, and has the line's labels, each with an offset
 * and a cost (../../line/README.md). A label's excess is its cost less the price of its offset. To
 * sail an edge again only spends fuel, and pays at least its price, so the labels cover that too.
 *
 * The relaxed state stands for any state at all. It pays for no swim until its next efficient move,
 * which has the greatest profit and makes it a label. So it can stand for any label of no less
 * excess.
 */
export class Side {
  readonly #chart: Chart;
  readonly #tariff: Tariff;
  /** The labels, ascending in offset and in cost, up to `#end`; and room for the next ones. */
  #labels: Float64Array = new Float64Array(0);
  #next: Float64Array = new Float64Array(0);
  #end = 0;
  /** The island that the postman has just got to, counted from the start, and the target before. */
  #island = 1;
  #target = 0;
  /** The excess of the relaxed state, and the least of all. */
  #relaxed = 0;
  #least = 0;

  constructor(chart: Chart, tariff: Tariff) {
    this.#chart = chart;
    this.#tariff = tariff;
  }

  /** How many it has. */
  get labels(): number {
    return this.#end / SLOT;
  }

  /**
   * The least excess of a route that leaves the side, from this island or from a swim that goes on
   * from here. That swim is not charged, and has an efficient move before it and one after it.
   */
  get excessOnLeaving(): number {
    return this.#least - 2 * this.#tariff.profit;
  }

  /** Collects this island's lot, and goes on to the next. */
  advance(lot: number): void {
    const { moveFuel, times } = this.#chart;
    const { price, profit, margin } = this.#tariff;
    const surcharge = times.efficient - times.standard;
    const swimCost = 2 * times.swim;
    const fromRelaxed = this.#relaxed - profit;
    this.#relaxed = Math.min(this.#relaxed, this.#least + margin, this.#excessOnComingBack);
    this.#least = this.#relaxed;
    this.#island++;
    const target = this.#target += moveFuel - lot;

    const labels = this.#labels;
    const end = this.#end;
    // With a greater lag, the relaxed state's efficient move would not pay for its swim.
    let lag = Math.floor(profit / swimCost);
    if (end > 0) lag = Math.max(lag, Math.floor((target - labels[0]) / moveFuel));
    this.#labels = withRoom(this.#next, end + SLOT * (lag + 1));
    this.#next = labels;
    this.#end = 0;
    let at = 0;
    for (; lag >= 0; lag--) {
      const landing = target - lag * moveFuel;
      let efficient = fromRelaxed + price * landing;
      for (; at < end && labels[at] <= landing; at += SLOT) {
        this.#keep(labels[at], labels[at + COST] + (labels[at] < target ? swimCost : 0));
        efficient = Math.min(efficient, labels[at + COST] + surcharge);
      }
      this.#keep(landing, efficient + swimCost * lag);
    }
    for (; at < end; at += SLOT) this.#keep(labels[at], labels[at + COST]);
  }

  /**
   * A postman who goes back to the start and comes here again crosses each edge twice for nothing:
   * ahead of the boat in the swim that was not charged, and behind it by swimming. To sail them
   * again would cost more than a profit each, and so leave an excess above the relaxed state's.
   */
  get #excessOnComingBack(): number {
    return this.excessOnLeaving + 2 * this.#chart.times.swim * this.#island;
  }

  #keep(offset: number, cost: number): void {
    const excess = cost - this.#tariff.price * offset;
    if (excess >= this.#relaxed) return;
    this.#least = Math.min(this.#least, excess);
    this.#end = append(this.#labels, this.#end, offset, cost, NO_ENTRY);
  }
}
