import type { Deadline } from "../../solution.ts";
import type { Tail } from "../climb/ladder.ts";
import type { Line } from "../line.ts";
import { firstAtLeast, Staircase, StaircaseArchive } from "./staircase.ts";
import type { Tolls } from "./tolls.ts";

export interface PriceOptions {
  /** What a move of shortfall costs at the end. Any price of 0 or more gives a valid bound. */
  readonly price: number;
  /** Into how many bands the shortfall is cut; more give a higher bound in more time. Or 0. */
  readonly bands: number;
  /** `at` answers at the multiples of this. */
  readonly stride: number;
  /** With free swimming, an exact solution of the line's end to start from. */
  readonly tail?: Tail;
  readonly expired: Deadline;
}

/**
 * A lower bound on what a label pays beyond the tolls, for the cuts that it needs to reach the
 * goal.
 *
 * A label is short of the goal by m whole moves and a remainder. Relax the problem: a cut may pass
 * the postman, at a negative lag, and a shortfall may be left at the end, at `price` a move. A real
 * route, up to the cut that meets the goal, is a relaxed one of no greater cost, and its later cuts
 * cost at least their tolls.
 *
 * A cut costs w for each of the m moves left after it. Over the cuts that lower m, that sums to
 * w m (m - 1) / 2 for every route, so it is set aside. What remains is linear in m for any fixed
 * set of cuts, and the least of linear functions is concave. So it is enough to keep the function of
 * the remainder at a few values of m, the knots: between two of them it lies above the chord.
 *
 * Negative lags ruin that bound where routes keep near the postman. With no bands, each cut is
 * charged the least lag that any label could have instead. Nothing then depends on m but the price,
 * and one knot is enough.
 */
export class PriceBound {
  readonly price: number;
  readonly bands: number;
  /** The bound at the start, and its derivative by the price. It is concave in the price. */
  value = -Infinity;
  slope = 0;
  readonly #line: Line;
  readonly #stride: number;
  readonly #knots: Int32Array;
  readonly #tail: Tail;
  /** What a cut pays for each move of shortfall: w, or 0 with no bands. */
  readonly #drag: number;
  /** Fuel in a unit of the staircases' argument. */
  readonly #unit: number;
  /** The greatest cost handled, in size. It bounds the rounding error of each operation. */
  #magnitude = 0;
  /** What the staircases leave out: the swims charged so far, and the same at each checkpoint. */
  #swims = 0;
  readonly #swimsAt: Float64Array;
  readonly #archive: StaircaseArchive;
  /** The archive's copy for each checkpoint and knot. */
  readonly #copies: Int32Array;

  /** Needs S > 0 and a positive goal. O(N x bands x log S). Undefined if time runs out. */
  static compute(line: Line, tolls: Tolls, options: PriceOptions): PriceBound | undefined {
    const bound = new PriceBound(line, options);
    return bound.#sweepBack(tolls, options.expired) ? bound : undefined;
  }

  private constructor(line: Line, { price, bands, stride, tail }: PriceOptions) {
    this.#tail = tail ?? { island: line.last + 1, shortfall: Float64Array.of(0) };
    this.#archive = new StaircaseArchive(line.tuning.mostArchivedSteps);
    this.price = price;
    this.bands = bands;
    this.#line = line;
    this.#stride = stride;
    this.#knots = knots(Math.floor(line.goal / line.moveFuel), bands);
    this.#drag = bands > 0 ? line.swimCost : 0;
    this.#unit = Math.ceil(line.moveFuel / line.tuning.mostRemainders);
    this.#swimsAt = new Float64Array(Math.ceil((line.last + 1) / stride));
    this.#copies = new Int32Array(Math.ceil((line.last + 1) / stride) * this.#knots.length);
  }

