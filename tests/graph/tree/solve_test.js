import { generate } from "../../../lib/generate/generate.ts";
import { chartOf } from "../../../lib/graph/chart.ts";
import { suitsWays } from "../../../lib/graph/tree/suits.ts";
import { TREE_THRESHOLDS } from "../../../lib/graph/tree/tuning.ts";
import { replay, solve } from "../../../lib/mod.ts";
import { conclude } from "../../../lib/solution.ts";
import { Random } from "../../../lib/support/random.ts";
import { assert, assertEquals, assertLessOrEqual } from "../../support/assert.js";
import { afterLooks, assertSound } from "../../support/properties.js";
import { findingOf } from "../cases.js";
import { byWays, statementGraph, THOROUGH } from "./cases.js";

const FAST = { standard: 700, efficient: 300, swim: 400 };
const NO_REFINEMENT = { budget: { search: 2000, refinement: 0, pool: 0, pace: Infinity } };

Deno.test("the method of ways agrees with the exact search at 20 to 100 islands", () => {
  const cases = THOROUGH ? 160 : 12;
  const withoutWays = { searchBytes: 4e6, tree: { ...TREE_THRESHOLDS, mostChildren: 0 } };
  let compared = 0;
  for (let seed = 0; seed < cases; seed++) {
    const problem = statementGraph(seed, THOROUGH ? 20 + seed / 2 | 0 : 20 + seed);
    const exact = findingOf(problem, { expired: afterLooks(3000), thresholds: withoutWays });
    if (exact.lowerBound < exact.time) continue;
    compared++;
    assertSound(problem, conclude(byWays(problem, NO_REFINEMENT)), exact.time);
    assertSound(problem, conclude(byWays(problem, { passes: 2 })), exact.time);
  }
  assert(compared > cases / 2, `the exact search proved only ${compared}`);
});

Deno.test("the statement's graphs are proven when efficient moves are the quicker", () => {
  for (const family of ["one-cycle", "vine", "uniform", "binary", "caterpillar", "tree"]) {
    const problem = generate({
      family,
      fuel: "rich",
      islands: 1500,
      seed: 1,
      moveFuel: 700,
      times: FAST,
    });
    const { status, time, route } = solve(problem, { route: true, expired: () => false });
    assertEquals(status, "optimal", family);
    assertEquals(replay(problem, route), { legal: true, time });
  }
});

Deno.test("a way that rests on wildcards is mended into a route, and further passes close the gap", () => {
  const problem = generate({
    family: "tree",
    fuel: "rich",
    islands: 400,
    seed: 2,
    moveFuel: 999,
    times: { ...FAST, swim: 100 },
  });
  const mended = byWays(problem, NO_REFINEMENT);
  assertEquals(replay(problem, mended.route), { legal: true, time: mended.time });
  assert(mended.lowerBound < mended.time);
  const refined = byWays(problem, {
    budget: { search: 2000, refinement: 1, pool: 0, pace: Infinity },
    passes: 9,
  });
  assertEquals(refined.lowerBound, refined.time);
  assertLessOrEqual(mended.lowerBound, refined.time);
  assertLessOrEqual(refined.time, mended.time);
});

Deno.test("a long cycle gets a route however little is refined, and a pace holds the work down", () => {
  // A cycle of 700 islands, and 800 more that hang from it.
  const random = new Random(1);
  const edges = [700, 1];
  for (let v = 2; v <= 1500; v++) edges.push(v <= 700 ? v - 1 : random.between(1, v - 1), v);
  const problem = {
    moveFuel: 999,
    times: { standard: 900, efficient: 600, swim: 170 },
    fuel: Int32Array.from({ length: 1500 }, () => random.between(0, 9999)),
    edges: Int32Array.from(edges),
  };
  const within = (refinement, pace) =>
    byWays(problem, { budget: { search: 2000, refinement, pool: 0, pace } });
  const [unrefined, paced, free] = [
    within(0, Infinity),
    within(2000, 1000),
    within(2000, Infinity),
  ];
  for (const { route, time } of [unrefined, paced]) {
    assertEquals(replay(problem, route), { legal: true, time });
    assertLessOrEqual(time - free.lowerBound, 0.02 * time);
  }
  assert(paced.work < 0.9 * free.work, `${paced.work} against ${free.work}`);
});

Deno.test("the method of ways leaves out hubs and huge graphs, and takes values at the program's limits", () => {
  const star = generate({
    family: "star",
    fuel: "rich",
    islands: 300,
    seed: 1,
    moveFuel: 500,
    times: FAST,
  });
  assert(!suitsWays(chartOf(star), TREE_THRESHOLDS));
  assert(!suitsWays(chartOf(statementGraph(5, 40)), { ...TREE_THRESHOLDS, mostVertices: 39 }));
  const small = statementGraph(5, 40);
  const large = {
    ...small,
    moveFuel: 100 * small.moveFuel,
    fuel: small.fuel.map((fuel) => 100 * fuel),
    times: Object.fromEntries(
      Object.entries(small.times).map(([mode, time]) => [mode, 1000 * time]),
    ),
  };
  const { time, lowerBound, route } = byWays(large, { passes: 2 });
  assertEquals(replay(large, route), { legal: true, time });
  assertEquals([time, lowerBound], [1000 * solve(small).time, time]);
});
