/** The three ways to make a move. */
export type Mode = "standard" | "efficient" | "swim";

/** Minutes that one move takes in each mode: T_S, T_E and T_W of the statement. */
export type Times = Readonly<Record<Mode, number>>;

/**
 * An input of either subtask. Islands are numbered from 1, as in the statement.
 *
 * @example Three islands in a triangle
 * ```ts
 * import { equal } from "node:assert/strict";
 * import { type Problem, solve } from "@power-post/power-post";
 *
 * const triangle: Problem = {
 *   moveFuel: 2,
 *   times: { standard: 2, efficient: 10, swim: 1 },
 *   fuel: [1, 0, 3],
 *   edges: [1, 2, 2, 3, 1, 3],
 * };
 * equal(solve(triangle).time, 6);
 * ```
 */
export interface Problem {
  /** S, the fuel that a standard move takes. */
  readonly moveFuel: number;
  /** The minutes of a move, by mode. */
  readonly times: Times;
  /** The fuel on each island, island 1 first. Its length is N. */
  readonly fuel: ArrayLike<number>;
  /** Subtask 2's edges as `a, b, a, b, ...`. Without them the islands lie in a row. */
  readonly edges?: ArrayLike<number>;
}

/** A {@linkcode Problem} whose values are known to be within the limits. */
export interface ValidProblem extends Problem {
  /** The fuel on each island, island 1 first. */
  readonly fuel: Int32Array;
  /** Subtask 2's edges as `a, b, a, b, ...`. */
  readonly edges?: Int32Array;
}

/** The greatest value of each kind. */
export interface Limits {
  readonly islands: number;
  readonly edges: number;
  readonly fuel: number;
  /** Of S and the three times. */
  readonly parameter: number;
}

/** What the program accepts. Every sum of fuel within these is exact in a double. */
export const LIMITS: Limits = { islands: 1e7, edges: 3e7, fuel: 1e6, parameter: 1e6 };

/** What the statement allows. It contradicts itself on edges, so their count is not held to it. */
export const STATEMENT_LIMITS: Limits = { ...LIMITS, islands: 999_999, fuel: 9999, parameter: 999 };

/** The modes, in the order of the header's times. */
export const MODES: readonly Mode[] = ["standard", "efficient", "swim"];

/** The statement's names for the values of an input's first line. */
export const HEADER: readonly string[] = ["N", "S", "T_S", "T_E", "T_W"];
