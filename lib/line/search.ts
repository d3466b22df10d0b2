import type { Bracket } from "../bracket.ts";
import { ensure } from "../errors.ts";
import type { SolverOptions } from "../solution.ts";
import { type Bound, Estimate } from "./bound/estimate.ts";
import { Fan } from "./bound/fan.ts";
import { Outlook } from "./bound/outlook.ts";
import { bestBounds } from "./bound/prices.ts";
import { Relaxation } from "./bound/relaxation.ts";
import { Tolls } from "./bound/tolls.ts";
import { climb } from "./climb/climb.ts";
import { solveTail, type Tail } from "./climb/ladder.ts";
import type { Line } from "./line.ts";
import type { Beam, PassResult } from "./pass.ts";
import type { Plan } from "./plan.ts";
import { type Stage, Sweep } from "./sweep/sweep.ts";
import { strideOn } from "./tuning.ts";

/**
 * Closes a line's bracket. One sweep, the exact one, drops nothing that could be best. Whenever it
 * proves too slow it is paused, and a better route or bound is found for it to prune by. Budgets
 * count work and not time, so the same input always takes the same passes.
 */
export class LineSearch {
  #makePlan: (() => Plan) | undefined;
  #outOfMemory = false;
  readonly #line: Line;
  readonly #bracket: Bracket;
  readonly #options: SolverOptions;
  readonly #outlook: Outlook;
  readonly #exact: Sweep;
  #knownTolls: Tolls | undefined;

  constructor(line: Line, bracket: Bracket, options: SolverOptions) {
    this.#line = line;
    this.#bracket = bracket;
    this.#options = options;
    this.#outlook = new Outlook(line);
    this.#exact = this.#newSweep();
  }

  /** The best route, if routes are wanted. */
  makePlan(): Plan | undefined {
    return this.#makePlan?.();
  }

  /** Whether the last try at a proof gave up at a memory cap. */
  get outOfMemory(): boolean {
    return this.#outOfMemory;
  }

  /** Finds a route and a bound in O(N), whatever the deadline, or proves that there is none. */
  start(): void {
    const { plainEffort, firstWidth } = this.#line.tuning;
    this.#carry(this.#exact, { effort: plainEffort, isShort: true });
    if (this.#bracket.closed) return;
    if (this.#outlook.need(0) > 0) return this.#bracket.raiseBound(Infinity);
    this.#carry(this.#newSweep(), this.#unpricedStage(firstWidth));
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
    const { tuning } = line;
    const { expired } = this.#options;
    const stride = strideOn(line, tuning.boundStride);
    const byTolls = this.#beam(this.#estimate(stride), Infinity);
    this.#carry(this.#exact, { beam: byTolls, effort: tuning.prunedEffort, expired });
    if (this.#isOver()) return;

    const estimate = this.#pricedEstimate(stride);
    if (estimate.bounds[0] instanceof Fan && !this.#isOver()) this.#steer(estimate);
    if (this.#isOver()) return;
    this.#outOfMemory = this.#carry(this.#exact, { beam: this.#beam(estimate, Infinity), expired });
    // Its labels are the best for the islands behind them, and may yet end in a better route.
    const { time, lowerBound } = this.#bracket;
    if (time - lowerBound > tuning.gapWorthRelief * time) {
      this.#carry(this.#exact, this.#unpricedStage(tuning.reliefWidth));
    }
  }

  /** Only a fan is close enough to steer a beam by. That usually ends in a proof. */
  #steer(estimate: Estimate): void {
    const { swimCost, tuning } = this.#line;
    const { expired } = this.#options;
    const sweep = this.#newSweep();
    const tolerance = tuning.fanError * swimCost * estimate.stride ** 2;
    const beam = { ...this.#beam(estimate, Infinity), tolerance };
    this.#carry(sweep, { beam, effort: tuning.steeredEffort, expired });
    if (sweep.isOver || this.#isOver()) return;
    this.#carry(sweep, { beam: this.#beam(estimate, tuning.steeredWidth), expired });
  }

  #finishByClimbing(): void {
    const line = this.#line;
    const { tuning } = line;
    const { expired, route: record } = this.#options;
    const stride = strideOn(line, tuning.boundStride);
    const tailLength = Math.min(line.last * tuning.tailShare, tuning.longestTail);
    const tailFrom = stride * Math.ceil((line.last - tailLength) / stride);
    const tail = solveTail(line, Math.min(tailFrom, line.last + 1));
    const estimate = this.#pricedEstimate(stride, tail);
    for (const width of tuning.climbWidths) {
      if (this.#isOver()) return;
      const beam = this.#beam(estimate, width);
      this.#outOfMemory = this.#take(
        climb(line, this.#outlook, { beam, tail, expired, record }),
        beam,
      );
    }
  }

  #isOver(): boolean {
    return this.#bracket.closed || this.#options.expired();
  }

  get #tolls(): Tolls {
    this.#knownTolls ??= new Tolls(this.#line);
    return this.#knownTolls;
  }

  /** The best route's cost. */
  get #incumbent(): number {
    return this.#bracket.time - this.#line.base;
  }

  /** Searches for prices, and raises the bracket by each bound as it comes. */
  #pricedEstimate(stride: number, tail?: Tail): Estimate {
    const line = this.#line;
    const byTolls = this.#estimate(stride);
    if (line.goal <= 0) return byTolls;
    const tolls = byTolls.at(0, 0);
    const bounds = bestBounds(new Relaxation(line, this.#tolls), {
      owed: this.#incumbent - tolls,
      maxTarget: this.#outlook.maxTarget(0),
      stride,
      tail,
      expired: this.#options.expired,
      onValue: (value) => this.#bracket.raiseBound(line.base + byTolls.roundUp(tolls + value)),
    });
    return this.#estimate(stride, bounds);
  }

  #estimate(stride: number, bounds?: readonly Bound[]): Estimate {
    return new Estimate(this.#line, { tolls: this.#tolls, stride, bounds });
  }

  #beam(estimate: Estimate, width: number): Beam {
    return { estimate, width, incumbent: this.#incumbent };
  }

  /** A narrow beam that needs no prices, and always arrives. */
  #unpricedStage(width: number): Stage {
    const estimate = this.#estimate(strideOn(this.#line, this.#line.tuning.beamStride));
    return { beam: this.#beam(estimate, width), expired: this.#options.expired, isShort: true };
  }

  #newSweep(): Sweep {
    return new Sweep(this.#line, this.#outlook, this.#options.route);
  }

  #carry(sweep: Sweep, stage: Stage): boolean {
    return this.#take(sweep.carry(stage), stage.beam);
  }

  /** Narrows the bracket by what a pass has found, and says whether it gave up at a memory cap. */
  #take({ cost, floor, makePlan, outOfMemory = false }: PassResult, beam?: Beam): boolean {
    const { base } = this.#line;
    if (this.#bracket.offerRoute(base + cost)) this.#makePlan = makePlan;
    if (beam) this.#bracket.raiseFloor(base + beam.estimate.roundUp(floor), base + beam.incumbent);
    else this.#bracket.raiseBound(base + Math.min(floor, cost));
    return outOfMemory;
  }
}
