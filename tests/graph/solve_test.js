import { Bracket } from "../../lib/bracket.ts";
import { InternalError } from "../../lib/errors.ts";
import { generate } from "../../lib/generate/generate.ts";
import { chartOf } from "../../lib/graph/chart.ts";
import { drive } from "../../lib/graph/driver.ts";
import { Standing } from "../../lib/graph/standing.ts";
import { THRESHOLDS } from "../../lib/graph/tuning.ts";
import { Walks } from "../../lib/graph/walks.ts";
import { replay, solve } from "../../lib/mod.ts";
import { conclude } from "../../lib/solution.ts";
import { assert, assertEquals, assertLessOrEqual, assertThrows } from "../support/assert.js";
import { bruteForce } from "../support/brute_force.js";
import {
  afterLooks,
  assertProven,
  assertSound,
  fc,
  property,
  smallGraph,
  smallLine,
  upTo,
} from "../support/properties.js";
import { anyThresholds, findingOf, never, SAMPLE, written } from "./cases.js";

const FAST = { standard: 700, efficient: 300, swim: 400 };
const made = (family, recipe) =>
  generate({
    family,
    fuel: "ample",
    islands: 2000,
    seed: 1,
    moveFuel: 500,
    times: SAMPLE,
    ...recipe,
  });

property(
  "a graph's answer and route agree with the brute force",
  2000,
  [smallGraph(7), fc.constantFrom(0, THRESHOLDS.searchedFirst)],
  (problem, searchedFirst) => {
    const finding = findingOf(problem, {
      route: true,
      expired: never,
      thresholds: { searchedFirst },
    });
    assertProven(problem, conclude(finding), bruteForce(problem));
  },
);

property("any edges at all, connected or not, agree with the brute force", 500, [
  smallLine,
  fc.array(upTo(99), { maxLength: 16 }),
], (line, picks) => {
  const n = line.fuel.length;
  fc.pre(n > 0 && n < 7);
  const problem = { ...line, edges: picks.slice(picks.length % 2).map((pick) => pick % n + 1) };
  assertProven(problem, solve(problem, { route: true }), bruteForce(problem));
});

const lowThresholds = fc.tuple(
  anyThresholds,
  fc.record({
    horizon: upTo(7, 1),
    searchedFirst: fc.constantFrom(0, 0, 0, 7),
    searchBytes: fc.constantFrom(0, 1e4, 1e9),
    statesPerLook: fc.constant(1),
    openingWork: fc.constantFrom(10, 1e6),
    firstRound: fc.constant(8),
    longestRound: fc.constant(32),
    longestAnnealed: fc.constantFrom(0, 99),
  }),
).map(([some, more]) => ({ ...some, ...more }));

property("any thresholds and any deadline leave a sound result", 1500, [
  smallGraph(6),
  lowThresholds,
  fc.oneof(upTo(40), fc.constant(300)),
], (problem, thresholds, looks) => {
  const finding = findingOf(problem, { route: true, thresholds, expired: afterLooks(looks) });
  assertSound(problem, conclude(finding), bruteForce(problem));
});

function driven(chart, bracket, options) {
  const standing = new Standing(chart, bracket, options);
  drive(standing, { walks: new Walks(standing) });
  return standing.finding;
}

property("the driver goes on from a bracket that has a route and a bound", 300, [
  smallGraph(6),
  upTo(3),
  upTo(3),
], (problem, above, below) => {
  const optimum = bruteForce(problem);
  if (optimum === Infinity) return;
  const bracket = new Bracket();
  bracket.offerRoute(optimum + above);
  bracket.raiseBound(optimum - below);
  const options = { route: true, expired: never, thresholds: THRESHOLDS };
  const { route } = driven(chartOf(problem), bracket, options);
  assertEquals([bracket.time, bracket.lowerBound], [optimum, optimum]);
  if (above === 0) assertEquals(route, undefined);
  else assertEquals(replay(problem, route), { legal: true, time: optimum });
});

