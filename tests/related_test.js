// Beyond the brute force's sizes. A route of a harder or relabelled input is legal in the original
// too, so it must not beat the original's bound. The solver takes other turns on each of them.
import { FAMILIES, generate } from "../lib/generate/generate.ts";
import { replay, solve } from "../lib/mod.ts";
import { Random } from "../lib/support/random.ts";
import { assertEquals, assertLessOrEqual } from "./support/assert.js";
import { afterLooks, THOROUGH } from "./support/properties.js";

const FUELS = ["rich", "half-empty", "tight", "even", "patchy"];
/** Enough for the first turn of most methods. */
const LOOKS = 30;

const same = (island) => island;

function withLessFuel(problem, random) {
  const fuel = problem.fuel.map((lot) => random.below(8) > 0 ? lot : random.between(0, lot));
  return { problem: { ...problem, fuel }, original: same };
}

function withAnEdgeFewer(problem, random) {
  const dropped = random.below(problem.edges.length / 2);
  const edges = problem.edges.filter((_, k) => k >> 1 !== dropped);
  return { problem: { ...problem, edges }, original: same };
}

function relabelled(problem, random) {
  const islands = problem.fuel.map((_, k) => k + 1);
  random.shuffle(islands.subarray(1));
  const fuel = islands.map((island) => problem.fuel[island - 1]);
  const edges = problem.edges.map((island) => islands.indexOf(island) + 1).reverse();
  return { problem: { ...problem, fuel, edges }, original: (island) => islands[island - 1] };
}

Deno.test("no route of a related input beats a bound", () => {
  const families = Object.keys(FAMILIES);
  for (let seed = 0; seed < (THOROUGH ? 5 : 1) * families.length; seed++) {
    const random = new Random(seed);
    const time = () => random.between(0, 999);
    const problem = generate({
      family: families[seed % families.length],
      fuel: FUELS[random.below(FUELS.length)],
      islands: random.between(15, 300),
      seed,
      moveFuel: random.between(0, 999),
      times: { standard: time(), efficient: time(), swim: time() },
      anyStart: true,
    });
    const { lowerBound } = solve(problem, { expired: afterLooks(LOOKS) });
    const relations = problem.edges ? [withLessFuel, withAnEdgeFewer, relabelled] : [withLessFuel];
    for (const relate of relations) {
      const related = relate(problem, random);
      const { time, route } = solve(related.problem, { route: true, expired: afterLooks(LOOKS) });
      if (!route) continue;
      const legs = [...route].map(({ mode, to }) => ({ mode, to: related.original(to) }));
      assertEquals(replay(problem, legs), { legal: true, time });
      assertLessOrEqual(lowerBound ?? Infinity, time, `seed ${seed}, ${relate.name}`);
    }
  }
});
