import type { Bracket } from "../bracket.ts";
import { ensure } from "../errors.ts";
import type { SolverOptions } from "../solution.ts";
import { Estimate } from "./bound/estimate.ts";
import { Outlook } from "./bound/outlook.ts";
import { PriceBound, type PriceOptions } from "./bound/price_bound.ts";
import { bestPrice, peakPrice, pricesAround } from "./bound/prices.ts";
import { Tolls } from "./bound/tolls.ts";
import { climb } from "./climb/climb.ts";
import { solveTail } from "./climb/ladder.ts";
import type { Line } from "./line.ts";
import type { Beam, PassResult } from "./pass.ts";
import type { Plan } from "./plan.ts";
import { sweep, type SweepOptions } from "./sweep/sweep.ts";
import { strideOn } from "./tuning.ts";

/** Bands of the price bound: to choose a price, to guide a beam, and to report. */
const COARSE_BANDS = 6;
const BANDS = 14;
const FINE_BANDS = 96;
/** The window of the pass that looks for a good route where prices cannot steer. */
const SQUEEZE = 160;

/**
 * Closes a line's bracket by ever more expensive passes. Their budgets count work, not time, so the
 * same input always takes the same passes.
 */
export class LineSearch {
  #plan: Plan | undefined;
  #outOfMemory = false;
  readonly #line: Line;
  readonly #bracket: Bracket;
  readonly #options: SolverOptions;
  readonly #outlook: Outlook;
  #knownTolls: Tolls | undefined;

  constructor(line: Line, bracket: Bracket, options: SolverOptions) {
    this.#line = line;
    this.#bracket = bracket;
    this.#options = options;
    this.#outlook = new Outlook(line);
  }

  /** The best route, if routes are wanted. */
  get plan(): Plan | undefined {
    return this.#plan;
  }

  /** Whether the last pass gave up at a memory cap. */
  get outOfMemory(): boolean {
    return this.#outOfMemory;
  }

  /** Finds a route and a bound in O(N), whatever the deadline, or proves that there is none. */
  start(): void {
    if (this.#outlook.need(0) > 0) return this.#bracket.raiseBound(Infinity);
    const { plainEffort, firstWidth } = this.#line.tuning;
    const expired = () => false;
    this.#sweep({ effort: plainEffort, expired });
    if (!this.#bracket.closed) {
      this.#sweep({ beam: this.#beam(this.#tollEstimate(16), firstWidth), expired });
    }
    ensure(this.#bracket.time < Infinity, "a route, as the start meets the need");
  }

  /** Goes on until the cost is proven, time is up, or no larger pass fits in memory. */
  finish(): void {
    if (this.#isOver()) return;
    if (this.#line.swimCost === 0 && this.#line.cutCost > 0) this.#finishByClimbing();
    else this.#finishBySweeping();
  }

  #finishBySweeping(): void {
    const line = this.#line;
    const { expired } = this.#options;
    const beam = this.#beam(this.#tollEstimate(64), Infinity);
    this.#sweep({ beam, effort: line.tuning.prunedEffort, widest: line.tuning.hopelessWidth });
    if (this.#isOver()) return;

    const [best] = [0, COARSE_BANDS]
      .flatMap((bands) => bestPrice(line, this.#tolls, { bands, expired }) ?? [])
      .sort((a, b) => b.value - a.value);
    const prices = best ? pricesAround(best.price, line) : [];
    const bands = best?.bands ? BANDS : 0;
    const stride = strideOn(line, bands ? 64 : 1024);
    const estimate = this.#priceEstimate(prices, { bands, stride });
    if (bands > 0) { // a bound that is close enough to steer by
      this.#sweepOn({ beam: this.#beam(estimate, 16) });
      if (this.#isOver()) return;
      const fine = { bands: FINE_BANDS, stride: line.last + 1 };
      this.#priceEstimate([peakPrice(estimate.bounds)], fine);
      this.#sweepOn({ beam: this.#beam(estimate, 256) });
    } else this.#sweepOn({ squeeze: SQUEEZE, beam: this.#beam(this.#tollEstimate(64), Infinity) });
    this.#sweepOn({ beam: this.#beam(estimate, Infinity) });
  }

  #finishByClimbing(): void {
    const line = this.#line;
    const { expired, route } = this.#options;
    const length = line.last + 1;
    const stride = strideOn(line, 256);
    const tailLength = Math.min(length / 4, line.tuning.longestTail);
    const tailFrom = stride * Math.ceil((length - tailLength) / stride);
    const tail = solveTail(line, Math.min(tailFrom, length));
    const best = bestPrice(line, this.#tolls, { bands: 0, tail, expired });
    const prices = best ? pricesAround(best.price, line) : [];
    const estimate = this.#priceEstimate(prices, { bands: 0, tail, stride });
    for (const width of [256, 2048, Infinity]) {
      if (this.#isOver()) return;
      const beam = this.#beam(estimate, width);
      const options = { beam, expired, tail };
      // The last pass mostly just confirms the route in hand, and recording it takes much memory.
      let result = climb(line, this.#outlook, { ...options, record: route && width < Infinity });
      if (route && !result.plan && result.cost < beam.incumbent) {
        this.#take({ cost: Infinity, floor: Math.min(result.cost, result.floor) }, beam);
        result = climb(line, this.#outlook, { ...options, record: true });
      }
      this.#take(result, beam);
    }
  }

  get #tolls(): Tolls {
    this.#knownTolls ??= new Tolls(this.#line);
    return this.#knownTolls;
  }

  #isOver(): boolean {
    return this.#bracket.closed || this.#options.expired();
  }

  #tollEstimate(stride: number): Estimate {
    return new Estimate(this.#line, { tolls: this.#tolls, stride: strideOn(this.#line, stride) });
  }

  #priceEstimate(prices: number[], options: Omit<PriceOptions, "price" | "expired">): Estimate {
    const line = this.#line;
    const tolls = this.#tolls;
    const { expired } = this.#options;
    const bounds = prices.flatMap((price) =>
      PriceBound.compute(line, tolls, { ...options, price, expired }) ?? []
    );
    const estimate = new Estimate(line, { tolls, stride: options.stride, bounds });
    this.#bracket.raiseBound(line.base + estimate.roundUp(estimate.at(0, 0)));
    return estimate;
  }

  #beam(estimate: Estimate, width: number): Beam {
    return { estimate, width, incumbent: this.#bracket.time - this.#line.base };
  }

  #sweep(options: Partial<SweepOptions>): void {
    const { expired, route: record } = this.#options;
    this.#take(sweep(this.#line, this.#outlook, { expired, record, ...options }), options.beam);
  }

  #sweepOn(options: Partial<SweepOptions>): void {
    if (!this.#isOver()) this.#sweep(options);
  }

  #take({ cost, floor, plan, outOfMemory = false }: PassResult, beam?: Beam): void {
    const { base } = this.#line;
    this.#outOfMemory = outOfMemory;
    if (this.#bracket.offerRoute(base + cost)) this.#plan = plan;
    if (beam) this.#bracket.raiseFloor(base + beam.estimate.roundUp(floor), base + beam.incumbent);
    else this.#bracket.raiseBound(base + Math.min(floor, cost));
  }
}
