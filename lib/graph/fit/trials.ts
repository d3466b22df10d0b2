import { mix } from "../../support/random.ts";
import type { Chart } from "../chart.ts";
import { type Effort, FITTING } from "../tuning.ts";
import { Beam, type Finish } from "./beam.ts";
import type { Ahead, Change } from "./change.ts";
import { Forecast, type Step } from "./forecast.ts";
import * as fromItinerary from "./itinerary.ts";
import { Needs } from "./needs.ts";
import * as fromSwimTree from "./swim_tree.ts";
import { SwimTree } from "./swim_tree.ts";

// V8 reads an imported name anew at each use, but folds a local constant into the code.
const { vertexOf } = fromItinerary;
const { NOTHING_NEW } = fromSwimTree;

/** Scores that differ by less than this are equal, and differ only by rounding. */
const TIE = 1e-6;
/** Added to the score of labels that cannot get to the walk's end. It outweighs any time. */
const NO_ROUTE = 2 ** 48;

/**
 * Carries a beam along an itinerary, and judges changes to the stretch just ahead. A **trial**
 * carries it over the changed stretch and a few lots more, and compares its score at each of those
 * with the forecast for the itinerary as it is. So it takes time for its own stretch only.
 */
export class Trials {
  /** The stops that have been passed. */
  readonly tree: SwimTree;
  readonly #chart: Chart;
  readonly #lookahead: number;
  readonly #beam: Beam;
  readonly #needs: Needs;
  /** For the itinerary as it is, and for the change on trial. */
  readonly #kept: Forecast;
  readonly #tried: Forecast;
  #stopsMade = 0;

  constructor(chart: Chart, { width, lookahead }: Effort) {
    this.tree = new SwimTree(chart, FITTING.longestTrialSwim);
    this.#chart = chart;
    this.#lookahead = lookahead;
    this.#beam = new Beam(chart, this.tree, width);
    this.#needs = new Needs(chart);
    this.#kept = new Forecast(width);
    this.#tried = new Forecast(width);
  }

  /** All work so far, in labels carried. */
  get work(): number {
    return this.#beam.carried + this.#stopsMade + this.tree.climbed / FITTING.edgesPerLabel;
  }

  /** Whether some label lacks the fuel to get to the last stop. */
  get isStranded(): boolean {
    return this.#kept.at(0).labels.leastReach < this.#chart.moveFuel * (this.tree.walk.length - 1);
  }

  /** Goes back to the start, for this itinerary. The options are as for a sweep. */
  begin(stops: Int32Array, { price, heedsNeeds }: { price: number; heedsNeeds?: boolean }): void {
    this.tree.clear();
    this.#needs.listAll(stops, this.tree, heedsNeeds === true);
    this.#kept.length = 0;
    this.#beam.price = price;
    this.#beam.start(this.#kept.at(0).labels);
  }

