// Seeded lines and tunings. They are drawn from one seed each, which is many times quicker than
// composing them of arbitraries; a failure prints the whole case.
import { TUNING } from "../../lib/line/model/tuning.ts";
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
  const moveFuel = pick(random, 1, 2, 3, 5, 12, 40, 500, 3000, 80_000);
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

/** No fuel, then about enough to catch up: the boat makes many moves far behind the postman. */
export function drawDrought(random) {
  const moveFuel = pick(random, 2, 3, 5, 12, 40);
  const dry = random.between(5, 50);
  const most = Math.ceil(moveFuel * pick(random, 2, 3, 3.5));
  const draw = (_, i) => i < dry ? 0 : random.between(pick(random, 0, 1, 1), most);
  const fuel = Int32Array.from({ length: 2 * dry + random.below(dry) }, draw);
  return { moveFuel, times: { ...anyTimes(random), swim: random.between(1, 4) }, fuel };
}

/** A few poor islands and then richer ones. On so short a line the bounds are often exact. */
export function drawShortLine(random) {
  const moveFuel = pick(random, 3, 4, 7, 9, 20);
  const poor = random.between(1, 6);
  const most = [pick(random, 1, moveFuel), moveFuel * random.between(1, 3)];
  const draw = (_, i) => random.between(pick(random, 0, 1, 1, 1), most[i < poor ? 0 : 1]);
  const fuel = Int32Array.from({ length: poor + random.between(1, 4) }, draw);
  const times = { standard: 9, efficient: random.between(0, 30), swim: random.between(1, 4) };
  return { moveFuel, times, fuel };
}

/** A surcharge of many swims, which makes windows dense. */
const largeSurcharge = (random) => ({ standard: 0, efficient: random.between(10, 90), swim: 1 });

export function drawAnyLine(random) {
  const kind = random.below(6);
  return kind === 0
    ? drawDrought(random)
    : drawLine(random, kind === 1 ? { times: largeSurcharge } : {});
}

/** A tuning under which a short line meets the thresholds that are meant for long ones. */
export function drawTuning(random) {
  const any = (...items) => pick(random, ...items);
  return {
    ...TUNING,
    outlookStride: any(1, 1, 2, 4, 16),
    overtakingStride: any(1, 1, 4),
    firstRoom: () => 4,
    secondRoom: any(() => 0, () => 0, () => 64),
    needsOutlay: any(0, 0, 1),
    overtakingOutlay: any(0, 0, 1),
    widestWithoutParking: any(1, 1, 4),
    widestWithoutOvertaking: any(0, 0, 3, Infinity),
    catchUpSteps: any(0, 1, 64),
    labelsPerMoveOnTable: any(0, 1),
    narrowestOnTable: any(1, 3, Infinity),
    tableOutlay: () => 0,
    tableStride: any(1, 4, 16),
    fewestEntriesToCollect: any(1, 30),
    visitsBetweenChecks: 1,
    mostCells: any(100, 5000),
    mostArchivedSteps: any(20, Infinity, Infinity),
    plainEffort: any(0, 0, 1),
    prunedEffort: any(0, 0, 2),
    beamStride: any(1, 2, 8),
    firstWidth: any(1, 2),
    beamVisitsPerWidth: any(0, 2, 32),
    visitsPerIdleNarrowing: any(0, 0, 4),
    boundStride: any(1, 2, 8),
    fanError: any(0, 0.5, 10),
    steeredEffort: any(0, 1024),
    steeredWidth: any(1, 3),
    ladderWidths: [1, 4, Infinity],
    tailShare: any(1 / 4, 1 / 2, 1),
    longestTail: any(0, 9, Infinity, Infinity),
    tailRungs: any(1, 2, 5, 1000),
    mostGrades: any(4, 64, 64, 1024),
    farBehind: any(0, 1.25),
    shareForFan: any(0, 0.9),
    leastShareToRefine: any(0, 0.3),
    coarseFanStride: 4,
    spareMargin: any(0, 1 / 2),
  };
}
