import { ParseError, type Position } from "../errors.ts";
import { HEADER, LIMITS, type Limits, STATEMENT_LIMITS, type ValidProblem } from "../problem.ts";
import { withRoom } from "../support/arrays.ts";
import type { Suspicion } from "./thousands.ts";
import type { Filled, Grammar } from "./tokenizer.ts";
import type { Word } from "./word.ts";

/** What to refuse besides malformed input, and whom to warn. */
export interface ParseOptions {
  /** Refuse input of the other subtask. With 2, an input without edges is a graph without edges. */
  readonly subtask?: 1 | 2;
  /** Refuse values outside the statement's bounds. */
  readonly strict?: boolean;
  /** Told if the input is legal but probably not what was meant. */
  readonly onWarning?: (warning: ParseWarning) => void;
}

/** A doubt about an input that was read all the same. */
export interface ParseWarning {
  /** The line in doubt, from 1. */
  readonly line: number;
  /** The doubt in words, with the line. */
  readonly message: string;
}

/** The first number after the fuel. */
interface FirstEnd {
  readonly value: number;
  readonly at: Position;
}

interface Edges {
  readonly ends: Int32Array;
  /** How many numbers stand on the first line of edges. */
  readonly firstWidth: number;
  readonly suspicion?: Suspicion;
}

const END = "found the end of the input";
const EDGE_COUNT = "edges have no count before them, so remove it";
const ANSWER = "if it is the answer, remove it";
const LARGEST_INT32 = 2 ** 31 - 1;

/** A single longer line of fuel is more likely the whole list than the first line of a wrap. */
const WIDEST_LONE_WRAP = 20;

/** The input format: a header, N fuel values, and edges up to the end. */
export function* problemGrammar(options: ParseOptions): Grammar<ValidProblem> {
  const { subtask, strict, onWarning } = options;
  const limits = strict ? STATEMENT_LIMITS : LIMITS;
  const { header, firstLine, lastLine } = yield* readHeader(limits);
  const [n, moveFuel, standard, efficient, swim] = header;
  const problem = { moveFuel, times: { standard, efficient, swim }, fuel: new Int32Array(n) };
  const fuel = n > 0 ? yield* readFuel(problem.fuel, limits) : undefined;

  const firstEnd = yield* readFirstEnd();
  if (!firstEnd) return subtask === 2 ? { ...problem, edges: new Int32Array(0) } : problem;

  // Where line breaks set the header apart, they must set the fuel apart too: else a miscount
  // would move numbers between the fuel and the edges unnoticed.
  const hasLines = fuel && (fuel.first.line > lastLine || lastLine > firstLine);
  if (hasLines && firstEnd.at.line === fuel.last.line) {
    throw new ParseError(
      firstEnd.at,
      `expected the line to end after ${plural(n, "fuel value")}, found ${firstEnd.value}; ` +
        "the fuel list has too many or too few values",
    );
  }
  if (subtask === 1) {
    throw new ParseError(
      firstEnd.at,
      `expected the end of the input, found ${firstEnd.value}; subtask 1 has no edges; ${ANSWER}`,
    );
  }

  const edges = yield* readEdges(n, firstEnd);
  refuseSecondReading(edges, firstEnd);
  if (fuel && endsInEdges(problem.fuel, fuel, edges)) {
    const { line } = fuel.last;
    const message = `line ${line} is read as fuel, but looks like the edges below it; ` +
      `if it is one of them, there are fewer than ${n} fuel values`;
    onWarning?.({ line, message });
  }
  return { ...problem, edges: edges.ends };
}

function* readHeader(
  limits: Limits,
): Grammar<{ header: Int32Array; firstLine: number; lastLine: number }> {
  const header = new Int32Array(HEADER.length);
  const lines: number[] = [];
  for (const [i, name] of HEADER.entries()) {
    const max = i === 0 ? limits.islands : limits.parameter;
    const filled = yield {
      values: header.subarray(i, i + 1),
      min: 0,
      max,
      complain: (_, found) => expected(name, max, found),
    };
    if (filled.count === 0) {
      const found = i === 0 ? "found an input without numbers" : `${END} after ${i}`;
      throw endsEarly(filled, `expected the 5 values ${HEADER.join(" ")}, ${found}`);
    }
    lines.push(filled.last.line);
  }
  return { header, firstLine: lines[0], lastLine: lines.at(-1)! };
}

function* readFuel(values: Int32Array, limits: Limits): Grammar<Filled> {
  const filled = yield {
    values,
    min: 0,
    max: limits.fuel,
    complain: (i, found) => expected(`the fuel of island ${i + 1}`, limits.fuel, found),
  };
  if (filled.count === values.length) return filled;
  const wanted = plural(values.length, "fuel value");
  throw endsEarly(filled, `expected ${wanted}, ${END} after ${filled.count}`);
}

/** A header that starts with a spreadsheet's NaN or #N/A passes for a title, so this says so. */
function endsEarly({ last, titleLine }: Filled, reason: string): ParseError {
  const skipped = titleLine ? `; line ${titleLine} was skipped as a title` : "";
  return new ParseError(last, reason + skipped);
}

