import type { Deadline } from "../../solution.ts";
import type { Random } from "../../support/random.ts";
import type { Chart } from "../chart.ts";
import { FITTING } from "../tuning.ts";
import { luck } from "../walk/anneal.ts";
import { Beam, type Finish, Labels } from "./beam.ts";
import { Change } from "./change.ts";
import { SwimTree } from "./swim_tree.ts";

export interface SweepOptions {
  /** As in `Beam`. */
  readonly price: number;
  /** The longest stretch to change; 0 for no changes. */
  readonly longest: number;
  /** A change may be taken though it is worse by a few times this. */
  readonly heat: number;
}

export interface Fit {
  readonly walk: Int32Array;
  /** Unknown if time was up before its sweep had ended. It is a covering walk all the same. */
  readonly finish: Finish | undefined;
}

/** In `#seenIn`: the sweep itself has been to the vertex. */
const PASSED = 2 ** 31 - 1;
/** Scores that differ by less than this are equal, and differ only by rounding. */
const TIE = 1e-6;
/** Added to the score of a trial that does not get to the walk's end. It outweighs any time. */
const NO_ROUTE = 2 ** 48;

/**
 * Goes along a walk with a beam of schedules, and tries changes to the stretch just ahead. A
 * **trial** carries the beam over the stretch and a few lots more, and is judged by the beam's
 * score. So a try takes time for its own stretch only, however long the walk.
 */
export class Sweeper {
  readonly #chart: Chart;
  readonly #random: Random;
  readonly #expired: Deadline;
  readonly #tree: SwimTree;
  readonly #beam: Beam;
  readonly #change: Change;
  readonly #saved: Labels;
  /** The last trial that has been to each vertex, or PASSED. */
  readonly #seenIn: Int32Array;
  #trial = 0;
  #lastLotPlace = 0;
  #places = 0;

  constructor(
    chart: Chart,
    { random, expired, width }: { random: Random; expired: Deadline; width: number },
  ) {
    this.#chart = chart;
    this.#random = random;
    this.#expired = expired;
    this.#tree = new SwimTree(chart.n);
    this.#beam = new Beam(chart, this.#tree, width);
    this.#saved = new Labels(2 * width);
    this.#change = new Change(chart, random);
    this.#seenIn = new Int32Array(chart.n);
  }

  /** All work so far, in labels carried. */
  get work(): number {
    return this.#beam.carried + this.#places + this.#tree.climbed / FITTING.edgesPerLabel;
  }

  /** Returns a changed copy of the walk. */
  sweep(original: Int32Array, options: SweepOptions): Fit {
    const walk = original.slice();
    const { fuel } = this.#chart;
    const beam = this.#beam;
    const seenIn = this.#seenIn;
    beam.price = options.price;
    beam.start(fuel[0]);
    seenIn.fill(0);
    seenIn[0] = PASSED;
    this.#trial = 0;
    this.#lastLotPlace = 0;
    for (let place = 1, nextLook = 0; place < walk.length; place++) {
      for (let tries = 0; tries < FITTING.tries && options.longest > 0; tries++) {
        if (seenIn[walk[place]] !== PASSED) this.#tryChange(walk, place, options);
      }
      const v = walk[place];
      this.#places++;
      if (seenIn[v] === PASSED) continue;
      seenIn[v] = PASSED;
      this.#tree.attach(v, walk[place - 1]);
      if (fuel[v] === 0) continue;
      beam.collect(walk, place, fuel[v]);
      this.#lastLotPlace = place;
      if (this.work < nextLook) continue;
      nextLook = this.work + FITTING.workPerLook;
      if (this.#expired()) return { walk, finish: undefined };
    }
    return { walk, finish: beam.finish(walk.length, this.#lastLotPlace) };
  }

  #tryChange(walk: Int32Array, place: number, { longest, heat }: SweepOptions): void {
    const change = this.#change;
    if (!change.draw(walk, place, longest)) return;
    this.#saved.copyFrom(this.#beam.labels);
    const before = this.#runTrial(walk);
    change.apply(walk);
    const after = this.#runTrial(walk);
    if (after > before + heat * luck(this.#random) + TIE) change.undo(walk);
  }

  /** Returns the score, and puts the beam back. Both walks are alike after the stretch. */
  #runTrial(walk: Int32Array): number {
    const { fuel } = this.#chart;
    const beam = this.#beam;
    const seenIn = this.#seenIn;
    const trial = ++this.#trial;
    let lotPlace = this.#lastLotPlace;
    let place = this.#change.from;
    for (let lotsToGo = FITTING.lookahead; place < walk.length && lotsToGo > 0; place++) {
      const v = walk[place];
      if (seenIn[v] >= trial) continue;
      seenIn[v] = trial;
      this.#tree.attach(v, walk[place - 1]);
      if (fuel[v] === 0) continue;
      beam.collect(walk, place, fuel[v]);
      lotPlace = place;
      if (place >= this.#change.end) lotsToGo--;
    }
    this.#places += place - this.#change.from;
    const finish = place < walk.length ? undefined : beam.finish(walk.length, lotPlace);
    const score = !finish
      ? beam.score()
      : finish.shortfall > 0
      ? NO_ROUTE + finish.shortfall
      : finish.time;
    beam.labels.copyFrom(this.#saved);
    return score;
  }
}
