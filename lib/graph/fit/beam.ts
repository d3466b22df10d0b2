import type { IntList } from "../../support/arrays.ts";
import type { Chart } from "../chart.ts";
import { FITTING } from "../tuning.ts";
import type { SwimTree } from "./swim_tree.ts";

/** In place of a label's origin: the boat sailed to the last lot. */
export const ABOARD = -1;
export const NO_ENTRY = -1;

/**
 * Partial schedules of a walk that have all collected the same lots, in the walk's order. As on a
 * line, a **label** has a cost beyond that of standard moves, and a **reach**: S times the boat's
 * place in the walk, plus the tank. More reach costs more.
 */
export class Labels {
  size = 0;
  /** The vertex of the last lot. */
  lastLot = 0;
  readonly reach: Float64Array;
  readonly cost: Float64Array;
  /** Where the boat waited while the last lot was fetched, and how many edges away that is. */
  readonly origin: Int32Array;
  readonly away: Int32Array;
  /** The label's last cut in the log, if one is kept. */
  readonly entry: Int32Array;

  constructor(room: number) {
    this.reach = new Float64Array(room);
    this.cost = new Float64Array(room);
    this.origin = new Int32Array(room);
    this.away = new Int32Array(room);
    this.entry = new Int32Array(room);
  }

  copyFrom(other: Labels): void {
    this.size = other.size;
    this.lastLot = other.lastLot;
    for (let k = 0; k < other.size; k++) this.copyLabel(k, other, k);
  }

  copyLabel(to: number, other: Labels, from: number): void {
    this.reach[to] = other.reach[from];
    this.cost[to] = other.cost[from];
    this.origin[to] = other.origin[from];
    this.away[to] = other.away[from];
    this.entry[to] = other.entry[from];
  }
}

/**
 * Carries the most promising labels along a walk, from lot to lot. Before each lot a label either
 * goes on, or **cuts**: it spends its tank down to one efficient move, as late as it can. If the
 * boat then falls short of the lot, the postman fetches it. Unlike the line solver, which has him
 * swim along the walk, this knows the real distance, but it keeps only a few labels.
 */
export class Beam {
  labels: Labels;
  /** Minutes that a unit of reach is taken to be worth. Any value gives a legal schedule. */
  price = 0;
  /** Labels carried so far, as a measure of work. */
  carried = 0;
  /** If set, gets two numbers for each cut: the place of the lot after it, and the entry before. */
  log: IntList | undefined;
  #next: Labels;
  /** The lot that is being collected. */
  #walk: Int32Array = new Int32Array(0);
  #place = 0;
  #lot = 0;
  readonly #width: number;
  readonly #chart: Chart;
  readonly #tree: SwimTree;

  constructor(chart: Chart, tree: SwimTree, width: number) {
    this.#chart = chart;
    this.#tree = tree;
    this.#width = width;
    this.labels = new Labels(2 * width);
    this.#next = new Labels(2 * width);
  }

  start(tank: number): void {
    const { labels } = this;
    labels.size = 1;
    labels.lastLot = 0;
    labels.reach[0] = tank;
    labels.cost[0] = 0;
    labels.origin[0] = ABOARD;
    labels.entry[0] = NO_ENTRY;
  }

  /** Goes on to this lot at this place of the walk. The tree must hold the walk up to there. */
  collect(walk: Int32Array, place: number, lot: number): void {
    const { moveFuel, times } = this.#chart;
    const { labels } = this;
    const { reach, cost, entry, size } = labels;
    const level = moveFuel * place;
    const cutCost = times.efficient - times.standard;
    this.#walk = walk;
    this.#place = place;
    this.#lot = lot;
    this.#next.size = 0;
    // The labels within one move share a landing place, and the first of them is the cheapest. Its
    // cut comes after those that go on, and before those that have more fuel than they need.
    for (let k = 0; k < size;) {
      const first = k;
      const landing = Math.min(Math.ceil(reach[first] / moveFuel), place);
      for (; k < size && reach[k] <= moveFuel * landing; k++) {
        if (reach[k] < level) this.#fetch(k);
        else this.#offer(level, cost[k], ABOARD, 0, entry[k]);
      }
      if (reach[first] > 0 && (cutCost < 0 || reach[first] < moveFuel * landing)) {
        const edges = this.#distanceFrom(landing);
        const total = cost[first] + cutCost + 2 * times.swim * edges;
        const origin = landing < place ? walk[landing] : ABOARD;
        if (this.#offer(moveFuel * landing, total, origin, edges, entry[first])) this.#logCut();
      }
      for (; landing === place && k < size; k++) {
        this.#offer(reach[k], cost[k], ABOARD, 0, entry[k]);
      }
    }
    this.carried += size;
    this.labels = this.#next;
    this.#next = labels;
    this.labels.lastLot = walk[place];
    this.#narrow(level);
  }

  /**
   * The boat sails as far as it can and he swims from there, or his swim for the last lot goes on.
   */
  #fetch(k: number): void {
    const { moveFuel, times } = this.#chart;
    const { reach, cost, origin, away, entry, lastLot } = this.labels;
    const boat = Math.floor(reach[k] / moveFuel);
    const anew = this.#distanceFrom(boat);
    if (origin[k] !== ABOARD && anew > 1) {
      const v = this.#walk[this.#place];
      const back = this.#tree.distance(v, origin[k]);
      const detour = this.#tree.distance(lastLot, v) + back - away[k];
      if (detour < 2 * anew) {
        this.#offer(reach[k], cost[k] + times.swim * detour, origin[k], back, entry[k]);
        return;
      }
    }
    this.#offer(reach[k], cost[k] + 2 * times.swim * anew, this.#walk[boat], anew, entry[k]);
  }

