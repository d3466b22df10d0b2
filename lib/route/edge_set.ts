import { mix } from "../support/random.ts";

/** The undirected edges of a list of pairs, as a hash set. */
export class EdgeSet {
  readonly #ends: Int32Array;
  /** Open addressing: the index of a pair's second end, or 0. */
  readonly #slots: Int32Array;

  /** O(edges) expected. */
  constructor(ends: Int32Array) {
    this.#ends = ends;
    this.#slots = new Int32Array(2 ** (32 - Math.clz32(ends.length)));
    for (let k = 1; k < ends.length; k += 2) this.#slots[this.#slotOf(ends[k - 1], ends[k])] = k;
  }

  /** O(1) expected. */
  has(a: number, b: number): boolean {
    return this.#slots[this.#slotOf(a, b)] !== 0;
  }

  #slotOf(a: number, b: number): number {
    const slots = this.#slots;
    const ends = this.#ends;
    const mask = slots.length - 1;
    for (let slot = mix(mix(Math.min(a, b)) ^ Math.max(a, b)) & mask;; slot = (slot + 1) & mask) {
      const k = slots[slot];
      if (k === 0 || ends[k] === a && ends[k - 1] === b || ends[k] === b && ends[k - 1] === a) {
        return slot;
      }
    }
  }
}
