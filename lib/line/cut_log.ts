import { withRoom } from "../support/arrays.ts";

/** The entry of a label that has not cut. */
export const NO_CUT = -1;

/** The cuts behind every live label, as a forest in which an entry points to the cut before it. */
export class CutLog {
  size = 0;
  /** The entries that the last collection kept. */
  live = 0;
  #island: Int32Array = new Int32Array(1024);
  #previous: Int32Array = new Int32Array(1024);

  add(island: number, previous: number): number {
    if (this.size === this.#island.length) {
      this.#island = withRoom(this.#island, this.size + 1);
      this.#previous = withRoom(this.#previous, this.size + 1);
    }
    this.#island[this.size] = island;
    this.#previous[this.size] = previous;
    return this.size++;
  }

  /** The islands of an entry's cuts, ascending. */
  chain(entry: number): Int32Array {
    let length = 0;
    for (let at = entry; at !== NO_CUT; at = this.#previous[at]) length++;
    const islands = new Int32Array(length);
    for (let at = entry; at !== NO_CUT; at = this.#previous[at]) {
      islands[--length] = this.#island[at];
    }
    return islands;
  }

  /** Collects once the log has doubled, so that it takes O(1) for each entry added. */
  collectIfDue(roots: Int32Array[]): void {
    if (this.size >= Math.max(1 << 21, 2 * this.live)) this.collect(roots);
  }

  /** Forgets the entries that `roots` do not lead to, and renumbers `roots` in place. O(size). */
  collect(roots: Int32Array[]): void {
    const island = this.#island, previous = this.#previous, moved = new Int32Array(this.size);
    for (const entries of roots) {
      for (const entry of entries) if (entry !== NO_CUT) moved[entry] = 1;
    }
    for (let at = this.size - 1; at >= 0; at--) {
      if (moved[at] && previous[at] !== NO_CUT) moved[previous[at]] = 1;
    }
    let kept = 0;
    for (let at = 0; at < this.size; at++) {
      if (!moved[at]) continue;
      island[kept] = island[at];
      previous[kept] = previous[at] === NO_CUT ? NO_CUT : moved[previous[at]];
      moved[at] = kept++;
    }
    this.size = this.live = kept;
    for (const entries of roots) {
      entries.forEach((entry, k) => entries[k] = entry === NO_CUT ? NO_CUT : moved[entry]);
    }
  }
}
