import type { Parts } from "./parts.ts";
import type { Costs } from "./costs.ts";

/**
 * What a part does to a tank. That was last emptied at some moment, has had a first lot since,
 * and every other lot in it is a merge.
 *
 * - ADDS: the first lot lies elsewhere, so the part's passages only add to the tank.
 * - LAST: the first lot lies in the part, and the boat has left the part for good.
 * - EARLY: the same, but the boat may have yet to come back. This slack assumes nothing, and is
 *   never below that of ADDS.
 */
export const ADDS = 0;
export const LAST = 1;
export const EARLY = 2;

/** The slack of ADDS as the parent sees it, with the part's own edge counted in. */
const THROUGH = 3;
const FIELDS = 4;

/** What `Slacks.update` has to know of a part. Its cost is the least one. */
export class Totals {
  /** The lot of the part's own vertex, all its fuel, and how many lots that is. */
  lot = 0;
  fuel = 0;
  lots = 0;
  /** The least boat moves through it, and what it costs beyond them. */
  moves = 0;
  spare = 0;
  /** What it costs beyond its children and the two moves over its edge. */
  own = 0;
}

/**
 * Values fuel at a price, in minutes for each unit. The fuel that a way brings is then worth no
 * more than what the way costs beyond the least, plus a slack of its part. Any price gives a
 * true bound, since each slack is the most by which worth can exceed cost in any way at all.
 *
 * A merge is counted with its lot here, whichever part pays for it. So a lot that is added
 * gains its worth less a merge, and a first lot gains its whole worth.
 *
 * Swims over the part's edge, and further trips of the boat, cost minutes on top of the children's
 * and bring no fuel. The caller may take them off a way's cost. The slacks of ADDS and EARLY leave
 * out the fuel that is burnt on that edge too.
 */
export class Slacks {
  readonly #items: Float64Array;
  readonly #price: number;
  readonly #parts: Parts;
  readonly #costs: Costs;
  /** The least that a second passage costs a part: a swim, or another trip. */
  readonly #revisit: number;

  constructor(parts: Parts, costs: Costs, price: number) {
    this.#items = new Float64Array(FIELDS * parts.order.length);
    this.#price = price;
    this.#parts = parts;
    this.#costs = costs;
    this.#revisit = Math.min(costs.swim, 2 * costs.sail);
  }

  /** The slack of a part for one effect on the tank. */
  of(v: number, effect: number): number {
    return this.#items[FIELDS * v + effect];
  }

  /** The most fuel that a way can bring if it costs `extra` beyond the least. */
  most(v: number, effect: number, extra: number): number {
    return Math.ceil((extra + this.of(v, effect)) / this.#price);
  }

  /** Sets the slacks of a part off the arc, from its children's. */
  update(v: number, totals: Totals): void {
    const { firstChild, children } = this.#parts;
    const { merge, moveFuel } = this.#costs;
    const worth = this.#price * totals.lot;
    const burnt = this.#price * moveFuel;
    // All children can add to the tank. One may have its first lot instead, or else v has.
    let added = totals.own;
    let firstLot = worth;
    let firstLotAtLast = -Infinity;
    for (let k = firstChild[v]; k < firstChild[v + 1]; k++) {
      const through = this.of(children[k], THROUGH);
      added += through;
      firstLot = Math.max(firstLot, this.#withFirstLot(children[k]) - through);
      firstLotAtLast = Math.max(firstLotAtLast, this.of(children[k], LAST) - through);
    }
    // v's lot is collected before those below it, so it is never added to a first lot from there.
    const adds = added + Math.max(worth - merge, 0);
    // A boat that makes its only stay without emptying the tank merges every lot of the part. So
    // does one that has finished the part on v's own lot, which spares it a merge and the move in.
    const mergingAll = totals.spare - merge * totals.lots +
      this.#price * (totals.fuel - moveFuel * totals.moves);
    const onOwnLot = totals.lot > 0 ? mergingAll + merge + burnt : -Infinity;
    this.#set(v, ADDS, adds);
    this.#set(v, THROUGH, Math.max(adds - this.#revisit, mergingAll, 0));
    this.#set(v, EARLY, added + firstLot);
    this.#set(v, LAST, Math.max(added + firstLotAtLast - burnt, onOwnLot));
  }

  /**
   * Sets the slacks of the whole arc as one child of the top, as if no fuel were burnt in it and
   * all its own costs were the top's. Call it once the parts that hang from the arc have theirs.
   */
  updateArc(lotAt: Int32Array): void {
    const { arc, firstChild, children } = this.#parts;
    const { merge } = this.#costs;
    let added = 0;
    let firstLot = merge; // what one of the arc's own lots gains by being the first, at most
    for (const v of arc) {
      added += Math.max(this.#price * lotAt[v] - merge, 0);
      for (let k = firstChild[v]; k < firstChild[v + 1]; k++) {
        if (this.#parts.onArc(children[k])) continue;
        const through = this.of(children[k], THROUGH);
        added += through;
        firstLot = Math.max(firstLot, this.#withFirstLot(children[k]) - through);
      }
    }
    const whole = arc[arc.length - 1];
    this.#set(whole, THROUGH, added);
    this.#set(whole, EARLY, added + firstLot);
    this.#set(whole, LAST, added + firstLot);
  }

  /** The slack of a part that has the tank's first lot, whether or not the boat comes back. */
  #withFirstLot(v: number): number {
    return Math.max(this.of(v, LAST), this.of(v, EARLY) - this.#revisit);
  }

  #set(v: number, effect: number, slack: number): void {
    this.#items[FIELDS * v + effect] = slack * (slack > 0 ? 1 + ROUNDING : 1 - ROUNDING);
  }
}

/**
 * The few operations that make a slack round by far less than this share, so a slack that is raised
 * by it stays true.
 */
const ROUNDING = 2 ** -40;
