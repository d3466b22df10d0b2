import type { IntList } from "../../support/arrays.ts";
import type { Chart } from "../chart.ts";
import { FITTING } from "../tuning.ts";
import * as fromLabels from "./labels.ts";
import { Labels } from "./labels.ts";
import type { SwimTree } from "./swim_tree.ts";
import * as fromWorth from "./worth.ts";

// V8 reads an imported name anew at each use, but folds a local constant into the code.
const { AWAY, BOAT, COST, ENTRY, FIELDS, REACH } = fromLabels;
const { chargeForLag, lossInFullTank } = fromWorth;
const { deepestLag } = FITTING;

export const NO_ENTRY = -1;

/**
 * Carries the most promising labels along a walk, from lot to lot. Before each lot a label either
 * goes on, or **cuts**: it spends its tank down to one efficient move, as late as it can. If the
 * boat then falls short of the lot, the postman fetches it. Unlike the line solver, which has him
 * swim along the walk, this knows the real distance, but it keeps only a few labels.
 */
export class Beam {
  /** Those after the last lot. A caller may set others, to go on from there. */
  labels: Labels;
  /** Minutes that a unit of reach is taken to be worth. Any value gives a legal schedule. */
  price = 0;
  /** The reserve after the next lot. */
  reserve = -Infinity;
  /** Labels carried so far, as a measure of work. */
  carried = 0;
  /**
   * If set, gets three numbers for each cut: the node of the lot after it, the entry before, and
   * the low 32 bits of the cost.
   */
  log: IntList | undefined;
  /** It fills these in turn, unless it is given others. */
  readonly #own: readonly [Labels, Labels];
  /** The labels that are being made, and the fuel of their lot. */
  #next: Labels;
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
    this.#own = [new Labels(width), new Labels(width)];
    [this.labels, this.#next] = this.#own;
  }

  /** Begins a walk, with the start's lot. */
  start(labels = this.#own[0]): void {
    this.labels = this.#next = labels;
    labels.end = labels.lastLot = labels.place = 0;
    labels.reserve = -Infinity;
    this.#lot = this.#chart.fuel[0];
    this.#offer(0, 0, 0, 0, NO_ENTRY);
  }

  /** Goes on to the lot of a node of the tree, with the boat at this place of its walk at most. */
  collect(place: number, node: number, lot: number, next = this.#spare): void {
    const { moveFuel, times } = this.#chart;
    const { cells, end } = this.labels;
    const level = moveFuel * place;
    const cutCost = times.efficient - times.standard;
    // With less reach than this, the postman has to swim.
    const aboard = node === this.#tree.walk.items[place] ? level : Infinity;
    next.end = 0;
    next.lastLot = node;
    next.place = place;
    next.reserve = this.reserve;
    this.#next = next;
    this.#lot = lot;
    // The labels within one move share a landing place, and the first of them is the cheapest. Its
    // cut comes after those that go on, and before those that have more fuel than they need.
    for (let k = 0; k < end;) {
      const first = k;
      const reach = cells[first + REACH];
      const landing = Math.min(Math.ceil(reach / moveFuel), place);
      const landed = moveFuel * landing;
      for (; k < end && cells[k + REACH] <= landed; k += FIELDS) {
        if (cells[k + REACH] < aboard) this.#fetch(k);
        else this.#offer(level, cells[k + COST], place, 0, cells[k + ENTRY]);
      }
      if (cells[first + BOAT] < landing && (cutCost < 0 || reach < landed)) {
        const edges = this.#tree.distanceFrom(landing, node);
        const total = cells[first + COST] + cutCost + 2 * times.swim * edges;
        if (this.#offer(landed, total, landing, edges, cells[first + ENTRY])) this.#logCut();
      }
      for (; landing === place && k < end; k += FIELDS) {
        if (cells[k + REACH] < aboard) this.#fetch(k);
        else this.#offer(cells[k + REACH], cells[k + COST], place, 0, cells[k + ENTRY]);
      }
    }
    this.carried += end / FIELDS;
    this.labels = next;
    this.#narrow(level);
  }

  get #spare(): Labels {
    return this.#own[this.labels === this.#own[0] ? 1 : 0];
  }

