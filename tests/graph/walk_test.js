// Walks, and the routes along them.
import { generate } from "../../lib/generate/generate.ts";
import { scheduleWalk } from "../../lib/graph/schedule.ts";
import { THRESHOLDS } from "../../lib/graph/tuning.ts";
import { anneal } from "../../lib/graph/walk/anneal.ts";
import { Mutator } from "../../lib/graph/walk/mutator.ts";
import { Planner } from "../../lib/graph/walk/planner.ts";
import { shortestTour } from "../../lib/graph/walk/tour.ts";
import { replay } from "../../lib/mod.ts";
import { Random } from "../../lib/support/random.ts";
import { assert, assertEquals, assertLessOrEqual } from "../support/assert.js";
import { shortestCover, startOf } from "../support/brute_force.js";
import { afterLooks, fc, property, smallGraph, upTo } from "../support/properties.js";
import {
  anyThresholds,
  charted,
  coverOf,
  fuelled,
  never,
  underWay,
  voyageOf,
  written,
} from "./cases.js";
import { poorGraph } from "./tree/cases.js";

const effortOf = (rotations) => ({
  rotations,
  random: new Random(1),
  expired: never,
  mayGiveUp: never,
});

function assertCovers(walk, near, { boat, served }) {
  assertEquals(walk[0], boat);
  assert(walk.every((v, k) => k === 0 || near[walk[k - 1]].includes(v)));
  assertEquals(walk.reduce((set, v) => set | 1 << v, served), 2 ** near.length - 1);
}

property("the planner's walk covers the graph, and without meshes it meets the bound", 4000, [
  underWay(fuelled(smallGraph(13))),
  fc.constantFrom(0, 8),
  anyThresholds,
], ({ chart, near, state }, rotations, thresholds) => {
  const atStart = coverOf(chart, thresholds);
  const cover = atStart.copy();
  cover.aim(voyageOf(state));
  const walk = new Planner(chart, atStart, thresholds).plan(cover, effortOf(rotations));
  assertCovers(walk, near, state);
  if (cover.blocks.largestMesh === 0) assertEquals(walk.length - 1, cover.moves);
});

property("a changed walk still covers the graph, and any route along it is legal", 500, [
  smallGraph(13),
  upTo(99),
], (given, seed) => {
  const { chart, problem, near } = charted(given);
  const cover = coverOf(chart);
  const mutator = new Mutator(chart, new Random(seed), never);
  let walk = new Planner(chart, cover).plan(cover, effortOf(0));
  for (let k = 0; k < 8; k++) {
    walk = mutator.mutate(walk) ?? walk;
    assertCovers(walk, near, startOf(problem));
  }
  const [withDetours, direct] = [0, Infinity].map((mostSwims) => {
    const options = { expired: never, route: true, mostSwims };
    const { time, route } = scheduleWalk(chart, walk, options);
    if (time < Infinity) assertEquals(replay(given, route), { legal: true, time });
    return time;
  });
  assertLessOrEqual(direct, withDetours);
});

Deno.test("annealing moves the end of a path through a grid to any island that suits it", () => {
  const times = { standard: 1, efficient: 1, swim: 1 };
  const recipe = { family: "grid", fuel: "ample", islands: 400, seed: 1, moveFuel: 0, times };
  const { chart } = charted(generate(recipe));
  const cover = coverOf(chart);
  const path = new Planner(chart, cover).plan(cover, effortOf(50));
  assertEquals(path.length, chart.n);
  const wanted = path[201]; // a path's end has the colour of every odd place
  const cost = (walk) => 10 * walk.length + (walk.at(-1) === wanted ? 0 : 1);
  const run = { tries: 4000, random: new Random(1), stop: never, heat: 1 / 2, cost };
  const best = anneal(chart, path, run);
  assertEquals([best.length, best.at(-1)], [chart.n, wanted]);
});

Deno.test("a change that has a long walk to mend stops at the deadline", () => {
  const times = { standard: 1, efficient: 1, swim: 1 };
  const recipe = { family: "tree", fuel: "ample", islands: 300, seed: 1, moveFuel: 0, times };
  const { chart } = charted(generate(recipe));
  const cover = coverOf(chart);
  const walk = new Planner(chart, cover).plan(cover, effortOf(0));
  function changesMade(stop) {
    const mutator = new Mutator(chart, new Random(1), stop);
    return Array.from({ length: 60 }, () => mutator.mutate(walk)).filter(Boolean).length;
  }
  assert(changesMade(() => true) < changesMade(never) / 2);
});

Deno.test("a swim skips the boat's dead ends, unless there is too much swimming", () => {
  // All fuel is on the last of a star's three leaves: two moves away, or ten along the walk.
  const { chart } = charted(written("4 1 1 9 1 / 0 0 0 5 / 1 2 1 3 1 4"));
  const timeWith = (mostSwims) =>
    scheduleWalk(chart, Int32Array.of(0, 1, 0, 2, 0, 3), { expired: never, mostSwims }).time;
  assertEquals([timeWith(10), timeWith(9)], [5 + 2, 5 + 10]);
});

Deno.test("at the deadline the planner finishes its walk, unless it may give up", () => {
  const { chart, problem, near } = charted(written("4 0 1 1 1 / 1 1 1 1 / 1 2 1 3 1 4 2 3 3 4"));
  const cover = coverOf(chart);
  const late = { ...effortOf(8), expired: () => true };
  const plan = (thresholds, mayGiveUp) =>
    new Planner(chart, cover, { ...THRESHOLDS, ...thresholds }).plan(cover, { ...late, mayGiveUp });
  for (const thresholds of [{ smallMesh: 0 }, { meshesPerLook: 1 }]) {
    assertCovers(plan(thresholds, never), near, startOf(problem));
    assertEquals(plan(thresholds, () => true), undefined);
  }
  assertCovers(plan({}, () => true), near, startOf(problem));
});

property("a planner that is stopped at any look gives a whole walk or none", 500, [
  fuelled(smallGraph(13)).map(charted),
  upTo(8),
], ({ chart, problem, near }, looks) => {
  const cover = coverOf(chart);
  const planner = new Planner(chart, cover, { ...THRESHOLDS, smallMesh: 0 });
  const expired = afterLooks(looks);
  const walk = planner.plan(cover, { ...effortOf(8), expired, mayGiveUp: expired });
  if (walk) assertCovers(walk, near, startOf(problem));
  else assert(expired());
  assertCovers(planner.plan(cover, effortOf(0)), near, startOf(problem));
});

Deno.test("small meshes are kept only up to a count, and large ones always", () => {
  const diamond = (a, b, c) => `1 ${a} 1 ${b} 1 ${c} ${a} ${b} ${b} ${c}`;
  const edges = [diamond(2, 3, 4), diamond(5, 6, 7), diamond(8, 9, 10)].join(" ");
  const { chart } = charted(written(`10 0 1 1 1 / ${"1 ".repeat(10)} / ${edges}`));
  function kept(thresholds) {
    const { blocks } = coverOf(chart, { ...THRESHOLDS, ...thresholds });
    const first = [0, 1, 2].map((block) => blocks.mesh(block));
    const second = [0, 1, 2].map((block) => blocks.mesh(block));
    assertEquals(second, first);
    return first.filter((mesh, block) => mesh === second[block]).length;
  }
  assertEquals(kept({ keptMeshes: 3 }), 3);
  assertEquals(kept({ keptMeshes: 2 }), 1);
  assertEquals(kept({ keptMeshes: 2, alwaysKeptMesh: 4 }), 3);
});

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
