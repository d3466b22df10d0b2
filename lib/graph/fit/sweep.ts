import type { Deadline } from "../../solution.ts";
import { IntList } from "../../support/arrays.ts";
import type { Random } from "../../support/random.ts";
import type { Chart } from "../chart.ts";
import { type Effort, FITTING } from "../tuning.ts";
import { luck } from "../walk/anneal.ts";
import type { Finish } from "./beam.ts";
import { type Ahead, Change } from "./change.ts";
import * as fromItinerary from "./itinerary.ts";
import { Trials } from "./trials.ts";

// V8 reads an imported name anew at each use, but folds a local constant into the code.
const { isOuting, vertexOf } = fromItinerary;

/** What it leaves out of the effort is as usual. */
export interface SweeperOptions extends Partial<Effort> {
  readonly random: Random;
  readonly expired: Deadline;
}

export interface SweepOptions {
  /** As in `Beam`. */
  readonly price: number;
  /** The longest stretch to change; 0 for no changes. */
  readonly longest: number;
  /** A change may be taken though it is worse by a few times this. With 0 it has to be better. */
  readonly heat: number;
  /** Whether it may add outings. */
  readonly outings?: boolean;
  /** Whether to refuse changes that lose the route. Otherwise only the price guards the fuel. */
  readonly heedsNeeds?: boolean;
}

export interface Fit {
  readonly itinerary: Int32Array;
  /** Unknown if time was up before its sweep had ended. It covers the graph all the same. */
  readonly finish: Finish | undefined;
}

/** Goes along an itinerary, and at each new vertex tries changes to the stretch just ahead. */
export class Sweeper {
  readonly #random: Random;
  readonly #expired: Deadline;
  readonly #effort: Effort;
  readonly #change: Change;
  readonly #trials: Trials;

  constructor(chart: Chart, options: SweeperOptions) {
    const { random, expired, ...changes } = options;
    const effort = this.#effort = { ...FITTING.usual, ...changes };
    this.#random = random;
    this.#expired = expired;
    this.#change = new Change(chart, { random, effort });
    this.#trials = new Trials(chart, effort);
  }

  /** All work so far, in labels carried. */
  get work(): number {
    return this.#trials.work;
  }

  /** Returns a changed copy of the itinerary, without the outings that lead nowhere. */
  sweep(original: Int32Array, options: SweepOptions): Fit {
    const trials = this.#trials;
    const ahead: Ahead = { stops: original.slice(), from: 1, fork: 0 };
    const { stops } = ahead;
    const passed = new IntList(stops.length + (stops.length >> 3)); // room for some outings
    trials.begin(stops, options);
    passed.push(0);
    for (let nextLook = 0; ahead.from < stops.length;) {
      if (options.longest > 0) this.#tryChanges(ahead, options);
      const stop = stops[ahead.from];
      if (trials.pass(stop, ahead.from++) || !isOuting(stop)) passed.push(stop);
      if (!isOuting(stop)) ahead.fork = stop;
      if (this.work < nextLook) continue;
      nextLook = this.work + FITTING.workPerLook;
      if (!this.#expired()) continue;
      while (ahead.from < stops.length) passed.push(stops[ahead.from++]);
      return { itinerary: passed.view(), finish: undefined };
    }
    return { itinerary: passed.view(), finish: trials.finish() };
  }

  /** Changes begin at a stop that is new to the postman. */
  #tryChanges(ahead: Ahead, { longest, heat, outings }: SweepOptions): void {
    const change = this.#change;
    const trials = this.#trials;
    const first = ahead.stops[ahead.from];
    if (trials.tree.has(vertexOf(first))) return;
    change.forget();
    if (isOuting(first) && change.drawWithoutOuting(ahead, longest)) this.#tryChange(ahead, heat);
    for (let tries = 0; tries < this.#effort.tries; tries++) {
      if (change.drawOrder(ahead, longest)) this.#tryChange(ahead, heat);
    }
    // An outing mostly helps a boat that is stranded, where the next lot is not the best to fetch.
    if (outings && trials.isStranded && change.drawOuting(ahead, trials.tree)) {
      this.#tryChange(ahead, heat);
    }
  }

  #tryChange(ahead: Ahead, heat: number): void {
    const change = this.#change;
    if (this.#trials.tryChange(ahead, change, heat * luck(this.#random))) change.forget();
  }
}
