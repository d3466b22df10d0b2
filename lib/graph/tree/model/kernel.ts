import { IntList } from "../../../support/arrays.ts";
import type { Chart } from "../../model/chart.ts";
import { graphOf } from "../../model/graph.ts";
import { type Costs, costsOf } from "./costs.ts";

/** A leaf of a kernel that stands for more vertices of the chart. The route does not end in it. */
export interface Proxy {
  /** Its own vertex in the chart, and the others that it stands for. */
  readonly vertex: number;
  readonly others: readonly number[];
  readonly lot: number;
  /** What those others cost. */
  readonly cost: number;
  /** If they are the leaves of a hub: the largest lot among all its leaves. Otherwise 0. */
  readonly pooledLot: number;
  /** Makes the moves that take the place of the boat's move to it, which is made in this mode. */
  visit(mode: number, move: (mode: number, v: number) => void): void;
}

/** A kernel is a chart in which proxies replace what the tree DP cannot take one by one. */
export interface Kernel extends Chart {
  /** Those of the chart, with what the proxies cost taken off the credit. */
  readonly costs: Costs;
  /** By their vertices in the kernel. */
  readonly proxies: ReadonlyMap<number, Proxy>;
  /** The chart's vertex for each of the kernel's; none if they are the same. */
  readonly original?: Int32Array;
}

/** O(n). */
export function kernelOf(chart: Chart, given: readonly Proxy[] = []): Kernel {
  const whole = costsOf(chart);
  const costs = { ...whole, credit: given.reduce((left, { cost }) => left - cost, whole.credit) };
  if (given.length === 0) return { ...chart, costs, proxies: new Map() };

  const { n, start, to } = chart;
  const isLeftOut = new Uint8Array(n);
  for (const { others } of given) for (const v of others) isLeftOut[v] = 1;
  const original = new Int32Array(n).map((_, v) => v).filter((v) => !isLeftOut[v]);
  const renumbered = new Int32Array(n);
  const ends = new IntList();
  original.forEach((v, vertex) => {
    renumbered[v] = vertex;
    for (let e = start[v]; e < start[v + 1]; e++) {
      if (to[e] > v || isLeftOut[to[e]]) continue;
      ends.push(renumbered[to[e]]);
      ends.push(vertex);
    }
  });
  const fuel = original.map((v) => chart.fuel[v]);
  const island = original.map((v) => chart.island[v]);
  const proxies = new Map(given.map((proxy) => [renumbered[proxy.vertex], proxy]));
  for (const [vertex, { lot }] of proxies) fuel[vertex] = lot;
  const graph = graphOf(original.length, ends.view());
  return { ...chart, ...graph, fuel, island, costs, proxies, original };
}
