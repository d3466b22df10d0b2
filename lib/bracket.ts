import { InternalError } from "./errors.ts";
import { type Progress, requireExact } from "./solution.ts";

/**
 * The two times between which the optimum lies. Every route and every bound of a solver goes
 * through here, so that one which contradicts another is an error at once and never a false proof.
 */
export class Bracket {
  #time = Infinity;
  #lowerBound = 0;
  readonly #onProgress: ((progress: Progress) => void) | undefined;

  constructor(onProgress?: (progress: Progress) => void) {
    this.#onProgress = onProgress;
  }

  /** The minutes of the best legal route; Infinity while there is none. */
  get time(): number {
    return this.#time;
  }

  /** No route takes less; Infinity once it is proven that there is none. */
  get lowerBound(): number {
    return this.#lowerBound;
  }

  /** Whether the two have met, which is a proof. */
  get closed(): boolean {
    return this.#lowerBound === this.#time;
  }

  /** Takes the minutes of a legal route, and says whether it is the best so far. */
  offerRoute(time: number): boolean {
    if (time >= this.#time) return false;
    this.#time = time;
    this.#changed();
    return true;
  }

  /** Takes a bound that claims to hold for every route. */
  raiseBound(bound: number): void {
    if (bound <= this.#lowerBound) return;
    this.#lowerBound = bound;
    this.#changed();
  }

  /**
   * Takes the floor of a pruned search: the least time among the routes that it left unexplored.
   * The search threw away all that cannot beat `incumbent`, and the floor says nothing of those or
   * of the routes that it found. So the floor may rightly pass the best time, and only the least of
   * the three holds for every route. Offer what the search found first.
   */
  raiseFloor(floor: number, incumbent: number): void {
    this.raiseBound(Math.min(floor, incumbent, this.#time));
  }

  #changed(): void {
    const time = this.#time;
    const lowerBound = this.#lowerBound;
    if (!(lowerBound <= time)) {
      if (time < Infinity) requireExact(time); // rounding, not the bound, would then be at fault
      throw new InternalError(`the lower bound ${lowerBound} is above a route of ${time} minutes`);
    }
    if (lowerBound === Infinity) return;
    this.#onProgress?.({ time: time < Infinity ? time : null, lowerBound });
  }
}
