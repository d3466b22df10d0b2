import { ensure } from "../errors.ts";
import { Random } from "../support/random.ts";
import { Blocks } from "./blocks.ts";
import { Cover, type ReadonlyCover, type Voyage } from "./bound/cover.ts";
import { boundAtStart } from "./bound/fuel_bound.ts";
import { type Opening, scheduleWalk } from "./schedule.ts";
import type { Standing } from "./standing.ts";
import { DRIVER } from "./tuning.ts";
import { Planner } from "./walk/planner.ts";

/**
 * Plans and schedules the walks of one graph, and keeps the best. A walk is the list of vertices
 * that the boat passes. It covers the graph if it has them all.
 */
export class Walks {
  /** The bound on the boat's moves from the start. */
  readonly cover: ReadonlyCover;
  /** The bound on the minutes of a route in which the boat makes at least so many moves. */
  readonly leastMinutes: (moves: number) => number;
  /** Seeded, so that the same input always takes the same steps. */
  readonly random: Random = new Random(1);
  /** Steps of work in the first round of improving a walk, and in the longest. */
  readonly firstRound: number;
  readonly longestRound: number;
  readonly #standing: Standing;
  readonly #planner: Planner;
  /** The moves of the shortest covering walk so far. */
  #shortestMoves = Infinity;
  /** Its minutes, before any fitting. */
  #shortestTime = Infinity;
  #best: Int32Array = new Int32Array(0);
  #bestTime = Infinity;

  /** Raises the bound, and tries a first walk. Without a route it does so whatever the deadline. */
  constructor(standing: Standing) {
    const { chart, options: { thresholds } } = standing;
    const { n } = chart;
    this.#standing = standing;
    this.cover = Cover.atStart(new Blocks(chart, thresholds), thresholds);
    this.leastMinutes = boundAtStart(chart);
    this.#planner = new Planner(chart, this.cover, thresholds);
    this.longestRound = Math.min(thresholds.longestRound, DRIVER.roundPerPair * n * n);
    this.firstRound = Math.max(Math.min(thresholds.firstRound, this.longestRound), n);
    standing.bracket.raiseBound(this.leastMinutes(this.cover.moves));
    if (!standing.mayGiveUp()) this.shorten(this.firstRound);
  }

  /** The covering walk that has the best schedule so far; empty before the first. */
  get best(): Int32Array {
    return this.#best;
  }

  /** Its minutes, or Infinity if its fuel does not last. */
  get bestTime(): number {
    return this.#bestTime;
  }

  /** Whether some walk has had as few moves as the bound allows. */
  get hasShortest(): boolean {
    return this.#shortestMoves === this.cover.moves;
  }

  /** Plans a walk with this many rotations, unless a shorter one is impossible or of no use. */
  shorten(work: number): void {
    if (this.hasShortest || this.#isOutdone) return;
    const walk = this.#plan(this.cover, work / this.#standing.chart.n);
    if (!walk || walk.length - 1 >= this.#shortestMoves) return;
    this.#shortestMoves = walk.length - 1;
    this.#shortestTime = this.schedule(walk);
    this.keep(walk, this.#shortestTime);
  }

  /** Whether fuel is scarce, and fitting has saved more than a shorter walk could. */
  get #isOutdone(): boolean {
    if (this.#standing.gap <= DRIVER.scarceGap) return false;
    const { standard, efficient } = this.#standing.chart.times;
    const mostSaved = (this.#shortestMoves - this.cover.moves) * Math.max(standard, efficient);
    return this.#bestTime < this.#shortestTime - mostSaved;
  }

  /** Offers a route that begins with the opening. */
  complete(opening: Opening & Voyage): void {
    const rest = this.cover.copy();
    rest.aim(opening);
    const walk = this.#plan(rest, DRIVER.rotationsAfterOpening);
    if (walk) this.schedule(walk, opening);
  }

  offer(walk: Int32Array): void {
    this.keep(walk, this.schedule(walk));
  }

  /** Takes a covering walk whose minutes are known, unless it is worse than the best. */
  keep(walk: Int32Array, time: number): void {
    if (time > this.#bestTime) return;
    this.#best = walk;
    this.#bestTime = time;
  }

  /** Offers a route along the walk, and returns its minutes. */
  schedule(walk: Int32Array, opening?: Opening): number {
    const { chart, options: { expired, route, thresholds: { mostSwims } } } = this.#standing;
    const attempt = scheduleWalk(chart, walk, { expired, route, opening, mostSwims });
    this.#standing.offer(attempt);
    return attempt.time;
  }

  /** A walk from the cover's boat, unless the planner gave up. */
  #plan(cover: ReadonlyCover, rotations: number): Int32Array | undefined {
    const walk = this.#planner.plan(cover, {
      rotations,
      random: this.random,
      expired: this.#standing.options.expired,
      mayGiveUp: () => this.#standing.mayGiveUp(),
    });
    ensure(!walk || walk.length - 1 >= cover.moves, "no walk shorter than the bound on moves");
    return walk;
  }
}
