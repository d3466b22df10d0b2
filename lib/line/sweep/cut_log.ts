import { withRoom } from "../../support/arrays.ts";

/** The entry of a label that has not cut. */
export const NO_CUT = -1;
const FORGOTTEN = -2;

/**
 * A log of this many numbers grows to about its cap in one step. Memory is taken only as it is
 * touched, while each doubling would leave the old array behind as garbage.
 */
const LEAP = { from: 1 << 19, to: 1 << 25 };

/** The cuts behind every live label, as a forest in which an entry points to the cut before it. */
export class CutLog {
  #size = 0;
  #live = 0;
  /** Two numbers for each entry: its island, and the entry before it. */
  #pairs: Int32Array = new Int32Array(256);
  /** Each entry's next number, during a collection. */
  #renumbered = new Int32Array(0);

  get size(): number {
    return this.#size;
  }

  /** How many entries the last collection kept. */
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
    this.#live = 0;
  }

  /** The islands of an entry's cuts, ascending. */
  chain(entry: number): Int32Array {
    const pairs = this.#pairs;
    let length = 0;
    for (let at = entry; at !== NO_CUT; at = pairs[2 * at + 1]) length++;
    const islands = new Int32Array(length);
    for (let at = entry; at !== NO_CUT; at = pairs[2 * at + 1]) islands[--length] = pairs[2 * at];
    return islands;
  }

  /** Forgets the entries that `roots` do not lead to, and renumbers `roots` in place. O(size). */
  collect(roots: Int32Array[]): void {
    const pairs = this.#pairs;
    const size = this.#size;
    if (this.#renumbered.length < size) this.#renumbered = new Int32Array(pairs.length / 2);
    const renumbered = this.#renumbered.fill(FORGOTTEN, 0, size);
    for (const entries of roots) {
      for (const entry of entries) {
        for (
          let at = entry;
          at !== NO_CUT && renumbered[at] === FORGOTTEN;
          at = pairs[2 * at + 1]
        ) {
          renumbered[at] = at;
        }
      }
    }
    const renumber = (entry: number) => entry === NO_CUT ? NO_CUT : renumbered[entry];
    let kept = 0;
    for (let at = 0; at < size; at++) {
      if (renumbered[at] === FORGOTTEN) continue;
      pairs[2 * kept] = pairs[2 * at];
      pairs[2 * kept + 1] = renumber(pairs[2 * at + 1]);
      renumbered[at] = kept++;
    }
    this.#size = kept;
    this.#live = kept;
    for (const entries of roots) entries.set(entries.map(renumber));
  }
}
