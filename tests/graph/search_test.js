// The exact search on its own, without the good route that a whole solve gives it first.
import { InternalError } from "../../lib/errors.ts";
import { search } from "../../lib/graph/search/dijkstra.ts";
import { Potential } from "../../lib/graph/search/potential.ts";
import { THRESHOLDS } from "../../lib/graph/tuning.ts";
import { replay } from "../../lib/mod.ts";
import { assertEquals, assertLessOrEqual, assertThrows } from "../support/assert.js";
import { bruteForce } from "../support/brute_force.js";
import { afterLooks, fc, property, smallGraph, upTo } from "../support/properties.js";
import { charted, coverOf, never, written } from "./cases.js";

const EXACT = {
  width: Infinity,
  incumbent: Infinity,
  expired: never,
  thresholds: { ...THRESHOLDS, statesPerLook: 1, largeBucket: 4 },
};

function checkExact(given, slack) {
  const { chart } = charted(given);
  const optimum = bruteForce(given);
  const potential = new Potential(chart, coverOf(chart), chart.n);
  const { floor, found } = search(chart, potential, { ...EXACT, incumbent: optimum + slack });
  assertEquals([floor, found?.time ?? Infinity], [optimum, optimum]);
  if (found) assertEquals(replay(given, found.legs), { legal: true, time: optimum });
}

property("the exact search finds the optimum under any incumbent above it", 2000, [
  smallGraph(7),
  fc.constantFrom(1, 1, 5, Infinity),
], checkExact);

property("a search's floor holds under any horizon, width, incumbent and deadline", 2000, [
  smallGraph(6).map(charted),
  fc.record({
    horizon: upTo(7, 1),
    width: fc.constantFrom(1, 3, Infinity),
    slack: fc.constantFrom(1, 5, Infinity),
    fullTank: upTo(12),
    looks: fc.oneof(upTo(12), fc.constant(Infinity)),
  }),
], ({ chart, problem }, { horizon, width, slack, fullTank, looks }) => {
  const optimum = bruteForce(problem);
  const { floor } = search(chart, new Potential(chart, coverOf(chart), horizon), {
    ...EXACT,
    width,
    fullTank,
    incumbent: optimum + slack,
    expired: afterLooks(looks),
    onFloor: (floor) => assertLessOrEqual(floor, optimum),
  });
  assertLessOrEqual(floor, optimum);
});

Deno.test("a potential that overrates the route found is an error", () => {
  const { chart } = charted(written("3 1 1 9 9 / 9 9 9 / 1 2 1 3"));
  class Overrating extends Potential {
    here(moves, tank) {
      return super.here(moves, tank) + 1;
    }
  }
  const potential = new Overrating(chart, coverOf(chart), chart.n);
  assertThrows(() => search(chart, potential, EXACT), InternalError, "potential");
});
