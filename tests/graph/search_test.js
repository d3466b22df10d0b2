// The exact search on its own, without the good route that a whole solve gives it first.
import { InternalError } from "../../lib/errors.ts";
import { search } from "../../lib/graph/search/dijkstra.ts";
import { Heuristic } from "../../lib/graph/search/heuristic.ts";
import { THRESHOLDS } from "../../lib/graph/model/thresholds.ts";
import { Meter } from "../../lib/meter.ts";
import { replay } from "../../lib/mod.ts";
import { assertEquals, assertLessOrEqual, assertThrows } from "../support/assert.js";
import { bruteForce } from "../support/brute_force.js";
import { meterFor } from "../support/meters.js";
import { fc, property, smallGraph, upTo } from "../support/properties.js";
import { charted, heuristicOf, jobOf, written } from "./cases.js";

const EXACT = {
  width: Infinity,
  incumbent: Infinity,
  meter: new Meter(),
  thresholds: { ...THRESHOLDS, statesPerCheck: 1 },
};

function checkExact(given, slack) {
  const { chart } = charted(given);
  const optimum = bruteForce(given);
  const heuristic = heuristicOf(chart);
  const { floor, found } = search(chart, heuristic, { ...EXACT, incumbent: optimum + slack });
  assertEquals([floor, found?.time ?? Infinity], [optimum, optimum]);
  if (found) assertEquals(replay(given, found.legs), { legal: true, time: optimum });
}

property("the exact search finds the optimum under any incumbent above it", 2000, [
  smallGraph(7),
  fc.constantFrom(1, 1, 5, Infinity),
], checkExact);

property("a search's floor holds under any vertices inside, width, incumbent and deadline", 2000, [
  smallGraph(6).map(charted),
  fc.record({
    inside: upTo(7, 1),
    width: fc.constantFrom(1, 3, Infinity),
    slack: fc.constantFrom(1, 5, Infinity),
    fullTank: upTo(12),
    looks: fc.oneof(upTo(40), fc.constant(Infinity)),
  }),
], ({ chart, problem }, { inside, width, slack, fullTank, looks }) => {
  const optimum = bruteForce(problem);
  const { floor } = search(chart, heuristicOf(chart, inside), {
    ...EXACT,
    width,
    fullTank,
    incumbent: optimum + slack,
    meter: meterFor(looks),
    onFloor: (floor) => assertLessOrEqual(floor, optimum),
  });
  assertLessOrEqual(floor, optimum);
});

Deno.test("a heuristic that overrates the route found is an error", () => {
  const { chart } = charted(written("3 1 1 9 9 / 9 9 9 / 1 2 1 3"));
  class Overrating extends Heuristic {
    here(moves, tank) {
      return super.here(moves, tank) + 1;
    }
  }
  const heuristic = new Overrating(jobOf(chart));
  assertThrows(() => search(chart, heuristic, EXACT), InternalError, "heuristic");
});
