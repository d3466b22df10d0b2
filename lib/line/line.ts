import type { Times } from "../problem.ts";

/**
 * Subtask 1 in the terms of the sweep; README.md in this folder has the model. Islands count from
 * 0. A label's offset is S x (boat's island) + fuel in the tank - all fuel found so far, and its
 * cost is its minutes beyond those of N - 1 standard moves.
 */
export class Line {
  readonly fuel: Int32Array;
  readonly n: number;
  /** S. */
  readonly moveFuel: number;
  /** D = T_E - T_S, the price of a cut. It may be negative. */
  readonly cutCost: number;
  /** w = 2 T_W, the price of swimming an edge out and back. */
  readonly swimCost: number;
  /** (N - 1) T_S. */
  readonly base: number;
  /**
   * T[i], the least offset with which the boat crosses edge i on the fuel of islands 0..i. For the
   * last island, the least with which it arrives there.
   */
  readonly target: Float64Array;
  /** The last island's target. */
  readonly goal: number;

  constructor(problem: { fuel: Int32Array; moveFuel: number; times: Times }) {
    const { fuel, moveFuel, times } = problem, n = fuel.length;
    this.fuel = fuel;
    this.n = n;
    this.moveFuel = moveFuel;
    this.cutCost = times.efficient - times.standard;
    this.swimCost = 2 * times.swim;
    this.base = Math.max(n - 1, 0) * times.standard;
    this.target = targets(fuel, moveFuel);
    this.goal = this.target[n - 1];
  }

  /** Whether the tank has fuel for a cut at island i < N - 1, if it may have any at all. */
  canCut(i: number, offset: number): boolean {
    return this.fuel[i] > 0 || offset > this.target[i] - this.moveFuel;
  }

  /** By how many islands a cut at i leaves the boat short of i + 1. Needs S > 0. */
  lag(i: number, offset: number): number {
    const short = this.target[i] - offset;
    return short < this.moveFuel ? 0 : Math.floor(short / this.moveFuel);
  }
}

function targets(fuel: Int32Array, moveFuel: number): Float64Array {
  const n = fuel.length, target = new Float64Array(n);
  for (let i = 0, sum = 0; i < n; i++) target[i] = sum += moveFuel - fuel[i];
  if (n > 0) target[n - 1] -= moveFuel;
  return target;
}

/** A route on a line, in brief. */
export interface Plan {
  /** The islands at which it cuts, ascending, all before `hold`. */
  readonly cuts: Int32Array;
  /** From here on the boat waits while the postman fetches each next island's fuel for a cut. */
  readonly hold: number;
  /** Whether the boat reaches `hold` by an efficient move that uses that island's own fuel. */
  readonly cutsIntoHold: boolean;
}
