import type { Relaxation } from "./relaxation.ts";
import type { Staircase, StaircaseArchive } from "../model/staircase.ts";

/** From `low` to `high` whole moves of shortfall, both included. */
export interface Span {
  readonly low: number;
  readonly high: number;
}

/** The least moves of shortfall: a label that has just met the goal is less than S past it. */
export const GOAL_MET = -1;

/** The least total lag of the last m efficient moves of a label that is m moves short. */
export function lagOfLastMoves(moves: number): number {
  return moves * (moves - 1) / 2;
}

/**
 * A lower bound on the relaxation that is linear in the whole moves of shortfall, m, and holds for
 * a span of them. It is kept as its two ends, each a staircase over the remainder.
 *
 * The lag of an efficient move grows with the m that it leaves. Over those that lower m, that sums
 * to `lagOfLastMoves` for every route, so it is left out here. The costs of going on and of an
 * efficient move are then each linear in m, the lesser of the two is concave, and so it lies above
 * its chord across the span. The chord is exact unless the two ends choose differently, so the
 * error goes with the square of the span.
 */
export class Sheet {
  readonly price: number;
  #low: number;
  #high: number;
  #atLow: Staircase;
  #atHigh: Staircase;
  /** Two staircases for `moveTo` to write into. */
  #spare: Staircase[];
  /** What the staircases leave out: the swims charged so far, less what the sheet has sunk. */
  #lift = 0;
  readonly #relaxation: Relaxation;

  /** The sheet past the last island, where a route pays `price` for each move that it is short. */
  constructor(relaxation: Relaxation, price: number) {
    this.price = price;
    this.#relaxation = relaxation;
    this.#atLow = relaxation.newStaircase();
    this.#atHigh = relaxation.newStaircase();
    this.#spare = [0, 1].map(() => relaxation.newStaircase());
    this.#low = GOAL_MET;
    this.#high = relaxation.startMoves;
    this.#allowEnd();
  }

  get low(): number {
    return this.#low;
  }

  get high(): number {
    return this.#high;
  }

  /** The size of the numbers that it handles, which bounds their rounding errors. */
  get magnitude(): number {
    const { topGrade } = this.#relaxation;
    const ends = [
      this.#atLow.at(0),
      this.#atLow.at(topGrade),
      this.#atHigh.at(0),
      this.#atHigh.at(topGrade),
    ];
    return Math.max(...ends.map(Math.abs)) + Math.abs(this.#lift);
  }

  /** Its value, also beyond its span, where it need not be a bound. */
  at(moves: number, grade: number): number {
    return this.#atLow.at(grade) + this.#slope(grade) * (moves - this.#low) + this.#lift;
  }

  /**
   * Steps back over the island that the relaxation is visiting. An efficient move may lead below
   * the span, so the bound now holds from one move higher, unless the span goes down to the goal.
   */
  allowEfficientMove(): void {
    const relaxation = this.#relaxation;
    const { swimCost } = relaxation.line;
    const { grade, gainsUpTo, topGrade, goalLag, leastLag } = relaxation;
    const low = this.#low;
    const high = this.#high;
    const atLow = this.#atLow;
    const atHigh = this.#atHigh;
    const swim = relaxation.swimFrom(Math.max(low, 0));
    this.#lift += swim;

    // The lag is at least goalLag + m and at least leastLag. Take the greater in mid-span.
    const lagPerMove = 2 * goalLag + low + high > 2 * leastLag ? 1 : 0;
    const fare = relaxation.surcharge - swim + swimCost * (lagPerMove ? goalLag : leastLag);
    const afterLow = fare + atLow.at(grade);
    const afterHigh = fare + atHigh.at(grade);
    const slope = (afterHigh - afterLow) / (high - low);
    if (gainsUpTo >= 0) { // the move lowers m
      atLow.lower(gainsUpTo, afterLow - slope + swimCost * (lagPerMove - 1) * (low - 1));
      atHigh.lower(gainsUpTo, afterHigh - slope + swimCost * (lagPerMove - 1) * (high - 1));
    }
    const keptLow = afterLow + swimCost * lagPerMove * low;
    const keptHigh = afterHigh + swimCost * lagPerMove * high;
    if (keptLow < atLow.cost(topGrade)) atLow.lower(topGrade, keptLow);
    if (keptHigh < atHigh.cost(topGrade)) atHigh.lower(topGrade, keptHigh);
    if (swim > 0 && low === GOAL_MET) this.#allowEnd();
  }

  /** Makes it a bound on a span where `other` is one, by sinking until it is nowhere above that. */
  sinkBelow(other: Sheet, { low, high }: Span): void {
    if (low > high) return;
    const { topGrade } = this.#relaxation;
    let excess = 0;
    for (let grade = 0; grade <= topGrade; grade++) {
      grade = Math.min(this.#lastGradeLike(grade), other.#lastGradeLike(grade));
      const atLow = this.at(low, grade) - other.at(low, grade);
      const steeperBy = this.#slope(grade) - other.#slope(grade);
      excess = Math.max(excess, atLow, atLow + steeperBy * (high - low));
    }
    this.#lift -= excess;
  }

  /** Keeps the same lines by the ends of another span. Where they do not rise, they are lowered. */
  moveTo({ low, high }: Span): void {
    if (low === this.#low && high === this.#high) return;
    const { topGrade } = this.#relaxation;
    const [atLow, atHigh] = this.#spare;
    atLow.reset(topGrade + 1);
    atHigh.reset(topGrade + 1);
    for (let grade = 0; grade <= topGrade; grade++) {
      grade = this.#lastGradeLike(grade);
      const slope = this.#slope(grade);
      const cost = this.#atLow.at(grade);
      atLow.lower(grade, cost + slope * (low - this.#low));
      atHigh.lower(grade, cost + slope * (high - this.#low));
    }
    this.#spare = [this.#atLow, this.#atHigh];
    this.#atLow = atLow;
    this.#atHigh = atHigh;
    this.#low = low;
    this.#high = high;
  }

  /** Saves the low end and then the high end. */
  saveIn(archive: StaircaseArchive): void {
    archive.save(this.#atLow, this.#lift);
    archive.save(this.#atHigh, this.#lift);
  }

  #slope(grade: number): number {
    return (this.#atHigh.at(grade) - this.#atLow.at(grade)) / (this.#high - this.#low);
  }

  /** The highest grade that has the same line as this one. */
  #lastGradeLike(grade: number): number {
    return Math.min(this.#atLow.find(grade), this.#atHigh.find(grade));
  }

  /** A route may end and pay the price. One that has met the goal then pays nothing more. */
  #allowEnd(): void {
    const { line, topGrade } = this.#relaxation;
    const { price } = this;
    const atGoal = -line.swimCost * lagOfLastMoves(GOAL_MET) - this.#lift;
    this.#atLow.lower(topGrade, atGoal + price * (this.#low + 1));
    this.#atLow.lower(0, atGoal + price * this.#low);
    this.#atHigh.lower(topGrade, atGoal + price * (this.#high + 1));
    this.#atHigh.lower(0, atGoal + price * this.#high);
  }
}
