import { withRoom } from "../../support/arrays.ts";
import type { Cover } from "../bound/cover.ts";
import type { Chart } from "../chart.ts";

/** A trip is kept as one number that sorts by supply: the supply, shifted, above its block. */
const BLOCKS = 2 ** 24, MOST_SUPPLY = 2 ** 27;

/**
 * Orders the round trips from a vertex, which are equally long in any order, to suit the fuel. It
 * picks them last first, knowing the tank that the walk after them needs. A trip's supply is the
 * most fuel that it can bring back after an efficient move within it; the aim is to meet each need
 * with as little to spare as possible, since that move would waste it.
 */
export class SideTrips {
  /** A walk that needs more fuel than this will swim for it, whatever comes before. */
  readonly mostNeed: number;
  readonly #supply: Float64Array;
  /** Each trip's fuel, less what its moves take if all are standard. */
  readonly #net: Float64Array;
  /** A stack of groups, each sorted, and for each trip taken a later one that may not be. */
  #trips: Float64Array = new Float64Array(64);
  #later: Int32Array = new Int32Array(64);
  #size = 0;
  /** Three to a group: where it starts, and its poorest and richest trip left. */
  #groups: Int32Array = new Int32Array(64);
  #top = -3;
  #openedAt = 0;

  /** The cover must be aimed at the start. O(n). */
  constructor({ fuel, moveFuel }: Chart, { blocks, trip }: Cover) {
    this.mostNeed = 6 * moveFuel;
    const supply = this.#supply = new Float64Array(blocks.count);
    const net = this.#net = new Float64Array(blocks.count);
    for (let block = 0; block < blocks.count; block++) {
      let total = -moveFuel * trip[block], spare = 0, lastPart = -Infinity;
      for (let place = blocks.size(block) - 1; place > 0; place--) {
        const v = blocks.member(block, place);
        total += fuel[v];
        for (let child = blocks.firstChild[v]; child >= 0; child = blocks.nextSibling[child]) {
          total += net[child] + moveFuel * trip[child];
          spare += Math.max(net[child], 0);
          lastPart = Math.max(lastPart, supply[child] - Math.max(net[child], 0));
        }
      }
      net[block] = total;
      supply[block] = Math.max(
        total + moveFuel,
        blocks.size(block) === 2 ? lastPart + spare - moveFuel : 0,
      );
    }
  }

  /** Adds a trip to the group that `close` will complete. */
  add(block: number): void {
    // Trips that meet any need tie, and so stay in the order of memory.
    const supply = Math.max(-MOST_SUPPLY, Math.min(this.#supply[block], this.mostNeed + 1));
    this.#trips = withRoom(this.#trips, this.#size + 1);
    this.#later = withRoom(this.#later, this.#size + 1);
    this.#later[this.#size] = this.#size;
    this.#trips[this.#size++] = (supply + MOST_SUPPLY) * BLOCKS + block;
  }

  /** Makes the trips added since the last group the current one, and returns their number. */
  close(): number {
    const from = this.#openedAt, count = this.#size - from;
    if (count === 0) return 0;
    if (count > 1) this.#trips.subarray(from, this.#size).sort();
    const groups = this.#groups = withRoom(this.#groups, (this.#top += 3) + 3);
    groups[this.#top] = groups[this.#top + 1] = from;
    groups[this.#top + 2] = (this.#openedAt = this.#size) - 1;
    return count;
  }

  /** Takes from the current group the trip to make just before a walk that needs this tank. */
  take(need: number): number {
    const groups = this.#groups;
    const top = this.#top;
    const poorest = groups[top + 1];
    const richest = groups[top + 2];
    if (poorest === richest) {
      this.#size = this.#openedAt = groups[top];
      this.#top -= 3;
      return this.#trips[poorest] % BLOCKS;
    }
    // A trip that cannot even pay for itself goes now if the richest could make up for it.
    const afterPoorest = need - this.#net[this.#trips[poorest] % BLOCKS];
    const pick = this.#supplyAt(poorest) < 1 &&
        afterPoorest <= Math.min(this.#supplyAt(richest), this.mostNeed)
      ? poorest
      : this.#fitting(need, poorest, richest);
    this.#later[pick] = pick + 1;
    if (pick === poorest) groups[top + 1] = this.#firstLeft(pick);
    else while (this.#later[groups[top + 2]] !== groups[top + 2]) groups[top + 2]--;
    return this.#trips[pick] % BLOCKS;
  }

  #supplyAt(index: number): number {
    return Math.floor(this.#trips[index] / BLOCKS) - MOST_SUPPLY;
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
    const later = this.#later;
    while (later[index] !== index) {
      later[index] = later[later[index]];
      index = later[index];
    }
    return index;
  }
}
