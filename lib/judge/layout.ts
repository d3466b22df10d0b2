import { ParseError, type Position } from "../errors.ts";
import { describeByte } from "../input/word.ts";
import { HEADER, STATEMENT_LIMITS } from "../problem.ts";
import { quote } from "../support/quote.ts";
import { DisjointSets } from "../support/disjoint_sets.ts";
import { AMPLE_MOVES, type Promises } from "./groups.ts";

const END = -1;
const LF = 0x0a;
const SPACE = 0x20;
const ZERO = 0x30;
const NINE = 0x39;
const TILDE = 0x7e;

const BYTE_NAMES = new Map([
  [END, "the end of the input"],
  [0x09, "a tab"],
  [LF, "the end of the line"],
  [0x0d, "a carriage return; lines end in LF alone"],
  [SPACE, "a space"],
]);

/** A number is read no further once it is this large, which is past every bound. */
const HUGE = 1e12;

/**
 * Holds an input to the statement's exact layout and bounds, and to any further promises. It shares
 * no reading with `parse`, whose job is to forgive what this must refuse.
 *
 * @throws {ParseError} At the first byte that is out of place.
 */
export function checkLayout(
  chunks: Iterable<Uint8Array>,
  promises: Promises = {},
): void {
  const { subtask, oneCycle, connected, ampleFuel } = promises;
  const source = chunks[Symbol.iterator]();
  try {
    const cursor = new Cursor(source);
    const [n, moveFuel] = checkHeader(cursor, promises);
    checkFuel(cursor, n, ampleFuel ? AMPLE_MOVES * moveFuel : 0);
    // Where no edge is needed, subtask 2's line may be missing or empty.
    const isGraph = subtask === 2 || oneCycle;
    const needsEdges = isGraph && n > (oneCycle || connected ? 0 : 1);
    if (cursor.byte === END && !needsEdges) return;
    if (subtask === 1) cursor.refuse("the end of the input, since subtask 1 has no edges");
    if (cursor.byte === LF && isGraph && !needsEdges) cursor.skip(LF, "the end of the line");
    else checkEdges(cursor, n, promises);
    if (cursor.byte !== END) cursor.refuse("the end of the input after the line of edges");
  } finally {
    source.return?.();
  }
}

/** Returns its values. */
function checkHeader(cursor: Cursor, promises: Promises): number[] {
  const { mostIslands = STATEMENT_LIMITS.islands, connected, ampleFuel } = promises;
  // A connected graph has one edge or more, and so it has an island.
  const values = [cursor.integer(() => HEADER[0], connected ? 1 : 0, mostIslands)];
  for (const name of HEADER.slice(1)) {
    cursor.skip(SPACE, `a space and ${name}`);
    const least = ampleFuel && name === "T_E" ? values[HEADER.indexOf("T_S")] : 0;
    values.push(cursor.integer(() => name, least, STATEMENT_LIMITS.parameter));
  }
  cursor.skip(LF, `the end of the line after ${HEADER.join(" ")}`);
  return values;
}

function checkFuel(cursor: Cursor, n: number, least: number): void {
  const more = `a space and more fuel values, since N is ${n}`;
  for (let island = 1; island <= n; island++) {
    if (island > 1) cursor.skip(SPACE, more);
    cursor.integer(() => `the fuel of island ${island}`, least, STATEMENT_LIMITS.fuel);
  }
  cursor.skip(LF, `the end of the line of fuel, since N is ${n}`);
}

function checkEdges(cursor: Cursor, n: number, promises: Promises): void {
  if (n === 0) cursor.refuse("the end of the input, since there are no islands");
  const { oneCycle, connected = oneCycle, mostEdges = STATEMENT_LIMITS.edges } = promises;
  const more = `a space and more edges, since N is ${n}`;
  const joined = new DisjointSets(n);
  let edges = 0;
  do {
    if (edges > 0) cursor.skip(SPACE, more);
    const first = cursor.integer(() => "an edge's first island", 1, n);
    cursor.skip(SPACE, "a space and the edge's second island");
    joined.join(first, cursor.integer(() => "an edge's second island", 1, n));
    edges++;
  } while (oneCycle ? edges < n : cursor.byte === SPACE && edges < mostEdges);
  if (cursor.byte !== LF) {
    const why = edges === mostEdges ? `, since ${edges} are the most` : "";
    cursor.refuse(`the end of the line of edges${oneCycle ? `, since N is ${n}` : why}`);
  }
  for (let island = 2; connected && island <= n; island++) {
    if (joined.rootOf(island) === 1) continue;
    throw new ParseError(cursor, `expected a connected graph, found no path to island ${island}`);
  }
  cursor.skip(LF, "the end of the line");
}

/** Stands at one byte of a stream. */
class Cursor implements Position {
  byte: number = END;
  line = 1;
  column = 1;
  readonly #source: Iterator<Uint8Array>;
  #chunk: Uint8Array = new Uint8Array(0);
  #next = 0;

  constructor(source: Iterator<Uint8Array>) {
    this.#source = source;
    this.#load();
  }

  skip(byte: number, expected: string): void {
    if (this.byte !== byte) this.refuse(expected);
    this.#advance();
  }

  /** Reads digits without a leading zero. `name` is called only for a message. */
  integer(name: () => string, min: number, max: number): number {
    if (!this.#atDigit()) this.refuse(name());
    const start = { line: this.line, column: this.column };
    let value = 0;
    while (this.#atDigit() && value < HUGE) {
      value = 10 * value + this.byte - ZERO;
      this.#advance();
      if (value === 0 && this.#atDigit()) {
        throw new ParseError(start, `expected ${name()}, found a number with a leading zero`);
      }
    }
    if (value >= min && value <= max) return value;
    const found = this.#atDigit() ? `${value}...` : value;
    throw new ParseError(start, `expected ${name()}, from ${min} to ${max}, found ${found}`);
  }

  refuse(expected: string): never {
    throw new ParseError(this, `expected ${expected}, found ${nameOf(this.byte)}`);
  }

  #atDigit(): boolean {
    return this.byte >= ZERO && this.byte <= NINE;
  }

  #advance(): void {
    if (this.byte === LF) {
      this.line++;
      this.column = 1;
    } else this.column++;
    this.#load();
  }

  #load(): void {
    while (this.#next === this.#chunk.length) {
      const { done, value } = this.#source.next();
      if (done) {
        this.byte = END;
        return;
      }
      this.#chunk = value;
      this.#next = 0;
    }
    this.byte = this.#chunk[this.#next++];
  }
}

function nameOf(byte: number): string {
  const name = BYTE_NAMES.get(byte);
  if (name) return name;
  if (byte > SPACE && byte <= TILDE) return quote(String.fromCharCode(byte));
  return `${describeByte(byte)}; the file must be plain ASCII, with no byte-order mark`;
}
