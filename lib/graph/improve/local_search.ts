import { Cover } from "../bound/cover.ts";
import { Planner } from "../construct/planner.ts";
import { shortestTour } from "../construct/tour.ts";
import type { Job, Turns } from "../model/job.ts";
import { hasOneCycleAtMost } from "../model/one_cycle.ts";
import { MISSING_MOVE } from "./beam.ts";
import { stopsOf } from "./itinerary.ts";
import { Annealer } from "./annealer.ts";

/** Labels that take as long as one step of a round. */
const LABELS_PER_STEP = 8;
/** About the labels of one pass, for each stop. */
const LABELS_PER_STOP = 40;
/** Changes that a pass tries at each fork. */
const TRIES = 3;
/**
 * The first temperature of each turn in order, as a share of what a lack of fuel costs. None suits
 * all inputs, and a turn that is too hot loses only its time.
 */
const TEMPERATURES = [0.3, 0.1, 0.8];
/** The last share of a run is made at no temperature. */
const COLD_SHARE = 0.2;
/** Another walk gets this many passes to beat the best. */
const PASSES_PER_WALK = 4;
/** Such walks get this much work, as a share of that for the best. */
const SHARE_FOR_WALKS = 1 / 2;
/** The planner's effort for such a walk, which need not be the shortest. */
const ROTATIONS = 8;

/** Simulated annealing of the shortest walk, so that it suits the fuel. */
export function* turns(job: Job): Turns {
  if (job.chart.moveFuel === 0) return;
  const search = new LocalSearch(job);
  for (let turn = 0;; turn++) {
    search.takeTurn(TEMPERATURES[turn % TEMPERATURES.length]);
    yield;
  }
}

/** No change moves the end of a walk in a tree, or takes it over other edges of a mesh. */
function otherWalk(job: Job): Int32Array {
  const { chart, random } = job;
  if (!hasOneCycleAtMost(chart)) {
    // With no budget for exact prices, the walk is drawn at random and so differs each time.
    return new Planner(job, new Cover(job, 0)).plan(ROTATIONS);
  }
  // High vertices are far from the start, so that ending there saves most moves.
  const choices = 1 + random.below(1 + random.below(chart.n - 1));
  return shortestTour(chart, chart.n - 1 - random.below(choices));
}

class LocalSearch {
  readonly #job: Job;
  /** What an efficient move and a swim of one edge cost together. */
  readonly #unit: number;
  /** As in `Beam`. */
  #price: number;
  /** The last of the job's walks that it has started from. */
  #planned: Int32Array | undefined;
  /** The itinerary to go on from, and its time with any charge for missing moves. */
  #stops: Int32Array = new Int32Array(0);
  #time = Infinity;

  constructor(job: Job) {
    const { standard, efficient, swim } = job.chart.times;
    this.#job = job;
    this.#unit = Math.max(Math.abs(efficient - standard) + 2 * swim, 1);
    this.#price = this.#unit;
  }

  takeTurn(temperature: number): void {
    const job = this.#job;
    const work = LABELS_PER_STEP * job.steps;
    if (job.walk !== this.#planned) this.#anneal(stopsOf(job.walk!), work, 0);
    this.#planned = job.walk;
    const workPerPass = LABELS_PER_STOP * this.#stops.length;
    if (this.#time < MISSING_MOVE && work > workPerPass) this.#choosePrice();
    this.#anneal(this.#stops, work, temperature);
    const workPerWalk = PASSES_PER_WALK * workPerPass;
    for (let left = SHARE_FOR_WALKS * work / workPerWalk; left >= 1 && !job.isOver(); left--) {
      this.#anneal(stopsOf(otherWalk(job)), workPerWalk, 0);
    }
  }

  /** Doubles or halves the price for as long as a pass does better with that. */
  #choosePrice(): void {
    const stops = this.#stops;
    let least = this.#anneal(stops, 0, 0);
    for (const factor of [2, 1 / 2]) {
      while (true) {
        this.#price *= factor;
        const time = this.#anneal(stops, 0, 0);
        if (time >= least) break;
        least = time;
      }
      this.#price /= factor;
    }
  }

  /**
   * Makes passes for about this much work, and at least once, at a temperature that falls to
   * nothing. Returns the time of the last pass; Infinity if the search was over before the first.
   */
  #anneal(stops: Int32Array, work: number, temperature: number): number {
    const job = this.#job;
    if (job.isOver()) return Infinity;
    const annealer = new Annealer(job, stops);
    const { beam, itinerary } = annealer;
    // Where fuel is dear, changes gain and lose more.
    const minutes = temperature * Math.sqrt(this.#unit * Math.max(this.#unit, this.#price));
    beam.price = this.#price;
    let time = Infinity;
    for (let left = 1; left > 0;) {
      time = annealer.pass(TRIES, minutes * Math.max(left - COLD_SHARE, 0));
      left = job.isOver() ? 0 : 1 - beam.work / work;
      if (time > this.#time) continue;
      if (time < Math.min(this.#time, MISSING_MOVE)) job.offer(annealer.spell());
      this.#stops = itinerary.stops.slice();
      this.#time = time;
    }
    return time;
  }
}
