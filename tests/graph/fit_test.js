// Fitting a walk to scarce fuel.
import { generate } from "../../lib/generate/generate.ts";
import { chartOf } from "../../lib/graph/chart.ts";
import { Change } from "../../lib/graph/fit/change.ts";
import { findPassableWalk, orderEndingAt } from "../../lib/graph/fit/ending.ts";
import { Fitter } from "../../lib/graph/fit/fitter.ts";
import { isOuting, outingTo } from "../../lib/graph/fit/itinerary.ts";
import { withLowestPeak } from "../../lib/graph/fit/loops.ts";
import { Scheduler } from "../../lib/graph/fit/schedule.ts";
import { spell } from "../../lib/graph/fit/spell.ts";
import { splice } from "../../lib/graph/fit/splice.ts";
import { withOutings } from "../../lib/graph/fit/outings.ts";
import { Sweeper } from "../../lib/graph/fit/sweep.ts";
import { SwimTree } from "../../lib/graph/fit/swim_tree.ts";
import { scheduleWalk } from "../../lib/graph/schedule.ts";
import { FITTING } from "../../lib/graph/tuning.ts";
import { shortestTour } from "../../lib/graph/walk/tour.ts";
import { replay } from "../../lib/mod.ts";
import { Random } from "../../lib/support/random.ts";
import { assert, assertEquals, assertLessOrEqual } from "../support/assert.js";
import { afterLooks, fc, property, smallGraph, upTo } from "../support/properties.js";
import { exchangesOf, findingOf, movesOf, never, planned, SAMPLE, written } from "./cases.js";
import { poorGraph } from "./tree/cases.js";

function beamRoute(chart, itinerary, options) {
  const schedule = new Scheduler(chart, never).schedule(itinerary, options);
  return schedule ? spell(chart, schedule) : { time: Infinity };
}

property("a beam of any width and price gives a legal route wherever the walk has one", 1500, [
  smallGraph(14),
  fc.constantFrom(1, 2, 64),
  fc.constantFrom(0, 1, 100),
], (problem, width, price) => {
  fc.pre(problem.moveFuel > 0);
  const { chart, walk } = planned(problem);
  const { time, route } = beamRoute(chart, walk, { width, price });
  assertEquals(time < Infinity, scheduleWalk(chart, walk, { expired: never }).time < Infinity);
  if (route) assertEquals(replay(problem, route), { legal: true, time });
});

/** A walk that strays at random until it has covered the graph, with outings to anywhere. */
function strayItinerary({ n, start, to }, random) {
  const stops = [0];
  for (let v = 0, served = new Set([0]); served.size < n; served.add(v)) {
    if (random.below(3) === 0) stops.push(outingTo(random.below(n)));
    v = to[random.between(start[v], start[v + 1] - 1)];
    stops.push(v);
  }
  return Int32Array.from(stops);
}

Deno.test("along any itinerary, a beam's route is legal and takes the time that it says", () => {
  let withOuting = 0;
  for (let seed = 0; seed < 1500; seed++) {
    const random = new Random(seed);
    const problem = poorGraph(seed, 16);
    const n = problem.fuel.length;
    const chords = Array.from({ length: 2 * (seed % 8) }, () => random.between(1, n));
    problem.edges = Int32Array.of(...problem.edges, ...chords);
    problem.times.efficient += seed % 2 * 9;
    // Fuel that comes late leaves the boat far behind.
    problem.fuel = problem.fuel.map((lot) => random.below(6) === 0 ? 40 * lot : lot);
    const chart = chartOf(problem);
    const itinerary = strayItinerary(chart, random);
    const options = { width: 1 + seed % 5, price: seed % 3 };
    const scheduler = new Scheduler(chart, never);
    const schedule = scheduler.schedule(itinerary, options);
    if (!schedule) continue;
    const { time, route } = spell(chart, schedule);
    // A later schedule must leave this one as it is.
    scheduler.schedule(strayItinerary(chart, random), options);
    assertEquals(replay(problem, route), { legal: true, time }, `seed ${seed}`);
    if (schedule.lots.index.some((index) => isOuting(itinerary[index]))) withOuting++;
  }
  assert(withOuting > 100);
});

