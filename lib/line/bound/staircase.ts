import { IntList, withRoom } from "../../support/arrays.ts";

/** The first index in from..to - 1 whose item is at least `value`, or `to`. Items ascend. */
export function firstAtLeast(items: Int32Array, from: number, to: number, value: number): number {
  while (from < to) {
    const middle = (from + to) >> 1;
    if (items[middle] < value) from = middle + 1;
    else to = middle;
  }
  return from;
}

/**
 * A rising step function: a step (end, cost) makes every argument up to `end` cost at most that.
 */
export class Staircase {
  /** The steps, ascending in both. */
  end: Int32Array = new Int32Array(16);
  cost: Float64Array = new Float64Array(16);
  /** A number that travels with each step. */
  tag: Float64Array = new Float64Array(16);
  size = 0;
  /** Set by every change; its owner clears it. */
  changed = false;

  /** The step that prices `x`. O(log size). */
  find(x: number): number {
    return firstAtLeast(this.end, 0, this.size, x);
  }

  /** Adds a step unless it is hidden, and removes those that it hides. `at` is `find(end)`. */
  lower(at: number, end: number, cost: number, tag: number): void {
    if (at < this.size && this.cost[at] <= cost) return;
    this.changed = true;
    const to = at < this.size && this.end[at] === end ? at + 1 : at;
    while (at > 0 && this.cost[at - 1] >= cost) at--;
    if (to !== at + 1) this.#shift(to, at + 1);
    this.end[at] = end;
    this.cost[at] = cost;
    this.tag[at] = tag;
  }

  /** Moves the steps from `from` on so that they start at `to`. */
  #shift(from: number, to: number): void {
    const count = this.size - from;
    this.size = to + count;
    if (this.size > this.end.length) {
      this.end = withRoom(this.end, this.size);
      this.cost = withRoom(this.cost, this.size);
      this.tag = withRoom(this.tag, this.size);
    }
    const { end, cost, tag } = this, step = to < from ? 1 : -1;
    for (let left = count, k = to < from ? 0 : count - 1; left > 0; left--, k += step) {
      end[to + k] = end[from + k];
      cost[to + k] = cost[from + k];
      tag[to + k] = tag[from + k];
    }
  }
}

/** Copies of staircases, numbered in the order of saving. */
export class StaircaseArchive {
  #end: Int32Array = new Int32Array(1024);
  #cost: Float64Array = new Float64Array(1024);
  /** Where each copy starts, and then where the next will. */
  readonly #start = new IntList();

  readonly #mostSteps: number;

  constructor(mostSteps: number) {
    this.#mostSteps = mostSteps;
    this.#start.push(0);
  }

  /** Past the memory cap it keeps the lowest step alone, which is a lower bound on the others. */
  save({ end, cost, size }: Staircase): number {
    const copy = this.#start.length - 1, from = this.#start.items[copy];
    const kept = from < this.#mostSteps ? size : 1;
    this.#end = withRoom(this.#end, from + kept);
    this.#cost = withRoom(this.#cost, from + kept);
    for (let k = 0; k < kept; k++) {
      this.#end[from + k] = end[k];
      this.#cost[from + k] = cost[k];
    }
    this.#start.push(from + kept);
    return copy;
  }

  costAt(copy: number, x: number): number {
    const start = this.#start.items;
    return this.#cost[firstAtLeast(this.#end, start[copy], start[copy + 1] - 1, x)];
  }
}
