import type { Random } from "../../support/random.ts";
import { degree, type Graph } from "../graph.ts";
import { hasOneCycleAtMost } from "../one_cycle.ts";
import { FITTING } from "../tuning.ts";

/** In place of `middle`: the stretch is reversed. */
const REVERSED = -1;

/**
 * A random change to a stretch of a walk that leaves it a walk over the same vertices. Either two
 * loops from one vertex trade places, or the stretch is reversed where edges join its ends so.
 */
export class Change {
  from = 0;
  /** The place after the stretch. */
  end = 0;
  /** Where the second loop starts. */
  #middle = 0;
  #before: Int32Array = new Int32Array(0);
  readonly #graph: Graph;
  readonly #random: Random;
  /** With one cycle at most, a reversal is no more than a change of loops. */
  readonly #reverses: boolean;

  constructor(graph: Graph, random: Random) {
    this.#graph = graph;
    this.#random = random;
    this.#reverses = !hasOneCycleAtMost(graph);
  }

  /**
   * Draws a change that starts at this place, of at most `longest` places. False if there is none.
   */
  draw(walk: Int32Array, from: number, longest: number): boolean {
    const random = this.#random;
    const fork = walk[from - 1];
    if (degree(this.#graph, fork) < (fork === 0 ? 2 : 3)) return false;
    // Each doubling of the length is half as likely, so that all lengths get the same share of
    // work.
    let length = FITTING.shortestStretch;
    while (length < longest && random.below(2) === 0) length *= 2;
    const limit = Math.min(from + length, walk.length);
    this.from = from;
    if (this.#reverses && random.below(2) === 0) return this.#drawReversal(walk, limit);
    return this.#drawLoops(walk, limit);
  }

  apply(walk: Int32Array): void {
    const { from, end } = this;
    const length = end - from;
    if (this.#before.length < length) this.#before = new Int32Array(2 * length);
    const before = this.#before;
    for (let k = 0; k < length; k++) before[k] = walk[from + k];
    for (let k = 0; k < length; k++) {
      const source = this.#middle === REVERSED
        ? length - 1 - k
        : (this.#middle - from + k) % length;
      walk[from + k] = before[source];
    }
  }

  undo(walk: Int32Array): void {
    for (let place = this.from; place < this.end; place++) {
      walk[place] = this.#before[place - this.from];
    }
  }

  /** The first loop goes behind some that follow it, or a later one comes to the front. */
  #drawLoops(walk: Int32Array, limit: number): boolean {
    const random = this.#random;
    const fork = walk[this.from - 1];
    const movesFirst = random.below(2) === 0;
    let loops = 0;
    let firstEnd = 0;
    let lastEnd = 0;
    for (let place = this.from + 1; place < limit; place++) {
      if (walk[place] !== fork) continue;
      if (loops === 0) firstEnd = place + 1;
      else if (random.below(loops) === 0) {
        this.#middle = movesFirst ? firstEnd : lastEnd;
        this.end = place + 1;
      }
      lastEnd = place + 1;
      loops++;
    }
    return loops > 1;
  }

  #drawReversal(walk: Int32Array, limit: number): boolean {
    const { start, to } = this.#graph;
    const fork = walk[this.from - 1];
    const sought = to[this.#random.between(start[fork], start[fork + 1] - 1)];
    for (let place = this.from + 1; place < limit; place++) {
      if (walk[place] !== sought) continue;
      if (place + 1 < walk.length && !this.#joins(walk[this.from], walk[place + 1])) continue;
      this.#middle = REVERSED;
      this.end = place + 1;
      return true;
    }
    return false;
  }

  #joins(a: number, b: number): boolean {
    const { start, to } = this.#graph;
    if (degree(this.#graph, a) > degree(this.#graph, b)) return this.#joins(b, a);
    for (let e = start[a]; e < start[a + 1]; e++) if (to[e] === b) return true;
    return false;
  }
}
