import { withRoom } from "../../support/arrays.ts";
import type { Chart } from "../chart.ts";
import { RESERVE } from "../tuning.ts";
import { isOuting, vertexOf } from "./itinerary.ts";
import type { SwimTree } from "./swim_tree.ts";

/** The stops from one index up to another, which is left out. */
interface Stretch {
  readonly from: number;
  readonly end: number;
}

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
  /** The stretches listed so far, and for each vertex the last of them that had it. */
  #listings = 0;
  readonly #foundIn: Float64Array;

  constructor(chart: Chart) {
    this.#chart = chart;
    this.#foundIn = new Float64Array(chart.n);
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
    const whole = { from: 1, end: stops.length };
    this.#need = withRoom(this.#need, stops.length);
    this.#reserve = withRoom(this.#reserve, stops.length);
    const moves = this.moves = this.#findLots(stops, whole, seen);
    const surplus = this.#surplusPerLot(stops.length);
    this.#fading = Math.max(RESERVE.leastSurplus * moveFuel - surplus, 0);
    // The last move can be a cut.
    const toArrive = moveFuel * (moves - 1) + 1;
    const last = { place: moves, need: mustArrive ? toArrive : -Infinity, reserve: toArrive };
    this.#listBackwards(stops, whole, last);
  }

  /** Lists the needs of a stretch from that of its last stop. `seen` has the stops before it. */
  list(stops: Int32Array, stretch: Stretch, seen: SwimTree): void {
    const need = this.#need[stretch.end - 1];
    const reserve = this.#reserve[stretch.end - 1];
    const place = this.#findLots(stops, stretch, seen);
    this.#listBackwards(stops, stretch, { place, need, reserve });
  }

  /** Puts the lot of each stop in the cell for its need. Returns the place of the last stop. */
  #findLots(stops: Int32Array, { from, end }: Stretch, seen: SwimTree): number {
    const { fuel } = this.#chart;
    const lots = this.#need;
    const foundIn = this.#foundIn;
    const listing = ++this.#listings;
    let place = seen.walk.length - 1;
    for (let k = from; k < end; k++) {
      const v = vertexOf(stops[k]);
      lots[k] = foundIn[v] === listing || seen.has(v) ? 0 : fuel[v];
      foundIn[v] = listing;
      if (!isOuting(stops[k])) place++;
    }
    return place;
  }

  /** The fuel beyond that of all moves, for each lot. All lots have just been found. */
  #surplusPerLot(stops: number): number {
    const { fuel, moveFuel } = this.#chart;
    let surplus = fuel[0] - moveFuel * this.moves;
    let lots = fuel[0] > 0 ? 1 : 0;
    for (let k = 1; k < stops; k++) {
      surplus += this.#need[k];
      if (this.#need[k] > 0) lots++;
    }
    return surplus / Math.max(lots, 1);
  }

  /** Replaces the lots that have just been found with needs. */
  #listBackwards(
    stops: Int32Array,
    { from, end }: Stretch,
    { place, need, reserve }: { place: number; need: number; reserve: number },
  ): void {
    const { moveFuel } = this.#chart;
    const needs = this.#need;
    const reserves = this.#reserve;
    const fading = this.#fading;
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
      if (!isOuting(stops[k])) place--;
    }
  }
}
