import { ensure } from "../../errors.ts";
import type { Line } from "../model/line.ts";
import { Staircase, StaircaseArchive } from "../model/staircase.ts";
import { NO_FUEL, type Tolls } from "./tolls.ts";

/**
 * The easier problem that the price bound and the fan solve, one island at a time. Both also let a
 * route end short of the goal, at a price: the Lagrange multiplier on its shortfall.
 *
 * A label is short of the goal by some whole moves, of S fuel each, and a remainder. Let an
 * efficient move take the boat ahead of the postman, so that it always rounds the shortfall down to
 * the island's own remainder, and takes a move off it exactly when the remainder before was less.
 * Let a route end once it meets the goal, and count only what it pays beyond the tolls. With the
 * efficient moves of a real route it is never behind that one, so it lags no more, pays no more,
 * and meets the goal no later.
 *
 * Remainders are told apart in grades, which are rounded down and so only lower a bound.
 */
export class Relaxation {
  readonly line: Line;
  readonly tolls: Tolls;
  /** The whole moves by which the start is short. */
  readonly startMoves: number;
  readonly topGrade: number;
  /** A grade is a remainder without this many of its lowest bits. */
  readonly #gradeBits: number;

  // What an efficient move does at the island last visited.

  /** The grade that it leaves, and the highest from which it takes a move off; -1 for none. */
  grade = 0;
  gainsUpTo = 0;
  /** Its lag is this plus the whole moves that it leaves, and at least `leastLag`. */
  goalLag = 0;
  leastLag = 0;
  /** What it costs without lag, and what a swim costs, both less the toll. */
  surcharge = 0;
  swimCost = 0;

  constructor(line: Line, tolls: Tolls) {
    ensure(line.goal > 0, "a start that is short of the goal");
    this.line = line;
    this.tolls = tolls;
    this.startMoves = Math.floor(line.goal / line.moveFuel);
    this.#gradeBits = 32 - Math.clz32((line.moveFuel - 1) / line.tuning.mostGrades);
    this.topGrade = this.gradeOf(line.moveFuel - 1);
  }

  newStaircase(): Staircase {
    return new Staircase(this.topGrade + 1);
  }

  /** An archive for this many staircases at each multiple of `stride`. */
  newArchive(stride: number, staircases: number): StaircaseArchive {
    const { last, tuning } = this.line;
    const copies = staircases * (Math.floor(last / stride) + 1);
    return new StaircaseArchive({
      copies,
      length: this.topGrade + 1,
      mostSteps: tuning.mostArchivedSteps,
    });
  }

  /** The grade of a shortfall's remainder. */
  gradeOf(shortfall: number): number {
    const { moveFuel } = this.line;
    const remainder = shortfall - Math.floor(shortfall / moveFuel) * moveFuel;
    return (remainder | 0) >> this.#gradeBits;
  }

  /** Turns to island i. False if no label has fuel to move with; then none pays beyond the toll. */
  visit(i: number): boolean {
    const { from, leastLag } = this.tolls;
    if (leastLag[i] === NO_FUEL) return false;
    const { goal, target, moveFuel, surcharge, swimCost } = this.line;
    const toll = from[i] - from[i + 1];
    const goalLag = Math.ceil((target[i] - goal) / moveFuel);
    const remainder = goal - target[i] + goalLag * moveFuel;
    this.grade = (remainder | 0) >> this.#gradeBits;
    this.gainsUpTo = ((remainder | 0) - 1) >> this.#gradeBits;
    this.goalLag = goalLag | 0;
    this.leastLag = leastLag[i];
    this.surcharge = surcharge - toll;
    this.swimCost = swimCost - toll;
    return true;
  }

  /** What going on costs every label that is short of the goal, and by `moves` or more. */
  swimFrom(moves: number): number {
    return this.goalLag + moves > 0 ? this.swimCost : 0;
  }
}
