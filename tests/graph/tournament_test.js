// Fitting walks with other ends.
import { Bracket } from "../../lib/bracket.ts";
import { generate } from "../../lib/generate/generate.ts";
import { chartOf } from "../../lib/graph/chart.ts";
import { Candidate } from "../../lib/graph/fit/candidate.ts";
import { Fitter } from "../../lib/graph/fit/fitter.ts";
import { Improver } from "../../lib/graph/fit/improver.ts";
import { rivalsOf } from "../../lib/graph/fit/rivals.ts";
import { tournaments } from "../../lib/graph/fit/tournament.ts";
import { Standing } from "../../lib/graph/standing.ts";
import { DRIVER, THRESHOLDS } from "../../lib/graph/tuning.ts";
import { Walks } from "../../lib/graph/walks.ts";
import { replay } from "../../lib/mod.ts";
import { Random } from "../../lib/support/random.ts";
import { assert, assertEquals } from "../support/assert.js";
import { fc, property, smallGraph, upTo } from "../support/properties.js";
import { keepsToEdges, never } from "./cases.js";

/** The first turns, as "candidate:work". A turn sets a candidate's time to the next in its list. */
function turnsOf(timesByName, count) {
  const entrants = Object.entries(timesByName).map(([name, times]) => ({ name, times }));
  const turns = tournaments((count) => entrants.splice(0, count), 1);
  return Array.from({ length: count }, () => {
    const { candidate, work } = turns.next().value;
    candidate.time = candidate.times.shift();
    return `${candidate.name}:${work}`;
  }).join(" ");
}

Deno.test("the better half of a tournament goes on with twice the work, until one is left", () => {
  const times = { a: [9], b: [7, 3, 3], c: [8], d: [5, 4], e: [1] };
  assertEquals(turnsOf(times, 8), "a:1 b:1 c:1 d:1 d:2 b:2 b:4 e:1");
});

Deno.test("an entrant without a route gets no second turn", () => {
  const times = { a: [Infinity], b: [Infinity], c: [6, 6], d: [Infinity], e: [1] };
  assertEquals(turnsOf(times, 6), "a:1 b:1 c:1 d:1 c:2 e:1");
});

function walksOf(chart) {
  const options = { expired: never, route: true, thresholds: THRESHOLDS };
  const standing = new Standing(chart, new Bracket(), options);
  return { standing, walks: new Walks(standing) };
}

property("every rival covers the graph from the start, along its edges", 300, [
  smallGraph(14),
  upTo(999),
], (problem, seed) => {
  const chart = chartOf({ ...problem, moveFuel: problem.moveFuel + 1 });
  const { best } = walksOf(chart).walks;
  fc.pre(best.length > 1); // none is planned where the bound proves that there is no route
  const options = { count: 4 << seed % 2, price: 1, random: new Random(seed), expired: never };
  const { walks } = rivalsOf(chart, best, options);
  assertEquals(walks.length, options.count);
  for (const walk of walks) {
    assertEquals(walk[0], 0);
    assertEquals(new Set(walk).size, chart.n);
    assert(keepsToEdges(chart, walk));
  }
});

Deno.test("where fuel is scarce, a rival at times beats the first walk fitted with as much work", () => {
  const [rounds, steps] = [4, 20000];
  let wins = 0;
  for (let seed = 0; seed < 12; seed++) {
    const times = { standard: 2, efficient: 9, swim: 6 };
    const family = "one-cycle";
    const problem = generate({ family, fuel: "tight", islands: 50, seed, moveFuel: 4, times });
    const chart = chartOf(problem);
    const { standing, walks } = walksOf(chart);
    if (walks.bestTime === Infinity) continue;
    const fitter = new Fitter(chart, { random: new Random(1), expired: never });
    const first = { walk: walks.best, time: walks.bestTime };
    const alone = new Candidate(chart, first, { fitter, expired: never, mayArrange: true });
    const improver = new Improver(standing, walks);
    for (let round = 0; round < rounds; round++) {
      alone.improve(DRIVER.labelsPerStep * steps);
      improver.fit(steps);
    }
    const { time, route } = standing.finding;
    assertEquals(replay(problem, route), { legal: true, time }, `seed ${seed}`);
    if (time < alone.time && walks.best.at(-1) !== first.walk.at(-1)) wins++;
  }
  assert(wins >= 2, `${wins} wins`);
});
