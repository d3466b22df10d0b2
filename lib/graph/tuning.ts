// Every number by which the graph solver is tuned. None of them bears on whether a route is legal
// or a bound holds, only on how good the two are and how soon they come.

import { TREE_THRESHOLDS, type TreeThresholds } from "./tree/tuning.ts";

/** The sizes at which the solver changes method. Tests lower them, so that small graphs do too. */
export interface Thresholds {
  /** The exact search tells this many vertices apart. Of a larger graph it searches the opening. */
  readonly horizon: number;
  /** The exact search stops when its states take this much memory. */
  readonly searchBytes: number;
  /**
   * States that a search of a whole graph takes up between looks at the deadline and the memory.
   */
  readonly statesPerLook: number;
  /** A search of the opening may take up this many states, divided by the number of vertices. */
  readonly openingWork: number;
  /** A bucket of the radix heap that held more items than this gives its memory back. */
  readonly largeBucket: number;
  /** A mesh of more members than this is bounded with one matching instead of two. */
  readonly largeMesh: number;
  /** A mesh of up to this many members is first walked nearest stop first. */
  readonly smallMesh: number;
  /** Meshes that the planner walks between looks at whether to give up. */
  readonly meshesPerLook: number;
  /** Small meshes that are kept as graphs of their own. Further ones are made anew at each use. */
  readonly keptMeshes: number;
  /** A mesh of this many members is kept however many there are. */
  readonly alwaysKeptMesh: number;
  /** Steps of work in the first round of improving a walk, and in the longest. */
  readonly firstRound: number;
  readonly longestRound: number;
  /** A walk of more vertices than this is not annealed. */
  readonly longestAnnealed: number;
  /** A route that swims more moves than this keeps the detours in its swims. */
  readonly mostSwims: number;
  readonly tree: TreeThresholds;
}

export const THRESHOLDS: Thresholds = {
  horizon: 128, // four words to a set of vertices
  searchBytes: 700e6, // growing arrays briefly take twice this, which stays under 2 GB
  statesPerLook: 1024, // a few milliseconds
  openingWork: 5e7, // one state may have to price every vertex
  largeBucket: 1 << 16, // smaller ones are cheaper to keep than to grow again
  largeMesh: 1 << 16, // the second matching takes as long as the first, and adds next to nothing
  smallMesh: 32, // the simplest walk is often the best, and better ones take long to set up
  meshesPerLook: 4096, // some tens of milliseconds, if they are small
  keptMeshes: 1024, // a host of small ones takes much memory as objects, and little time to remake
  alwaysKeptMesh: 1024, // there can be only few of these
  firstRound: 1 << 14, // short, so that the first route comes at once
  longestRound: 1 << 23, // some seconds
  longestAnnealed: 1 << 15, // each try schedules the whole walk, so a longer one gets too few
  mostSwims: 2e7, // taking the detours out spells out every move
  tree: TREE_THRESHOLDS,
};

/** How the driver shares out its work. */
export const DRIVER = {
  /** No round is longer than this many steps for each pair of vertices: more finds nothing new. */
  roundPerPair: 16,
  /** Longest rounds without a better route after which there are no more. */
  idleRounds: 3,
  /** A small graph's second walk gets this many first rounds: it is the last before the search. */
  secondWalkRounds: 8,
  /** Passes of the method for trees before the exact search, which is better where fuel is scarce. */
  passesBeforeSearch: 2,
  /** Its passes on a larger graph. The last could take hours, and only a hopeless one gets there. */
  passes: 7,
  /** Widths of the narrow searches, whose routes let the exact one drop more states. */
  widths: [16, 256, 4096],
  /**
   * Annealing after a narrow search, for each unit of width and pair of vertices: about as long.
   */
  annealingPerWidth: 1 / 8,
  /** Vertices that annealing may schedule for one step of work, which is priced as a rotation. */
  scheduledPerStep: 4,
  /** A gap of more moves than this cannot come from the opening, so that is not searched. */
  closableMoves: 128,
  /** An opening ends at a tank worth this many standard moves. The cheap guesses come first. */
  fullTanks: [8, 32, 128],
  /** Rotations a vertex for the walk after an opening: few, as there may be several of these. */
  rotationsAfterOpening: 4,
} as const;

/**
 * An opening that has served this share of the horizon ends at its rim: it will not close a gap.
 */
export const LONGEST_OPENING_SHARE = 1 / 4;

/** Joining a mesh's paths into one walk. */
export const STITCH = {
  /**
   * The phases in which ends wander by rotations: how far an end looks for another, in moves and in
   * edges looked at, and the phase's share of the rotations. Longer joins are easier to come by.
   */
  byEdges: { reach: { depth: 1, work: 64 }, share: 1 },
  byDetours: [
    { reach: { depth: 2, work: 128 }, share: 1 / 2 },
    { reach: { depth: 3, work: 256 }, share: 1 / 8 },
  ],
  /** The first phase's share where a walk of edges alone may exist, since that would be a proof. */
  shareForProof: 3,
  /** The last joins look at this many edges times 2^depth, so that a hub does not stall them. */
  lastJoinWork: 16,
  /** Their depth grows by one and this share of itself, so that far ends take few passes. */
  depthGrowth: 1 / 8,
  /** Rotations of one end before the next has its turn, so that a trapped end wastes few. */
  longestTurn: 256,
  /** The most edges that ends look at between looks at the deadline: a few milliseconds. */
  edgesPerLook: 1 << 18,
} as const;

/** Shortening a mesh's walk. */
export const POLISH = {
  /** With fewer rotations a vertex than this, setting up would be most of the work. */
  leastRotations: 8,
  /** Rotations after which a chain is undone: it has strayed too far to close. */
  longestChain: 40,
  /** How far from its anchor a chain may close, in moves and in edges looked at. */
  closing: { depth: 5, work: 96 },
  /** Draws in search of a link longer than an edge, since only those can be shortened. */
  draws: 6,
  /** A few milliseconds. */
  chainsPerLook: 128,
} as const;

/** The most edges that one rotation links across. Longer links rarely belong to a short walk. */
export const LONGEST_STROLL = 4;

/** A search enters a vertex of more neighbours than this at a random one: the first get used up. */
export const HUB_DEGREE = 8;

/** Fitting a walk to the fuel. */
export const ANNEALING = {
  /** The first heat, as a share of the slowest move: enough to take an extra move at times. */
  heat: 1 / 2,
  /** Tries a vertex with which a run can afford that heat. A shorter one would not cool in time. */
  thoroughTries: 400,
  /** The random part of a try's allowance takes this many values. */
  allowances: 15,
  /** A short stretch has up to this many vertices: a dead end and the way back. */
  shortStretch: 3,
  /** Paths that a try looks for between looks at the deadline. One across a hub takes O(n). */
  pathsPerLook: 256,
} as const;

/** A walk that needs the fuel of more moves than this will swim for it, whatever comes before. */
export const MOST_NEEDED_MOVES = 6;
