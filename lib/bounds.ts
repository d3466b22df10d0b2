import { InternalError } from "./errors.ts";
import type { Route } from "./route/route.ts";
import { type Observers, requireExact } from "./solution.ts";

/**
 * The best route and the lower bound, between which the optimum lies: the primal and the dual
 * bound. Every route and every bound of a solver goes through here, so that one which contradicts
 * another is an error at once and never a false proof.
 */
export class Bounds<Kept = Route> {
  #time = Infinity;
  #route: Kept | undefined;
  #lowerBound = 0;
  #method = "";
  readonly #observers: Observers;

  constructor(observers: Observers = {}) {
    this.#observers = observers;
  }

  /**
   * The minutes of the incumbent, the best legal route so far; Infinity while there is none.
   */
  get time(): number {
    return this.#time;
  }

  /** That route, in the form that its solver keeps. */
  get route(): Kept | undefined {
    return this.#route;
  }

  /** No route takes less; Infinity once it is proven that there is none. */
  get lowerBound(): number {
    return this.#lowerBound;
  }

  /** Whether the two have met, which is a proof. */
  get closed(): boolean {
    return this.#lowerBound === this.#time;
  }

  /** The share of the best time that is not proven; 1 without a route. */
  get gap(): number {
    if (this.closed) return 0;
    return this.#time < Infinity ? 1 - this.#lowerBound / this.#time : 1;
  }

  /** Credits this method with all that comes until the next call. */
  beginTurn(method: string): void {
    this.#method = method;
    this.#observers.onTurn?.(method);
  }

  /** Takes a legal route and its minutes, if it is the best so far. */
  offerRoute(time: number, route?: Kept): void {
    if (time >= this.#time) return;
    this.#time = time;
    this.#route = route;
    this.#changed();
  }

  /** Takes a bound that claims to hold for every route. */
  raiseBound(bound: number): void {
    if (bound <= this.#lowerBound) return;
    this.#lowerBound = bound;
    this.#changed();
  }

  /**
   * Takes the floor of a pruned search: the least time among the routes that it left
   * unexplored. The search threw away all that cannot beat `incumbent`, and the floor says nothing
   * of those or of the routes that it found. So the floor may rightly pass the best time, and only
   * the least of the three holds for every route. Offer what the search found first.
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
    const method = this.#method;
    this.#observers.onProgress?.({ time: time < Infinity ? time : null, lowerBound, method });
  }
}
