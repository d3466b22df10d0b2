import { ensure } from "../errors.ts";
import { scheduleQuickly } from "../line/solve.ts";
import { MODES } from "../problem.ts";
import { alongWalk, type Leg, type LegList } from "../route/route.ts";
import type { SolverOptions } from "../solution.ts";
import type { Chart } from "./chart.ts";
import type { Attempt } from "./standing.ts";
import { countSwims, shortenSwims } from "./swims.ts";
import { THRESHOLDS } from "./tuning.ts";

/** An opening is the first moves of a route, which leave the postman in the boat. */
export interface Opening {
  readonly time: number;
  readonly legs: readonly Leg[];
  readonly tank: number;
  /** The vertices whose fuel has been picked up. */
  readonly emptied: readonly number[];
}

export interface ScheduleOptions extends SolverOptions {
  /** What comes before the walk. Without it the walk starts at vertex 0. */
  readonly opening?: Opening;
  /** As in `Thresholds`. */
  readonly mostSwims?: number;
}

/**
 * Chooses modes and swims for a walk of the boat. The walk is a line whose fuel is each vertex's
 * own at the first visit and none at later ones, so any route on that line is legal on the graph.
 */
export function scheduleWalk(chart: Chart, walk: Int32Array, options: ScheduleOptions): Attempt {
  const { moveFuel, times } = chart;
  const { mostSwims = THRESHOLDS.mostSwims } = options;
  const opening = options.opening ?? noOpening(chart);
  const fuel = fuelAlong(chart, walk, opening);
  const { time, route: legs } = scheduleQuickly({ fuel, moveFuel, times }, {
    ...options,
    route: true,
  });
  if (!legs) return { time };
  const swims = countSwims(legs);
  const direct = swims > 0 && swims <= mostSwims
    ? shortenSwims(chart.n, { walk, fuel }, legs)
    : { walk, legs, saved: 0 };
  const route = options.route
    ? alongWalk(direct.legs, (place) => chart.island[direct.walk[place]], opening.legs)
    : undefined;
  return { time: opening.time + time - direct.saved * times.swim, route };
}

function noOpening(chart: Chart): Opening {
  return { time: 0, legs: [], tank: chart.fuel[0], emptied: [0] };
}

/** The route of a line's legs along a track of the postman from vertex 0, and its minutes. */
export function attemptAlong(chart: Chart, track: Int32Array, legs: LegList): Attempt {
  const minutes = MODES.map((mode) => chart.times[mode]);
  let time = 0;
  let place = 0;
  for (let leg = 0; leg < legs.length; leg++) {
    time += minutes[legs.mode(leg)] * Math.abs(legs.place(leg) - place);
    place = legs.place(leg);
  }
  return { time, route: alongWalk(legs, (place) => chart.island[track[place]]) };
}

/** The fuel at each place of the walk. Its first place has the opening's tank. */
export function fuelAlong(chart: Chart, walk: Int32Array, opening = noOpening(chart)): Int32Array {
  const fuel = new Int32Array(walk.length);
  const emptied = new Uint8Array(chart.n);
  for (const v of opening.emptied) emptied[v] = 1;
  ensure(emptied[walk[0]], "a walk that starts where the postman has been");
  fuel[0] = opening.tank;
  for (let place = 1; place < walk.length; place++) {
    const v = walk[place];
    if (!emptied[v]) fuel[place] = chart.fuel[v];
    emptied[v] = 1;
  }
  return fuel;
}
