import type { Deadline } from "../../solution.ts";
import type { Random } from "../../support/random.ts";
import type { Chart } from "../chart.ts";
import type { Attempt } from "../standing.ts";
import { FITTING } from "../tuning.ts";
import { isBetter } from "./beam.ts";
import { scheduleByBeam } from "./spell.ts";
import { type Fit, Sweeper } from "./sweep.ts";

/** Fits a covering walk to the fuel by sweeps. Needs S > 0. */
export class Fitter {
  readonly #chart: Chart;
  readonly #expired: Deadline;
  readonly #sweeper: Sweeper;
  /** What a cut and a swim of one edge cost together: the scale of heat, and over S of prices. */
  readonly #scale: number;
  /** The price of reach that has done best; 0 until one has been chosen. */
  #price = 0;

  constructor(chart: Chart, options: { random: Random; expired: Deadline }) {
    const { standard, efficient, swim } = chart.times;
    this.#chart = chart;
    this.#expired = options.expired;
    this.#sweeper = new Sweeper(chart, { ...options, width: FITTING.width });
    this.#scale = Math.max(Math.abs(efficient - standard) + 2 * swim, 1);
  }

  get price(): number {
    return this.#price;
  }

  /** Works for about this long, and at least one sweep. Returns the best walk, and its route. */
  improve(walk: Int32Array, work: number): { walk: Int32Array; attempt: Attempt } {
    const best = this.#cool({ walk, finish: undefined }, this.#sweeper.work + work);
    if (best.walk === walk) return { walk, attempt: { time: Infinity } };
    const width = Math.min(
      Math.max(Math.floor(FITTING.finalWork / walk.length), FITTING.width),
      FITTING.finalWidth,
    );
    const price = this.#price;
    return {
      walk: best.walk,
      attempt: scheduleByBeam(this.#chart, best.walk, { width, price, expired: this.#expired }),
    };
  }

  /** A sweep of a long walk takes seconds, so its beginning has to show that changes help. */
  isWorthSweeping(walk: Int32Array): boolean {
    if (walk.length <= FITTING.longWalk) return true;
    if (this.#price === 0) this.#choosePrice(walk);
    const sample = walk.subarray(0, FITTING.sample);
    const [before, after] = [0, FITTING.stretchOfLongWalk].map((longest) =>
      this.#sweeper.sweep(sample, { price: this.#price, longest, heat: 0 }).finish?.time ?? 0
    );
    return after < (1 - FITTING.leastGainOfSample) * before;
  }

  /** Sweeps under a heat that falls to nothing as the work runs out. */
  #cool(first: Fit, end: number): Fit {
    const start = this.#sweeper.work;
    let best = first;
    let current = first;
    for (let sweeps = 0; sweeps === 0 || this.#sweeper.work < end; sweeps++) {
      if (sweeps % FITTING.sweepsPerPricing === 0) this.#choosePrice(current.walk);
      if (this.#expired()) break;
      const heat = sweeps === 0
        ? 0
        : FITTING.heat * this.#scale * Math.max(end - this.#sweeper.work, 0) / (end - start);
      const longest = current.walk.length > FITTING.longWalk
        ? FITTING.stretchOfLongWalk
        : FITTING.longestStretch;
      current = this.#sweeper.sweep(current.walk, { price: this.#price, longest, heat });
      // A first sweep that is cut short has still bettered the part that it has been over.
      if (!current.finish) return best.finish ? best : current;
      if (!best.finish || isBetter(current.finish, best.finish)) best = current;
      if (current.finish.shortfall > 0) current = best;
    }
    return best;
  }

  /** Sweeps the walk's beginning at several prices, and takes the best. */
  #choosePrice(walk: Int32Array): void {
    const unit = this.#scale / this.#chart.moveFuel;
    const sample = walk.subarray(0, FITTING.sample);
    const prices = this.#price > 0
      ? FITTING.priceSteps.map((step) => step * this.#price)
      : FITTING.firstPrices.map((price) => price * unit);
    const highest = Math.max(...FITTING.firstPrices) * unit;
    let least = Infinity;
    for (const price of prices) {
      const { finish } = this.#sweeper.sweep(sample, {
        price,
        longest: FITTING.stretchOfLongWalk,
        heat: 0,
      });
      if (!finish) return;
      const score = finish.time + highest * finish.shortfall;
      if (score >= least) continue;
      least = score;
      this.#price = price;
    }
  }
}
