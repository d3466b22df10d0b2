/** A place in a text, counted from 1. */
export interface Position {
  /** The line. */
  readonly line: number;
  /** The character within the line. */
  readonly column: number;
}

/**
 * A problem, or an option given with it, has a value that cannot be used. Also thrown when the
 * answer is too large to be exact.
 *
 * @example
 * ```ts
 * import { throws } from "node:assert/strict";
 * import { ProblemError, solve } from "@power-post/power-post";
 *
 * const times = { standard: 2, efficient: 9, swim: 1 };
 * throws(() => solve({ moveFuel: 4, times, fuel: [1, -2] }), ProblemError);
 * ```
 */
export class ProblemError extends Error {
  /** The class's name. */
  override name = "ProblemError";
}

/**
 * A text is not what it should be, at the place that the error gives.
 *
 * @example
 * ```ts
 * import { throws } from "node:assert/strict";
 * import { parse } from "@power-post/power-post";
 *
 * throws(() => parse("2 4 2 9 1\n1 x"), { name: "ParseError", line: 2, column: 3 });
 * ```
 */
export class ParseError extends ProblemError implements Position {
  /** The class's name. */
  override name = "ParseError";
  /** The line, from 1. */
  readonly line: number;
  /** The character within the line, from 1. */
  readonly column: number;

  /** Builds the message from a place and what is wrong there. */
  constructor({ line, column }: Position, reason: string) {
    super(`Cannot parse line ${line}, column ${column}: ${reason}`);
    this.line = line;
    this.column = column;
  }
}

/**
 * The solver has contradicted itself, for instance by a lower bound above a legal route's time.
 * That is a fault in the solver and never in the input, and no answer is given.
 */
export class InternalError extends Error {
  /** The class's name. */
  override name = "InternalError";

  /** Builds the message from what went wrong. */
  constructor(reason: string) {
    super(`Internal error: ${reason}`);
  }
}

/** Checks a precondition or an invariant. `expected` says what should have held. */
export function ensure(condition: unknown, expected: string): asserts condition {
  if (!condition) throw new InternalError(`expected ${expected}`);
}
