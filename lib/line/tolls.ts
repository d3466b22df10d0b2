import type { Line } from "./line.ts";

/**
 * What every route pays at each island, whatever it did before. No label is ever ahead of the one
 * that cuts whenever it lags, and being behind never makes an island cheaper. So each pays at least
 * the lesser of what that leader would pay to go on and to cut.
 */
export class Tolls {
  /** The sum of the tolls from island i on; 0 at N. */
  readonly from: Float64Array;
  /** The least lag of a cut at island i, or -1 if no label can cut there. */
  readonly leastLag: Int32Array;

  /** Needs S > 0. O(N). */
  constructor(line: Line) {
    const { n, fuel, target, moveFuel, cutCost, swimCost } = line;
    const from = this.from = new Float64Array(n + 1), leastLag = this.leastLag = new Int32Array(n);
    for (let i = 0, leader = 0; i < n; i++) {
      const last = i === n - 1, lagging = leader < target[i];
      from[i] = lagging && !last ? swimCost : 0;
      const lag = leastLag[i] = (last ? fuel[i] > 0 : line.canCut(i, leader))
        ? line.lag(i, leader)
        : -1;
      if (lag < 0) continue;
      from[i] = Math.min(from[i], cutCost + swimCost * lag);
      if (lagging) leader = target[i] - lag * moveFuel;
    }
    for (let i = n - 1; i >= 0; i--) from[i] += from[i + 1];
  }
}
