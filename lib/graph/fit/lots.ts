import { IntList } from "../../support/arrays.ts";
import type { Chart } from "../chart.ts";
import { NOTHING_NEW, type SwimTree } from "./swim_tree.ts";

/** The lots of an itinerary in their order, but for the start's. */
export interface Lots {
  /** For each lot: its node, its fuel, its stop's index, and the walk's last place up to there. */
  readonly node: Int32Array;
  readonly fuel: Int32Array;
  readonly index: Int32Array;
  readonly place: Int32Array;
}

/**
 * Also fills `tree` with the whole itinerary. O(its length), and for each outing the edges of its
 * goal.
 */
export function lotsOf(chart: Chart, itinerary: Int32Array, tree: SwimTree): Lots {
  tree.clear();
  const nodes = new IntList(chart.n);
  const indices = new IntList(chart.n);
  const places = new IntList(chart.n);
  for (let index = 1; index < itinerary.length; index++) {
    const node = tree.visit(itinerary[index]);
    if (node === NOTHING_NEW || chart.fuel[tree.vertex(node)] === 0) continue;
    nodes.push(node);
    indices.push(index);
    places.push(tree.walk.length - 1);
  }
  const fuel = nodes.view().map((node) => chart.fuel[tree.vertex(node)]);
  return { node: nodes.view(), fuel, index: indices.view(), place: places.view() };
}
