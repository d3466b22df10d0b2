import { ensure } from "../../errors.ts";
import type { Line } from "../model/line.ts";
import { strideOn } from "../model/tuning.ts";

/**
 * What the islands from i on demand of a label at i. It comes from backward scans, made when first
 * asked for, and is kept only at checkpoints: the multiples of `stride`, and the last island.
 * Between two lies a stretch.
 */
export class Outlook {
  readonly stride: number;
  readonly #line: Line;
  readonly #stretches: number;
  /** The need and the target at each checkpoint from number `#firstKnown` on. */
  readonly #need: Float64Array;
  readonly #target: Float64Array;
  #firstKnown: number;
  /** The need at each island of one stretch, both ends included. */
  readonly #needs: Float64Array;
  #listed = -1;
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
    this.#firstKnown = this.#stretches;
  }

  /**
   * The need at island i, if that is above `offset`, and else -Infinity. No lesser offset can
   * finish, and at a checkpoint the need itself can. Needs only fall as the scan goes back, so it
   * stops at the first that `offset` meets.
   */
  needAbove(offset: number, i: number): number {
    const stretch = i < this.#line.last ? Math.floor(i / this.stride) : this.#stretches;
    while (this.#firstKnown > stretch && this.#need[this.#firstKnown] > offset) {
      this.#scanBack(--this.#firstKnown);
    }
    const need = this.#need[Math.max(stretch, this.#firstKnown)];
    return need > offset ? need : -Infinity;
  }

  /** The need at each island from a checkpoint to the next, whose need must have been given. */
  needsFrom(checkpoint: number): Float64Array {
    const stretch = checkpoint / this.stride;
    ensure(stretch + 1 >= this.#firstKnown, "a stretch that ends in a known need");
    if (stretch !== this.#listed) this.#scanBack(stretch);
    return this.#needs;
  }

  /** No target from island i on is less. */
  minTarget(i: number): number {
    this.#extremes ??= listExtremes(this.#line, this.stride);
    return this.#extremes[2 * Math.floor(i / this.stride)];
  }

  /** No target from island i on is greater. */
  maxTarget(i: number): number {
    this.#extremes ??= listExtremes(this.#line, this.stride);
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
      // An efficient move lands a multiple of S short of the target, and gains at most S - 1.
      if (target >= need && (fuel[i] > 0 || target - need < moveFuel)) {
        moves += Math.floor((target - anchor - 1) / moveFuel) + 1;
        anchor = target;
        need = anchor - moves * moveFuel + 1;
      }
      needs[i - start] = need;
    }
    this.#listed = stretch;
    this.#target[stretch] = target;
    this.#need[stretch] = need;
  }
}

/** The least and the greatest target from each multiple of `stride` on, in pairs. O(N). */
export function listExtremes(line: Line, stride: number): Float64Array {
  const { last, goal, moveFuel } = line;
  const stretches = Math.ceil(last / stride);
  const extremes = new Float64Array(2 * stretches + 2).fill(goal, 2 * stretches);
  let target = goal + moveFuel; // the last island's target asks for no move beyond it
  for (let stretch = stretches - 1; stretch >= 0; stretch--) {
    const { fall, least, most } = fallsBack(
      line,
      stretch * stride,
      Math.min((stretch + 1) * stride, last),
    );
    extremes[2 * stretch] = Math.min(extremes[2 * stretch + 2], target + least);
    extremes[2 * stretch + 1] = Math.max(extremes[2 * stretch + 3], target + most);
    target += fall;
  }
  return extremes;
}

/**
 * How far the targets from `start` to before `end` lie above that of `end`: the first, and the
 * extremes.
 */
function fallsBack(
  { fuel, moveFuel }: Line,
  start: number,
  end: number,
): { fall: number; least: number; most: number } {
  let fall = fuel[end] - moveFuel;
  let least = fall;
  let most = fall;
  for (let i = end - 1; i > start; i--) {
    fall += fuel[i] - moveFuel;
    least = Math.min(least, fall);
    most = Math.max(most, fall);
  }
  return { fall, least, most };
}
