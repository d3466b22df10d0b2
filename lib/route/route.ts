import { type Mode, MODES } from "../problem.ts";
import { IntList } from "../support/arrays.ts";

/**
 * A part of a route. On a graph it is one edge. On a line, a leg to a distant island stands for
 * that many moves in its mode.
 */
export interface Leg {
  /** How the postman moves. */
  readonly mode: Mode;
  /** The island reached, from 1. */
  readonly to: number;
}

/** The legs from island 1, in order. A solver's route makes them on demand, any number of times. */
export type Route = Iterable<Leg>;

/** A route that is not an array, as a caller gets it: `JSON.stringify` writes its legs. */
export class LazyRoute implements Route {
  readonly #legs: Route;

  constructor(legs: Route) {
    this.#legs = legs;
  }

  [Symbol.iterator](): Iterator<Leg> {
    return this.#legs[Symbol.iterator]();
  }

  toJSON(): Leg[] {
    return [...this];
  }
}

/** Indexes into `MODES`. */
export const STANDARD = 0;
export const EFFICIENT = 1;
export const SWIM = 2;

/** A stored leg has its mode in the low bits, and its place above them. */
const MODE_BITS = 2;
const MODE_MASK = (1 << MODE_BITS) - 1;

/** Legs in four bytes each. Places count from 0 here, and become islands from 1 on the way out. */
export class LegList implements Route {
  readonly #legs = new IntList();

  get length(): number {
    return this.#legs.length;
  }

  push(mode: number, place: number): void {
    this.#legs.push(place << MODE_BITS | mode);
  }

  pop(): void {
    this.#legs.pop();
  }

  mode(index: number): number {
    return this.#legs.items[index] & MODE_MASK;
  }

  place(index: number): number {
    return this.#legs.items[index] >> MODE_BITS;
  }

  *[Symbol.iterator](): Iterator<Leg> {
    for (let i = 0; i < this.length; i++) {
      yield { mode: MODES[this.mode(i)], to: this.place(i) + 1 };
    }
  }
}

/**
 * A line's legs as single edges between the islands at its places, made on demand: there may be N^2
 * of them.
 */
export function alongWalk(
  legs: LegList,
  islandAt: (place: number) => number,
  before: readonly Leg[] = [],
): Route {
  return {
    *[Symbol.iterator](): Iterator<Leg> {
      yield* before;
      let place = 0;
      for (let leg = 0; leg < legs.length; leg++) {
        const mode = MODES[legs.mode(leg)];
        const end = legs.place(leg);
        while (place !== end) {
          place += place < end ? 1 : -1;
          yield { mode, to: islandAt(place) };
        }
      }
    },
  };
}
