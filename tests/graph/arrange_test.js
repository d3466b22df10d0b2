// Ordering the loops of a walk, and the needs that keep a changed walk passable.
import { generate } from "../../lib/generate/generate.ts";
import { chartOf } from "../../lib/graph/chart.ts";
import { spellOut } from "../../lib/graph/fit/arrangement.ts";
import { Arranger } from "../../lib/graph/fit/arranger.ts";
import { Needs } from "../../lib/graph/fit/needs.ts";
import { withWayBack } from "../../lib/graph/fit/nesting.ts";
import { Scheduler } from "../../lib/graph/fit/schedule.ts";
import { Sweeper } from "../../lib/graph/fit/sweep.ts";
import { SwimTree } from "../../lib/graph/fit/swim_tree.ts";
import { degree } from "../../lib/graph/graph.ts";
import { fuelAlong, scheduleWalk } from "../../lib/graph/schedule.ts";
import { ARRANGING } from "../../lib/graph/tuning.ts";
import { shortestTour } from "../../lib/graph/walk/tour.ts";
import { Random } from "../../lib/support/random.ts";
import { assert, assertEquals, assertLessOrEqual } from "../support/assert.js";
import { fc, property, smallGraph, upTo } from "../support/properties.js";
import { exchangesOf, keepsToEdges, movesOf, never, SAMPLE } from "./cases.js";

const EXACT = { width: Infinity, largestGroup: 9, tanksPerMove: 9, price: 1, expired: never };

function drawTree(random, n, times) {
  const moveFuel = random.between(2, 4);
  const fuel = Int32Array.from({ length: n }, () => random.between(1, 3 * moveFuel));
  const edges = Array.from({ length: n - 1 }, (_, k) => [random.between(1, k + 1), k + 2]).flat();
  return chartOf({ moveFuel, times, fuel, edges: Int32Array.from(edges) });
}

/** Every walk that exchanges of neighbouring loops lead to. */
function allOrders(first) {
  const found = new Map([[`${first}`, first]]);
  for (const walk of found.values()) {
    for (const other of exchangesOf(walk)) found.set(`${other}`, other);
  }
  return [...found.values()];
}

function arrangedWalks(chart, walk, options) {
  return new Arranger(chart, walk, options).arrange().map((found) => spellOut(walk, found));
}

function beamTime(chart, walk) {
  return new Scheduler(chart, never).schedule(walk, { width: 64, price: 1 })?.time ?? Infinity;
}

property("every arrangement of a walk serves the same vertices, however it strays", 500, [
  smallGraph(12),
  upTo(999),
  fc.constantFrom(...ARRANGING.passes, { width: 1, largestGroup: 2, tanksPerMove: 1 }),
], (problem, seed, pass) => {
  fc.pre(problem.moveFuel > 0);
  const chart = chartOf(problem);
  const random = new Random(seed);
  const walk = new Int32Array(40);
  for (let place = 1; place < walk.length; place++) {
    const v = walk[place - 1];
    walk[place] = chart.to[random.between(chart.start[v], chart.start[v + 1] - 1)];
  }
  const arranged = arrangedWalks(chart, walk, { ...pass, price: 1, expired: never });
  assert(arranged.length > 0);
  for (const other of arranged) {
    assertEquals(other[0], 0);
    assertEquals(new Set(other), new Set(walk));
    assertLessOrEqual(other.length, walk.length);
    assert(keepsToEdges(chart, other));
  }
});

Deno.test("if some order of a tree's loops needs no swim, the arranged one is a best one", () => {
  // A swim then costs more than any route without one, whose time is known without guessing.
  const swim = 1000;
  let bettered = 0;
  for (let seed = 0; seed < 150; seed++) {
    const chart = drawTree(new Random(seed), 9, { standard: 4, efficient: 1 + seed % 2 * 8, swim });
    const first = shortestTour(chart);
    const timeOf = (walk) => beamTime(chart, walk);
    const least = Math.min(...allOrders(first).map(timeOf));
    if (least >= swim) continue;
    assertEquals(arrangedWalks(chart, first, EXACT).map(timeOf), [least], `seed ${seed}`);
    if (least < timeOf(first)) bettered++;
  }
  assert(bettered > 10, `${bettered} were bettered`);
});

