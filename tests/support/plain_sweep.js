// The editorial's solution. It has dominance as its only pruning, and reaches lines that the brute
// force cannot.
import { LINE_FUNCTIONS } from "../../lib/export/plain_solution.ts";

export const { answer, leastCost } = new Function(
  `${LINE_FUNCTIONS} return { answer, leastCost };`,
)();

/** The least cost, beyond N - 1 standard moves, for a label of this offset at this island. S > 0. */
export function plainSweep({ fuel, moveFuel, times }, from = 0, offset = 0) {
  const reach = offset + fuel.slice(0, from).reduce((a, b) => a + b, 0);
  return leastCost(fuel, moveFuel, times.efficient - times.standard, 2 * times.swim, from, reach);
}
