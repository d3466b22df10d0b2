/**
 * How far one search goes, and the least cost of what it has left out. No move lowers a draft's
 * cost, so every way that the search has not reached costs at least that much.
 */
export class Cutoff {
  /**
   * The search lists the ways that cost less than this, and the plain ones less than `plainLimit`.
   */
  limit = 0;
  plainLimit = 0;
  /** The search stops after this much work. */
  work = 0;
  /** Whether the draft that is being extended has stopped being plain. */
  swum = false;
  #swumBeyond = Infinity;
  #plainBeyond = Infinity;
  #givenUp = Infinity;
  #looseCost = Infinity;
  #looseExtra = 0;

  /** The least cost that was passed over for being at a limit. */
  get beyondLimits(): number {
    return Math.min(this.#swumBeyond, this.#plainBeyond);
  }

  /** The least cost that no higher limit would reach. */
  get givenUp(): number {
    return this.#givenUp;
  }

  /** The least cost that rests on a loose way or a relaxed state for the whole arc. */
  get looseCost(): number {
    return this.#looseCost;
  }

  /** How much that way or relaxed state costs beyond the least of its list. */
  get looseExtra(): number {
    return this.#looseExtra;
  }

  /** A draft that is plain so far may go on to swim, so it bounds both kinds of way. */
  get horizon(): number {
    return Math.min(this.#swumBeyond, this.plainHorizon);
  }

  get plainHorizon(): number {
    return Math.min(this.#plainBeyond, this.#givenUp, this.#looseCost);
  }

  /** Forgets what the last search left out. */
  reset(): void {
    this.swum = false;
    this.#swumBeyond = Infinity;
    this.#plainBeyond = Infinity;
    this.#givenUp = Infinity;
    this.#looseCost = Infinity;
  }

  /** Whether a move to this cost is beyond the limit. If so, it is noted. */
  passesOver(cost: number): boolean {
    if (this.swum) return this.passesOverSwum(cost);
    if (cost < this.plainLimit) return false;
    if (cost < this.#plainBeyond) this.#plainBeyond = cost;
    return true;
  }

  /** The same for a move after which the draft is not plain. */
  passesOverSwum(cost: number): boolean {
    if (cost < this.limit) return false;
    if (cost < this.#swumBeyond) this.#swumBeyond = cost;
    return true;
  }

  giveUp(cost: number): void {
    if (cost < this.#givenUp) this.#givenUp = cost;
  }

  giveUpLoose(cost: number, extra: number): void {
    if (cost >= this.#looseCost) return;
    this.#looseCost = cost;
    this.#looseExtra = extra;
  }
}
