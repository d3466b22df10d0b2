import { withRoom } from "../support/arrays.ts";
import type { Front } from "./front.ts";
import type { Labels } from "./labels.ts";
import type { Line } from "./line.ts";
import type { Outlook } from "./outlook.ts";

/**
 * Drops a label when one ahead of it is sure to save, from here on, at least what it costs more.
 * This bounds the difference of two futures, so its error does not grow with the line's length.
 */
export class Overtaking {
  readonly #line: Line;
  readonly #outlook: Outlook;
  /** Labels left to visit before the table of catch-up times is worth its making. */
  #patience: number;
  #catchUp: CatchUp | undefined;
  /** The least window since the last pruning, and the first island for the next. */
  #left = 1;
  #dueAt = 0;
  #horizon: Float64Array = new Float64Array(64);

  constructor(line: Line, outlook: Outlook) {
    this.#line = line;
    this.#outlook = outlook;
    this.#patience = 2 * line.n;
  }

  /**
   * Pruning a label costs far more than a visit, so it waits for growth, longer in a wide window.
   */
  pruneIfDue(i: number, front: Front): void {
    const before = front.window;
    if (before > this.#left && i >= this.#dueAt) {
      this.prune(i, front.labels, front.first);
      this.#left = front.window;
      this.#dueAt = i + Math.min(this.#left >> 1, 32 + (this.#left >> 4));
    } else if (before < this.#left) this.#left = Math.max(before, 1);
  }

  /** Thins the labels from `first` on, which stand at island i. O(their number). */
  prune(i: number, labels: Labels, first: number): void {
    const { offset, cost, size } = labels, gain = this.#line.moveFuel - 1;
    const horizon = this.#horizons(i, labels, first);
    // Each label meets two rivals: the nearest that is a move ahead, and the strongest so far.
    let kept = size - 1, near = kept, strong = kept;
    for (let k = size - 2; k >= first; k--) {
      const here = offset[k];
      while (near > kept && offset[near - 1] > here + gain) near--;
      if (cost[near] - cost[k] <= this.saving(here, offset[near] - here, horizon[near])) continue;
      const lead = offset[strong] - here, gap = cost[strong] - cost[k];
      if (strong !== near && gap <= this.saving(here, lead, horizon[strong])) continue;
      labels.copy(k, --kept);
      horizon[kept] = horizon[k];
      const whole = Math.ceil(lead / (gain + 1)) * (gain + 1);
      if (gap * whole > lead * this.saving(here, whole, horizon[strong])) strong = kept;
    }
    if (kept === first) return;
    labels.size = first;
    while (kept < size) labels.copy(kept++, labels.size++);
  }

  /**
   * Minutes that a label is sure to save over one at `offset` by being `lead` ahead of it.
   * `horizon` is the least target at which the leader could next be level with the postman.
   */
  saving(offset: number, lead: number, horizon: number): number {
    const { moveFuel, cutCost, swimCost, goal } = this.#line, short = goal - offset;
    if (short <= 0 || lead < moveFuel - 1 || moveFuel === 1) return 0;

    // Copying. Before it finishes or cuts without lag, the follower makes at least `cuts` cuts. A
    // label one move ahead copies each for w less, and with D >= 0 skips the last. With D < 0 the
    // last two are left out, as they may belong to the ending. Repeat for each move of the lead.
    const moves = Math.min(Math.floor(lead / moveFuel), Math.ceil(short / moveFuel));
    const cuts = Math.ceil((horizon - offset) / moveFuel);
    const copied = Math.max(cuts - (cutCost < 0 ? 2 : 1), 0), rounds = Math.min(moves, copied);
    const swims = swimCost * (rounds * (2 * copied - rounds + 1) / 2);
    if (cutCost <= 0) return swims;

    // Skipping. A cut gains at most S - 1, so a label that far ahead can leave out the next one.
    const skips = Math.floor(Math.min(lead, short + moveFuel - 2) / (moveFuel - 1));
    return Math.max(moves * cutCost + swims, skips * cutCost);
  }

  #horizons(i: number, { offset, size }: Labels, first: number): Float64Array {
    const horizon = this.#horizon = withRoom(this.#horizon, size);
    if ((this.#patience -= size - first) > 0) {
      for (let k = first; k < size; k++) horizon[k] = this.#outlook.minTarget(i);
      return horizon;
    }
    const { deficit, nextLower, minTarget } = this.#catchUp ??= catchUp(this.#line);
    const { target, moveFuel, n } = this.#line;
    // Stopping the walk early only weakens the rule, and keeps it linear in the labels.
    for (let k = size - 1, t = i, steps = 64 * (size - first); k >= first; k--) {
      const short = target[i] - offset[k];
      while (t < n - 1 && (deficit[i] - deficit[t] + 1) * moveFuel <= short && steps-- > 0) {
        t = nextLower[t];
      }
      horizon[k] = minTarget[t];
    }
    return horizon;
  }
}

/**
 * Cutting at every island, the fastest way to catch up, changes the lag by 1 - ceil(F / S) at each.
 * `deficit` is the running sum, and `nextLower` the next island where it is lower, or the last.
 */
interface CatchUp {
  readonly deficit: Float64Array;
  readonly nextLower: Int32Array;
  readonly minTarget: Float64Array;
}

function catchUp({ n, fuel, moveFuel, target }: Line): CatchUp {
  const deficit = new Float64Array(n);
  const nextLower = new Int32Array(n);
  const minTarget = new Float64Array(target);
  for (let i = 1; i < n; i++) deficit[i] = deficit[i - 1] + 1 - Math.ceil(fuel[i] / moveFuel);
  for (let i = n - 2; i >= 0; i--) {
    let t = i + 1;
    while (t < n - 1 && deficit[t] >= deficit[i]) t = nextLower[t];
    nextLower[i] = t;
    minTarget[i] = Math.min(target[i], minTarget[i + 1]);
  }
  return { deficit, nextLower, minTarget };
}
