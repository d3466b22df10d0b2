import type { Deadline } from "../../solution.ts";
import { IntList } from "../../support/arrays.ts";
import { mix, type Random } from "../../support/random.ts";
import type { Chart } from "../chart.ts";
import { type Effort, FITTING } from "../tuning.ts";
import { luck } from "../walk/anneal.ts";
import { Beam, type Finish, Labels } from "./beam.ts";
import { type Ahead, Change } from "./change.ts";
import * as fromItinerary from "./itinerary.ts";
import { Needs } from "./needs.ts";
import * as fromSwimTree from "./swim_tree.ts";
import { SwimTree } from "./swim_tree.ts";

// V8 reads an imported name anew at each use, but folds a local constant into the code.
const { isOuting, vertexOf } = fromItinerary;
const { NOTHING_NEW } = fromSwimTree;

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
  /** A change may be taken though it is worse by a few times this. */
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

/** Scores that differ by less than this are equal, and differ only by rounding. */
const TIE = 1e-6;
/** Added to the score of a trial that cannot get to the walk's end. It outweighs any time. */
const NO_ROUTE = 2 ** 48;
/** In place of the index of a stop that a trial may have moved. */
const UNLISTED = -1;

/**
 * Goes along an itinerary with a beam of schedules, and tries changes to the stretch just ahead. A
 * **trial** carries the beam over the stretch and a few lots more, and is judged by the beam's
 * score. So a try takes time for its own stretch only, however long the itinerary.
 */
export class Sweeper {
  readonly #chart: Chart;
  readonly #random: Random;
  readonly #expired: Deadline;
  readonly #tree: SwimTree;
  readonly #beam: Beam;
  readonly #change: Change;
  readonly #needs: Needs;
  readonly #saved: Labels;
  readonly #effort: Effort;
  /** A checksum of the vertices that the last trial has added to the tree. */
  #seen = 0;
  #stopsMade = 0;

  constructor(chart: Chart, options: SweeperOptions) {
    const { random, expired, ...changes } = options;
    const effort = this.#effort = { ...FITTING.usual, ...changes };
    const { width } = effort;
    this.#chart = chart;
    this.#random = random;
    this.#expired = expired;
    this.#tree = new SwimTree(chart, FITTING.longestTrialSwim);
    this.#beam = new Beam(chart, this.#tree, width);
    this.#saved = new Labels(2 * width);
    this.#change = new Change(chart, { random, effort });
    this.#needs = new Needs(chart);
  }

  /** All work so far, in labels carried. */
  get work(): number {
    return this.#beam.carried + this.#stopsMade + this.#tree.climbed / FITTING.edgesPerLabel;
  }

  /** Returns a changed copy of the itinerary, without the outings that lead nowhere. */
  sweep(original: Int32Array, options: SweepOptions): Fit {
    const ahead: Ahead = { stops: original.slice(), from: 1, fork: 0 };
    const { stops } = ahead;
    const passed = new IntList(stops.length + (stops.length >> 3)); // room for some outings
    this.#beam.price = options.price;
    this.#beam.start(this.#chart.fuel[0]);
    this.#tree.clear();
    this.#needs.listAll(stops, this.#tree, options.heedsNeeds === true);
    passed.push(0);
    for (let nextLook = 0; ahead.from < stops.length;) {
      if (options.longest > 0) this.#tryChanges(ahead, options);
      const stop = stops[ahead.from++];
      if (this.#makeStop(stop, ahead.from - 1) !== NOTHING_NEW || !isOuting(stop)) {
        passed.push(stop);
      }
      this.#beam.dropBelow(this.#needs.after(ahead.from - 1));
      if (!isOuting(stop)) ahead.fork = stop;
      if (this.work < nextLook) continue;
      nextLook = this.work + FITTING.workPerLook;
      if (!this.#expired()) continue;
      while (ahead.from < stops.length) passed.push(stops[ahead.from++]);
      return { itinerary: passed.view(), finish: undefined };
    }
    return { itinerary: passed.view(), finish: this.#beam.finish() };
  }

  /** Returns the fuel that it finds, or NOTHING_NEW. Only a stop with an index has a reserve. */
  #makeStop(stop: number, index = UNLISTED): number {
    const tree = this.#tree;
    const node = tree.visit(stop);
    this.#stopsMade++;
    if (node === NOTHING_NEW) return NOTHING_NEW;
    const lot = this.#chart.fuel[vertexOf(stop)];
    this.#seen ^= mix(vertexOf(stop));
    if (lot === 0) return 0;
    const place = tree.walk.length - 1;
    this.#beam.reserve = index === UNLISTED ? -Infinity : this.#needs.reserveAfter(index, place);
    this.#beam.collect(place, node, lot);
    return lot;
  }

  /** Changes begin at a stop that is new to the postman. */
  #tryChanges(ahead: Ahead, { longest, heat, outings }: SweepOptions): void {
    const change = this.#change;
    const tree = this.#tree;
    const first = ahead.stops[ahead.from];
    if (tree.has(vertexOf(first))) return;
    if (isOuting(first) && change.drawWithoutOuting(ahead, longest)) this.#tryChange(ahead, heat);
    for (let tries = 0; tries < this.#effort.tries; tries++) {
      if (change.drawOrder(ahead, longest)) this.#tryChange(ahead, heat);
    }
    // An outing mostly helps a boat that is stranded, where the next lot is not the best to fetch.
    const isStranded = this.#beam.labels.reach[0] < this.#chart.moveFuel * (tree.walk.length - 1);
    if (outings && isStranded && change.drawOuting(ahead, tree)) this.#tryChange(ahead, heat);
  }

  /** The new stretch ends where the old one did, and may overwrite stops that have been passed. */
  #tryChange(ahead: Ahead, heat: number): void {
    const { stops: changed, end } = this.#change;
    const { stops } = ahead;
    if (changed.length > end) return;
    this.#saved.copyFrom(this.#beam.labels);
    const before = this.#runTrial(stops, stops, ahead.from, end);
    const seenBefore = this.#seen;
    const after = this.#runTrial(stops, changed.items, 0, changed.length);
    // A change can cut an outing off from its goal. The scores are then for different lots.
    if (this.#seen !== seenBefore || after > before + heat * luck(this.#random) + TIE) return;
    ahead.from = end - changed.length;
    for (let k = 0; k < changed.length; k++) stops[ahead.from + k] = changed.items[k];
    this.#needs.list(stops, { from: ahead.from, end }, this.#tree);
  }

  /**
   * Goes over a stretch and on along the stops after the change. Returns the score, and puts all
   * back.
   */
  #runTrial(stops: Int32Array, stretch: Int32Array, from: number, end: number): number {
    const beam = this.#beam;
    const places = this.#tree.walk.length;
    const treeSize = this.#tree.size;
    this.#seen = 0;
    for (let k = from; k < end; k++) this.#makeStop(stretch[k]);
    let next = this.#change.end;
    for (let lots = 0; next < stops.length && lots < this.#effort.lookahead; next++) {
      if (this.#makeStop(stops[next], next) > 0) lots++;
    }
    const finish = next < stops.length ? undefined : beam.finish();
    const need = this.#needs.after(next - 1);
    beam.dropBelow(need);
    const shortfall = finish?.shortfall ?? need - beam.farthestReach;
    const score = shortfall > 0 ? NO_ROUTE + shortfall : finish?.time ?? beam.score();
    beam.labels.copyFrom(this.#saved);
    this.#tree.goBack(treeSize, places);
    return score;
  }
}
