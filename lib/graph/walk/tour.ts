import type { Chart } from "../chart.ts";
import { NONE, type OneCycle, splitAtCycle } from "../one_cycle.ts";

/** In place of a child: the ring, which hangs from the cycle's top. */
const RING = -2;
/** What a given end is taken to save: more than any other can. */
const BONUS = 2 ** 29;

/**
 * A shortest covering walk of a chart with at most one cycle, chosen with no regard to fuel. It
 * takes two passes over the vertices, a fraction of what the planner needs.
 *
 * A round trip sails each edge off the cycle twice, and the cycle once. The walk is that trip, with
 * the **spine**, the chain of branches in which ending saves most, put last and not sailed back.
 * If an `end` is given, the spine leads there.
 */
export function shortestTour(chart: Chart, end = NONE): Int32Array {
  const shape = splitAtCycle(chart);
  const { parent, top, ring } = shape;
  const { trip, saving, last, ringTrip, exit } = measure(shape, end);
  const walk = new Int32Array(trip[0] + ring.length + 1); // the way to an exit can be longer
  // For each vertex: the place at which the walk is there before its next branch.
  const cursor = new Int32Array(chart.n);
  let spine = last[0];
  let spineEnd = trip[0];

  /** Gives a branch of so many moves its places, and returns the one before them. */
  function allot(branch: number, above: number, moves: number): number {
    if (branch === spine) return spineEnd - moves;
    cursor[above] += moves;
    return cursor[above] - moves;
  }

  /** Puts a first visit at a place, and returns the place after the vertex's branches. */
  function visit(v: number, place: number, onSpine: boolean): number {
    walk[place] = v;
    cursor[v] = place;
    if (onSpine) {
      spine = last[v];
      spineEnd = place + trip[v];
    }
    return place + trip[v];
  }

  function layRing(): void {
    const ends = spine === RING;
    let place = allot(RING, top, ringTrip);
    // To end beyond an exit, sail the nearer side up to it and back, and then the other side.
    const reversed = ends && 2 * exit >= ring.length;
    const inOrder = reversed ? ring.slice().reverse() : ring;
    const nearSide = !ends ? ring.length : reversed ? ring.length - 1 - exit : exit;
    for (let k = 0; k < nearSide; k++) place = visit(inOrder[k], place + 1, false);
    for (let k = nearSide - 2; k >= 0 && ends; k--) walk[++place] = inOrder[k];
    if (nearSide > 0) walk[++place] = top;
    for (let k = ring.length - 1; k >= nearSide; k--) {
      place = visit(inOrder[k], place + 1, k === nearSide);
    }
  }

  for (let v = 0; v < chart.n; v++) {
    if (parent[v] !== NONE) {
      const before = allot(v, parent[v], trip[v] + 2);
      walk[visit(v, before + 1, v === spine) + 1] = parent[v];
    }
    if (v === top) layRing();
  }
  return walk.subarray(0, trip[0] - saving[0] + (end === NONE ? 0 : BONUS) + 1);
}

interface Measures {
  /**
   * For each vertex: the round trips through its branches, the most that ending in one saves, and
   * that one.
   */
  readonly trip: Int32Array;
  readonly saving: Int32Array;
  readonly last: Int32Array;
  /** The ring's round trip, and the index of the vertex by which a spine would leave it. */
  ringTrip: number;
  exit: number;
}

function measure({ parent, top, ring }: OneCycle, end: number): Measures {
  const n = parent.length;
  const trip = new Int32Array(n);
  const saving = new Int32Array(n);
  const last = new Int32Array(n).fill(NONE);
  const measures = { trip, saving, last, ringTrip: ring.length + 1, exit: 0 };
  if (end !== NONE) saving[end] = BONUS;

  function addBranch(branch: number, above: number, moves: number, saved: number): void {
    trip[above] += moves;
    if (saved <= saving[above]) return;
    saving[above] = saved;
    last[above] = branch;
  }

  function addRing(): void {
    // An exit with k vertices between it and the top takes k - 1 moves more than the round trip.
    const savedAt = (index: number): number =>
      saving[ring[index]] + 1 - Math.min(index, ring.length - 1 - index);
    for (let index = 0; index < ring.length; index++) {
      measures.ringTrip += trip[ring[index]];
      if (savedAt(index) > savedAt(measures.exit)) measures.exit = index;
    }
    addBranch(RING, top, measures.ringTrip, savedAt(measures.exit));
  }

  for (let v = n - 1; v >= 0; v--) {
    if (v === top) addRing();
    if (parent[v] !== NONE) addBranch(v, parent[v], trip[v] + 2, saving[v] + 1);
  }
  return measures;
}
