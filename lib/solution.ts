import { ProblemError } from "./errors.ts";
import type { Route } from "./route/route.ts";

/**
 * What is known about a problem. `optimal` and `infeasible` are proofs. `feasible` has a legal
 * route that may not be the best, and `unknown` has neither a route nor a proof that none exists.
 * No route takes less than `lowerBound`.
 */
export type Solution =
  | { status: "optimal" | "feasible"; time: number; lowerBound: number; route?: Route }
  | { status: "infeasible"; time: null; lowerBound: null; reason: string; route?: undefined }
  | { status: "unknown"; time: null; lowerBound: number; route?: undefined };

/** Where a search stands. */
export interface Progress {
  /** The best route's minutes, or null while there is none. */
  readonly time: number | null;
  /** No route takes less. */
  readonly lowerBound: number;
}

/** Says whether time is up. It only ever stops work, so a finished proof does not depend on it. */
export type Deadline = () => boolean;

/** Seconds that a search may take unless told otherwise. */
export const DEFAULT_TIME_LIMIT = 10;

/** What both solvers take besides the problem. */
export interface SolverOptions {
  readonly expired: Deadline;
  readonly route?: boolean;
  readonly onProgress?: (progress: Progress) => void;
}

/** A proof that no route exists. */
export function infeasible(reason: string): Solution {
  return { status: "infeasible", time: null, lowerBound: null, reason };
}

/**
 * Gives a status to a best time, Infinity for none, and a bound, Infinity if fuel rules out all.
 */
export function conclude(time: number, lowerBound: number, route?: Route): Solution {
  if (lowerBound === Infinity) {
    return infeasible("there is too little fuel to bring the boat to every island");
  }
  if (time === Infinity) return { status: "unknown", time: null, lowerBound };
  if (time > Number.MAX_SAFE_INTEGER) {
    throw new ProblemError(
      `Cannot give an exact time: the best route found takes more than ${Number.MAX_SAFE_INTEGER} minutes`,
    );
  }
  const status = lowerBound >= time ? "optimal" : "feasible";
  return { status, time, lowerBound: Math.min(lowerBound, time), ...(route && { route }) };
}