  /** The bound for a label at island i, a multiple of the stride. */
  at(i: number, offset: number): number {
    const { last, goal, moveFuel } = this.#line, knots = this.#knots;
    const short = goal - Math.max(offset, 0); // a label farther behind than the start pays no less
    if (short <= 0 || i >= this.#tail.island) return 0;
    const moves = Math.floor(short / moveFuel), x = Math.floor(short % moveFuel / this.#unit);
    const knot = firstAtLeast(knots, 0, knots.length, moves);
    const row = i / this.#stride * knots.length;
    const above = this.#savedAt(row + knot, x);
    const rate = knot > 0
      ? (above - this.#savedAt(row + knot - 1, x)) / (knots[knot] - knots[knot - 1])
      : this.#steepest(i);
    const setAside = this.#drag * (moves * (moves - 1) / 2);
    const rounding = ((last + 1) * this.#magnitude + setAside) * 2 ** -50;
    return above - (knots[knot] - moves) * rate + this.#swimsAt[i / this.#stride] + setAside -
      rounding;
  }

  #savedAt(index: number, x: number): number {
    return this.#archive.costAt(this.#copies[index], x);
  }

  /** No set of cuts from island i on costs more than this for each move of shortfall. */
  #steepest(i: number): number {
    return this.price + this.#drag * (this.#line.last + 1 - i);
  }

  #sweepBack(tolls: Tolls, expired: Deadline): boolean {
    const { goal, moveFuel } = this.#line;
    const stairs = Array.from(this.#knots, (moves) => this.#lastStaircase(moves));
    for (let i = this.#tail.island - 1; i >= 0; i--) {
      if (tolls.leastLag[i] >= 0) this.#allowCut(i, stairs, tolls);
      if (i % this.#stride === 0) this.#save(i, stairs);
      if ((i & 1023) === 1023 && expired()) return false;
    }
    const start = stairs[stairs.length - 1];
    this.slope = start.tag[start.find(Math.floor(goal % moveFuel / this.#unit))];
    this.value = this.at(0, 0);
    return true;
  }

  #lastStaircase(knot: number): Staircase {
    const stair = new Staircase();
    this.#tail.shortfall.forEach((shortfall, cuts) =>
      this.#allowStop(stair, knot, shortfall, cuts)
    );
    return stair;
  }

  /** A route may stop here: make up `shortfall` by `cuts` cuts, and pay the price for the rest. */
  #allowStop(stair: Staircase, knot: number, shortfall: number, cuts: number): void {
    const { moveFuel, cutCost } = this.#line, left = knot - Math.floor(shortfall / moveFuel);
    // A route meets the goal at m = 0 or -1. The drag makes up for what is set aside at -1.
    const cost = cuts * cutCost + left * this.price - this.#drag - this.#swims;
    if (stair.size > 0 && cost >= stair.cost[stair.size - 1]) return;
    const top = Math.floor((moveFuel - 1) / this.#unit);
    const x = Math.floor(shortfall % moveFuel / this.#unit);
    stair.lower(stair.find(top), top, cost + this.price, left + 1);
    stair.lower(stair.find(x), x, cost, left);
    this.#magnitude = Math.max(this.#magnitude, Math.abs(cost) + this.price + this.#swims);
  }

  /**
   * A cut at i leaves a fixed remainder. It lowers m exactly when the remainder before was less.
   */
  #allowCut(i: number, stairs: Staircase[], tolls: Tolls): void {
    const { goal, target, moveFuel, cutCost, swimCost } = this.#line, knots = this.#knots;
    const goalLag = Math.ceil((target[i] - goal) / moveFuel), unit = this.#unit;
    const remainder = goal - target[i] + goalLag * moveFuel, x = Math.floor(remainder / unit);
    const less = Math.floor((remainder - 1) / unit), top = Math.floor((moveFuel - 1) / unit);
    const lag = this.#drag > 0 ? goalLag : tolls.leastLag[i];
    const toll = tolls.from[i] - tolls.from[i + 1];
    // Until it meets the goal, a label lags wherever the target is no less, whatever the toll says.
    const swim = target[i] >= goal && i < this.#line.last ? swimCost - toll : 0;
    const fare = cutCost + swimCost * lag - toll - swim;
    this.#swims += swim;
    // Downwards, so that each knot sees the one below as it was before this island.
    for (let k = knots.length - 1; k >= 0; k--) {
      const stair = stairs[k];
      const below = stairs[k > 0 ? k - 1 : 0];
      const dearest = stair.cost[stair.size - 1];
      const share = k > 0 ? 1 / (knots[k] - knots[k - 1]) : 0, level = fare + this.#drag * knots[k];
      const worth = k > 0 ? (dearest - below.cost[0]) * share : this.#steepest(i);
      if (fare >= worth && level >= dearest - stair.cost[0]) continue; // too dear to change anything

      const step = stair.find(x), cost = stair.cost[step], slope = stair.tag[step];
      if (remainder > 0) {
        const under = k > 0 ? below.find(x) : 0;
        const lowered = cost - (k > 0 ? (cost - below.cost[under]) * share : worth);
        const at = step > 0 && stair.end[step - 1] === less ? step - 1 : step;
        const slopeStep = k > 0 ? (slope - below.tag[under]) * share : 1;
        stair.lower(at, less, fare + lowered, slope - slopeStep);
      }
      stair.lower(stair.size - 1, top, level + cost, slope);
      const size = Math.abs(cost) + Math.abs(level) + Math.abs(fare) + Math.abs(worth);
      if (size > this.#magnitude) this.#magnitude = size;
    }
    if (swim > 0) stairs.forEach((stair, k) => this.#allowStop(stair, knots[k], 0, 0));
  }

  #save(i: number, stairs: Staircase[]): void {
    this.#swimsAt[i / this.#stride] = this.#swims;
    const copies = this.#copies, row = i / this.#stride * stairs.length;
    stairs.forEach((stair, k) => {
      copies[row + k] = stair.changed ? this.#archive.save(stair) : copies[row + stairs.length + k];
      stair.changed = false;
    });
  }
}

/** Even knots from 0 to `most`, and ever sparser ones below, where only relaxed routes go. */
function knots(most: number, bands: number): Int32Array {
  if (bands === 0) return Int32Array.of(most);
  const width = Math.max(1, Math.ceil(most / bands)), list = [most];
  for (let moves = most, gap = width; moves > -4 * most - 1;) {
    if (moves <= 0) gap *= 2;
    list.push(moves -= gap);
  }
  return Int32Array.from(list.reverse());
}
