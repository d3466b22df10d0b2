// The rule for work, held without a clock: time is the number of loop turns that have been run.
import { assert, assertLessOrEqual } from "./support/assert.js";
import { countedLibrary } from "./support/counted_library.js";
import { EXTREMES } from "./support/extremes.js";
import { THOROUGH } from "./support/properties.js";

/** About what a slow machine does. */
const TURNS_PER_MS = 20_000;
const MOST_BETWEEN_LOOKS = 100 * TURNS_PER_MS;
/** The grace and one more stretch between looks. */
const MOST_OVERRUN = 150 * TURNS_PER_MS;

const ISLANDS = [400, 3000];
const TIME_LIMIT = 0.1;

/** The most turns between two looks at the clock once there is a route, and those past the limit. */
function measure({ dispatch, withStagesAtHand }, problem) {
  let firstRoute = Infinity;
  let lastLook = Infinity;
  let longest = 0;
  globalThis.loopTurns = 0;
  function now() {
    longest = Math.max(longest, loopTurns - Math.max(lastLook, firstRoute));
    lastLook = loopTurns;
    return loopTurns / TURNS_PER_MS;
  }
  function onProgress({ time }) {
    if (time !== null) firstRoute = Math.min(firstRoute, loopTurns);
  }
  const options = { timeLimit: TIME_LIMIT, route: true, now, onProgress };
  const { stopped } = withStagesAtHand(dispatch(problem, options));
  now();
  const overrun = loopTurns - Math.max(1000 * TIME_LIMIT * TURNS_PER_MS, firstRoute);
  return { stopped, longest, overrun };
}

Deno.test("on extreme inputs, little work is done between two looks or after the limit", {
  ignore: !THOROUGH, // it copies the library
}, async () => {
  const library = await countedLibrary("dispatch.ts", "stages_at_hand.ts");
  let stoppedByTime = 0;
  for (const [seed, { name, make }] of EXTREMES.entries()) {
    for (const islands of ISLANDS) {
      const { stopped, longest, overrun } = measure(library, make({ islands, seed }));
      assertLessOrEqual(longest, MOST_BETWEEN_LOOKS, `${name} of ${islands} islands`);
      assertLessOrEqual(overrun, MOST_OVERRUN, `${name} of ${islands} islands`);
      if (stopped === "time") stoppedByTime++;
    }
  }
  assert(stoppedByTime > 0);
});
