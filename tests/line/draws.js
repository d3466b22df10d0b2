// Seeded lines and tunings. They are drawn from one seed each, which is many times quicker than
// composing them of arbitraries; a failure prints the whole case.
import { TUNING } from "../../lib/line/tuning.ts";
import { Random } from "../../lib/support/random.ts";
import { fc, upTo } from "../support/properties.js";

/** An arbitrary of what `draw` makes from a source of random numbers. */
export const drawn = (draw) => fc.noShrink(upTo(2 ** 30)).map((seed) => draw(new Random(seed)));

export const pick = (random, ...items) => items[random.below(items.length)];

/** Every ordering of the three times, with ties, zeros and lopsided values among them. */
function anyTimes(random) {
  const isLopsided = random.below(2) === 0;
  const time = (most) => isLopsided ? pick(random, 0, 1, 2, 10, 300, 900) : random.between(0, most);
  return { standard: time(6), efficient: time(9), swim: time(4) };
}

export const freeSwims = (random) => ({
  standard: random.between(0, 3),
  efficient: random.between(4, 12),
  swim: 0,
});

/** A line in stretches of different fuel, richer at the end so that most have a route. S > 0. */
export function drawLine(random, { times = anyTimes, stretch = 40 } = {}) {
  const moveFuel = pick(random, 1, 2, 3, 5, 12, 40, 500, 3000);
  const longest = pick(random, 4, stretch, stretch);
  const fuel = [];
  for (let parts = random.between(1, 5); parts > 0; parts--) {
    const most = Math.ceil(moveFuel * pick(random, 0, 0.3, 1, 1.6, 2, 3, 8));
    const hasHoles = random.below(3) === 0;
    for (let left = random.between(1, longest); left > 0; left--) {
      fuel.push(hasHoles && random.below(2) === 0 ? 0 : random.between(0, most));
    }
  }
  for (let left = random.between(1, 4); left > 0; left--) fuel.push(random.below(12 * moveFuel));
  return { moveFuel, times: times(random), fuel: Int32Array.from(fuel) };
}

/** A tuning under which a short line meets the thresholds that are meant for long ones. */
export function drawTuning(random) {
  return {
    ...TUNING,
    outlookStride: pick(random, 1, 1, 2, 4),
    widestWithoutOvertaking: pick(random, 0, 0, 3, Infinity),
    catchUpSteps: pick(random, 0, 1, 64),
    visitsBetweenLooks: 1,
    mostOverrun: pick(random, 0, 50, Infinity),
    fewestCutsToCollect: pick(random, 1, 30),
    mostArchivedSteps: pick(random, 20, Infinity, Infinity),
    plainEffort: 0,
    prunedEffort: pick(random, 0, 0, 2),
    firstWidth: pick(random, 1, 2),
    hopelessWidth: pick(random, 2, Infinity),
    longestTail: pick(random, 0, 9, Infinity),
    mostRemainders: pick(random, 4, 1024, 1024),
  };
}
