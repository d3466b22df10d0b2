import type { Chart } from "../chart.ts";
import { degree } from "../graph.ts";

/** The fuel that still lies on the islands, summed up in the ways that bound a route's time. */
export class Stock {
  total = 0;
  /** Islands that have any. */
  islands = 0;
  /** The most moves that it can pay for: each island's own fuel, with the last move efficient. */
  moves = 0;
  /** Dead ends whose own fuel cannot take the boat back out and on to another island's. */
  poorLeaves = 0;
  readonly #chart: Chart;
  readonly #poor: Uint8Array;

  /** Starts empty. O(n), or O(1) given another stock of the same chart. */
  constructor(chart: Chart, sibling?: Stock) {
    this.#chart = chart;
    this.#poor = sibling ? sibling.#poor : findPoorLeaves(chart);
  }

  /** Counts a vertex's fuel in (1) or out (-1). */
  count(v: number, sign: number): void {
    const { moveFuel } = this.#chart, fuel = this.#chart.fuel[v];
    if (fuel === 0) return;
    this.total += sign * fuel;
    this.islands += sign;
    if (moveFuel > 0) this.moves += sign * Math.ceil(fuel / moveFuel);
    this.poorLeaves += sign * this.#poor[v];
  }

  copy(other: Stock): void {
    this.total = other.total;
    this.islands = other.islands;
    this.moves = other.moves;
    this.poorLeaves = other.poorLeaves;
  }
}

/** A leaf k edges below the nearest fork, or the start, is k + 1 moves from any fuel left. */
function findPoorLeaves(chart: Chart): Uint8Array {
  const { n, start, to, fuel, moveFuel } = chart, poor = new Uint8Array(n);
  for (let leaf = 1; leaf < n; leaf++) {
    if (degree(chart, leaf) > 1) continue;
    let edges = 1;
    for (let v = to[start[leaf]]; v > 0 && degree(chart, v) === 2; edges++) {
      v = Math.min(to[start[v]], to[start[v] + 1]);
    }
    poor[leaf] = fuel[leaf] <= edges * moveFuel ? 1 : 0;
  }
  return poor;
}

/** What the rest of a route starts from. */
export interface Prospect {
  /** The boat needs at least this many more moves. */
  moves: number;
  tank: number;
  readonly stock: Stock;
  /** No more than the fuel that still lies on any island that the boat has yet to reach. */
  leastUnserved: number;
  /** Whether the postman is away from the boat. His way back is not part of the bound. */
  swimming: boolean;
}

/** A lower bound on the minutes that the rest of a route takes; Infinity if there is none. */
export function fuelBound(chart: Chart, prospect: Prospect): number {
  const { moveFuel, times } = chart, { moves, tank, stock, leastUnserved, swimming } = prospect;
  if (moves === 0) return 0;
  // Pooling fuel never buys more moves than spending each lot apart does.
  if (moveFuel > 0 && stock.moves + Math.ceil(tank / moveFuel) < moves) return Infinity;
  const fuel = tank + stock.total, lots = stock.islands + (tank > 0 ? 1 : 0);

  // The fuel of the boat's last island comes too late, unless the postman swims for it.
  const all = boatMinutes(chart, moves, fuel, lots);
  if (swimming) return all;
  const late = boatMinutes(chart, moves, fuel - leastUnserved, lots - (leastUnserved > 0 ? 1 : 0));
  const bound = Math.min(late, all + 2 * times.swim);
  if (times.efficient >= times.standard || stock.poorLeaves === 0) return bound;

  // Give each efficient move a lot collected since the one before. If that has to be a poor leaf,
  // then either he swam, or the boat ran dry on its way back out, among islands that it had already
  // emptied, so he swims next. A swim of two moves serves at most two such leaves.
  const plain = Math.min(moves, lots - stock.poorLeaves);
  const poor = Math.min(moves - plain, stock.poorLeaves);
  const cutCost = times.efficient - times.standard;
  const minutes = moves * times.standard + plain * cutCost +
    poor * Math.min(0, cutCost + times.swim);
  return Math.max(bound, minutes);
}

/**
 * Each efficient move needs a lot of fuel of its own, and at least one unit. Enough of the moves
 * must be efficient for the fuel to cover the rest. More moves than `moves` never help with either.
 */
function boatMinutes(
  { moveFuel, times }: Chart,
  moves: number,
  fuel: number,
  lots: number,
): number {
  const most = Math.min(moves, lots), shortfall = moves * moveFuel - fuel;
  const least = shortfall > 0 ? Math.ceil(shortfall / (moveFuel - 1)) : 0;
  if (least > most) return Infinity;
  const efficient = times.efficient < times.standard ? most : least;
  return (moves - efficient) * times.standard + efficient * times.efficient;
}
