// Inputs that `generate` has no family for, and that are too long to write out. Each function
// returns one in the notation of tests.js. The same arguments always give the same input.
import { drawEdges } from "../../generate/shapes.ts";
import { Random } from "../../support/random.ts";

/**
 * A line in stretches. Each stretch has a number of `islands`, whose fuel is drawn uniformly from 1
 * to `most`. No island is empty, so there is a route. `parameters` is the text of S, T_S, T_E and T_W.
 */
export function drawnLine({ parameters, stretches, seed }) {
  const random = new Random(seed);
  const fuel = stretches.flatMap(({ islands, most }) =>
    Array.from({ length: islands }, () => random.between(1, most))
  );
  return `${fuel.length} ${parameters} / ${fuel.join(" ")}`;
}

/**
 * A graph of `subtask2-large` in which one end of the walk is best, and many rivals are worse by a
 * single move. The rivals lie both nearer and farther, on both shorter and longer branches. So no
 * rule of thumb singles out the best end, and a solution that tries only some ends is likely wrong.
 *
 * The spine is a path of `stem` edges from the start to the top of the cycle, and then the `cycle`
 * islands. A place on it counts from the top: forward round the cycle, or, if it is negative, back
 * towards the start. The best end is the tip of a branch of `height` edges at `place`. A rival
 * branch, of at most `tallest` edges, hangs from each place that is a multiple of `spacing` away.
 * Last, `twigs` more islands are hung at random, so that the branches fork and differ in size.
 */
export function closeEnds(
  { stem, cycle, place, height, spacing = 2, tallest = Infinity, twigs = 300 },
) {
  const random = new Random(1);
  const parent = [];
  const saving = []; // for each island, the moves below 2 (N - 1) of a walk that ends there
  for (let at = -stem; at < cycle; at++) {
    parent.push(parent.length - 1);
    saving.push(stem + (at <= 0 ? at + cycle - 2 : Math.max(at, cycle - at)));
  }
  const spine = parent.length;

  function hang(from, edges) {
    for (let k = 0; k < edges; k++) {
      saving.push(saving[from] + 1);
      from = parent.push(from) - 1;
    }
  }

  const root = stem + place;
  const secondBest = saving[root] + height - 1;
  hang(root, height);
  for (let island = root % spacing; island < spine; island += spacing) {
    if (island !== root) hang(island, Math.min(secondBest - saving[island], tallest));
  }
  const n = parent.length + twigs;
  while (parent.length < n) {
    const island = random.below(parent.length);
    if (saving[island] < secondBest) hang(island, 1);
  }

  const shape = { parent: (island) => parent[island], more: (_n, _, add) => add(spine - 1, stem) };
  return `${n} 5 3 9 1 / 10*${n} / ${drawEdges(shape, { n, random }).join(" ")}`;
}
