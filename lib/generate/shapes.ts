import { IntList } from "../support/arrays.ts";
import type { Random } from "../support/random.ts";

/** A connected graph: each vertex after 0 hangs from an earlier one, and more edges are added. */
interface Shape {
  readonly about: string;
  parent(v: number, n: number, random: Random): number;
  readonly more?: AddEdges;
}

type AddEdges = (n: number, random: Random, add: (a: number, b: number) => void) => void;

const previous: Shape["parent"] = (v) => v - 1;
const anyEarlier: Shape["parent"] = (v, _, random) => random.below(v);
const leafOnFirstHalf: Shape["parent"] = (v, n, random) =>
  2 * v < n ? v - 1 : random.below(Math.ceil(n / 2));

const SPIDER_LEGS = 8;

function chords(count: (n: number) => number): AddEdges {
  return (n, random, add) => {
    for (let left = count(n); left >= 1; left--) add(random.below(n), random.below(n));
  };
}

const side = (n: number): number => Math.floor(Math.sqrt(n));

export const SHAPES: Readonly<Record<string, Shape>> = {
  path: { about: "a line from island 1, given as edges", parent: previous },
  ring: {
    about: "one cycle through every island",
    parent: previous,
    more: (n, _, add) => add(n - 1, 0),
  },
  star: { about: "every island next to island 1", parent: () => 0 },
  tree: { about: "a random, shallow tree", parent: anyEarlier },
  "one-cycle": {
    about: "a tree and one more edge: the statement's N edges",
    parent: anyEarlier,
    more: chords(() => 1),
  },
  vine: {
    about: "a long, thin tree and one more edge",
    parent: (v, _, random) => v - 1 - random.below(Math.min(v, 4)),
    more: chords(() => 1),
  },
  uniform: {
    about: "any tree with equal chance, and one more edge",
    // Aldous's construction: the first visits of a random walk among all vertices.
    parent: (v, n, random) => Math.min(random.below(n), v - 1),
    more: chords(() => 1),
  },
  binary: {
    about: "a complete binary tree and one more edge",
    parent: (v) => (v - 1) >> 1,
    more: chords(() => 1),
  },
  caterpillar: {
    about: "a path of half the islands, leaves on it, and one more edge",
    parent: leafOnFirstHalf,
    more: chords(() => 1),
  },
  hubs: {
    about: "a few islands with many leaves each, and one more edge",
    parent: (v, n, random) => random.below(Math.min(v, Math.ceil(side(n) / 4))),
    more: chords(() => 1),
  },
  broom: {
    about: "a path of half the islands, the rest next to its end, and one more edge",
    parent: (v, n) => Math.min(v, Math.ceil(n / 2)) - 1,
    more: chords(() => 1),
  },
  spider: {
    about: `${SPIDER_LEGS} long paths from island 1, and one more edge`,
    parent: (v) => Math.max(v - SPIDER_LEGS, 0),
    more: chords(() => 1),
  },
  sun: {
    about: "a cycle of half the islands, and leaves on it",
    parent: leafOnFirstHalf,
    more: (n, _, add) => add(Math.ceil(n / 2) - 1, 0),
  },
  grid: {
    about: "a square grid from a corner",
    parent: (v, n) => v % side(n) > 0 ? v - 1 : v - side(n),
    more(n, _, add): void {
      for (let v = side(n); v < n; v++) if (v % side(n) > 0) add(v, v - side(n));
    },
  },
  "hidden-path": {
    about: "a path from island 1 under 2 N random edges",
    parent: previous,
    more: chords((n) => 2 * n),
  },
  sparse: {
    about: "a tree and N / 3 random edges (hard)",
    parent: anyEarlier,
    more: chords((n) => n / 3),
  },
  dense: {
    about: "a tree and 2 N random edges (hard)",
    parent: anyEarlier,
    more: chords((n) => 2 * n),
  },
};

interface EdgeOptions {
  readonly n: number;
  readonly random: Random;
  readonly anyStart?: boolean;
  readonly moreEdges?: number;
}

/** Draws the edges in random order. The islands are renumbered at random, 1 only with `anyStart`. */
export function drawEdges(shape: Shape, options: EdgeOptions): Int32Array {
  const { n, random, anyStart, moreEdges = 0 } = options;
  const island = new Int32Array(n).map((_, v) => v + 1);
  const ends = new IntList();
  random.shuffle(island.subarray(anyStart ? 0 : 1));
  const add = (a: number, b: number): void => {
    ends.push(island[a]);
    ends.push(island[b]);
  };
  for (let v = 1; v < n; v++) add(shape.parent(v, n, random), v);
  if (n > 1) {
    shape.more?.(n, random, add);
    chords(() => moreEdges)(n, random, add);
  }
  const order = random.shuffle(new Int32Array(ends.length / 2).map((_, k) => k));
  return ends.view().map((_, k) => ends.items[2 * order[k >> 1] + (k & 1)]);
}
