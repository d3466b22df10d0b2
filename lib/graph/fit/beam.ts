import type { IntList } from "../../support/arrays.ts";
import type { Chart } from "../chart.ts";
import { FITTING } from "../tuning.ts";
import type { SwimTree } from "./swim_tree.ts";
import * as fromWorth from "./worth.ts";

// V8 reads an imported name anew at each use, but folds a local constant into the code.
const { chargeForLag, lossInFullTank } = fromWorth;

export const NO_ENTRY = -1;

/**
 * Partial schedules of a walk that have all collected the same lots, in the walk's order. As on a
 * line, a **label** has a cost beyond that of standard moves, and a **reach**: S times the boat's
 * place in the walk, plus the tank. More reach costs more.
 */
export class Labels {
  size = 0;
  /** The node of the last lot, and the farthest place from which it could be collected. */
  lastLot = 0;
  place = 0;
  readonly reach: Float64Array;
  readonly cost: Float64Array;
  /** The boat's place when the last lot was collected, and how many edges away that lot was. */
  readonly boat: Int32Array;
  readonly away: Int32Array;
  /** The label's last cut in the log, if one is kept. */
  readonly entry: Int32Array;

  constructor(room: number) {
    this.reach = new Float64Array(room);
    this.cost = new Float64Array(room);
    this.boat = new Int32Array(room);
    this.away = new Int32Array(room);
    this.entry = new Int32Array(room);
  }

  copyFrom(other: Labels): void {
    this.size = other.size;
    this.lastLot = other.lastLot;
    this.place = other.place;
    for (let k = 0; k < other.size; k++) this.copyLabel(k, other, k);
  }

