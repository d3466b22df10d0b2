import type { Line } from "./line.ts";

const CHUNK_BITS = 11, CHUNK = 1 << CHUNK_BITS;

/**
 * What the islands from i on demand of a label at i. Needs S > 0. The values come from a backward
 * pass; only one chunk of them is held at a time, as fresh memory costs more than a second pass.
 * Reading them in ascending order takes O(1) each.
 */
export class Outlook {
  readonly #line: Line;
  readonly #need: Float64Array;
  readonly #minTarget: Float64Array;
  readonly #maxTarget: Float64Array;
  /** The three values at the first island of each chunk, and past the last. */
  readonly #heads: Float64Array;
  #chunk = 0;

  constructor(line: Line) {
    const chunks = Math.ceil(line.n / CHUNK), length = Math.min(line.n, CHUNK);
    this.#line = line;
    this.#need = new Float64Array(length);
    this.#minTarget = new Float64Array(length);
    this.#maxTarget = new Float64Array(length);
    this.#heads = new Float64Array(3 * chunks + 3).fill(line.goal);
    for (let chunk = chunks - 1; chunk >= 0; chunk--) {
      this.#load(chunk);
      this.#heads.set([this.#need[0], this.#minTarget[0], this.#maxTarget[0]], 3 * chunk);
    }
  }

  /** The least offset that can still finish. */
  need(i: number): number {
    return this.#need[this.#slot(i)];
  }

  /** The least target still to come. */
  minTarget(i: number): number {
    return this.#minTarget[this.#slot(i)];
  }

  /** The greatest target still to come. */
  maxTarget(i: number): number {
    return this.#maxTarget[this.#slot(i)];
  }

  #slot(i: number): number {
    if (i >> CHUNK_BITS !== this.#chunk) this.#load(i >> CHUNK_BITS);
    return i & (CHUNK - 1);
  }

  #load(chunk: number): void {
    const { n, fuel, moveFuel, target } = this.#line, heads = this.#heads;
    const needs = this.#need, mins = this.#minTarget, maxes = this.#maxTarget;
    const start = chunk * CHUNK, end = Math.min(start + CHUNK, n), next = 3 * (chunk + 1);
    let need = heads[next], min = heads[next + 1], max = heads[next + 2];
    // The need is kept as anchor - moves x S + 1 too, so that no division waits for the one before.
    for (let i = end - 1, anchor = need - 1, moves = 0; i >= start; i--) {
      // A cut lands a whole number of moves short of the target, and gains at most S - 1.
      const here = target[i];
      if (here >= need && (fuel[i] > 0 || here - need < moveFuel && i < n - 1)) {
        moves += Math.floor((here - anchor - 1) / moveFuel) + 1;
        anchor = here;
        need = anchor - moves * moveFuel + 1;
      }
      needs[i - start] = need;
      mins[i - start] = min = here < min ? here : min;
      maxes[i - start] = max = here > max ? here : max;
    }
    this.#chunk = chunk;
  }
}
