/**
 * Every number that steers the line solver. None of them can make an answer wrong: they decide how
 * soon it comes, and in how much memory. Tests shrink them, so that short lines meet every case.
 */
export const TUNING = {
  // The sweep.

  /** Islands between the outlook's checkpoints. Longer stretches blunt overtaking. */
  outlookStride: 16,
  /** A front starts with room for one label in this many islands, so that most never outgrow it. */
  islandsPerSlot: 256,
  /** Parking alone keeps a narrow window narrow, for less than overtaking costs. */
  widestWithoutOvertaking: 6,
  /** Overtaking costs far more for a label than a visit does, and a wide window changes slowly. */
  visitsPerOvertaking: (width: number): number => Math.min(width / 2, 32 + width / 16),
  /** Steps for each label in the search for where it could catch up. More seldom find anything. */
  catchUpSteps: 64,
  /** Label visits between two looks at the deadline and the other limits: under a millisecond. */
  visitsBetweenLooks: 1 << 16,
  /** Visits that a stopped sweep may still make to reach a checkpoint and its floor: 0.2 s. */
  mostOverrun: 2e7,
  /** A smaller cut log is not worth collecting. This many entries take 16 MB. */
  fewestCutsToCollect: 1 << 21,

  // Memory caps, each some 100 to 500 MB. A pass that reaches one gives up.

  mostLabels: 1 << 22,
  mostLiveCuts: 12e6,
  /** Over all the checkpoints of a climb. */
  mostSavedRungs: 6e7,
  /** Steps that a price bound keeps. Past this it grows weaker instead. */
  mostArchivedSteps: 7e6,

  // The search.

  /** Labels for each island that the plain sweep may visit, and the one pruned by tolls. */
  plainEffort: 24,
  prunedEffort: 1500,
  /** The share of the line whose effort may be spent in advance, as windows come in bursts. */
  headStart: 1 / 16,
  /** The width of the beam that finds the first route. */
  firstWidth: 8,
  /** A window that only prices can narrow. */
  hopelessWidth: 1 << 14,
  /** The islands that are solved backwards when swimming is free. It takes quadratic time. */
  longestTail: 1 << 15,
  /** Remainders are told apart in at most this many steps, which bounds a staircase's length. */
  mostRemainders: 1024,
};

export type Tuning = Readonly<typeof TUNING>;

/** The length of line for which strides are given. */
const FULL_LENGTH = 2 ** 20;

/**
 * Fits a stride, a power of two, to a line. It grows beyond a million islands, to bound the memory,
 * and shrinks on short lines. Of two such strides the lesser divides the greater.
 */
export function strideOn({ last }: { last: number }, stride: number): number {
  let fitted = 1;
  while (fitted < stride && 16 * fitted * fitted < last) fitted *= 2;
  while (fitted * FULL_LENGTH < stride * last) fitted *= 2;
  return fitted;
}
