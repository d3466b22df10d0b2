import { ensure } from "../../errors.ts";
import type { Line } from "../model/line.ts";

/** The least lag at an island where no label has fuel for an efficient move. */
export const NO_FUEL = -1;

/**
 * An island's toll is what every route pays there, whatever it did before. No label is ever ahead
 * of the greedy one, which makes an efficient move whenever it lags, and being behind never makes
 * an island cheaper. So each pays at least the lesser of what the greedy label would pay to go on
 * and to make that move.
 */
export class Tolls {
  /** The sum of the tolls from island i on; 0 past the last. */
  readonly from: Float64Array;
  /** The least lag of an efficient move at island i. */
  readonly leastLag: Int32Array;

  /** O(N). */
  constructor(line: Line) {
    const { last, fuel, moveFuel, surcharge, swimCost } = line;
    ensure(moveFuel > 0, "S > 0");
    const from = new Float64Array(last + 2);
    const leastLag = new Int32Array(last + 1).fill(NO_FUEL);
    let short = 0; // of the greedy label, from the target
    for (let i = 0; i <= last; i++) {
      short += line.rise(i);
      if (short > 0) from[i] = swimCost; // at the last island, no such label may go on at all
      const hasFuel = fuel[i] > 0 || (short < moveFuel && i < last);
      if (!hasFuel) continue;
      const lag = line.lag(short);
      leastLag[i] = lag;
      from[i] = Math.min(from[i], surcharge + swimCost * lag);
      if (short > 0) short = lag * moveFuel;
    }
    for (let i = last; i >= 0; i--) from[i] += from[i + 1];
    this.from = from;
    this.leastLag = leastLag;
  }
}
