// The terms are explained in README.md.
import type { Chart } from "../chart.ts";

/** For each tank: the least cost of all that is still to do. */
export type Column = Float64Array;

/**
 * What a route can do at one vertex, with tanks counted in moves. The steps go backwards: each
 * makes the column before it from the column after it.
 */
export class Steps {
  /** The tank that stands for itself and all fuller ones, and the number of tanks. */
  readonly full: number;
  readonly tanks: number;
  /** The minutes of a swim move, and of two more moves of the boat. */
  readonly swim: number;
  readonly secondTrip: number;
  readonly #merge: number;
  readonly #moveFuel: number;
  readonly #largestLot: number;

  /** O(n). */
  constructor({ n, fuel, moveFuel, times }: Chart, full: number) {
    this.full = full;
    this.tanks = full + 1;
    this.swim = times.swim;
    this.secondTrip = 2 * times.standard;
    this.#merge = times.standard - times.efficient;
    this.#moveFuel = moveFuel;
    let most = 0;
    for (let v = 1; v < n; v++) if (fuel[v] > most) most = fuel[v];
    this.#largestLot = this.lotOf(most);
  }

  /** Rounded up to whole moves. No rule asks for less fuel, so every route stays legal. */
  lotOf(fuel: number): number {
    return Math.min(Math.ceil(fuel / this.#moveFuel), this.full);
  }

  /** A move takes one from the tank, or all of it. A full tank may be full after that too. */
  sail(after: Column, before: Column): void {
    const { full } = this;
    before[0] = Infinity;
    for (let tank = 1; tank <= full; tank++) before[tank] = Math.min(after[0], after[tank - 1]);
    before[full] = Math.min(before[full], after[full]);
  }

  /** The cost from a tank to which a lot is about to be added. */
  collect(lot: number, tank: number, after: Column): number {
    return (lot > 0 && tank > 0 ? this.#merge : 0) + after[Math.min(tank + lot, this.full)];
  }

  /**
   * Lets the postman first swim for lots of any size, none of which lies next to the boat. He then
   * crosses his first edge twice for nothing. Also fills `underWay` with the column for a swim that
   * has begun, and may go on for further lots.
   */
  allowFarSwim(column: Column, underWay: Column): void {
    const { full, swim } = this;
    underWay[full] = column[full];
    for (let tank = full - 1; tank >= 0; tank--) {
      let least = Infinity;
      for (let next = Math.min(tank + this.#largestLot, full); next > tank; next--) {
        if (underWay[next] < least) least = underWay[next];
      }
      const withLot = swim + (tank > 0 ? this.#merge : 0) + least;
      underWay[tank] = Math.min(column[tank], withLot);
      column[tank] = Math.min(column[tank], 2 * swim + withLot);
    }
  }
}
