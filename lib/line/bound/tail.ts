import { Ladder } from "../model/ladder.ts";
import type { Line } from "../model/line.ts";
import { firstAtLeast } from "../model/staircase.ts";

/** The routes from a checkpoint to the end of the line that a tail still follows. */
export interface Handover {
  /** With c efficient moves they can make up a shortfall of `shortfall[c]`, and no more. */
  readonly shortfall: Float64Array;
  /** Those with this many efficient moves or more are followed no farther back. */
  readonly firstLeft: number;
}

/**
 * The end of a line on which swimming is free, solved for every offset by sweeping backwards over
 * shortfalls. A price bound is loosest there: it lets the boat get ahead of the postman, and so
 * flatters the routes that leave few efficient moves for the end. The tail follows just those,
 * exactly. At each checkpoint it leaves the routes with more to the price bound, so every route is
 * counted by one of them.
 */
export class Tail {
  readonly #line: Line;
  readonly #stride: number;
  /** Its first checkpoint. */
  readonly #island: number;
  /** One for each checkpoint of the tail, last first. */
  readonly #handovers: Handover[] = [];

  /** The checkpoints are the multiples of `stride`. */
  constructor(line: Line, stride: number) {
    const { last, fuel, target, goal, moveFuel, tuning } = line;
    this.#line = line;
    this.#stride = stride;
    const length = Math.min(last * tuning.tailShare, tuning.longestTail);
    this.#island = stride * Math.floor((last - length) / stride);
    const ladder = new Ladder(moveFuel);
    for (let i = last; i >= this.#island; i--) {
      // An efficient move that leaves a shortfall z serves any up to z + S - 1.
      if (i < last || fuel[i] > 0) ladder.liftToAtLeast(goal - target[i] + moveFuel - 1);
      if (i % stride !== 0) continue;
      const shortfall = new Float64Array(ladder.rungs);
      for (let count = 0; count < shortfall.length; count++) {
        shortfall[count] = ladder.offset(count);
      }
      this.#handovers.push({ shortfall, firstLeft: i > this.#island ? tuning.tailRungs : 0 });
      ladder.trim(0, tuning.tailRungs - 1);
    }
  }

  /** No route that it follows makes more efficient moves. */
  get mostEfficientMoves(): number {
    return Math.min(this.#line.tuning.tailRungs + this.#stride, this.#line.last + 1);
  }

  /** Undefined before the tail, and between checkpoints. */
  handoverAt(i: number): Handover | undefined {
    if (i < this.#island || i % this.#stride !== 0) return undefined;
    return this.#handovers[Math.floor((this.#line.last - i) / this.#stride)];
  }

  /** The least that a route which it follows to a checkpoint pays from there; Infinity if none. */
  at(checkpoint: number, shortfall: number): number {
    const most = this.handoverAt(checkpoint)?.shortfall;
    if (!most) return Infinity;
    const count = firstAtLeast(most, shortfall, { from: 0, to: most.length });
    return count < most.length ? count * this.#line.surcharge : Infinity;
  }
}
