import { withRoom } from "../support/arrays.ts";
import { type CutLog, NO_CUT } from "./cut_log.ts";
import { Labels } from "./labels.ts";
import type { Line } from "./line.ts";

/**
 * The labels that no other dominates, by ascending offset and cost. Only a window of them is
 * visited at each island; those behind and ahead of it are parked, since their cuts could not
 * survive.
 */
export class Front {
  /** The labels parked behind, and from `first` on the window. Their costs leave out `swum`. */
  readonly labels: Labels = new Labels();
  first = 0;
  /** The price of swimming every edge so far, which all but the window's last label do pay. */
  swum = 0;
  /** The labels parked ahead, farthest first, with their whole costs. */
  readonly #ahead = new Labels();
  /** For each label behind: a target below this wakes it, or one that is farther behind. */
  #wake: Float64Array = new Float64Array(64);
  readonly #line: Line;
  readonly #log: CutLog | undefined;

  constructor(line: Line, log?: CutLog) {
    this.#line = line;
    this.#log = log;
    this.labels.push(0, 0, NO_CUT);
  }

  get window(): number {
    return this.labels.size - this.first;
  }

  get size(): number {
    return this.labels.size + this.#ahead.size;
  }

  entries(): Int32Array[] {
    return [this.labels, this.#ahead].map(({ entry, size }) => entry.subarray(0, size));
  }

  /** Drops a label of the window and all that are ahead of it. */
  dropFrom(label: number): void {
    this.labels.size = label;
    this.#ahead.size = 0;
  }

  /** Makes the window the whole front. */
  unpark(): void {
    this.first = 0;
    while (this.#ahead.size > 0) this.#ahead.popInto(this.labels, -this.swum);
  }

  /** Moves the window to the labels that matter at island i. */
  slide(i: number): void {
    const labels = this.labels, ahead = this.#ahead, target = this.#line.target[i];
    while (this.first > 0 && target < this.#wake[this.first - 1]) this.first--;
    // Labels at or past the target all go on for free and all cut to the same offset, so only the
    // cheapest of them has anything to do.
    while (ahead.size > 0 && (this.window === 0 || labels.offset[labels.size - 1] < target)) {
      ahead.popInto(labels, -this.swum);
    }
    while (this.window > 1 && labels.offset[labels.size - 2] >= target) {
      labels.popInto(ahead, this.swum);
    }
    if (this.window > 1 && labels.offset[this.first] <= target - 2 * this.#line.moveFuel) {
      this.#parkBehind(target);
    }
  }

  /**
   * A cut gains at most S - 1, so it loses to a label that far ahead unless D + w x lag is less
   * than their gap in cost, plus the w that the other may pay. The gap never grows, as the label
   * behind pays w at every island. So the least lag that keeps it asleep is known on parking.
   * A lag of two or more also keeps it from being completed.
   */
  #parkBehind(target: number): void {
    const { offset, cost, size } = this.labels, { moveFuel, cutCost, swimCost } = this.#line;
    for (let k = this.first, rival = k + 1; offset[k] <= target - 2 * moveFuel; k++) {
      while (rival < size && (rival <= k || offset[rival] < offset[k] + moveFuel - 1)) rival++;
      if (rival === size) break;
      const excess = cost[rival] - cost[k] - cutCost;
      if (excess > 0 && swimCost === 0) break;
      const lag = excess <= swimCost ? 2 : Math.ceil(excess / swimCost) + 1;
      const wake = offset[k] + lag * moveFuel;
      if (target < wake) break;
      this.#park(wake);
    }
  }

  /** Parks all but the farthest labels until the target falls. This may lose the optimum. */
  squeeze(i: number, window: number): void {
    while (this.window > window) this.#park(this.#line.target[i]);
  }

  #park(wake: number): void {
    const k = this.first++, wakes = this.#wake = withRoom(this.#wake, k + 1);
    wakes[k] = k > 0 && wakes[k - 1] > wake ? wakes[k - 1] : wake;
  }

  /** Crosses from island i to i + 1: each label in the window goes on, and cuts if it can. */
  advance(i: number): void {
    const labels = this.labels, { fuel, moveFuel, cutCost, swimCost } = this.#line;
    const target = this.#line.target[i];
    this.swum += swimCost;
    if (this.window === 0) return;

    // The last label may be past the target. It is set aside, and comes back without the charge.
    const last = labels.size - 1, lastOffset = labels.offset[last], free = lastOffset >= target;
    const lastCost = labels.cost[last] - swimCost, lastEntry = labels.entry[last];
    if (free) labels.size--;

    let from = this.first;
    if (fuel[i] === 0) { // then only fuel left in the tank at the postman's side allows a cut
      from = labels.size;
      while (from > this.first && labels.offset[from - 1] > target - moveFuel) from--;
    }
    if (from < labels.size) this.#cutLagging(i, from);
    if (!free) return;
    labels.reserve(labels.size + 2);
    if (cutCost < 0 && this.#offer(target, lastCost + cutCost, NO_CUT) && this.#log) {
      labels.entry[labels.size - 1] = this.#log.add(i, lastEntry);
    }
    this.#offer(lastOffset, lastCost, lastEntry);
  }

  /** Merges the cuts of the labels from `from` on, all short of the target, into the front. */
  #cutLagging(i: number, from: number): void {
    const labels = this.labels, line = this.#line, log = this.#log;
    const { moveFuel, cutCost, swimCost } = line, target = line.target[i];
    const end = 2 * labels.size - from;
    labels.reserve(end + 1);
    labels.move(from, labels.size, labels.size);
    const { offset, cost, entry } = labels;
    offset[end] = cost[end] = Infinity; // ends every loop below
    let k = labels.size, to = from, lag = 0, landing = -Infinity;
    while (k < end) {
      // The labels within one move share a landing place, and the first is the cheapest.
      lag = offset[k] <= landing + moveFuel ? lag - 1 : line.lag(i, offset[k]);
      landing = target - lag * moveFuel;
      const price = cost[k] + cutCost + swimCost * (lag - 1), previous = entry[k];
      for (let next = offset[k]; next <= landing; next = offset[k]) {
        offset[to] = next;
        cost[to] = cost[k];
        entry[to] = entry[k];
        to = (to + 1) | 0;
        k = (k + 1) | 0;
      }
      if (cost[k] <= price) continue;
      while (to > 0 && cost[to - 1] >= price) to--;
      if (to > 0 && offset[to - 1] === landing) continue;
      if (to < this.first) this.first = to;
      offset[to] = landing;
      cost[to] = price;
      entry[to++] = log ? log.add(i, previous) : NO_CUT;
    }
    labels.size = to;
  }

  /** Appends a label of no less offset than the last. More offset at no more cost dominates. */
  #offer(offset: number, cost: number, entry: number): boolean {
    const labels = this.labels;
    let size = labels.size;
    while (size > 0 && labels.cost[size - 1] >= cost) size--;
    if (size > 0 && labels.offset[size - 1] >= offset) return false;
    if (size < this.first) this.first = size;
    labels.offset[size] = offset;
    labels.cost[size] = cost;
    labels.entry[size] = entry;
    labels.size = size + 1;
    return true;
  }

  /**
   * Drops the labels below `need`, which cannot finish, and those past the first that has `enough`
   * for every target to come, since more offset buys them nothing.
   */
  clip(need: number, enough: number): void {
    const labels = this.labels, { offset } = labels;
    while (this.window > 1 && offset[labels.size - 2] >= enough) labels.size--;
    if (this.window === 0 || offset[this.first] >= need) return;
    let k = this.first;
    while (k < labels.size && offset[k] < need) k++;
    labels.move(k, labels.size, this.first = 0);
    labels.size -= k;
  }
}
