import { Bounds } from "../bounds.ts";
import { ensure } from "../errors.ts";
import type { LegList } from "../route/route.ts";
import type { Finding, SolverOptions } from "../solution.ts";
import { type Bound, Estimate } from "./bound/estimate.ts";
import { Outlook } from "./bound/outlook.ts";
import { Tolls } from "./bound/tolls.ts";
import type { Line } from "./model/line.ts";
import type { BeamLimits, PassResult } from "./sweep/pass.ts";
import { type Plan, planRoute } from "./model/plan.ts";
import { type CarryOptions, Sweep } from "./sweep/sweep.ts";
import { strideOn } from "./model/tuning.ts";

/**
 * Brings a line's route and bound together. One sweep, the exact one, drops nothing that could be
 * best. Whenever it proves too slow it is paused, and a better route or bound is found for it to
 * prune by. Budgets count work and not time, so the same input always takes the same passes. The
 * first are here, and the rest in `finish.ts`.
 */
export class LineSearch implements Finding {
  /** Whether the last try at a proof gave up at a memory cap. */
  outOfMemory = false;
  readonly line: Line;
  /** A plan can take a while to make, and only the best needs one. */
  readonly bounds: Bounds<() => Plan>;
  readonly options: SolverOptions;
  readonly outlook: Outlook;
  readonly exact: Sweep;
  #knownTolls: Tolls | undefined;

  constructor(line: Line, options: SolverOptions) {
    this.line = line;
    this.bounds = new Bounds(options);
    this.options = options;
    this.outlook = new Outlook(line);
    this.exact = this.newSweep();
  }

  get time(): number {
    return this.bounds.time;
  }

  get lowerBound(): number {
    return this.bounds.lowerBound;
  }

  /** The best route, if routes are wanted. It is spelled out at each call. */
  get route(): LegList | undefined {
    const plan = this.bounds.route?.();
    return plan && planRoute(this.line, plan);
  }

  /** Finds a route and a bound in O(N), whatever the deadline, or proves that there is none. */
  start(): void {
    const { beamStride, plainEffort, firstWidth } = this.line.tuning;
    if (this.begins("plain-sweep")) this.carry(this.exact, { effort: plainEffort, isShort: true });
    if (this.bounds.closed) return;
    this.bounds.beginTurn("first-beam");
    if (this.outlook.needAbove(0, 0) > 0) return this.bounds.raiseBound(Infinity);
    // A beam that prunes by tolls alone always arrives. Its stride bounds no memory, and were it to
    // grow with the line, so would the work for each island.
    const estimate = this.estimate(Math.min(beamStride, strideOn(this.line, beamStride)));
    this.carry(this.newSweep(), { beam: this.beam(estimate, firstWidth), isShort: true });
    ensure(this.bounds.time < Infinity, "a route, as the start meets the need");
  }

  /** Gives the named pass its turn, unless it is switched off. Says whether it did. */
  begins(pass: string): boolean {
    if (pass === this.options.without) return false;
    this.bounds.beginTurn(pass);
    this.options.meter.spend(this.line.last); // for the scans with which a pass begins
    return true;
  }

  isOver(): boolean {
    return this.bounds.closed || this.options.meter.look();
  }

  get tolls(): Tolls {
    this.#knownTolls ??= new Tolls(this.line);
    return this.#knownTolls;
  }

  /** The best route's cost. */
  get incumbent(): number {
    return this.bounds.time - this.line.base;
  }

  estimate(stride: number, relaxed?: readonly Bound[]): Estimate {
    return new Estimate(this.line, { tolls: this.tolls, stride, bounds: relaxed });
  }

  beam(estimate: Estimate, width: number): BeamLimits {
    return { estimate, width, incumbent: this.incumbent };
  }

  newSweep(): Sweep {
    return new Sweep(this.line, this.outlook, this.options);
  }

  carry(sweep: Sweep, options: CarryOptions): boolean {
    return this.take(sweep.carry(options), options.beam);
  }

  /** Narrows the bounds by what a pass has found, and says whether it gave up at a memory cap. */
  take({ cost, floor, makePlan, outOfMemory = false }: PassResult, beam?: BeamLimits): boolean {
    const { base } = this.line;
    this.bounds.offerRoute(base + cost, makePlan);
    if (beam) this.bounds.raiseFloor(base + beam.estimate.roundUp(floor), base + beam.incumbent);
    else this.bounds.raiseBound(base + Math.min(floor, cost));
    return outOfMemory;
  }
}
