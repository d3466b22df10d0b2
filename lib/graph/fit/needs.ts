import { withRoom } from "../../support/arrays.ts";
import type { Chart } from "../chart.ts";
import { isOuting, vertexOf } from "./itinerary.ts";
import type { SwimTree } from "./swim_tree.ts";

/**
 * For each stop of an itinerary, its **need**: the least reach after it from which the boat gets to
 * the walk's end. Needs steer a sweep and prove nothing. Needs S > 0.
 */
export class Needs {
  readonly #chart: Chart;
  #need: Float64Array = new Float64Array(0);
  /** While a stretch is listed: 1 for each vertex whose first stop is in it. */
  readonly #isNew: Uint8Array;

  constructor(chart: Chart) {
    this.#chart = chart;
    this.#isNew = new Uint8Array(chart.n);
  }

  after(index: number): number {
    return this.#need[index];
  }

  /** Demands nothing at any stop. */
  waive(stops: Int32Array): void {
    this.#need = withRoom(this.#need, stops.length).fill(-Infinity, 0, stops.length);
  }

  /** `seen` has the start alone. O(the stops). */
  listAll(stops: Int32Array, seen: SwimTree): void {
    let moves = 0;
    for (let k = 1; k < stops.length; k++) if (!isOuting(stops[k])) moves++;
    this.#need = withRoom(this.#need, stops.length);
    // The last move can be a cut.
    this.#need[stops.length - 1] = this.#chart.moveFuel * (moves - 1) + 1;
    this.list(stops, { from: 1, end: stops.length }, seen);
  }

  /** Lists the needs of a stretch from that of its last stop. `seen` has the stops before it. */
  list(stops: Int32Array, { from, end }: { from: number; end: number }, seen: SwimTree): void {
    const { fuel, moveFuel } = this.#chart;
    const needs = this.#need;
    const isNew = this.#isNew;
    let need = needs[end - 1];
    let place = seen.walk.length - 1;
    // Until it is overwritten, each stop's cell holds the lot that is found there.
    for (let k = from; k < end; k++) {
      const v = vertexOf(stops[k]);
      needs[k] = isNew[v] || seen.has(v) ? 0 : fuel[v];
      isNew[v] = 1;
      if (!isOuting(stops[k])) place++;
    }
    for (let k = end - 1; k >= from; k--) {
      const lot = needs[k];
      needs[k] = need;
      need -= lot;
      // A cut before a lot rounds the reach up to whole moves, unless the boat is there already.
      if (lot > 0 && need <= moveFuel * place) {
        need = moveFuel * (Math.ceil(need / moveFuel) - 1) + 1;
      }
      isNew[vertexOf(stops[k])] = 0;
      if (!isOuting(stops[k])) place--;
    }
  }
}
