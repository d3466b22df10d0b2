// How far the fuel along a walk can take the boat.
import { generate } from "../../lib/generate/generate.ts";
import { annealForReach, reachAlong } from "../../lib/graph/fit/reach.ts";
import { scheduleWalk } from "../../lib/graph/schedule.ts";
import { replay } from "../../lib/mod.ts";
import { Random } from "../../lib/support/random.ts";
import { assert, assertEquals } from "../support/assert.js";
import { fc, property, smallGraph } from "../support/properties.js";
import { never, planned, SAMPLE } from "./cases.js";

property(
  "no move lacks fuel exactly when the walk has a route",
  3000,
  [smallGraph(14)],
  (problem) => {
    fc.pre(problem.moveFuel > 0);
    const { chart, walk } = planned(problem);
    const { time } = scheduleWalk(chart, walk, { expired: never });
    assertEquals(reachAlong(chart, walk).missingMoves === 0, time < Infinity);
  },
);

Deno.test("annealing finds walks on which the fuel lasts, and returns no others", () => {
  const outcomes = { rescued: 0, failed: 0 };
  for (let seed = 0; seed < 12; seed++) {
    const options = { family: "sparse", fuel: "lean", islands: 30, moveFuel: 500, times: SAMPLE };
    const problem = generate({ ...options, seed });
    const { chart, walk } = planned(problem);
    if (reachAlong(chart, walk).missingMoves === 0) continue;
    const other = annealForReach(chart, walk, { tries: 1500, random: new Random(1), stop: never });
    outcomes[other ? "rescued" : "failed"]++;
    if (!other) continue;
    const { time, route } = scheduleWalk(chart, other, { expired: never, route: true });
    assertEquals(replay(problem, route), { legal: true, time });
  }
  assert(outcomes.rescued >= 2 && outcomes.failed >= 1, JSON.stringify(outcomes));
});
