import { NONE } from "../../model/one_cycle.ts";
import type { Parts } from "./parts.ts";
import { ENDS, ROLES } from "./roles.ts";

/** The size of the fields that a listed summary writes and a sketch does not. */
const LISTED_BYTES = 41;

/**
 * What is known of each part in each role: a list of ways, and a horizon. Whatever a route does
 * in the part, either a listed way can stand for it at no more cost, or it costs at least the
 * horizon. A way is plain if it has no swim over the near edge and does not force one at the
 * parent. Most are not, and are seldom of use, so plain ways have a horizon of their own that can
 * be raised alone.
 *
 * A summary is found by its slot. Most are never more than a sketch: an empty list, with
 * both horizons at the least cost. A sketch writes only that cost, and slots are grouped by role,
 * so the memory of roles that are not listed is never touched.
 */
export class Summaries {
  /** No way, listed or not, costs less. */
  readonly least: Float64Array;
  /** The list is the ways from `firstWay` up to `endWay`, cheapest first. */
  readonly firstWay: Int32Array;
  readonly endWay: Int32Array;
  /** These three are kept as their distance from the least cost. */
  readonly #horizon: Float64Array;
  readonly #plainHorizon: Float64Array;
  readonly #base: Float64Array;
  readonly #listed: Uint8Array;
  #listedCount = 0;
  /**
   * By vertex: a real way with the role RETURNS and the least cost that needs only some fuel and
   * brings some back, or NONE. It fits in before any efficient move and changes nothing, so a child
   * that has one is called idle.
   */
  readonly idleWay: Int32Array;
  /** By slot, less the first of the arc. */
  readonly #looseness: Float64Array;
  readonly #arcIndex: Int32Array;
  readonly #vertices: number;
  readonly #arcLength: number;

  constructor(parts: Parts) {
    this.#arcIndex = parts.arcIndex;
    this.#vertices = parts.order.length;
    this.#arcLength = parts.arc.length;
    const size = (ENDS + 1) * this.#vertices + ROLES.length * this.#arcLength;
    this.least = new Float64Array(size);
    this.firstWay = new Int32Array(size);
    this.endWay = new Int32Array(size);
    this.#horizon = new Float64Array(size);
    this.#plainHorizon = new Float64Array(size);
    this.#base = new Float64Array(size);
    this.#listed = new Uint8Array(size);
    this.#looseness = new Float64Array(ROLES.length * this.#arcLength);
    this.idleWay = new Int32Array(this.#vertices).fill(NONE);
  }

  /** The memory that has been touched, roughly. */
  get bytes(): number {
    return this.least.byteLength + LISTED_BYTES * this.#listedCount;
  }

  slot(v: number, role: number): number {
    const index = this.#arcIndex[v];
    return index < 0 ? role * this.#vertices + v : this.arcSlot(index, role);
  }

  /** The same by a vertex's index in the arc. */
  arcSlot(index: number, role: number): number {
    return (ENDS + 1) * this.#vertices + role * this.#arcLength + index;
  }

  horizon(slot: number): number {
    return this.least[slot] + this.#horizon[slot];
  }

  /** Never below the horizon. */
  plainHorizon(slot: number): number {
    return this.least[slot] + this.#plainHorizon[slot];
  }

  /** The boat moves due at the vertex and the children's least costs, in the cheapest casting. */
  base(slot: number): number {
    return this.least[slot] - this.#base[slot];
  }

  /**
   * Of an arc part. A listed way may stand for a loose one in all but what happens at the far edge.
   * That one is then left out, and costs at least this much more; Infinity if there is none such.
   */
  looseness(slot: number): number {
    return this.isListed(slot) ? this.#looseness[slot - (ENDS + 1) * this.#vertices] : Infinity;
  }

  setLooseness(slot: number, looseness: number): void {
    this.#looseness[slot - (ENDS + 1) * this.#vertices] = looseness;
  }

  isListed(slot: number): boolean {
    return this.#listed[slot] === 1;
  }

  sketch(slot: number, base: number, least: number): void {
    this.least[slot] = least;
    if (this.isListed(slot)) {
      this.#horizon[slot] = 0;
      this.#plainHorizon[slot] = 0;
      this.#base[slot] = 0;
      this.#listed[slot] = 0;
      this.#listedCount--;
      this.endWay[slot] = this.firstWay[slot];
    }
    if (least > base) this.#base[slot] = least - base;
  }

  /** The caller then adds the ways. */
  setListed(slot: number, { base, least, horizon, plainHorizon }: SummaryCosts): void {
    const possible = least < Infinity;
    this.least[slot] = least;
    this.#horizon[slot] = possible ? horizon - least : 0;
    this.#plainHorizon[slot] = possible ? plainHorizon - least : 0;
    this.#base[slot] = possible ? least - base : 0;
    this.#listedCount += 1 - this.#listed[slot];
    this.#listed[slot] = 1;
  }
}

/** The numbers of one summary. */
export class SummaryCosts {
  base = 0;
  least = 0;
  horizon = 0;
  plainHorizon = 0;
}
