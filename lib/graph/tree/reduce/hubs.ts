// A hub's leaves have too many orders to try. But each costs its least if it is visited in a simple
// pattern, so all but a few become one proxy. README.md has the argument.
import type { Meter } from "../../../meter.ts";
import { EFFICIENT, LegList, STANDARD, SWIM } from "../../../route/route.ts";
import type { Chart } from "../../model/chart.ts";
import { degree } from "../../model/graph.ts";
import type { Costs } from "../model/costs.ts";
import type { Proxy } from "../model/kernel.ts";
import type { TreeThresholds } from "../model/tuning.ts";

/** A proxy for each vertex with many leaves, if the pattern serves them all. O(n log n). */
export function poolLeaves(
  chart: Chart,
  costs: Costs,
  thresholds: TreeThresholds,
  meter: Meter,
): Proxy[] {
  const { n, start, to, fuel } = chart;
  const proxies: Proxy[] = [];
  for (let hub = 0; hub < n; hub++) {
    if (degree(chart, hub) < thresholds.fewestPooled) continue;
    // A key is a leaf and its lot. Plain numbers sort several times as fast as with a comparison.
    const keys = new Float64Array(degree(chart, hub));
    let leaves = 0;
    for (let e = start[hub]; e < start[hub + 1]; e++) {
      if (to[e] > hub && degree(chart, to[e]) === 1) keys[leaves++] = fuel[to[e]] * n + to[e];
    }
    if (leaves < thresholds.fewestPooled) continue;
    meter.spend(leaves);
    keys.subarray(0, leaves).sort();
    meter.spend(leaves);
    const byLot = new Int32Array(leaves).map((_, k) => keys[k] % n);
    const proxy = pool(chart, costs, { hub, byLot, keptRich: thresholds.keptRich });
    meter.spend(leaves);
    if (proxy) proxies.push(proxy);
  }
  return proxies;
}

function pool(
  { fuel }: Chart,
  { moveFuel, sail, swim, merge, mishap }: Costs,
  { hub, byLot, keptRich }: { hub: number; byLot: Int32Array; keptRich: number },
): Proxy | undefined {
  const pooledLot = fuel[byLot[byLot.length - 1]];
  const empty: number[] = [];
  const poor: number[] = [];
  const rich: number[] = [];
  for (const v of byLot) (fuel[v] === 0 ? empty : fuel[v] <= moveFuel ? poor : rich).push(v);
  // The best of each kind stay in the kernel, and leave an even number of poor ones.
  empty.pop();
  poor.splice(poor.length % 2 ? -1 : -2);
  rich.splice(-keptRich);
  const vertex = rich.shift();
  if (vertex === undefined) return undefined;
  const others = empty.concat(poor, rich);
  const cost = 2 * sail * others.length + mishap * poor.length;

  const moves = new LegList();
  function trip(leaf: number, modeIn: number, modeOut: number): void {
    moves.push(modeIn, leaf);
    moves.push(modeOut, hub);
  }

  // The leaves that the boat passes on the fuel of a rich one, merging any lot that is still there.
  const passed = swim < merge ? empty : empty.concat(poor.splice(0));
  const lotAt = (leaf: number): number => swim < merge ? 0 : fuel[leaf];
  for (const leaf of rich) {
    // One swim serves two poor leaves: the boat comes back dry from one, and he fetches the other.
    if (poor.length > 0) {
      trip(poor.pop()!, EFFICIENT, EFFICIENT);
      trip(poor[poor.length - 1], SWIM, SWIM);
      passed.push(poor.pop()!);
    }
    trip(leaf, EFFICIENT, STANDARD);
    for (let tank = fuel[leaf] - moveFuel; passed.length > 0;) {
      tank += lotAt(passed[passed.length - 1]) - 2 * moveFuel;
      if (tank <= 0) break;
      trip(passed.pop()!, STANDARD, STANDARD);
    }
  }
  if (poor.length + passed.length > 0) return undefined;

  function visit(mode: number, move: (mode: number, v: number) => void): void {
    for (let k = 0; k < moves.length; k++) move(moves.mode(k), moves.place(k));
    move(mode, vertex!);
  }
  return { vertex, others, lot: fuel[vertex], cost, pooledLot, visit };
}
