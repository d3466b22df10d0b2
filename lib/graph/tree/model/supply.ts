import type { Kernel } from "./kernel.ts";
import { ADDS, EARLY, LAST, Slacks, Totals } from "./slacks.ts";
import type { Parts } from "./parts.ts";
import { MOST_FUEL, PLENTY } from "./passage.ts";
import type { Costs } from "./costs.ts";

/**
 * Fuel is valued so that these shares of the largest lot are worth a merge. The first suits a way
 * that can pick its lots, and the second one that has to take many as they come.
 */
const LOTS_WORTH_A_MERGE = [1, 1 / 2];

/**
 * Bounds the fuel that a part with the role RETURNS can bring in one stay of the boat, or in
 * one swim. Without it a relaxed state could fuel a climb of any length for one cost.
 *
 * A large part is bounded by its `Slacks`. In a small one it is sharper to count: a way has no more
 * merges than its cost beyond the boat's moves pays for, and none brings more than the part's
 * largest lot.
 */
export class Supply {
  readonly #slacks: readonly Slacks[];
  readonly #totals = new Totals();
  readonly #lotAt: Int32Array;
  /** For each part: all its fuel, its largest lot, and how many it has. */
  readonly #fuel: Float64Array;
  readonly #largest: Int32Array;
  readonly #lots: Int32Array;
  /** For each part: the least moves through it, and what its least cost holds beyond them. */
  readonly #moves: Int32Array;
  readonly #spare: Float64Array;
  /**
   * For each part: the most that its last lot can be, less the way out from there. Off the arc,
   * the last lot that a route collects has no lot below it, and the boat has yet to leave it.
   */
  readonly #lastLot: Int32Array;
  readonly #costs: Costs;

  constructor({ n, fuel: ownLots, costs, proxies }: Kernel, parts: Parts) {
    // No bound is put on the fuel of a hub's pooled leaves.
    const fuel = ownLots.slice();
    for (const [v, { pooledLot }] of proxies) if (pooledLot > 0) fuel[v] = PLENTY;
    this.#costs = costs;
    this.#lotAt = fuel;
    this.#slacks = LOTS_WORTH_A_MERGE.map((share) =>
      new Slacks(parts, costs, costs.merge / (share * costs.largestLot))
    );
    this.#spare = new Float64Array(n);
    const largest = fuel.slice();
    const lastLot = new Int32Array(n).fill(-PLENTY);
    const lots = fuel.map((lot) => lot > 0 ? 1 : 0);
    const moves = new Int32Array(n);
    const total = new Float64Array(n);
    for (let k = 0; k < n - 1; k++) {
      const v = parts.order[k];
      const parent = parts.parent[v];
      if (fuel[v] > 0 && total[v] === 0) lastLot[v] = fuel[v];
      lastLot[v] = parts.onArc(v) ? largest[v] : Math.max(lastLot[v] - costs.moveFuel, -PLENTY);
      lastLot[parent] = Math.max(lastLot[parent], lastLot[v]);
      largest[parent] = Math.max(largest[parent], largest[v]);
      total[v] += fuel[v];
      moves[v] += parts.onArc(v) ? 1 : 2;
      lots[parent] += lots[v];
      moves[parent] += moves[v];
      total[parent] += total[v];
    }
    this.#largest = largest;
    this.#lastLot = lastLot;
    this.#lots = lots;
    this.#moves = moves;
    this.#fuel = total;
  }

  fuelOf(v: number): number {
    return this.#fuel[v];
  }

  /**
   * The most fuel that a way brings with this effect on the tank (see `Slacks`), if it costs
   * `extra` beyond the least. That may be Infinity. For ADDS and EARLY, the fuel that is burnt on
   * the part's own edge has yet to be taken off.
   */
  most(v: number, effect: number, extra: number): number {
    const all = this.#fuel[v] - (effect === LAST ? this.#costs.moveFuel : 0);
    if (extra === Infinity) return Math.max(all, 0);
    const largest = this.#largest[v];
    const unmerged = effect === ADDS ? 0 : effect === EARLY ? largest : this.#lastLot[v];
    let most = Math.min(all, unmerged + this.merges(v, extra) * largest);
    for (const slacks of this.#slacks) most = Math.min(most, slacks.most(v, effect, extra));
    return Math.max(most, 0);
  }

  /** What a boat gains that sails through the whole part on its lots, in standard moves. */
  leftOfAll(v: number): number {
    return Math.max(this.#fuel[v] - this.#costs.moveFuel * this.#moves[v], -MOST_FUEL);
  }

  /** The most merges in a way that costs `extra` beyond the least. */
  merges(v: number, extra: number): number {
    return Math.floor((extra + this.#spare[v]) / this.#costs.merge);
  }

  /** Whether such a way can merge every lot of the part but `spared`. */
  mayMergeAll(v: number, extra: number, spared: number): boolean {
    return this.merges(v, extra) >= this.#lots[v] - spared;
  }

  /** The least cost beyond the least of a way with so many merges. */
  extraFor(v: number, merges: number): number {
    return merges * this.#costs.merge - this.#spare[v];
  }

  /**
   * Takes the least cost of a part off the arc. `own` is what that holds beyond its children's and
   * the two moves over its edge.
   */
  update(v: number, least: number, own: number): void {
    const totals = this.#totals;
    this.#spare[v] = least - this.#costs.sail * this.#moves[v];
    totals.lot = this.#lotAt[v];
    totals.fuel = this.#fuel[v];
    totals.lots = this.#lots[v];
    totals.moves = this.#moves[v];
    totals.spare = this.#spare[v];
    totals.own = own;
    for (const slacks of this.#slacks) slacks.update(v, totals);
  }

  /** Call once the parts that hang from the arc are up to date, and before the top is. */
  updateArc(): void {
    for (const slacks of this.#slacks) slacks.updateArc(this.#lotAt);
  }
}
