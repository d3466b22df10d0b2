import type { Deadline } from "../../solution.ts";
import type { Chart } from "../chart.ts";
import { fuelAlong } from "../schedule.ts";
import { ARRANGING, type Thoroughness } from "../tuning.ts";
import type { Choices } from "./arrangement.ts";
import type { Group, Loop, Stretch } from "./nesting.ts";
import { chargeForLag, lossInFullTank } from "./worth.ts";

/** One order and schedule of a stretch. */
export interface Label {
  /** The fuel that is left at its end. Below 0, the boat lags behind the postman by that much. */
  readonly tank: number;
  /** Its minutes beyond those of standard moves. */
  readonly cost: number;
  /** Whether it has a cut, so that its tank no longer depends on the one that it began with. */
  readonly hasCut: boolean;
  readonly choices: Choices | undefined;
}

export interface OrderOptions extends Thoroughness {
  /** As in `Beam`. */
  readonly price: number;
  readonly expired: Deadline;
}

/**
 * Finds the best orders of a walk's loops, by dynamic programming: over the subsets of each
 * group, and over the tank with which the boat enters each loop. A sweep changes one group at a
 * time, while this finds orders that pay only together. Needs S > 0.
 *
 * It takes each lot to stay where the walk first finds it, and guesses a swim's length from the
 * lag. So a walk in such an order has yet to be scheduled.
 */
export class Orders {
  /** All work so far, in labels offered. */
  work = 0;
  /** Whether time or memory has run out. Labels are then incomplete, and there may be none. */
  hasGivenUp = false;
  readonly #chart: Chart;
  readonly #options: OrderOptions;
  /** The lot at each place. */
  readonly #fuel: Int32Array;
  readonly #loss: number;
  /** The labels of a loop for each tank that it has been entered with, and how many in all. */
  readonly #known = new Map<Loop, Map<number, Label[]>>();
  #knownLabels = 0;
  #nextLook = 0;

  constructor(chart: Chart, walk: Int32Array, options: OrderOptions) {
    this.#chart = chart;
    this.#options = options;
    this.#fuel = fuelAlong(chart, walk);
    this.#loss = lossInFullTank(chart);
  }

