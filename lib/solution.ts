import { ensure, ProblemError } from "./errors.ts";
import type { Meter } from "./meter.ts";
import { LazyRoute, type Route } from "./route/route.ts";

/**
 * Why a search ended without a proof: its time was up, its next step would pass the memory cap, it
 * was interrupted by a signal, or it had no method left to try. Only the first is helped by a
 * longer time limit.
 */
export type Stop = "time" | "memory" | "interrupt" | "exhausted";

/**
 * What is known about a problem. `optimal` and `infeasible` are proofs. `feasible` has a legal
 * route that may not be the best, and `unknown` has neither a route nor a proof that none exists;
 * those two, and only they, have `stopped`. No route takes less than `lowerBound`.
 */
export type Solution =
  | {
    status: "optimal" | "feasible";
    time: number;
    lowerBound: number;
    stopped?: Stop;
    route?: Route;
  }
  | {
    status: "infeasible";
    time: null;
    lowerBound: null;
    reason: string;
    stopped?: undefined;
    route?: undefined;
  }
  | { status: "unknown"; time: null; lowerBound: number; stopped?: Stop; route?: undefined };

/** A {@linkcode Solution} that was asked for its route: wherever it has a time, it has one. */
export type SolutionWithRoute =
  | Extract<Solution, { time: number }> & { route: Route }
  | Extract<Solution, { time: null }>;

/** Where a search stands. */
export interface Progress {
  /** The best route's minutes, or null while there is none. */
  readonly time: number | null;
  /** No route takes less. */
  readonly lowerBound: number;
  /** The method that has just bettered one of the two. The names may change between releases. */
  readonly method: string;
}

/** Those who watch a search. */
export interface Observers {
  /** Told of each better route or bound. */
  readonly onProgress?: (progress: Progress) => void;
  /** Told each time that a method is set to work. */
  readonly onTurn?: (method: string) => void;
}

/** Seconds that a search may take unless told otherwise. */
export const DEFAULT_TIME_LIMIT = 10;

/** What both solvers take besides the problem. */
export interface SolverOptions extends Observers {
  readonly meter: Meter;
  /** Whether the deadline is sure to come, so that a search may go on until it does. */
  readonly timed?: boolean;
  readonly route?: boolean;
  /** The name of a method to switch off, which shows what it buys. */
  readonly without?: string;
}

/** What both solvers hand back. */
export interface Finding {
  /** The best route's minutes; Infinity if none was found. */
  readonly time: number;
  /** No route takes less; Infinity if there is none. */
  readonly lowerBound: number;
  readonly route?: Route;
  /** Why there is no route, where the cause is not a lack of fuel. */
  readonly reason?: string;
  /** Whether the search ended because it had reached its memory cap. */
  readonly outOfMemory?: boolean;
}

const TOO_LITTLE_FUEL = "there is too little fuel to bring the boat to every island";

/** Gives a finding its status. `cutShortBy` is what ended the search from outside, if anything. */
export function conclude(finding: Finding, cutShortBy?: Stop): Solution {
  const { time, lowerBound, route: legs, reason = TOO_LITTLE_FUEL } = finding;
  const route = !legs || Array.isArray(legs) ? legs : new LazyRoute(legs);
  if (time < Infinity) requireExact(time);
  ensure(lowerBound <= time, `the lower bound ${lowerBound} to be at most the time ${time}`);
  if (lowerBound === Infinity) {
    return { status: "infeasible", time: null, lowerBound: null, reason };
  }
  if (lowerBound === time) return { status: "optimal", time, lowerBound, ...(route && { route }) };
  const stopped = cutShortBy ?? (finding.outOfMemory ? "memory" : "exhausted");
  if (time === Infinity) return { status: "unknown", time: null, lowerBound, stopped };
  return { status: "feasible", time, lowerBound, stopped, ...(route && { route }) };
}

/** Refuses a route's time that a double may have rounded. */
export function requireExact(time: number): void {
  if (time <= Number.MAX_SAFE_INTEGER) return;
  throw new ProblemError(
    `Cannot give an exact time: the best route found takes more than ${Number.MAX_SAFE_INTEGER} minutes`,
  );
}
