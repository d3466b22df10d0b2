import type { Chart } from "../chart.ts";
import type { Parts } from "./parts.ts";
import { PLENTY } from "./passage.ts";
import type { Prices } from "./prices.ts";
import { LOT_PRICE_IN_SWIMS } from "./tuning.ts";

/**
 * Bounds the fuel that a part with the role RETURNS can add to the tank in one stay of the boat, or
 * in one swim. Without it a wildcard could fuel a climb of any length for one price.
 *
 * That fuel is a first lot, and merged lots that no efficient move has spent since. Value fuel at a
 * **rate** at which the largest lot is worth no more than a merge, and split each merge's cost into
 * that lot's worth and a rest. Then the worth of the merged fuel and those rests together are no
 * more than what the way costs beyond the least, plus a **leeway**: the least cost may hold merges
 * already, or other costs that a merge would make needless. Fuel that is burnt on the way out takes
 * its worth off the leeway.
 *
 * The tank that leaves a vertex was last emptied in at most one child, and passed through the
 * others. So there are two leeways: `through` for stays that do not empty the tank, which add up
 * over the children, and `any`, which only one child can claim.
 *
 * More is known of the boat's last stay. The last lot that a route collects in a part is on the
 * ring or has no lot below it, and the boat has to climb all the way from there. If that lot is
 * counted as it is, less the climb, every other lot in the tank answers to one merge. `last` is the
 * leeway with it.
 *
 * In a small part it is sharper to count: a way has no more merges than its cost beyond the boat's
 * moves pays for, and none brings more than the part's largest lot.
 */
export class Supply {
  readonly #through: Float64Array;
  readonly #any: Float64Array;
  readonly #last: Float64Array;
  /** For each part: all its fuel, and the least moves through it plus `lotPrice` for each lot. */
  readonly #fuel: Float64Array;
  readonly #mergingAll: Float64Array;
  /** For each part: its largest lot, and how many it has. */
  readonly #largest: Int32Array;
  readonly #lots: Int32Array;
  /** For each part: the least moves through it, and what its least cost holds beyond them. */
  readonly #moves: Int32Array;
  readonly #spare: Float64Array;
  /** For each part: the most that its last lot can be, less the climb out from there. */
  readonly #unmerged: Int32Array;
  /** What the largest lot is worth, and a unit of fuel. */
  readonly #lotPrice: number;
  readonly #rate: number;
  readonly #parts: Parts;
  readonly #prices: Prices;

