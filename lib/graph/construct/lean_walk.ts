import type { Job, Turns } from "../model/job.ts";
import { hasOneCycleAtMost } from "../model/one_cycle.ts";
import { scheduleWalk } from "../schedule/line_schedule.ts";
import { shortestTour } from "./tour.ts";

/**
 * Looks for any walk at all on which the fuel lasts. With one cycle at most it tries every end, the
 * farthest from the start first, since ending there saves most moves.
 */
export function* turns(job: Job): Turns {
  const { chart, bounds } = job;
  let walk = job.walk!;
  for (let end = chart.n - 1, steps = 0; chart.moveFuel > 0 && !job.isOver(); end--) {
    walk = inLeanOrder(job, walk);
    job.offer(scheduleWalk(job, walk));
    if (bounds.time < Infinity || !hasOneCycleAtMost(chart) || end === 0) break;
    walk = shortestTour(chart, end);
    steps += walk.length;
    if (steps < job.steps) continue;
    steps = 0;
    yield;
  }
  job.walk = walk;
}

/**
 * A piece of a walk, as a linked list of places. Its surplus at any point is the moves that its
 * lots so far pay for, each spent on its own, less the moves made.
 */
interface Piece {
  readonly first: number;
  last: number;
  /** The surplus at its end, and the greatest with which the boat comes to one of its places. */
  net: number;
  peak: number;
}

/**
 * Orders the loops of a walk, its round trips from one vertex, so that the peak of its surplus is
 * least. A boat with a surplus has caught up with the postman, and has to merge lots, which loses
 * fuel. So this suits a walk whose fuel barely lasts. Needs S > 0. O(its length x log).
 */
export function inLeanOrder({ chart, meter }: Job, walk: Int32Array): Int32Array {
  const { n, fuel, moveFuel } = chart;
  const next = new Int32Array(walk.length);
  const left = fuel.slice();
  /** The walk so far without its loops: the move to each vertex, and then the loops from there. */
  const path: Piece[][] = [];
  /** For each vertex on that path, its index plus one. */
  const depth = new Int32Array(n);

  const compare = (a: Piece, b: Piece): number => {
    meter.spend(1);
    return byJohnsonsRule(a, b);
  };

  /** Takes the path from an index on, as one piece. */
  function takeFrom(index: number): Piece {
    const pieces = path.splice(index).flatMap(([move, ...loops]) => {
      meter.spend(1);
      depth[walk[move.first]] = 0;
      return [move, ...loops.sort(compare)];
    });
    return pieces.reduce((whole, piece) => {
      next[whole.last] = piece.first;
      whole.last = piece.last;
      whole.peak = Math.max(whole.peak, whole.net + piece.peak);
      whole.net += piece.net;
      return whole;
    });
  }

  walk.forEach((v, place) => {
    meter.spend(1);
    const index = depth[v];
    path.push([{ first: place, last: place, net: Math.ceil(left[v] / moveFuel) - 1, peak: -1 }]);
    left[v] = 0;
    if (index > 0) path[index - 1].push(takeFrom(index));
    depth[v] = path.length;
  });
  takeFrom(0);

  const ordered = new Int32Array(walk.length);
  for (let k = 0, place = 0; k < ordered.length; k++, place = next[place]) ordered[k] = walk[place];
  return ordered;
}

/**
 * The rule for jobs on two machines. Loops that lower the surplus go first, the lowest peak first.
 * The others follow, and the one that falls least from its peak goes last.
 */
function byJohnsonsRule(a: Piece, b: Piece): number {
  if (a.net > 0 !== b.net > 0) return a.net > 0 ? 1 : -1;
  return a.net > 0 ? (b.peak - b.net) - (a.peak - a.net) : a.peak - b.peak;
}
