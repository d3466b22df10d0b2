// Each bound on its own, against the brute force: in a whole solve the exact search hides their
// faults.
import { InternalError } from "../../lib/errors.ts";
import { fuelBound, turns as boundAtStart } from "../../lib/graph/bound/fuel_bound.ts";
import { Matching } from "../../lib/graph/bound/matching.ts";
import { Stock } from "../../lib/graph/bound/stock.ts";
import { Meter } from "../../lib/meter.ts";
import { assertEquals, assertLessOrEqual, assertThrows } from "../support/assert.js";
import { bruteForce, movesFrom, shortestCover, startOf } from "../support/brute_force.js";
import { fc, property, smallGraph, upTo } from "../support/properties.js";
import {
  anyThresholds,
  charted,
  coverOf,
  fuelled,
  heuristicOf,
  jobOf,
  spotOf,
  underWay,
  voyageOf,
  written,
} from "./cases.js";

property("the cover bound never exceeds the shortest covering walk", 4000, [
  underWay(fuelled(smallGraph(11))),
  anyThresholds,
], ({ chart, problem, near, state }, thresholds) => {
  const cover = coverOf(chart, thresholds);
  const movesAtStart = cover.moves;
  assertLessOrEqual(movesAtStart, shortestCover(near, startOf(problem)));
  cover.aim(voyageOf(state));
  assertLessOrEqual(cover.moves, shortestCover(near, state));
  cover.aim(voyageOf(startOf(problem)));
  assertEquals(cover.moves, movesAtStart);
});

Deno.test("a mesh that is left by a round trip is priced exactly, as a large one too", () => {
  // Four islands joined in every way, and a longer dead end at the start that the walk ends in.
  const { chart } = charted(
    written("7 0 1 1 1 / 1 1 1 1 1 1 1 / 1 2 1 3 1 4 2 3 2 4 3 4 1 5 5 6 6 7"),
  );
  for (const largeMesh of [3, 4]) assertEquals(coverOf(chart, { largeMesh }).moves, 4 + 3);
});

Deno.test("a cover refuses a voyage that the boat cannot have made", () => {
  const { chart } = charted(written("4 0 1 1 1 / 1 1 1 1 / 1 2 1 3 3 4"));
  for (const [boat, ...served] of [[1, 1], [1, 0], [3, 0, 3], [1, 0, 2, 1]]) {
    assertThrows(() => coverOf(chart).aim({ boat, served }), InternalError);
  }
});

property("the matching bound is never below a real choice of edges, and exact in a tree", 3000, [
  smallGraph(7).map(charted),
  fc.array(upTo(2), { minLength: 7, maxLength: 7 }),
], ({ chart, problem: { edges } }, room) => {
  function most(k) {
    if (k === edges.length) return 0;
    const ends = [edges[k] - 1, edges[k + 1] - 1];
    const without = most(k + 2);
    if (ends.some((v) => room[v] === 0)) return without;
    for (const v of ends) room[v]--;
    const taken = 1 + most(k + 2);
    for (const v of ends) room[v]++;
    return Math.max(without, taken);
  }
  const bound = new Matching(7, new Meter()).most(chart, room);
  if (edges.length === 2 * (chart.n - 1)) assertEquals(bound, most(0));
  else assertLessOrEqual(most(0), bound);
});

function checkFuelBound({ chart, problem, near, state }) {
  const stock = Stock.atStart(chart);
  let leastUnserved = Infinity;
  for (let v = 1; v < chart.n; v++) {
    const emptied = state.emptied & 1 << v;
    if (emptied) stock.take(v);
    if (state.served & 1 << v) continue;
    leastUnserved = Math.min(leastUnserved, emptied ? 0 : chart.fuel[v]);
  }
  const prospect = {
    moves: shortestCover(near, state),
    tank: state.tank,
    stock,
    leastUnserved,
    swimming: state.postman !== state.boat,
  };
  assertLessOrEqual(fuelBound(chart, prospect), bruteForce(problem, state));
}

property("the fuel bound holds even for the exact count of moves", 4000, [
  underWay(smallGraph(7)),
], checkFuelBound);

property("the bound at the start holds even for the exact count of moves", 1000, [
  smallGraph(6).map(charted),
], ({ chart, problem, near }) => {
  const moves = shortestCover(near, startOf(problem));
  const job = Object.assign(jobOf(chart), { leastMoves: moves });
  boundAtStart(job).next();
  assertLessOrEqual(job.bounds.lowerBound, bruteForce(problem));
});

property("the heuristic never exceeds the time to go: here, a move on, or outside", 2000, [
  underWay(smallGraph(6)),
  upTo(2),
], ({ chart, problem, near, state }, margin) => {
  if (state.served === 2 ** chart.n - 1) return;
  // The fewest vertices inside that have every island on which the postman has been, or a little
  // more.
  const inside = 32 - Math.clz32(state.emptied) + margin;
  const heuristic = heuristicOf(chart, inside);
  const moves = heuristic.countMoves(voyageOf(state));
  heuristic.focus(spotOf(state));
  for (const [minutes, next] of movesFrom(problem, near, state)) {
    const { postman, tank } = next;
    const toGo = bruteForce(problem, next);
    assertLessOrEqual(heuristic.here(moves, state.tank), minutes + toGo);
    if (postman >= inside) assertLessOrEqual(heuristic.outside(moves, state.tank), minutes + toGo);
    else if (next.boat === state.boat) {
      assertLessOrEqual(heuristic.afterSwim(postman, moves, tank), toGo);
    } else assertLessOrEqual(heuristic.afterSail(postman, moves - 1, tank), toGo);
  }
});

Deno.test("the heuristic allows for a way back to the boat that leads outside", () => {
  // In a square, the boat is at one neighbour of the start and the postman at the other. The fourth
  // corner lies outside, and he needs its fuel to sail the two moves that are left.
  const { chart, problem } = charted(written("4 1 1 1 9 / 1 0 0 9 / 1 2 1 3 2 4 3 4"));
  const state = { boat: 1, postman: 2, served: 0b11, emptied: 0b111, tank: 0 };
  const heuristic = heuristicOf(chart, 3);
  heuristic.focus(spotOf(state));
  const moves = heuristic.countMoves(voyageOf(state));
  assertEquals(heuristic.outside(moves, state.tank), bruteForce(problem, state));
});
