import type { Meter } from "../../meter.ts";
import type { SolverOptions } from "../../solution.ts";
import type { Outlook } from "../bound/outlook.ts";
import type { Line } from "../model/line.ts";
import type { BeamLimits, PassResult } from "./pass.ts";
import { strideOn } from "../model/tuning.ts";
import { MoveLog } from "./move_log.ts";
import { Ending } from "./ending.ts";
import { Front } from "./front.ts";
import { Narrowing } from "./narrowing.ts";
import { Overtaking } from "./overtaking.ts";

/** How a sweep is to go on. */
export interface CarryOptions {
  readonly beam?: BeamLimits;
  /** The visits that each island earns. The sweep pauses once it has overspent them. */
  readonly effort?: number;
  /** Go on when time is up and past the memory caps, for a pass that is linear in N. */
  readonly isShort?: boolean;
}

/**
 * The forward dynamic program over labels: it carries a front from the first island to the last. A
 * call of `carry` that stops leaves the front as it is, so that the next can go on from there with
 * a better estimate or a narrower beam.
 */
export class Sweep {
  readonly #line: Line;
  readonly #meter: Meter;
  readonly #overtakingStride: number;
  readonly #tableStride: number;
  readonly #log: MoveLog | undefined;
  readonly #ending: Ending;
  readonly #front: Front;
  #overtaking: Overtaking | undefined;
  /** The least bound among the labels that a beam has dropped for width. */
  #dropped = Infinity;
  #outOfMemory = false;

  // Work is timed by the front's count of visits.

  #wideVisits = 0;
  #overtakeAt = 0;
  #narrowedAt = 0;
  #wasNarrowingIdle = false;
  /** The most by which the effort earned in this `carry` has been ahead of the visits. */
  #mostUnspent = 0;

  /** Its results have a plan if a route is asked for. */
  constructor(line: Line, outlook: Outlook, { meter, route }: SolverOptions) {
    this.#line = line;
    this.#meter = meter;
    this.#overtakingStride = strideOn(line, line.tuning.overtakingStride);
    this.#tableStride = strideOn(line, line.tuning.tableStride);
    this.#log = route ? new MoveLog() : undefined;
    this.#ending = new Ending(line);
    this.#front = new Front(line, { outlook, haltFrom: this.#ending.from, log: this.#log });
  }

  get isOver(): boolean {
    return this.#front.island === this.#line.last || this.#front.size === 0;
  }

  /** Goes on to the end or to a limit. */
  carry(options: CarryOptions): PassResult {
    const narrowing = options.beam && new Narrowing(this.#line, options.beam);
    this.#outOfMemory = false;
    this.#mostUnspent = (options.effort ?? 0) * this.#front.island - this.#front.visits;
    const unexplored = this.#run(options, narrowing);
    this.#dropped = Math.min(this.#dropped, narrowing?.dropped ?? Infinity);
    const { cost } = this.#ending;
    const plan = this.#log && cost < Infinity ? this.#ending.plan(this.#log) : undefined;
    const floor = Math.min(unexplored, this.#dropped);
    return { cost, floor, makePlan: plan && (() => plan), outOfMemory: this.#outOfMemory };
  }

  /** Returns a bound on the labels that are left in the front. */
  #run(options: CarryOptions, narrowing?: Narrowing): number {
    const { last, tuning } = this.#line;
    const front = this.#front;
    const ending = this.#ending;
    const stride = options.beam?.estimate.stride ?? last;
    let checkedAt = front.visits;
    let isStopped = false;
    while (true) {
      const { island, visits } = front;
      if (island >= ending.from) ending.complete(front);
      if (this.isOver) return Infinity;
      if (visits - checkedAt >= tuning.visitsBetweenChecks) {
        this.#meter.spend(visits - checkedAt);
        checkedAt = visits;
        this.#collectLogIfDue();
        if (this.#hasMetLimit(options)) isStopped = true;
      }

      // A bound is known only at the estimate's checkpoints, so a stopped beam goes on to the next.
      if (isStopped && !narrowing) return -Infinity;
      if (narrowing && island % stride === 0) {
        if (isStopped) return this.#leastBound(narrowing.beam);
        this.#narrow(narrowing);
      }
      const limit = Math.min(nextMultiple(island, stride), last);
      if (front.width > tuning.widestWithoutOvertaking) this.#advanceWide(limit);
      else front.advance(limit);
    }
  }

  /** The least bound among the labels. */
  #leastBound({ estimate }: BeamLimits): number {
    const { island } = this.#front;
    let least = Infinity;
    this.#front.forEachLabel((offset, cost) => {
      least = Math.min(least, cost + estimate.at(island, offset));
    });
    return least;
  }

