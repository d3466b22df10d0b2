// The tree DP on its own. With little or no refinement its bound rests on the relaxed states, so
// each case is run with several budgets.
import { conclude } from "../../../lib/solution.ts";
import { replay } from "../../../lib/mod.ts";
import { assert, assertEquals, assertLessOrEqual } from "../../support/assert.js";
import { bruteForce } from "../../support/brute_force.js";
import { meterFor } from "../../support/meters.js";
import { assertSound, THOROUGH } from "../../support/properties.js";
import { byTreeDp, poorGraph, randomFuelGraph } from "./cases.js";

const SETTINGS = [
  { budget: { search: 2000, refinement: 0, reserve: 0, pace: Infinity } },
  { budget: { search: 2000, refinement: 60, reserve: 0, pace: Infinity }, eagerHeight: 1 },
  { budget: { search: 2000, refinement: 1500, reserve: 0, pace: Infinity } },
  { budget: { search: 8, refinement: 10, reserve: 10, pace: Infinity }, passes: 3, eagerHeight: 0 },
];

function checkSettings(seed, mostIslands) {
  const problem = poorGraph(seed, mostIslands);
  const optimum = bruteForce(problem);
  for (const setting of SETTINGS) {
    try {
      const solution = conclude(byTreeDp(problem, setting));
      assertSound(problem, solution, optimum);
    } catch (cause) {
      throw new Error(`poorGraph(${seed}, ${mostIslands}) with ${JSON.stringify(setting)}`, {
        cause,
      });
    }
  }
}

Deno.test("the tree DP's bound holds, and its routes are legal, on small graphs with poor fuel", () => {
  for (let seed = 0; seed < (THOROUGH ? 20_000 : 200); seed++) checkSettings(seed, 8);
});

/** Seeds on which a fault in one rule showed, where the first 200 hid it. */
const RARE_SEEDS = [469, 2411];

Deno.test("the tree DP's bound holds on the rare graphs that tell its rules apart", () => {
  for (const seed of RARE_SEEDS) checkSettings(seed, 8);
});

Deno.test("on graphs too large for the brute force, no bound of the tree DP passes any of their routes", () => {
  for (let seed = 0; seed < (THOROUGH ? 1500 : 40); seed++) {
    const problem = seed % 3 ? randomFuelGraph(seed, 10 + seed % 90) : poorGraph(seed, 24);
    if (seed % 3 === 1) problem.fuel = problem.fuel.map((fuel) => fuel >> 1);
    const findings = SETTINGS.map((setting) => byTreeDp(problem, setting));
    const best = Math.min(...findings.map(({ time }) => time));
    for (const { time, lowerBound, route } of findings) {
      assertLessOrEqual(lowerBound, best, `seed ${seed}`);
      if (route) assertEquals(replay(problem, route), { legal: true, time });
    }
  }
});

Deno.test("a pass that runs out of time or memory leaves a true bound", () => {
  let stoppedByMemory = 0;
  for (let seed = 0; seed < 200; seed++) {
    const problem = poorGraph(seed, 6);
    const limit = seed % 2 ? { meter: meterFor(seed % 23, seed % 7 * 5) } : { mostBytes: 6 * seed };
    const solution = conclude(byTreeDp(problem, { ...SETTINGS[2], ...limit }));
    assertSound(problem, solution, bruteForce(problem));
    if (solution.stopped === "memory") stoppedByMemory++;
  }
  assert(stoppedByMemory > 0);
});
