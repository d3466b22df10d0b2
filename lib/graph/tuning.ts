// Every number by which the graph solver is tuned. None of them bears on whether a route is legal
// or a bound holds, only on how good the two are and how soon they come.

import { TREE_THRESHOLDS, type TreeThresholds } from "./tree/tuning.ts";

/** The sizes at which the solver changes method. Tests lower them, so that small graphs do too. */
export interface Thresholds {
  /** The exact search tells this many vertices apart. Of a larger graph it searches the opening. */
  readonly horizon: number;
  /** A graph of up to this many vertices gets a narrow search before any walk is planned. */
  readonly searchedFirst: number;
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
  /** A walk of more vertices is not annealed or arranged, and is fitted only if the gap is wide. */
  readonly longestAnnealed: number;
  /** A route that swims more moves than this keeps the detours in its swims. */
  readonly mostSwims: number;
  readonly tree: TreeThresholds;
}

export const THRESHOLDS: Thresholds = {
  horizon: 128, // four words to a set of vertices
  searchedFirst: 10, // that mostly proves it, in less time than the planner takes to load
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
  /**
   * Passes of the method for trees before the exact search, which is better where fuel is scarce.
   */
  passesBeforeSearch: 2,
  /** With a wider gap than this, a search goes on until its time limit, if it has one. */
  acceptableGap: 0.01,
  /** A wider gap than this means scarce fuel. With the statement's, the first gap is under 5%. */
  scarceGap: 0.06,
  /** Labels of the fitter, and drafts of the method for trees, that take as long as a rotation. */
  labelsPerStep: 8,
  draftsPerStep: 1 / 4,
  /** About half of what that method's first pass takes where fuel is scarce. */
  draftsPerVertex: 8,
  /** Widths of the narrow searches, whose routes let the exact one drop more states. */
  widths: [16, 256, 4096],
  /**
   * Annealing and fitting after a narrow search, for each unit of width and pair of vertices. The
   * first takes about as long as the search.
   */
  annealingPerWidth: 1 / 8,
  fittingPerWidth: 1 / 4,
  /** Prices for the bound of a circuit. The first few find most of it. */
  pricesPerRound: 3,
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
  /**
   * While no walk has a route: the first heat in moves that lack fuel, and a factor on the tries.
   * Such a try is far cheaper than a schedule. More would delay a proof that there is no route.
   */
  forReach: { heat: 0.35, moreTries: 8 },
  /** Tries a vertex with which a run can afford that heat. A shorter one would not cool in time. */
  thoroughTries: 400,
  /** The random part of a try's allowance takes this many values. */
  allowances: 15,
  /** Rotations in one move of the end. They take about as long as the schedule that judges it. */
  mostRotations: 64,
  /** A short stretch has up to this many vertices: a dead end and the way back. */
  shortStretch: 3,
  /** Paths that a try looks for between looks at the deadline. One across a hub takes O(n). */
  pathsPerLook: 256,
} as const;

/** How hard a sweep tries. */
export interface Effort {
  /** Labels of its beam. */
  readonly width: number;
  /** Changes of order that it tries at each first visit. */
  readonly tries: number;
  /** Stops among which it draws most changes, a few loops; and those in the longest stretch. */
  readonly nearStops: number;
  readonly longest: number;
  /** Stops among which it draws the goal of an outing. */
  readonly stopsForOuting: number;
  /** Lots after a change at which it is judged. The beam has then mostly forgotten it. */
  readonly lookahead: number;
}

