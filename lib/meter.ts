// The one rule for work: a solver reports all of it to its meter, which looks at the deadline.
//
// Most work runs within `allows`, and the meter stops it once it is overdue. The work for the first
// route and bound runs outside, and is never stopped. It reads `isLate` itself, and then finishes
// in the quickest way.

/** Says whether time is up. It only ever stops work, so a finished proof does not depend on it. */
export type Deadline = () => boolean;

/** Ticks between two looks. That is at most some milliseconds, and a look is cheap beside it. */
const TICKS_PER_LOOK = 1 << 12;

export interface MeterOptions {
  /** Whether time is up. Work that is nearly done may then still be finished. */
  readonly expired?: Deadline;
  /** Whether the grace for that is over too. It is asked only once time is up. */
  readonly overdue?: Deadline;
  /** Whether the further time for salvage is over as well. */
  readonly pastSalvage?: Deadline;
  /** Tests lower it, so that small inputs meet the deadline anywhere. */
  readonly ticksPerLook?: number;
}

/** Unwinds overdue work, from `look` to `allows`. */
class Overdue extends Error {}

/**
 * Counts work in ticks. A tick is one turn of a loop: a vertex of a pass, a label, a draft or a
 * move. A loop that makes objects, or that can take longer than a pass over the input, spends its
 * ticks as it goes. A few plain passes may spend theirs at once.
 */
export class Meter {
  /** All work so far. */
  ticks = 0;
  /** Whether time was up at the last look. A method that has something to save then saves it. */
  isLate = false;
  readonly #expired: Deadline | undefined;
  readonly #overdue: Deadline | undefined;
  readonly #pastSalvage: Deadline | undefined;
  readonly #ticksPerLook: number;
  #nextLook = 0;
  /** When the work in hand is stopped, if it may be. */
  #stop: Deadline | undefined;

  /** Without a deadline it only counts. */
  constructor({ expired, overdue, pastSalvage, ticksPerLook = TICKS_PER_LOOK }: MeterOptions = {}) {
    this.#expired = expired;
    this.#overdue = overdue;
    this.#pastSalvage = pastSalvage;
    this.#ticksPerLook = ticksPerLook;
  }

  /** Counts work. Within `allows`, this is where overdue work ends. */
  spend(ticks: number): void {
    this.ticks += ticks;
    if (this.ticks >= this.#nextLook) this.look();
  }

  /** Looks at the deadline now, and says whether time is up. Overdue work ends here too. */
  look(): boolean {
    this.#nextLook = this.ticks + this.#ticksPerLook;
    this.isLate ||= this.#expired?.() ?? false;
    if (this.isLate && this.#stop?.()) throw new Overdue();
    return this.isLate;
  }

  /**
   * Does work that the answer can do without, and says whether it came to its end. It is stopped at
   * any `spend` once it is overdue, so it must hand over only what is complete. Outside of this
   * nothing is stopped: that is for the first route and bound.
   */
  allows(work: () => void): boolean {
    return this.#until(this.#overdue, work);
  }

  /** The same for salvage: work that makes a bound of what was stopped, and has a little longer. */
  allowsSalvage(work: () => void): boolean {
    return this.#until(this.#pastSalvage, work);
  }

  #until(stop: Deadline | undefined, work: () => void): boolean {
    const outer = this.#stop;
    this.#stop = stop;
    try {
      work();
      return true;
    } catch (error) {
      if (error instanceof Overdue) return false;
      throw error;
    } finally {
      this.#stop = outer;
    }
  }
}
