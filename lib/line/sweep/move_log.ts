import { withRoom } from "../../support/arrays.ts";

/** The entry of a label that has made no efficient move. */
export const NO_ENTRY = -1;
const FORGOTTEN = -2;

/**
 * A log of this many numbers grows to about its cap in one step. Memory is taken only as it is
 * touched, while each doubling would leave the old array behind as garbage.
 */
const LEAP = { from: 1 << 19, to: 1 << 25 };

/** The efficient moves of every live label, as a forest: each entry points to the one before. */
export class MoveLog {
  #size = 0;
  /** The entries before this one are old: a collection has kept them. The rest are young. */
  #old = 0;
  #live = 0;
  /** Two numbers for each entry: its island, and the entry before it. */
  #pairs: Int32Array = new Int32Array(256);
  /** Each entry's next number, during a collection. */
  #renumbered = new Int32Array(0);

  get young(): number {
    return this.#size - this.#old;
  }

  /** How many entries were kept when the old ones were last looked at. */
  get live(): number {
    return this.#live;
  }

  add(island: number, previous: number): number {
    const at = 2 * this.#size;
    if (at === this.#pairs.length) this.#grow();
    this.#pairs[at] = island;
    this.#pairs[at + 1] = previous;
    return this.#size++;
  }

  #grow(): void {
    const { length } = this.#pairs;
    this.#pairs = withRoom(
      this.#pairs,
      length < LEAP.from ? 2 * length : Math.max(2 * length, LEAP.to),
    );
  }

  clear(): void {
    this.#size = 0;
    this.#old = 0;
    this.#live = 0;
  }

  /** The islands of an entry and of those before it, ascending. */
  chain(entry: number): Int32Array {
    const pairs = this.#pairs;
    let length = 0;
    for (let at = entry; at !== NO_ENTRY; at = pairs[2 * at + 1]) length++;
    const islands = new Int32Array(length);
    for (let at = entry; at !== NO_ENTRY; at = pairs[2 * at + 1]) islands[--length] = pairs[2 * at];
    return islands;
  }

  /**
   * Forgets entries that `roots` do not lead to, and renumbers `roots` in place. Most entries die
   * young, so the old ones are looked at only once they have doubled. O(roots + young), on average.
   */
  collect(roots: Int32Array[]): void {
    const from = this.#old >= 2 * this.#live ? 0 : this.#old;
    if (this.#renumbered.length < this.#size) {
      this.#renumbered = new Int32Array(this.#pairs.length / 2);
    }
    this.#renumbered.fill(FORGOTTEN, from, this.#size);
    for (const entries of roots) this.#mark(entries, from);
    this.#compact(from);
    for (const entries of roots) this.#renumber(entries, from);
    this.#old = this.#size;
    if (from === 0) this.#live = this.#size;
  }

  /** An entry points only to an earlier one, so no entry before `from` leads to one after it. */
  #mark(entries: Int32Array, from: number): void {
    const pairs = this.#pairs;
    const renumbered = this.#renumbered;
    for (let k = 0; k < entries.length; k++) {
      for (
        let at = entries[k];
        at >= from && renumbered[at] === FORGOTTEN;
        at = pairs[2 * at + 1]
      ) {
        renumbered[at] = at;
      }
    }
  }

  #compact(from: number): void {
    const pairs = this.#pairs;
    const renumbered = this.#renumbered;
    const size = this.#size;
    let kept = from;
    for (let at = from; at < size; at++) {
      if (renumbered[at] === FORGOTTEN) continue;
      const previous = pairs[2 * at + 1];
      pairs[2 * kept] = pairs[2 * at];
      pairs[2 * kept + 1] = previous < from ? previous : renumbered[previous];
      renumbered[at] = kept++;
    }
    this.#size = kept;
  }

  #renumber(entries: Int32Array, from: number): void {
    const renumbered = this.#renumbered;
    for (let k = 0; k < entries.length; k++) {
      if (entries[k] >= from) entries[k] = renumbered[entries[k]];
    }
  }
}
