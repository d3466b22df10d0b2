import type { Episode, Task } from "../list/task.ts";
import { type Budget, PACE, RESERVE_SHARE } from "../model/tuning.ts";

/** Shares out one pass's budget for repeated work: making lists again, and planning that. */
export class Purse {
  readonly #budget: Budget;
  readonly #vertices: number;
  #repeated = 0;
  #reserve: number;
  /** How far the pass has come: each vertex counts once, and each list of a tall part once more. */
  #progress = 0;
  #isClosed = false;

  constructor(budget: Budget, vertices: number) {
    this.#budget = budget;
    this.#vertices = vertices;
    this.#reserve = budget.reserve;
  }

  noteProgress(): void {
    this.#progress++;
  }

  spend(work: number): void {
    this.#repeated += work;
  }

  /** No episode gets any more. */
  close(): void {
    this.#isClosed = true;
  }

  beginEpisode(root: Task): Episode {
    return { root, since: this.#repeated, failed: false };
  }

  /** Takes from the reserve what an episode has spent beyond its allowance. */
  endEpisode({ since }: Episode): void {
    const beyond = Math.max(this.#repeated - since - this.#budget.refinement, 0);
    this.#reserve = Math.max(this.#reserve - beyond, 0);
  }

  /**
   * A pass that does not end gives no route. So while it is ahead of its pace in spending, each
   * episode gets less, and the allowance settles where the pass can keep that pace.
   */
  workLeft({ since, failed }: Episode): number {
    if (failed || this.#isClosed) return 0;
    const { refinement, pace } = this.#budget;
    const overrun = this.#repeated - pace * this.#progress / this.#vertices;
    const share = overrun > 0 ? 2 ** (-overrun / (PACE.halving * pace)) : 1;
    const full = refinement + RESERVE_SHARE * this.#reserve;
    const allowed = Math.max(share * full, Math.min(refinement, PACE.leastAllowance));
    return since + allowed - this.#repeated;
  }
}