  /** Thins a wide window by overtaking when that is due, and moves it on in the cheapest way. */
  #advanceWide(limit: number): void {
    const { last, tuning } = this.#line;
    const front = this.#front;
    const { island, visits } = front;
    const mayOvertake = this.#wideVisits >= tuning.overtakingOutlay * last;
    if (mayOvertake && visits >= this.#overtakeAt && island % this.#overtakingStride === 0) {
      this.#overtaking ??= new Overtaking(this.#line, this.#overtakingStride);
      front.keepOnly(this.#overtaking.survivors(front));
      this.#overtakeAt = visits + front.width * tuning.visitsPerOvertaking(front.width);
    }
    const isOnTable = front.width >= tuning.narrowestOnTable &&
      this.#wideVisits >= tuning.tableOutlay(last) &&
      front.advanceOnTable(Math.min(nextMultiple(island, this.#tableStride), limit));
    if (!isOnTable) front.advance(Math.min(nextMultiple(island, this.#overtakingStride), limit));
    this.#wideVisits += front.visits - visits - (front.island - island);
  }

  #narrow(narrowing: Narrowing): void {
    const { tuning } = this.#line;
    const { estimate, width } = narrowing.beam;
    const front = this.#front;
    const visits = front.visits - this.#narrowedAt;
    const mayWait = width === Infinity && this.#wasNarrowingIdle;
    if (mayWait && visits < tuning.visitsPerIdleNarrowing * front.width) return;
    // Parked labels cost nothing and stay, unless they keep waking. That keeps a beam linear.
    if (visits > tuning.beamVisitsPerWidth * width * estimate.stride) front.unpark();
    const survivors = narrowing.survivors(front);
    this.#narrowedAt = front.visits;
    this.#wasNarrowingIdle = survivors.length === front.width;
    front.keepOnly(survivors);
  }

  /** Waits for as many young entries as there are labels, so that it takes O(1) for each. */
  #collectLogIfDue(): void {
    const log = this.#log;
    if (!log || log.young < Math.max(this.#line.tuning.fewestEntriesToCollect, this.#front.size)) {
      return;
    }
    this.#front.renumberEntries((entries) => log.collect([entries, this.#ending.entry]));
  }

  #hasMetLimit({ effort, isShort }: CarryOptions): boolean {
    if (effort !== undefined && this.#hasOverspent(effort)) return true;
    if (isShort) return false;
    const { mostLabels, mostLiveEntries } = this.#line.tuning;
    this.#outOfMemory ||= this.#front.size > mostLabels || (this.#log?.live ?? 0) > mostLiveEntries;
    return this.#outOfMemory || this.#meter.isLate;
  }

  /** Wide windows come in bursts, so any one burst may spend the effort of a share of the line. */
  #hasOverspent(effort: number): boolean {
    const { last, tuning } = this.#line;
    const unspent = effort * this.#front.island - this.#front.visits;
    this.#mostUnspent = Math.max(this.#mostUnspent, unspent);
    return this.#mostUnspent - unspent > effort * last * tuning.burstShare;
  }
}

function nextMultiple(island: number, stride: number): number {
  return island - island % stride + stride;
}
