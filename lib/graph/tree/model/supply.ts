import type { Chart } from "../../model/chart.ts";
import { ADDS, LAST, Slacks, Totals } from "./slacks.ts";
import type { Parts } from "./parts.ts";
import { PLENTY } from "./passage.ts";
import type { Costs } from "./costs.ts";
import { LOTS_WORTH_A_MERGE } from "./tuning.ts";

/**
 * SummaryCosts the fuel that a part with the role RETURNS can bring in one stay of the boat, or in
 * one swim. Without it a relaxed state could fuel a climb of any length for one price.
 */
export class Supply {
  readonly #slacks: readonly Slacks[];
  readonly #totals = new Totals();
  readonly #lotAt: Int32Array;
  /** For each part: all its fuel, and how many lots that is. */
  readonly #fuel: Float64Array;
  readonly #lots: Int32Array;
  /** For each part: the least moves through it, and what its least cost holds beyond them. */
  readonly #moves: Int32Array;
  readonly #spare: Float64Array;
  readonly #costs: Costs;

  constructor({ n, fuel }: Chart, parts: Parts, costs: Costs) {
    this.#costs = costs;
    this.#lotAt = fuel;
    this.#slacks = LOTS_WORTH_A_MERGE.map((share) =>
      new Slacks(parts, costs, costs.merge / (share * costs.largestLot))
    );
    this.#spare = new Float64Array(n);
    const lots = fuel.map((lot) => lot > 0 ? 1 : 0);
    const moves = new Int32Array(n);
    const total = new Float64Array(n);
    for (let k = 0; k < n - 1; k++) {
      const v = parts.order[k];
      const parent = parts.parent[v];
      total[v] += fuel[v];
      moves[v] += parts.onArc(v) ? 1 : 2;
      lots[parent] += lots[v];
      moves[parent] += moves[v];
      total[parent] += total[v];
    }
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
    let most = this.#fuel[v] - (effect === LAST ? this.#costs.moveFuel : 0);
    if (extra === Infinity) return Math.max(most, 0);
    for (let k = 0; k < this.#slacks.length; k++) {
      most = Math.min(most, this.#slacks[k].most(v, effect, extra));
    }
    return Math.max(most, 0);
  }

  /** What a boat gains that sails through the whole part on its lots, in standard moves. */
  leftOfAll(v: number): number {
    return Math.max(this.#fuel[v] - this.#costs.moveFuel * this.#moves[v], -PLENTY / 4);
  }

  /**
   * What a merge that brings the part no fuel adds at least to its base, which is `own` below its
   * least cost. The rest of it may be in its children's least costs.
   */
  mergeOnTop(v: number, own: number): number {
    return Math.max(this.#costs.merge - (this.#slacks[0].of(v, ADDS) - own), 0);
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
    for (let k = 0; k < this.#slacks.length; k++) this.#slacks[k].update(v, totals);
  }

  /** Call once the parts that hang from the arc are up to date, and before the top is. */
  updateArc(): void {
    for (const slacks of this.#slacks) slacks.updateArc(this.#lotAt);
  }
}
