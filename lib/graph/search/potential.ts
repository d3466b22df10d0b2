import type { Cover } from "../bound/cover.ts";
import { fuelBound, type Prospect, Stock } from "../bound/fuel_bound.ts";
import type { Chart } from "../chart.ts";
import { distances } from "../graph.ts";
import { has, members, Position } from "./states.ts";

/** Lower bounds on the minutes still to go: from one position, and from those a move away. */
export class Potential {
  /** A position tells only this many vertices apart, the first in breadth-first order. */
  readonly horizon: number;
  readonly #chart: Chart;
  readonly #cover: Cover;
  readonly #all: Stock;
  /** The vertices within the horizon by ascending fuel, and the least fuel beyond it. */
  readonly #byFuel: number[];
  readonly #leastOutside: number;
  readonly #distance: Int32Array[] = [];
  readonly #prospect: Prospect;
  readonly #emptied: number[] = [];
  #at: Position;
  #leastUnserved = 0;

  constructor(chart: Chart, cover: Cover, horizon: number) {
    const { n, fuel } = chart;
    this.horizon = Math.min(n, horizon);
    this.#at = new Position(this.horizon);
    this.#chart = chart;
    this.#cover = cover;
    this.#all = new Stock(chart);
    let least = Infinity;
    for (let v = 0; v < n; v++) {
      this.#all.count(v, 1);
      if (v >= horizon && fuel[v] < least) least = fuel[v];
    }
    this.#leastOutside = least;
    this.#byFuel = Array.from({ length: this.horizon }, (_, v) => v).sort((a, b) =>
      fuel[a] - fuel[b]
    );
    this.#prospect = {
      moves: 0,
      tank: 0,
      stock: new Stock(chart, this.#all),
      leastUnserved: 0,
      swimming: false,
    };
  }

  /** The bound on a whole route in which the boat makes at least these moves. */
  atStart(moves: number): number {
    const start = new Position(this.horizon);
    start.served[0] = start.emptied[0] = 1;
    this.focus(start);
    return this.here(moves, this.#chart.fuel[0]);
  }

  /** The least number of moves that the boat has still to make. */
  moves(boat: number, served: readonly number[]): number {
    this.#cover.aim(boat, served);
    return this.#cover.moves;
  }

  /** Sets the position that the methods below speak of. */
  focus(at: Position): void {
    const { stock } = this.#prospect;
    this.#at = at;
    stock.copy(this.#all);
    this.#leastUnserved = this.#leastOutside;
    for (const v of members(at.emptied, this.#emptied)) {
      stock.count(v, -1);
      if (!has(at.served, v)) this.#leastUnserved = 0;
    }
    for (const v of this.#byFuel) {
      if (has(at.served, v)) continue;
      this.#leastUnserved = Math.min(this.#leastUnserved, this.#chart.fuel[v]);
      break;
    }
  }

  here(moves: number, tank: number): number {
    return this.#bound(this.#at.postman, this.#at.boat, moves, tank);
  }

  /** After the postman has moved to v, which leaves these moves to make and this tank. */
  after(v: number, swims: boolean, moves: number, tank: number): number {
    const { stock } = this.#prospect, fresh = !has(this.#at.emptied, v);
    if (fresh) stock.count(v, -1);
    const bound = this.#bound(v, swims ? this.#at.boat : v, moves, tank);
    if (fresh) stock.count(v, 1);
    return bound;
  }

  /** If the next move leads past the horizon, by boat or by swimming. */
  outside(moves: number, tank: number): number {
    const { moveFuel, times } = this.#chart, { postman, boat } = this.#at;
    const sails = postman === boat && tank >= moveFuel;
    if (sails) return this.here(moves, tank);
    // The fuel found out there still counts as lying on its island, which can only lower a bound.
    const swim = (1 + this.#way(postman, boat, true)) * times.swim + this.#boat(moves, tank, true);
    const drift = postman === boat && tank > 0
      ? times.efficient + this.#boat(moves - 1, 0, true)
      : Infinity;
    return Math.min(swim, drift);
  }

  /**
   * Fuel beyond this cannot be spent in the minutes left, so tanks that differ only there are
   * alike.
   */
  usefulFuel(minutes: number): number {
    const { moveFuel, times } = this.#chart;
    return moveFuel === 0 ? 1 : Math.ceil(minutes / times.standard) * moveFuel + 1;
  }

  #bound(postman: number, boat: number, moves: number, tank: number): number {
    if (postman === boat) return this.#boat(moves, tank, false);
    return this.#way(postman, boat, false) * this.#chart.times.swim + this.#boat(moves, tank, true);
  }

  #boat(moves: number, tank: number, swimming: boolean): number {
    const prospect = this.#prospect;
    prospect.moves = moves;
    prospect.tank = tank;
    prospect.leastUnserved = this.#leastUnserved;
    prospect.swimming = swimming;
    return fuelBound(this.#chart, prospect);
  }

  /** At least how far the postman has to swim back, if he first takes a step outside or not. */
  #way(postman: number, boat: number, stepOutside: boolean): number {
    const distance = this.#distance[boat] ??= distances(this.#chart, boat, this.horizon);
    return stepOutside ? Math.max(distance[postman] - 1, 1) : distance[postman];
  }
}
