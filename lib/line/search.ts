import type { Bracket } from "../bracket.ts";
import { ensure } from "../errors.ts";
import type { SolverOptions } from "../solution.ts";
import { type Bound, Estimate } from "./bound/estimate.ts";
import { Outlook } from "./bound/outlook.ts";
import { Tolls } from "./bound/tolls.ts";
import type { Line } from "./line.ts";
import type { Beam, PassResult } from "./pass.ts";
import type { Plan } from "./plan.ts";
import { type Stage, Sweep } from "./sweep/sweep.ts";
import { strideOn } from "./tuning.ts";

/**
 * Closes a line's bracket. One sweep, the exact one, drops nothing that could be best. Whenever it
 * proves too slow it is paused, and a better route or bound is found for it to prune by. Budgets
 * count work and not time, so the same input always takes the same passes. The first are here, and
 * the rest in `finish.ts`.
 */
export class LineSearch {
  #makePlan: (() => Plan) | undefined;
  readonly line: Line;
  readonly bracket: Bracket;
  readonly options: SolverOptions;
  readonly outlook: Outlook;
  readonly exact: Sweep;
  #knownTolls: Tolls | undefined;

  constructor(line: Line, bracket: Bracket, options: SolverOptions) {
    this.line = line;
    this.bracket = bracket;
    this.options = options;
    this.outlook = new Outlook(line);
    this.exact = this.newSweep();
  }

  /** The best route, if routes are wanted. */
  makePlan(): Plan | undefined {
    return this.#makePlan?.();
  }

  /** Finds a route and a bound in O(N), whatever the deadline, or proves that there is none. */
  start(): void {
    const { plainEffort, firstWidth } = this.line.tuning;
    this.carry(this.exact, { effort: plainEffort, isShort: true });
    if (this.bracket.closed) return;
    if (this.outlook.needAbove(0, 0) > 0) return this.bracket.raiseBound(Infinity);
    this.carry(this.newSweep(), this.unpricedStage(firstWidth));
    ensure(this.bracket.time < Infinity, "a route, as the start meets the need");
  }

  isOver(): boolean {
    return this.bracket.closed || this.options.expired();
  }

  get tolls(): Tolls {
    this.#knownTolls ??= new Tolls(this.line);
    return this.#knownTolls;
  }

  /** The best route's cost. */
  get incumbent(): number {
    return this.bracket.time - this.line.base;
  }

  estimate(stride: number, bounds?: readonly Bound[]): Estimate {
    return new Estimate(this.line, { tolls: this.tolls, stride, bounds });
  }

  beam(estimate: Estimate, width: number): Beam {
    return { estimate, width, incumbent: this.incumbent };
  }

  /** A narrow beam that needs no prices, and always arrives. */
  unpricedStage(width: number): Stage {
    const estimate = this.estimate(strideOn(this.line, this.line.tuning.beamStride));
    return { beam: this.beam(estimate, width), expired: this.options.expired, isShort: true };
  }

  newSweep(): Sweep {
    return new Sweep(this.line, this.outlook, this.options.route);
  }

  carry(sweep: Sweep, stage: Stage): boolean {
    return this.take(sweep.carry(stage), stage.beam);
  }

  /** Narrows the bracket by what a pass has found, and says whether it gave up at a memory cap. */
  take({ cost, floor, makePlan, outOfMemory = false }: PassResult, beam?: Beam): boolean {
    const { base } = this.line;
    if (this.bracket.offerRoute(base + cost)) this.#makePlan = makePlan;
    if (beam) this.bracket.raiseFloor(base + beam.estimate.roundUp(floor), base + beam.incumbent);
    else this.bracket.raiseBound(base + Math.min(floor, cost));
    return outOfMemory;
  }
}
