import { ensure } from "../../errors.ts";
import { firstRoute } from "../../line/first_route.ts";
import { alongWalk, type Leg } from "../../route/route.ts";
import type { Chart } from "../model/chart.ts";
import type { Attempt, Job, Turns } from "../model/job.ts";

/** An opening is the first moves of a route, which leave the postman in the boat. */
export interface Opening {
  readonly time: number;
  readonly legs: readonly Leg[];
  readonly tank: number;
  /** The vertices whose fuel has been picked up. */
  readonly emptied: readonly number[];
}

/** Schedules each new shortest walk. */
export function* turns(job: Job): Turns {
  while (true) {
    const walk = job.walk!;
    job.offer(scheduleWalk(job, walk));
    while (job.walk === walk) yield;
  }
}

/**
 * Chooses modes and swims for a walk of the boat. The walk is a line whose fuel is each vertex's
 * own at the first visit and none at later ones, so any route on that line is legal on the graph.
 */
export function scheduleWalk(job: Job, walk: Int32Array, opening = noOpening(job.chart)): Attempt {
  const { chart, meter, options } = job;
  const { moveFuel, times } = chart;
  const fuel = fuelAlong(chart, walk, opening);
  const line = { fuel, moveFuel, times };
  meter.spend(walk.length);
  const { time, route: legs } = firstRoute(line, { meter, route: options.route });
  const route = legs && alongWalk(legs, (place) => chart.island[walk[place]], opening.legs);
  return { time: opening.time + time, route };
}

function noOpening(chart: Chart): Opening {
  return { time: 0, legs: [], tank: chart.fuel[0], emptied: [0] };
}

/** The fuel at each place of the walk. Its first place has the opening's tank. */
function fuelAlong(chart: Chart, walk: Int32Array, opening: Opening): Int32Array {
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
