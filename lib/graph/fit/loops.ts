import type { Chart } from "../chart.ts";
import { fuelAlong } from "../schedule.ts";
import { findLoops } from "./nesting.ts";

/**
 * A piece of a walk, as a linked list of places. Its **surplus** at any point is the moves that its
 * lots so far pay for, each spent on its own, less the moves made.
 */
interface Piece {
  readonly first: number;
  last: number;
  /** The surplus at its end, and the greatest with which the boat comes to one of its lots. */
  net: number;
  peak: number;
}

/**
 * Orders the **loops** of a walk, its round trips from one vertex, so that the peak of its surplus
 * is least. A boat with a surplus has caught up with the postman, and has to merge lots, which
 * loses fuel. So this suits a walk whose fuel barely lasts. Needs S > 0. O(its length x log).
 */
export function withLowestPeak(chart: Chart, walk: Int32Array): Int32Array {
  const fuel = fuelAlong(chart, walk);
  const next = new Int32Array(walk.length);
  const { loopEnd } = findLoops(walk, chart.n, Infinity);
  /** The loops that have been ordered and are not yet part of a longer piece, the earliest last. */
  const ready: Piece[] = [];

  function pieceAt(place: number): Piece {
    const net = Math.ceil(fuel[place] / chart.moveFuel) - 1;
    return { first: place, last: place, net, peak: fuel[place] > 0 ? -1 : -Infinity };
  }

  function extend(piece: Piece, by: Piece): void {
    next[piece.last] = by.first;
    piece.last = by.last;
    piece.peak = Math.max(piece.peak, piece.net + by.peak);
    piece.net += by.net;
  }

  /** The piece from one place to another, both included. The loops within it must be ready. */
  function join(first: number, last: number): Piece {
    const whole = pieceAt(first);
    for (let place = first;;) {
      const loops: Piece[] = [];
      for (; place < last && loopEnd[place] > 0; place = loopEnd[place]) loops.push(ready.pop()!);
      for (const loop of loops.sort(byJohnsonsRule)) extend(whole, loop);
      if (place === last) return whole;
      extend(whole, pieceAt(++place));
    }
  }

  // Backwards, since a loop starts before those within it.
  for (let start = walk.length - 1; start >= 0; start--) {
    if (loopEnd[start] > 0) ready.push(join(start + 1, loopEnd[start]));
  }
  join(0, walk.length - 1);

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
  if (a.peak === b.peak && a.net <= 0) return 0; // loops without a lot have no finite peak
  return a.net > 0 ? (b.peak - b.net) - (a.peak - a.net) : a.peak - b.peak;
}
