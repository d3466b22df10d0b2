// Lines that random tests meet too seldom. On each, a slightly wrong rule fails.
import { solveLine } from "../../lib/line/solve.ts";
import { withStagesAtHand } from "../../lib/stages_at_hand.ts";
import { TUNING } from "../../lib/line/model/tuning.ts";
import { assertEquals } from "../support/assert.js";
import { plainSweep } from "../support/plain_sweep.js";

import { overestimated, wronglyOvertaken } from "./exhaustive.js";

function lineOf(moveFuel, [standard, efficient, swim], fuel) {
  const times = { standard, efficient, swim };
  return { moveFuel, times, fuel: Int32Array.from(fuel.split(" "), Number) };
}

Deno.test("with D < 0, a leader does not count on copying the last two efficient moves", () => {
  assertEquals(wronglyOvertaken(lineOf(4, [16, 0, 3], "8 0 0 5 2")), []);
});

Deno.test("a leader's savings end where it could first be level with the postman", () => {
  assertEquals(wronglyOvertaken(lineOf(5, [18, 2, 2], "3 1 4 1 2 7 3 1 2")), []);
});

Deno.test("a parked label is not forgotten when the least target to come just wakes it", () => {
  const fuel = "0 3 1 4 1 3 2 1 3 0 3 3 0 0 0 0 1 3 1 2 4 2 0 0 4 0 " +
    "4 3 0 3 1 3 0 2 1 2 0 4 1 0 2 1 3 2 1 4 4 4 0 1 0";
  const problem = lineOf(2, [4, 14, 1], fuel);
  const optimum = 4 * (problem.fuel.length - 1) + plainSweep(problem);
  const cramped = { ...TUNING, firstRoom: () => 8, secondRoom: () => 0, outlookStride: 8 };
  const finding = withStagesAtHand(solveLine(problem, { expired: () => false }, cramped));
  assertEquals(finding.time, optimum);
});

Deno.test("a price bound that is exact is not rounded above the truth", () => {
  assertEquals(overestimated(lineOf(7, [7, 4, 2], "0 2 5"), { prices: [0.8], stride: 1 }), []);
});

Deno.test("a sheet charges nothing for overshooting the goal", () => {
  const fan = { prices: [1.8, 13.8, 39], stride: 2 };
  assertEquals(overestimated(lineOf(5, [0, 0, 3], "1 2 4"), fan), []);
});

Deno.test("a sheet charges a swim only where all of its span lags", () => {
  const fan = { prices: [0.1, 3.6, 5.7, 8.1], stride: 1 };
  assertEquals(overestimated(lineOf(5, [0, 5, 2], "1 5 3 1"), fan), []);
});
