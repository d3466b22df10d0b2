import { IntList } from "../../support/arrays.ts";
import type { Line } from "../line.ts";
import type { Beam } from "../pass.ts";
import type { Window } from "./front.ts";

/** Chooses the labels that a beam keeps at its checkpoints, and accounts for those it gives up. */
export class Narrowing {
  #dropped = Infinity;
  #incumbent: number;
  readonly #line: Line;
  readonly #beam: Beam;
  readonly #survivors = new IntList();

  constructor(line: Line, beam: Beam) {
    this.#line = line;
    this.#beam = beam;
    this.#incumbent = beam.incumbent;
  }

  /** The least bound among the labels dropped for width alone. */
  get dropped(): number {
    return this.#dropped;
  }

  /** The labels that may beat the incumbent, as many as the beam is wide, farthest first. */
  survivors(window: Window): IntList {
    const { estimate, width } = this.#beam;
    const finisher = this.#cheapestFinisher(window);
    if (finisher < window.width) this.#countOn(window, finisher);
    const kept = this.#survivors;
    kept.length = 0;
    for (let label = window.width - 1; label >= 0; label--) {
      if (estimate.roundUp(this.#total(window, label)) < this.#incumbent) kept.push(label);
    }
    if (kept.length > width) this.#thin(window, finisher);
    return kept;
  }

  /** The least bound among the labels. */
  least(window: Window): number {
    let least = Infinity;
    for (let label = 0; label < window.width; label++) {
      least = Math.min(least, this.#total(window, label));
    }
    return least;
  }

  #total(window: Window, label: number): number {
    return window.cost(label) + this.#beam.estimate.at(window.island, window.offset(label));
  }

  /** The cheapest label that meets the goal, or the window's width. */
  #cheapestFinisher(window: Window): number {
    let label = window.width;
    while (label > 0 && window.offset(label - 1) >= this.#line.goal) label--;
    return label;
  }

  /** A label that meets the goal can finish by swimming at worst every edge left. */
  #countOn(window: Window, finisher: number): void {
    const { last, swimCost } = this.#line;
    const atWorst = window.cost(finisher) + swimCost * (last - window.island);
    // The 1 keeps that label itself alive, since its route has yet to be completed.
    this.#incumbent = Math.min(this.#incumbent, atWorst + 1);
  }

  /**
   * Keeps the survivors of least bound, the farthest, and the one that the incumbent counts on. An
   * unpriced bound favours those that put their cuts off, so it also keeps an even spread.
   */
  #thin(window: Window, finisher: number): void {
    const { width, estimate } = this.#beam;
    const kept = this.#survivors;
    const { items, length } = kept;
    const half = Math.ceil(width / 2);
    const totals = new Float64Array(length);
    for (let k = 0; k < length; k++) totals[k] = this.#total(window, items[k]);
    const limit = totals.slice().sort()[half];
    const spacing = estimate.bounds.length > 0 ? length : Math.ceil(length / half);
    kept.length = 0;
    for (let k = 0; k < length; k++) {
      const promising = totals[k] <= limit && kept.length < width;
      if (promising || items[k] === finisher || k % spacing === 0) kept.push(items[k]);
      else this.#dropped = Math.min(this.#dropped, totals[k]);
    }
  }
}
