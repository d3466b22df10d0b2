// The local search. How much it gains is for the benchmark to say; here its routes must be legal.
import { MISSING_MOVE } from "../../lib/graph/improve/beam.ts";
import { STOPS, stopsOf } from "../../lib/graph/improve/itinerary.ts";
import { Annealer } from "../../lib/graph/improve/annealer.ts";
import { scheduleWalk } from "../../lib/graph/schedule/line_schedule.ts";
import { replay } from "../../lib/mod.ts";
import { assert, assertEquals, assertLessOrEqual } from "../support/assert.js";
import { neighbours } from "../support/brute_force.js";
import { meterFor } from "../support/meters.js";
import { fc, property, smallGraph, upTo } from "../support/properties.js";
import { charted, planned, written } from "./cases.js";

const graphs = smallGraph(40).filter(({ moveFuel }) => moveFuel > 0);
const prices = fc.constantFrom(0, 1, 10, 1000);

function annealerOf(problem, price, options) {
  const { job, walk } = planned(problem, options);
  const annealer = new Annealer(job, stopsOf(walk));
  annealer.beam.price = price;
  return { job, walk, annealer };
}

property(
  "after any changes, the route is legal and takes about the time that the beam says",
  1500,
  [
    graphs,
    prices,
    fc.constantFrom(0, 3, 1000),
    fc.oneof(upTo(300), fc.constant(Infinity)),
  ],
  (problem, price, temperature, looks) => {
    const { annealer } = annealerOf(problem, price, { meter: meterFor(looks) });
    const { standard, efficient } = problem.times;
    for (let passes = 0; passes < 3; passes++) {
      const estimate = annealer.pass(3, temperature);
      if (estimate >= MISSING_MOVE / 2) continue;
      const { time, route } = annealer.spell();
      assertEquals(replay(problem, route), { legal: true, time });
      // The beam does not see that the last move may as well be efficient, if that is quicker.
      assert(
        [0, Math.max(standard - efficient, 0)].includes(estimate - time),
        `${estimate} ${time}`,
      );
    }
  },
);

property(
  "changes leave a covering walk, whose outings lead to neighbours",
  500,
  [graphs],
  (given) => {
    const { problem } = charted(given);
    const { annealer } = annealerOf(given, 1);
    annealer.pass(6, 1000);
    const { itinerary } = annealer;
    const near = neighbours(problem);
    const walk = itinerary.stops.filter((_, stop) => stop % STOPS === 0);
    assertEquals(new Set(walk).size, near.length);
    for (const [place, v] of walk.entries()) {
      const outing = itinerary.stops[STOPS * place + 1];
      assert(place === 0 ? v === 0 : near[v].includes(walk[place - 1]));
      assert(outing === 0 || near[v].includes(outing));
    }
  },
);

property("at any price, the beam has a route exactly if the line solver has one", 1500, [
  graphs,
  prices,
], (problem, price) => {
  const { job, walk, annealer } = annealerOf(problem, price);
  assertEquals(annealer.pass(0, 0) < MISSING_MOVE / 2, scheduleWalk(job, walk).time < Infinity);
});

property("a hot pass at any price keeps the route that there was", 1000, [graphs, prices], (
  problem,
  price,
) => {
  const { annealer } = annealerOf(problem, price);
  fc.pre(annealer.pass(0, 0) < MISSING_MOVE / 2);
  assertLessOrEqual(annealer.pass(6, 1000), MISSING_MOVE / 2);
});

Deno.test("a swim skips the boat's dead ends", () => {
  // All fuel is on the last of a star's three leaves: one edge away, or five along the walk.
  const { job } = planned(written("4 1 1 9 1 / 0 0 0 5 / 1 2 1 3 1 4"));
  const walk = Int32Array.of(0, 1, 0, 2, 0, 3);
  assertEquals(scheduleWalk(job, walk).time, 5 + 10);
  assertEquals(new Annealer(job, stopsOf(walk)).pass(0, 0), 5 + 2);
});
