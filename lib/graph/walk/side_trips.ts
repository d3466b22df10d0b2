import { ensure } from "../../errors.ts";
import { IntList, withRoom } from "../../support/arrays.ts";
import type { ReadonlyCover } from "../bound/cover.ts";
import type { Chart } from "../chart.ts";
import { MOST_NEEDED_MOVES } from "../tuning.ts";

/** A trip is kept as one number that sorts by supply: (supply + MOST_DEBT) * BLOCKS + block. */
const BLOCKS = 2 ** 24;
const MOST_DEBT = 2 ** 27;

/** A group's fields: where its trips start, and its poorest and richest trip left. */
const START = 0;
const POOREST = 1;
const RICHEST = 2;
const FIELDS = 3;

/** What the round trip through each block, and all beyond it, does to the tank. */
export interface TripFuel {
  /** The trip's fuel, less what its moves take if all are standard. */
  readonly net: Float64Array;
  /** The most fuel that it can bring back after an efficient move within it. */
  readonly supply: Float64Array;
  /** Needs above this count as alike. */
  readonly mostNeed: number;
}

/** Estimates each trip as it is seen from the start. O(n). */
export function tripFuel({ fuel, moveFuel }: Chart, { blocks, trip }: ReadonlyCover): TripFuel {
  ensure(blocks.count <= BLOCKS, "few enough blocks to pack each with its supply");
  const supply = new Float64Array(blocks.count);
  const net = new Float64Array(blocks.count);
  for (let block = 0; block < blocks.count; block++) {
    let total = -moveFuel * trip[block];
    // What the trips beyond it leave over, and what an efficient move in the best of them adds.
    let spare = 0;
    let bestExtra = -Infinity;
    for (let place = blocks.size(block) - 1; place > 0; place--) {
      const v = blocks.member(block, place);
      total += fuel[v];
      for (let child = blocks.firstChild[v]; child >= 0; child = blocks.nextSibling[child]) {
        const surplus = Math.max(net[child], 0);
        total += net[child] + moveFuel * trip[child];
        spare += surplus;
        bestExtra = Math.max(bestExtra, supply[child] - surplus);
      }
    }
    net[block] = total;
    // The efficient move is the trip's first, or, beyond a bridge, lies in a further trip.
    const fromBeyond = blocks.size(block) === 2 ? bestExtra + spare - moveFuel : 0;
    supply[block] = Math.max(total + moveFuel, fromBeyond);
  }
  return { net, supply, mostNeed: MOST_NEEDED_MOVES * moveFuel };
}

/**
 * Orders a group, the round trips from one vertex, which are equally long in any order, to suit the
 * fuel. It picks them last first, knowing the tank that the walk after them needs. The aim is to
 * meet each need with as little supply to spare as possible, since an efficient move would waste
 * it.
 */
export class SideTrips {
  readonly mostNeed: number;
  readonly #fuel: TripFuel;
  /** The trips of a stack of groups, each group sorted. */
  #trips: Float64Array = new Float64Array(8);
  /** For each trip: itself until it is taken, and then a later one that may still be left. */
  readonly #later = new IntList();
  readonly #groups = new IntList();
  /** Where the trips start that belong to no group yet. */
  #ungrouped = 0;

  constructor(fuel: TripFuel) {
    this.#fuel = fuel;
    this.mostNeed = fuel.mostNeed;
  }

  /** Adds a trip to the group that `closeGroup` will complete. */
  add(block: number): void {
    // Trips that meet any need tie, and so stay in the order of memory.
    const supply = Math.max(-MOST_DEBT, Math.min(this.#fuel.supply[block], this.mostNeed + 1));
    const index = this.#later.length;
    this.#trips = withRoom(this.#trips, index + 1);
    this.#trips[index] = (supply + MOST_DEBT) * BLOCKS + block;
    this.#later.push(index);
  }

  /** Makes the trips added since the last group, if any, the current group. */
  closeGroup(): void {
    const start = this.#ungrouped;
    const end = this.#later.length;
    if (start === end) return;
    if (end - start > 1) this.#trips.subarray(start, end).sort();
    this.#groups.push(start); // START
    this.#groups.push(start); // POOREST
    this.#groups.push(end - 1); // RICHEST
    this.#ungrouped = end;
  }

  /** Takes from the current group the trip to make just before a walk that needs this tank. */
  take(need: number): number {
    const groups = this.#groups.items;
    const later = this.#later.items;
    const group = this.#groups.length - FIELDS;
    const poorest = groups[group + POOREST];
    const richest = groups[group + RICHEST];
    if (poorest === richest) {
      this.#ungrouped = groups[group + START];
      this.#later.length = this.#ungrouped;
      this.#groups.length = group;
      return this.#blockAt(poorest);
    }
    // A trip that cannot even pay for itself goes now if the richest could make up for it.
    const needBeforePoorest = need - this.#fuel.net[this.#blockAt(poorest)];
    const takesPoorest = this.#supplyAt(poorest) < 1 &&
      needBeforePoorest <= Math.min(this.#supplyAt(richest), this.mostNeed);
    const pick = takesPoorest ? poorest : this.#fitting(need, poorest, richest);
    later[pick] = pick + 1;
    if (pick === poorest) groups[group + POOREST] = this.#firstLeft(pick);
    else {
      let last = richest;
      while (later[last] !== last) last--;
      groups[group + RICHEST] = last;
    }
    return this.#blockAt(pick);
  }

  #blockAt(index: number): number {
    return this.#trips[index] & (BLOCKS - 1);
  }

  #supplyAt(index: number): number {
    return Math.floor(this.#trips[index] / BLOCKS) - MOST_DEBT;
  }

  /** The poorest trip left that meets the need, or else the richest. */
  #fitting(need: number, low: number, high: number): number {
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#supplyAt(middle) < need) low = middle + 1;
      else high = middle;
    }
    return this.#firstLeft(low);
  }

  #firstLeft(index: number): number {
    const later = this.#later.items;
    while (later[index] !== index) {
      later[index] = later[later[index]];
      index = later[index];
    }
    return index;
  }
}