  /** Makes the next stop for good. Returns whether the postman gets to a new vertex by it. */
  pass(stop: number, index: number): boolean {
    const kept = this.#kept;
    const node = this.#visit(stop);
    if (this.#hasLot(node, stop)) {
      if (kept.length === 0) this.#collect(kept, kept.at(0), node, index);
      kept.advance();
      kept.at(0).labels.dropBelow(this.#needs.after(index));
    }
    return node !== NOTHING_NEW;
  }

  /** Once every stop is passed. */
  finish(): Finish {
    return this.#beam.finish(this.#needs.moves, this.#kept.at(0).labels);
  }

  /**
   * Makes the change if it loses less than the allowance, and says whether it did. The new stretch
   * ends where the old one did, and may overwrite stops that have been passed.
   */
  tryChange(ahead: Ahead, change: Change, allowance: number): boolean {
    const { tree } = this;
    const { stops } = ahead;
    const { stops: changed, end } = change;
    if (changed.length > end) return false;
    const places = tree.walk.length;
    const treeSize = tree.size;
    this.#foresee(ahead, end);
    tree.goBack(treeSize, places);
    const isTaken = this.#losesLess(stops, change, allowance - TIE);
    tree.goBack(treeSize, places);
    if (!isTaken) return false;
    ahead.from = end - changed.length;
    for (let k = 0; k < changed.length; k++) stops[ahead.from + k] = changed.items[k];
    this.#needs.list(stops, { from: ahead.from, end }, tree);
    this.#kept.takeFrom(this.#tried);
    return true;
  }

  /** Extends the kept forecast as far as the trial of a stretch with this end can go. */
  #foresee({ stops, from }: Ahead, end: number): void {
    const kept = this.#kept;
    if (this.#looksPast(end)) return;
    let last = kept.at(kept.length);
    const firstUnknown = kept.length > 0 ? last.index + 1 : from;
    for (let index = from; index < stops.length; index++) {
      // The tree has to have all stops, those of the forecast too.
      const node = this.#visit(stops[index]);
      if (index < firstUnknown || !this.#hasLot(node, stops[index])) continue;
      last = this.#collect(kept, last, node, index);
      if (this.#looksPast(end)) return;
    }
  }

  /** Whether the kept forecast has a whole lookahead of lots from this index on. */
  #looksPast(end: number): boolean {
    const first = this.#kept.length - this.#lookahead + 1;
    return first > 0 && this.#kept.at(first).index >= end;
  }

  /** Runs a trial. Most changes lose, and that shows at the first lot after their stretch. */
  #losesLess(stops: Int32Array, { stops: changed, end }: Change, allowance: number): boolean {
    const tried = this.#tried;
    const from = end - changed.length;
    let last = this.#kept.at(0);
    tried.length = 0;
    for (let index = from, lots = 0; index < stops.length; index++) {
      const stop = index < end ? changed.items[index - from] : stops[index];
      const node = this.#visit(stop);
      if (!this.#hasLot(node, stop)) continue;
      last = this.#collect(tried, last, node, index, index >= end);
      if (index < end) continue;
      const rival = this.#rivalOf(last);
      if (!rival || this.#score(last) - this.#score(rival) >= allowance) return false;
      if (++lots === this.#lookahead) return true;
    }
    const rival = tried.length === this.#kept.length ? this.#rivalOf(last) : undefined;
    return rival !== undefined && this.#finalScore(last) - this.#finalScore(rival) < allowance;
  }

  /** The kept step with the same lots as a trial's last. None if an outing has lost its way. */
  #rivalOf({ checksum }: Step): Step | undefined {
    const { length } = this.#tried;
    if (length > this.#kept.length) return undefined;
    const rival = this.#kept.at(length);
    return rival.checksum === checksum ? rival : undefined;
  }

  #score({ labels, index }: Step): number {
    const shortfall = this.#needs.after(index) - labels.farthestReach;
    return shortfall > 0 ? NO_ROUTE + shortfall : this.#beam.score(labels);
  }

  #finalScore({ labels }: Step): number {
    const { shortfall, time } = this.#beam.finish(this.#needs.moves, labels);
    return shortfall > 0 ? NO_ROUTE + shortfall : time;
  }

  #visit(stop: number): number {
    this.#stopsMade++;
    return this.tree.visit(stop);
  }

  #hasLot(node: number, stop: number): boolean {
    return node !== NOTHING_NEW && this.#chart.fuel[vertexOf(stop)] > 0;
  }

  /** Adds the step after `last` to a forecast. The needs do not list a stop that has been moved. */
  #collect(forecast: Forecast, last: Step, node: number, index: number, isListed = true): Step {
    const beam = this.#beam;
    const v = this.tree.vertex(node);
    const place = this.tree.walk.length - 1;
    const step = forecast.extend();
    step.index = index;
    step.checksum = last.checksum ^ mix(v);
    beam.labels = last.labels;
    beam.reserve = isListed ? this.#needs.reserveAfter(index, place) : -Infinity;
    beam.collect(place, node, this.#chart.fuel[v], step.labels);
    if (isListed) step.labels.dropBelow(this.#needs.after(index));
    return step;
  }
}
