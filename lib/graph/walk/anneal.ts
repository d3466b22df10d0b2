import type { Deadline } from "../../solution.ts";
import { IntList } from "../../support/arrays.ts";
import type { Random } from "../../support/random.ts";
import type { Chart } from "../chart.ts";
import { Explorer, UNLIMITED } from "./explorer.ts";

export interface Annealing {
  readonly tries: number;
  readonly random: Random;
  readonly stop: Deadline;
  /** A walk's minutes. It may answer Infinity for any that are above `limit`. */
  minutes(walk: Int32Array, limit: number): number;
}

/** Tries for each vertex with which a run can afford its full heat. */
const THOROUGH = 400;

/**
 * Looks for a covering walk that suits the fuel better, by simulated annealing. Returns the best.
 */
export function anneal(chart: Chart, walk: Int32Array, options: Annealing): Int32Array {
  const { tries, random, stop, minutes } = options, mutator = new Mutator(chart, random);
  const heat = Math.max(...Object.values(chart.times)) / 2 *
    Math.min(tries / (THOROUGH * chart.n), 1);
  let time = minutes(walk, Infinity), best = walk, bestTime = time;
  for (let left = tries; left > 0 && !stop(); left--) {
    const other = mutator.mutate(walk);
    if (!other) continue;
    // A tail of 1 / x stands in for the usual exponential, which engines need not round alike.
    const limit = time + heat * left / tries * (16 / (2 + random.below(15)) - 1);
    const otherTime = minutes(other, limit);
    if (otherTime > limit) continue;
    walk = other;
    time = otherTime;
    if (time <= bestTime) [best, bestTime] = [walk, time];
  }
  return best;
}

/** Makes random neighbours of a covering walk. */
class Mutator {
  readonly #chart: Chart;
  readonly #random: Random;
  readonly #explorer: Explorer;

  constructor(chart: Chart, random: Random) {
    this.#chart = chart;
    this.#random = random;
    this.#explorer = new Explorer(chart, random);
  }

  /** Undefined if the change drawn does not apply. */
  mutate(walk: Int32Array): Int32Array | undefined {
    const random = this.#random;
    const from = 1 + random.below(walk.length - 1);
    const kind = random.below(6) % 4;
    // A stop that could follow walk[from - 1] instead, and a random place at which the walk has it.
    const { start, to } = this.#chart, before = walk[from - 1];
    const next = kind === 0 ? before : to[random.between(start[before], start[before + 1] - 1)];
    const places: number[] = [];
    for (let k = from + 1; k < walk.length; k++) if (walk[k] === next) places.push(k);
    if (places.length === 0) return undefined;
    const pick = random.below(places.length), at = places[pick], other = walk.slice();

    if (kind === 0) { // two loops from one vertex trade places
      if (pick === 0) return undefined;
      bringForward(other, from, places[random.below(2) === 0 ? 0 : pick - 1] + 1, at + 1);
      return other;
    }
    if (kind === 1) {
      other.subarray(from, at + 1).reverse();
      const rejoins = to.subarray(start[other[at]], start[other[at] + 1]).includes(other[at + 1]);
      if (rejoins) return other;
    } else {
      const length = 1 + random.below(kind === 2 ? 3 : walk.length - at);
      bringForward(other, from, at, Math.min(at + length, walk.length));
    }
    return this.#connect(other);
  }

  /** Takes the vertices in the order of their first mention, by shortest paths. */
  #connect(order: Int32Array): Int32Array {
    const visited = new Uint8Array(this.#chart.n), walk = new IntList(order.length + 8);
    let goal = order[0];
    const isGoal = (v: number): boolean => v === goal;
    walk.push(goal);
    visited[goal] = 1;
    for (goal of order) {
      if (visited[goal]) continue;
      const path = this.#explorer.find(walk.items[walk.length - 1], UNLIMITED, isGoal)!;
      for (let k = path.length - 2; k >= 0; k--) {
        walk.push(path[k]);
        visited[path[k]] = 1;
      }
    }
    return walk.view();
  }
}

/** Moves the items middle..end - 1 in front of those from..middle - 1. */
function bringForward(items: Int32Array, from: number, middle: number, end: number): void {
  items.subarray(from, middle).reverse();
  items.subarray(middle, end).reverse();
  items.subarray(from, end).reverse();
}
