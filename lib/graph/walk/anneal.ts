import type { Deadline } from "../../solution.ts";
import type { Random } from "../../support/random.ts";
import type { Chart } from "../chart.ts";
import { ANNEALING } from "../tuning.ts";
import { Mutator } from "./mutator.ts";

export interface Annealing {
  readonly tries: number;
  readonly random: Random;
  readonly stop: Deadline;
  /** The first heat of a run that is long enough, in the unit of the cost. */
  readonly heat: number;
  /** What a walk costs, 0 at best. It may answer Infinity for any that costs more than `limit`. */
  cost(walk: Int32Array, limit: number): number;
}

/**
 * Looks for a covering walk that suits the fuel better, and returns the best. This is simulated
 * annealing: it takes a random change even if that costs more, by a random allowance that is
 * proportional to the heat, and the heat falls to nothing as the tries run out.
 */
export function anneal(chart: Chart, first: Int32Array, options: Annealing): Int32Array {
  const { tries, random, stop, heat, cost } = options;
  const mutator = new Mutator(chart, random, stop);
  const thoroughness = Math.min(tries / (ANNEALING.thoroughTries * chart.n), 1);
  const firstHeat = heat * thoroughness;
  let current = { walk: first, cost: cost(first, Infinity) };
  let best = current;
  for (let left = tries; left > 0 && best.cost > 0 && !stop(); left--) {
    const walk = mutator.mutate(current.walk);
    if (!walk) continue;
    const limit = current.cost + firstHeat * left / tries * luck(random);
    const changed = { walk, cost: cost(walk, limit) };
    if (changed.cost > limit) continue;
    current = changed;
    if (current.cost <= best.cost) best = current;
  }
  return best.walk;
}

/**
 * How many times the heat a change may lose. A tail of 1 / x stands in for the usual exponential,
 * which engines need not round alike.
 */
export function luck(random: Random): number {
  const { allowances } = ANNEALING;
  return (allowances + 1) / (2 + random.below(allowances)) - 1;
}
