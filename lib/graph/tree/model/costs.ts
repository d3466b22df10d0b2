import { ensure } from "../../../errors.ts";
import type { Chart } from "../../model/chart.ts";

/**
 * What a route pays when T_E < T_S and S > 0. An island's fuel is a lot, and collecting one
 * into a tank that is not empty is a merge. Each efficient move empties the tank, so there is
 * one for each lot, less one for each merge, and less one if the route ends with fuel. A route's
 * cost is T_S for each boat move, T_W for each swim move, and T_S - T_E for each of those
 * losses. Its time is its cost less `credit`.
 */
export interface Costs {
  readonly moveFuel: number;
  readonly sail: number;
  readonly swim: number;
  readonly merge: number;
  /** A merge or a swim move, whichever is less: the least that a way can cost beyond its moves. */
  readonly mishap: number;
  readonly credit: number;
  readonly largestLot: number;
}

export function costsOf(chart: Chart): Costs {
  const { fuel, moveFuel, times } = chart;
  ensure(
    times.efficient < times.standard && moveFuel > 0 && times.swim > 0,
    "T_E < T_S, S > 0 and T_W > 0",
  );
  const merge = times.standard - times.efficient;
  let lots = 0;
  let largestLot = 1;
  for (let v = 0; v < fuel.length; v++) {
    if (fuel[v] > 0) lots++;
    if (fuel[v] > largestLot) largestLot = fuel[v];
  }
  return {
    moveFuel,
    sail: times.standard,
    swim: times.swim,
    merge,
    mishap: Math.min(merge, times.swim),
    credit: merge * lots,
    largestLot,
  };
}
