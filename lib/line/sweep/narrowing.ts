import { IntList } from "../../support/arrays.ts";
import type { Line } from "../model/line.ts";
import type { BeamLimits } from "./pass.ts";
import type { Window } from "./front.ts";

/** Chooses the labels that a beam keeps at its checkpoints, and accounts for those it gives up. */
export class Narrowing {
  #dropped = Infinity;
  #incumbent: number;
  readonly #line: Line;
  readonly beam: BeamLimits;
  readonly #survivors = new IntList();
  readonly #chosen = new IntList();
  /** The bound of each survivor, by its place among them. */
  #totals = new Float64Array(0);

  constructor(line: Line, beam: BeamLimits) {
    this.#line = line;
    this.beam = beam;
    this.#incumbent = beam.incumbent;
  }

  /** The least bound among the labels dropped for width alone. */
  get dropped(): number {
    return this.#dropped;
  }

  /** The labels that may beat the incumbent, as many as the beam is wide, farthest first. */
  survivors(window: Window): IntList {
    const { estimate, width, tolerance } = this.beam;
    const finisher = this.#cheapestFinisher(window);
    if (finisher < window.width) this.#countOn(window, finisher);
    const most = estimate.justBelow(this.#incumbent);
    const kept = this.#survivors;
    kept.length = 0;
    if (window.width > this.#totals.length) this.#totals = new Float64Array(2 * window.width);
    for (let label = window.width - 1; label >= 0; label--) {
      const total = this.#total(window, label);
      this.#totals[kept.length] = total;
      if (total <= most) kept.push(label);
    }
    if (kept.length > width || tolerance !== undefined) this.#thin(window, finisher);
    return kept;
  }

  #total(window: Window, label: number): number {
    return window.cost(label) + this.beam.estimate.at(window.island, window.offset(label));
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

  /** Thins the survivors to about the width. The one that the incumbent counts on stays. */
  #thin(window: Window, finisher: number): void {
    const kept = this.#survivors;
    const { items, length } = kept;
    const chosen = this.beam.estimate.bounds.length > 0
      ? this.#mostPromising()
      : this.#spread(window);
    kept.length = 0;
    for (let k = 0, next = 0; k < length; k++) {
      const isChosen = next < chosen.length && chosen.items[next] === k;
      if (isChosen) next++;
      if (isChosen || items[k] === finisher) kept.push(items[k]);
      else this.#dropped = Math.min(this.#dropped, this.#totals[k]);
    }
  }

  /** The places of the survivors of least bound, ascending. */
  #mostPromising(): IntList {
    const { width, tolerance = Infinity } = this.beam;
    const totals = this.#totals.subarray(0, this.#survivors.length);
    let limit = totals.reduce((a, b) => Math.min(a, b), Infinity) + tolerance;
    const close = totals.filter((total) => total <= limit);
    if (close.length > width) limit = close.sort()[width - 1];
    const chosen = this.#chosen;
    chosen.length = 0;
    for (let k = 0; k < totals.length; k++) {
      if (totals[k] < limit || (totals[k] === limit && chosen.length < width)) chosen.push(k);
    }
    return chosen;
  }

  /**
   * The places of survivors spread evenly over the lower convex hull of cost by offset, ascending.
   * No price (Lagrange multiplier) says yet what offset is worth, and each of these is the best at
   * some price. The first is the farthest label, so such a beam always arrives.
   */
  #spread(window: Window): IntList {
    const { items, length } = this.#survivors;
    const totals = this.#totals;
    const hull = this.#chosen;
    hull.length = 0;
    for (let k = 0; k < length; k++) {
      for (; hull.length > 1; hull.length--) {
        const far = hull.items[hull.length - 2];
        const middle = hull.items[hull.length - 1];
        const toMiddle = window.offset(items[far]) - window.offset(items[middle]);
        const toNear = window.offset(items[far]) - window.offset(items[k]);
        if ((totals[middle] - totals[far]) * toNear < (totals[k] - totals[far]) * toMiddle) break;
      }
      hull.push(k);
    }
    const count = Math.min(this.beam.width, hull.length);
    const spacing = (hull.length - 1) / Math.max(count - 1, 1);
    for (let k = 0; k < count; k++) hull.items[k] = hull.items[Math.round(k * spacing)];
    hull.length = count;
    return hull;
  }
}
