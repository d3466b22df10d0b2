import type { Chart } from "../chart.ts";
import { fuelAlong } from "../schedule.ts";
import { ANNEALING } from "../tuning.ts";
import { anneal, type Annealing } from "../walk/anneal.ts";

/** How a boat fares along a walk if it makes the most of its fuel, whatever the swims take. */
export interface Reach {
  /** The moves for which its fuel does not last. */
  readonly missingMoves: number;
  /** The last place whose lot it gets to without a swim. */
  readonly lastCatchUp: number;
}

/**
 * While the boat lags, it spends its whole tank before the postman takes the next lot, so that the
 * remainder pays for a move. Once it has caught up with him, that lot is merged. Needs S > 0.
 */
export function reachAlong(chart: Chart, walk: Int32Array): Reach {
  const { moveFuel } = chart;
  const fuel = fuelAlong(chart, walk);
  let lastCatchUp = 0;
  let reach = fuel[0];
  for (let place = 1; place < walk.length; place++) {
    if (fuel[place] === 0) continue;
    if (reach < moveFuel * place) reach = moveFuel * Math.ceil(reach / moveFuel);
    if (reach >= moveFuel * place) lastCatchUp = place;
    reach += fuel[place];
  }
  const missingMoves = Math.max(0, walk.length - 1 - Math.ceil(reach / moveFuel));
  return { missingMoves, lastCatchUp };
}

/**
 * Anneals a covering walk until no move lacks fuel, if it can. This gets out of orders that no one
 * change improves. A run that is too short to afford its heat does not, and so is left out.
 */
export function annealForReach(
  chart: Chart,
  first: Int32Array,
  run: Omit<Annealing, "heat" | "cost">,
): Int32Array | undefined {
  const { heat, moreTries } = ANNEALING.forReach;
  const tries = moreTries * run.tries;
  if (chart.moveFuel === 0 || tries < ANNEALING.thoroughTries * chart.n) return undefined;
  const cost = (walk: Int32Array): number => reachAlong(chart, walk).missingMoves;
  const best = anneal(chart, first, { ...run, tries, heat, cost });
  return cost(best) === 0 ? best : undefined;
}
