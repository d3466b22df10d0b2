import { EFFICIENT, STANDARD, SWIM } from "../../route/route.ts";
import type { Attempt, Job } from "../model/job.ts";
import { Track } from "../schedule/track.ts";
import { edgesTo, type Itinerary, placeOf, STOPS } from "./itinerary.ts";
import { Shortcuts } from "./shortcuts.ts";

/** The route of a beam's schedule, which has no missing move. Its minutes are counted afresh. */
export function spellItinerary(
  job: Job,
  itinerary: Itinerary,
  isEfficient: Uint8Array,
): Attempt {
  const { moveFuel, fuel, times } = job.chart;
  const { stops, moves } = itinerary;
  const shortcuts = new Shortcuts(itinerary, job.meter);
  const { path, edges } = shortcuts;
  const track = new Track(job, moves);
  // The places of the boat and of the postman, who may be ahead of it.
  let boat = 0;
  let postman = 0;
  let reach = fuel[0];

  function sailTo(goal: number, endsEfficient: boolean): void {
    shortcuts.measure(boat, postman);
    for (let k = 1; k <= edges[boat]; k++) track.move(SWIM, path[k]);
    while (boat < goal) {
      boat++;
      track.move(endsEfficient && boat === goal ? EFFICIENT : STANDARD, stops[STOPS * boat]);
    }
    postman = boat;
  }

  for (let stop = 1; stop < stops.length && !track.isTooLong; stop++) {
    if (itinerary.lotAt(stop) === 0) continue;
    const place = placeOf(stop);
    const spends = isEfficient[stops[stop]] === 1;
    const goal = Math.min((spends ? Math.ceil : Math.floor)(reach / moveFuel), place);
    shortcuts.measure(boat, postman);
    const away = edges[boat];
    shortcuts.measure(boat, place);
    if (spends || 2 * edges[goal] <= edges[postman] + edges[boat] - away) sailTo(goal, spends);
    shortcuts.measure(postman, place);
    for (let k = edges[postman] - 1; k >= 0; k--) track.move(SWIM, path[k]);
    if (edgesTo(stop) > 0) {
      track.move(SWIM, stops[stop]);
      track.move(SWIM, path[0]);
    }
    postman = place;
    reach = (spends ? moveFuel * goal : reach) + itinerary.lotAt(stop);
  }
  sailTo(moves, reach < moveFuel * moves || times.efficient < times.standard);
  return track.attempt();
}
