import { ensure } from "../../../errors.ts";
import { IntList } from "../../../support/arrays.ts";
import type { Random } from "../../../support/random.ts";
import { randomNeighbour } from "../../model/graph.ts";
import type { Errand } from "./errand.ts";
import type { Links } from "./links.ts";
import { Sequences } from "./sequences.ts";

/** Links that form paths, kept with their order so that no change can close a cycle by accident. */
export class Paths {
  /** The ends of the paths as they were given, two for each, but for the extra vertex. */
  readonly givenEnds: ArrayLike<number>;
  #count = 0;
  readonly #links: Links;
  readonly #errand: Errand;
  readonly #random: Random;
  readonly #sequences: Sequences;
  readonly #stroll: number[] = [];

  /** The links must have no cycle, and from now on change only through this. O(n). */
  constructor(errand: Errand, links: Links, random: Random) {
    const { n } = errand.mesh;
    this.#links = links;
    this.#errand = errand;
    this.#random = random;
    this.#sequences = new Sequences(n + 1);
    const isFarEnd = new Uint8Array(n + 1);
    const path = new IntList(n + 1);
    const ends = new IntList();
    let offPaths = 0;
    for (let first = n; first >= 0; first--) {
      const isTerminal = first < n ? errand.terminals[first] === 1 : links.mate(n, 0) >= 0;
      if (!isTerminal) continue;
      offPaths++;
      if (isFarEnd[first] || links.mate(first, 1) >= 0) continue;
      this.#trace(first, path);
      const last = path.items[path.length - 1];
      if (last !== first) this.#sequences.build(path.view());
      isFarEnd[last] = 1;
      if (first < n) ends.push(first);
      ends.push(last);
      offPaths -= path.length;
      this.#count++;
    }
    ensure(offPaths === 0, "links without a cycle");
    this.givenEnds = ends.view();
  }

  get count(): number {
    return this.#count;
  }

  /** Whether a terminal is in the path that has this end. */
  connected(end: number, v: number): boolean {
    return this.#sequences.toward(v, end) >= 0;
  }

  /** Links the ends of two paths. */
  join(u: number, v: number, lane: number): void {
    this.#links.add(u, v, lane);
    this.#sequences.join(u, v);
    this.#count--;
  }

  /** Links the two ends of the only path, after which nothing may change. */
  close(u: number, v: number, lane: number): void {
    ensure(this.#count === 1, "one path to close");
    this.#links.add(u, v, lane);
    this.#count = 0;
  }

  /**
   * Pósa's rotation: links an end to a pivot, a terminal a random stroll of `steps` edges away,
   * and frees one of the pivot's mates to be the end instead. Returns the new end; or the old one,
   * with nothing changed, if that would lengthen the links or cannot be done.
   */
  rotate(end: number, steps: number): number {
    const links = this.#links;
    const pivot = this.#strollFrom(end, steps);
    if (pivot === end || !this.#errand.terminals[pivot] || links.joins(end, pivot)) return end;
    const anyMate = links.mate(pivot, this.#random.below(2));
    const mayFreeOne = this.#isLink(pivot, links.mate(pivot, 0), steps) ||
      this.#isLink(pivot, links.mate(pivot, 1), steps);
    if (!mayFreeOne) return end;
    // Within the end's own path, freeing the mate on the far side would close a cycle.
    const innerMate = this.#sequences.toward(pivot, end);
    const freed = innerMate >= 0 ? innerMate : anyMate;
    if (!this.#isLink(pivot, freed, steps)) return end;
    links.remove(pivot, freed);
    links.add(end, pivot, links.storeLane(this.#stroll, steps));
    this.#sequences.split(pivot, freed);
    this.#sequences.join(end, pivot);
    return freed;
  }

  /** Takes random edges, notes their vertices in `#stroll`, and returns the last. */
  #strollFrom(first: number, steps: number): number {
    let v = first;
    this.#stroll[0] = v;
    for (let k = 1; k <= steps; k++) {
      v = randomNeighbour(this.#errand.mesh, v, this.#random);
      this.#stroll[k] = v;
    }
    return v;
  }

  /** Whether `mate` is one, by a lane of at least `shortest` moves. */
  #isLink(v: number, mate: number, shortest: number): boolean {
    return mate >= 0 && this.#links.length(this.#links.laneBetween(v, mate)) >= shortest;
  }

  /** Lists the terminals of the path that has this end. */
  #trace(end: number, into: IntList): void {
    let previous = end;
    let v = this.#links.mate(end, 0);
    into.length = 0;
    into.push(end);
    while (v >= 0) {
      into.push(v);
      const next = this.#links.after(previous, v);
      previous = v;
      v = next;
    }
  }
}
