// The rule for work, held without a clock: time is the number of loop turns that have been run.
import { METHODS } from "../lib/graph/methods.ts";
import { assert, assertLessOrEqual } from "./support/assert.js";
import { countedLibrary } from "./support/counted_library.js";
import { EXTREMES } from "./support/extremes.js";
import { THOROUGH } from "./support/properties.js";

/** About what a slow machine does. */
const TURNS_PER_MS = 20_000;
/** At a million islands, this many turns take about a tenth of a second on a quick machine. */
const BETWEEN_LOOKS = { fixed: 50 * TURNS_PER_MS, perIsland: 20 };
/** The grace, the salvage, and one more stretch between looks. */
const OVERRUN = { fixed: 150 * TURNS_PER_MS, perIsland: 30 };

const STOPPABLE = METHODS.filter(({ isUrgent }) => !isUrgent).map(({ name }) => name);

/** Each of these leads to another step that is linear in N, but dear for each island. */
const AT_SCALE = [
  "star-on-a-triangle/mostly-poor",
  "hub-on-a-triangle/mostly-poor-and-costly",
  "arms-on-a-triangle/fast-and-tight",
  "star/mostly-poor",
  "star/mostly-poor-and-costly",
  "spider/fast",
  "grid/fast",
  "path-with-chords/fast",
  "ring/dear-and-dry-start",
];

/**
 * The most turns between two looks at the clock, and the turns past the limit. The work for the
 * first route is exempt. It ends with that route, or when a method that can be stopped has a turn.
 */
function measure({ dispatch, withStagesAtHand }, problem, limit) {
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
  function onTurn(method) {
    if (STOPPABLE.includes(method)) firstRoute = Math.min(firstRoute, loopTurns);
  }
  const options = { timeLimit: limit / TURNS_PER_MS / 1000, route: true, now, onProgress, onTurn };
  const { stopped } = withStagesAtHand(dispatch(problem, options));
  now();
  const overrun = loopTurns - Math.max(limit, firstRoute);
  return { stopped, longest, overrun };
}

/** It copies the library, which takes permissions. */
Deno.test("little work is done between two looks, or after the limit", {
  ignore: !THOROUGH,
}, async (t) => {
  const library = await countedLibrary("dispatch.ts", "stages_at_hand.ts");

  /** Time is up after so many turns. That has to stop some of the runs. */
  function check(extremes, { islands, turns }) {
    const mostBetweenLooks = BETWEEN_LOOKS.fixed + BETWEEN_LOOKS.perIsland * islands;
    const mostOverrun = OVERRUN.fixed + OVERRUN.perIsland * islands;
    let stoppedByTime = 0;
    for (const { name, make } of extremes) {
      const seed = EXTREMES.findIndex((extreme) => extreme.name === name);
      const { stopped, longest, overrun } = measure(library, make({ islands, seed }), turns);
      assertLessOrEqual(longest, mostBetweenLooks, `${name}: ${longest} turns between looks`);
      assertLessOrEqual(overrun, mostOverrun, `${name}: ${overrun} turns past the limit`);
      if (stopped === "time") stoppedByTime++;
    }
    assert(stoppedByTime > 0);
  }

  for (const islands of [400, 3000]) {
    await t.step(`on every extreme of ${islands} islands`, () => {
      check(EXTREMES, { islands, turns: 2e6 });
    });
  }
  await t.step("where the work for each island outweighs the fixed part", () => {
    const islands = 80_000;
    const extremes = AT_SCALE.map((name) => EXTREMES.find((extreme) => extreme.name === name));
    check(extremes, { islands, turns: 300 * islands });
  });
});
