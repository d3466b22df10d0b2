import { generate } from "../../lib/generate/generate.ts";
import { solveLine } from "../../lib/line/solve.ts";
import { withStagesAtHand } from "../../lib/stages_at_hand.ts";
import { TUNING } from "../../lib/line/model/tuning.ts";
import { ProblemError, solve } from "../../lib/mod.ts";
import { Meter } from "../../lib/meter.ts";
import { conclude } from "../../lib/solution.ts";
import { assert, assertEquals, assertLessOrEqual, assertThrows } from "../support/assert.js";
import { bruteForce } from "../support/brute_force.js";
import { meterFor } from "../support/meters.js";
import { plainSweep } from "../support/plain_sweep.js";
import { assertProven, assertSound, fc, property, smallLine, upTo } from "../support/properties.js";
import { drawAnyLine, drawLine, drawn, drawTuning } from "./draws.js";

const base = ({ fuel, times }) => (fuel.length - 1) * times.standard;

property("a line's answer and route agree with the brute force", 3000, [smallLine], (problem) => {
  assertProven(problem, solve(problem, { route: true }), bruteForce(problem));
});

Deno.test("a boat that lags at the end is not lost to one that is ahead for less", () => {
  const lines = [
    [1, 3, [3, 1, 0, 0, 4]],
    [3, 3, [4, 1, 12, 1, 0, 0, 4]],
    [2, 13, [1, 8, 1, 0, 0, 1, 1, 1, 3]],
    [2, 12, [2, 1, 1, 7, 1, 0, 0, 1, 1, 3, 1, 1]],
  ];
  for (const [moveFuel, standard, fuel] of lines) {
    const problem = { moveFuel, fuel, times: { standard, efficient: 0, swim: 1 } };
    assertProven(problem, solve(problem, { route: true }), bruteForce(problem));
    assertEquals(base(problem) + plainSweep(problem), bruteForce(problem));
  }
});

Deno.test("every short line with quick efficient moves agrees with the plain sweep", () => {
  for (let code = 0; code < 4 ** 7; code++) {
    const fuel = Array.from({ length: 7 }, (_, i) => [0, 1, 3, 8][code >> 2 * i & 3]);
    const problem = { moveFuel: 2, fuel, times: { standard: 3 + code % 7, efficient: 0, swim: 1 } };
    assertEquals(solve(problem).time ?? Infinity, base(problem) + plainSweep(problem), `${fuel}`);
  }
});

property("the plain sweep agrees with the brute force", 1500, [smallLine], (problem) => {
  fc.pre(problem.moveFuel > 0 && problem.fuel.length > 1);
  assertEquals(base(problem) + plainSweep(problem), bruteForce(problem));
});

property("a long line's answer and route agree with the plain sweep", 2000, [
  drawn((random) => drawLine(random, { stretch: 80 })),
], (problem) => {
  const solution = solve(problem, { route: true });
  assertProven(problem, solution, base(problem) + plainSweep(problem));
  assertLessOrEqual([...solution.route ?? []].length, 4 * problem.fuel.length);
});

/** Searches under a tuning, and holds the finding to the plain sweep. */
function soundSolution(problem, { tuning, meter = new Meter() }) {
  const solution = conclude(withStagesAtHand(solveLine(problem, { meter, route: true }, tuning)));
  assertSound(problem, solution, base(problem) + plainSweep(problem));
  assert(solution.status !== "unknown", "no route was found");
  return solution;
}

property("the later passes prove what the first would have", 4000, [
  drawn(drawAnyLine),
  drawn(drawTuning),
], (problem, tuning) => {
  assertEquals(soundSolution(problem, { tuning }).stopped, undefined);
});

property("a search that is stopped anywhere has a route and a valid bound", 2500, [
  drawn(drawAnyLine),
  drawn(drawTuning),
  upTo(120),
], (problem, tuning, looks) => {
  soundSolution(problem, { tuning, meter: meterFor(looks, looks % 3 ? looks % 20 : Infinity) });
});

Deno.test("a search that a memory cap ends says so", () => {
  for (const [cap, swim] of [["mostLabels", 1], ["mostLiveEntries", 1], ["mostSavedRungs", 0]]) {
    const times = { standard: 2, efficient: 90, swim };
    const problem = generate({
      family: "line",
      fuel: "lean",
      islands: 900,
      seed: 1,
      moveFuel: 9,
      times,
    });
    const early = {
      visitsBetweenChecks: 1,
      fewestEntriesToCollect: 1,
      plainEffort: 0,
      firstWidth: 1,
    };
    const tuning = { ...TUNING, ...early };
    assertEquals(soundSolution(problem, { tuning }).status, "optimal");
    assertEquals(
      soundSolution(problem, { tuning: { ...tuning, [cap]: 1 } }).stopped,
      "memory",
      cap,
    );
  }
});

Deno.test("lines of thousands of islands agree with the plain sweep", () => {
  for (const fuel of ["lean", "patchy", "tidal", "dry-start", "dry-end", "drought"]) {
    for (const [standard, efficient, swim] of [[2, 9, 1], [2, 9, 0], [9, 1, 1]]) {
      const times = { standard, efficient, swim };
      const problem = generate({
        family: "line",
        fuel,
        islands: 2200,
        seed: 3,
        moveFuel: 5,
        times,
      });
      const optimum = base(problem) + plainSweep(problem);
      assertProven(problem, solve(problem, { route: true }), optimum);
      assertSound(problem, solve(problem, { route: true, timeLimit: 0 }), optimum);
    }
  }
});

Deno.test("an answer that a double cannot hold exactly is refused", () => {
  // Each of 10^5 efficient moves is made about 10^5 islands behind the postman.
  const fuel = new Int32Array(300_000).fill(1_000_000, 200_000).map((f, i) =>
    i >= 100_000 ? f || 1 : 0
  );
  const problem = {
    moveFuel: 500_000,
    times: { standard: 1, efficient: 1, swim: 1_000_000 },
    fuel,
  };
  assertThrows(() => solve(problem, { timeLimit: 0 }), ProblemError, "exact");
});
