import { ensure } from "../../errors.ts";
import type { Times } from "../../problem.ts";
import { TUNING, type Tuning } from "./tuning.ts";

/**
 * Subtask 1 in the terms of ../README.md. Islands count from 0.
 *
 * A label is a partial route. Its offset is S x (boat's island) + fuel in the tank - all fuel found
 * so far, and its cost is its minutes beyond those of N - 1 standard moves. The lag of an efficient
 * move is by how many islands it leaves the boat short of the postman's next island.
 */
export class Line {
  /** N. */
  readonly islands: number;
  /** The last island at which there is anything to decide. The boat sails past the rest. */
  readonly last: number;
  /** The fuel of islands 0 to `last`. */
  readonly fuel: Int32Array;
  /** S. */
  readonly moveFuel: number;
  /** D = T_E - T_S, what an efficient move takes beyond a standard one. It may be negative. */
  readonly surcharge: number;
  /** w = 2 T_W, the cost of swimming an edge out and back. */
  readonly swimCost: number;
  /** (N - 1) T_S. */
  readonly base: number;
  /** The least offset with which the boat arrives at `last`. */
  readonly goal: number;
  readonly tuning: Tuning;
  #target: Float64Array | undefined;

  constructor(problem: { fuel: Int32Array; moveFuel: number; times: Times }, tuning = TUNING) {
    const { fuel, moveFuel, times } = problem;
    ensure(fuel.length > 1, "a line of two islands or more");
    this.islands = fuel.length;
    this.moveFuel = moveFuel;
    this.surcharge = times.efficient - times.standard;
    this.swimCost = 2 * times.swim;
    this.base = (fuel.length - 1) * times.standard;
    // With D >= 0 no good route lowers its offset, so none is short after the last target above 0.
    const { edge, tank } = lastEdgeShortOf(fuel, moveFuel, this.surcharge < 0 ? Infinity : 0);
    this.last = edge + 1;
    this.fuel = fuel.subarray(0, this.last + 1);
    this.goal = -tank - fuel[this.last];
    this.tuning = tuning;
  }

  /**
   * T[i], the least offset with which the boat crosses edge i on the fuel of islands 0 to i, and
   * for `last` the goal. Fresh memory is slow to touch, so the first pass does without this list.
   */
  get target(): Float64Array {
    this.#target ??= this.#listTargets();
    return this.#target;
  }

  /** T[i] - T[i - 1], where T[-1] = 0. */
  rise(i: number): number {
    return (i < this.last ? this.moveFuel : 0) - this.fuel[i];
  }

  /** The lag of an efficient move by a label that is `short` of the target. */
  lag(short: number): number {
    return short < this.moveFuel ? 0 : Math.floor(short / this.moveFuel);
  }

  #listTargets(): Float64Array {
    const targets = new Float64Array(this.last + 1);
    let target = 0;
    for (let i = 0; i < targets.length; i++) {
      target += this.rise(i);
      targets[i] = target;
    }
    return targets;
  }
}

/**
 * Edges whose gains are added in one call. Their sum fits 32 bits, and the call is optimized soon.
 */
const BLOCK = 512;

/**
 * The last edge after which a boat that makes only standard moves has less than `least` in its
 * tank, or else edge 0; and what it has then, which may be negative.
 */
function lastEdgeShortOf(
  fuel: Int32Array,
  moveFuel: number,
  least: number,
): { edge: number; tank: number } {
  const edges = fuel.length - 1;
  let short = { edge: 0, tank: 0 };
  for (let edge = 0, tank = 0; edge < edges && tank - (edges - edge) * moveFuel < least;) {
    const end = Math.min(edge + BLOCK, edges);
    const { gain, leastGain } = gainsOf(fuel, moveFuel, edge, end);
    if (tank + leastGain < least) short = { edge, tank };
    tank += gain;
    edge = end;
  }
  // That is where the last block with such an edge starts.
  let found = { edge: 0, tank: fuel[0] - moveFuel };
  for (let { edge, tank } = short; edge < Math.min(short.edge + BLOCK, edges); edge++) {
    tank += fuel[edge] - moveFuel;
    if (tank < least) found = { edge, tank };
  }
  return found;
}

/** What the tank gains over the edges from `start` to before `end`, and the least on the way. */
function gainsOf(
  fuel: Int32Array,
  moveFuel: number,
  start: number,
  end: number,
): { gain: number; leastGain: number } {
  let gain = fuel[start] - moveFuel;
  let leastGain = gain;
  for (let edge = start + 1; edge < end; edge++) {
    gain += fuel[edge] - moveFuel;
    leastGain = Math.min(leastGain, gain);
  }
  return { gain, leastGain };
}