Deno.test("a bound above a route is an error and no proof, whichever comes first", () => {
  const chart = chartOf(written("3 1 1 9 9 / 9 9 9 / 1 2 1 3")); // three moves of a minute
  const options = { expired: never, thresholds: THRESHOLDS };
  const falseBound = new Bracket();
  falseBound.raiseBound(4);
  assertThrows(() => driven(chart, falseBound, options), InternalError);
  const falseRoute = new Bracket();
  falseRoute.offerRoute(2);
  assertThrows(() => driven(chart, falseRoute, options), InternalError);
});

Deno.test("an unproven result says whether memory or methods ran out", () => {
  const problem = made("sparse", { islands: 14, fuel: "even", times: FAST });
  const cases = [
    ["memory", { searchBytes: 0, statesPerLook: 1, longestAnnealed: 0 }],
    ["exhausted", { horizon: 2, longestRound: 64 }],
  ];
  for (const [cause, thresholds] of cases) {
    const finding = findingOf(problem, { route: true, thresholds, expired: never });
    const { status, stopped, time, route } = conclude(finding);
    assertEquals([status, stopped], ["feasible", cause]);
    assertEquals(replay(problem, route), { legal: true, time });
  }
});

Deno.test("annealing and arranging find what sweeps do not, unless the walk is too long", () => {
  const totalWith = (longestAnnealed) => {
    const thresholds = { horizon: 1, longestRound: 1000, longestAnnealed };
    const times = Array.from({ length: 24 }, (_, k) => {
      const problem = made("sparse", { islands: 30, fuel: "even", times: FAST, seed: k + 1 });
      return findingOf(problem, { thresholds, expired: never }).time;
    });
    return times.filter(Number.isFinite).reduce((sum, time) => sum + time);
  };
  assert(totalWith(99) < totalWith(29));
});

Deno.test("the statement's graphs are proven, also when the first islands are short of fuel", () => {
  for (const family of ["one-cycle", "vine", "ring", "star", "tree"]) {
    for (let seed = 0; seed < 12; seed++) {
      const problem = made(family, { fuel: "rich", seed, moveFuel: 999 });
      problem.fuel[0] = seed * 150;
      const { status, time, route } = solve(problem, { route: true, expired: never });
      assertEquals(status, "optimal", `${family} ${seed}`);
      assertEquals(replay(problem, route), { legal: true, time });
    }
  }
});

Deno.test("a path through every island once is found in a grid and among random edges", () => {
  for (const family of ["grid", "hidden-path"]) {
    assertEquals(solve(made(family, { islands: 2025 }), { expired: never }).time, 2024 * 2);
    assertEquals(
      solve(made(family, { islands: 2025, times: FAST }), { expired: never }).time,
      2024 * 300,
    );
  }
});

Deno.test("large graphs short of fuel get a legal route at once", () => {
  for (const family of ["one-cycle", "vine", "star", "sparse", "dense", "grid"]) {
    for (const times of [SAMPLE, FAST]) {
      const problem = made(family, { fuel: "tight", times });
      const { time, lowerBound, route } = solve(problem, { route: true, timeLimit: 0 });
      assertEquals(replay(problem, route), { legal: true, time });
      assertLessOrEqual(lowerBound, time);
    }
  }
});

Deno.test("a path given as shuffled edges gets the line's answer", () => {
  const line = made("line", { fuel: "lean" });
  const n = line.fuel.length;
  const island = (k) => k === 0 ? 1 : k * 7 % (n - 1) + 2;
  const fuel = new Int32Array(n);
  const edges = [];
  for (let k = 0; k < n; k++) fuel[island(k) - 1] = line.fuel[k];
  for (let k = n - 1; k > 0; k--) edges.push(island(k), island(k - 1));
  const graph = { ...line, fuel, edges };
  assertProven(graph, solve(graph, { route: true }), solve(line).time);
});

Deno.test("a deep graph needs no deep stack", () => {
  assertEquals(solve(made("vine", { islands: 200_000 }), { expired: never }).status, "optimal");
});

Deno.test("a proof does not depend on the run", () => {
  const run = () => [...solve(made("hidden-path", {}), { route: true, expired: never }).route];
  assertEquals(run(), run());
});
