import type { Times } from "../problem.ts";

/**
 * Subtask 1 in the terms of the sweep; README.md in this folder has the model. Islands count from
 * 0. A label's offset is S x (boat's island) + fuel in the tank - all fuel found so far, and its
 * cost is its minutes beyond those of N - 1 standard moves.
 */
export class Line {
  /** N. */
  readonly islands: number;
  /**
   * The islands at which there is anything to decide, and their fuel. The boat sails past the rest.
   */
  readonly n: number;
  readonly fuel: Int32Array;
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
  readonly target: Int32Array | Float64Array;
  /** The last island's target. */
  readonly goal: number;

  /** Needs N > 1. */
  constructor(problem: { fuel: Int32Array; moveFuel: number; times: Times }) {
    const { moveFuel, times } = problem, islands = this.islands = problem.fuel.length;
    // With D >= 0 a cut that lowers the offset is of no use, so no good route is short after that.
    const n = times.efficient < times.standard ? islands : lastShort(problem.fuel, moveFuel) + 2;
    const fuel = problem.fuel.subarray(0, n);
    this.fuel = fuel;
    this.n = n;
    this.moveFuel = moveFuel;
    this.cutCost = times.efficient - times.standard;
    this.swimCost = 2 * times.swim;
    this.base = (islands - 1) * times.standard;
    // Fresh memory is slow to touch, so the targets take half of it where they can.
    this.target = targets(new Int32Array(n), this) ?? targets(new Float64Array(n), this)!;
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

/** The last edge at which a boat that never cuts is short of fuel, or 0. */
function lastShort(fuel: Int32Array, moveFuel: number): number {
  let last = 0;
  for (let i = 0, tank = 0; tank < (fuel.length - 1 - i) * moveFuel && i < fuel.length - 1; i++) {
    tank += fuel[i] - moveFuel;
    if (tank < 0) last = i;
  }
  return last;
}

/** Fills in the targets; undefined if one does not fit. */
function targets(target: Line["target"], { fuel, moveFuel }: Line): Line["target"] | undefined {
  const last = fuel.length - 1;
  for (let i = 0, sum = 0; i <= last; i++) {
    target[i] = sum += (i < last ? moveFuel : 0) - fuel[i];
    if (target[i] !== sum) return undefined;
  }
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
