// Every number by which the tree DP is tuned. None of them bears on whether a route is
// legal or a bound holds. Work is counted in drafts, which take a few tenths of a microsecond each.

/** What one pass over the parts may spend. */
export interface Budget {
  /** One search stops after this much work. */
  readonly search: number;
  /** Repeated work that one list may cause before its cheapest ways are forgiven. */
  readonly refinement: number;
  /** Repeated work that all lists share on top of that. */
  readonly reserve: number;
  /** Repeated work that the whole pass should keep to. */
  readonly pace: number;
}

/** The sizes at which the method changes course. Tests lower them, so that small trees do too. */
export interface TreeThresholds {
  /** A draft holds a number for each child, and their orders multiply. */
  readonly mostChildren: number;
  /** A vertex with this many leaves has them pooled, but for so many of the richest, at least 1. */
  readonly fewestPooled: number;
  readonly keptRich: number;
  /**
   * A dead end of this many edges without a fork is a climb. Shorter ones are left to refinement.
   */
  readonly shortestClimb: number;
  /** A part below this height is listed at once. A taller one waits until its role is known. */
  readonly eagerHeight: number;
  /** The first pass's budget for a graph of n vertices. Each further pass gets more. */
  readonly firstBudget: (n: number) => Budget;
  /** The most work that any pass allows one search. */
  readonly largestSearch: number;
  /** The method stops when its ways, summaries and tasks take this much memory. */
  readonly mostBytes: number;
}

export const TREE_THRESHOLDS: TreeThresholds = {
  mostChildren: 256, // with more, a search seldom gets through even one order of them
  fewestPooled: 24, // a random tree has no such vertex
  keptRich: 4, // few ways use more of them than that
  shortestClimb: 24, // a random tree has no such path
  eagerHeight: 32, // few parts are taller, and those are the ones in which a route may end
  firstBudget: (n) => ({
    search: 2e4, // enough for a handful of poor children at one vertex
    refinement: 8000, // most need a tenth of this, so the pass ends soon even with an empty reserve
    reserve: Math.min(2000 * n, 5e5) + n / 2, // the first route is then seldom delayed by half
    pace: 4.5e6, // with the first lists, a million vertices then take well under the default limit
  }),
  largestSearch: 8e5, // up to about 250 MB of drafts, and a fraction of a second
  mostBytes: 400e6, // with the chart and a search, that stays under 700 MB
};

/**
 * The first pass's budget where fuel is scarce. Few lists can be settled there, and most of the
 * bound comes from the small parts, so the pass should get to all of those. Where there is time
 * for refinement, it gains more than larger searches do.
 */
export function scarceBudget(n: number): Budget {
  return { search: 100, refinement: Math.min(5e5 / n, 500), reserve: 0, pace: Infinity };
}

/** The share of the reserve that one refinement may take, so that a hopeless one leaves some. */
export const RESERVE_SHARE = 1 / 2;

/**
 * Allowances are halved for each such share of the pace that a pass has overspent, down to what a
 * few renewals take. Most refinements need no more than that.
 */
export const PACE = { halving: 1 / 32, leastAllowance: 40 } as const;

/**
 * The cycle's top searches this many mishaps beyond a loose way for the arc. A real way there says
 * how much the arc has to be refined, and makes a route if that fails.
 */
export const MISHAPS_PAST_LOOSE = 3;

/** The searches for one list, whose limits rise, may take as long as this many of the largest. */
export const SEARCHES_PER_LIST = 4;

/** The usual work of making one list again. A refinement that cannot be paid for is not begun. */
export const WORK_OF_A_RENEWAL = 16;

/** This many comparisons between drafts take as long as making one. */
export const COMPARISONS_PER_DRAFT = 8;

/** A draft has a field for each child. It counts once for each so many fields. */
export const FIELDS_PER_DRAFT = 32;

/**
 * A refinement raises a horizon by a share of its distance from the least cost. Far out the share
 * is small, and one mishap is added: there each further mishap multiplies the drafts.
 */
export const RAISE = { near: 1, far: 1 / 8 } as const;

/**
 * A relaxed state's tiers that are one merge apart. Finer tiers bound its fuel better, but are
 * more.
 */
export const SINGLE_TIERS = 2;

/**
 * Room that is set aside for each vertex's ways and records. It is not touched until it is used. A
 * million vertices then meet the memory cap before they need a copy, which would double the memory.
 */
export const ROOM = { ways: 16, records: 96 } as const;
