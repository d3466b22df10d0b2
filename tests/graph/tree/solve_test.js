import { generate } from "../../../lib/generate/generate.ts";
import { Meter } from "../../../lib/meter.ts";
import { replay, solve } from "../../../lib/mod.ts";
import { conclude } from "../../../lib/solution.ts";
import { assert, assertEquals, assertLessOrEqual } from "../../support/assert.js";
import { afterLooks, assertSound, THOROUGH } from "../../support/properties.js";
import { findingOf } from "../cases.js";
import { byTreeDp, randomFuelGraph } from "./cases.js";

const FAST = { standard: 700, efficient: 300, swim: 400 };
const NO_REFINEMENT = { budget: { search: 2000, refinement: 0, reserve: 0, pace: Infinity } };

Deno.test("the tree DP agrees with the exact search at 20 to 100 islands", () => {
  const cases = THOROUGH ? 160 : 12;
  const withoutTreeDp = { without: "tree-dp", thresholds: { searchBytes: 4e6, longestRound: 1e4 } };
  let compared = 0;
  for (let seed = 0; seed < cases; seed++) {
    const problem = randomFuelGraph(seed, THOROUGH ? 20 + seed / 2 | 0 : 20 + seed);
    const exact = findingOf(problem, {
      meter: new Meter({ expired: afterLooks(3000) }),
      ...withoutTreeDp,
    });
    if (exact.lowerBound < exact.time) continue;
    compared++;
    assertSound(problem, conclude(byTreeDp(problem, NO_REFINEMENT)), exact.time);
    assertSound(problem, conclude(byTreeDp(problem, { passes: 2 })), exact.time);
  }
  assert(compared > 0);
});

Deno.test("graphs of N edges with random fuel are proven when efficient moves are the quicker", () => {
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

Deno.test("a way that rests on relaxed states is mended into a route, and further passes close the gap", () => {
  const problem = generate({
    family: "tree",
    fuel: "rich",
    islands: 400,
    seed: 2,
    moveFuel: 999,
    times: { ...FAST, swim: 100 },
  });
  const mended = byTreeDp(problem, NO_REFINEMENT);
  assertEquals(replay(problem, mended.route), { legal: true, time: mended.time });
  assert(mended.lowerBound < mended.time);
  const refined = byTreeDp(problem, {
    budget: { search: 2000, refinement: 1, reserve: 0, pace: Infinity },
    passes: 9,
  });
  assertEquals(refined.lowerBound, refined.time);
  assertLessOrEqual(mended.lowerBound, refined.time);
  assertLessOrEqual(refined.time, mended.time);
});

Deno.test("the tree DP takes values at the program's limits", () => {
  const small = randomFuelGraph(5, 40);
  const large = {
    ...small,
    moveFuel: 100 * small.moveFuel,
    fuel: small.fuel.map((fuel) => 100 * fuel),
    times: Object.fromEntries(
      Object.entries(small.times).map(([mode, time]) => [mode, 1000 * time]),
    ),
  };
  const { time, lowerBound, route } = byTreeDp(large, { passes: 2 });
  assertEquals(replay(large, route), { legal: true, time });
  assertEquals([time, lowerBound], [1000 * solve(small).time, time]);
});
