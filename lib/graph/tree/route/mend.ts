import { ensure } from "../../../errors.ts";
import { firstRoute } from "../../../line/first_route.ts";
import { LIMITS } from "../../../problem.ts";
import { SWIM } from "../../../route/route.ts";
import { IntList } from "../../../support/arrays.ts";
import type { Attempt, Job } from "../../model/job.ts";
import type { Chart } from "../../model/chart.ts";
import { Track } from "../../schedule/track.ts";

/**
 * Makes a legal route, if it can, of a track whose boat covers the graph but may lack fuel.
 *
 * The track's boat moves are a walk, and each of its swims is an outing from a place on that walk.
 * Count an outing's lots as lying at its place, and the walk is a line. The line solver picks its
 * modes, and adds swims along it where they are needed. Each outing is made when the postman first
 * comes to its place, so he collects all lots in the order that he did before.
 */
export function mend(job: Job, given: Track): Attempt {
  const { chart, meter } = job;
  const { walk, firstLeg, fuel } = asLine(chart, given);
  const { moveFuel, times } = chart;
  meter.spend(given.legs.length);
  const { route: legs } = firstRoute({ fuel, moveFuel, times }, { meter, route: true });
  if (!legs) return { time: Infinity };
  const track = new Track(job, given.legs.length);

  function makeOuting(place: number): void {
    for (
      let leg = firstLeg[place];
      leg < given.legs.length && given.legs.mode(leg) === SWIM;
      leg++
    ) {
      track.move(SWIM, given.vertices.items[leg + 1]);
    }
  }

  makeOuting(0);
  for (let leg = 0, place = 0, farthest = 0; leg < legs.length && !track.isTooLong; leg++) {
    while (place !== legs.place(leg)) {
      place += place < legs.place(leg) ? 1 : -1;
      track.move(legs.mode(leg), walk[place]);
      if (place > farthest) makeOuting(++farthest);
    }
  }
  return track.attempt();
}

/** For each place of the boat: its vertex, the track's leg after the move there, and its fuel. */
function asLine(
  chart: Chart,
  { legs, vertices }: Track,
): Record<"walk" | "firstLeg" | "fuel", Int32Array> {
  const walk = new IntList(vertices.length);
  const firstLeg = new IntList(vertices.length);
  const fuel = new IntList(vertices.length);
  const left = chart.fuel.slice();
  let postman = 0;
  for (let leg = -1; leg < legs.length; leg++) {
    const v = vertices.items[leg + 1];
    if (leg < 0 || legs.mode(leg) !== SWIM) {
      ensure(leg < 0 || postman === walk.items[walk.length - 1], "a swim that ends at the boat");
      walk.push(v);
      firstLeg.push(leg + 1);
      fuel.push(0);
    }
    // Counting less fuel than there is keeps the line within the limits, and any route legal.
    fuel.items[fuel.length - 1] = Math.min(fuel.items[fuel.length - 1] + left[v], LIMITS.fuel);
    left[v] = 0;
    postman = v;
  }
  return { walk: walk.view(), firstLeg: firstLeg.view(), fuel: fuel.view() };
}
