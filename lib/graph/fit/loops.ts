import type { Chart } from "../chart.ts";
import { fuelAlong } from "../schedule.ts";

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

/** A place on the way from the start to the boat, and the loops that have come back to it. */
interface Fork {
  readonly place: number;
  readonly loops: Piece[];
}

/**
 * Orders the **loops** of a walk, its round trips from one vertex, so that the peak of its surplus
 * is least. A boat with a surplus has caught up with the postman, and has to merge lots, which
 * loses fuel. So this suits a walk whose fuel barely lasts. Needs S > 0. O(its length x log).
 */
export function withLowestPeak(chart: Chart, walk: Int32Array): Int32Array {
  const fuel = fuelAlong(chart, walk);
  const next = new Int32Array(walk.length);
  const forks: Fork[] = [];
  /** For each vertex that is among the forks, its index plus one. */
  const depth = new Int32Array(chart.n);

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

  /** Takes the forks from this index on, and joins them and their loops. */
  function takeForks(from: number): Piece {
    let whole: Piece | undefined;
    for (const { place, loops } of forks.splice(from)) {
      depth[walk[place]] = 0;
      if (whole) extend(whole, pieceAt(place));
      else whole = pieceAt(place);
      for (const loop of loops.sort(byJohnsonsRule)) extend(whole, loop);
    }
    return whole!;
  }

  walk.forEach((v, place) => {
    if (depth[v] === 0) {
      depth[v] = forks.push({ place, loops: [] });
      return;
    }
    const loop = takeForks(depth[v]);
    extend(loop, pieceAt(place));
    forks[depth[v] - 1].loops.push(loop);
  });
  takeForks(0);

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
