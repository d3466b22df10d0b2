import { STANDARD, SWIM } from "../../route/route.ts";
import type { Deadline } from "../../solution.ts";
import type { Chart } from "../chart.ts";
import { type Script, ScriptWriter } from "../mend.ts";
import { fuelAlong } from "../schedule.ts";
import { OUTINGS } from "../tuning.ts";
import { Beam, Labels } from "./beam.ts";
import { SwimTree } from "./swim_tree.ts";

/**
 * Adds **outings** to a walk: swims to a neighbour that the walk itself reaches only much later.
 * One moves a lot from where it can be spared to where it is missed, for the price of one edge.
 * That helps where the walk cannot be changed locally, as on a path through a grid. Needs S > 0.
 *
 * One pass of a beam finds what each lot would be missed by, and a second what it would be worth to
 * its neighbours. Returns nothing if time is up in the first.
 */
export function withOutings(
  chart: Chart,
  walk: Int32Array,
  options: { price: number; expired: Deadline },
): Script | undefined {
  const planner = new OutingPlanner(chart, walk, options);
  planner.settlePrice();
  const missed = planner.measureLots(walk.length);
  return missed && scriptOf(walk, planner.chooseOutings(missed));
}

const NO_OUTING = 0;

class OutingPlanner {
  readonly #chart: Chart;
  readonly #walk: Int32Array;
  readonly #expired: Deadline;
  /** By place: the fuel that is found there, by an outing too. */
  readonly #fuel: Int32Array;
  /** By vertex: the place of its first visit. */
  readonly #firstPlace: Int32Array;
  readonly #beam: Beam;
  readonly #saved = new Labels(2 * OUTINGS.width);

  constructor(
    chart: Chart,
    walk: Int32Array,
    { price, expired }: { price: number; expired: Deadline },
  ) {
    const tree = new SwimTree(chart.n);
    this.#chart = chart;
    this.#walk = walk;
    this.#expired = expired;
    this.#fuel = fuelAlong(chart, walk);
    this.#firstPlace = tree.attachWalk(walk);
    this.#beam = new Beam(chart, tree, OUTINGS.width);
    this.#beam.price = price;
  }

  /** Both passes must value fuel at what it is really worth, or they move it for nothing. */
  settlePrice(): void {
    const end = Math.min(this.#walk.length, OUTINGS.sample);
    const fuel = this.#fuel.subarray(1, end).reduce((sum, lot) => sum + lot, 0);
    for (let round = 0; round < OUTINGS.pricings && fuel > 0; round++) {
      const missed = this.measureLots(end);
      if (missed) this.#beam.price = missed.reduce((sum, minutes) => sum + minutes, 0) / fuel;
    }
  }

  /** For each place before `end`: the minutes that it would cost to do without its lot. */
  measureLots(end: number): Float64Array | undefined {
    const missed = new Float64Array(end);
    const complete = this.#pass(end, (place) => {
      missed[place] = this.#trial(place, 0) - this.#trial(place, this.#fuel[place]);
    });
    return complete ? missed : undefined;
  }

  /** For each place: the later place whose lot is fetched from there, or NO_OUTING. */
  chooseOutings(missed: Float64Array): Int32Array {
    const { start, to, times } = this.#chart;
    const fuel = this.#fuel;
    const walk = this.#walk;
    const swim = 2 * times.swim;
    const outings = new Int32Array(walk.length);
    // What a lot is missed by holds only while the lots around it stay.
    const nearTaken = new Uint8Array(walk.length);
    this.#pass(walk.length, (place) => {
      let without: number | undefined;
      let bestGain = OUTINGS.leastGain * swim;
      for (let e = start[walk[place]]; e < start[walk[place] + 1]; e++) {
        const later = this.#firstPlace[to[e]];
        const canSpare = missed[later] < this.#beam.price * fuel[later] + swim;
        if (
          later < place + OUTINGS.leastAhead || nearTaken[later] || fuel[later] === 0 || !canSpare
        ) continue;
        without ??= this.#trial(place, fuel[place]);
        const gain = without - this.#trial(place, fuel[place] + fuel[later]) - swim - missed[later];
        if (gain <= bestGain) continue;
        bestGain = gain;
        outings[place] = later;
      }
      const later = outings[place];
      if (later === NO_OUTING) return;
      fuel[place] += fuel[later];
      fuel[later] = 0;
      nearTaken.fill(1, later - OUTINGS.spacing, later + OUTINGS.spacing + 1);
    });
    return outings;
  }

  /** Calls `visit` before each lot up to `end`. False if time is up first. */
  #pass(end: number, visit: (place: number) => void): boolean {
    const beam = this.#beam;
    beam.start(this.#fuel[0]);
    for (let place = 1; place < end; place++) {
      if (place % OUTINGS.placesPerLook === 0 && this.#expired()) return false;
      if (this.#fuel[place] === 0) continue;
      this.#saved.copyFrom(beam.labels);
      visit(place);
      beam.collect(this.#walk, place, this.#fuel[place]);
    }
    return true;
  }

  /** The beam's score a few lots on, if this place had this lot. The beam is put back. */
  #trial(place: number, lot: number): number {
    const beam = this.#beam;
    const fuel = this.#fuel;
    if (lot > 0) beam.collect(this.#walk, place, lot);
    for (let next = place + 1, lots = 0; next < fuel.length && lots < OUTINGS.lookahead; next++) {
      if (fuel[next] === 0) continue;
      beam.collect(this.#walk, next, fuel[next]);
      lots++;
    }
    const score = beam.score();
    beam.labels.copyFrom(this.#saved);
    return score;
  }
}

function scriptOf(walk: Int32Array, outings: Int32Array): Script {
  const writer = new ScriptWriter(2 * walk.length);
  for (let place = 1; place < walk.length; place++) {
    writer.move(STANDARD, walk[place]);
    if (outings[place] === NO_OUTING) continue;
    writer.move(SWIM, walk[outings[place]]);
    writer.move(SWIM, walk[place]);
  }
  return writer.finish();
}
