// Lines that random tests meet too seldom. On each, a slightly wrong rule fails.
import { Meter } from "../../lib/meter.ts";
import { Outlook } from "../../lib/line/bound/outlook.ts";
import { Line } from "../../lib/line/model/line.ts";
import { TUNING } from "../../lib/line/model/tuning.ts";
import { Sweep } from "../../lib/line/sweep/sweep.ts";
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

Deno.test("a leader that can just catch up is not taken to lag for longer", () => {
  assertEquals(wronglyOvertaken(lineOf(7, [9, 0, 1], "3 3 1 1 12 3 2 2")), []);
});

Deno.test("each further move of a lead has one efficient move fewer to copy", () => {
  assertEquals(wronglyOvertaken(lineOf(4, [0, 1, 4], "1 1 1 1 1 5")), []);
});

Deno.test("a far leader's savings end where it, and not the follower, could be level", () => {
  assertEquals(wronglyOvertaken(lineOf(20, [0, 24, 1], "4 2 7 27 7 2")), []);
});

Deno.test("a parked label is not forgotten when the least target to come just wakes it", () => {
  const problem = lineOf(3, [0, 1, 4], "0 0 0 4 3 6 1 1 4 0");
  const cramped = { firstRoom: () => 4, secondRoom: () => 0 };
  const line = new Line(problem, {
    ...TUNING,
    ...cramped,
    outlookStride: 1,
    widestWithoutParking: 1,
  });
  assertEquals(
    new Sweep(line, new Outlook(line), { meter: new Meter() }).carry({}).cost,
    plainSweep(problem),
  );
});

Deno.test("a price bound charges no swim to a route that has met the goal and stops", () => {
  assertEquals(overestimated(lineOf(3, [0, 1, 2], "1 3 1"), { prices: [1], stride: 3 }), []);
  assertEquals(overestimated(lineOf(20, [0, 10, 4], "1 20 6"), { prices: [17], stride: 3 }), []);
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

/** Holds a fan of these prices, with a checkpoint at every island, to what each label pays. */
function assertFanHolds(problem, prices) {
  assertEquals(overestimated(problem, { prices, stride: 1 }), []);
}

Deno.test("a sheet sinks below its neighbour at both ends of the ground that it gains", () => {
  assertFanHolds(lineOf(20, [0, 10, 2], "1 1 1 1 1 9"), [2, 7, 13, 14]);
  assertFanHolds(lineOf(20, [0, 5, 1], "1 1 1 1 1 26"), [3, 5, 8, 90]);
});

Deno.test("a sheet sinks below its neighbour at remainders where only that one has a step", () => {
  assertFanHolds(lineOf(9, [0, 1, 4], "5 1 0 1 1"), [0, 7, 60]);
});

Deno.test("a sheet is checked on all that it has lost below and all that it gains above", () => {
  assertFanHolds(lineOf(20, [0, 0, 1], "5 1 13 16"), [0, 0, 0, 0]);
  assertFanHolds(lineOf(20, [0, 10, 1], "1 1 1 13"), [7, 10, 13, 210]);
});

Deno.test("a fan reads no sheet even one move outside its span", () => {
  assertFanHolds(lineOf(20, [0, 4, 1], "7 17 3 13 17 6 16 10 20 12 15"), [3, 5, 9, 19]);
  assertFanHolds(lineOf(9, [0, 30, 3], "1 1 2 2"), [29, 32, 37, 77, 127]);
});
