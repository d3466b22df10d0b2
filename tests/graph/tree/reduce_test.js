// Pooled leaves, contracted climbs and S = 0, with thresholds so low that small graphs have them.
import { chartOf } from "../../../lib/graph/model/chart.ts";
import { costsOf } from "../../../lib/graph/tree/model/costs.ts";
import { contract, findClimbs } from "../../../lib/graph/tree/reduce/climbs.ts";
import { poolLeaves } from "../../../lib/graph/tree/reduce/hubs.ts";
import { Meter } from "../../../lib/meter.ts";
import { replay, solve } from "../../../lib/mod.ts";
import { conclude } from "../../../lib/solution.ts";
import { Random } from "../../../lib/support/random.ts";
import { assert, assertEquals, assertLessOrEqual } from "../../support/assert.js";
import { bruteForce } from "../../support/brute_force.js";
import { afterLooks, assertSound, THOROUGH } from "../../support/properties.js";
import { findingOf, written } from "../cases.js";
import { byTreeDp, poorGraph } from "./cases.js";

const SCALE = THOROUGH ? 8 : 1;
const BUDGETS = [0, 1500].map((refinement) => ({
  search: 2000,
  refinement,
  reserve: 0,
  pace: Infinity,
}));

/** A graph with these parents, at times one more edge, and any order of a swim and a merge. */
function graphOf(random, n, parentOf, lotOf) {
  const moveFuel = random.between(1, 3);
  const edges = Array.from({ length: n - 1 }, (_, k) => [parentOf(k + 1) + 1, k + 2]).flat();
  const a = random.between(1, n);
  if (random.below(2) === 0) edges.push(a, random.below(2) ? random.between(1, n) : a % n + 1);
  const standard = random.between(1, 9);
  const times = { standard, efficient: random.below(standard), swim: random.between(1, 9) };
  const fuel = Int32Array.from({ length: n }, () => lotOf(moveFuel));
  return { moveFuel, times, fuel, edges: Int32Array.from(edges) };
}

/** Most islands are leaves of one hub: some empty, some poor and some rich. */
function hubGraph(random, n) {
  const hub = random.below(3);
  const parentOf = (v) => v <= hub ? v - 1 : random.below(6) ? hub : random.below(v);
  const lotOf = (s) => random.between(0, [0, s, s, 3 * s, 7 * s, 7 * s, 7 * s][random.below(7)]);
  return graphOf(random, n, parentOf, lotOf);
}

/** Two or three dead ends from near the start, with a leaf beside them at times. */
function spiderGraph(random, n) {
  const legs = random.between(2, 3);
  const body = random.below(2);
  const parentOf = (v) =>
    random.below(12) ? Math.max(v - legs, Math.min(body, v - 1)) : random.below(v);
  const most = random.between(3, 7);
  return graphOf(random, n, parentOf, (s) => random.between(random.below(8) ? s : 0, most * s));
}

/** The brute force's answer, or on a larger graph that of the exact search if it ends soon. */
function optimumOf(problem) {
  if (problem.fuel.length <= 9) return bruteForce(problem);
  const options = {
    without: "tree-dp",
    meter: new Meter({ expired: afterLooks(300) }),
    thresholds: { firstRound: 64 },
  };
  const { time, lowerBound } = findingOf(problem, options);
  return time === lowerBound ? time : undefined;
}

Deno.test("with a hub's leaves pooled, the bound holds and the route is legal", () => {
  let pooled = 0;
  for (let seed = 0; seed < 150 * SCALE; seed++) {
    const random = new Random(seed);
    const problem = hubGraph(random, random.between(6, 14));
    const thresholds = { fewestPooled: 2, keptRich: 1 + seed % 2 };
    const chart = chartOf(problem);
    if (poolLeaves(chart, costsOf(chart), thresholds, new Meter()).length === 0) continue;
    const optimum = optimumOf(problem);
    if (optimum === undefined) continue;
    pooled++;
    for (const budget of BUDGETS) {
      assertSound(problem, conclude(byTreeDp(problem, { budget, ...thresholds })), optimum);
    }
  }
  assert(pooled > 0);
});

Deno.test("with a hub's list left empty, the bound holds and the route is legal", () => {
  for (let seed = 0; seed < 100 * SCALE; seed++) {
    const problem = poorGraph(seed, 7);
    const finding = byTreeDp(problem, {
      budget: BUDGETS[seed % 2],
      mostChildren: 1 + seed % 3 % 2,
    });
    assertSound(problem, conclude(finding), bruteForce(problem));
  }
});

Deno.test("with climbs bounded and contracted, no route is lost that beats the incumbent", () => {
  let contracted = 0;
  for (let seed = 0; seed < 150 * SCALE; seed++) {
    const random = new Random(seed);
    const problem = spiderGraph(random, random.between(6, 26));
    const optimum = optimumOf(problem);
    if (!(optimum < Infinity)) continue;
    const shortestClimb = random.between(1, 3);
    const chart = chartOf(problem);
    const costs = costsOf(chart);
    const climbs = findClimbs(chart, costs, shortestClimb);
    contracted += climbs.flatMap((climb) => contract(chart, costs, climb, 1)).length;
    for (const budget of BUDGETS) {
      const settings = { budget, shortestClimb, passes: 4, incumbent: optimum + 1 };
      const { time, lowerBound, route } = byTreeDp(problem, settings);
      assertLessOrEqual(lowerBound, optimum, `seed ${seed}`);
      if (route) assertEquals(replay(problem, route), { legal: true, time });
    }
  }
  assert(contracted > 0);
});

Deno.test("a case's bound holds where an end, or the fuel beside a climb, makes it tight", () => {
  for (
    const input of [
      "6 1 9 1 1 / 1 1 1 1 0 1 / 1 2 2 3 3 4 4 5 5 6", // he swims for the last lot
      "6 1 9 1 9 / 1 1 1 1 1 1 / 1 2 2 3 3 4 4 5 5 6", // the last lot is left over
      "9 4 1 0 3 / 14 13 11 7 12 3 4 5 2 / 1 2 2 3 2 4 4 5 1 6 6 7 7 8 8 9", // island 3 fuels the climb
    ]
  ) {
    const problem = written(input);
    const optimum = bruteForce(problem);
    const { lowerBound } = byTreeDp(problem, { shortestClimb: 2, incumbent: optimum + 1 });
    assertLessOrEqual(lowerBound, optimum, input);
  }
});

Deno.test("with S = 0, the bound holds and the route is legal", () => {
  for (let seed = 0; seed < 150 * SCALE; seed++) {
    const problem = { ...poorGraph(seed, 8), moveFuel: 0 };
    const finding = byTreeDp(problem, { budget: BUDGETS[seed % 2], shortestClimb: 2 });
    assertSound(problem, conclude(finding), bruteForce(problem));
  }
});

Deno.test("a star and a path from its middle are proven, with any S", () => {
  const random = new Random(1);
  const times = { standard: 700, efficient: 100, swim: 250 };
  const n = 3000;
  for (const parentOf of [() => 1, (v) => Math.max(v - 2, 1)]) {
    for (const moveFuel of [0, 300, 999]) {
      const fuel = Int32Array.from({ length: n }, () => random.between(0, 9999));
      const edges = Array.from({ length: n - 1 }, (_, k) => [parentOf(k + 2), k + 2]).flat();
      const problem = { moveFuel, times, fuel, edges };
      const { status, time, route } = solve(problem, { route: true, expired: () => false });
      assertEquals([status, replay(problem, route)], ["optimal", { legal: true, time }]);
    }
  }
});