/** The minutes along a path of these lots, by a narrow beam and by the line solver. */
function timesAlong(fuel, price) {
  const walk = Int32Array.from(fuel.keys());
  const edges = Int32Array.from([...walk].slice(1).flatMap((v) => [v, v + 1]));
  const times = { standard: 7, efficient: 3, swim: 4 };
  const chart = chartOf({ moveFuel: 10, times, fuel: Int32Array.from(fuel), edges });
  const byBeam = beamRoute(chart, walk, { width: 4, price }).time;
  return { byBeam, byLine: scheduleWalk(chart, walk, { expired: never }).time };
}

Deno.test("a narrow beam gathers fuel just before a long stretch without lots", () => {
  for (let seed = 0; seed < 10; seed++) {
    const random = new Random(seed);
    const isEmpty = (v) => v % 1000 >= 800 && v % 1000 < 950;
    const fuel = Array.from({ length: 3000 }, (_, v) => isEmpty(v) ? 0 : random.between(15, 45));
    const { byBeam, byLine } = timesAlong(fuel, 0.2);
    assertLessOrEqual(byBeam, 1.03 * byLine, `seed ${seed}`);
  }
});

Deno.test("with T_E < T_S a narrow beam does not hoard fuel, though its price is high", () => {
  const random = new Random(1);
  const fuel = Array.from({ length: 2000 }, () => random.between(15, 45));
  const { byBeam, byLine } = timesAlong(fuel, 0.3);
  assertLessOrEqual(byBeam, 1.01 * byLine);
});

Deno.test("a swim tree counts a distance no farther than it is told to", () => {
  const chart = chartOf(written("5 1 1 1 1 / 1 1 1 1 1 / 1 2 2 3 3 4 4 5"));
  const distances = [undefined, 3].map((farthest) => {
    const tree = new SwimTree(chart, farthest);
    return tree.distance(0, [1, 2, 3, 4].map((v) => tree.visit(v)).at(-1));
  });
  assertEquals(distances, [4, 3]);
});

Deno.test("a swim over one move of the boat stays short, however long a cycle that closes", () => {
  for (let seed = 0; seed < 10; seed++) {
    const options = { family: "sparse", fuel: "tight", islands: 100, moveFuel: 5, times: SAMPLE };
    const chart = chartOf(generate({ ...options, seed }));
    const tree = new SwimTree(chart);
    for (const stop of strayItinerary(chart, new Random(seed)).subarray(1)) tree.visit(stop);
    const nodes = tree.walk.view();
    for (let place = 1; place < nodes.length; place++) {
      assertLessOrEqual(tree.distance(nodes[place - 1], nodes[place]), FITTING.longestDetour);
    }
  }
});

Deno.test("a sweep that keeps its trials' labels ends as a fresh one along its result does", () => {
  let changed = 0;
  for (let seed = 0; seed < 90; seed++) {
    const family = ["one-cycle", "sparse", "grid"][seed % 3];
    const problem = generate({
      family,
      fuel: "tight",
      islands: 60,
      seed,
      moveFuel: 4,
      times: SAMPLE,
    });
    const { chart, walk } = planned(problem);
    // A beam this wide drops no label, so what a trial guesses of the reserve does not matter.
    const sweeper = new Sweeper(chart, { random: new Random(seed), expired: never, width: 400 });
    const fit = sweeper.sweep(walk, { price: 2, longest: 64, heat: seed % 4, outings: true });
    const again = sweeper.sweep(fit.itinerary, { price: 2, longest: 0, heat: 0 });
    assertEquals(again, fit, `seed ${seed}`);
    if (`${fit.itinerary}` !== `${walk}`) changed++;
  }
  assert(changed > 45, `${changed} were changed`);
});

