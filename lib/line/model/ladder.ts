import { ensure } from "../../errors.ts";
import { withRoom } from "../../support/arrays.ts";
import { firstAtLeast } from "./staircase.ts";
import type { Line } from "./line.ts";

/** Where more rungs than this lie between two that change, bisection finds the next one sooner. */
const MOST_RUNGS_TO_WALK = 48;

/**
 * The front when swimming is free and D > 0. A cost is then D times a count of efficient moves, so
 * there is one label, a rung, for each count. A rung keeps its loss: by how much those moves fall
 * short of gaining S each. Losses ascend, and an efficient move leaves one in a fixed class mod S.
 * So an island changes one rung for each S of loss, as in patience sorting, and the rungs between
 * are never looked at.
 */
export class Ladder {
  #low = 0;
  #high = 0;
  /** `#loss[count - #base]`. */
  #loss: Float64Array = new Float64Array(1);
  #base = 0;
  readonly #moveFuel: number;

  constructor(moveFuel: number) {
    this.#moveFuel = moveFuel;
  }

  /** The count of the lowest rung. */
  get low(): number {
    return this.#low;
  }

  /** The count of the highest rung. */
  get high(): number {
    return this.#high;
  }

  get rungs(): number {
    return this.#high - this.#low + 1;
  }

  offset(count: number): number {
    return count * this.#moveFuel - this.#loss[count - this.#base];
  }

  /** Drops the rungs whose counts are below `low` or above `high`. */
  trim(low: number, high: number): void {
    this.#low = Math.max(this.#low, low);
    this.#high = Math.min(this.#high, high);
    ensure(this.#low <= this.#high, "a rung to be left");
  }

  pack(): PackedLadder {
    const loss = this.#loss.subarray(this.#low - this.#base, this.#high + 1 - this.#base);
    const rises = new (this.#moveFuel < 2 ** 16 ? Uint16Array : Int32Array)(loss.length);
    for (let k = 1; k < loss.length; k++) rises[k] = loss[k] - loss[k - 1];
    return { moveFuel: this.#moveFuel, low: this.#low, lowLoss: loss[0], rises };
  }

  /** The rungs of a packed ladder from `low` to `high`, which must not be all outside it. */
  static unpack(packed: PackedLadder, wanted: { low: number; high: number }): Ladder {
    const { moveFuel, rises } = packed;
    const low = Math.max(wanted.low, packed.low);
    const high = Math.min(wanted.high, packed.low + rises.length - 1);
    ensure(low <= high, "a rung to unpack");
    const ladder = new Ladder(moveFuel);
    ladder.#low = low;
    ladder.#high = high;
    ladder.#base = low;
    ladder.#loss = new Float64Array(2 * (high - low + 1));
    let loss = packed.lowLoss;
    for (let count = packed.low; count <= high; count++) {
      loss += rises[count - packed.low];
      if (count >= low) ladder.#loss[count - low] = loss;
    }
    return ladder;
  }

  /**
   * Lets every lagging rung make an efficient move at island i. At an island without fuel the
   * landing places are those of the island before and one more, so only that one lifts anything, as
   * the rules demand.
   */
  advance(line: Line, i: number, onLift?: (count: number) => void): void {
    const target = line.target[i];
    if (line.fuel[i] === 0 && this.offset(this.#high) <= target - this.#moveFuel) return;
    this.#lift({ from: this.#low, to: this.#firstFrom(target), landing: target }, onLift);
  }

  /** Offers landing places S apart, from `least` upwards. */
  liftToAtLeast(least: number): void {
    const from = this.#firstFrom(least - this.#moveFuel);
    this.#lift({ from, to: this.#high + 1, landing: least });
  }

  /** The lowest rung with this offset or more; one past the highest if there is none. */
  #firstFrom(offset: number): number {
    let from = this.#low;
    let to = this.#high + 1;
    if (this.offset(this.#high) < offset) return to;
    while (from < to) {
      const middle = (from + to) >> 1;
      if (this.offset(middle) < offset) from = middle + 1;
      else to = middle;
    }
    return from;
  }

  /**
   * Offers an efficient move to the rungs from `from` to before `to`. Its landing places differ
   * from `landing` by multiples of S. A rung less than S below one lifts the next rung to there.
   */
  #lift(
    { from, to, landing }: { from: number; to: number; landing: number },
    onLift?: (count: number) => void,
  ): void {
    if (from >= to) return;
    const moveFuel = this.#moveFuel;
    const base = this.#base;
    const end = to - base;
    if (end >= this.#loss.length) this.#loss = withRoom(this.#loss, end + 1);
    const loss = this.#loss;
    if (to > this.#high) loss[end] = loss[end - 1] + moveFuel; // a new rung with no gain yet
    const last = loss[end];
    let k = from - base;
    let value = (Math.floor((loss[k] + landing) / moveFuel) + 1) * moveFuel - landing;
    const isSparse = (end - k) * moveFuel > MOST_RUNGS_TO_WALK * (last - loss[k]);
    for (let step = 1; value < last; value += moveFuel) {
      // Find the first rung with more loss. It is usually as far on as the last one was.
      const previous = k;
      k = isSparse ? firstAtLeast(loss, value, { from: k, to: end }) : Math.min(k + step, end);
      while (loss[k] < value) k++;
      while (loss[k - 1] >= value) k--;
      step = k - previous;
      if (onLift && value < loss[k]) onLift(k + base);
      loss[k] = value;
    }
    if (to > this.#high && loss[end] < last) this.#high++;
  }
}

/** A ladder in little memory: each rung's loss as its rise over the one below, which is below S. */
export interface PackedLadder {
  readonly moveFuel: number;
  readonly low: number;
  readonly lowLoss: number;
  readonly rises: Uint16Array | Int32Array;
}
