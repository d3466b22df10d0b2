import type { Chart } from "../chart.ts";
import { FITTING } from "../tuning.ts";

// V8 reads an imported name anew at each use, but folds a local constant into the code.
const { bend } = FITTING;

/**
 * The share of its price that fuel loses in a very full tank. With T_E < T_S that is all of it: to
 * use the fuel up, the boat would have to do without a cut at every lot.
 */
export function lossInFullTank({ times }: Chart): number {
  return times.efficient < times.standard ? 1 : bend;
}

/**
 * The moves that are charged for a lag of so many, which is negative for a tank. Fuel has its price
 * for a boat that just gets to the lot. It is worth more as the boat lags, since swims get longer,
 * and less if it has to wait in the tank.
 */
export function chargeForLag(lag: number, loss: number): number {
  return lag + (lag > 0 ? bend * lag * lag / 2 : loss * lag * lag / (2 - lag));
}
