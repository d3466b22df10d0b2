import { type CutLog, NO_CUT } from "./cut_log.ts";
import type { Front } from "./front.ts";
import type { Line, Plan } from "./line.ts";

/**
 * The cheapest way to have the boat at the current island with nothing beyond it seen. At the last
 * island that is the answer. It starts earlier since with D < 0 it can pay to hold the boat back
 * from some island on, so that the last island's fuel buys one more cut.
 */
export class Ending {
  cost = Infinity;
  /**
   * The first island at which it needs to advance. A hold buys one cut for a swim at every island, so
   * a longer one loses to the same cuts made at once.
   */
  readonly from: number;
  /** The last cut before the hold, as an array that `CutLog.collect` can renumber. */
  readonly entry: Int32Array = Int32Array.of(NO_CUT);
  #hold = 0;
  #cutsIntoHold = false;
  readonly #line: Line;
  readonly #front: Front;

  constructor(line: Line, front: Front) {
    this.#line = line;
    this.#front = front;
    const longest = line.cutCost < 0 ? Math.ceil(-line.cutCost / line.swimCost) : 0;
    this.from = Math.max(line.n - 1 - longest, 1);
  }

  /**
   * Moves on to island i > 0. The boat waited at i - 1 while the postman fetched i's fuel; or a label
   * sails it there; or a label takes it there by a cut that uses that fuel.
   */
  advance(i: number): void {
    const { fuel, target, moveFuel, cutCost, swimCost } = this.#line;
    const { labels: { offset, size }, first } = this.#front;
    const stocked = fuel[i] > 0, arrival = target[i - 1] - fuel[i];
    this.cost = stocked ? this.cost + swimCost + cutCost : Infinity;
    for (let k = size - 1; k >= first && offset[k] > arrival - moveFuel; k--) {
      if (offset[k] >= arrival) this.#offer(i, k, false);
      if (stocked && offset[k] < target[i - 1]) this.#offer(i, k, true);
    }
  }

  plan(log: CutLog): Plan {
    return { cuts: log.chain(this.entry[0]), hold: this.#hold, cutsIntoHold: this.#cutsIntoHold };
  }

  #offer(i: number, label: number, cuts: boolean): void {
    const { labels, swum } = this.#front;
    const cost = labels.cost[label] + swum + (cuts ? this.#line.cutCost : 0);
    if (cost >= this.cost) return;
    this.cost = cost;
    this.#hold = i;
    this.#cutsIntoHold = cuts;
    this.entry[0] = labels.entry[label];
  }
}
