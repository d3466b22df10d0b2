// The editorial's solution, taken from its page. It has dominance as its only pruning, and reaches
// lines that the brute force cannot.
import editorial from "../../lib/editorial/README.md" with { type: "text" };

/** The whole program. */
export const SOLUTION = /```js ignore\n([^]*?)```/.exec(editorial)[1];

/** The functions of that program or of one like it, without its reading and printing. */
export function functionsOf(program) {
  const declarations = program.slice(0, program.indexOf("const input ="));
  return new Function(`${declarations} return { answer, leastCost };`)();
}

const { leastCost } = functionsOf(SOLUTION);

/** The least cost, beyond N - 1 standard moves, for a label of this offset at this island. S > 0. */
export function plainSweep({ fuel, moveFuel, times }, from = 0, offset = 0) {
  const reach = offset + fuel.slice(0, from).reduce((a, b) => a + b, 0);
  return leastCost(fuel, moveFuel, times.efficient - times.standard, 2 * times.swim, from, reach);
}