  /**
   * The boat sails as far as it can and he swims from there, or his swim for the last lot goes on.
   */
  #fetch(k: number): void {
    const { moveFuel, times } = this.#chart;
    const { cells, lastLot } = this.labels;
    const { place, lastLot: node } = this.#next;
    const reach = cells[k + REACH];
    let boat = Math.min(Math.floor(reach / moveFuel), place);
    let away = this.#tree.distanceFrom(boat, node);
    let edges = 2 * away;
    if (away > 1 && cells[k + AWAY] > 0) {
      const back = this.#tree.distanceFrom(cells[k + BOAT] | 0, node);
      const detour = this.#tree.distance(lastLot, node) + back - (cells[k + AWAY] | 0);
      if (detour < edges) {
        boat = cells[k + BOAT] | 0;
        away = back;
        edges = detour;
      }
    }
    this.#offer(reach, cells[k + COST] + times.swim * edges, boat, away, cells[k + ENTRY]);
  }

  /** The least of the labels' scores. */
  score(labels = this.labels): number {
    let least = Infinity;
    for (let k = 0; k < labels.end; k += FIELDS) least = Math.min(least, this.#scoreOf(labels, k));
    return least;
  }

  /** A label's cost, with a charge for its lag or a credit for its tank. */
  #scoreOf({ cells, place, reserve }: Labels, k: number): number {
    const { moveFuel, times } = this.#chart;
    const reach = cells[k + REACH];
    const lag = place - reach / moveFuel;
    const score = cells[k + COST] + this.price * moveFuel * chargeForLag(lag, this.#loss);
    if (reach >= reserve) return score;
    // Each move that it lacks makes a swim one edge longer at least.
    return score + 2 * times.swim * (reserve - reach) / moveFuel;
  }

  /** Takes the boat to the end of a walk of so many moves, once every lot is collected. */
  finish(moves: number, { cells, end } = this.labels): Finish {
    const { moveFuel, times } = this.#chart;
    const goal = moveFuel * moves;
    const base = times.standard * moves;
    let best: Finish = { time: Infinity, shortfall: Infinity, entry: NO_ENTRY, cutsLast: false };
    for (let k = 0; k < end; k += FIELDS) {
      const reach = cells[k + REACH];
      const mayCut = cells[k + BOAT] < moves && reach > Math.max(goal - moveFuel, 0);
      const cutsLast = mayCut && (reach < goal || times.efficient < times.standard);
      const time = base + cells[k + COST] + (cutsLast ? times.efficient - times.standard : 0);
      const shortfall = mayCut ? 0 : Math.max(goal - reach, 0);
      const finish = { time, shortfall, entry: cells[k + ENTRY], cutsLast };
      if (isBetter(finish, best)) best = finish;
    }
    return best;
  }

  /** Appends a label that collects the lot with this reach, unless the last one is as good. */
  #offer(before: number, cost: number, boat: number, away: number, entry: number): boolean {
    const reach = before + this.#lot;
    const next = this.#next;
    const { cells } = next;
    let k = next.end;
    if (k > 0 && cells[k - FIELDS + REACH] === reach && cells[k - FIELDS + COST] <= cost) {
      return false;
    }
    while (k > 0 && cells[k - FIELDS + COST] >= cost) k -= FIELDS;
    cells[k + REACH] = reach;
    cells[k + COST] = cost;
    cells[k + BOAT] = boat;
    cells[k + AWAY] = away;
    cells[k + ENTRY] = entry;
    next.end = k + FIELDS;
    return true;
  }

  #logCut(): void {
    const { log } = this;
    if (!log) return;
    const { cells, end, lastLot } = this.#next;
    const k = end - FIELDS;
    log.push(lastLot);
    log.push(cells[k + ENTRY]);
    log.push(cells[k + COST] | 0);
    cells[k + ENTRY] = log.length - 3;
  }

  /**
   * Drops labels that lag far behind, whose distances take long to find, and then those of the
   * worst score. The one of most reach stays, so that no route is lost.
   */
  #narrow(level: number): void {
    const { labels } = this;
    labels.dropBelow(Math.min(labels.farthestReach, level) - deepestLag * this.#chart.moveFuel);
    while (labels.end > FIELDS * this.#width) {
      let worst = 0;
      for (let k = 0, most = -Infinity; k < labels.end - FIELDS; k += FIELDS) {
        const score = this.#scoreOf(labels, k);
        if (score <= most) continue;
        most = score;
        worst = k;
      }
      labels.drop(worst);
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
