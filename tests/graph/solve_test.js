import { InternalError } from "../../lib/errors.ts";
import { generate } from "../../lib/generate/generate.ts";
import { METHODS } from "../../lib/graph/methods.ts";
import { chartOf } from "../../lib/graph/model/chart.ts";
import { THRESHOLDS } from "../../lib/graph/model/thresholds.ts";
import { runPortfolio } from "../../lib/graph/portfolio.ts";
import { Meter } from "../../lib/meter.ts";
import { replay, solve } from "../../lib/mod.ts";
import { conclude } from "../../lib/solution.ts";
import { withStagesAtHand } from "../../lib/stages_at_hand.ts";
import { assertEquals, assertLessOrEqual, assertThrows } from "../support/assert.js";
import { bruteForce } from "../support/brute_force.js";
import { meterFor } from "../support/meters.js";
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
import { anyThresholds, findingOf, jobOf, never, SAMPLE, written } from "./cases.js";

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
    searchedVertices: upTo(7, 1),
    searchedFirst: fc.constantFrom(0, 0, 0, 7),
    searchBytes: fc.constantFrom(0, 1e4, 1e9),
    statesPerCheck: fc.constant(1),
    firstRound: fc.constant(8),
    longestRound: fc.constant(32),
    mostMoves: fc.constantFrom(0, 1e6),
  }),
).map(([some, more]) => ({ ...some, ...more }));

property("any thresholds and any deadline leave a sound result", 1500, [
  smallGraph(6),
  lowThresholds,
  fc.oneof(upTo(40), upTo(400), fc.constant(3000)),
  fc.oneof(upTo(40), fc.constant(Infinity)),
], (problem, thresholds, looks, grace) => {
  const finding = findingOf(problem, { route: true, thresholds, meter: meterFor(looks, grace) });
  assertSound(problem, conclude(finding), bruteForce(problem));
});

property("with any one method switched off, the result is sound", 600, [
  smallGraph(6),
  fc.constantFrom(...METHODS.map(({ name }) => name)),
], (problem, without) => {
  const thresholds = { searchedFirst: 0, longestRound: 64 };
  const turns = new Set();
  const onTurn = (method) => turns.add(method);
  const finding = findingOf(problem, { route: true, thresholds, without, onTurn });
  assertSound(problem, conclude(finding), bruteForce(problem));
  assertEquals(turns.has(without), false);
});

Deno.test("the library has each method's own module at hand", async () => {
  for (const method of METHODS) {
    const atHand = withStagesAtHand((function* () {
      return yield method;
    })());
    assertEquals(atHand.turns, (await method.load()).turns, method.name);
  }
});

Deno.test("a bound above a route is an error and no proof, whichever comes first", () => {
  const chart = chartOf(written("3 1 1 9 9 / 9 9 9 / 1 2 1 3")); // three moves of a minute
  for (const mistake of [(bounds) => bounds.raiseBound(4), (bounds) => bounds.offerRoute(2)]) {
    const job = jobOf(chart);
    mistake(job.bounds);
    assertThrows(() => withStagesAtHand(runPortfolio(job)), InternalError);
  }
});

Deno.test("a search with a wide gap uses its time limit, and ends by itself without one", () => {
  const problem = made("sparse", { islands: 60, fuel: "even" });
  const thresholds = { searchedVertices: 2, longestRound: 64 };
  for (const timed of [true, false]) {
    const meter = new Meter({ expired: afterLooks(3000) });
    findingOf(problem, { thresholds, timed, meter });
    assertEquals(meter.isLate, timed);
  }
});

Deno.test("a search in which no method can do any work ends before its time limit", () => {
  // Neither the tree DP nor the local search takes S = 0 with an empty start.
  const times = { standard: 700, efficient: 0, swim: 100 };
  const problem = made("ring", { islands: 135, moveFuel: 0, times });
  problem.fuel = problem.fuel.map((lot, island) => island % 27 ? lot : 0);
  const meter = new Meter({ expired: afterLooks(3000) });
  const { stopped } = conclude(findingOf(problem, { timed: true, meter }));
  assertEquals([stopped, meter.isLate], ["exhausted", false]);
});

Deno.test("a method that would pass the memory cap does not start", () => {
  const job = jobOf(chartOf(made("one-cycle", { islands: 200, fuel: "tight", times: FAST })));
  const methods = METHODS.map((method) =>
    method.isUrgent ? method : { ...method, bytesPerVertex: 1e7 }
  );
  withStagesAtHand(runPortfolio(job, methods));
  const first = findingOf(made("one-cycle", { islands: 200, fuel: "tight", times: FAST }), {
    meter: meterFor(0),
  });
  assertEquals([job.outOfMemory, job.bounds.time, job.bounds.lowerBound], [
    true,
    first.time,
    first.lowerBound,
  ]);
});

Deno.test("the exact search takes its turn though another method has met the memory cap", () => {
  const problem = written("3 2 2 10 1 / 1 0 3 / 1 2 2 3 1 3");
  const job = Object.assign(jobOf(chartOf(problem)), { outOfMemory: true });
  const { name, load } = METHODS.find(({ name }) => name === "exact-search");
  withStagesAtHand(runPortfolio(job, [{ name, load }]));
  const optimum = bruteForce(problem);
  assertEquals([job.bounds.time, job.bounds.lowerBound], [optimum, optimum]);
});

Deno.test("each better route or bound names the method that found it", () => {
  const seen = [];
  const onProgress = (progress) => seen.push(progress);
  solve(written("3 1 1 9 9 / 9 9 9 / 1 2 1 3"), { onProgress });
  assertEquals(seen, [
    { time: null, lowerBound: 3, method: "tour" },
    { time: 3, lowerBound: 3, method: "tour" },
  ]);
});

Deno.test("an unproven result says whether memory or methods ran out", () => {
  const problem = made("sparse", { islands: 14, fuel: "even", times: FAST });
  const cases = [
    ["memory", { searchBytes: 0, statesPerCheck: 1 }],
    ["exhausted", { searchedVertices: 2, longestRound: 64 }],
  ];
  for (const [cause, thresholds] of cases) {
    const finding = findingOf(problem, { route: true, thresholds });
    const { status, stopped, time, route } = conclude(finding);
    assertEquals([status, stopped], ["feasible", cause]);
    assertEquals(replay(problem, route), { legal: true, time });
  }
});

Deno.test("graphs of N edges with random fuel are proven, also when the first islands are short of fuel", () => {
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
