import type { Chart } from "../chart.ts";
import { ADDS, EARLY, LAST, Leeways, Totals } from "./leeways.ts";
import type { Parts } from "./parts.ts";
import { PLENTY } from "./passage.ts";
import type { Prices } from "./prices.ts";
import { LOTS_WORTH_A_MERGE } from "./tuning.ts";

/**
 * Bounds the fuel that a part with the role RETURNS can bring in one stay of the boat, or in one
 * swim. Without it a wildcard could fuel a climb of any length for one price.
 *
 * A large part is bounded by its `Leeways`, at several rates. In a small one it is sharper to
 * count: a way has no more merges than its cost beyond the boat's moves pays for, and none brings
 * more than the part's largest lot.
 */
export class Supply {
  readonly #leeways: readonly Leeways[];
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
   * For each part: the most that its last lot can be, less the climb out from there. The last lot
   * that a route collects in a part is on the ring or has no lot below it.
   */
  readonly #lastLot: Int32Array;
  readonly #prices: Prices;

  constructor({ n, fuel }: Chart, parts: Parts, prices: Prices) {
    this.#prices = prices;
    this.#lotAt = fuel;
    this.#leeways = LOTS_WORTH_A_MERGE.map((share) =>
      new Leeways(parts, prices, prices.merge / (share * prices.largestLot))
    );
    this.#spare = new Float64Array(n);
    const largest = fuel.slice();
    const lots = fuel.map((lot) => lot > 0 ? 1 : 0);
    const moves = new Int32Array(n);
    const total = new Float64Array(n);
    const lastLot = new Int32Array(n).fill(-PLENTY);
    for (let k = 0; k < n - 1; k++) {
      const v = parts.order[k];
      const parent = parts.parent[v];
      // The ring can be sailed either way, so any of its lots may be the last.
      const mayBeLast = fuel[v] > 0 && (total[v] === 0 || parts.onRing(v));
      if (mayBeLast) lastLot[v] = Math.max(lastLot[v], fuel[v]);
      if (!parts.onRing(v)) lastLot[v] = Math.max(lastLot[v] - prices.moveFuel, -PLENTY);
      total[v] += fuel[v];
      lastLot[parent] = Math.max(lastLot[parent], lastLot[v]);
      moves[v] += parts.onRing(v) ? 1 : 2;
      lots[parent] += lots[v];
      moves[parent] += moves[v];
      largest[parent] = Math.max(largest[parent], largest[v]);
      total[parent] += total[v];
    }
    this.#largest = largest;
    this.#lots = lots;
    this.#moves = moves;
    this.#fuel = total;
    this.#lastLot = lastLot;
  }

  fuelOf(v: number): number {
    return this.#fuel[v];
  }

  /**
   * The most fuel that a way brings with this effect on the tank (see `Leeways`), if it costs
   * `extra` beyond the least. That may be Infinity. For ADDS and EARLY, the fuel that is burnt on
   * the part's own edge has yet to be taken off.
   */
  most(v: number, effect: number, extra: number): number {
    let most = this.#fuel[v] - (effect === LAST ? this.#prices.moveFuel : 0);
    if (extra === Infinity) return Math.max(most, 0);
    const largest = this.#largest[v];
    const unmerged = effect === ADDS ? 0 : effect === EARLY ? largest : this.#lastLot[v];
    most = Math.min(most, unmerged + this.merges(v, extra) * largest);
    for (let k = 0; k < this.#leeways.length; k++) {
      most = Math.min(most, this.#leeways[k].most(v, effect, extra));
    }
    return Math.max(most, 0);
  }

  /** What a boat gains that sails through the whole part on its lots, in standard moves. */
  leftOfAll(v: number): number {
    return Math.max(this.#fuel[v] - this.#prices.moveFuel * this.#moves[v], -PLENTY / 4);
  }

  /**
   * What a merge that brings the part no fuel adds at least to its base, which is `own` below its
   * least cost. The rest of it may be in its children's least costs.
   */
  mergeOnTop(v: number, own: number): number {
    return Math.max(this.#prices.merge - (this.#leeways[0].of(v, ADDS) - own), 0);
  }

  /** The most merges in a way that costs `extra` beyond the least. */
  merges(v: number, extra: number): number {
    return Math.floor((extra + this.#spare[v]) / this.#prices.merge);
  }

  /** Whether such a way can merge every lot of the part but `spared`. */
  mayMergeAll(v: number, extra: number, spared: number): boolean {
    return this.merges(v, extra) >= this.#lots[v] - spared;
  }

  /** The least cost beyond the least of a way with so many merges. */
  extraFor(v: number, merges: number): number {
    return merges * this.#prices.merge - this.#spare[v];
  }

  /**
   * Takes the least cost of a part off the ring. `own` is what that holds beyond its children's and
   * the two moves over its edge.
   */
  update(v: number, least: number, own: number): void {
    const totals = this.#totals;
    this.#spare[v] = least - this.#prices.sail * this.#moves[v];
    totals.lot = this.#lotAt[v];
    totals.fuel = this.#fuel[v];
    totals.lots = this.#lots[v];
    totals.moves = this.#moves[v];
    totals.spare = this.#spare[v];
    totals.own = own;
    for (let k = 0; k < this.#leeways.length; k++) this.#leeways[k].update(v, totals);
  }

  /** Call once the parts that hang from the ring are up to date, and before the top is. */
  updateRing(): void {
    for (const leeways of this.#leeways) leeways.updateRing(this.#lotAt);
  }
}
