import type { Line } from "../model/line.ts";
import type { Plan } from "../model/plan.ts";
import { type MoveLog, NO_ENTRY } from "./move_log.ts";
import type { Front } from "./front.ts";

/**
 * Completes labels into routes, and keeps the cheapest.
 *
 * With D < 0 the last island's lot buys one more efficient move, but only for a boat that is still
 * behind the postman. Past the last island without fuel, a label that has caught up cannot fall
 * behind again without giving up such a move, so there it does not dominate one that lags. It needs
 * no sweep either: it makes an efficient move at every island. So it is completed at once and
 * leaves the front, and among the labels that stay, more offset is again never worse.
 */
export class Ending {
  /** The first island at which labels are completed. */
  readonly from: number;
  /** The best label's entry in the log, as an array that `MoveLog.collect` can renumber. */
  readonly entry: Int32Array = Int32Array.of(NO_ENTRY);
  #cost = Infinity;
  #island = 0;
  #holds = false;
  readonly #line: Line;

  constructor(line: Line) {
    this.#line = line;
    this.from = line.surcharge < 0 ? Math.max(line.fuel.lastIndexOf(0), 0) : line.last;
  }

  /** Of the best route so far; Infinity for none. */
  get cost(): number {
    return this.#cost;
  }

  /** Completes the labels that have no lag, and takes them out of the front. */
  complete(front: Front): void {
    const line = this.#line;
    const { last, fuel, moveFuel, surcharge, swimCost } = line;
    const { island, target, width } = front;
    const left = last - island;
    let cheapest = width;
    while (cheapest > 0 && front.offset(cheapest - 1) > target - moveFuel) cheapest--;
    if (cheapest === width) return;

    let arrives = cheapest;
    while (left === 0 && arrives < width && front.offset(arrives) < target) arrives++;
    if (arrives < width) this.#offer(front, arrives, { rest: left * surcharge, holds: false });

    // A boat that the postman swam ahead of can stay behind: it enters this island and each later
    // one by an efficient move. It comes second so as to lose a tie: islands after the line's last
    // may need the fuel.
    const isBehind = island > 0 && front.offset(cheapest) < target - line.rise(island);
    if (isBehind && fuel[island] > 0) {
      this.#offer(front, cheapest, {
        rest: surcharge + left * (surcharge + swimCost),
        holds: true,
      });
    }
    front.dropFrom(cheapest);
  }

  plan(log: MoveLog): Plan {
    const { last } = this.#line;
    const island = this.#island;
    const before = log.chain(this.entry[0]);
    if (this.#holds) return { efficientAt: before, hold: island, efficientIntoHold: true };
    const efficientAt = new Int32Array(before.length + last - island);
    efficientAt.set(before);
    for (let i = island; i < last; i++) efficientAt[before.length + i - island] = i;
    return { efficientAt, hold: last, efficientIntoHold: false };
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
