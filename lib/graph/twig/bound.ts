// A bound for T_E < T_S that counts the swims and merges which dead ends force. README.md has the
// argument and the terms.
import type { Deadline } from "../../solution.ts";
import type { Chart } from "../chart.ts";
import { pricesOf } from "../tree/prices.ts";
import { TWIGS } from "../tuning.ts";
import { Catalogue, type CatalogueOptions, type Twig } from "./catalogue.ts";

export interface TwigOptions extends CatalogueOptions {
  /** The boat makes at least this many moves. */
  readonly moves: number;
  readonly expired: Deadline;
}

/** With free swims, or moves that take no fuel, every toll is 0. */
export function suitsTwigBound({ moveFuel, times }: Chart): boolean {
  return times.efficient < times.standard && times.swim > 0 && moveFuel > 0;
}

/** A lower bound on the minutes of any route; 0 if time is up. O(n + edges). */
export function twigBound(chart: Chart, options: TwigOptions): number {
  const { n, start, to, fuel, times } = chart;
  const catalogue = new Catalogue(chart, options);
  /** For each vertex: the twig that begins there, if one does. */
  const twigs = new Array<Twig | undefined>(n);
  /** For each twig: the most of its tolls that lie on one path down, where a route may end. */
  const tollsOnPath = new Float64Array(n);
  const children: Twig[] = [];
  let tolls = 0;
  let mostOnPath = 0;
  // A vertex's children have higher numbers, and so come before it.
  for (let v = n - 1; v > 0; v--) {
    if (v % TWIGS.verticesPerLook === 0 && options.expired()) return 0;
    let otherNeighbours = 0;
    let below = 0;
    children.length = 0;
    for (let e = start[v]; e < start[v + 1]; e++) {
      const child = to[e] > v ? twigs[to[e]] : undefined;
      if (child) {
        children.push(child);
        below = Math.max(below, tollsOnPath[to[e]]);
      } else otherNeighbours++;
    }
    if (otherNeighbours > 1) continue;
    const twig = twigs[v] = catalogue.twig(fuel[v], children);
    tolls += twig.toll;
    tollsOnPath[v] = twig.toll + below;
    mostOnPath = Math.max(mostOnPath, tollsOnPath[v]);
  }
  const savedByCuts = pricesOf(chart).credit;
  return times.standard * options.moves - savedByCuts + tolls - mostOnPath;
}