/** Fitting a walk to the fuel by sweeps. Work is counted in labels carried. */
export const FITTING = {
  usual: { width: 6, tries: 2, nearStops: 48, longest: 2048, stopsForOuting: 32, lookahead: 4 },
  /** On a large graph the first sweep gains most, and has to end in time. */
  large: { width: 4, tries: 2, nearStops: 64, longest: 256, stopsForOuting: 16, lookahead: 3 },
  largeGraph: 1 << 16,
  /** The beam that makes the route is as wide as this much work allows, within limits. */
  finalBeam: { narrowest: 6, widest: 16, work: 4e6 },
  /**
   * The price of reach rises by this share for each move of lag. Without that, a price near the
   * best lets the lag grow without end. With T_S <= T_E it falls by as much for a full tank.
   */
  bend: 0.2,
  /**
   * A boat that closes a cycle returns to the node that it had, if a swim over that move then takes
   * no more edges than this. Swims past the whole cycle stay short that way.
   */
  longestDetour: 16,
  /**
   * A sweep counts a swim's edges up to this many. An outing past a cycle can be thousands of edges
   * long in the swim tree, and to count those would take most of its time.
   */
  longestTrialSwim: 128,
  /** Moves by which a label may lag. Only too low a price keeps labels that are farther behind. */
  deepestLag: 96,
  /**
   * Once time is up, the route is given up if its distances take this many edges for each place.
   */
  edgesPerPlace: 64,
  /** The longest stretch of a sweep that only compares prices or ends. */
  shortStretch: 32,
  /** A splice takes two schedules, which cost about as much as a sweep. */
  sweepsPerSplice: 2,
  /**
   * The first heat of each round in turn, as a share of a cut and a swim. No heat suits all inputs,
   * and a round that is too hot loses only its time.
   */
  heats: [0.15, 0.4, 0.08, 0.8],
  /** Enough heat to take a change that neither gains nor loses. It may lead to one that gains. */
  heatForTies: 0.01,
  /**
   * Prices of reach to start from, in cuts and swims for each S, and steps from the best so far.
   * The highest suit fuel that barely suffices, where a unit of it is worth a long swim.
   */
  firstPrices: [0.02, 0.06, 0.15, 0.3, 0.6, 1, 1.6, 2.5, 4, 8, 16, 32, 64],
  priceSteps: [1, 2 / 3, 3 / 2],
  /** Stops over which prices are compared, and the sweeps between two comparisons. */
  sample: 8192,
  sweepsPerPricing: 24,
  /** What a lag at the end of that sample is charged, in the same unit: about the usual price. */
  priceAfterSample: 2,
  /** A large graph is not swept if changes save less than this share of that sample. */
  leastGainOfSample: 0.002,
  /**
   * With one cycle at most, another end comes with a new shortest walk, but for one time in this
   * many. The old walk, changed, keeps some of its fitting.
   */
  newTours: 4,
  /**
   * That end is drawn from the farthest vertices, as it saves most moves there: from all of them,
   * halved up to so many times, but from no fewer than these.
   */
  farEnds: { mostHalvings: 5, fewest: 12 },
  /** Another end is drawn from a stretch that doubles, but for one time in this many. */
  fartherEnds: 8,
  /** An end that falls short by this many moves more than the best is still worth a sweep. */
  promisingMoves: 3,
  /** The most edges from the end to the pivot of a rotation: enough to leave a dead end. */
  endStroll: 16,
  /** Ends in a row that are no better, after which the search for any route starts over. */
  failedEnds: 64,
  /** This many edges of a distance take as long as a label. */
  edgesPerLabel: 8,
  /** Some milliseconds. */
  workPerLook: 1 << 17,
} as const;

/** The fuel that a beam gathers before a long stretch without lots, as in `Needs`. */
export const RESERVE = {
  /** A reserve for fewer moves than this is left to the price of reach, which suits those. */
  leastMoves: 6,
  /**
   * On average, lots are taken to pay for this many moves more than lie between them, if they do
   * not. A reserve would otherwise be gathered from the very start, at too high a cost.
   */
  leastSurplus: 0.25,
} as const;

/** How much an arrangement of loops tells apart. */
export interface Thoroughness {
  /** Labels that it keeps at any one point. */
  readonly width: number;
  /** Loops of which it tries every order. */
  readonly largestGroup: number;
  /** Tanks that it tells apart within the fuel of one move. */
  readonly tanksPerMove: number;
}

