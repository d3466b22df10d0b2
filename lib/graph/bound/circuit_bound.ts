// A bound for a **circuit**, a chart that is one cycle, with T_S <= T_E and too little fuel.
//
// Give fuel a price, charge a route for all that it spends, and credit it with all that there is.
// That can only lower its time. Every move then costs T_S and the price of S, and a **cut**, an
// efficient move, has a **profit**: the price of what its tank lacked of S, less T_E - T_S. The
// boat sails N - 1 edges at least. The rest is the route's **excess**: its swims, and its moves
// over an edge that was sailed before, less its profits.
//
// What the postman has seen is an arc through the start. So each way round is a line, a **side**.
// A side is charged for its own edges, and has the profit of the cut that follows each of its
// islands. The sides meet only at the start, and to go back there soon costs more than it can gain.
import { ROUNDING_PER_ISLAND } from "../../line/bound/price_bound.ts";
import type { Deadline } from "../../solution.ts";
import type { Chart } from "../chart.ts";
import { degree } from "../graph.ts";
import { splitAtCycle } from "../one_cycle.ts";
import { CIRCUIT } from "../tuning.ts";
import { Side, type Tariff } from "./circuit_side.ts";

/** A golden-section search keeps this share of its range at each step. */
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** With S < 2 no cut has a profit, and with free swims the sides are not apart. */
export function suitsCircuitBound(chart: Chart): boolean {
  const { n, moveFuel, times } = chart;
  if (moveFuel < 2 || times.swim === 0 || times.efficient < times.standard) return false;
  for (let v = 0; v < n; v++) if (degree(chart, v) !== 2) return false;
  return true;
}

export class CircuitBound {
  readonly #chart: Chart;
  readonly #expired: Deadline;
  /** The lots but for the start's, in their order each way round. */
  readonly #sides: readonly Int32Array[];
  readonly #allFuel: number;

  /** The chart must suit it. */
  constructor(chart: Chart, expired: Deadline) {
    const lots = splitAtCycle(chart).ring.map((v) => chart.fuel[v]);
    this.#chart = chart;
    this.#expired = expired;
    this.#sides = [lots, lots.slice().reverse()];
    this.#allFuel = lots.reduce((sum, lot) => sum + lot, chart.fuel[0]);
  }

  /** Yields the bounds of several prices, which close in on the best by golden sections. */
  *search(): Generator<number> {
    const swimCost = 2 * this.#chart.times.swim;
    let low = 0;
    let high = 1;
    let best = { point: 0, bound: -Infinity };
    for (let tries = 0; tries < CIRCUIT.prices && !this.#expired(); tries++) {
      const point = tries === 0 ? 1 - GOLDEN : low + high - best.point;
      // The cube tells small profits apart as well as large ones.
      const profit = CIRCUIT.mostProfit * swimCost * point * point * point;
      const tried = { point, bound: this.at(profit, CIRCUIT.leeway * profit) };
      yield tried.bound;
      const worse = tried.bound > best.bound ? best : tried;
      if (worse === best) best = tried;
      if (worse.point < best.point) low = worse.point;
      else high = worse.point;
    }
  }

  /** The bound at the price that allows a cut at most this profit; 0 if time is up. O(n). */
  at(profit: number, leeway: number): number {
    const { n, moveFuel, times } = this.#chart;
    const price = (times.efficient - times.standard + profit) / (moveFuel - 1);
    const [one, other] = this.#sides.map((lots) => this.#excesses(lots, { price, profit, leeway }));
    if (!one || !other) return 0;
    let excess = Infinity;
    for (let k = 0; k < n; k++) excess = Math.min(excess, one[k] + other[n - 1 - k]);
    const moves = (n - 1) * (times.standard + price * moveFuel);
    const credit = price * this.#allFuel;
    const rounding = n * (moves + credit + 2 * times.swim * n) * ROUNDING_PER_ISLAND;
    // The start, which is on neither side, can be followed by a cut too.
    return Math.ceil(moves - credit + excess - profit - rounding);
  }

  /**
   * For each k: the least excess of a side on which the postman finds k islands. He may find the
   * last of them on a swim that never comes back, so the excess of any fewer counts too.
   */
  #excesses(lots: Int32Array, tariff: Tariff): Float64Array | undefined {
    const side = new Side(this.#chart, tariff);
    const excesses = new Float64Array(lots.length + 1);
    for (let k = 0; k < lots.length; k++) {
      if (k % CIRCUIT.islandsPerLook === 0 && this.#expired()) return undefined;
      excesses[k + 1] = Math.min(excesses[k], side.excessOnLeaving);
      side.advance(lots[k]);
    }
    return excesses;
  }
}