/** This number is taken whatever its size, since its place says more about what is wrong. */
function* readFirstEnd(): Grammar<FirstEnd | undefined> {
  const values = new Int32Array(1);
  const { count, first } = yield {
    values,
    min: 0,
    max: LARGEST_INT32,
    complain: (_, found) =>
      `expected an island or the end of the input, found ${found.describe()}${answerHint(found)}`,
  };
  return count === 0 ? undefined : { value: values[0], at: first };
}

function* readEdges(n: number, firstEnd: FirstEnd): Grammar<Edges> {
  if (firstEnd.value < 1 || firstEnd.value > n) {
    const countHint = firstEnd.value > n ? `; if that is an edge count: ${EDGE_COUNT}` : "";
    const reason = notAnIsland(n, `${firstEnd.value}`, firstEnd.value);
    throw new ParseError(firstEnd.at, `${reason}${countHint}; ${ANSWER}`);
  }

  const most = 2 * LIMITS.edges;
  // The statement's inputs have up to N + 2 edges.
  const usual = 2 * (n + 2);
  let ends: Int32Array = Int32Array.of(firstEnd.value);
  let length = 1;
  let firstWidth = 1;
  while (true) {
    ends = withRoom(ends, Math.max(length + 1, usual + 1));
    const values = ends.subarray(length, most + 1);
    const { count, first, last, wrapping, suspicion } = yield {
      values,
      min: 1,
      max: n,
      complain(index, found): string {
        const opensEdge = (length + index) % 2 === 0;
        const hint = opensEdge ? answerHint(found) : "";
        return notAnIsland(n, found.describe(), found.integer()) + hint;
      },
    };
    if (length === 1 && first.line === firstEnd.at.line) firstWidth += wrapping.firstWidth || count;
    length += count;
    if (length > most) {
      throw new ParseError(last, `expected at most ${LIMITS.edges} edges, found more`);
    }
    if (count === values.length) continue;
    const edges = { ends: ends.subarray(0, length), firstWidth, suspicion };
    if (length % 2 === 0) return edges;
    const lastWidth = count - wrapping.values || wrapping.lastWidth;
    throw oddCount(edges, { firstEnd, end: last, endsAlone: lastWidth <= 1 });
  }
}

/** The usual causes are a count before the edges, and the answer pasted below the input. */
function oddCount(
  { ends, firstWidth }: Edges,
  { firstEnd, end, endsAlone }: { firstEnd: FirstEnd; end: Position; endsAlone: boolean },
): ParseError {
  const odd = `expected edges as pairs of islands, found ${plural(ends.length, "number")}`;
  if (ends.length === 1) return new ParseError(firstEnd.at, `${odd}; ${ANSWER}`);
  const answer = endsAlone ? "; if the last is the answer, remove it" : "";
  if (firstWidth > 1 && firstEnd.value !== (ends.length - 1) / 2) {
    return new ParseError(end, odd + answer);
  }
  const count = `; the first is probably an edge count: ${EDGE_COUNT}`;
  return new ParseError(firstEnd.at, odd + count + answer);
}

/**
 * Refuses an input that is also complete if 1,200 and its like are single numbers: the fuel would
 * then take up some of the edges' numbers, and leave whole pairs.
 */
function refuseSecondReading({ ends, suspicion }: Edges, firstEnd: FirstEnd): void {
  if (!suspicion || suspicion.cuts > ends.length || suspicion.cuts % 2 === 1) return;
  const { at } = suspicion;
  const isBeforeEdges = (at.line - firstEnd.at.line || at.column - firstEnd.at.column) < 0;
  if (isBeforeEdges) throw new ParseError(at, "expected numbers that can be read in only one way");
}

/** Whether the fuel is wrapped unevenly, and its last line could be one of the lines of edges. */
function endsInEdges(fuel: Int32Array, { wrapping }: Filled, edges: Edges): boolean {
  const { lines, even, firstWidth } = wrapping;
  const lastLine = fuel.subarray(wrapping.values);
  const isWrap = lines > 1 || firstWidth <= WIDEST_LONE_WRAP;
  if (lines === 0 || isWrap && even && lastLine.length <= firstWidth) return false;
  return lastLine.length === edges.firstWidth && lastLine.length % 2 === 0 &&
    lastLine.every((value) => value >= 1 && value <= fuel.length);
}

function notAnIsland(n: number, found: string, value: number): string {
  const hint = value === 0 ? "; the input probably numbers islands from 0" : "";
  return `expected an island from 1 to ${n}, found ${found}${hint}`;
}

/** For what starts a line after a complete input: an answer, or a heading such as "Output". */
function answerHint(found: Word): string {
  if (found.column > 1) return "";
  if (found.is("-1") || found.integer() > 0) return `; ${ANSWER}`;
  return found.opensTitle() ? "; if the answer follows, remove both" : "";
}

function expected(what: string, max: number, found: Word): string {
  return `expected ${what}, an integer from 0 to ${max}, found ${found.describe()}`;
}

function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
