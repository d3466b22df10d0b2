import type { SolverOptions } from "../solution.ts";
import { Random } from "../support/random.ts";
import { Blocks } from "./blocks.ts";
import { Cover } from "./bound/cover.ts";
import type { Chart } from "./chart.ts";
import { type Attempt, type Opening, scheduleWalk } from "./schedule.ts";
import { search, type SearchOptions } from "./search/dijkstra.ts";
import { Potential } from "./search/potential.ts";
import { anneal } from "./walk/anneal.ts";
import { Planner } from "./walk/planner.ts";

export interface GraphOptions extends SolverOptions {
  /** The exact search's memory cap. */
  readonly bytes?: number;
  /**
   * The largest graph that is searched whole. Of a larger one, this many vertices make the opening.
   */
  readonly horizon?: number;
}

const HORIZON = 128;
/** Growing arrays briefly take up to twice this, which keeps the process under 2 GB. */
const SEARCH_BYTES = 700e6;
/** Steps of work in the first and in the longest round of improving a walk. */
const FIRST_ROUND = 1 << 14, LONGEST_ROUND = 1 << 23;
/** Longest rounds without a better route after which there are no more. */
const PATIENCE = 3;
/** Annealing schedules each walk whole, so a longer one gets too few tries to matter. */
const LONGEST_ANNEALED = 1 << 15;
/** Vertices that a search of the opening may price, over all its states. */
const OPENING_WORK = 5e7;

/**
 * Keeps the best route and the best bound, and runs the parts that improve them until they meet,
 * time is up, or every part is spent. Budgets count work, not time, and the random numbers are
 * seeded, so the same input always takes the same steps.
 */
export class Driver {
  best: Attempt = { time: Infinity };
  /** No route takes less; Infinity if there is none. */
  bound: number;
  readonly #chart: Chart;
  readonly #options: GraphOptions;
  readonly #cover: Cover;
  readonly #planner: Planner;
  readonly #potential: Potential;
  readonly #random = new Random(1);
  readonly #fewestMoves: number;
  /** The moves of the shortest walk so far. */
  #moves = Infinity;
  /** The walk from the start that has the best schedule so far, and its minutes. */
  #walk: Int32Array = new Int32Array(0);
  #walkTime = Infinity;

  constructor(chart: Chart, options: GraphOptions) {
    this.#chart = chart;
    this.#options = options;
    this.#cover = new Cover(new Blocks(chart), chart.n);
    this.#planner = new Planner(chart, this.#cover);
    this.#potential = new Potential(chart, this.#cover, options.horizon ?? HORIZON);
    this.#fewestMoves = this.#cover.moves;
    this.bound = this.#potential.atStart(this.#fewestMoves);
  }

  run(): this {
    if (this.bound === Infinity) return this;
    const { n } = this.#chart, longest = Math.min(LONGEST_ROUND, 16 * n * n);
    const first = Math.max(Math.min(FIRST_ROUND, longest), n);
    this.#shorten(first); // the first route, whatever the time
    if (n === this.#potential.horizon) {
      if (!this.#over()) this.#shorten(8 * first);
      for (const width of [16, 256, 4096]) {
        this.#search({ width });
        this.#anneal(width * n * n / 8);
      }
      this.#search({ width: Infinity });
    } else this.#improve(first, longest);
    return this;
  }

  #over(): boolean {
    return this.bound >= this.best.time || this.#options.expired();
  }

  /**
   * Works on a large graph's walk in rounds of doubling length, and on its opening once it is
   * short.
   */
  #improve(round: number, longest: number): void {
    for (let patience = PATIENCE, opened = false; patience > 0 && !this.#over();) {
      const before = this.best.time;
      if (round < longest) round *= 2;
      this.#shorten(round);
      if (this.#moves === this.#fewestMoves && !opened) opened = this.#searchOpening();
      this.#anneal(round);
      if (round >= longest && this.best.time === before) patience--;
    }
  }

  /** Plans a walk with this many rotations, unless the one in hand is known to be shortest. */
  #shorten(work: number): void {
    if (this.#moves === this.#fewestMoves) return;
    this.#cover.aim(0, [0]);
    const walk = this.#plan(work / this.#chart.n);
    if (walk.length - 1 >= this.#moves) return;
    this.#moves = walk.length - 1;
    this.#offer(walk);
  }

  /** Fits the best walk to the fuel, unless its length alone explains its time. */
  #anneal(work: number): void {
    const { length } = this.#walk, least = (moves: number) => this.#potential.atStart(moves);
    if (this.#over() || length > LONGEST_ANNEALED || this.#walkTime <= least(length - 1)) return;
    this.#offer(anneal(this.#chart, this.#walk, {
      tries: 4 * work / length,
      random: this.#random,
      stop: () => this.#over(),
      minutes: (walk, limit) => least(walk.length - 1) > limit ? Infinity : this.#schedule(walk),
    }));
  }

  #offer(walk: Int32Array): void {
    const time = this.#schedule(walk);
    if (time > this.#walkTime) return;
    this.#walk = walk;
    this.#walkTime = time;
  }

  /**
   * Searches exactly until the tank is full, and completes the best opening by a walk. That closes
   * a gap that comes from the first islands alone, and is not worth its time on a wider one.
   * Returns whether it ran.
   */
  #searchOpening(): boolean {
    const { n, moveFuel, times } = this.#chart;
    const closable = HORIZON * Math.max(times.standard, times.efficient, times.swim);
    if (this.best.time - this.bound > closable && this.best.time < Infinity) return false;
    for (const moves of [8, 32, 128]) {
      this.#search({ width: Infinity, plenty: moves * moveFuel, mostPops: OPENING_WORK / n });
    }
    return true;
  }

  #search(limits: Pick<SearchOptions, "width" | "plenty" | "mostPops">): void {
    if (this.#over()) return;
    const { expired, bytes = SEARCH_BYTES } = this.#options;
    const { floor, found } = search(this.#chart, this.#potential, {
      ...limits,
      expired,
      bytes,
      incumbent: this.best.time,
      onBound: (bound) => this.#raise(bound),
    });
    if (found) {
      this.#cover.aim(found.boat, found.served);
      this.#schedule(this.#plan(4), found);
    }
    this.#raise(floor);
  }

  #plan(rotations: number): Int32Array {
    return this.#planner.plan({ rotations, random: this.#random, expired: this.#options.expired });
  }

  #schedule(walk: Int32Array, opening?: Opening): number {
    const { expired, route } = this.#options;
    const attempt = scheduleWalk(this.#chart, walk, { expired, route, quick: true, opening });
    if (attempt.time < this.best.time) this.best = attempt;
    this.#raise(0);
    return attempt.time;
  }

  #raise(bound: number): void {
    const { time } = this.best;
    this.bound = Math.max(this.bound, Math.min(bound, time));
    this.#options.onProgress?.({ time: time < Infinity ? time : null, lowerBound: this.bound });
  }
}
