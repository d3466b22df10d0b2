import { type Deadline, Meter } from "./meter.ts";
import type { ValidProblem } from "./problem.ts";
import { conclude, type Solution, type SolverOptions, type Stop } from "./solution.ts";
import { exportsOf, type Staged } from "./stages.ts";

export interface DispatchOptions extends Omit<SolverOptions, "meter" | "timed"> {
  /** In seconds, from the call on. */
  readonly timeLimit: number;
  /** Milliseconds since any fixed moment. */
  readonly now: () => number;
  /** A caller's own deadline, in place of the time limit. */
  readonly expired?: Deadline;
  /** Asked at every look at the deadline whether to stop at once. */
  readonly interrupted?: () => boolean;
}

/**
 * Once time is up, a search has a grace in which to make a route and a bound of the work in hand.
 * Whatever is still at work after that is stopped. So many milliseconds of it lie past the limit: a
 * few, and more for each island up to the statement's million, for which that work takes long.
 * Making a bound of stopped work may take as long again.
 */
const OVERRUN_MS = { least: 50, perIsland: 2.5e-4, most: 300 };

/**
 * On a graph the grace begins before the limit, since a million islands need about a second of it.
 * A short limit gives up no more than a tenth.
 */
const RESERVE_MS_PER_ISLAND = 1e-3;
const MOST_RESERVED_SHARE = 0.1;

const GRAPH_SOLVER = { name: "graph", load: () => import("./graph/solve.ts") };
const LINE_SOLVER = { name: "line", load: () => import("./line/solve.ts") };

/** The one way in to the solvers: picks one, holds it to the deadline, and labels its finding. */
export function* dispatch(problem: ValidProblem, options: DispatchOptions): Staged<Solution> {
  const { now, interrupted } = options;
  const { fuel: { length: n }, edges } = problem;
  const limit = 1000 * options.timeLimit;
  const reserve = edges ? Math.min(RESERVE_MS_PER_ISLAND * n, MOST_RESERVED_SHARE * limit) : 0;
  const overrun = Math.min(OVERRUN_MS.least + OVERRUN_MS.perIsland * n, OVERRUN_MS.most);
  const end = now() + limit - reserve;
  const timeIsUp = options.expired ?? (() => now() >= end);
  let cutShortBy: Stop | undefined;
  let endOfGrace = Infinity;

  function expired(): boolean {
    if (interrupted?.()) cutShortBy = "interrupt";
    else if (timeIsUp()) cutShortBy = "time";
    else return false;
    endOfGrace = Math.min(now(), options.expired ? Infinity : end) + reserve + overrun;
    return true;
  }

  const meter = new Meter({
    expired,
    overdue: () => now() >= endOfGrace,
    pastSalvage: () => now() >= endOfGrace + overrun,
  });
  const solverOptions = { ...options, meter, timed: !options.expired && end < Infinity };
  const finding = edges && n > 1
    ? yield* (yield* exportsOf(GRAPH_SOLVER)).solveGraph({ ...problem, edges }, solverOptions)
    : yield* (yield* exportsOf(LINE_SOLVER)).solveLine(problem, solverOptions);
  return conclude(finding, cutShortBy);
}
