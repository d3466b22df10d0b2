// A walk as loops within loops. A **loop** is a round trip from one vertex. Loops that follow each
// other from the same vertex form a **group**, and can be sailed in any order.

/** A part of a walk. Each item is a move, known by the place that it leads to, or a group. */
export type Stretch = readonly (number | Group)[];

/** At least two loops. */
export type Group = readonly Loop[];

export interface Loop {
  readonly stretch: Stretch;
  /** Whether it has no group in it. */
  readonly isPlain: boolean;
}

/** The place after an item's first move. */
export function startOf(item: number | Group): number {
  return typeof item === "number" ? item : startOf(item[0].stretch[0]);
}

/** The place after its last move. */
export function endOf(item: number | Group): number {
  return typeof item === "number" ? item : endOf(item.at(-1)!.stretch.at(-1)!);
}

export interface NestingLimits {
  /** A loop of more moves than this stays where it is. That bounds the depth of the nesting too. */
  readonly longestLoop: number;
  /** More loops than this from one vertex form several groups. */
  readonly largestGroup: number;
}

/** Of a walk over vertices below n. O(n + its length). */
export function nest(walk: Int32Array, n: number, limits: NestingLimits): Stretch {
  const { loopEnd } = findLoops(walk, n, limits.longestLoop);

  function loopFrom(start: number): Loop {
    const stretch = [start + 1, ...stretchBetween(start + 1, loopEnd[start])];
    return { stretch, isPlain: stretch.length === loopEnd[start] - start };
  }

  function stretchBetween(from: number, to: number): Stretch {
    const stretch: (number | Group)[] = [];
    for (let place = from; place < to;) {
      const starts: number[] = [];
      let end = place;
      while (end < to && loopEnd[end] > 0 && starts.length < limits.largestGroup) {
        starts.push(end);
        end = loopEnd[end];
      }
      if (starts.length < 2) stretch.push(++place);
      else {
        stretch.push(starts.map(loopFrom));
        place = end;
      }
    }
    return stretch;
  }

  return stretchBetween(0, walk.length - 1);
}

/** The walk, and then up to so many moves back along the way that it came, without its loops. */
export function withWayBack(walk: Int32Array, n: number, moves: number): Int32Array {
  const back = findLoops(walk, n, 0).way.reverse().slice(1, 1 + moves).map((place) => walk[place]);
  return Int32Array.from([...walk, ...back]);
}

export interface Loops {
  /** For each place: where the loop that starts there ends, or 0. */
  readonly loopEnd: Int32Array;
  /** The walk without its loops, as the last place of each vertex. */
  readonly way: number[];
}

/**
 * Lists the loops of up to so many moves. A return to a vertex within an earlier loop does not
 * count, so two loops lie one within the other or apart.
 */
export function findLoops(walk: Int32Array, n: number, longest: number): Loops {
  const loopEnd = new Int32Array(walk.length);
  const way: number[] = [];
  /** For each vertex on the way so far, its index plus one. */
  const depth = new Int32Array(n);
  walk.forEach((v, place) => {
    if (depth[v] > 0) {
      const [start, ...within] = way.splice(depth[v] - 1);
      for (const passed of within) depth[walk[passed]] = 0;
      if (place - start <= longest) loopEnd[start] = place;
    }
    depth[v] = way.push(place);
  });
  return { loopEnd, way };
}
