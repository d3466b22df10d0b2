import { ensure } from "../../errors.ts";
import type { Outlook } from "../bound/outlook.ts";
import type { Line } from "../line.ts";
import type { Beam, PassOptions, PassResult } from "../pass.ts";
import { CutLog } from "./cut_log.ts";
import { Ending } from "./ending.ts";
import { Front } from "./front.ts";
import { Narrowing } from "./narrowing.ts";
import { Overtaking } from "./overtaking.ts";

export interface SweepOptions extends PassOptions {
  /** Give up once the labels visited exceed this many for each island passed, after a head start. */
  readonly effort?: number;
  /** Give up at a window wider than this. */
  readonly widest?: number;
  /** Keep the window this narrow. The pass then proves nothing. */
  readonly squeeze?: number;
  readonly beam?: Beam;
}

/** Carries the front from the first island to the last. */
export function sweep(line: Line, outlook: Outlook, options: SweepOptions): PassResult {
  return new Sweep(line, outlook, options).run();
}

class Sweep {
  readonly #line: Line;
  readonly #outlook: Outlook;
  readonly #options: SweepOptions;
  readonly #log: CutLog | undefined;
  readonly #ending: Ending;
  readonly #front: Front;
  readonly #narrowing: Narrowing | undefined;
  #overtaking: Overtaking | undefined;
  /** The front's visits at which the next round of overtaking and the next look at limits are due. */
  #overtakeAt = 0;
  #lookAt: number;
  /** Its visits when a limit was met. The sweep then only goes on to where it can give a floor. */
  #stoppedAt = Infinity;
  #outOfMemory = false;

  constructor(line: Line, outlook: Outlook, options: SweepOptions) {
    const { beam, record } = options;
    ensure(!beam || beam.estimate.stride % outlook.stride === 0, "an estimate at checkpoints");
    this.#line = line;
    this.#outlook = outlook;
    this.#options = options;
    this.#log = record ? new CutLog() : undefined;
    this.#ending = new Ending(line);
    this.#front = new Front(line, { outlook, haltFrom: this.#ending.from, log: this.#log });
    this.#narrowing = beam && new Narrowing(line, beam);
    this.#lookAt = line.tuning.visitsBetweenLooks;
  }

  run(): PassResult {
    const { last, tuning } = this.#line;
    const { beam } = this.#options;
    const front = this.#front;
    const ending = this.#ending;
    const narrowing = this.#narrowing;
    while (true) {
      const { island } = front;
      if (island >= ending.from) ending.complete(front);
      if (island === last || front.size === 0) return this.#result(narrowing?.dropped ?? Infinity);
      if (front.visits >= this.#lookAt) this.#lookAtLimits();
      const overrun = front.visits - this.#stoppedAt;
      if (overrun >= 0 && (!beam || overrun > tuning.mostOverrun)) return this.#result(-Infinity);

      if (beam && narrowing && island % beam.estimate.stride === 0) {
        if (overrun >= 0 || beam.width < Infinity) front.unpark();
        if (overrun >= 0) return this.#result(Math.min(narrowing.dropped, narrowing.least(front)));
        front.keepOnly(narrowing.survivors(front));
      }
      if (front.width > tuning.widestWithoutOvertaking) this.#overtakeIfDue();
      if (this.#options.squeeze) front.squeeze(this.#options.squeeze);
      front.advance();
    }
  }

  #overtakeIfDue(): void {
    const front = this.#front;
    if (front.visits < this.#overtakeAt || front.island % this.#outlook.stride !== 0) return;
    this.#overtaking ??= new Overtaking(this.#line, this.#outlook);
    front.keepOnly(this.#overtaking.survivors(front));
    this.#overtakeAt = front.visits +
      front.width * this.#line.tuning.visitsPerOvertaking(front.width);
  }

  #lookAtLimits(): void {
    const { last, tuning } = this.#line;
    const { beam, expired, effort = Infinity, widest = Infinity } = this.#options;
    const front = this.#front;
    const log = this.#log;
    this.#lookAt = front.visits + tuning.visitsBetweenLooks;
    if (log && log.size >= Math.max(tuning.fewestCutsToCollect, 2 * log.live)) {
      front.renumberEntries((entries) => log.collect([entries, this.#ending.entry]));
    }
    // The beam that finds the first route stays within O(N), and has to arrive.
    const isCapped = !beam || beam.width > tuning.firstWidth;
    const isFull = front.size > tuning.mostLabels || (log?.live ?? 0) > tuning.mostLiveCuts;
    this.#outOfMemory ||= isCapped && isFull;
    const isTooSlow = front.visits > effort * (front.island + last * tuning.headStart) ||
      front.width > widest;
    if (this.#outOfMemory || isTooSlow || expired()) {
      this.#stoppedAt = Math.min(this.#stoppedAt, front.visits);
    }
  }

  #result(floor: number): PassResult {
    const { cost } = this.#ending;
    const plan = this.#log && cost < Infinity ? this.#ending.plan(this.#log) : undefined;
    return {
      cost,
      floor: this.#options.squeeze ? -Infinity : floor,
      plan,
      outOfMemory: this.#outOfMemory,
    };
  }
}
