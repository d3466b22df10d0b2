import { ensure } from "../../errors.ts";

/**
 * A rising step function on 0 to `length` - 1. A step at x makes every argument up to x cost at
 * most its own cost. There is a cell for each argument and a bit that says whether it has a step,
 * so a step is found or added in a few operations however many there are. A step at `length`, of
 * infinite cost at first, ends every search.
 */
export class Staircase {
  #length = 0;
  readonly #cost: Float64Array;
  readonly #tag: Int32Array;
  /** For each step, the one below it, or -1. */
  readonly #below: Int32Array;
  readonly #bits: Int32Array;

  /** `room` is its length, and the greatest that `reset` may give it. */
  constructor(room: number) {
    this.#cost = new Float64Array(room + 1);
    this.#tag = new Int32Array(room + 1);
    this.#below = new Int32Array(room + 1);
    this.#bits = new Int32Array((room >> 5) + 2);
    this.reset(room);
  }

  get length(): number {
    return this.#length;
  }

  get room(): number {
    return this.#cost.length - 1;
  }

  /** Removes every step. */
  reset(length: number): void {
    this.#bits.fill(0, 0, (this.#length >> 5) + 1);
    this.#length = length;
    this.#bits[length >> 5] = 1 << (length & 31);
    this.#cost[length] = Infinity;
    this.#below[length] = -1;
  }

  /** The step that gives the cost at x: the first from x on. */
  find(x: number): number {
    const bits = this.#bits;
    let word = x >> 5;
    // The 32 cells from x on nearly always hold one, so this branch is foreseeable.
    let found = bits[word] >>> (x & 31) | bits[word + 1] << 1 << (~x & 31);
    if (found !== 0) return x + 31 - Math.clz32(found & (~found + 1));
    if (x > this.#below[this.#length]) return this.#length;
    do found = bits[++word]; while (found === 0);
    return (word << 5) + 31 - Math.clz32(found & (~found + 1));
  }

  at(x: number): number {
    return this.#cost[this.find(x)];
  }

  cost(step: number): number {
    return this.#cost[step];
  }

  /** An integer that travels with a step. */
  tag(step: number): number {
    return this.#tag[step];
  }

  setTag(step: number, tag: number): void {
    this.#tag[step] = tag;
  }

  /** The step below this one, or -1. */
  below(step: number): number {
    return this.#below[step];
  }

  /** Changes a step's cost, and leaves it to the caller to keep the steps in order. */
  raise(step: number, by: number): void {
    this.#cost[step] += by;
  }

  /** Adds a step unless it is hidden, and removes those that it hides. */
  lower(x: number, cost: number, tag = 0): void {
    const above = this.find(x);
    if (cost < this.#cost[above]) {
      this.insert(x, cost, above);
      this.#tag[x] = tag;
    }
  }

  /** Puts a step at x, whose step so far is `above`, and removes those below that cost no less. */
  insert(x: number, cost: number, above: number): void {
    const costs = this.#cost;
    const bits = this.#bits;
    const below = this.#below;
    let next = below[above];
    while (next >= 0 && costs[next] >= cost) {
      bits[next >> 5] &= ~(1 << (next & 31));
      next = below[next];
    }
    bits[x >> 5] |= 1 << (x & 31);
    costs[x] = cost;
    below[above] = x;
    below[x] = next;
  }
}

/** Copies of staircases, numbered from 0 in the order of saving. */
export class StaircaseArchive {
  readonly #end: Uint16Array;
  readonly #cost: Float64Array;
  /** Where each copy starts, and then where the next will. */
  readonly #start: Int32Array;
  readonly #mostSteps: number;
  #copies = 0;

  /**
   * `length` is that of the staircases. All the room that they could need is asked for at once:
   * memory is taken only as it is touched, and growing would leave as much again in garbage.
   */
  constructor(
    { copies, length, mostSteps }: { copies: number; length: number; mostSteps: number },
  ) {
    const room = Math.min(copies * length, mostSteps + length + copies);
    ensure(length <= 2 ** 16, "staircases whose steps fit 16 bits");
    this.#end = new Uint16Array(room);
    this.#cost = new Float64Array(room);
    this.#start = new Int32Array(copies + 1);
    this.#mostSteps = mostSteps;
  }

  /**
   * Saves a staircase raised by `lift`. Past the memory cap it keeps the lowest step alone, which
   * is a lower bound on the others.
   */
  save(stairs: Staircase, lift: number): void {
    ensure(this.#copies + 1 < this.#start.length, "room for a copy");
    const from = this.#start[this.#copies];
    let to = from;
    let step = stairs.find(0); // one without steps is saved as its infinite one
    do {
      this.#cost[to] = stairs.cost(step) + lift;
      this.#end[to++] = step;
      step = stairs.find(Math.min(step + 1, stairs.length));
    } while (step < stairs.length && from < this.#mostSteps);
    this.#start[++this.#copies] = to;
  }

  at(copy: number, x: number): number {
    const steps = { from: this.#start[copy], to: this.#start[copy + 1] - 1 };
    return this.#cost[firstAtLeast(this.#end, x, steps)];
  }
}

/** The first index before `to` whose item is at least `value`, or `to`. Items ascend. */
export function firstAtLeast(
  items: Uint16Array | Float64Array,
  value: number,
  { from, to }: { from: number; to: number },
): number {
  while (from < to) {
    const middle = (from + to) >> 1;
    if (items[middle] < value) from = middle + 1;
    else to = middle;
  }
  return from;
}
