import type { Line } from "../model/line.ts";
import type { Plan } from "../model/plan.ts";
import { type CutLog, NO_CUT } from "./cut_log.ts";
import type { Front } from "./front.ts";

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
  /** The first island at which labels are completed. */
  readonly from: number;
  /** The best label's last cut, as an array that `CutLog.collect` can renumber. */
  readonly entry: Int32Array = Int32Array.of(NO_CUT);
  #cost = Infinity;
  #island = 0;
  #holds = false;
  readonly #line: Line;

  constructor(line: Line) {
    this.#line = line;
    this.from = line.cutCost < 0 ? Math.max(line.fuel.lastIndexOf(0), 0) : line.last;
  }

  /** Of the best route so far; Infinity for none. */
  get cost(): number {
    return this.#cost;
  }

  /** Completes the labels that have no lag, and takes them out of the front. */
  complete(front: Front): void {
    const line = this.#line;
    const { last, fuel, moveFuel, cutCost, swimCost } = line;
    const { island, target, width } = front;
    const left = last - island;
    let cheapest = width;
    while (cheapest > 0 && front.offset(cheapest - 1) > target - moveFuel) cheapest--;
    if (cheapest === width) return;

    let arrives = cheapest;
    while (left === 0 && arrives < width && front.offset(arrives) < target) arrives++;
    if (arrives < width) this.#offer(front, arrives, { rest: left * cutCost, holds: false });

    // A boat that the postman swam ahead of can stay behind: it cuts into this island and on into
    // each. It comes second so as to lose a tie: islands after the line's last may need the fuel.
    const isBehind = island > 0 && front.offset(cheapest) < target - line.rise(island);
    if (isBehind && fuel[island] > 0) {
      this.#offer(front, cheapest, { rest: cutCost + left * (cutCost + swimCost), holds: true });
    }
    front.dropFrom(cheapest);
  }

  plan(log: CutLog): Plan {
    const { last } = this.#line;
    const island = this.#island;
    const before = log.chain(this.entry[0]);
    if (this.#holds) return { cuts: before, hold: island, cutsIntoHold: true };
    const cuts = new Int32Array(before.length + last - island);
    cuts.set(before);
    for (let i = island; i < last; i++) cuts[before.length + i - island] = i;
    return { cuts, hold: last, cutsIntoHold: false };
  }

  #offer(front: Front, label: number, { rest, holds }: { rest: number; holds: boolean }): void {
    const cost = front.cost(label) + rest;
    if (cost >= this.#cost) return;
    this.#cost = cost;
    this.#island = front.island;
    this.#holds = holds;
    this.entry[0] = front.entry(label);
  }
}
