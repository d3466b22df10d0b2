/**
 * The reference solver for the contest problem Power Post: read an input, find its least time with
 * a proof or a bound, and replay any route under the rules.
 *
 * @example
 * ```ts
 * import { deepEqual, ok } from "node:assert/strict";
 * import { parse, replay, solve } from "@power-post/power-post";
 *
 * const problem = parse("5 4 2 9 1\n1 2 4 2 1\n");
 * const solution = solve(problem, { route: true });
 * ok(solution.status === "optimal");
 * deepEqual(replay(problem, solution.route), { legal: true, time: 28 });
 * ```
 *
 * @module
 */

export { InternalError, ParseError, type Position, ProblemError } from "./errors.ts";
export type { ParseOptions, ParseWarning } from "./input/grammar.ts";
export { type Chunk, parse, parseStream } from "./input/parse.ts";
export type { Deadline } from "./meter.ts";
export type { Mode, Problem, Times, ValidProblem } from "./problem.ts";
export { replay, type Verdict } from "./route/replay.ts";
export type { Leg, Route } from "./route/route.ts";
export type { Progress, Solution, SolutionWithRoute, Stop } from "./solution.ts";
export { solve, type SolveOptions } from "./solve.ts";
