import type { Chart } from "../chart.ts";
import { ARRANGING } from "../tuning.ts";
import type { Arrangement, Stretches } from "./arrangement.ts";
import { endOf, nest, startOf, type Stretch } from "./nesting.ts";
import { type Label, type OrderOptions, Orders } from "./orders.ts";

/** What comes before a stretch that the walk may end in. */
interface Approach {
  readonly labels: Label[];
  readonly before: Stretches | undefined;
  /** The moves from the stretch's end on, which such a walk leaves out. */
  readonly saved: number;
}

/**
 * Orders the loops of a walk to suit the fuel, and ends it as soon as it has all its vertices.
 * Needs S > 0.
 *
 * If the last new vertex lies in a group, any of those loops can come last, and so on within that
 * loop. So a walk that sails back from its end gives an arrangement for each of many ends, and they
 * share most of the work.
 */
export class Arranger {
  readonly #chart: Chart;
  readonly #orders: Orders;
  readonly #whole: Stretch;
  /** For each place: the last one up to there at which the boat comes to a new vertex. */
  readonly #lastNew: Int32Array;

  /** The walk has one move at least. */
  constructor(chart: Chart, walk: Int32Array, options: OrderOptions) {
    this.#chart = chart;
    this.#orders = new Orders(chart, walk, options);
    this.#whole = nest(walk, chart.n, { ...ARRANGING, largestGroup: options.largestGroup });
    this.#lastNew = listLastNew(walk, chart.n);
  }

  /** All work so far, in labels offered. */
  get work(): number {
    return this.#orders.work;
  }

  /** One arrangement for each end, the most promising first. None if time or memory runs out. */
  arrange(): Arrangement[] {
    const orders = this.#orders;
    const head = this.#whole.slice(0, this.#lastWithNew(this.#whole));
    let labels = orders.atStart();
    for (const item of head) {
      labels = orders.follow(labels, [item]);
      orders.forgetLoops();
      if (orders.hasGivenUp) return [];
    }
    const before = { stretch: head, before: undefined };
    const found: Arrangement[] = [];
    this.#endIn(this.#whole.slice(head.length), { labels, before, saved: 0 }, found);
    if (orders.hasGivenUp) return [];
    return found.sort((a, b) => a.shortfall - b.shortfall || a.time - b.time);
  }

  /** The index of a stretch's last item with a new vertex, or -1. */
  #lastWithNew(stretch: Stretch): number {
    const place = this.#lastNew[endOf(stretch.at(-1)!)];
    return place < startOf(stretch[0]) ? -1 : stretch.findIndex((item) => endOf(item) >= place);
  }

  /** Adds to `found` the arrangements that end within the stretch. */
  #endIn(stretch: Stretch, approach: Approach, found: Arrangement[]): void {
    const orders = this.#orders;
    const index = this.#lastWithNew(stretch);
    if (index < 0) return;
    const last = stretch[index];
    const head = stretch.slice(0, index);
    const labels = orders.follow(approach.labels, head);
    if (orders.hasGivenUp) return;
    const saved = approach.saved + endOf(stretch.at(-1)!) - endOf(last);
    if (typeof last === "number") {
      const before = { stretch: [...head, last], before: approach.before };
      found.push(this.#finish(orders.follow(labels, [last]), before, saved));
      return;
    }
    const after = orders.takeSubsets(labels, last);
    const all = after.length - 1;
    last.forEach((loop, k) => {
      const others = last.filter((other) => other !== loop);
      const before = { stretch: [...head, others], before: approach.before };
      this.#endIn(loop.stretch, { labels: after[all - (1 << k)], before, saved }, found);
    });
  }

  /** The last move can be a cut. If no label gets that far, the one that gets farthest is taken. */
  #finish(labels: Label[], stretches: Stretches, saved: number): Arrangement {
    const { moveFuel, times } = this.#chart;
    const { tank, cost, choices } = labels.find(({ tank }) => tank > -moveFuel) ?? labels.at(-1)!;
    const moves = this.#lastNew.length - 1 - saved;
    const shortfall = Math.max(1 - moveFuel - tank, 0);
    return { moves, shortfall, time: times.standard * moves + cost, stretches, choices };
  }
}

function listLastNew(walk: Int32Array, n: number): Int32Array {
  const isServed = new Uint8Array(n);
  let lastNew = 0;
  return walk.map((v, place) => {
    if (!isServed[v]) lastNew = place;
    isServed[v] = 1;
    return lastNew;
  });
}
