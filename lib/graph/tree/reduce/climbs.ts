// The way back out of a long dead end leads over emptied islands, so its fuel has to be merged on
// the way in. This bounds what that costs. README.md has the argument.
import { STANDARD } from "../../../route/route.ts";
import type { Chart } from "../../model/chart.ts";
import { degree } from "../../model/graph.ts";
import { NONE, splitAtCycle } from "../../model/one_cycle.ts";
import type { Costs } from "../model/costs.ts";
import type { Proxy } from "../model/kernel.ts";
import { MOST_FUEL } from "../model/passage.ts";

/** A climb is a long path up from a leaf. Too few vertices lie beside it to hold another climb. */
export interface Climb {
  /** Its vertices from the leaf up, and how many of those come before the first fork. */
  readonly path: readonly number[];
  readonly bare: number;
  /**
   * For each count k: the least cost in merges, swims and further trips of a route that comes back
   * from the leaf, and has taken the lots of k of those vertices since its last efficient move.
   */
  readonly costWith: readonly number[];
  /** The least of those. */
  readonly cost: number;
  /** The least cost in swims and lost lots of a route that ends in the climb or beside it. */
  readonly costToEnd: number;
}

/** The climbs that are bare for at least this many edges. No two share a vertex. O(n). */
export function findClimbs(chart: Chart, costs: Costs, shortest: number): Climb[] {
  const { n, start, to } = chart;
  const climbs: Climb[] = [];
  let forks: Forks | undefined;
  for (let leaf = 1; leaf < n; leaf++) {
    if (degree(chart, leaf) > 1) continue;
    let bare = 1;
    for (let v = to[start[leaf]]; v > 0 && degree(chart, v) === 2; bare++) {
      v = Math.min(to[start[v]], to[start[v] + 1]); // the neighbour nearer to the start
    }
    if (bare < shortest) continue;
    forks ??= forksOf(chart);
    climbs.push(climbFrom(chart, costs, { forks, leaf, bare, shortest }));
  }
  return climbs;
}

/** The chart as a tree in which the cycle's other vertices all hang from its top. */
interface Forks {
  readonly above: Int32Array;
  /** NONE where the edge above is not a real one. */
  readonly parent: Int32Array;
  /** For each vertex and all that hangs from it: how many, and the moves that their lots pay for. */
  readonly size: Int32Array;
  readonly moves: Float64Array;
}

function forksOf(chart: Chart): Forks {
  const { parent, top } = splitAtCycle(chart);
  const above = parent.map((v) => v === NONE ? top : v);
  const size = new Int32Array(chart.n).fill(1);
  const moves = Float64Array.from(chart.fuel, (lot) => Math.ceil(lot / chart.moveFuel));
  for (let v = chart.n - 1; v > 0; v--) {
    size[above[v]] += size[v];
    moves[above[v]] += moves[v];
  }
  return { above, parent, size, moves };
}

function climbFrom(
  { fuel }: Chart,
  { moveFuel, sail, swim, merge }: Costs,
  { forks, leaf, bare, shortest }: { forks: Forks; leaf: number; bare: number; shortest: number },
): Climb {
  const { above, parent, size, moves } = forks;
  // Go up while too little lies beside to hold another climb. The path ends where its deficit is
  // largest: the edges so far, less the moves that the lots beside them pay for.
  const path = [leaf];
  let length = 0;
  let deficit = 0;
  for (let v = leaf, edges = 0, paid = 0; edges >= paid; v = above[v]) {
    if (parent[v] !== NONE && ++edges - paid > deficit) {
      length = path.length;
      deficit = edges - paid;
    }
    const fork = above[v];
    if (fork === 0 || size[fork] - path.length > shortest) break;
    paid += moves[fork] - moves[v] - Math.ceil(fuel[fork] / moveFuel);
    path.push(fork);
  }
  path.length = length;

  const costWith: number[] = [];
  for (let k = 0, lots = 0, tank = 0, edges = 0; k <= path.length; k++) {
    // Either the boat runs dry so many edges too soon, and he swims those and one more...
    const dryAt = deficit - Math.ceil(Math.max(tank, 0) / moveFuel);
    const whenDry = 2 * swim * Math.max(dryAt + 1, 0);
    // ... or he has gone up for more fuel before the boat got to the leaf. The highest edge is not
    // counted, since it may be the one more of another climb.
    const beforehand = 2 * Math.min(swim, sail) * Math.max(deficit - edges - 1, 0);
    costWith.push(merge * Math.max(lots - 1, 0) + Math.min(whenDry, beforehand));
    if (k === path.length) break;
    if (fuel[path[k]] > 0) lots++;
    tank += fuel[path[k]] - (k > 0 ? moveFuel : 0);
    if (parent[path[k]] !== NONE) edges++;
  }
  // Without a fork, an end in the climb is at its leaf. The lots in a row from there are then all
  // swum for, or else one is merged or left over. The highest edge again is not counted.
  const lotsInRow = path.findIndex((v, k) => fuel[v] === 0 || k === bare - 1);
  const costToEnd = path.length === bare ? Math.min(merge, 2 * swim * lotsInRow) : 0;
  return { path, bare, costWith, cost: costWith.reduce((a, b) => Math.min(a, b)), costToEnd };
}

/**
 * A proxy for the lowest vertices of a climb, if any route that does not merge all their lots costs
 * `margin` or more beyond the climb's least. Its lot is what is left of theirs after sailing them.
 *
 * It thus pays for those moves in advance. That loses a route whose tank falls short of them. But
 * such a route has only the lots beside the climb left, so it costs at least `costWith[length]`.
 */
export function contract({ fuel }: Chart, costs: Costs, climb: Climb, margin: number): Proxy[] {
  const { path, bare, costWith, cost } = climb;
  const length = Math.min(costWith.findIndex((one) => one < cost + margin) - 1, bare);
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
