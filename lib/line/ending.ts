import { type CutLog, NO_CUT } from "./cut_log.ts";
import type { Front } from "./front.ts";
import type { Line, Plan } from "./line.ts";

/**
 * Completes labels into routes, and keeps the cheapest.
 *
 * With D < 0 the last island's fuel buys one more cut, but only for a boat that is still behind the
 * postman. Past the last island without fuel, a label that has caught up cannot fall behind again
 * without giving up a cut, so there it does not dominate one that lags. It needs no sweep either:
 * it cuts at every island. So it is completed at once and leaves the front, and among the labels
 * that stay, more offset is again never worse.
 */
export class Ending {
  cost = Infinity;
  /** The first island at which labels are completed. */
  readonly from: number;
  /** The best label's last cut, as an array that `CutLog.collect` can renumber. */
  readonly entry: Int32Array = Int32Array.of(NO_CUT);
  #island = 0;
  #holds = false;
  readonly #line: Line;
  readonly #front: Front;

  constructor(line: Line, front: Front) {
    this.#line = line;
    this.#front = front;
    this.from = line.cutCost < 0 ? Math.max(line.fuel.lastIndexOf(0), 0) : line.n - 1;
  }

  /** Completes the labels that have no lag at island i, and takes them out of the front. */
  complete(i: number): void {
    const { n, fuel, target, moveFuel, cutCost, swimCost } = this.#line, left = n - 1 - i;
    const { labels: { offset, size }, first } = this.#front;
    let cheapest = size;
    while (cheapest > first && offset[cheapest - 1] > target[i] - moveFuel) cheapest--;
    if (cheapest === size) return;

    let k = cheapest;
    while (left === 0 && k < size && offset[k] < target[i]) k++;
    if (k < size) this.#offer(i, k, left * cutCost, false);

    // A boat that the postman swam ahead of can stay behind: it cuts into i, and on into each
    // island. It comes second so as to lose a tie: islands after the line's last may need the fuel.
    if (i > 0 && fuel[i] > 0 && offset[cheapest] < target[i - 1]) {
      this.#offer(i, cheapest, cutCost + left * (cutCost + swimCost), true);
    }
    this.#front.dropFrom(cheapest);
  }

  plan(log: CutLog): Plan {
    const before = log.chain(this.entry[0]), island = this.#island, last = this.#line.n - 1;
    if (this.#holds) return { cuts: before, hold: island, cutsIntoHold: true };
    const cuts = new Int32Array(before.length + last - island);
    cuts.set(before);
    for (let i = island; i < last; i++) cuts[before.length + i - island] = i;
    return { cuts, hold: last, cutsIntoHold: false };
  }

  #offer(i: number, label: number, rest: number, holds: boolean): void {
    const { labels, swum } = this.#front, cost = labels.cost[label] + swum + rest;
    if (cost >= this.cost) return;
    this.cost = cost;
    this.#island = i;
    this.#holds = holds;
    this.entry[0] = labels.entry[label];
  }
}
