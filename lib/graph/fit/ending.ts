import type { Deadline } from "../../solution.ts";
import type { Random } from "../../support/random.ts";
import { type Chart, slowestMove } from "../chart.ts";
import { randomNeighbour } from "../graph.ts";
import { hasOneCycleAtMost } from "../one_cycle.ts";
import { FITTING } from "../tuning.ts";
import { bringForward, Mutator } from "../walk/mutator.ts";
import { shortestTour } from "../walk/tour.ts";
import { withLowestPeak } from "./loops.ts";
import { reachAlong } from "./reach.ts";
import { Sweeper } from "./sweep.ts";

/**
 * Looks for a covering walk that has any route at all, however slow its swims. Needs S > 0.
 *
 * Swimming for each lot and spending it on its own makes the most of the fuel. But a boat that has
 * caught up with the postman has to merge lots, so fuel that is to spare early on is mostly lost.
 * What counts is how poor the walk's end is. So this tries other ends, and sweeps for reach alone.
 */
export function findPassableWalk(
  chart: Chart,
  first: Int32Array,
  options: { random: Random; expired: Deadline; work: number },
): Int32Array | undefined {
  const { random, expired, work } = options;
  const sweeper = new Sweeper(chart, { random, expired, width: 1 });
  const mutator = new Mutator(chart, random, expired);
  const price = chart.n * (1 + slowestMove(chart));
  const sweep = (walk: Int32Array, longest: number): { walk: Int32Array; moves: number } => {
    const fit = sweeper.sweep(walk, { price, longest, heat: FITTING.heatForTies });
    return {
      walk: fit.itinerary,
      moves: Math.ceil((fit.finish?.shortfall ?? Infinity) / chart.moveFuel),
    };
  };

  /** The walk as it is or with its loops reordered, whichever gets farther. */
  const inBetterOrder = (walk: Int32Array): { walk: Int32Array; moves: number } => {
    const asItIs = sweep(walk, 0);
    if (asItIs.moves === 0) return asItIs;
    const reordered = sweep(withLowestPeak(chart, walk), 0);
    return reordered.moves < asItIs.moves ? reordered : asItIs;
  };

  const start = sweep(inBetterOrder(first).walk, FITTING.usual.longest);
  let current = start;
  for (let failures = 0; current.moves > 0; failures++) {
    // Each new end adds moves, until there is no fuel left for more. Then it starts over.
    if (failures === FITTING.failedEnds) [current, failures] = [start, 0];
    const walk = withOtherEnd(chart, current.walk, { random, mutator });
    if (!walk || sweeper.work >= work || expired()) return undefined;
    let other = inBetterOrder(walk);
    if (other.moves <= current.moves + FITTING.promisingMoves) {
      other = sweep(other.walk, FITTING.shortStretch);
    }
    if (other.moves < current.moves) failures = 0;
    if (
      other.moves < current.moves ||
      other.moves === current.moves && other.walk.length <= current.walk.length
    ) current = other;
  }
  return current.walk;
}

/** A covering walk like this one, with an end drawn at random. Nothing if time is up. */
export function withOtherEnd(
  chart: Chart,
  walk: Int32Array,
  { random, mutator }: { random: Random; mutator: Mutator },
): Int32Array | undefined {
  // With one cycle at most, a shortest walk to any end is known.
  return hasOneCycleAtMost(chart) && random.below(FITTING.newTours) > 0
    ? shortestTour(chart, farVertex(chart, random))
    : mutator.connect(otherEnding(chart, walk, random));
}

/** A vertex with no higher neighbour. High ones, which are far from the start, are likeliest. */
function farVertex({ n, start, to }: Chart, random: Random): number {
  const { mostHalvings, fewest } = FITTING.farEnds;
  const choices = Math.max(n >> random.between(0, mostHalvings), Math.min(n, fewest));
  for (let v = n - 1 - random.below(choices);;) {
    const higher = to.subarray(start[v], start[v + 1]).find((neighbour) => neighbour > v);
    if (higher === undefined) return v;
    v = higher;
  }
}

/** The walk's vertices in an order with another end. */
function otherEnding(chart: Chart, walk: Int32Array, random: Random): Int32Array {
  const kind = random.below(3);
  if (kind === 0) {
    // All that follows the last moment of plenty is moved to an earlier place.
    const tail = reachAlong(chart, walk).lastCatchUp + 1;
    const order = walk.slice();
    bringForward(order, random.between(1, tail), tail, walk.length);
    return order;
  }
  if (kind === 1) return orderEndingAt(walk, chart.n, walk[nearEnd(walk.length, random)]);
  // A rotation: from a vertex near the end, the walk goes there at once and then runs backwards.
  let pivot = walk[walk.length - 1];
  for (let steps = random.between(1, FITTING.endStroll); steps > 0; steps--) {
    pivot = randomNeighbour(chart, pivot, random);
  }
  const order = walk.slice();
  order.subarray(walk.indexOf(pivot) + 1).reverse();
  return order;
}

/** An index below `length`. Those near its end are the likeliest. */
function nearEnd(length: number, random: Random): number {
  let stretch = FITTING.shortStretch;
  while (stretch < length && random.below(FITTING.fartherEnds) > 0) stretch *= 2;
  return length - 1 - random.below(Math.min(stretch, length));
}

/**
 * The vertices of a walk in an order that ends at `last`, or in what hangs from it. In the tree of
 * first visits, each branch that leads to `last` is put off until all others are done. The rest
 * keep their order.
 */
export function orderEndingAt(walk: Int32Array, n: number, last: number): Int32Array {
  const parent = new Int32Array(n).fill(-1);
  const order = new Int32Array(n);
  parent[0] = 0;
  for (let place = 1, found = 1; place < walk.length; place++) {
    if (parent[walk[place]] >= 0) continue;
    parent[walk[place]] = walk[place - 1];
    order[found++] = walk[place];
  }
  // How many edges above `last` each vertex branches off the way there, counted from 1.
  const fork = new Int32Array(n);
  for (let v = last, edges = 1; fork[v] === 0; v = parent[v]) fork[v] = edges++;
  const rank = new Int32Array(n);
  order.forEach((v, index) => {
    fork[v] ||= fork[parent[v]];
    rank[v] = index;
  });
  return order.sort((a, b) => fork[b] - fork[a] || rank[a] - rank[b]);
}
