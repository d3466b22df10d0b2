/**
 * Every number that steers the line solver. None of them can make an answer wrong: they decide how
 * soon it comes, and in how much memory. Tests shrink them, so that short lines meet every case.
 * A stride is a count of islands on a line of a million; `strideOn` fits it to others.
 */
export const TUNING = {
  // The sweep.

  /**
   * Whether to take the two quicker steps where they apply. The ablation benchmark turns them off.
   */
  cruises: true,
  coasts: true,
  /** Between the outlook's checkpoints. A narrow window crosses such a stretch in one go. */
  outlookStride: 256,
  /** Between the islands at which overtaking can be applied. Longer stretches blunt it. */
  overtakingStride: 16,
  /**
   * The labels that a front has room for at first; at least 4. To fill it takes as long as the scan
   * of the line that tells which of them can be forgotten.
   */
  firstRoom: (last: number): number => 64 + (last >> 5),
  /** Its room once that is not enough. Unused room takes no memory, while each copy would. */
  secondRoom: (last: number): number => last,
  /**
   * The needs wait until a sweep has made this many spare visits for each island: most never do.
   * Waiting longer would have the engine compile the sweep twice, without them and with them.
   */
  needsOutlay: 1 / 4096,
  /** To visit this many labels costs less than to look for some to park behind. At least 1. */
  widestWithoutParking: 6,
  /** Parking alone keeps a narrow window narrow, for less than overtaking costs. */
  widestWithoutOvertaking: 8,
  /**
   * Its tables wait until wide windows have cost as much as they will, in visits for each island.
   */
  overtakingOutlay: 1 / 2,
  /** Overtaking costs far more for a label than a visit does, and a wide window changes slowly. */
  visitsPerOvertaking: (width: number): number => Math.min(width / 2, 32 + width / 6),
  /** Steps for each label in the search for where it could catch up. More seldom find anything. */
  catchUpSteps: 64,
  /** A landing place on the table costs about as much as three labels in the front. */
  labelsPerMoveOnTable: 3,
  /** Below this width, moving to the table and back costs more than it can save. */
  narrowestOnTable: 32,
  /** It waits until wide windows have cost as many visits as its memory and its compiling will. */
  tableOutlay: (last: number): number => 8192 + last / 4,
  /** A longer run on the table moves labels less often, but parks none meanwhile. */
  tableStride: 128,
  /** Fewer young entries of a move log are not worth collecting. This many take 8 MB. */
  fewestEntriesToCollect: 1 << 20,
  /** Between two checks of a sweep's effort, memory and time: a millisecond or two. */
  visitsBetweenChecks: 1 << 16,

  // Memory caps, each of at most a few hundred MB.

  /** A pass that meets one of these gives up. */
  mostLabels: 1 << 22,
  mostLiveEntries: 12e6,
  mostSavedRungs: 1e8,
  /** A window that spans more offsets stays off the table. */
  mostCells: 1 << 20,
  /** Past this many saved steps a bound grows weaker. */
  mostArchivedSteps: 7e6,

  // The search.

  /**
   * Visits for each island before the exact sweep pauses for a first route, and then for prices.
   */
  plainEffort: 24,
  prunedEffort: 64,
  /** The share of the line whose effort one burst of work may spend. */
  burstShare: 1 / 16,
  /** Between the thinnings of the first beam, whose window soon grows back. */
  beamStride: 8,
  /** The width of that beam, which finds the first route. */
  firstWidth: 6,
  /** A beam that makes this many times its width in visits is thinned with its parked labels. */
  beamVisitsPerWidth: 32,
  /** A bound that has dropped nothing is tried again after this many visits for each label. */
  visitsPerIdleNarrowing: 256,
  /** Between the checkpoints of a bound. Fewer let the window grow back; more take memory. */
  boundStride: 256,
  /** A fan is usually below the optimum by less than this many times w x stride^2. */
  fanError: 0.5,
  /** A fan steers a beam that keeps all within that error, and past this effort a narrow one. */
  steeredEffort: 1024,
  steeredWidth: 16,
  /**
   * The first sweep of the ladder usually finds the optimum, and the second is usually wide enough
   * to prove it.
   */
  ladderWidths: [256, 1 << 14, Infinity],
  /**
   * The end of the line that is solved backwards when swimming is free. Farther back, the routes
   * that it follows have mostly died out, and the bound gains no more.
   */
  tailShare: 1 / 4,
  longestTail: 1 << 16,
  /** The rungs that it follows; at least 1. Its time grows with their square. */
  tailRungs: 1 << 12,

  // Prices, the Lagrange multipliers of the bounds.

  /**
   * Remainders are told apart in at most this many grades, which is exact for the statement's S.
   */
  mostGrades: 1024,
  /** A fan is tried first where a target is this many times the goal. */
  farBehind: 1.25,
  /** The kind of bound tried first will do if it is this share of what the best route pays. */
  shareForFan: 0.9,
  shareForPrice: 0.5,
  /** A coarse fan that is less than this share is not worth refining. */
  leastShareToRefine: 0.3,
  /** The search for a price ends once no other can add this share, or after this many tries. */
  priceTolerance: 0.004,
  mostPrices: 16,
  /** The share by which a price exceeds D, its mark-up: the least to try, and its greatest step. */
  leastMarkUp: 1e-3,
  mostMarkUpFactor: 8,
  /** The ties next to the best price, and one well above it for labels that are far behind. */
  neighbourRuns: (run: number): number[] => [run + 1, run - 1, Math.floor(0.7 * run)],
  /**
   * Each fan's mark-ups as multiples of its centre's. It finds the next centre to a tenth of their
   * spacing.
   */
  coarseFans: [[0.6, 1.2, 2.4], [0.8, 0.97, 1, 1.03, 1.25]],
  coarseFanStride: 2048,
  fineFan: [0.96, 0.996, 1, 1.004, 1.04],
  /**
   * A sheet's margin beyond what one stride wears away, since crossings vary with the remainder.
   */
  spareMargin: 1 / 2,
};

export type Tuning = Readonly<typeof TUNING>;

/** The length of line for which strides are given. */
const FULL_LENGTH = 2 ** 20;
/** No stride shrinks below this, as each checkpoint has its overhead. */
const SHORTEST_STRIDE = 16;

/**
 * Fits a stride, a power of two, to a line. It grows beyond a million islands, to bound the memory,
 * and shrinks on short lines. Of two such strides the lesser divides the greater.
 */
export function strideOn({ last }: { last: number }, stride: number): number {
  let fitted = 1;
  while (fitted < Math.min(stride, Math.max(Math.sqrt(last) / 4, SHORTEST_STRIDE))) fitted *= 2;
  while (fitted * FULL_LENGTH < stride * last) fitted *= 2;
  return fitted;
}
