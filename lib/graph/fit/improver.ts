import { slowestMove } from "../chart.ts";
import type { Standing } from "../standing.ts";
import { ANNEALING, DRIVER, TOURNAMENT } from "../tuning.ts";
import { anneal } from "../walk/anneal.ts";
import type { Walks } from "../walks.ts";
import { Candidate } from "./candidate.ts";
import { findPassableWalk } from "./ending.ts";
import { Fitter } from "./fitter.ts";
import { annealForReach } from "./reach.ts";
import { rivalsOf } from "./rivals.ts";
import { spell } from "./spell.ts";
import { tournaments, type Turn } from "./tournament.ts";

/** Changes the best walk so that it suits the fuel better. */
export class Improver {
  readonly #standing: Standing;
  readonly #walks: Walks;
  #fitter: Fitter | undefined;
  /** The candidate of the best walk, unless another method has since found a better one. */
  #leader: Candidate | undefined;
  /** The turns of its **rivals**: walks like the best, but with other ends. */
  #turns: Iterator<Turn<Candidate>, never> | undefined;
  /** The work that the leader's rivals have earned and not yet spent. */
  #rivalsWork = 0;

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
    if (!this.#leader || walks.bestTime < this.#leader.time) {
      this.#leader = this.#newCandidate(walks.best, walks.bestTime);
    }
    const forRivals = this.#rivalsShare(this.#leader) * work;
    this.#improve({ candidate: this.#leader, work: work - forRivals });
    this.#improveRivals(forRivals);
  }

  /** Fitting keeps a walk's end, and where fuel is scarce another end may suit it far better. */
  #rivalsShare(leader: Candidate): number {
    if (this.#isLong || this.#standing.gap <= DRIVER.scarceGap) return 0;
    return leader.hasStalled ? TOURNAMENT.share.onceStalled : TOURNAMENT.share.whileGaining;
  }

  #improveRivals(work: number): void {
    const firstWork = TOURNAMENT.workPerMove * this.#walks.best.length;
    this.#rivalsWork += work;
    while (this.#rivalsWork > firstWork && !this.#standing.isOver()) {
      this.#turns ??= tournaments((count) => this.#newRivals(count), firstWork);
      const turn = this.#turns.next().value;
      this.#improve(turn);
      this.#rivalsWork -= turn.work;
    }
  }

  /** A rival that beats the best walk becomes the leader. */
  #improve({ candidate, work }: Turn<Candidate>): void {
    candidate.improve(work);
    const { schedule } = candidate;
    const { bestTime } = this.#walks;
    if (!schedule || schedule.time > bestTime) return;
    if (schedule.time === bestTime && candidate !== this.#leader) return;
    this.#standing.offer(spell(this.#standing.chart, schedule));
    this.#walks.keep(schedule.walk, schedule.time);
    this.#leader = candidate;
  }

  #newRivals(count: number): Candidate[] {
    const { chart, options: { expired } } = this.#standing;
    const { best, random } = this.#walks;
    const { price } = this.#fitter!;
    const { walks, work } = rivalsOf(chart, best, { count, price, random, expired });
    this.#rivalsWork -= work;
    return walks.map((walk) => this.#newCandidate(walk, Infinity));
  }

  #newCandidate(walk: Int32Array, time: number): Candidate {
    const { chart, options: { expired } } = this.#standing;
    const { random } = this.#walks;
    const fitter = this.#fitter ??= new Fitter(chart, { random, expired });
    return new Candidate(chart, { walk, time }, { fitter, expired, mayArrange: !this.#isLong });
  }

  get #isLong(): boolean {
    return this.#walks.best.length > this.#standing.options.thresholds.longestAnnealed;
  }

  /** Fits it by any changes at all, each of which is judged on the whole walk. */
  anneal(work: number): void {
    const standing = this.#standing;
    const walks = this.#walks;
    const { chart } = standing;
    if (!this.#fuelCostsTime() || this.#isLong) return;
    const tries = DRIVER.scheduledPerStep * work / walks.best.length;
    const run = { tries, random: walks.random, stop: () => standing.isOver() };
    if (walks.bestTime === Infinity) {
      const passable = annealForReach(chart, walks.best, run);
      if (passable) walks.offer(passable);
      return;
    }
    walks.offer(anneal(chart, walks.best, {
      ...run,
      heat: ANNEALING.heat * slowestMove(chart),
      cost: (walk, limit) =>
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
