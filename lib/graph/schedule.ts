import { type LineOptions, scheduleLine } from "../line/solve.ts";
import { MODES } from "../problem.ts";
import type { Leg, LegList, Route } from "../route/route.ts";
import type { Chart } from "./chart.ts";
import { shortenSwims } from "./swims.ts";

/** A legal route and its minutes. The route is there only if it was asked for. */
export interface Attempt {
  readonly time: number;
  readonly route?: Route;
}

/** Where a walk starts from: the moves made so far, and what they have left. */
export interface Opening {
  readonly time: number;
  readonly legs: readonly Leg[];
  readonly tank: number;
  readonly emptied: readonly number[];
}

/**
 * Chooses modes and swims for a walk of the boat. The walk is a line whose fuel is each vertex's
 * own at the first visit and none at later ones, so any route on that line is legal on the graph.
 */
export function scheduleWalk(
  chart: Chart,
  walk: Int32Array,
  options: LineOptions & { opening?: Opening },
): Attempt {
  const { opening = { time: 0, legs: [], tank: chart.fuel[0], emptied: [0] } } = options;
  const fuel = new Int32Array(walk.length), emptied = new Uint8Array(chart.n);
  for (const v of opening.emptied) emptied[v] = 1;
  fuel[0] = opening.tank;
  for (let k = 1; k < walk.length; k++) {
    if (!emptied[walk[k]]) fuel[k] = chart.fuel[walk[k]];
    emptied[walk[k]] = 1;
  }
  const { moveFuel, times } = chart;
  let { time, legs } = scheduleLine({ fuel, moveFuel, times }, { ...options, route: true });
  if (!legs) return { time };
  const direct = shortenSwims(chart.n, { walk, fuel }, legs);
  if (direct) {
    time -= direct.saved * times.swim;
    legs = direct.legs;
    walk = direct.walk;
  }
  const route = options.route
    ? alongWalk(legs, (k) => chart.island[walk[k]], opening.legs)
    : undefined;
  return { time: opening.time + time, route };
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
      for (let k = 0, at = 0; k < legs.length; k++) {
        const mode = MODES[legs.mode(k)], end = legs.place(k);
        while (at !== end) yield { mode, to: islandAt(at += at < end ? 1 : -1) };
      }
    },
  };
}
