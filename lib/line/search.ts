import type { SolverOptions } from "../solution.ts";
import { climb } from "./climb.ts";
import { Estimate } from "./estimate.ts";
import { solveTail } from "./ladder.ts";
import type { Line, Plan } from "./line.ts";
import { Outlook } from "./outlook.ts";
import type { Beam, PassResult } from "./pass.ts";
import { PriceBound, type PriceOptions } from "./price_bound.ts";
import { bestPrice, peakPrice, pricesAround } from "./prices.ts";
import { sweep, type SweepOptions } from "./sweep.ts";
import { Tolls } from "./tolls.ts";

/** How soon the search moves on to its next kind of pass. */
export interface Patience {
  /** Labels for each island that the plain sweep may visit, and the one pruned by tolls. */
  readonly plain: number;
  readonly pruned: number;
  /** The width of the beam that finds the first route. */
  readonly firstWidth: number;
  readonly checkEvery?: number;
}

const PATIENCE: Patience = { plain: 24, pruned: 1500, firstWidth: 8 };
/** A window that only prices can narrow. */
const HOPELESS_WINDOW = 1 << 14;
/** Bands of the price bound: to choose a price, to guide a beam, and to report. */
const COARSE_BANDS = 6, BANDS = 14, FINE_BANDS = 96;
/** The window of the pass that looks for a good route where prices cannot steer. */
const SQUEEZE = 160;
/** The islands that are solved backwards when swimming is free. It takes quadratic time. */
const LONGEST_TAIL = 1 << 15;

/**
 * Narrows the range of a line's least cost by ever more expensive passes. Their budgets count work,
 * not time, so the same input always takes the same passes. Needs S > 0 and N > 1.
 */
export class LineSearch {
  /** The best route's cost, Infinity while there is none, and its plan if routes are wanted. */
  cost = Infinity;
  plan: Plan | undefined;
  /** No route costs less. */
  bound = -Infinity;
  readonly #line: Line;
  readonly #outlook: Outlook;
  readonly #options: SolverOptions;
  readonly #patience: Patience;
  #tolls: Tolls | undefined;

  constructor(line: Line, options: SolverOptions, patience = PATIENCE) {
    this.#patience = patience;
    this.#line = line;
    this.#outlook = new Outlook(line);
    this.#options = options;
  }

  /** Finds a route and a bound in O(N), whatever the deadline, or proves that there is none. */
  start(): void {
    if (this.#outlook.need(0) > 0) return void (this.bound = Infinity);
    const { plain, firstWidth } = this.#patience, expired = () => false;
    this.#sweep({ effort: plain, expired });
    if (this.bound >= this.cost) return;
    this.#sweep({ beam: this.#beam(this.#tollEstimate(16), firstWidth), expired });
  }

  /** Goes on until the cost is proven, time is up, or no larger pass fits in memory. */
  finish(): void {
    if (this.#over()) return;
    if (this.#line.swimCost === 0 && this.#line.cutCost > 0) this.#finishByClimbing();
    else this.#finishBySweeping();
  }

  #finishBySweeping(): void {
    const line = this.#line, { expired } = this.#options;
    const beam = this.#beam(this.#tollEstimate(64), Infinity);
    this.#sweep({ beam, effort: this.#patience.pruned, widest: HOPELESS_WINDOW });
    if (this.#over()) return;

    const [best] = [0, COARSE_BANDS]
      .flatMap((bands) => bestPrice(line, this.#tolls!, { bands, expired }) ?? [])
      .sort((a, b) => b.value - a.value);
    const prices = best ? pricesAround(best.price, line) : [], bands = best?.bands ? BANDS : 0;
    const estimate = this.#priceEstimate(prices, {
      bands,
      stride: this.#stride(bands ? 64 : 1024),
    });
    if (bands > 0) { // a bound that is close enough to steer by
      this.#sweepOn({ beam: this.#beam(estimate, 16) });
      if (this.#over()) return;
      this.#priceEstimate([peakPrice(estimate.bounds)], { bands: FINE_BANDS, stride: line.n });
      this.#sweepOn({ beam: this.#beam(estimate, 256) });
    } else this.#sweepOn({ squeeze: SQUEEZE, beam: this.#beam(this.#tollEstimate(64), Infinity) });
    this.#sweepOn({ beam: this.#beam(estimate, Infinity) });
  }

  #finishByClimbing(): void {
    const line = this.#line, { expired, route } = this.#options, stride = this.#stride(256);
    const tailFrom = stride * Math.ceil((line.n - Math.min(line.n / 4, LONGEST_TAIL)) / stride);
    const tail = solveTail(line, Math.min(tailFrom, line.n));
    const best = bestPrice(line, this.#tolls!, { bands: 0, tail, expired });
    const prices = best ? pricesAround(best.price, line) : [];
    const estimate = this.#priceEstimate(prices, { bands: 0, tail, stride });
    for (const width of [256, 2048, Infinity]) {
      if (this.#over()) return;
      const options = { beam: this.#beam(estimate, width), expired, tail };
      // The last pass mostly just confirms the route in hand, and recording it takes much memory.
      let result = climb(line, this.#outlook, { ...options, record: route && width < Infinity });
      if (route && !result.plan && result.cost < this.cost) {
        this.#raise(Math.min(result.cost, estimate.roundUp(result.floor)));
        result = climb(line, this.#outlook, { ...options, record: true });
      }
      this.#take(result, options.beam);
    }
  }

  #over(): boolean {
    return this.bound >= this.cost || this.#options.expired();
  }

  /** `stride` at a million islands; more beyond, to bound the memory, and less on short lines. */
  #stride(stride: number): number {
    const { n } = this.#line;
    return Math.max(Math.ceil(stride * n / 2 ** 20), Math.min(stride, Math.ceil(Math.sqrt(n) / 4)));
  }

  #tollEstimate(stride: number): Estimate {
    const tolls = this.#tolls ??= new Tolls(this.#line);
    return new Estimate(this.#line, { tolls, stride: this.#stride(stride) });
  }

  #priceEstimate(prices: number[], options: Omit<PriceOptions, "price" | "expired">): Estimate {
    const line = this.#line, tolls = this.#tolls!, { expired } = this.#options;
    const bounds = prices.flatMap((price) =>
      PriceBound.compute(line, tolls, { ...options, price, expired }) ?? []
    );
    const estimate = new Estimate(line, { tolls, stride: options.stride, bounds });
    this.#raise(estimate.roundUp(estimate.at(0, 0)));
    return estimate;
  }

  #beam(estimate: Estimate, width: number): Beam {
    return { estimate, width, incumbent: this.cost };
  }

  #sweep(options: Partial<SweepOptions>): void {
    const { expired, route: record } = this.#options, { checkEvery } = this.#patience;
    const result = sweep(this.#line, this.#outlook, { expired, record, checkEvery, ...options });
    this.#take(result, options.beam);
  }

  #sweepOn(options: Partial<SweepOptions>): void {
    if (!this.#over()) this.#sweep(options);
  }

  #take({ cost, floor, plan }: PassResult, beam?: Beam): void {
    if (cost < this.cost) {
      this.cost = cost;
      this.plan = plan;
    }
    this.#raise(beam ? beam.estimate.roundUp(floor) : floor);
  }

  #raise(bound: number): void {
    const { base } = this.#line;
    this.bound = Math.max(this.bound, Math.min(bound, this.cost));
    if (this.cost === Infinity) return;
    this.#options.onProgress?.({ time: base + this.cost, lowerBound: base + this.bound });
  }
}