  constructor({ n, fuel }: Chart, parts: Parts, prices: Prices) {
    this.#parts = parts;
    this.#prices = prices;
    this.#lotPrice = Math.min(prices.merge, LOT_PRICE_IN_SWIMS * prices.swim);
    this.#rate = this.#lotPrice / prices.largestLot;
    this.#through = new Float64Array(n);
    this.#any = new Float64Array(n);
    this.#last = new Float64Array(n);
    this.#spare = new Float64Array(n);
    const largest = fuel.slice();
    const lots = fuel.map((lot) => lot > 0 ? 1 : 0);
    const moves = new Int32Array(n);
    const total = new Float64Array(n);
    const mergingAll = new Float64Array(n);
    const unmerged = new Int32Array(n).fill(-PLENTY);
    for (let k = 0; k < n - 1; k++) {
      const v = parts.order[k];
      const parent = parts.parent[v];
      // The ring can be sailed either way, so any of its lots may be the last.
      const mayBeLast = fuel[v] > 0 && (total[v] === 0 || parts.onRing(v));
      if (mayBeLast) unmerged[v] = Math.max(unmerged[v], fuel[v]);
      if (!parts.onRing(v)) unmerged[v] = Math.max(unmerged[v] - prices.moveFuel, -PLENTY);
      total[v] += fuel[v];
      mergingAll[v] += (parts.onRing(v) ? 1 : 2) * prices.sail + (fuel[v] > 0 ? this.#lotPrice : 0);
      unmerged[parent] = Math.max(unmerged[parent], unmerged[v]);
      moves[v] += parts.onRing(v) ? 1 : 2;
      lots[parent] += lots[v];
      moves[parent] += moves[v];
      largest[parent] = Math.max(largest[parent], largest[v]);
      total[parent] += total[v];
      mergingAll[parent] += mergingAll[v];
    }
    this.#largest = largest;
    this.#lots = lots;
    this.#moves = moves;
    this.#fuel = total;
    this.#mergingAll = mergingAll;
    this.#unmerged = unmerged;
  }

  fuelOf(v: number): number {
    return this.#fuel[v];
  }

  /**
   * The most that one stay or swim adds to the tank, in a way that costs `extra` beyond the least.
   */
  most(v: number, extra: number): number {
    const minutes = extra + this.#lotPrice + this.#any[v];
    const counted = (this.merges(v, extra) + 1) * this.#largest[v];
    return Math.min(this.#fuelFor(minutes, this.#prices.largestLot), counted, this.#fuel[v]);
  }

  /** The same for the boat's last stay. */
  mostAtLast(v: number, extra: number): number {
    const fuel = this.#fuelFor(extra + this.#last[v], this.#unmerged[v]);
    const counted = this.#unmerged[v] + this.merges(v, extra) * this.#largest[v];
    return Math.min(Math.max(Math.min(fuel, counted), 0), this.#fuel[v]);
  }

  /** The most merges in a way that costs `extra` beyond the least. */
  merges(v: number, extra: number): number {
    return Math.floor((extra + this.#spare[v]) / this.#prices.merge);
  }

  /**
   * Whether the tank is sure to be emptied in a way that costs `extra` beyond the least, if the
   * boat comes once and the postman stays in the part until it leaves. If it is not, each lot is a
   * merge, or else the first of a swim that was made before.
   */
  mustReset(v: number, extra: number, maySwim: boolean): boolean {
    const { merge, mishap } = this.#prices;
    return extra + this.#spare[v] < this.#lots[v] * (maySwim ? mishap : merge);
  }

  /** The least cost beyond the least of a way with so many merges. */
  extraFor(v: number, merges: number): number {
    return merges * this.#prices.merge - this.#spare[v];
  }

  /**
   * Sets the leeways of a part off the ring, from its children's. `own` is what its least cost
   * holds beyond theirs and the two moves over its edge.
   */
  update(v: number, least: number, own: number): void {
    const { firstChild, children } = this.#parts;
    const { moveFuel, sail, swim } = this.#prices;
    let summed = own;
    let claim = 0;
    let lastLot = -Infinity;
    let lastLotAndClaim = -Infinity;
    for (let k = firstChild[v]; k < firstChild[v + 1]; k++) {
      const child = children[k];
      const through = this.#through[child];
      const itsClaim = this.#any[child] - through;
      const itsLot = this.#fuel[child] > 0 ? this.#last[child] - through : -Infinity;
      summed += through;
      // The child with the last lot and the one that claims `any` are two different ones.
      lastLotAndClaim = Math.max(lastLotAndClaim, lastLot + itsClaim, itsLot + claim);
      lastLot = Math.max(lastLot, itsLot);
      claim = Math.max(claim, itsClaim);
    }
    if (lastLot === -Infinity) lastLotAndClaim = this.#rate * this.#fuel[v] + claim;

    // Fuel leaves by a swim, in a second stay, or in the only one. That one burns S on the way out;
    // and if it never empties the tank, it merges every lot of the part.
    const revisit = Math.min(swim, 2 * sail);
    const burnt = this.#rate * moveFuel;
    const onePass = least - this.#mergingAll[v] + this.#rate * this.#fuel[v];
    const through = Math.max(summed - revisit, onePass, 0);
    const any = Math.max(summed + claim - Math.min(revisit, burnt), through);
    this.#spare[v] = least - sail * this.#moves[v];
    this.#through[v] = through;
    this.#any[v] = any;
    this.#last[v] = Math.min(summed + lastLotAndClaim - burnt, this.#lotPrice + any);
  }

  /**
   * Sets the leeways of the whole ring as one child of the top, as if no fuel were burnt in it and
   * all its own costs were the top's. Call it once the parts that hang from the ring have theirs.
   */
  updateRing(): void {
    const { ring, firstChild, children } = this.#parts;
    let through = 0;
    let claim = 0;
    for (const v of ring) {
      for (let k = firstChild[v]; k < firstChild[v + 1]; k++) {
        if (this.#parts.onRing(children[k])) continue;
        through += this.#through[children[k]];
        claim = Math.max(claim, this.#any[children[k]] - this.#through[children[k]]);
      }
    }
    const whole = ring[ring.length - 1];
    this.#through[whole] = through;
    this.#any[whole] = through + claim;
    this.#last[whole] = through + claim + this.#lotPrice;
  }

  /**
   * With m merges the fuel is at most `unmerged` and m largest lots, and at most what the minutes
   * buy after m rests. One bound rises with m and the other falls, so the most is where they cross.
   */
  #fuelFor(minutes: number, unmerged: number): number {
    const { merge, largestLot } = this.#prices;
    const merges = Math.max(Math.floor((minutes - this.#rate * unmerged) / merge), 0);
    const byCount = unmerged + merges * largestLot;
    const byRate = (minutes - (merge - this.#lotPrice) * (merges + 1)) / this.#rate;
    return Math.ceil(Math.max(byCount, Math.min(byRate, byCount + largestLot)));
  }
}
