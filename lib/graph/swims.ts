import { LegList, SWIM } from "../route/route.ts";
import { IntList } from "../support/arrays.ts";

/** The single moves in a line's swims. O(legs). */
export function countSwims(legs: LegList): number {
  let swims = 0;
  let place = 0;
  for (let leg = 0; leg < legs.length; leg++) {
    if (legs.mode(leg) === SWIM) swims += Math.abs(legs.place(leg) - place);
    place = legs.place(leg);
  }
  return swims;
}

/**
 * A line's swim follows the boat's walk out and back, dead ends and all. This takes out every loop
 * of a swim that picks up no fuel. It returns the postman's track as a new walk with legs along it,
 * and the moves saved. O(n + the route's single moves).
 */
export function shortenSwims(
  n: number,
  { walk, fuel }: { walk: Int32Array; fuel: Int32Array },
  legs: LegList,
): { walk: Int32Array; legs: LegList; saved: number } {
  const track = new IntList(walk.length);
  const trackLegs = new LegList();
  // Where each vertex was last put in the track. A loop that is taken out leaves stale entries.
  const lastIndex = new Int32Array(n);
  // The track up to this index has been sailed or has picked up fuel, and stays.
  let fixed = 0;
  let place = 0;
  let farthest = 0;
  let saved = 0;
  track.push(walk[0]);
  for (let leg = 0; leg < legs.length; leg++) {
    const mode = legs.mode(leg);
    const end = legs.place(leg);
    while (place !== end) {
      place += place < end ? 1 : -1;
      const v = walk[place];
      const earlier = lastIndex[v];
      const closesLoop = earlier >= fixed && earlier < track.length && track.items[earlier] === v;
      if (mode === SWIM && closesLoop) {
        saved += track.length - earlier;
        track.length = earlier;
      }
      lastIndex[v] = track.length;
      track.push(v);
      if (mode !== SWIM || place > farthest && fuel[place] > 0) fixed = lastIndex[v];
      farthest = Math.max(farthest, place);
    }
    const swimsOn = mode === SWIM && leg + 1 < legs.length && legs.mode(leg + 1) === SWIM;
    if (!swimsOn) trackLegs.push(mode, track.length - 1);
  }
  return { walk: track.view(), legs: trackLegs, saved };
}
