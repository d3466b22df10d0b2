import type { Line } from "../line.ts";
import type { PriceBound } from "./price_bound.ts";
import type { Tolls } from "./tolls.ts";

/** A lower bound on what a label has still to pay, known at every `stride`-th island. */
export class Estimate {
  readonly stride: number;
  readonly #tolls: Tolls;
  readonly bounds: readonly PriceBound[];
  /** Every cost is a multiple of this, so a bound may be rounded up to one. */
  readonly #grain: number;

  /** The bounds must have been computed with this stride. */
  constructor(line: Line, parts: { tolls: Tolls; stride: number; bounds?: readonly PriceBound[] }) {
    this.stride = parts.stride;
    this.#tolls = parts.tolls;
    this.bounds = parts.bounds ?? [];
    this.#grain = gcd(Math.abs(line.cutCost), line.swimCost) || 1;
  }

  at(i: number, offset: number): number {
    let extra = 0;
    for (const bound of this.bounds) extra = Math.max(extra, bound.at(i, offset));
    return this.#tolls.from[i] + extra;
  }

  /** The least possible cost that is no less than `bound`. */
  roundUp(bound: number): number {
    return Math.ceil(bound / this.#grain) * this.#grain;
  }
}

function gcd(a: number, b: number): number {
  return b === 0 ? a : gcd(b, a % b);
}
