import { generate } from "../../lib/generate/generate.ts";
import { solveGraph } from "../../lib/graph/solve.ts";
import { replay, solve } from "../../lib/mod.ts";
import { conclude } from "../../lib/solution.ts";
import { assert, assertEquals, assertLessOrEqual } from "../support/assert.js";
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

const never = () => false;
const SAMPLE = { standard: 2, efficient: 9, swim: 1 };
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
  [smallGraph(7)],
  (problem) => {
    assertProven(problem, solve(problem, { route: true }), bruteForce(problem));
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

property("a short horizon, a deadline or a memory cap leaves a sound result", 1500, [
  smallGraph(6),
  upTo(7, 1),
  fc.oneof(upTo(12), fc.constant(Infinity)),
  fc.constantFrom(0, 1e9),
], (problem, horizon, looks, bytes) => {
  const solution = conclude(
    solveGraph(problem, { route: true, horizon, bytes, expired: afterLooks(looks) }),
  );
  assertSound(problem, solution, bruteForce(problem));
});

Deno.test("a search that reaches its memory cap ends with its best route and bound", () => {
  const problem = made("sparse", { islands: 60, fuel: "even", times: FAST });
  const { status, time, lowerBound, route } = conclude(
    solveGraph(problem, { route: true, bytes: 2e5, expired: never }),
  );
  assertEquals(status, "feasible");
  assertEquals(replay(problem, route), { legal: true, time });
  assert(lowerBound < time);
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
  const line = made("line", { fuel: "lean" }), n = line.fuel.length;
  const island = (k) => k === 0 ? 1 : k * 7 % (n - 1) + 2;
  const fuel = new Int32Array(n), edges = [];
  line.fuel.forEach((value, k) => fuel[island(k) - 1] = value);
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
