// A bound for a chart that is one cycle, with T_S <= T_E and too little fuel.
//
// Give fuel a price, a Lagrange multiplier: charge a route for all that it spends, and credit it
// with all that there is. That can only lower its time. Every move then costs T_S and the price of
// S, and an efficient move has a profit: the price of what its tank lacked of S, less T_E - T_S.
// The boat sails N - 1 edges at least. The rest is the route's excess: its swims, and its moves
// over an edge that was sailed before, less its profits.
//
// What the postman has seen is a path through the start. So each direction is a line, a side. A
// side is charged for its own edges, and has the profit of the efficient move that follows each of
// its islands. The sides meet only at the start, and to go back there soon costs more than it can
// gain.
import { ROUNDING_PER_ISLAND } from "../../line/bound/price_bound.ts";
import type { Meter } from "../../meter.ts";
import type { Job, Turns } from "../model/job.ts";
import type { Chart } from "../model/chart.ts";
import { splitAtCycle } from "../model/one_cycle.ts";
import { Side, type Tariff } from "./cycle_side.ts";

/** A golden-section search keeps this share of its range at each step. */
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** Prices to try, and how many in one turn. On a million islands each takes up to a few seconds. */
const PRICES = 9;
const PRICES_PER_TURN = 3;
/** The greatest profit to try, in swims to a neighbour and back. More would keep very long lags. */
const MOST_PROFIT = 16;
/** The margin of `Tariff`, in profits. More keeps more labels, and adds next to nothing. */
const MARGIN = 5;

/** Bounds a cycle at several prices, which close in on the best by golden sections. */
export function* turns({ chart, bounds, meter }: Job): Turns {
  const { moveFuel, times } = chart;
  // With S < 2 no move has a profit, and with free swims the sides are not apart.
  if (moveFuel < 2 || times.swim === 0 || times.efficient < times.standard) return;
  const cycle = new CycleBound(chart, meter);
  let low = 0;
  let high = 1;
  let best = { point: 0, bound: -Infinity };
  for (let tries = 1; tries <= PRICES; tries++) {
    const point = tries === 1 ? 1 - GOLDEN : low + high - best.point;
    // The cube tells small profits apart as well as large ones.
    const profit = MOST_PROFIT * 2 * times.swim * point * point * point;
    const tried = { point, bound: cycle.at(profit, MARGIN * profit) };
    bounds.raiseBound(tried.bound);
    const worse = tried.bound > best.bound ? best : tried;
    if (worse === best) best = tried;
    if (worse.point < best.point) low = worse.point;
    else high = worse.point;
    if (tries % PRICES_PER_TURN === 0) yield;
  }
}

export class CycleBound {
  readonly #chart: Chart;
  readonly #meter: Meter;
  /** The lots but for the start's, in their order in each direction. */
  readonly #sides: readonly Int32Array[];
  readonly #allFuel: number;

  /** The chart must be a cycle, with S > 1, T_W > 0 and T_S <= T_E. */
  constructor(chart: Chart, meter: Meter) {
    const lots = splitAtCycle(chart).arc.map((v) => chart.fuel[v]);
    this.#chart = chart;
    this.#meter = meter;
    this.#sides = [lots, lots.slice().reverse()];
    this.#allFuel = lots.reduce((sum, lot) => sum + lot, chart.fuel[0]);
  }

  /**
   * The bound at the price that allows an efficient move at most this profit; 0 if time is up.
   * O(n).
   */
  at(profit: number, margin: number): number {
    const { n, moveFuel, times } = this.#chart;
    const price = (times.efficient - times.standard + profit) / (moveFuel - 1);
    const [one, other] = this.#sides.map((lots) => this.excesses(lots, { price, profit, margin }));
    if (!one || !other) return 0;
    let excess = Infinity;
    for (let k = 0; k < n; k++) excess = Math.min(excess, one[k] + other[n - 1 - k]);
    const moves = (n - 1) * (times.standard + price * moveFuel);
    const credit = price * this.#allFuel;
    const rounding = n * (moves + credit + 2 * times.swim * n) * ROUNDING_PER_ISLAND;
    // The start, which is on neither side, can be followed by an efficient move too.
    return Math.ceil(moves - credit + excess - profit - rounding);
  }

  /**
   * For each k: the least excess of a side on which the postman finds k islands. He may find the
   * last of them on a swim that never comes back, so the excess of any fewer counts too.
   */
  excesses(lots: Int32Array, tariff: Tariff): Float64Array | undefined {
    const side = new Side(this.#chart, tariff);
    const excesses = new Float64Array(lots.length + 1);
    for (let k = 0; k < lots.length; k++) {
      this.#meter.spend(side.labels + 1);
      if (this.#meter.isLate) return undefined;
      excesses[k + 1] = Math.min(excesses[k], side.excessOnLeaving);
      side.advance(lots[k]);
    }
    return excesses;
  }
}
