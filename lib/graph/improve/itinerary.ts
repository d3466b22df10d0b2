import type { Chart } from "../model/chart.ts";

/** Each place of the walk has two stops: the boat's vertex, and then the goal of an outing. */
export const STOPS = 2;

/**
 * A covering walk with outings: swims from one of its places to a neighbour that the boat
 * reaches only later. The postman collects the lots in the order of their first stops. An outing to
 * a vertex that has had a stop is none, so a place without one names vertex 0.
 */
export class Itinerary {
  readonly stops: Int32Array;
  /** For each vertex: its first stop. */
  readonly firstStop: Int32Array;
  readonly #fuel: Int32Array;

  /** It takes a copy of the stops. */
  constructor({ n, fuel }: Chart, stops: Int32Array) {
    this.stops = stops.slice();
    this.firstStop = new Int32Array(n);
    this.#fuel = fuel;
    this.update(0, stops.length);
  }

  get moves(): number {
    return this.stops.length / STOPS - 1;
  }

  /** Call once the stops from `from` up to `end` have changed. They must have the same vertices. */
  update(from: number, end: number): void {
    const { stops, firstStop } = this;
    for (let stop = end - 1; stop >= from; stop--) {
      if (firstStop[stops[stop]] >= from) firstStop[stops[stop]] = stop;
    }
  }

  /** The fuel that the postman finds at a stop. */
  lotAt(stop: number): number {
    const v = this.stops[stop];
    return this.firstStop[v] === stop ? this.#fuel[v] : 0;
  }

  /** The last stop before this one that has a lot, or else the start. */
  lotBefore(stop: number): number {
    let before = stop - 1;
    while (before > 0 && this.lotAt(before) === 0) before--;
    return before;
  }
}

export function placeOf(stop: number): number {
  return stop >> 1;
}

/** The edges from the boat's vertex to the stop: 1 for an outing, and else 0. */
export function edgesTo(stop: number): number {
  return stop & 1;
}

/** The stops of a walk without outings. */
export function stopsOf(walk: Int32Array): Int32Array {
  const stops = new Int32Array(STOPS * walk.length);
  walk.forEach((v, place) => stops[STOPS * place] = v);
  return stops;
}
