import type { Costs } from "../model/costs.ts";
import { BOAT, DRY, kindOf, LADEN, RESETS, SEEKING } from "../model/passage.ts";

/** A passage through one pooled leaf, with its cost beyond the leaf's least. */
export interface PoolPassage {
  readonly kind: number;
  readonly value: number;
  readonly cost: number;
  readonly isPoor: boolean;
}

/**
 * The relaxed state of a hub's pooled leaves offers these any number of times, but those through a
 * poor leaf an even number. Whatever a route does with one leaf, one of them or none stands for it.
 * The boat need not wait in a leaf during a swim: it can come out first, dry unless it has more
 * than S, and the swim from the hub is shorter and leaves no less in the tank.
 */
export function poolPassages(costs: Costs, largestLot: number): PoolPassage[] {
  const { moveFuel, swim, merge, mishap } = costs;
  const trip = kindOf(BOAT, BOAT);
  const dry = kindOf(BOAT, DRY) | RESETS;
  const fetch = kindOf(SEEKING, LADEN);
  return [
    { kind: trip | RESETS, value: largestLot - moveFuel, cost: 0, isPoor: false },
    { kind: trip, value: Math.max(largestLot - 2 * moveFuel, 0), cost: merge, isPoor: false },
    { kind: dry, value: 0, cost: swim, isPoor: false },
    { kind: fetch, value: largestLot, cost: swim, isPoor: false },
    { kind: trip, value: 0, cost: merge - mishap, isPoor: true },
    { kind: dry, value: 0, cost: swim - mishap, isPoor: true },
    { kind: fetch, value: moveFuel, cost: swim - mishap, isPoor: true },
  ];
}
