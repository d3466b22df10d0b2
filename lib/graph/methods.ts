// The portfolio: every method for a graph, in the order of their turns, and when each is due.
import type { Stage } from "../stages.ts";
import type { Chart } from "./model/chart.ts";
import type { Job, Turns } from "./model/job.ts";
import { hasOneCycleAtMost, isCycle } from "./model/one_cycle.ts";

/** A method's module is loaded for its first turn. */
export interface Method extends Stage<{ turns(job: Job): Turns }> {
  /** Whether it should have a turn in this round. Without this, it should until it is spent. */
  readonly isDue?: (job: Job) => boolean;
  /** Whether it helps to make the first route, and so ends its first turn even if time is up. */
  readonly isUrgent?: boolean;
  /**
   * The most memory that it was measured to take for each vertex. Methods for small graphs have no
   * figure, and nor do those that only make a pass or two for the first route.
   */
  readonly bytesPerVertex?: number;
}

/** With a narrower gap than this, methods that seldom end in a proof are not worth a long wait. */
export const ACCEPTABLE_GAP = 0.01;

/** The exact search runs to its end in one turn, so the others first get this many rounds. */
const ROUNDS_BEFORE_EXACT_SEARCH = 4;

/** A gap of more moves than this cannot come from a poor start. */
const MOVES_LOST_AT_START = 128;

/** One pass of the local search over more vertices than this takes about a second. */
const QUICKLY_SEARCHED = 1 << 17;

export const METHODS: readonly Method[] = [
  {
    name: "tour",
    load: () => import("./construct/tour.ts"),
    isDue: ({ chart }) => hasOneCycleAtMost(chart),
    isUrgent: true,
  },
  {
    name: "beam-search",
    load: () => import("./search/beam_search.ts"),
    isDue: (job) => job.round > 0 ? job.isSmall : job.chart.n <= job.thresholds.searchedFirst,
  },
  {
    name: "planner",
    load: () => import("./construct/planner.ts"),
    isDue: (job) => !job.hasShortestWalk,
    isUrgent: true,
    bytesPerVertex: 60,
  },
  {
    name: "fuel-bound",
    load: () => import("./bound/fuel_bound.ts"),
    isUrgent: true,
  },
  {
    name: "line-schedule",
    load: () => import("./schedule/line_schedule.ts"),
    isDue: ({ walk }) => walk !== undefined,
    isUrgent: true,
    bytesPerVertex: 50,
  },
  {
    name: "lean-walk",
    load: () => import("./construct/lean_walk.ts"),
    isDue: ({ walk, bounds }) => walk !== undefined && bounds.time === Infinity,
    bytesPerVertex: 260,
  },
  {
    name: "tree-dp",
    load: () => import("./tree/solve.ts"),
    isDue: ({ chart }) => hasOneCycleAtMost(chart) && prefersEfficient(chart),
    bytesPerVertex: 330,
  },
  {
    name: "opening-search",
    load: () => import("./search/opening_search.ts"),
    isDue: (job) => !job.isSmall && job.hasShortestWalk && mayStemFromStart(job),
    bytesPerVertex: 180,
  },
  {
    name: "tree-dp-on-walk",
    load: () => import("./tree/on_walk.ts"),
    isDue: ({ chart, isSmall, hasShortestWalk }) =>
      !isSmall && hasShortestWalk && !hasOneCycleAtMost(chart) && prefersEfficient(chart),
    bytesPerVertex: 400,
  },
  {
    name: "cycle-bound",
    load: () => import("./bound/cycle_bound.ts"),
    isDue: ({ chart, bounds }) => bounds.gap > ACCEPTABLE_GAP && isCycle(chart),
    bytesPerVertex: 30,
  },
  {
    name: "local-search",
    load: () => import("./improve/local_search.ts"),
    isDue: ({ chart, walk, bounds }) =>
      walk !== undefined && (chart.n <= QUICKLY_SEARCHED || bounds.gap > ACCEPTABLE_GAP),
    bytesPerVertex: 500,
  },
  {
    name: "exact-search",
    load: () => import("./search/exact_search.ts"),
    isDue: (job) => job.isSmall && job.round >= ROUNDS_BEFORE_EXACT_SEARCH,
  },
];

function prefersEfficient({ times }: Chart): boolean {
  return times.efficient < times.standard;
}

/** Whether a lack of fuel on the first islands could be all that keeps the answer from a proof. */
function mayStemFromStart({ chart: { times }, bounds: { time, lowerBound } }: Job): boolean {
  const slowestMove = Math.max(times.standard, times.efficient, times.swim);
  return time === Infinity || time - lowerBound <= MOVES_LOST_AT_START * slowestMove;
}