  atStart(): Label[] {
    return [startWith(this.#fuel[0])];
  }

  /** Frees the labels of the loops so far. */
  forgetLoops(): void {
    this.#known.clear();
    this.#knownLabels = 0;
  }

  /** What the labels come to after the stretch. */
  follow(first: Label[], stretch: Stretch): Label[] {
    let labels = first;
    for (const item of stretch) {
      labels = typeof item === "number"
        ? this.#move(labels, item)
        : this.takeSubsets(labels, item).at(-1)!;
    }
    return labels;
  }

  /** At a lot each label goes on or cuts, as in `Beam`. */
  #move(labels: Label[], place: number): Label[] {
    const { moveFuel, times } = this.#chart;
    const lot = this.#fuel[place];
    const cutCost = times.efficient - times.standard;
    const next: Label[] = [];
    for (const { tank, cost, hasCut, choices } of labels) {
      const short = moveFuel - tank;
      if (lot === 0) {
        next.push({ tank: -short, cost, hasCut, choices });
        continue;
      }
      const lag = Math.max(Math.ceil(short / moveFuel), 0);
      const lagAfterCut = Math.max(Math.floor(short / moveFuel), 0);
      if (cutCost < 0 || lagAfterCut < lag) {
        const total = cost + cutCost + this.#swimFor(lagAfterCut);
        this.#offer(next, {
          tank: lot - lagAfterCut * moveFuel,
          cost: total,
          hasCut: true,
          choices,
        });
      }
      this.#offer(next, { tank: lot - short, cost: cost + this.#swimFor(lag), hasCut, choices });
    }
    return next;
  }

  /** The minutes to fetch a lot that the boat is so many moves short of. */
  #swimFor(lag: number): number {
    const { straightMoves, edgesPerFurtherMove } = ARRANGING;
    const further = Math.max(lag - straightMoves, 0);
    return 2 * this.#chart.times.swim * (lag - further + edgesPerFurtherMove * further);
  }

  /** The labels after each subset of a group's loops, which is a bit set. */
  takeSubsets(first: Label[], group: Group): Label[][] {
    const after = Array.from({ length: 2 ** group.length }, (_, taken) => taken ? [] : first);
    for (let taken = 0; taken < after.length && !this.hasGivenUp; taken++) {
      for (let k = 0; k < group.length; k++) {
        if (!(taken >> k & 1)) this.#takeLoop(after[taken], group[k], after[taken | 1 << k]);
      }
      if (this.work >= this.#nextLook) this.#look();
    }
    return after;
  }

  /** Offers to `next` what the labels come to after the loop. */
  #takeLoop(labels: Label[], loop: Loop, next: Label[]): void {
    if (loop.isPlain) {
      for (const { tank, cost, hasCut, choices: before } of this.follow(labels, loop.stretch)) {
        this.#offer(next, { tank, cost, hasCut, choices: { loop, within: undefined, before } });
      }
      return;
    }
    for (const label of labels) {
      // More fuel can do all that less does. Without a cut, the rest of it comes through.
      const entry = this.#roundDown(label.tank);
      for (const { tank, cost, hasCut, choices: within } of this.#labelsOf(loop, entry)) {
        this.#offer(next, {
          tank: hasCut ? tank : tank + label.tank - entry,
          cost: label.cost + cost,
          hasCut: hasCut || label.hasCut,
          choices: { loop, within, before: label.choices },
        });
      }
    }
  }

  /**
   * To one of few tanks. Each is more than a whole number of moves, so that no cut is lost. Large
   * tanks are much alike: each doubling halves the number that are told apart.
   */
  #roundDown(tank: number): number {
    const { moveFuel } = this.#chart;
    const moves = Math.floor((tank - 1) / moveFuel);
    let step = Math.ceil(moveFuel / this.#options.tanksPerMove);
    for (let most = ARRANGING.finestMoves; most <= moves; most *= 2) step *= 2;
    if (step > moveFuel) return tank - (tank - 1) % step;
    return tank - (tank - 1 - moves * moveFuel) % step;
  }

  #labelsOf(loop: Loop, tank: number): Label[] {
    if (!this.#known.has(loop)) this.#known.set(loop, new Map());
    const byTank = this.#known.get(loop)!;
    const known = byTank.get(tank);
    if (known) return known;
    const labels = this.follow([startWith(tank)], loop.stretch);
    byTank.set(tank, labels);
    this.#knownLabels += labels.length;
    return labels;
  }

  /**
   * Keeps the labels ascending in tank and in cost, so that none dominates another. Beyond the
   * width the one of worst score goes, but never the one with most fuel.
   */
  #offer(labels: Label[], label: Label): void {
    this.work++;
    let end = labels.length;
    while (end > 0 && labels[end - 1].tank >= label.tank) end--;
    if (end < labels.length && labels[end].cost <= label.cost) return;
    let from = end;
    while (from > 0 && labels[from - 1].cost >= label.cost) from--;
    if (end < labels.length && labels[end].tank === label.tank) end++;
    replace(labels, from, end, label);
    if (labels.length <= this.#options.width) return;
    let worst = 0;
    for (let k = 0, most = -Infinity; k < labels.length - 1; k++) {
      const score = this.#scoreOf(labels[k]);
      if (score > most) {
        worst = k;
        most = score;
      }
    }
    replace(labels, worst, worst + 2, labels[worst + 1]);
  }

  #scoreOf({ tank, cost }: Label): number {
    const { moveFuel } = this.#chart;
    return cost + this.#options.price * moveFuel * chargeForLag(-tank / moveFuel, this.#loss);
  }

  #look(): void {
    this.#nextLook = this.work + ARRANGING.workPerLook;
    this.hasGivenUp ||= this.#knownLabels > ARRANGING.mostLabels || this.#options.expired();
  }
}

function startWith(tank: number): Label {
  return { tank, cost: 0, hasCut: false, choices: undefined };
}

/** As `splice` with one new item, which would take several times as long. */
function replace(labels: Label[], from: number, end: number, label: Label): void {
  if (from === end) {
    for (let k = labels.length; k > from; k--) labels[k] = labels[k - 1];
  } else if (end > from + 1) {
    for (let k = end; k < labels.length; k++) labels[from + 1 + k - end] = labels[k];
    for (let k = from + 1; k < end; k++) labels.pop();
  }
  labels[from] = label;
}
