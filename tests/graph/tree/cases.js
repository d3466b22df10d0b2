// Seeded trees and one-cycle graphs with T_E < T_S, and a way to run the tree DP alone.
import { shortestTour } from "../../../lib/graph/construct/tour.ts";
import { Job } from "../../../lib/graph/model/job.ts";
import { chartOf } from "../../../lib/graph/model/chart.ts";
import { turns } from "../../../lib/graph/tree/solve.ts";
import { CalmLister } from "../../../lib/graph/tree/list/calm.ts";
import { Lister } from "../../../lib/graph/tree/list/lister.ts";
import { Task } from "../../../lib/graph/tree/list/task.ts";
import { Model } from "../../../lib/graph/tree/model/model.ts";
import { RETURNS, roleCount } from "../../../lib/graph/tree/model/roles.ts";
import { Prover } from "../../../lib/graph/tree/refine/prover.ts";
import { PASSAGE_SIZE } from "../../../lib/graph/tree/model/passage.ts";
import { TREE_THRESHOLDS } from "../../../lib/graph/tree/model/tuning.ts";
import { Meter } from "../../../lib/meter.ts";
import { Random } from "../../../lib/support/random.ts";

const pick = (random, choices) => choices[random.below(choices.length)];

/** A tree of any depth from any start, and two times in three one more edge. */
function drawEdges(random, n) {
  const span = pick(random, [1, 2, 3, 99]);
  const turn = random.below(n);
  const island = (v) => (v + turn) % n + 1;
  const edges = [];
  for (let v = 1; v < n; v++) {
    edges.push(island(v - 1 - random.below(Math.min(span, v))), island(v));
  }
  if (random.below(3) > 0) edges.push(random.between(1, n), random.between(1, n));
  return Int32Array.from(edges);
}

/** Fuel so poor that merges, long swims and second trips are often the best route. */
export function poorGraph(seed, mostIslands) {
  const random = new Random(seed);
  const n = random.between(3, mostIslands);
  const moveFuel = random.between(1, 4);
  const most = pick(random, [2, 3, 5, 10]) * moveFuel;
  const poor = pick(random, [
    () => 0,
    () => random.between(1, moveFuel),
    () => random.between(0, most),
  ]);
  const fuel = Int32Array.from(
    { length: n },
    () => random.below(5) < 2 ? poor() : random.between(1, most),
  );
  const standard = random.between(1, 9);
  const swim = random.between(1, pick(random, [2, 5, 20]));
  const times = { standard, efficient: random.below(standard), swim };
  return { moveFuel, times, fuel, edges: drawEdges(random, n) };
}

/** Every value uniform over the statement's range, but for a large S, which is the hard end. */
export function randomFuelGraph(seed, n) {
  const random = new Random(seed);
  const standard = random.between(1, 999);
  const times = { standard, efficient: random.below(standard), swim: random.between(1, 999) };
  const fuel = Int32Array.from({ length: n }, () => random.between(0, 9999));
  return { moveFuel: random.between(500, 999), times, fuel, edges: drawEdges(random, n) };
}

/** Runs the tree DP alone. It knows no route beforehand, but may be told the time of one. */
export function byTreeDp(
  problem,
  { budget, passes = 1, meter = new Meter(), incumbent = Infinity, ...changes } = {},
) {
  const tree = { ...TREE_THRESHOLDS, ...(budget && { firstBudget: () => budget }), ...changes };
  // A graph that counts as small gets one pass a turn.
  const thresholds = { searchedVertices: Infinity };
  const job = new Job(chartOf(problem), { meter, route: true, thresholds });
  job.steps = Infinity;
  job.leastMoves = shortestTour(job.chart).length - 1;
  job.bounds.offerRoute(incumbent);
  const method = turns(job, tree);
  for (let pass = 0; pass < passes; pass++) method.next();
  const { time, lowerBound, route } = job.bounds;
  return { time, lowerBound, route, outOfMemory: job.outOfMemory };
}

/** No lists at all, so that the relaxed states have to stand for every way. */
export function sketches(kernel) {
  const model = new Model(kernel);
  for (const v of model.parts.order) {
    if (v === model.parts.top) model.sumUpArc();
    model.sketchOthers(v);
    model.sketch(v, RETURNS);
  }
  return model;
}

/** The lists as the solver makes them, with this budget for refinement. */
export function usualLists(kernel, refinement) {
  const model = new Model(kernel);
  const prover = new Prover(model, { thresholds: TREE_THRESHOLDS });
  prover.pass({ search: 2000, refinement, reserve: 0, pace: Infinity });
  return model;
}

/** Every part in every role, by a search that goes `reach()` beyond its base; below 0, a sketch. */
export function deepLists(kernel, reach, work = 1000) {
  const model = new Model(kernel);
  const lister = new Lister(model);
  const calm = new CalmLister(model);
  lister.cutoff.work = work;
  for (const v of model.parts.order) {
    if (v === model.parts.top) model.sumUpArc();
    model.sketchOthers(v);
    if (kernel.proxies.has(v) && calm.listRoundTrip(v)) continue; // pooled leaves have no search
    for (let role = 0; role < roleCount(model.parts, v); role++) {
      const task = new Task(v, role);
      const base = model.cast(v, role);
      task.horizon = base + reach() + 1;
      if (v > 0 && task.horizon > base) lister.list(task, base);
      else model.sketch(v, role);
    }
  }
  return model;
}

/** A list's ways, each passage as [kind, need, value]. */
export function waysOf({ summaries, ways }, slot) {
  const list = [];
  for (let way = summaries.firstWay[slot]; way < summaries.endWay[slot]; way++) {
    const passages = [];
    for (let at = ways.passages(way); at < ways.choices(way); at += PASSAGE_SIZE) {
      passages.push([...ways.records.items.subarray(at, at + PASSAGE_SIZE)]);
    }
    list.push({
      cost: ways.cost(way),
      has: (marks) => ways.has(way, marks),
      passages,
    });
  }
  return list;
}
