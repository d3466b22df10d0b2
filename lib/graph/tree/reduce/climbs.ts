// The way back out of a long dead end leads over emptied islands, so its fuel has to be merged on
// the way in. This bounds what that costs. README.md has the argument.
import { STANDARD } from "../../../route/route.ts";
import type { Chart } from "../../model/chart.ts";
import { degree } from "../../model/graph.ts";
import type { Costs } from "../model/costs.ts";
import type { Proxy } from "../model/kernel.ts";
import { MOST_FUEL } from "../model/passage.ts";

/** A climb is the path up from a leaf to just below its top: the first fork, or the start. */
export interface Climb {
  /** Its vertices from the leaf up. */
  readonly path: readonly number[];
  /**
   * For each count k: the least cost in merges, swims and further trips of a route that comes back
   * from the leaf, and has taken the lots of k of those vertices since its last efficient move.
   */
  readonly costWith: readonly number[];
  /** The least of those. */
  readonly cost: number;
}

/** The climbs of at least this many edges. No two share a vertex. O(n). */
export function findClimbs(chart: Chart, costs: Costs, shortest: number): Climb[] {
  const { n, start, to } = chart;
  const climbs: Climb[] = [];
  for (let leaf = 1; leaf < n; leaf++) {
    if (degree(chart, leaf) > 1) continue;
    const path = [leaf];
    for (let v = to[start[leaf]]; v > 0 && degree(chart, v) === 2;) {
      path.push(v);
      v = Math.min(to[start[v]], to[start[v] + 1]); // the neighbour nearer to the start
    }
    if (path.length >= shortest) climbs.push(climbAlong(chart, costs, path));
  }
  return climbs;
}

function climbAlong({ fuel }: Chart, costs: Costs, path: readonly number[]): Climb {
  const { moveFuel, sail, swim, merge } = costs;
  const costWith: number[] = [];
  for (let k = 0, lots = 0, tank = 0; k <= path.length; k++) {
    // Either the boat runs dry so many edges below the top, and he swims up and one edge beyond...
    const dryAt = path.length - Math.ceil(Math.max(tank, 0) / moveFuel);
    const whenDry = 2 * swim * Math.max(dryAt + 1, 0);
    // ... or he has gone up for more fuel before the boat got to the leaf. The highest edge is not
    // counted, since it may be the one beyond the top of another climb.
    const beforehand = 2 * Math.min(swim, sail) * Math.max(path.length - k - 1, 0);
    costWith.push(merge * Math.max(lots - 1, 0) + Math.min(whenDry, beforehand));
    if (k === path.length) break;
    if (fuel[path[k]] > 0) lots++;
    tank += fuel[path[k]] - (k > 0 ? moveFuel : 0);
  }
  return { path, costWith, cost: costWith.reduce((a, b) => Math.min(a, b)) };
}

/**
 * A proxy for the lowest vertices of a climb, if any route that does not merge all their lots costs
 * `margin` or more beyond the climb's least. Its lot is what is left of theirs after sailing them.
 *
 * It thus pays for those moves in advance. That loses a route that refills elsewhere before it has
 * made them, but such a route costs at least `costWith[length]`, which is too much.
 */
export function contract({ fuel }: Chart, costs: Costs, climb: Climb, margin: number): Proxy[] {
  const { path, costWith, cost } = climb;
  const length = costWith.findIndex((one) => one < cost + margin) - 1;
  if (length < 2) return [];
  const others = path.slice(0, length - 1);
  const vertex = path[length - 1];
  const lot = others.reduce((sum, v) => sum + fuel[v] - 2 * costs.moveFuel, fuel[vertex]);
  const lots = path.slice(0, length).filter((v) => fuel[v] > 0).length;
  if (lot <= 0 || lot > MOST_FUEL) return [];

  function visit(mode: number, move: (mode: number, v: number) => void): void {
    move(mode, vertex);
    for (let k = 2 - length; k < length; k++) move(STANDARD, path[Math.abs(k)]);
  }
  const within = 2 * costs.sail * others.length + costs.merge * (lots - 1);
  return [{ vertex, others, lot, cost: within, pooledLot: 0, visit }];
}
