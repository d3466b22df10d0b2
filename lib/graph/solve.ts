import { solveLine, scheduleLine, TOO_LITTLE_FUEL } from "../line/solve.ts";
import type { ValidProblem } from "../problem.ts";
import { conclude, infeasible, type Solution, type SolverOptions } from "../solution.ts";
import { Random } from "../support/random.ts";
import { Blocks } from "./blocks.ts";
import { Cover } from "./bound/cover.ts";
import { type Chart, chartOf, isLine } from "./chart.ts";
import { alongWalk, type Attempt, scheduleWalk } from "./schedule.ts";
import { search, type SearchOptions } from "./search/dijkstra.ts";
import { Potential } from "./search/potential.ts";
import { HORIZON } from "./search/states.ts";
import { Planner } from "./walk/planner.ts";

export interface GraphOptions extends SolverOptions {
  /** The exact search's memory cap. */
  readonly bytes?: number;
}

/** Growing arrays briefly take up to twice this, which keeps the process under 2 GB. */
const SEARCH_BYTES = 750e6;

/** Solves subtask 2. */
export function solveGraph(problem: Required<ValidProblem>, options: GraphOptions): Solution {
  if (problem.fuel.length <= 1) return solveLine(problem, options);
  const chart = chartOf(problem);
  if ("cutOff" in chart) return infeasible(`island ${chart.cutOff} is cut off from island 1`);
  if (!isLine(chart)) return new Driver(chart, options).run();
  const { time, lowerBound, legs } = scheduleLine(chart, options);
  if (time === Infinity) return infeasible(TOO_LITTLE_FUEL);
  return conclude(time, lowerBound, legs && alongWalk(legs, chart.island));
}

class Driver {
  readonly #chart: Chart;
  readonly #options: GraphOptions;
  readonly #cover: Cover;
  readonly #planner: Planner;
  readonly #potential: Potential;
  readonly #random = new Random(1);
  #best: Attempt = { time: Infinity };
  #bound: number;
  #shortest = Infinity;

  constructor(chart: Chart, options: GraphOptions) {
    this.#chart = chart;
    this.#options = options;
    this.#cover = new Cover(new Blocks(chart), chart.n);
    this.#planner = new Planner(chart, this.#cover);
    this.#potential = new Potential(chart, this.#cover);
    this.#bound = this.#potential.atStart();
  }

  run(): Solution {
    const { n, moveFuel } = this.#chart, least = this.#cover.moves;
    let rotations = n > 1e5 ? 1 : 16;
    if (this.#bound < Infinity) this.#tryWalk(rotations);
    if (n <= HORIZON) {
      if (!this.#over() && this.#shortest > least) this.#tryWalk(1024);
      for (const width of [16, 256, 4096, Infinity]) if (!this.#over()) this.#search({ width });
    } else {
      while (!this.#over() && this.#shortest > least) this.#tryWalk(rotations = Math.min(2 * rotations, 1024));
      for (let plenty = 8 * moveFuel, k = 0; k < 3 && !this.#over(); k++, plenty *= 4) {
        this.#search({ width: Infinity, plenty, bytes: 1e6 });
      }
    }
    if (this.#bound === Infinity) return infeasible(TOO_LITTLE_FUEL);
    return conclude(this.#best.time, this.#bound, this.#best.route);
  }

  #over(): boolean {
    return this.#bound >= this.#best.time || this.#options.expired();
  }

  #tryWalk(rotations: number): void {
    const { expired, route } = this.#options;
    this.#cover.aim(0, [0]);
    const walk = this.#planner.plan({ rotations, random: this.#random, expired });
    if (walk.length - 1 >= this.#shortest) return;
    this.#shortest = walk.length - 1;
    this.#take(scheduleWalk(this.#chart, walk, { expired, route, quick: true }));
  }

  #search(options: Partial<SearchOptions> & { width: number }): void {
    const { expired, route, bytes = SEARCH_BYTES } = this.#options, incumbent = this.#best.time;
    const onBound = (bound: number) => this.#raise(bound);
    const { floor, found } = search(this.#chart, this.#potential, { expired, incumbent, bytes, onBound, ...options });
    if (found) {
      this.#cover.aim(found.boat, found.served);
      const walk = this.#planner.plan({ rotations: 4, random: this.#random, expired });
      this.#take(scheduleWalk(this.#chart, walk, { expired, route, quick: true, opening: found }));
    }
    this.#raise(floor);
  }

  #take(attempt: Attempt): void {
    if (attempt.time < this.#best.time) this.#best = attempt;
    this.#raise(0);
  }

  #raise(bound: number): void {
    const { time } = this.#best;
    this.#bound = Math.max(this.#bound, Math.min(bound, time));
    this.#options.onProgress?.({ time: time < Infinity ? time : null, lowerBound: this.#bound });
  }
}
