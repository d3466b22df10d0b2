import type { Standing } from "../standing.ts";
import { DRIVER } from "../tuning.ts";
import { anneal } from "../walk/anneal.ts";
import type { Walks } from "../walks.ts";
import { Candidate } from "./candidate.ts";
import { findPassableWalk } from "./ending.ts";
import { Fitter } from "./fitter.ts";
import { spell } from "./spell.ts";

/** Changes the best walk so that it suits the fuel better. */
export class Improver {
  readonly #standing: Standing;
  readonly #walks: Walks;
  #fitter: Fitter | undefined;
  #candidate: Candidate | undefined;
  /** The best walk's minutes after the last round. If they fall, another method has a new walk. */
  #bestTime = Infinity;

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
    const { chart, options: { expired } } = standing;
    if (!this.#fuelCostsTime() || chart.moveFuel === 0) return;
    if (this.#isLong && standing.gap <= DRIVER.acceptableGap) return;
    const work = DRIVER.labelsPerStep * steps;
    if (walks.bestTime === Infinity) {
      const passable = findPassableWalk(chart, walks.best, { random: walks.random, expired, work });
      if (passable) walks.offer(passable);
      return;
    }
    if (!this.#candidate || walks.bestTime < this.#bestTime) this.#candidate = this.#newCandidate();
    this.#candidate.improve(work);
    const { schedule } = this.#candidate;
    if (schedule) {
      standing.offer(spell(chart, schedule));
      walks.keep(schedule.walk, schedule.time);
    }
    this.#bestTime = walks.bestTime;
  }

  #newCandidate(): Candidate {
    const { chart, options: { expired } } = this.#standing;
    const { best: walk, bestTime: time, random } = this.#walks;
    const fitter = this.#fitter ??= new Fitter(chart, { random, expired });
    return new Candidate(chart, { walk, time }, { fitter, expired, mayArrange: !this.#isLong });
  }

  get #isLong(): boolean {
    return this.#walks.best.length > this.#standing.options.thresholds.longestAnnealed;
  }

  /** Fits it by any changes at all, each of which takes a schedule of the whole walk. */
  anneal(work: number): void {
    const standing = this.#standing;
    const walks = this.#walks;
    const { length } = walks.best;
    if (!this.#fuelCostsTime() || this.#isLong) return;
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
