import type { Deadline } from "../../solution.ts";
import type { Random } from "../../support/random.ts";
import type { Chart } from "../chart.ts";
import { type Effort, FITTING } from "../tuning.ts";
import { type Schedule, Scheduler } from "./schedule.ts";
import { splice } from "./splice.ts";
import { type Fit, Sweeper, type SweepOptions } from "./sweep.ts";

export interface ImproveOptions {
  /** In labels carried. */
  readonly work: number;
  /** A schedule to keep the best parts of. Its walk must be as long as the itinerary's. */
  readonly known?: Schedule;
  /** The first heat, as a share of what a cut and a swim cost. */
  readonly heat: number;
}

/** Fits a covering itinerary to the fuel by sweeps. Needs S > 0. */
export class Fitter {
  readonly #chart: Chart;
  readonly #expired: Deadline;
  readonly #effort: Effort;
  readonly #sweeper: Sweeper;
  readonly #scheduler: Scheduler;
  /** What a cut and a swim of one edge cost together: the scale of heat, and over S of prices. */
  readonly #scale: number;
  /** The price of reach that has done best; 0 until one has been chosen. */
  #price = 0;

  constructor(chart: Chart, options: { random: Random; expired: Deadline }) {
    const { standard, efficient, swim } = chart.times;
    this.#chart = chart;
    this.#expired = options.expired;
    this.#effort = chart.n > FITTING.largeGraph ? FITTING.large : FITTING.usual;
    this.#sweeper = new Sweeper(chart, { ...options, ...this.#effort });
    this.#scheduler = new Scheduler(chart, options.expired);
    this.#scale = Math.max(Math.abs(efficient - standard) + 2 * swim, 1);
  }

  get price(): number {
    return this.#price;
  }

  /**
   * Sweeps for about this much work, and at least once, under a heat that falls to nothing as the
   * work runs out. Returns the best schedule, if any.
   */
  improve(itinerary: Int32Array, options: ImproveOptions): Schedule | undefined {
    const { work, known, heat } = options;
    const sweeper = this.#sweeper;
    const end = sweeper.work + work;
    let best = known;
    let current = itinerary;
    for (let sweeps = 0, isLast = false; !isLast; sweeps++) {
      if (sweeps % FITTING.sweepsPerPricing === 0) this.#choosePrice(current);
      if (this.#expired()) break;
      const left = sweeps === 0 ? 0 : Math.max(end - sweeper.work, 0) / work;
      // A sweep that is cut short has still bettered the part that it has been over.
      const changes = { heat: heat * this.#heatUnit * left, heedsNeeds: true };
      current = this.#sweep(current, changes).itinerary;
      isLast = sweeper.work >= end || this.#expired();
      if (!isLast && sweeps % FITTING.sweepsPerSplice !== 0) continue;
      const swept = this.schedule(current);
      if (swept) best = best ? this.#bestOf(best, swept) : swept;
    }
    return best;
  }

  /** Where fuel is dear, changes gain and lose more. */
  get #heatUnit(): number {
    return Math.sqrt(this.#scale * Math.max(this.#scale, this.#price * this.#chart.moveFuel));
  }

  /** One of the two, or a splice of them. */
  #bestOf(earlier: Schedule, later: Schedule): Schedule {
    const better = later.time <= earlier.time ? later : earlier;
    if (this.#expired()) return better;
    const spliced = this.schedule(splice(this.#chart, earlier, later));
    return spliced && spliced.time <= better.time ? spliced : better;
  }

  /** A sweep of a large graph takes seconds, so its beginning has to show that changes help. */
  isWorthSweeping(itinerary: Int32Array): boolean {
    if (this.#effort !== FITTING.large) return true;
    if (this.#price === 0) this.#choosePrice(itinerary);
    const sample = itinerary.subarray(0, FITTING.sample);
    const before = this.#sweep(sample, { longest: 0 }).finish?.time ?? 0;
    const after = this.#sweep(sample, {}).finish?.time ?? 0;
    return after < (1 - FITTING.leastGainOfSample) * before;
  }

  /** The best route that a wide beam finds along an itinerary. */
  schedule(itinerary: Int32Array): Schedule | undefined {
    const { narrowest, widest, work } = FITTING.finalBeam;
    const width = Math.min(Math.max(Math.floor(work / itinerary.length), narrowest), widest);
    return this.#scheduler.schedule(itinerary, { width, price: this.#price });
  }

  #sweep(itinerary: Int32Array, changes: Partial<SweepOptions>): Fit {
    const usual = { price: this.#price, longest: this.#effort.longest, heat: 0, outings: true };
    return this.#sweeper.sweep(itinerary, { ...usual, ...changes });
  }

  /** Sweeps the beginning at several prices, and takes the best. Each call refines it. */
  #choosePrice(itinerary: Int32Array): void {
    const unit = this.#scale / this.#chart.moveFuel;
    const sample = itinerary.subarray(0, FITTING.sample);
    const prices = this.#price > 0
      ? FITTING.priceSteps.map((step) => step * this.#price)
      : FITTING.firstPrices.map((price) => price * unit);
    // A whole itinerary that falls short has no route. A part of one only hands its lag on.
    const isWhole = sample.length === itinerary.length;
    const shortPrice = unit *
      (isWhole ? Math.max(...FITTING.firstPrices) : FITTING.priceAfterSample);
    let least = Infinity;
    for (const price of prices) {
      // Without the needs, a low price would lose the route, and the highest always win.
      const changes = { price, longest: FITTING.shortStretch, heedsNeeds: isWhole };
      const { finish } = this.#sweep(sample, changes);
      if (!finish) return;
      const score = finish.time + shortPrice * finish.shortfall;
      if (score >= least) continue;
      least = score;
      this.#price = price;
    }
  }
}
