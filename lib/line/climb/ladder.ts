import { ensure } from "../../errors.ts";
import { withRoom } from "../../support/arrays.ts";
import type { Line } from "../line.ts";

/**
 * The front when swimming is free and D > 0. A cost is then a count of cuts, so there is one label,
 * a rung, for each count. A rung keeps its loss: by how much its cuts fall short of gaining S each.
 * Losses ascend, and a cut leaves one in a fixed class mod S. So an island changes one rung for
 * each S of loss, as in patience sorting, and the rungs between are never looked at.
 */
export class Ladder {
  #low = 0;
  #high = 0;
  /** `#loss[cuts - #base]`. */
  #loss: Float64Array = new Float64Array(1);
  #base = 0;
  readonly #moveFuel: number;

  constructor(moveFuel: number) {
    this.#moveFuel = moveFuel;
  }

  /** The count of cuts of the lowest rung. */
  get low(): number {
    return this.#low;
  }

  /** The count of cuts of the highest rung. */
  get high(): number {
    return this.#high;
  }

  get rungs(): number {
    return this.#high - this.#low + 1;
  }

  offset(cuts: number): number {
    return cuts * this.#moveFuel - this.#loss[cuts - this.#base];
  }

  /** Drops the rungs of fewer cuts than `low` and of more than `high`. */
  trim(low: number, high: number): void {
    this.#low = Math.max(this.#low, low);
    this.#high = Math.min(this.#high, high);
    ensure(this.#low <= this.#high, "a rung to be left");
  }

  clone(): Ladder {
    const copy = new Ladder(this.#moveFuel);
    copy.#low = this.#low;
    copy.#high = this.#high;
    copy.#loss = this.#loss.slice(this.#low - this.#base, this.#high + 1 - this.#base);
    copy.#base = this.#low;
    return copy;
  }

  /**
   * Lets every lagging rung cut at island i. At an island without fuel the landing places are those
   * of the island before and one more, so only that one lifts anything, as the rules demand.
   */
  advance(line: Line, i: number, onLift?: (cuts: number) => void): void {
    const target = line.target[i];
    if (line.fuel[i] === 0 && this.offset(this.#high) <= target - this.#moveFuel) return;
    this.lift(target, -1, onLift);
  }

  /**
   * Offers landing places S apart, from `edge` downwards (`side` -1) or upwards (1). A rung less
   * than S below one lifts the next rung to there.
   */
  lift(edge: number, side: -1 | 1, onLift?: (cuts: number) => void): void {
    const moveFuel = this.#moveFuel;
    const base = this.#base;
    const end = this.#high + 1 - base;
    if (end >= this.#loss.length) this.#loss = withRoom(this.#loss, end + 1);
    const loss = this.#loss;
    loss[end] = loss[end - 1] + moveFuel; // one more rung, which so far gains nothing
    let k = this.#low - base;
    let step = 1;
    let value = (Math.floor((loss[k] + edge) / moveFuel) + 1) * moveFuel - edge;
    for (const last = loss[end]; value < last; value += moveFuel) {
      // Find the first rung with more loss. It is usually as far on as the last one was.
      const previous = k;
      k = k + step < end ? k + step : end;
      while (loss[k] < value) k++;
      while (loss[k - 1] >= value) k--;
      step = k - previous;
      if (((k + base) * moveFuel - value - edge) * side < 0) {
        if (side < 0) return;
        continue;
      }
      if (onLift && value < loss[k]) onLift(k + base);
      loss[k] = value;
      if (k === end) this.#high++;
    }
  }
}

/** From `island` on, c cuts can make up a shortfall from the goal of `shortfall[c]` and no more. */
export interface Tail {
  readonly island: number;
  readonly shortfall: Float64Array;
}

/**
 * Solves the line from `island` on for every offset, by climbing backwards over shortfalls. A cut
 * that leaves a shortfall z serves any up to z + S - 1. O((N - island)^2).
 */
export function solveTail(line: Line, island: number): Tail {
  const { last, fuel, target, goal, moveFuel } = line;
  const ladder = new Ladder(moveFuel);
  for (let i = fuel[last] > 0 ? last : last - 1; i >= island; i--) {
    ladder.lift(goal - target[i] + moveFuel - 1, 1);
  }
  const shortfall = Float64Array.from({ length: ladder.rungs }, (_, cuts) => ladder.offset(cuts));
  return { island, shortfall };
}
