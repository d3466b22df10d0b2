import { alongWalk, LegList, STANDARD } from "../../route/route.ts";
import type { Job, Turns } from "../model/job.ts";
import type { Chart } from "../model/chart.ts";
import { NONE, type OneCycle, splitAtCycle } from "../model/one_cycle.ts";

/** In place of a child: the arc, which hangs from the cycle's top. */
const ARC = -2;
/** What a given end is taken to save: more than any other can. */
const BONUS = 2 ** 29;

/**
 * Finds a shortest walk. With T_S <= T_E no route beats it in standard moves alone, so if the fuel
 * lasts for those, as random fuel mostly does, that is a proof.
 */
// deno-lint-ignore require-yield
export function* turns(job: Job): Turns {
  const { chart } = job;
  const { standard, efficient } = chart.times;
  const walk = shortestTour(chart);
  const moves = walk.length - 1;
  job.walk = walk;
  job.leastMoves = moves;
  if (efficient < standard) return;
  job.bounds.raiseBound(standard * moves);
  if (!fuelLasts(chart, walk)) return;
  const legs = new LegList();
  legs.push(STANDARD, moves);
  job.offer({
    time: standard * moves,
    route: alongWalk(legs, (place) => chart.island[walk[place]]),
  });
}

/**
 * Whether every move can be a standard one. It stops looking once the tank holds enough for all.
 */
function fuelLasts({ n, fuel, moveFuel }: Chart, walk: Int32Array): boolean {
  const emptied = new Uint8Array(n);
  const moves = walk.length - 1;
  for (let place = 0, tank = 0; tank < (moves - place) * moveFuel; place++) {
    if (!emptied[walk[place]]) tank += fuel[walk[place]];
    emptied[walk[place]] = 1;
    tank -= moveFuel;
    if (tank < 0) return false;
  }
  return true;
}

/**
 * A shortest covering walk of a chart with at most one cycle, chosen with no regard to fuel. It
 * takes two passes over the vertices, a fraction of what the planner needs.
 *
 * A round trip sails each edge off the cycle twice, and the cycle once. The walk is that trip, with
 * the final path, the chain of branches in which ending saves most, put last and not sailed back.
 * If an `end` is given, the final path leads there.
 */
export function shortestTour(chart: Chart, end = NONE): Int32Array {
  const shape = splitAtCycle(chart);
  const { parent, top, arc } = shape;
  const { trip, saving, last, arcTrip, exit } = measure(shape, end);
  const walk = new Int32Array(trip[0] + arc.length + 1); // the way to an exit can be longer
  // For each vertex: the place at which the walk is there before its next branch.
  const cursor = new Int32Array(chart.n);
  let finalBranch = last[0];
  let finalEnd = trip[0];

  /** Gives a branch of so many moves its places, and returns the one before them. */
  function allot(branch: number, above: number, moves: number): number {
    if (branch === finalBranch) return finalEnd - moves;
    cursor[above] += moves;
    return cursor[above] - moves;
  }

  /** Puts a first visit at a place, and returns the place after the vertex's branches. */
  function visit(v: number, place: number, isFinal: boolean): number {
    walk[place] = v;
    cursor[v] = place;
    if (isFinal) {
      finalBranch = last[v];
      finalEnd = place + trip[v];
    }
    return place + trip[v];
  }

  function layArc(): void {
    const ends = finalBranch === ARC;
    let place = allot(ARC, top, arcTrip);
    // To end beyond an exit, sail the nearer side up to it and back, and then the other side.
    const reversed = ends && 2 * exit >= arc.length;
    const inOrder = reversed ? arc.slice().reverse() : arc;
    const nearSide = !ends ? arc.length : reversed ? arc.length - 1 - exit : exit;
    for (let k = 0; k < nearSide; k++) place = visit(inOrder[k], place + 1, false);
    for (let k = nearSide - 2; k >= 0 && ends; k--) walk[++place] = inOrder[k];
    if (nearSide > 0) walk[++place] = top;
    for (let k = arc.length - 1; k >= nearSide; k--) {
      place = visit(inOrder[k], place + 1, k === nearSide);
    }
  }

  for (let v = 0; v < chart.n; v++) {
    if (parent[v] !== NONE) {
      const before = allot(v, parent[v], trip[v] + 2);
      walk[visit(v, before + 1, v === finalBranch) + 1] = parent[v];
    }
    if (v === top) layArc();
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
  /** The arc's round trip, and the index of the vertex by which the final path would leave it. */
  arcTrip: number;
  exit: number;
}

function measure({ parent, top, arc }: OneCycle, end: number): Measures {
  const n = parent.length;
  const trip = new Int32Array(n);
  const saving = new Int32Array(n);
  const last = new Int32Array(n).fill(NONE);
  const measures = { trip, saving, last, arcTrip: arc.length + 1, exit: 0 };
  if (end !== NONE) saving[end] = BONUS;

  function addBranch(branch: number, above: number, moves: number, saved: number): void {
    trip[above] += moves;
    if (saved <= saving[above]) return;
    saving[above] = saved;
    last[above] = branch;
  }

  function addArc(): void {
    // An exit with k vertices between it and the top takes k - 1 moves more than the round trip.
    const savedAt = (index: number): number =>
      saving[arc[index]] + 1 - Math.min(index, arc.length - 1 - index);
    for (let index = 0; index < arc.length; index++) {
      measures.arcTrip += trip[arc[index]];
      if (savedAt(index) > savedAt(measures.exit)) measures.exit = index;
    }
    addBranch(ARC, top, measures.arcTrip, savedAt(measures.exit));
  }

  for (let v = n - 1; v >= 0; v--) {
    if (v === top) addArc();
    if (parent[v] !== NONE) addBranch(v, parent[v], trip[v] + 2, saving[v] + 1);
  }
  return measures;
}
