import { IntList } from "../../support/arrays.ts";
import type { Random } from "../../support/random.ts";
import type { Chart } from "../chart.ts";
import { areNeighbours, degree, randomNeighbour } from "../graph.ts";
import { hasOneCycleAtMost } from "../one_cycle.ts";
import type { Effort } from "../tuning.ts";
import { isOuting, outingTo, vertexOf } from "./itinerary.ts";
import type { SwimTree } from "./swim_tree.ts";

/** In place of the index that a change of loops puts first. */
const REVERSAL = -1;

/** The stops of an itinerary from an index on, and the vertex at which the boat is before them. */
export interface Ahead {
  readonly stops: Int32Array;
  from: number;
  fork: number;
}

/**
 * A random change to the stretch of an itinerary that lies just ahead. It leaves a walk over the
 * same vertices. Each `draw` says whether it has found one, of at most `longest` stops.
 */
export class Change {
  /** The new stops, and the index after those that they replace. */
  readonly stops: IntList = new IntList();
  end = 0;
  readonly #chart: Chart;
  readonly #random: Random;
  readonly #effort: Effort;
  /** With one cycle at most, a reversal is little more than a change of loops. */
  readonly #reverses: boolean;
  /** The orders drawn for this stretch: the index that comes first, or REVERSAL, and the end. */
  readonly #drawn = new IntList();
  /** The index after each loop from the fork, and that up to which they have been looked for. */
  readonly #loopEnds = new IntList();
  #searchedTo = 0;

  constructor(chart: Chart, { random, effort }: { random: Random; effort: Effort }) {
    this.#effort = effort;
    this.#chart = chart;
    this.#random = random;
    this.#reverses = !hasOneCycleAtMost(chart);
  }

  /** To be called whenever other stops lie ahead. Until the next call, no order is drawn twice. */
  forget(): void {
    this.#drawn.length = this.#loopEnds.length = this.#searchedTo = 0;
  }

  /** Two loops from the fork trade places, or the stretch is reversed where edges allow it. */
  drawOrder(ahead: Ahead, longest: number): boolean {
    const random = this.#random;
    if (degree(this.#chart, ahead.fork) < (ahead.fork === 0 ? 2 : 3)) return false;
    // Each doubling of the length is half as likely, so that all get the same share of work.
    let length = this.#effort.nearStops;
    while (length < longest && random.below(2) === 0) length *= 2;
    const limit = Math.min(ahead.from + length, ahead.stops.length);
    this.stops.length = 0;
    if (this.#reverses && random.below(2) === 0) return this.#drawReversal(ahead, limit);
    return this.#drawLoops(ahead, limit);
  }

  /** An outing comes first, to one of the next lots that lies beside what the postman has seen. */
  drawOuting({ stops, from }: Ahead, seen: SwimTree): boolean {
    const limit = Math.min(from + this.#effort.stopsForOuting, stops.length);
    let goals = 0;
    for (let k = from + 1; k < limit; k++) {
      const v = vertexOf(stops[k]);
      if (seen.has(v) || this.#chart.fuel[v] === 0) continue;
      const isBeside = isOuting(stops[k]) || !isOuting(stops[k - 1]) && seen.has(stops[k - 1]);
      if (isBeside && this.#random.below(++goals) === 0) this.end = k + 1;
    }
    if (goals === 0) return false;
    const stop = stops[this.end - 1];
    this.stops.length = 0;
    this.stops.push(outingTo(vertexOf(stop)));
    this.#copy(stops, from, isOuting(stop) ? this.end - 1 : this.end);
    return true;
  }

  /** The first stop, an outing, is left out. The stretch goes up to the boat's visit there. */
  drawWithoutOuting({ stops, from }: Ahead, longest: number): boolean {
    const limit = Math.min(from + longest, stops.length);
    let visit = from + 1;
    while (visit < limit && stops[visit] !== vertexOf(stops[from])) visit++;
    if (visit === limit) return false;
    this.end = visit + 1;
    this.stops.length = 0;
    this.#copy(stops, from + 1, this.end);
    return true;
  }

  /** Whether the order with this middle and the current end was drawn before. If not, it is now. */
  #isRepeat(middle: number): boolean {
    const drawn = this.#drawn;
    for (let k = 0; k < drawn.length; k += 2) {
      if (drawn.items[k] === middle && drawn.items[k + 1] === this.end) return true;
    }
    drawn.push(middle);
    drawn.push(this.end);
    return false;
  }

  #copy(stops: Int32Array, from: number, end: number): void {
    for (let k = from; k < end; k++) this.stops.push(stops[k]);
  }

  /** The first loop goes behind some that follow it, or a later one comes to the front. */
  #drawLoops(ahead: Ahead, limit: number): boolean {
    const loops = this.#countLoops(ahead, limit);
    if (loops < 2) return false;
    const ends = this.#loopEnds.items;
    const last = this.#random.between(1, loops - 1);
    const middle = ends[this.#random.below(2) === 0 ? 0 : last - 1];
    this.end = ends[last];
    if (this.#isRepeat(middle)) return false;
    this.#copy(ahead.stops, middle, this.end);
    this.#copy(ahead.stops, ahead.from, middle);
    return true;
  }

  /** Those from the fork that end by this index. Each stop is looked at once for all draws. */
  #countLoops({ stops, from, fork }: Ahead, limit: number): number {
    const ends = this.#loopEnds;
    for (let k = Math.max(from + 1, this.#searchedTo); k < limit; k++) {
      if (stops[k] === fork) ends.push(k + 1);
    }
    this.#searchedTo = Math.max(this.#searchedTo, limit);
    let loops = ends.length;
    while (loops > 0 && ends.items[loops - 1] > limit) loops--;
    return loops;
  }

  /** The stretch ends at a neighbour of the fork, and its first vertex is joined to the next. */
  #drawReversal({ stops, from, fork }: Ahead, limit: number): boolean {
    const sought = randomNeighbour(this.#chart, fork, this.#random);
    for (let last = from + 1; last < limit; last++) {
      if (stops[last] !== sought) continue;
      if (last + 1 < stops.length && !this.#joins(stops[from], stops[last + 1])) continue;
      this.end = last + 1;
      if (this.#isRepeat(REVERSAL)) return false;
      for (let k = last; k >= from; k--) this.stops.push(stops[k]);
      return true;
    }
    return false;
  }

  /** Whether two stops are the boat's, with an edge between them. */
  #joins(a: number, b: number): boolean {
    return !isOuting(a) && !isOuting(b) && areNeighbours(this.#chart, a, b);
  }
}