  /** The least of the labels' costs, less what their reach is worth. */
  score(): number {
    const { reach, cost, size } = this.labels;
    let least = Infinity;
    for (let k = 0; k < size; k++) least = Math.min(least, cost[k] - this.price * reach[k]);
    return least;
  }

  /** Takes the boat to the last of so many places, once every lot is collected. */
  finish(places: number, lastLotPlace: number): Finish {
    const { moveFuel, times } = this.#chart;
    const { reach, cost, origin, entry, size } = this.labels;
    const goal = moveFuel * (places - 1);
    const base = times.standard * (places - 1);
    let best: Finish = { time: Infinity, shortfall: Infinity, entry: NO_ENTRY, cutsLast: false };
    for (let k = 0; k < size; k++) {
      const hasMove = origin[k] !== ABOARD || lastLotPlace < places - 1;
      const mayCut = hasMove && reach[k] > Math.max(goal - moveFuel, 0);
      const cutsLast = mayCut && (reach[k] < goal || times.efficient < times.standard);
      const time = base + cost[k] + (cutsLast ? times.efficient - times.standard : 0);
      const shortfall = mayCut ? 0 : Math.max(goal - reach[k], 0);
      const finish = { time, shortfall, entry: entry[k], cutsLast };
      if (isBetter(finish, best)) best = finish;
    }
    return best;
  }

  /** From a place to the lot. Where the walk runs straight down the tree, that takes O(1). */
  #distanceFrom(place: number): number {
    const tree = this.#tree;
    const from = this.#walk[place];
    const to = this.#walk[this.#place];
    const moves = this.#place - place;
    return tree.depth(to) - tree.depth(from) === moves ? moves : tree.distance(from, to);
  }

  /** Appends a label that collects the lot with this reach, unless the last one is as good. */
  #offer(before: number, cost: number, origin: number, away: number, entry: number): boolean {
    const reach = before + this.#lot;
    const next = this.#next;
    let size = next.size;
    if (size > 0 && next.reach[size - 1] === reach && next.cost[size - 1] <= cost) return false;
    while (size > 0 && next.cost[size - 1] >= cost) size--;
    next.reach[size] = reach;
    next.cost[size] = cost;
    next.origin[size] = origin;
    next.away[size] = away;
    next.entry[size] = entry;
    next.size = size + 1;
    return true;
  }

  #logCut(): void {
    const { log } = this;
    if (!log) return;
    const { entry, size } = this.#next;
    log.push(this.#place);
    log.push(entry[size - 1]);
    entry[size - 1] = log.length - 2;
  }

  /**
   * Drops labels that lag far behind, whose distances take long to find, and then those of the
   * worst score. The one of most reach stays, so that no route is lost.
   */
  #narrow(level: number): void {
    const { labels, price } = this;
    const { reach, cost } = labels;
    const least = Math.min(reach[labels.size - 1], level) -
      FITTING.deepestLag * this.#chart.moveFuel;
    while (labels.size > this.#width || reach[0] < least) {
      let worst = 0;
      for (let k = 1; k < labels.size - 1 && reach[0] >= least; k++) {
        if (cost[k] - price * reach[k] > cost[worst] - price * reach[worst]) worst = k;
      }
      labels.size--;
      for (let k = worst; k < labels.size; k++) labels.copyLabel(k, labels, k + 1);
    }
  }
}

/** The best label at the end of a walk. */
export interface Finish {
  /** The fuel that it lacks to get there. Only with none is it a route, of this many minutes. */
  readonly shortfall: number;
  readonly time: number;
  readonly entry: number;
  /** Whether the walk's last move is one more cut. */
  readonly cutsLast: boolean;
}

export function isBetter(a: Finish, b: Finish): boolean {
  return a.shortfall !== b.shortfall ? a.shortfall < b.shortfall : a.time < b.time;
}
