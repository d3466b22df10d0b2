import { ensure } from "../../errors.ts";
import type { Meter } from "../../meter.ts";
import type { Bound } from "./estimate.ts";
import type { Relaxation } from "./relaxation.ts";
import type { Handover, Tail } from "./tail.ts";
import type { Staircase, StaircaseArchive } from "../model/staircase.ts";

export interface PriceOptions {
  /**
   * The Lagrange multiplier: what a move of shortfall costs at the end. Any price of 0 or more
   * gives a valid bound.
   */
  readonly price: number;
  /** `at` answers at the multiples of this. */
  readonly stride: number;
  /** With free swimming, the routes near the line's end that are counted exactly instead. */
  readonly tail?: Tail;
  readonly meter: Meter;
}

/** Each operation rounds by at most 2^-53 of its operands, and an island takes a few. */
export const ROUNDING_PER_ISLAND = 2 ** -48;

/**
 * The bound for routes that keep near the postman. It charges each efficient move the least lag
 * that any label could have, and lets a route end short of the goal at a price for each move. The
 * whole moves of a shortfall then cost that price each, whatever the route, and a backward scan
 * over the remainder alone solves the rest exactly.
 */
export class PriceBound implements Bound {
  readonly price: number;
  readonly #relaxation: Relaxation;
  readonly #stride: number;
  readonly #tail: Tail | undefined;
  /** The cost of each grade of remainder. Its tag is the moves that it ends short by. */
  readonly #stairs: Staircase;
  /** What the staircase leaves out: the swims charged so far. */
  #swims = 0;
  /** The staircase at each checkpoint, last first. */
  readonly #archive: StaircaseArchive;
  #rounding = 0;

  /** O(N log S). Undefined if time runs out. */
  static compute(relaxation: Relaxation, options: PriceOptions): PriceBound | undefined {
    const bound = new PriceBound(relaxation, options);
    return bound.#scanBack(options.meter) ? bound : undefined;
  }

  private constructor(relaxation: Relaxation, { price, stride, tail }: PriceOptions) {
    ensure(price >= 0 && price < Infinity, "a finite price of 0 or more");
    this.price = price;
    this.#relaxation = relaxation;
    this.#stride = stride;
    this.#stairs = relaxation.newStaircase();
    this.#tail = tail;
    this.#archive = relaxation.newArchive(stride, 1);
  }

  /** The bound at the start. It is concave in the price. */
  get value(): number {
    return this.at(0, this.#relaxation.line.goal);
  }

  /** The derivative of `value` by the price. */
  get slope(): number {
    const relaxation = this.#relaxation;
    const step = this.#stairs.find(relaxation.gradeOf(relaxation.line.goal));
    return relaxation.startMoves + this.#stairs.tag(step);
  }

  at(i: number, shortfall: number): number {
    const relaxation = this.#relaxation;
    const copy = Math.floor((relaxation.line.last - i) / this.#stride);
    const moves = Math.floor(shortfall / relaxation.line.moveFuel);
    const rest = this.#archive.at(copy, relaxation.gradeOf(shortfall));
    const relaxed = moves * this.price + rest - this.#rounding;
    return Math.min(relaxed, this.#tail?.at(i, shortfall) ?? Infinity);
  }

  #scanBack(meter: Meter): boolean {
    const relaxation = this.#relaxation;
    const { last, surcharge } = relaxation.line;
    if (!this.#tail) this.#allowEnd(0, 0);
    for (let end = last + 1; end > 0;) {
      const start = end - 1 - (end - 1) % this.#stride;
      for (let i = end - 1; i >= start; i--) {
        if (relaxation.visit(i)) this.#allowEfficientMove();
        const handover = this.#tail?.handoverAt(i);
        if (handover) this.#takeOver(handover);
        meter.spend(1);
        if (meter.isLate) return false;
      }
      this.#archive.save(this.#stairs, this.#swims);
      end = start;
    }
    // Costs only fall, from at most the price, so the last ones are the greatest in size.
    const tailCount = this.#tail?.mostEfficientMoves ?? 0;
    const greatest = Math.abs(this.#stairs.at(0)) + this.#swims +
      this.price * (relaxation.startMoves + tailCount + 2) + Math.abs(surcharge) * (tailCount + 1);
    this.#rounding = (last + 2) * greatest * ROUNDING_PER_ISLAND;
    return true;
  }

  /** Goes on with the routes that the tail leaves here. */
  #takeOver({ shortfall, firstLeft }: Handover): void {
    const { surcharge } = this.#relaxation.line;
    for (let count = firstLeft; count < shortfall.length; count++) {
      this.#allowEnd(shortfall[count], count * surcharge);
    }
  }

  /** A route may end here: make up `shortfall` for `cost`, and pay the price for the rest. */
  #allowEnd(shortfall: number, cost: number): void {
    const relaxation = this.#relaxation;
    const moves = Math.floor(shortfall / relaxation.line.moveFuel);
    const rest = cost - moves * this.price - this.#swims;
    this.#stairs.lower(relaxation.topGrade, rest + this.price, 1 - moves);
    this.#stairs.lower(relaxation.gradeOf(shortfall), rest, -moves);
  }

  #allowEfficientMove(): void {
    const relaxation = this.#relaxation;
    const stairs = this.#stairs;
    const swim = relaxation.swimFrom(0);
    const fare = relaxation.surcharge + relaxation.line.swimCost * relaxation.leastLag - swim;
    this.#swims += swim;
    // No remainder costs a whole price more than another, so a greater fare changes nothing.
    if (fare < this.price) {
      const step = stairs.find(relaxation.grade);
      const cost = fare + stairs.cost(step);
      const tag = stairs.tag(step);
      if (cost < stairs.cost(relaxation.topGrade)) stairs.lower(relaxation.topGrade, cost, tag);
      if (relaxation.gainsUpTo >= 0) stairs.lower(relaxation.gainsUpTo, cost - this.price, tag - 1);
    }
    if (swim > 0 && stairs.cost(relaxation.topGrade) > -this.#swims) this.#allowEnd(0, 0);
  }
}