Deno.test("each order of the loops ahead is drawn once, until it is forgotten", () => {
  const chart = chartOf(written("4 1 1 1 1 / 1 1 1 1 / 1 2 1 3 1 4"));
  const change = new Change(chart, { random: new Random(1), effort: FITTING.usual });
  const ahead = { stops: Int32Array.of(0, 1, 0, 2, 0, 3, 0), from: 1, fork: 0 };
  for (let round = 0; round < 2; round++) {
    change.forget();
    const drawn = [];
    for (let k = 0; k < 50; k++) {
      if (change.drawOrder(ahead, 64)) drawn.push(change.stops.view().join(""));
    }
    assertEquals(drawn.sort(), ["2010", "203010", "301020"]);
  }
});

property("a fitted itinerary still covers the graph, wherever the deadline falls", 300, [
  smallGraph(14),
  fc.oneof(upTo(20), fc.constant(Infinity)),
], (problem, looks) => {
  fc.pre(problem.moveFuel > 0);
  const { chart, walk } = planned(problem);
  fc.pre(scheduleWalk(chart, walk, { expired: never }).time < Infinity);
  const fitter = new Fitter(chart, { random: new Random(2), expired: afterLooks(looks) });
  const schedule = fitter.improve(walk, { work: 2000, heat: 0.15 });
  if (looks === Infinity) assert(schedule);
  fc.pre(schedule !== undefined);
  assertEquals(new Set(schedule.walk).size, chart.n);
  const { time, route } = spell(chart, schedule);
  assertEquals(replay(problem, route), { legal: true, time });
});

Deno.test("a splice of two itineraries is a legal one, and often beats both", () => {
  let beaten = 0;
  for (let seed = 0; seed < 96; seed++) {
    const family = ["one-cycle", "sparse", "grid"][seed % 3];
    const fuel = family === "grid" ? "lean" : "tight";
    const problem = generate({ family, fuel, islands: 400, seed, moveFuel: 500, times: SAMPLE });
    const { chart, walk } = planned(problem);
    const options = { width: 16, price: 0.03, expired: never };
    const sweeper = new Sweeper(chart, { ...options, width: 2, random: new Random(seed) });
    const scheduler = new Scheduler(chart, never);
    const [first, second] = [0, 1].map(() => {
      const { itinerary } = sweeper.sweep(walk, {
        ...options,
        longest: 32,
        heat: 2,
        outings: true,
      });
      return scheduler.schedule(itinerary, options);
    });
    if (!first || !second) continue;
    const { time, route } = beamRoute(chart, splice(chart, first, second), options);
    assertEquals(replay(problem, route), { legal: true, time }, `seed ${seed}`);
    if (time < Math.min(first.time, second.time)) beaten++;
  }
  assert(beaten >= 18, `${beaten} were beaten`);
});

Deno.test("another ending puts off the branches that lead to it, and moves nothing else", () => {
  const walk = Int32Array.of(0, 1, 3, 1, 4, 1, 0, 2, 5, 2, 0, 6);
  assertEquals([...orderEndingAt(walk, 7, 3)], [0, 2, 5, 6, 1, 4, 3]);
});

/** The greatest surplus of moves with which the boat comes to a lot. */
function peakOf({ fuel, moveFuel }, walk) {
  let surplus = Math.ceil(fuel[0] / moveFuel);
  let peak = -Infinity;
  for (let place = 1; place < walk.length; place++) {
    surplus--;
    if (walk.indexOf(walk[place]) < place || fuel[walk[place]] === 0) continue;
    peak = Math.max(peak, surplus);
    surplus += Math.ceil(fuel[walk[place]] / moveFuel);
  }
  return peak;
}

Deno.test("reordered loops make the same moves, and no exchange of two lowers their peak", () => {
  let lowered = 0;
  for (let seed = 0; seed < 300; seed++) {
    const problem = poorGraph(seed, 14);
    const chart = chartOf({
      ...problem,
      edges: problem.edges.slice(0, 2 * problem.fuel.length - 2),
    });
    const first = shortestTour(chart);
    const walk = withLowestPeak(chart, first);
    assertEquals(movesOf(walk), movesOf(first), `seed ${seed}`);
    if (peakOf(chart, walk) < peakOf(chart, first)) lowered++;
    for (const other of exchangesOf(walk)) {
      assertLessOrEqual(peakOf(chart, walk), peakOf(chart, other), `seed ${seed}`);
    }
  }
  assert(lowered > 10);
});

