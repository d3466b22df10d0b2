import type { SolverOptions } from "../solution.ts";
import { Random } from "../support/random.ts";
import { Blocks } from "./blocks.ts";
import { Cover } from "./bound/cover.ts";
import type { Chart } from "./chart.ts";
import { type Attempt, type Opening, scheduleWalk } from "./schedule.ts";
import { search, type SearchOptions } from "./search/dijkstra.ts";
import { Potential } from "./search/potential.ts";
import { Planner } from "./walk/planner.ts";

export interface GraphOptions extends SolverOptions {
  /** The exact search's memory cap. */
  readonly bytes?: number;
  /** The largest graph that is searched whole. Of a larger one, this many vertices make the opening. */
  readonly horizon?: number;
}

const HORIZON = 128;
/** Growing arrays briefly take up to twice this, which keeps the process under 2 GB. */
const SEARCH_BYTES = 700e6;
/** Rotations in the first and in the longest round of shortening, over all vertices. */
const FIRST_ROUND = 1 << 14, LONGEST_ROUND = 1 << 23;
/** Longest rounds without a shorter walk after which there are no more. */
const PATIENCE = 4;
/** Vertices that a search of the opening may price, over all its states. */
const OPENING_WORK = 2e8;

/**
 * Keeps the best route and the best bound, and runs the parts that improve them until they meet, time
 * is up, or every part is spent. Budgets count work, not time, and the random numbers are seeded, so
 * the same input always takes the same steps.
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

  constructor(chart: Chart, options: GraphOptions) {
    this.#chart = chart;
    this.#options = options;
    this.#cover = new Cover(new Blocks(chart), chart.n);
    this.#planner = new Planner(chart, this.#cover);
    this.#potential = new Potential(chart, this.#cover, options.horizon ?? HORIZON);
    this.#fewestMoves = this.#cover.moves;
    this.bound = this.#potential.atStart();
  }

  run(): this {
    if (this.bound === Infinity) return this;
    if (this.#chart.n === this.#potential.horizon) {
      this.#shortenWalk(1);
      for (const width of [16, 256, 4096, Infinity]) this.#search({ width });
    } else {
      this.#shortenWalk(PATIENCE);
      this.#searchOpening();
    }
    return this;
  }

  #over(): boolean {
    return this.bound >= this.best.time || this.#options.expired();
  }

  /** Plans walks with doubling effort until one is known to be shortest. The first ignores the time. */
  #shortenWalk(patience: number): void {
    const { n } = this.#chart;
    const longestRound = Math.min(LONGEST_ROUND, 16 * n * n);
    let round = Math.max(Math.min(FIRST_ROUND, longestRound), n);
    do {
      const walk = this.#plan(round / n);
      if (walk.length - 1 < this.#moves) {
        this.#moves = walk.length - 1;
        this.#schedule(walk);
      } else if (round >= longestRound) patience--;
      if (round < longestRound) round *= 2;
    } while (this.#moves > this.#fewestMoves && patience > 0 && !this.#over());
  }

  /**
   * Searches exactly until the tank is full, and completes the best opening by a walk. That closes a
   * gap that comes from the first islands alone, and is not worth its time on a wider one.
   */
  #searchOpening(): void {
    const { n, moveFuel, times } = this.#chart;
    const closable = HORIZON * Math.max(times.standard, times.efficient, times.swim);
    if (this.best.time - this.bound > closable && this.best.time < Infinity) return;
    for (const moves of [8, 32, 128]) {
      this.#search({ width: Infinity, plenty: moves * moveFuel, mostPops: OPENING_WORK / n });
    }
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

  #schedule(walk: Int32Array, opening?: Opening): void {
    const { expired, route } = this.#options;
    const attempt = scheduleWalk(this.#chart, walk, { expired, route, quick: true, opening });
    if (attempt.time < this.best.time) this.best = attempt;
    this.#raise(0);
  }

  #raise(bound: number): void {
    const { time } = this.best;
    this.bound = Math.max(this.bound, Math.min(bound, time));
    this.#options.onProgress?.({ time: time < Infinity ? time : null, lowerBound: this.bound });
  }
}
