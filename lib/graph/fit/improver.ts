import type { Standing } from "../standing.ts";
import { DRIVER, OUTINGS } from "../tuning.ts";
import { anneal } from "../walk/anneal.ts";
import type { Walks } from "../walks.ts";
import { findPassableWalk } from "./ending.ts";
import { Fitter } from "./fitter.ts";
import { withOutings } from "./outings.ts";
import type { Schedule } from "./schedule.ts";
import { spell } from "./spell.ts";

/** Changes the best walk so that it suits the fuel better. */
export class Improver {
  readonly #standing: Standing;
  readonly #walks: Walks;
  #fitter: Fitter | undefined;
  /** The fitter's best schedule. */
  #fitted: Schedule | undefined;
  /** False while the last round of sweeps has saved enough to go on with them. */
  #stalls = true;
  /** The last itinerary on which far outings were tried. */
  #triedOutings: Int32Array | undefined;

  constructor(standing: Standing, walks: Walks) {
    this.#standing = standing;
    this.#walks = walks;
  }

  /**
   * Fits it by changes to short stretches, which any length allows. But a long walk takes seconds,
   * which a narrow gap is not worth.
   */
  fit(steps: number): void {
    const standing = this.#standing;
    const walks = this.#walks;
    const { chart, options: { expired, thresholds } } = standing;
    if (!this.#fuelCostsTime() || chart.moveFuel === 0) return;
    const isLong = walks.best.length > thresholds.longestAnnealed;
    if (isLong && standing.gap <= DRIVER.acceptableGap) return;
    const options = { random: walks.random, expired };
    const work = DRIVER.labelsPerStep * steps;
    if (walks.bestTime === Infinity) {
      const passable = findPassableWalk(chart, walks.best, { ...options, work });
      if (passable) walks.offer(passable);
      return;
    }
    const fitter = this.#fitter ??= new Fitter(chart, options);
    const timeBefore = walks.bestTime;
    const maySweep = !this.#stalls || this.#triedOutings === this.#itinerary ||
      fitter.isWorthSweeping(this.#itinerary);
    if (maySweep) this.#offer(fitter.improve(this.#itinerary, work, this.#schedule));
    this.#stalls = walks.bestTime > (1 - OUTINGS.afterGain) * timeBefore;
    if (!this.#stalls || standing.isOver() || this.#triedOutings === this.#itinerary) return;
    this.#triedOutings = this.#itinerary;
    const changed = withOutings(chart, this.#itinerary, { expired, price: fitter.price });
    if (changed) this.#offer(fitter.schedule(changed));
  }

  /** The best walk's schedule, if that is the fitter's. */
  get #schedule(): Schedule | undefined {
    return this.#fitted?.walk === this.#walks.best ? this.#fitted : undefined;
  }

  /** The best walk, with its outings if it has any. */
  get #itinerary(): Int32Array {
    return this.#schedule?.itinerary ?? this.#walks.best;
  }

  #offer(schedule: Schedule | undefined): void {
    if (!schedule || schedule === this.#schedule) return;
    this.#standing.offer(spell(this.#standing.chart, schedule));
    if (schedule.time > this.#walks.bestTime) return;
    this.#fitted = schedule;
    this.#walks.keep(schedule.walk, schedule.time);
  }

  /** Fits it by any changes at all, each of which takes a schedule of the whole walk. */
  anneal(work: number): void {
    const standing = this.#standing;
    const walks = this.#walks;
    const { length } = walks.best;
    if (!this.#fuelCostsTime() || length > standing.options.thresholds.longestAnnealed) return;
    if (walks.bestTime === Infinity) return; // every change would then be as good as any other
    walks.offer(anneal(standing.chart, walks.best, {
      tries: DRIVER.scheduledPerStep * work / length,
      random: walks.random,
      stop: () => standing.isOver(),
      minutes: (walk, limit) =>
        walks.leastMinutes(walk.length - 1) > limit ? Infinity : walks.schedule(walk),
    }));
  }

  /** Whether the best walk takes longer than its length explains, and there is time to mend it. */
  #fuelCostsTime(): boolean {
    const { best, bestTime, leastMinutes } = this.#walks;
    if (this.#standing.isOver() || best.length === 0) return false;
    return bestTime > leastMinutes(best.length - 1);
  }
}
