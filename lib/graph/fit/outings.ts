import type { Deadline } from "../../solution.ts";
import { IntList } from "../../support/arrays.ts";
import type { Chart } from "../chart.ts";
import { OUTINGS } from "../tuning.ts";
import { Beam } from "./beam.ts";
import { outingTo } from "./itinerary.ts";
import { Labels } from "./labels.ts";
import { type Lots, lotsOf } from "./lots.ts";
import { SwimTree } from "./swim_tree.ts";

/**
 * Adds outings to neighbours that the walk reaches only much later, too late for a sweep's trial to
 * see. One moves a lot from where it can be spared to where it is missed, for the price of one
 * edge. That helps where the walk cannot be changed locally, as on a path through a grid. Needs
 * S > 0.
 *
 * One pass of a beam finds what each lot would be missed by, and a second what it would be worth to
 * its neighbours. Returns nothing if time is up in the first.
 */
export function withOutings(
  chart: Chart,
  itinerary: Int32Array,
  options: { price: number; expired: Deadline },
): Int32Array | undefined {
  const tree = new SwimTree(chart);
  const lots = lotsOf(chart, itinerary, tree);
  const planner = new OutingPlanner(chart, { tree, lots }, options);
  planner.settlePrice();
  const missed = planner.measureLots(lots.node.length);
  if (!missed) return undefined;
  const outings = planner.chooseOutings(missed);
  const stops = new IntList(itinerary.length);
  for (let index = 0, k = 0; index < itinerary.length; index++) {
    stops.push(itinerary[index]);
    if (index !== lots.index[k]) continue;
    if (outings[k] !== NO_OUTING) stops.push(outingTo(tree.vertex(lots.node[outings[k]])));
    k++;
  }
  return stops.view();
}

const NO_OUTING = 0;

/** It knows the lots by their number in the itinerary's order. */
class OutingPlanner {
  readonly #chart: Chart;
  readonly #tree: SwimTree;
  readonly #lots: Lots;
  readonly #expired: Deadline;
  /** For each lot: its fuel, with that which is fetched from there. */
  readonly #fuel: Int32Array;
  /** For each vertex: its lot, or else 0. */
  readonly #lotAt: Int32Array;
  readonly #beam: Beam;
  readonly #saved = new Labels(OUTINGS.width);

  constructor(
    chart: Chart,
    { tree, lots }: { tree: SwimTree; lots: Lots },
    { price, expired }: { price: number; expired: Deadline },
  ) {
    this.#chart = chart;
    this.#tree = tree;
    this.#lots = lots;
    this.#expired = expired;
    this.#fuel = lots.fuel.slice();
    this.#lotAt = new Int32Array(chart.n);
    lots.node.forEach((node, k) => this.#lotAt[tree.vertex(node)] = k);
    this.#beam = new Beam(chart, tree, OUTINGS.width);
    this.#beam.price = price;
  }

  /** Both passes must value fuel at what it is really worth, or they move it for nothing. */
  settlePrice(): void {
    const end = Math.min(this.#fuel.length, OUTINGS.sample);
    const fuel = this.#fuel.subarray(0, end).reduce((sum, lot) => sum + lot, 0);
    for (let round = 0; round < OUTINGS.pricings && fuel > 0; round++) {
      const missed = this.measureLots(end);
      if (missed) this.#beam.price = missed.reduce((sum, minutes) => sum + minutes, 0) / fuel;
    }
  }

  /** For each lot before `end`: the minutes that it would cost to do without it. */
  measureLots(end: number): Float64Array | undefined {
    const missed = new Float64Array(end);
    const complete = this.#pass(end, (k) => {
      missed[k] = this.#trial(k, 0) - this.#trial(k, this.#fuel[k]);
    });
    return complete ? missed : undefined;
  }

  /** For each lot: the later one that is fetched from there, or NO_OUTING. */
  chooseOutings(missed: Float64Array): Int32Array {
    const { start, to, times } = this.#chart;
    const fuel = this.#fuel;
    const swim = 2 * times.swim;
    const outings = new Int32Array(fuel.length);
    // What a lot is missed by holds only while the lots around it stay.
    const nearTaken = new Uint8Array(fuel.length);
    this.#pass(fuel.length, (k) => {
      const v = this.#tree.vertex(this.#lots.node[k]);
      let without: number | undefined;
      let bestGain = OUTINGS.leastGain * swim;
      for (let e = start[v]; e < start[v + 1]; e++) {
        const later = this.#lotAt[to[e]];
        const canSpare = missed[later] < this.#beam.price * fuel[later] + swim;
        if (later < k + OUTINGS.leastAhead || nearTaken[later] || !canSpare) continue;
        without ??= this.#trial(k, fuel[k]);
        const gain = without - this.#trial(k, fuel[k] + fuel[later]) - swim - missed[later];
        if (gain <= bestGain) continue;
        bestGain = gain;
        outings[k] = later;
      }
      const later = outings[k];
      if (later === NO_OUTING) return;
      fuel[k] += fuel[later];
      fuel[later] = 0;
      nearTaken.fill(1, later - OUTINGS.spacing, later + OUTINGS.spacing + 1);
    });
    return outings;
  }

  /** Calls `visit` before each lot up to `end`. False if time is up first. */
  #pass(end: number, visit: (k: number) => void): boolean {
    const beam = this.#beam;
    beam.start();
    for (let k = 0; k < end; k++) {
      if ((k + 1) % OUTINGS.lotsPerLook === 0 && this.#expired()) return false;
      if (this.#fuel[k] === 0) continue;
      this.#saved.copyFrom(beam.labels);
      visit(k);
      this.#collect(k, this.#fuel[k]);
    }
    return true;
  }

  #collect(k: number, fuel: number): void {
    this.#beam.collect(this.#lots.place[k], this.#lots.node[k], fuel);
  }

  /** The beam's score a few lots on, if lot k had this much fuel. The beam is put back. */
  #trial(k: number, lot: number): number {
    const beam = this.#beam;
    const fuel = this.#fuel;
    if (lot > 0) this.#collect(k, lot);
    for (let next = k + 1, lots = 0; next < fuel.length && lots < OUTINGS.lookahead; next++) {
      if (fuel[next] === 0) continue;
      this.#collect(next, fuel[next]);
      lots++;
    }
    const score = beam.score();
    beam.labels.copyFrom(this.#saved);
    return score;
  }
}
