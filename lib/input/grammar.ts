import { ParseError, type Position } from "../errors.ts";
import { LIMITS, type Limits, STATEMENT_LIMITS, type ValidProblem } from "../problem.ts";
import { withRoom } from "../support/arrays.ts";
import type { Field, Grammar } from "./tokenizer.ts";

/** What to refuse besides malformed input. */
export interface ParseOptions {
  /** Refuse input of the other subtask. With 2, an input without edges is a graph without edges. */
  readonly subtask?: 1 | 2;
  /** Refuse values outside the statement's bounds. */
  readonly strict?: boolean;
}

const HEADER = ["N", "S", "T_S", "T_E", "T_W"];
const END = "found the end of the input";
const EDGE_COUNT = "edges have no count before them, so remove it";

/** The input format: a header, N fuel values, and edges up to the end. */
export function* problemGrammar({ subtask, strict }: ParseOptions): Grammar<ValidProblem> {
  const limits = strict ? STATEMENT_LIMITS : LIMITS;
  const { header, firstLine, lastLine } = yield* readHeader(limits);
  const [n, moveFuel, standard, efficient, swim] = header;
  const problem = { moveFuel, times: { standard, efficient, swim }, fuel: new Int32Array(n) };

  // Where line breaks set the header apart, they must set the fuel apart too: else a miscount
  // would move numbers between the fuel and the edges unnoticed.
  let closedLine = 0;
  if (n > 0) {
    const { count, first, last } = yield {
      values: problem.fuel,
      min: 0,
      max: limits.fuel,
      complain: (i, found) => expected(`the fuel of island ${i + 1}`, limits.fuel, found),
    };
    if (count < n) {
      throw new ParseError(last, `expected ${plural(n, "fuel value")}, ${END} after ${count}`);
    }
    if (first.line > lastLine || lastLine > firstLine) closedLine = last.line;
  }

  // This number is taken whatever its size, since its place says more about what is wrong.
  const opening = new Int32Array(1);
  const { count, first } = yield {
    values: opening,
    min: 0,
    max: 2 ** 31 - 1,
    complain: (_, found) => `expected an island or the end of the input, found ${found}`,
  };
  if (count === 0) return subtask === 2 ? { ...problem, edges: new Int32Array(0) } : problem;
  if (first.line === closedLine) {
    throw new ParseError(
      first,
      `expected the line to end after ${plural(n, "fuel value")}, found ${opening[0]}; ` +
        "the fuel list has too many or too few values",
    );
  }
  if (subtask === 1) {
    throw new ParseError(
      first,
      `expected the end of the input, found ${opening[0]}; subtask 1 has no edges`,
    );
  }
  return { ...problem, edges: yield* readEdges(n, { value: opening[0], at: first }) };
}

function* readHeader(
  limits: Limits,
): Grammar<{ header: Int32Array; firstLine: number; lastLine: number }> {
  const header = new Int32Array(HEADER.length), lines: number[] = [];
  for (const [i, name] of HEADER.entries()) {
    const max = i === 0 ? limits.islands : limits.parameter;
    const { count, last } = yield {
      values: header.subarray(i, i + 1),
      min: 0,
      max,
      complain: (_, found) => expected(name, max, found),
    };
    if (count === 0) {
      const found = i === 0 ? "found an input without numbers" : `${END} after ${i}`;
      throw new ParseError(last, `expected the 5 values ${HEADER.join(" ")}, ${found}`);
    }
    lines.push(last.line);
  }
  return { header, firstLine: lines[0], lastLine: lines.at(-1)! };
}

function* readEdges(n: number, opening: { value: number; at: Position }): Grammar<Int32Array> {
  const complain: Field["complain"] = (_, found, value) =>
    `expected an island from 1 to ${n}, found ${found}` +
    (value === 0 ? "; the input probably numbers islands from 0" : "");
  if (opening.value < 1 || opening.value > n) {
    const hint = opening.value > n ? `; if that is an edge count: ${EDGE_COUNT}` : "";
    throw new ParseError(opening.at, complain(0, `${opening.value}`, opening.value) + hint);
  }

  const most = 2 * LIMITS.edges;
  let ends: Int32Array = Int32Array.of(opening.value), length = 1, lone = false;
  while (true) {
    ends = withRoom(ends, Math.max(length + 1, 2 * n + 4));
    const values = ends.subarray(length, most + 1);
    const { count, first, last } = yield { values, min: 1, max: n, complain };
    if (length === 1) lone = count === 0 || first.line > opening.at.line;
    length += count;
    if (length > most) {
      throw new ParseError(last, `expected at most ${LIMITS.edges} edges, found more`);
    }
    if (count === values.length) continue;
    if (length % 2 === 0) return ends.subarray(0, length);
    const odd = `expected edges as pairs of islands, found ${plural(length, "number")}`;
    throw lone || opening.value === (length - 1) / 2
      ? new ParseError(opening.at, `${odd}; the first is probably an edge count: ${EDGE_COUNT}`)
      : new ParseError(last, odd);
  }
}

function expected(what: string, max: number, found: string): string {
  return `expected ${what}, an integer from 0 to ${max}, found ${found}`;
}

function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
