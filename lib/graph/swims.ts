import { LegList, SWIM } from "../route/route.ts";
import { IntList } from "../support/arrays.ts";

/** A route of more swimming than this is left as it is: spelling it out would take too long. */
const MOST_SWIMS = 2e7;

/**
 * A line's swim follows the boat's walk out and back, dead ends and all. This takes out every loop
 * of a swim that picks up no fuel. It returns the route as a new walk with legs along it, and the
 * moves saved; or nothing if there are too many swims, or none.
 */
export function shortenSwims(
  n: number,
  { walk, fuel }: { walk: Int32Array; fuel: Int32Array },
  legs: LegList,
): { walk: Int32Array; legs: LegList; saved: number } | undefined {
  let swims = 0;
  for (let k = 0; k < legs.length; k++) {
    if (legs.mode(k) === SWIM) swims += Math.abs(legs.place(k) - (k > 0 ? legs.place(k - 1) : 0));
  }
  if (swims === 0 || swims > MOST_SWIMS) return undefined;

  const track = new IntList(walk.length), direct = new LegList(), lastAt = new Int32Array(n);
  track.push(walk[0]);
  // The track up to `fixed` has been sailed or has picked up fuel, and stays.
  for (let k = 0, at = 0, farthest = 0, fixed = 0; k < legs.length; k++) {
    const mode = legs.mode(k), end = legs.place(k);
    while (at !== end) {
      const v = walk[at += at < end ? 1 : -1], before = lastAt[v];
      if (mode === SWIM && before >= fixed && before < track.length && track.items[before] === v) {
        track.length = before;
      }
      lastAt[v] = track.length;
      track.push(v);
      if (mode !== SWIM || at > farthest && fuel[at] > 0) fixed = lastAt[v];
      farthest = Math.max(farthest, at);
    }
    if (mode !== SWIM || k + 1 === legs.length || legs.mode(k + 1) !== SWIM) {
      direct.push(mode, track.length - 1);
    }
  }
  return { walk: track.view(), legs: direct, saved: swims + walk.length - track.length };
}
