import type { Line } from "../model/line.ts";
import type { Tolls } from "./tolls.ts";

/** A lower bound on what a label pays beyond the tolls. */
export interface Bound {
  /** For a label at a checkpoint that is short of the goal, by no more than the start is. */
  at(i: number, shortfall: number): number;
}

/** A lower bound on what a label has still to pay, known at every `stride`-th island. */
export class Estimate {
  readonly stride: number;
  readonly bounds: readonly Bound[];
  readonly #goal: number;
  readonly #tolls: Tolls;
  /** Every cost is a multiple of this, so a bound may be rounded up to one. */
  readonly #grain: number;

  /** The bounds must have been computed with this stride. */
  constructor(line: Line, parts: { tolls: Tolls; stride: number; bounds?: readonly Bound[] }) {
    this.stride = parts.stride;
    this.bounds = parts.bounds ?? [];
    this.#goal = line.goal;
    this.#tolls = parts.tolls;
    this.#grain = gcd(Math.abs(line.surcharge), line.swimCost) || 1;
  }

  at(i: number, offset: number): number {
    // A label farther behind than the start pays no less than one that is level with it.
    const shortfall = this.#goal - Math.max(offset, 0);
    let extra = 0;
    if (shortfall > 0) {
      for (const bound of this.bounds) extra = Math.max(extra, bound.at(i, shortfall));
    }
    return this.#tolls.from[i] + extra;
  }

  /** The greatest possible cost that is less than `cost`. */
  justBelow(cost: number): number {
    return this.roundUp(cost) - this.#grain;
  }

  /** The least possible cost that is no less than `bound`. */
  roundUp(bound: number): number {
    return Math.ceil(bound / this.#grain) * this.#grain;
  }
}

function gcd(a: number, b: number): number {
  return b === 0 ? a : gcd(b, a % b);
}
