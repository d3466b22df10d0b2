import type { Front } from "./front.ts";
import type { Line } from "./line.ts";
import type { Beam } from "./pass.ts";

/** Applies a beam to a front at its checkpoints, and accounts for what that gives up. */
export class Narrowing {
  /** The least bound among the labels dropped for width alone. */
  dropped = Infinity;
  #incumbent: number;
  readonly #line: Line;
  readonly #front: Front;
  readonly #beam: Beam;

  constructor(line: Line, front: Front, beam: Beam) {
    this.#line = line;
    this.#front = front;
    this.#beam = beam;
    this.#incumbent = beam.incumbent;
  }

  /** Drops the labels at island i that cannot beat the incumbent, then those beyond the width. */
  apply(i: number, need: number): void {
    const front = this.#front, { labels } = front, { estimate, width } = this.#beam;
    if (width < Infinity) {
      front.unpark();
      front.clip(need, Infinity);
    }
    this.#improveIncumbent(i);
    const size = labels.size;
    labels.size = front.first;
    for (let k = front.first; k < size; k++) {
      if (estimate.roundUp(this.#total(i, k)) < this.#incumbent) labels.copy(k, labels.size++);
    }
    if (labels.size > width) this.#thin(i);
  }

  /** The least bound among all labels at island i. */
  least(i: number): number {
    this.#front.unpark();
    let least = Infinity;
    for (let k = 0; k < this.#front.size; k++) least = Math.min(least, this.#total(i, k));
    return least;
  }

  #total(i: number, k: number): number {
    const { labels, swum } = this.#front;
    return labels.cost[k] + swum + this.#beam.estimate.at(i, labels.offset[k]);
  }

  /** A label that meets the goal can finish by swimming at worst every edge left. */
  #improveIncumbent(i: number): void {
    const { labels: { cost, size }, swum } = this.#front, { n, swimCost } = this.#line;
    const k = this.#finisher();
    if (k === size) return;
    // The 1 keeps that label itself alive, since its route has yet to be completed.
    this.#incumbent = Math.min(this.#incumbent, cost[k] + swum + swimCost * (n - 1 - i) + 1);
  }

  /** The window's cheapest label that meets the goal, or its end. */
  #finisher(): number {
    const { labels: { offset, size }, first } = this.#front;
    let k = size;
    while (k > first && offset[k - 1] >= this.#line.goal) k--;
    return k;
  }

  /**
   * Keeps the labels of least bound, the farthest, and the one that the incumbent counts on. An
   * unpriced bound favours those that put their cuts off, so it also keeps an even spread.
   */
  #thin(i: number): void {
    const { labels } = this.#front, { size } = labels, { width, estimate } = this.#beam;
    const totals = new Float64Array(size), half = Math.ceil(width / 2), finisher = this.#finisher();
    for (let k = 0; k < size; k++) totals[k] = this.#total(i, k);
    const limit = totals.toSorted()[half];
    const spacing = estimate.bounds.length > 0 ? size : Math.ceil(size / half);
    labels.size = 0;
    for (let k = 0; k < size; k++) {
      const promising = totals[k] <= limit && labels.size < width;
      if (promising || k === finisher || (size - 1 - k) % spacing === 0) {
        labels.copy(k, labels.size++);
      } else this.dropped = Math.min(this.dropped, totals[k]);
    }
  }
}