  copyLabel(to: number, other: Labels, from: number): void {
    this.reach[to] = other.reach[from];
    this.cost[to] = other.cost[from];
    this.boat[to] = other.boat[from];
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
  /** The reserve after the next lot, as in `Needs`. A label is charged for what it lacks of it. */
  reserve = -Infinity;
  /** Labels carried so far, as a measure of work. */
  carried = 0;
  /**
   * If set, gets three numbers for each cut: the node of the lot after it, the entry before, and
   * the low 32 bits of the cost.
   */
  log: IntList | undefined;
  #next: Labels;
  /** The lot that is being collected. */
  #place = 0;
  #node = 0;
  #lot = 0;
  readonly #width: number;
  readonly #loss: number;
  readonly #chart: Chart;
  readonly #tree: SwimTree;

  constructor(chart: Chart, tree: SwimTree, width: number) {
    this.#chart = chart;
    this.#tree = tree;
    this.#width = width;
    this.#loss = lossInFullTank(chart);
    this.labels = new Labels(2 * width);
    this.#next = new Labels(2 * width);
  }

  start(tank: number): void {
    const { labels } = this;
    labels.size = 1;
    labels.lastLot = 0;
    labels.place = 0;
    labels.reach[0] = tank;
    labels.cost[0] = 0;
    labels.boat[0] = 0;
    labels.away[0] = 0;
    labels.entry[0] = NO_ENTRY;
  }

  /** Goes on to the lot of a node of the tree, with the boat at this place of its walk at most. */
  collect(place: number, node: number, lot: number): void {
    const { moveFuel, times } = this.#chart;
    const { labels } = this;
    const { reach, cost, boat, entry, size } = labels;
    const level = moveFuel * place;
    const cutCost = times.efficient - times.standard;
    // With less reach than this, the postman has to swim.
    const aboard = node === this.#tree.walk.items[place] ? level : Infinity;
    this.#place = place;
    this.#node = node;
    this.#lot = lot;
    this.#next.size = 0;
    // The labels within one move share a landing place, and the first of them is the cheapest. Its
    // cut comes after those that go on, and before those that have more fuel than they need.
    for (let k = 0; k < size;) {
      const first = k;
      const landing = Math.min(Math.ceil(reach[first] / moveFuel), place);
      for (; k < size && reach[k] <= moveFuel * landing; k++) {
        if (reach[k] < aboard) this.#fetch(k);
        else this.#offer(level, cost[k], place, 0, entry[k]);
      }
      if (boat[first] < landing && (cutCost < 0 || reach[first] < moveFuel * landing)) {
        const edges = this.#tree.distanceFrom(landing, node);
        const total = cost[first] + cutCost + 2 * times.swim * edges;
        if (this.#offer(moveFuel * landing, total, landing, edges, entry[first])) this.#logCut();
      }
      for (; landing === place && k < size; k++) {
        if (reach[k] < aboard) this.#fetch(k);
        else this.#offer(reach[k], cost[k], place, 0, entry[k]);
      }
    }
    this.carried += size;
    this.labels = this.#next;
    this.#next = labels;
    this.labels.lastLot = node;
    this.labels.place = place;
    this.#narrow(level);
  }

  /**
   * The boat sails as far as it can and he swims from there, or his swim for the last lot goes on.
   */
  #fetch(k: number): void {
    const { moveFuel, times } = this.#chart;
    const { reach, cost, boat, away, entry, lastLot } = this.labels;
    const farthest = Math.min(Math.floor(reach[k] / moveFuel), this.#place);
    const anew = this.#tree.distanceFrom(farthest, this.#node);
    if (away[k] > 0 && anew > 1) {
      const back = this.#tree.distanceFrom(boat[k], this.#node);
      const detour = this.#tree.distance(lastLot, this.#node) + back - away[k];
      if (detour < 2 * anew) {
        this.#offer(reach[k], cost[k] + times.swim * detour, boat[k], back, entry[k]);
        return;
      }
    }
    this.#offer(reach[k], cost[k] + 2 * times.swim * anew, farthest, anew, entry[k]);
  }

  get farthestReach(): number {
    return this.labels.reach[this.labels.size - 1];
  }

  /** Drops the labels of less reach than this, but never the farthest. */
  dropBelow(need: number): void {
    const { labels } = this;
    let first = 0;
    while (first < labels.size - 1 && labels.reach[first] < need) first++;
    if (first === 0) return;
    labels.size -= first;
    for (let k = 0; k < labels.size; k++) labels.copyLabel(k, labels, first + k);
  }

  /** The least of the labels' scores. */
  score(): number {
    let least = Infinity;
    for (let k = 0; k < this.labels.size; k++) least = Math.min(least, this.#scoreOf(k));
    return least;
  }

  /** A label's cost, with a charge for its lag or a credit for its tank. */
  #scoreOf(k: number): number {
    const { moveFuel, times } = this.#chart;
    const { reach, cost, place } = this.labels;
    const lag = place - reach[k] / moveFuel;
    const score = cost[k] + this.price * moveFuel * chargeForLag(lag, this.#loss);
    if (reach[k] >= this.reserve) return score;
    // Each move that it lacks makes a swim one edge longer at least.
    return score + 2 * times.swim * (this.reserve - reach[k]) / moveFuel;
  }

  /** Takes the boat to the end of the walk, once every lot is collected. */
  finish(): Finish {
    const places = this.#tree.walk.length;
    const { moveFuel, times } = this.#chart;
    const { reach, cost, boat, entry, size } = this.labels;
    const goal = moveFuel * (places - 1);
    const base = times.standard * (places - 1);
    let best: Finish = { time: Infinity, shortfall: Infinity, entry: NO_ENTRY, cutsLast: false };
    for (let k = 0; k < size; k++) {
      const mayCut = boat[k] < places - 1 && reach[k] > Math.max(goal - moveFuel, 0);
      const cutsLast = mayCut && (reach[k] < goal || times.efficient < times.standard);
      const time = base + cost[k] + (cutsLast ? times.efficient - times.standard : 0);
      const shortfall = mayCut ? 0 : Math.max(goal - reach[k], 0);
      const finish = { time, shortfall, entry: entry[k], cutsLast };
      if (isBetter(finish, best)) best = finish;
    }
    return best;
  }

  /** Appends a label that collects the lot with this reach, unless the last one is as good. */
  #offer(before: number, cost: number, boat: number, away: number, entry: number): boolean {
    const reach = before + this.#lot;
    const next = this.#next;
    let size = next.size;
    if (size > 0 && next.reach[size - 1] === reach && next.cost[size - 1] <= cost) return false;
    while (size > 0 && next.cost[size - 1] >= cost) size--;
    next.reach[size] = reach;
    next.cost[size] = cost;
    next.boat[size] = boat;
    next.away[size] = away;
    next.entry[size] = entry;
    next.size = size + 1;
    return true;
  }

  #logCut(): void {
    const { log } = this;
    if (!log) return;
    const { entry, size } = this.#next;
    log.push(this.#node);
    log.push(entry[size - 1]);
    log.push(this.#next.cost[size - 1] | 0);
    entry[size - 1] = log.length - 3;
  }

  /**
   * Drops labels that lag far behind, whose distances take long to find, and then those of the
   * worst score. The one of most reach stays, so that no route is lost.
   */
  #narrow(level: number): void {
    const { labels } = this;
    const { reach } = labels;
    const least = Math.min(reach[labels.size - 1], level) -
      FITTING.deepestLag * this.#chart.moveFuel;
    while (labels.size > this.#width || reach[0] < least) {
      let worst = 0;
      for (let k = 0, most = -Infinity; k < labels.size - 1 && reach[0] >= least; k++) {
        const score = this.#scoreOf(k);
        if (score <= most) continue;
        most = score;
        worst = k;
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

function isBetter(a: Finish, b: Finish): boolean {
  return a.shortfall !== b.shortfall ? a.shortfall < b.shortfall : a.time < b.time;
}