Deno.test("a tree's round trip is arranged for every leaf, as well as for that end alone", () => {
  const swim = 1000;
  let otherEnds = 0;
  for (let seed = 0; seed < 100; seed++) {
    const chart = drawTree(new Random(seed), 9, { standard: 4, efficient: 1 + seed % 2 * 8, swim });
    const first = shortestTour(chart);
    const trip = withWayBack(first, chart.n, Infinity);
    const found = new Arranger(chart, trip, EXACT).arrange();
    const walks = found.map((arrangement) => spellOut(trip, arrangement));
    const leaves = [...chart.fuel.keys()].filter((v) => v > 0 && degree(chart, v) === 1);
    assertEquals(walks.map((walk) => walk.at(-1)).sort(), leaves, `seed ${seed}`);
    const times = walks.map((walk, k) => {
      const orders = allOrders(shortestTour(chart, walk.at(-1)));
      const least = Math.min(...orders.map((order) => beamTime(chart, order)));
      if (least < swim) assertEquals([beamTime(chart, walk), found[k].time], [least, least]);
      return Math.min(least, swim);
    });
    assertEquals(times[0], Math.min(...times), `seed ${seed}`);
    if (times[0] < swim && walks[0].at(-1) !== first.at(-1)) otherEnds++;
  }
  assert(otherEnds > 10, `${otherEnds} had a better end`);
});

Deno.test("the way back leaves out loops, and stops after so many moves", () => {
  const walk = Int32Array.of(0, 1, 2, 1, 3, 4, 5, 3, 6);
  const back = (moves) => [...withWayBack(walk, 7, moves).subarray(walk.length)];
  assertEquals([back(2), back(9)], [[3, 1], [3, 1, 0]]);
});

Deno.test("one arrangement takes a twentieth off a tree's route, unless time is up", () => {
  const options = { family: "one-cycle", fuel: "tight", islands: 600, seed: 1, moveFuel: 500 };
  const chart = chartOf(generate({ ...options, times: SAMPLE }));
  const walk = shortestTour(chart);
  const arranged = (expired) =>
    arrangedWalks(chart, walk, { ...ARRANGING.passes[0], price: 0.04, expired });
  const timeOf = (walk) => scheduleWalk(chart, walk, { expired: never }).time;
  assertLessOrEqual(timeOf(arranged(never)[0]), 0.95 * timeOf(walk));
  assertEquals(arranged(() => true), []);
});

Deno.test("the deepest nesting of loops that may be arranged fits the call stack", () => {
  // Two combs hang from the start, each too long to be one loop.
  const teeth = ARRANGING.longestLoop / 2;
  const edges = [];
  for (let v = 2; v < 4 * teeth; v += 2) edges.push(v < 6 ? 1 : v - 4, v, v, v + 1);
  const fuel = new Int32Array(4 * teeth - 1).fill(4);
  const chart = chartOf({ moveFuel: 2, times: SAMPLE, fuel, edges: Int32Array.from(edges) });
  const walk = shortestTour(chart);
  const pass = { width: 1, largestGroup: 2, tanksPerMove: 1, price: 1, expired: never };
  assertEquals(movesOf(arrangedWalks(chart, walk, pass)[0]), movesOf(walk));
  assert(arrangedWalks(chart, withWayBack(walk, chart.n, Infinity), pass).length > 0);
});

Deno.test("the need after a stop is the least reach from which the walk has a route", () => {
  for (let seed = 0; seed < 100; seed++) {
    const chart = drawTree(new Random(seed), 12, SAMPLE);
    const { moveFuel } = chart;
    const walk = shortestTour(chart);
    const lots = fuelAlong(chart, walk);
    const needs = new Needs(chart);
    needs.listAll(walk, new SwimTree(chart));
    const arrives = (from, first) => {
      let reach = first;
      for (let place = from + 1; place < walk.length; place++) {
        if (lots[place] === 0) continue;
        if (reach < moveFuel * place) reach = moveFuel * Math.ceil(reach / moveFuel);
        reach += lots[place];
      }
      return Math.ceil(reach / moveFuel) >= walk.length - 1;
    };
    for (let place = 1; place < walk.length; place++) {
      const need = needs.after(place);
      assert(arrives(place, need) && !arrives(place, need - 1), `seed ${seed}, place ${place}`);
    }
  }
});

Deno.test("a hot sweep that puts no price on fuel still leaves a route", () => {
  let lost = 0;
  for (let seed = 0; seed < 200; seed++) {
    const chart = drawTree(new Random(seed), 60, SAMPLE);
    const walk = shortestTour(chart);
    if (scheduleWalk(chart, walk, { expired: never }).time === Infinity) continue;
    const shortfall = (heedsNeeds) =>
      new Sweeper(chart, { random: new Random(seed), expired: never, width: 2 })
        .sweep(walk, { price: 0, longest: 64, heat: 9, outings: true, heedsNeeds }).finish
        .shortfall;
    assertEquals(shortfall(true), 0, `seed ${seed}`);
    if (shortfall(false) > 0) lost++;
  }
  assert(lost > 10, `${lost} were lost without the needs`);
});
