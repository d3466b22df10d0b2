import { withRoom } from "../../support/arrays.ts";
import type { Chart } from "../chart.ts";
import { RESERVE } from "../tuning.ts";
import { isOuting, vertexOf } from "./itinerary.ts";
import type { SwimTree } from "./swim_tree.ts";

/**
 * For each stop of an itinerary, its **need**: the least reach after it from which the boat gets to
 * the walk's end. And its **reserve**: about the reach with which it gets over the next long
 * stretch without lots, and does not lag. Both steer a beam and prove nothing. Needs S > 0.
 */
export class Needs {
  /** The boat's moves in the whole itinerary. */
  moves = 0;
  readonly #chart: Chart;
  #need: Float64Array = new Float64Array(0);
  #reserve: Float64Array = new Float64Array(0);
  /** What a reserve shrinks by at each lot before, on top of that lot. */
  #fading = 0;
  /** While a stretch is listed: 1 for each vertex whose first stop is in it. */
  readonly #isNew: Uint8Array;

  constructor(chart: Chart) {
    this.#chart = chart;
    this.#isNew = new Uint8Array(chart.n);
  }

  after(index: number): number {
    return this.#need[index];
  }

  /** Of the stop at this index and place of the walk. -Infinity unless it is a large one. */
  reserveAfter(index: number, place: number): number {
    const reserve = this.#reserve[index];
    return reserve > this.#chart.moveFuel * (place + RESERVE.leastMoves) ? reserve : -Infinity;
  }

  /** `seen` has the start alone. Unless the boat must arrive, every need is -Infinity. O(stops). */
  listAll(stops: Int32Array, seen: SwimTree, mustArrive = true): void {
    const { moveFuel } = this.#chart;
    const { moves, lots, fuel } = this.#sumUp(stops);
    this.moves = moves;
    const surplus = (fuel - moveFuel * moves) / Math.max(lots, 1);
    this.#fading = Math.max(RESERVE.leastSurplus * moveFuel - surplus, 0);
    this.#need = withRoom(this.#need, stops.length);
    this.#reserve = withRoom(this.#reserve, stops.length);
    // The last move can be a cut.
    const toArrive = moveFuel * (moves - 1) + 1;
    this.#need[stops.length - 1] = mustArrive ? toArrive : -Infinity;
    this.#reserve[stops.length - 1] = toArrive;
    this.list(stops, { from: 1, end: stops.length }, seen);
  }

  /** The boat's moves, and the number and the fuel of the lots. */
  #sumUp(stops: Int32Array): { moves: number; lots: number; fuel: number } {
    const isNew = this.#isNew;
    const sums = { moves: -1, lots: 0, fuel: 0 };
    for (let k = 0; k < stops.length; k++) {
      const v = vertexOf(stops[k]);
      const lot = isNew[v] ? 0 : this.#chart.fuel[v];
      isNew[v] = 1;
      if (!isOuting(stops[k])) sums.moves++;
      if (lot > 0) sums.lots++;
      sums.fuel += lot;
    }
    isNew.fill(0);
    return sums;
  }

  /** Lists the needs of a stretch from that of its last stop. `seen` has the stops before it. */
  list(stops: Int32Array, { from, end }: { from: number; end: number }, seen: SwimTree): void {
    const { fuel, moveFuel } = this.#chart;
    const needs = this.#need;
    const isNew = this.#isNew;
    const reserves = this.#reserve;
    const fading = this.#fading;
    let need = needs[end - 1];
    let reserve = reserves[end - 1];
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
      reserves[k] = reserve;
      need -= lot;
      if (lot > 0) reserve = Math.max(reserve - lot - fading, moveFuel * (place - 1) + 1);
      // A cut before a lot rounds the reach up to whole moves, unless the boat is there already.
      if (lot > 0 && need <= moveFuel * place) {
        need = moveFuel * (Math.ceil(need / moveFuel) - 1) + 1;
      }
      isNew[vertexOf(stops[k])] = 0;
      if (!isOuting(stops[k])) place--;
    }
  }
}
