import type { Chart } from "../model/chart.ts";
import { degree } from "../model/graph.ts";

/**
 * A stock is the fuel that still lies on the islands, summed up in the figures that bound a route's
 * time. A lot is the fuel of one island, if it has any.
 */
export class Stock {
  total = 0;
  lots = 0;
  /** The most moves that it can pay for: each lot on its own, with the last move efficient. */
  moves = 0;
  /** Lots in dead ends that cannot take the boat back out and on to another lot. */
  poorLeaves = 0;
  readonly #chart: Chart;
  readonly #isPoorLeaf: Uint8Array;

  /** What the postman finds at the start: the fuel of every vertex but 0. O(n). */
  static atStart(chart: Chart): Stock {
    const stock = new Stock(chart, findPoorLeaves(chart));
    for (let v = 1; v < chart.n; v++) stock.putBack(v);
    return stock;
  }

  private constructor(chart: Chart, isPoorLeaf: Uint8Array) {
    this.#chart = chart;
    this.#isPoorLeaf = isPoorLeaf;
  }

  take(v: number): void {
    this.#count(v, -1);
  }

  putBack(v: number): void {
    this.#count(v, 1);
  }

  #count(v: number, sign: number): void {
    const { moveFuel } = this.#chart;
    const fuel = this.#chart.fuel[v];
    if (fuel === 0) return;
    this.total += sign * fuel;
    this.lots += sign;
    if (moveFuel > 0) this.moves += sign * Math.ceil(fuel / moveFuel);
    this.poorLeaves += sign * this.#isPoorLeaf[v];
  }
}

/** A leaf k edges below the nearest fork, or the start, is k + 1 moves from any fuel left. */
function findPoorLeaves(chart: Chart): Uint8Array {
  const { n, start, to, fuel, moveFuel } = chart;
  const isPoorLeaf = new Uint8Array(n);
  for (let leaf = 1; leaf < n; leaf++) {
    if (degree(chart, leaf) > 1) continue;
    let edges = 1;
    let v = to[start[leaf]];
    while (v > 0 && degree(chart, v) === 2) {
      v = Math.min(to[start[v]], to[start[v] + 1]); // the neighbour nearer to the start
      edges++;
    }
    isPoorLeaf[leaf] = fuel[leaf] <= edges * moveFuel ? 1 : 0;
  }
  return isPoorLeaf;
}
