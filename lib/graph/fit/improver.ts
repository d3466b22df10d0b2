import { mend } from "../mend.ts";
import type { Standing } from "../standing.ts";
import { DRIVER, OUTINGS } from "../tuning.ts";
import { anneal } from "../walk/anneal.ts";
import type { Walks } from "../walks.ts";
import { findPassableWalk } from "./ending.ts";
import { Fitter } from "./fitter.ts";
import { withOutings } from "./outings.ts";

/** Changes the best walk so that it suits the fuel better. */
export class Improver {
  readonly #standing: Standing;
  readonly #walks: Walks;
  #fitter: Fitter | undefined;
  /** The last walk on which outings were tried. */
  #walkWithOutings: Int32Array | undefined;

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
    const maySweep = this.#walkWithOutings === walks.best || fitter.isWorthSweeping(walks.best);
    const stalls = !maySweep || this.#sweep(fitter, work) < OUTINGS.afterGain;
    if (!stalls || standing.isOver() || this.#walkWithOutings === walks.best) return;
    this.#walkWithOutings = walks.best;
    const script = withOutings(chart, walks.best, { ...options, price: fitter.price });
    if (script) standing.offer(mend(chart, script, expired));
  }

  /** Returns the share of the best walk's time that was saved. */
  #sweep(fitter: Fitter, work: number): number {
    const walks = this.#walks;
    const { walk, attempt } = fitter.improve(walks.best, work);
    const saved = 1 - attempt.time / walks.bestTime;
    this.#standing.offer(attempt);
    if (walk !== walks.best) walks.keep(walk, attempt.time);
    return saved;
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
