import type { Job, Turns } from "../model/job.ts";
import type { Chart } from "../model/chart.ts";
import { Stock } from "./stock.ts";

/** A prospect is what the rest of a route starts from. */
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

/**
 * Bounds a whole route's minutes by the moves that its boat makes at least, which the planner may
 * raise between turns. The first turn takes O(n), and any other O(1).
 */
export function* turns(job: Job): Turns {
  const { chart } = job;
  const start = {
    tank: chart.fuel[0],
    stock: Stock.atStart(chart),
    leastUnserved: leastFuelFrom(chart, 1),
    swimming: false,
  };
  while (true) {
    job.bounds.raiseBound(fuelBound(chart, { ...start, moves: job.leastMoves }));
    yield;
  }
}

/** The least fuel on a vertex from `first` on; Infinity if there is no such vertex. */
export function leastFuelFrom({ n, fuel }: Chart, first: number): number {
  let least = Infinity;
  for (let v = first; v < n; v++) if (fuel[v] < least) least = fuel[v];
  return least;
}

/** A lower bound on the minutes that the rest of a route takes; Infinity if there is none. */
export function fuelBound(chart: Chart, prospect: Prospect): number {
  const { moveFuel, times } = chart;
  const { moves, tank, stock, leastUnserved, swimming } = prospect;
  if (moves === 0) return 0;
  // Pooling fuel never buys more moves than spending each lot apart does.
  if (moveFuel > 0 && stock.moves + Math.ceil(tank / moveFuel) < moves) return Infinity;
  const fuel = tank + stock.total;
  const lots = stock.lots + (tank > 0 ? 1 : 0);
  const withAllFuel = boatMinutes(chart, moves, fuel, lots);
  if (swimming) return withAllFuel;

  // The fuel of the boat's last island comes too late, unless the postman swims for it.
  const lotsInTime = lots - (leastUnserved > 0 ? 1 : 0);
  const withoutLast = boatMinutes(chart, moves, fuel - leastUnserved, lotsInTime);
  const bound = Math.min(withoutLast, withAllFuel + 2 * times.swim);
  if (times.efficient >= times.standard || stock.poorLeaves === 0) return bound;
  return Math.max(bound, poorLeafMinutes(chart, moves, lots, stock.poorLeaves));
}

/**
 * Each efficient move needs a lot of its own, and at least one unit of fuel. Enough of the moves
 * must be efficient for the fuel to cover the rest. More moves than `moves` never help with either.
 */
function boatMinutes(chart: Chart, moves: number, fuel: number, lots: number): number {
  const { moveFuel, times } = chart;
  const mostEfficient = Math.min(moves, lots);
  const shortfall = moves * moveFuel - fuel;
  const leastEfficient = shortfall > 0 ? Math.ceil(shortfall / (moveFuel - 1)) : 0;
  if (leastEfficient > mostEfficient) return Infinity;
  const efficient = times.efficient < times.standard ? mostEfficient : leastEfficient;
  return (moves - efficient) * times.standard + efficient * times.efficient;
}

/**
 * For T_E < T_S. Give each efficient move a lot collected since the one before. If that has to be a
 * poor leaf's, then either the postman swam, or the boat ran dry on its way back out, among islands
 * that it had already emptied, so he swims next. A swim of two moves serves at most two such
 * leaves.
 */
function poorLeafMinutes({ times }: Chart, moves: number, lots: number, leaves: number): number {
  const onOtherLots = Math.min(moves, lots - leaves);
  const onPoorLeaves = Math.min(moves - onOtherLots, leaves);
  const gain = times.standard - times.efficient;
  const gainAfterSwim = Math.max(0, gain - times.swim);
  return moves * times.standard - onOtherLots * gain - onPoorLeaves * gainAfterSwim;
}
