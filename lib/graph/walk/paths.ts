import { IntList } from "../../support/arrays.ts";
import type { Random } from "../../support/random.ts";
import type { Errand, Links } from "./links.ts";
import { Sequences } from "./sequences.ts";

/** Links that form paths, kept with their order so that no change can close a cycle by accident. */
export class Paths {
  readonly links: Links;
  count = 0;
  /** The ends of the paths as they were given, two for each. */
  readonly ends: IntList = new IntList();
  /** Of the last rotation: the stop linked to, the way removed, and the length saved. */
  pivot = -1;
  removed = 0;
  gain = 0;
  readonly #errand: Errand;
  readonly #random: Random;
  readonly #sequences: Sequences;
  readonly #stroll = new Int32Array(LONGEST_STROLL + 1);

  /** The links must have no cycle. O(n). */
  constructor(errand: Errand, links: Links, random: Random) {
    const { n } = errand.mesh, placed = new Uint8Array(n + 1), path = new IntList();
    this.links = links;
    this.#errand = errand;
    this.#random = random;
    this.#sequences = new Sequences(n + 1);
    for (let first = n; first >= 0; first--) {
      if (placed[first] || !(first < n ? links.hasRoom(first) : links.mate[2 * n] >= 0)) continue;
      path.length = 0;
      path.push(first);
      for (let previous = first, v = links.mate[2 * first]; v >= 0;) {
        path.push(v);
        v = links.after(previous, previous = v);
      }
      const last = path.items[path.length - 1];
      if (last !== first) this.#sequences.build(path.view());
      placed[last] = 1;
      if (first < n) this.ends.push(first);
      this.ends.push(last);
      this.count++;
    }
  }

  /** Whether a stop is in the path that has this end. */
  connected(end: number, v: number): boolean {
    return this.#sequences.toward(v, end) >= 0;
  }

  join(u: number, v: number, way: number): void {
    this.links.add(u, v, way);
    this.#sequences.join(u, v);
    this.count--;
  }

  split(u: number, v: number): void {
    this.links.remove(u, v);
    this.#sequences.split(u, v);
    this.count++;
  }

  /**
   * Pósa's rotation: links an end to a stop that is a random stroll of `steps` edges away, and
   * frees one of that stop's mates to be the end instead. Returns the new end; or the old one, with
   * nothing changed, if that would lengthen the links by more than `allowance` or cannot be done.
   */
  rotate(end: number, steps: number, allowance: number): number {
    const { mesh: { start, to }, stops } = this.#errand, { links } = this, stroll = this.#stroll;
    let v = stroll[0] = end;
    for (let k = 1; k <= steps; k++) {
      stroll[k] = v = to[start[v] + this.#random.below(start[v + 1] - start[v])];
    }
    if (v === end || !stops[v] || links.joins(end, v)) return end;
    const shortest = Math.max(steps - allowance, 1), mate = links.mate;
    let freed = mate[2 * v + this.#random.below(2)];
    if (
      !this.#removable(v, mate[2 * v], shortest) && !this.#removable(v, mate[2 * v + 1], shortest)
    ) return end;
    const inner = this.#sequences.toward(v, end);
    if (inner >= 0) freed = inner;
    if (!this.#removable(v, freed, shortest)) return end;
    this.pivot = v;
    this.removed = links.wayBetween(v, freed);
    this.gain = links.length(this.removed) - steps;
    this.split(v, freed);
    this.join(end, v, links.wayOf(stroll, steps));
    return freed;
  }

  #removable(v: number, mate: number, shortest: number): boolean {
    return mate >= 0 && this.links.length(this.links.wayBetween(v, mate)) >= shortest;
  }
}

export const LONGEST_STROLL = 4;
