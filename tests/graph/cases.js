// Inputs that the tests of the graph solver share.
import { Job } from "../../lib/graph/model/job.ts";
import { Cover } from "../../lib/graph/bound/cover.ts";
import { chartOf } from "../../lib/graph/model/chart.ts";
import { Heuristic } from "../../lib/graph/search/heuristic.ts";
import { members, Spot } from "../../lib/graph/search/spot.ts";
import { solveGraph } from "../../lib/graph/solve.ts";
import { THRESHOLDS } from "../../lib/graph/model/thresholds.ts";
import { Meter } from "../../lib/meter.ts";
import { Planner } from "../../lib/graph/construct/planner.ts";
import { parse } from "../../lib/mod.ts";
import { withStagesAtHand } from "../../lib/stages_at_hand.ts";
import { assert, assertEquals } from "../support/assert.js";
import { movesFrom, neighbours, startOf } from "../support/brute_force.js";
import { fc, upTo } from "../support/properties.js";

export const never = () => false;

/** The times of the first example in the statement. */
export const SAMPLE = { standard: 2, efficient: 9, swim: 1 };

/** The threshold of meshes either as usual, or so low that a small graph passes it. */
export const anyThresholds = fc.record({ largeMesh: fc.constantFrom(0, THRESHOLDS.largeMesh) });

/** A problem from its text, with `/` for each line's end. */
export function written(text) {
  return parse(text.replaceAll("/", "\n"));
}

/** A graph's chart, and the same problem in the chart's numbering for the brute force. */
export function charted(given) {
  const chart = chartOf(given);
  const { n, start, to } = chart;
  const edges = [];
  for (let v = 0; v < n; v++) {
    for (let e = start[v]; e < start[v + 1]; e++) if (v < to[e]) edges.push(v + 1, to[e] + 1);
  }
  const problem = { ...given, fuel: chart.fuel, edges };
  return { chart, problem, near: neighbours(problem) };
}

/** A charted graph, and the brute force's state that a few random moves lead to. */
export function underWay(graphs) {
  return fc.tuple(graphs, fc.array(upTo(999), { maxLength: 8 })).map(([given, picks]) => {
    const { chart, problem, near } = charted(given);
    let state = startOf(problem);
    for (const pick of picks) {
      const moves = movesFrom(problem, near, state);
      state = moves[pick % moves.length][1];
    }
    return { chart, problem, near, state };
  });
}

/** The same graphs with fuel for any walk. */
export function fuelled(graphs) {
  return graphs.map((graph) => ({ ...graph, moveFuel: 0, fuel: graph.fuel.map(() => 1) }));
}

export function coverOf(chart, thresholds, budget = 0) {
  return new Cover(jobOf(chart, { thresholds }), budget);
}

export const jobOf = (chart, options) =>
  new Job(chart, { meter: new Meter(), route: true, ...options });

/** A graph's job, and the planner's first walk on it. */
export function planned(problem, options) {
  const job = jobOf(chartOf(problem), options);
  return { job, walk: new Planner(job, coverOf(job.chart)).plan(8) };
}

/** The heuristic of a search that tells so many vertices apart. */
export function heuristicOf(chart, inside = chart.n) {
  return new Heuristic(jobOf(chart, { thresholds: { searchedVertices: inside } }));
}

export function voyageOf({ boat, served }) {
  return { boat, served: members(Int32Array.of(served)) };
}

export function spotOf({ boat, postman, served, emptied }) {
  const spot = Object.assign(new Spot(32), { boat, postman });
  spot.served[0] = served;
  spot.emptied[0] = emptied;
  return spot;
}

export const findingOf = (problem, options) =>
  withStagesAtHand(solveGraph(problem, { meter: new Meter(), ...options }));

/** Holds a walk to start at the boat, keep to the edges, and pass all that is not served. */
export function assertCovers(walk, near, { boat, served }) {
  assertEquals(walk[0], boat);
  assert(walk.every((v, k) => k === 0 || near[walk[k - 1]].includes(v)));
  assertEquals(walk.reduce((set, v) => set | 1 << v, served), 2 ** near.length - 1);
}

/** The moves of a walk, in no order. */
export const movesOf = (walk) => [...walk].slice(1).map((v, place) => `${walk[place]} ${v}`).sort();

/** Each walk in which two loops that follow each other have traded places. */
export function* exchangesOf(walk) {
  for (const [from, fork] of walk.entries()) {
    const middle = walk.indexOf(fork, from + 1);
    const end = middle < 0 ? -1 : walk.indexOf(fork, middle + 1);
    if (end < 0) continue;
    const other = walk.slice();
    other.set([...walk.subarray(middle, end), ...walk.subarray(from, middle)], from);
    yield other;
  }
}
