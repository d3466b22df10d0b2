import type { Random } from "../../support/random.ts";
import { areNeighbours, type Graph, randomNeighbour } from "../model/graph.ts";
import * as fromItinerary from "./itinerary.ts";

// V8 reads an imported name anew at each use, but folds a local constant into the code.
const { STOPS } = fromItinerary;

/** The stretch of an itinerary that may be changed. The boat comes to it from the fork. */
export interface Ahead {
  readonly graph: Graph;
  readonly random: Random;
  /** A copy of the itinerary's stops, to make the change in, and its first stops as they are. */
  readonly stops: Int32Array;
  readonly firstStop: Int32Array;
  /** The boat's first stop after the fork, and the one after the last that may move. */
  from: number;
  limit: number;
}

/**
 * A random change that leaves a walk of the same length over the same vertices. It returns the stop
 * after the last that it concerns, or `from` if it found nothing to do.
 */
type Change = (ahead: Ahead) => number;

/** The changes to draw from. The one that gains most comes twice. */
export const CHANGES: readonly Change[] = [exchangeLoops, exchangeLoops, reverse, toggleOuting];

/**
 * The first loop from the fork goes behind some that follow it, or a later one comes to the front.
 */
function exchangeLoops({ stops, random, from, limit }: Ahead): number {
  const fork = stops[from - STOPS];
  let firstEnd = from;
  let previousEnd = from;
  let middle = from;
  let end = from;
  for (let stop = from, loops = 0; stop < limit; stop += STOPS) {
    if (stops[stop] !== fork) continue;
    // Each loop but the first has the same chance to be the last that moves.
    if (loops === 0) firstEnd = stop + STOPS;
    else if (random.below(loops) === 0) {
      middle = random.below(2) === 0 ? firstEnd : previousEnd;
      end = stop + STOPS;
    }
    previousEnd = stop + STOPS;
    loops++;
  }
  flip(stops, from, middle);
  flip(stops, middle, end);
  flip(stops, from, end);
  return end;
}

/** A stretch is sailed backwards, as in 2-opt. If it is the walk's last, that moves the end. */
function reverse({ graph, stops, random, from, limit }: Ahead): number {
  const sought = randomNeighbour(graph, stops[from - STOPS], random);
  for (let end = from + 2 * STOPS; end <= limit; end += STOPS) {
    if (stops[end - STOPS] !== sought) continue;
    if (end < stops.length && !areNeighbours(graph, stops[from], stops[end])) continue;
    flip(stops, from, end);
    return end;
  }
  return from;
}

/**
 * The fork's outing is left out, or it gets one. That concerns all up to the boat's visit there.
 */
function toggleOuting({ graph, stops, firstStop, random, from, limit }: Ahead): number {
  const outing = from - 1;
  const hasOne = firstStop[stops[outing]] === outing;
  const goal = hasOne ? stops[outing] : randomNeighbour(graph, stops[from - STOPS], random);
  if (!hasOne && firstStop[goal] <= from) return from;
  for (let visit = from; visit < limit; visit += STOPS) {
    if (stops[visit] !== goal) continue;
    stops[outing] = hasOne ? 0 : goal;
    return visit + STOPS;
  }
  return from;
}

/** Reverses the order of a stretch's places. Each keeps its outing. */
function flip(stops: Int32Array, from: number, end: number): void {
  for (let low = from, high = end - STOPS; low < high; low += STOPS, high -= STOPS) {
    for (let k = 0; k < STOPS; k++) {
      const v = stops[low + k];
      stops[low + k] = stops[high + k];
      stops[high + k] = v;
    }
  }
}
