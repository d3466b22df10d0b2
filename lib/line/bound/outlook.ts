import { ensure } from "../../errors.ts";
import type { Line } from "../line.ts";
import { strideOn } from "../tuning.ts";

/**
 * What the islands from i on demand of a label at i. It comes from backward passes, and is kept
 * only at checkpoints: the multiples of `stride`, and the last island. Between two lies a stretch.
 */
export class Outlook {
  readonly stride: number;
  readonly #line: Line;
  readonly #stretches: number;
  /** The need and the target at each checkpoint, as far back as the need is above 0. */
  readonly #need: Float64Array;
  readonly #target: Float64Array;
  #firstInNeed: number;
  /** The need at each island of one stretch, both ends included. */
  readonly #needs: Float64Array;
  /** The least and the greatest target from each checkpoint on, in pairs. */
  #extremes: Float64Array | undefined;

  constructor(line: Line) {
    const { last, fuel, goal, moveFuel } = line;
    ensure(moveFuel > 0, "S > 0");
    this.#line = line;
    this.stride = strideOn(line, line.tuning.outlookStride);
    this.#stretches = Math.ceil(last / this.stride);
    this.#need = new Float64Array(this.#stretches + 1);
    this.#target = new Float64Array(this.#stretches + 1);
    this.#needs = new Float64Array(this.stride + 1);
    this.#need[this.#stretches] = fuel[last] > 0 ? goal - moveFuel + 1 : goal;
    this.#target[this.#stretches] = goal;
    this.#firstInNeed = this.#stretches;
    while (this.#firstInNeed > 0 && this.#need[this.#firstInNeed] > 0) {
      this.#scanBack(--this.#firstInNeed);
    }
  }

  /**
   * No lesser offset at island i can finish. At a checkpoint that is exact, except that a need of 0
   * or less is given as -Infinity: offsets start at 0 and seldom fall, so it is not worth the pass.
   */
  need(i: number): number {
    const need = this.#need[i < this.#line.last ? Math.floor(i / this.stride) : this.#stretches];
    return need > 0 ? need : -Infinity;
  }

  /** The need at each island from a checkpoint to the next, which must have a need above 0. */
  needsFrom(checkpoint: number): Float64Array {
    ensure(checkpoint >= this.#firstInNeed * this.stride, "a stretch that ends in need");
    this.#scanBack(checkpoint / this.stride);
    return this.#needs;
  }

  /** No target from island i on is less. At a multiple of the stride, one is equal. */
  minTarget(i: number): number {
    this.#extremes ??= this.#listExtremes();
    return this.#extremes[2 * Math.floor(i / this.stride)];
  }

  /** No target from island i on is greater. */
  maxTarget(i: number): number {
    this.#extremes ??= this.#listExtremes();
    return this.#extremes[2 * Math.floor(i / this.stride) + 1];
  }

  /** Lists the needs of a stretch, from that at its end. */
  #scanBack(stretch: number): void {
    const { last, fuel, moveFuel } = this.#line;
    const needs = this.#needs;
    const start = stretch * this.stride;
    const end = Math.min(start + this.stride, last);
    let target = this.#target[stretch + 1] + (end === last ? moveFuel : 0);
    let need = this.#need[stretch + 1];
    // The need is anchor - moves x S + 1. In that form no division waits for the one before.
    let anchor = need - 1;
    let moves = 0;
    needs[end - start] = need;
    for (let i = end - 1; i >= start; i--) {
      target += fuel[i + 1] - moveFuel;
      // A cut lands a whole number of moves short of the target, and gains at most S - 1.
      if (target >= need && (fuel[i] > 0 || target - need < moveFuel)) {
        moves += Math.floor((target - anchor - 1) / moveFuel) + 1;
        anchor = target;
        need = anchor - moves * moveFuel + 1;
      }
      needs[i - start] = need;
    }
    this.#target[stretch] = target;
    this.#need[stretch] = need;
  }

  #listExtremes(): Float64Array {
    const { last, fuel, goal, moveFuel } = this.#line;
    const stride = this.stride;
    const extremes = new Float64Array(2 * this.#stretches + 2).fill(goal, 2 * this.#stretches);
    let target = goal + moveFuel; // the last island's target asks for no move beyond it
    let min = goal;
    let max = goal;
    for (let stretch = this.#stretches - 1, i = last; stretch >= 0; stretch--) {
      for (; i > stretch * stride; i--) {
        target += fuel[i] - moveFuel;
        if (target < min) min = target;
        if (target > max) max = target;
      }
      extremes[2 * stretch] = min;
      extremes[2 * stretch + 1] = max;
    }
    return extremes;
  }
}
