import { ensure } from "../../errors.ts";
import type { Meter } from "../../meter.ts";
import { Cover, type Voyage } from "../bound/cover.ts";
import { fuelBound, leastFuelFrom, type Prospect } from "../bound/fuel_bound.ts";
import { Stock } from "../bound/stock.ts";
import type { Chart } from "../model/chart.ts";
import { distances } from "../model/graph.ts";
import type { Job } from "../model/job.ts";
import { has, lowest, type Spot } from "./spot.ts";

/**
 * Ticks for pricing meshes exactly after voyages, for each cube of the vertices inside. The first
 * voyages get them, which is what proves a poor start. To price every voyage so would make a long
 * search many times slower. The cube keeps this a small share of a search of any size.
 */
const MESH_BUDGET = 10;

/**
 * The heuristic of A* is a lower bound on the minutes still to go. This gives it for one spot, the
 * focus, and for those a move away. `moves` is always a lower bound on the moves that the boat has
 * left.
 */
export class Heuristic {
  /** A spot tells only this many vertices apart, the first of the chart. The rest lie outside. */
  readonly inside: number;
  readonly #chart: Chart;
  readonly #cover: Cover;
  readonly #meter: Meter;
  /** The vertices inside by ascending fuel, and the least fuel outside it. */
  readonly #byFuel: number[];
  readonly #leastOutside: number;
  /** From each vertex that the boat has been at, to all inside. */
  readonly #distances: Int32Array[] = [];
  /** The focus. The prospect has its stock and the least fuel of its unserved vertices. */
  #boat = 0;
  #postman = 0;
  readonly #emptied: Int32Array;
  readonly #prospect: Prospect;

  /** O(n + edges). */
  constructor(job: Job) {
    const { chart, thresholds: { searchedVertices: inside } } = job;
    ensure(inside >= 1, "the start inside");
    const { n, fuel } = chart;
    this.inside = Math.min(n, inside);
    this.#chart = chart;
    this.#cover = new Cover(job, Infinity);
    this.#cover.budget = MESH_BUDGET * this.inside ** 3;
    this.#meter = job.meter;
    this.#leastOutside = leastFuelFrom(chart, this.inside);
    this.#byFuel = Array.from({ length: this.inside }, (_, v) => v);
    this.#byFuel.sort((a, b) => fuel[a] - fuel[b]);
    this.#emptied = new Int32Array(Math.ceil(this.inside / 32));
    this.#emptied[0] = 1;
    const stock = Stock.atStart(chart);
    this.#prospect = { moves: 0, tank: 0, stock, leastUnserved: 0, swimming: false };
  }

  /** The bound on the moves left after any voyage. It does not touch the focus. */
  countMoves(voyage: Voyage): number {
    this.#cover.aim(voyage);
    return this.#cover.moves;
  }

  /** Sets the spot that `here`, `afterSwim`, `afterSail` and `outside` speak of. */
  focus({ boat, postman, served, emptied }: Spot): void {
    const { stock } = this.#prospect;
    this.#boat = boat;
    this.#postman = postman;
    let leastUnserved = this.#leastOutside;
    for (let word = 0; word < emptied.length; word++) {
      // The stock is that of the last focus, which mostly differs in a few vertices.
      for (let bits = emptied[word] ^ this.#emptied[word]; bits !== 0; bits &= bits - 1) {
        const v = lowest(word, bits);
        if (has(emptied, v)) stock.take(v);
        else stock.putBack(v);
      }
      this.#emptied[word] = emptied[word];
      if ((emptied[word] & ~served[word]) !== 0) leastUnserved = 0;
    }
    for (const v of this.#byFuel) {
      if (has(served, v)) continue;
      leastUnserved = Math.min(leastUnserved, this.#chart.fuel[v]);
      break;
    }
    this.#prospect.leastUnserved = leastUnserved;
  }

  here(moves: number, tank: number): number {
    return this.#bound(this.#postman, this.#boat, moves, tank);
  }

  /** After the postman has swum to v, which leaves these moves to make and this tank. */
  afterSwim(v: number, moves: number, tank: number): number {
    return this.#boundOnArrival(v, this.#boat, moves, tank);
  }

  /** The same after he has taken the boat to v. */
  afterSail(v: number, moves: number, tank: number): number {
    return this.#boundOnArrival(v, v, moves, tank);
  }

  /**
   * If the next move leads outside, in any mode; that move included. The fuel found out
   * there still counts as lying on its island, which can only lower a bound.
   */
  outside(moves: number, tank: number): number {
    const { moveFuel, times } = this.#chart;
    const aboard = this.#postman === this.#boat;
    if (aboard && tank >= moveFuel) return this.here(moves, tank);
    // A swim out is one move. It gets him at most one nearer to the boat, and not to it.
    const wayBack = Math.max(this.#distance(this.#postman, this.#boat) - 1, 1);
    const bySwim = (1 + wayBack) * times.swim + this.#boatBound(moves, tank, true);
    if (!aboard || tank === 0) return bySwim;
    // He counts as swimming, since that bound does not ask which islands are left.
    return Math.min(bySwim, times.efficient + this.#boatBound(moves - 1, 0, true));
  }

  #boundOnArrival(postman: number, boat: number, moves: number, tank: number): number {
    const { stock } = this.#prospect;
    const findsFuel = !has(this.#emptied, postman);
    if (findsFuel) stock.take(postman);
    const bound = this.#bound(postman, boat, moves, tank);
    if (findsFuel) stock.putBack(postman);
    return bound;
  }

  #bound(postman: number, boat: number, moves: number, tank: number): number {
    if (postman === boat) return this.#boatBound(moves, tank, false);
    const swimBack = this.#distance(postman, boat) * this.#chart.times.swim;
    return swimBack + this.#boatBound(moves, tank, true);
  }

  #boatBound(moves: number, tank: number, swimming: boolean): number {
    const prospect = this.#prospect;
    prospect.moves = moves;
    prospect.tank = tank;
    prospect.swimming = swimming;
    return fuelBound(this.#chart, prospect);
  }

  #distance(postman: number, boat: number): number {
    if (!this.#distances[boat]) {
      this.#meter.spend(this.#chart.to.length);
      this.#distances[boat] = distances(this.#chart, boat, this.inside);
    }
    return this.#distances[boat][postman];
  }
}
