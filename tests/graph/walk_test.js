// Walks, and the routes along them.
import { inLeanOrder } from "../../lib/graph/construct/lean_walk.ts";
import { Planner } from "../../lib/graph/construct/planner.ts";
import { shortestTour } from "../../lib/graph/construct/tour.ts";
import { scheduleWalk } from "../../lib/graph/schedule/line_schedule.ts";
import { replay, solve } from "../../lib/mod.ts";
import { assertEquals, assertLessOrEqual } from "../support/assert.js";
import { shortestCover, startOf } from "../support/brute_force.js";
import { meterFor } from "../support/meters.js";
import { fc, property, smallGraph, upTo } from "../support/properties.js";
import {
  anyThresholds,
  assertCovers,
  charted,
  coverOf,
  exchangesOf,
  fuelled,
  jobOf,
  movesOf,
  planned,
  underWay,
  voyageOf,
} from "./cases.js";
import { poorGraph } from "./tree/cases.js";

property("the planner's walk covers the graph, and without meshes it meets the bound", 4000, [
  underWay(fuelled(smallGraph(13))),
  fc.constantFrom(0, 8),
  anyThresholds,
], ({ chart, near, state }, rotations, thresholds) => {
  const cover = coverOf(chart, thresholds);
  cover.aim(voyageOf(state));
  const walk = new Planner(jobOf(chart), cover).plan(rotations);
  assertCovers(walk, near, state);
  if (cover.blocks.largestMesh === 0) assertEquals(walk.length - 1, cover.moves);
});

property("the line solver's route along a walk is legal", 500, [smallGraph(13)], (problem) => {
  const { job, walk } = planned(problem);
  const { time, route } = scheduleWalk(job, walk);
  if (time < Infinity) assertEquals(replay(problem, route), { legal: true, time });
});

property("a planner whose time is up at any look gives a whole walk", 500, [
  fuelled(smallGraph(13)).map(charted),
  upTo(20),
], ({ chart, problem, near }, looks) => {
  const planner = new Planner(jobOf(chart, { meter: meterFor(looks) }), coverOf(chart));
  for (const rotations of [8, 0]) assertCovers(planner.plan(rotations), near, startOf(problem));
});

Deno.test("a graph of more small meshes than are kept gets a shortest walk", () => {
  const diamonds = 1100;
  const edges = Array.from({ length: diamonds }, (_, k) => {
    const [a, b, c] = [3 * k + 2, 3 * k + 3, 3 * k + 4];
    return [1, a, 1, b, 1, c, a, b, b, c];
  }).flat();
  const fuel = Array(3 * diamonds + 1).fill(9);
  const times = { standard: 1, efficient: 1, swim: 1 };
  assertEquals(solve({ moveFuel: 1, times, fuel, edges }).time, 4 * diamonds - 1);
});

/** The greatest surplus of moves with which the boat comes to any place. */
function peakOf({ fuel, moveFuel }, walk) {
  let surplus = 0;
  let peak = -Infinity;
  for (const [place, v] of walk.entries()) {
    peak = Math.max(peak, surplus - place);
    if (walk.indexOf(v) === place) surplus += Math.ceil(fuel[v] / moveFuel);
  }
  return peak;
}

Deno.test("loops in lean order make the same moves, and no exchange of two lowers their peak", () => {
  for (let seed = 0; seed < 300; seed++) {
    const tree = poorGraph(seed, 30);
    const { chart } = charted({ ...tree, edges: tree.edges.slice(0, 2 * tree.fuel.length - 2) });
    const tour = shortestTour(chart);
    const walk = inLeanOrder(jobOf(chart), tour);
    assertEquals(movesOf(walk), movesOf(tour));
    for (const other of exchangesOf(walk)) {
      assertLessOrEqual(peakOf(chart, walk), peakOf(chart, other), `seed ${seed}`);
    }
  }
});

property(
  "loops in lean order make the same moves in any graph",
  300,
  [smallGraph(13)],
  (problem) => {
    const { job, walk } = planned({ ...problem, moveFuel: problem.moveFuel + 1 });
    assertEquals(movesOf(inLeanOrder(job, walk)), movesOf(walk));
  },
);

Deno.test("the tour of a graph with one cycle at most is a shortest covering walk", () => {
  for (let seed = 0; seed < 1500; seed++) {
    const { chart, near } = charted(poorGraph(seed, seed % 2 ? 9 : 30));
    const walk = shortestTour(chart);
    const start = { boat: 0, served: 1 };
    assertCovers(walk, near, start);
    assertEquals(
      walk.length - 1,
      seed % 2 ? shortestCover(near, start) : coverOf(chart).moves,
      `seed ${seed}`,
    );
  }
});

Deno.test("a tour to a given end is the shortest covering walk that ends there", () => {
  for (let seed = 0; seed < 300; seed++) {
    const { chart, near } = charted(poorGraph(seed, 8));
    const end = 1 + seed % (chart.n - 1);
    const walk = shortestTour(chart, end);
    assertCovers(walk, near, { boat: 0, served: 1 });
    assertEquals(walk.at(-1), end, `seed ${seed}`);
    // Breadth first over every voyage, until one has served all and is at the end.
    let moves = 0;
    const goal = `${end} ${2 ** chart.n - 1}`;
    for (let voyages = new Set(["0 1"]); !voyages.has(goal); moves++) {
      voyages = new Set([...voyages].flatMap((voyage) => {
        const [boat, served] = voyage.split(" ").map(Number);
        return [...near[boat]].map((v) => `${v} ${served | 1 << v}`);
      }));
    }
    assertEquals(walk.length - 1, moves, `seed ${seed}`);
  }
});
