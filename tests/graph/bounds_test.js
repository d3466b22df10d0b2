// Each bound on its own, against the brute force: in a whole solve the exact search hides their
// faults.
import { Blocks } from "../../lib/graph/blocks.ts";
import { Cover } from "../../lib/graph/bound/cover.ts";
import { fuelBound, Stock } from "../../lib/graph/bound/fuel_bound.ts";
import { Matching } from "../../lib/graph/bound/matching.ts";
import { chartOf } from "../../lib/graph/chart.ts";
import { search } from "../../lib/graph/search/dijkstra.ts";
import { Potential } from "../../lib/graph/search/potential.ts";
import { members, Position } from "../../lib/graph/search/states.ts";
import { Planner } from "../../lib/graph/walk/planner.ts";
import { Random } from "../../lib/support/random.ts";
import { assert, assertEquals, assertLessOrEqual } from "../support/assert.js";
import {
  bruteForce,
  movesFrom,
  neighbours,
  shortestCover,
  startOf,
} from "../support/brute_force.js";
import { fc, property, smallGraph, upTo } from "../support/properties.js";

/** A graph in the solver's numbering, and a state that a few random moves lead to. */
function underWay(graphs) {
  return fc.tuple(graphs, fc.array(upTo(999), { maxLength: 8 })).map(([given, picks]) => {
    const chart = chartOf(given), { n, start, to } = chart, edges = [];
    for (let v = 0; v < n; v++) {
      for (const u of to.subarray(start[v], start[v + 1])) if (v < u) edges.push(v + 1, u + 1);
    }
    const problem = { ...given, fuel: chart.fuel, edges }, near = neighbours(problem);
    let state = startOf(problem);
    for (const pick of picks) {
      const moves = movesFrom(problem, near, state);
      state = moves[pick % moves.length][1];
    }
    return { chart, problem, near, state, cover: new Cover(new Blocks(chart), n) };
  });
}

const listed = (mask) => members(Int32Array.of(mask));
const fuelled = (graphs) =>
  graphs.map((graph) => ({ ...graph, moveFuel: 0, fuel: graph.fuel.map(() => 1) }));

property("the cover bound never exceeds the shortest covering walk", 4000, [
  underWay(fuelled(smallGraph(11))),
], ({ near, state, cover }) => {
  const atStart = cover.moves;
  assertLessOrEqual(atStart, shortestCover(near, { boat: 0, served: 1 }));
  cover.aim(state.boat, listed(state.served));
  assertLessOrEqual(cover.moves, shortestCover(near, state));
  cover.aim(0, [0]);
  assertEquals(cover.moves, atStart);
});

property("the planner's walk covers the graph, and without meshes it meets the bound", 4000, [
  underWay(fuelled(smallGraph(13))),
  fc.constantFrom(0, 8),
], ({ chart, near, state, cover }, rotations) => {
  const planner = new Planner(chart, cover);
  cover.aim(state.boat, listed(state.served));
  const walk = planner.plan({ rotations, random: new Random(1), expired: () => false });
  assertEquals(walk[0], state.boat);
  assert(walk.every((v, k) => k === 0 || near[walk[k - 1]].includes(v)));
  assertEquals(walk.reduce((set, v) => set | 1 << v, state.served), 2 ** chart.n - 1);
  const meshed = cover.trip.some((_, block) => cover.blocks.isMesh(block));
  if (!meshed) assertEquals(walk.length - 1, cover.moves);
});

property("the matching bound is never below a real choice of edges", 3000, [
  underWay(smallGraph(7)),
  fc.array(upTo(2), { minLength: 7, maxLength: 7 }),
], ({ chart, problem: { edges } }, room) => {
  function most(k) {
    if (k === edges.length) return 0;
    const a = edges[k] - 1, b = edges[k + 1] - 1, without = most(k + 2);
    if (room[a] === 0 || room[b] === 0) return without;
    room[a]--, room[b]--;
    const taken = 1 + most(k + 2);
    room[a]++, room[b]++;
    return Math.max(without, taken);
  }
  const matching = new Matching(7);
  matching.room.set(room);
  assertLessOrEqual(most(0), matching.most(chart));
});

property(
  "the fuel bound holds even for the exact count of moves",
  4000,
  [underWay(smallGraph(7))],
  ({ chart, problem, near, state }) => {
    const stock = new Stock(chart);
    const left = Array.from(chart.fuel, (fuel, v) => state.emptied & 1 << v ? 0 : fuel);
    left.forEach((fuel, v) => fuel > 0 && stock.count(v, 1));
    const leastUnserved = Math.min(...left.filter((_, v) => !(state.served & 1 << v)));
    const prospect = {
      moves: shortestCover(near, state),
      tank: state.tank,
      stock,
      leastUnserved,
      swimming: state.postman !== state.boat,
    };
    assertLessOrEqual(fuelBound(chart, prospect), bruteForce(problem, state));
  },
);

property("the potential never exceeds the time still to go, here or a move on", 2000, [
  underWay(smallGraph(6)),
], ({ chart, problem, near, state, cover }) => {
  const potential = new Potential(chart, cover, chart.n);
  const at = Object.assign(new Position(chart.n), { boat: state.boat, postman: state.postman });
  assertLessOrEqual(potential.atStart(cover.moves), bruteForce(problem));
  fc.pre(state.served < 2 ** chart.n - 1);
  at.served[0] = state.served;
  at.emptied[0] = state.emptied;
  const moves = potential.moves(state.boat, listed(state.served));
  potential.focus(at);
  assertLessOrEqual(potential.here(moves, state.tank), bruteForce(problem, state));
  for (const [, next] of movesFrom(problem, near, state)) {
    const swims = next.boat === state.boat;
    assertLessOrEqual(
      potential.after(next.postman, swims, swims ? moves : moves - 1, next.tank),
      bruteForce(problem, next),
    );
  }
});

property("a search's floor holds under any horizon, width and incumbent", 2000, [
  underWay(smallGraph(6)),
  upTo(7, 1),
  fc.constantFrom(1, 3, Infinity),
  fc.constantFrom(1, 5, Infinity),
  upTo(12),
], ({ chart, problem, cover }, horizon, width, slack, plenty) => {
  const optimum = bruteForce(problem);
  const options = { width, plenty, incumbent: optimum + slack, bytes: 1e9, expired: () => false };
  const { floor, found } = search(chart, new Potential(chart, cover, horizon), options);
  assertLessOrEqual(floor, optimum);
  if (horizon >= chart.n && width === Infinity) assertEquals(found?.time ?? Infinity, optimum);
});
