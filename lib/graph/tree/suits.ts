import type { Chart } from "../chart.ts";
import { degree } from "../graph.ts";
import { hasOneCycleAtMost } from "../one_cycle.ts";
import type { TreeThresholds } from "./tuning.ts";

/**
 * The method of ways needs a merge and a swim to cost something. It does not take a hub, whose
 * children have too many orders.
 */
export function suitsWays(chart: Chart, { mostChildren, mostVertices }: TreeThresholds): boolean {
  const { standard, efficient, swim } = chart.times;
  if (efficient >= standard || chart.moveFuel === 0 || swim === 0) return false;
  if (chart.n > mostVertices || !hasOneCycleAtMost(chart)) return false;
  for (let v = 0; v < chart.n; v++) if (degree(chart, v) > mostChildren) return false;
  return true;
}