/** Ordering a walk's loops. Work is counted in labels offered. */
export const ARRANGING = {
  /** Each takes some three times as long as the one before: 0.1 to 3 s on a thousand islands. */
  passes: [
    { width: 8, largestGroup: 4, tanksPerMove: 4 },
    { width: 12, largestGroup: 6, tanksPerMove: 6 },
    { width: 24, largestGroup: 7, tanksPerMove: 8 },
    { width: 32, largestGroup: 9, tanksPerMove: 12 },
  ],
  /** The work that a round allows for the passes, as a share of its own. */
  share: 1 / 2,
  /** The same for the sweeps after a pass, and their first heat. */
  sweeps: 1 / 2,
  heat: 0.05,
  /** Moves in the longest loop that may change its place. The call stack holds such a nesting. */
  longestLoop: 2048,
  /**
   * A lot that the boat is up to two moves short of is as many edges away. A longer stretch of the
   * walk may double back, so each further move adds less.
   */
  straightMoves: 2,
  edgesPerFurtherMove: 0.6,
  /** Tanks for up to this many moves are told apart as finely as the pass allows. */
  finestMoves: 8,
  /** A pass gives up if its loops hold more labels than this: some 200 MB. */
  mostLabels: 2e6,
  /** Some milliseconds. */
  workPerLook: 1 << 17,
} as const;

/** Fitting rivals of the best walk, which have other ends. */
export const TOURNAMENT = {
  /** The rivals' share of a round, while the best walk still gains and once it has stalled. */
  share: { whileGaining: 0.25, onceStalled: 0.66 },
  /** Entrants of the first tournament, which should end soon, and of the largest. */
  fewestEntrants: 4,
  mostEntrants: 32,
  /** The share of the entrants whose ends an arranger picks. More did no better. */
  arrangedShare: 1 / 2,
  /** It rates ends that branch off within so many edges of the last. More is slow in deep trees. */
  wayBack: 128,
  /** Its pass for the first tournament and for later ones. The quickest rates ends poorly. */
  firstPass: ARRANGING.passes[1],
  laterPass: ARRANGING.passes[2],
  /** An entrant's first work, for each move: a few sweeps, which tell the hopeless apart. */
  workPerMove: 500,
} as const;

/** Moving lots by outings to far stops. */
export const OUTINGS = {
  /** Outings are tried once a round of sweeps has saved less than this share of the time. */
  afterGain: 0.002,
  /** Labels of the beam, and the lots that a trial goes on for. Every lot has several trials. */
  width: 3,
  lookahead: 6,
  /** Lots over which the price of fuel is settled, and in how many rounds. */
  sample: 4096,
  pricings: 6,
  /**
   * An outing must seem to gain this share of its swim, since the best of several trials flatters.
   */
  leastGain: 1,
  /** Lots between an outing and its own, so that a trial sees only one of the two. */
  leastAhead: 12,
  /** Lots on each side of a fetched one that are not fetched. */
  spacing: 6,
  /** Some milliseconds. */
  lotsPerLook: 1024,
} as const;

/** A walk that needs the fuel of more moves than this will swim for it, whatever comes before. */
export const MOST_NEEDED_MOVES = 6;

/** The bound for a circuit. */
export const CIRCUIT = {
  /** Prices to try. On a million islands each takes from a fraction of a second to a few. */
  prices: 9,
  /** A cut's greatest profit, in swims to a neighbour and back. More would keep very long lags. */
  mostProfit: 16,
  /** In profits. More keeps more labels, and adds next to nothing to the bound. */
  leeway: 5,
  /** Some milliseconds. */
  islandsPerLook: 1 << 14,
} as const;

/** The bound for twigs. Work is counted in columns, which take under a tenth of a microsecond. */
export const TWIGS = {
  /** Tanks for this many moves or more count as alike. Eight add a fifth of a per cent. */
  fullTank: 6,
  /** Children of which every order is tried. One more would take four times as long. */
  mostChildren: 3,
  /** Three kinds and a lot then fit in one key. A million vertices have a quarter as many. */
  mostKinds: 1 << 14,
  /** The work allowed at once, and for each vertex: most of a second for a million. */
  firstWork: 1e6,
  workPerVertex: 4,
  /** Some milliseconds. */
  verticesPerLook: 1 << 12,
} as const;