Deno.test("sweeps take a few per cent off a tree's route when fuel is scarce", () => {
  const problem = generate({
    family: "one-cycle",
    fuel: "tight",
    islands: 600,
    seed: 1,
    moveFuel: 500,
    times: SAMPLE,
  });
  const { chart, walk } = planned(problem);
  const before = scheduleWalk(chart, walk, { expired: never }).time;
  const fitter = new Fitter(chart, { random: new Random(1), expired: never });
  const { time, route } = spell(chart, fitter.improve(walk, { work: 1e6, heat: 0.15 }));
  assertEquals(replay(problem, route), { legal: true, time });
  assertLessOrEqual(time, 0.97 * before);
});

Deno.test("outings to the next lots gain what no order of loops does", () => {
  const [without, withThem] = [false, true].map((outings) => {
    let total = 0;
    for (let seed = 0; seed < 8; seed++) {
      const options = { family: "uniform", fuel: "tight", islands: 400, moveFuel: 500 };
      const { chart, walk } = planned(generate({ ...options, seed, times: SAMPLE }));
      const sweeper = new Sweeper(chart, { random: new Random(1), expired: never, width: 6 });
      let fit = { itinerary: walk };
      for (let k = 0; k < 6; k++) {
        fit = sweeper.sweep(fit.itinerary, { price: 0.03, longest: 64, heat: 0, outings });
      }
      assertEquals(fit.itinerary.some(isOuting), outings);
      total += fit.finish.time;
    }
    return total;
  });
  assertLessOrEqual(withThem, 0.995 * without);
});

Deno.test("outings shorten the route along a path through a grid, and leave it legal", () => {
  const problem = generate({
    family: "grid",
    fuel: "lean",
    islands: 2500,
    seed: 1,
    moveFuel: 500,
    times: SAMPLE,
  });
  const { chart, walk } = planned(problem);
  const options = { width: 8, price: 0.02, expired: never };
  const { time, route } = beamRoute(chart, withOutings(chart, walk, options), options);
  assertEquals(replay(problem, route), { legal: true, time });
  assertLessOrEqual(time, 0.995 * scheduleWalk(chart, walk, { expired: never }).time);
});

Deno.test("where fuel barely suffices, another ending gives a route that the first walk lacks", () => {
  let rescued = 0;
  for (const family of ["sparse", "one-cycle"]) {
    for (let seed = 0; seed < 12; seed++) {
      const fuel = family === "sparse" ? "even" : "tight";
      const problem = generate({ family, fuel, islands: 200, seed, moveFuel: 3, times: SAMPLE });
      if (family === "one-cycle") problem.moveFuel = 4;
      const { chart, walk } = planned(problem);
      if (scheduleWalk(chart, walk, { expired: never }).time < Infinity) continue;
      const other = findPassableWalk(chart, walk, {
        random: new Random(1),
        expired: never,
        work: 1e5,
      });
      if (!other) continue;
      const { time, route } = scheduleWalk(chart, other, { expired: never, route: true });
      assertEquals(replay(problem, route), { legal: true, time });
      rescued++;
    }
  }
  assert(rescued >= 2, `${rescued} were rescued`);
});

Deno.test("a search with a wide gap uses its time limit, and ends by itself without one", () => {
  const problem = generate({
    family: "one-cycle",
    fuel: "tight",
    islands: 200,
    seed: 1,
    moveFuel: 500,
    times: SAMPLE,
  });
  const looksTaken = (timed) => {
    let looks = 0;
    findingOf(problem, {
      timed,
      expired: () => ++looks > 3000,
      thresholds: { firstRound: 1, longestRound: 1 },
    });
    return looks;
  };
  assert(looksTaken(false) < 3000);
  assert(looksTaken(true) > 3000);
});
