import { ParseError, type Position } from "../errors.ts";
import { Scanner } from "./scanner.ts";
import type { Suspicion } from "./thousands.ts";
import type { Word } from "./word.ts";

/** A run of integers that a grammar wants next. */
export interface Field {
  /** Filled from index 0. Not empty. */
  readonly values: Int32Array;
  readonly min: number;
  readonly max: number;
  /** Why `found` cannot be value number `index`. */
  complain(index: number, found: Word): string;
}

/** How a field was filled. */
export interface Filled {
  /** Less than the field's length only if the input has ended. */
  readonly count: number;
  /** Where its first and last values start, or else where the input ends. */
  readonly first: Position;
  readonly last: Position;
  readonly wrapping: Wrapping;
  /** The last line above the header that was skipped as a title. */
  readonly titleLine?: number;
  /** Only if the input has ended. */
  readonly suspicion?: Suspicion;
}

/** Yields fields and is resumed as each fills. It must return or throw once one comes up short. */
export type Grammar<T> = Generator<Field, T, Filled>;

/** How a field's values are spread over the lines that ended within it. Blank ones do not count. */
export class Wrapping {
  lines = 0;
  /** The values on all of those lines, on the first, and on the last. */
  values = 0;
  firstWidth = 0;
  lastWidth = 0;
  /** Whether each has as many values as the first. */
  even = true;

  /** A line ends after the field's first `count` values. */
  endLine(count: number): void {
    const width = count - this.values;
    if (width === 0) return;
    if (this.lines === 0) this.firstWidth = width;
    if (width !== this.firstWidth) this.even = false;
    this.lines++;
    this.values = count;
    this.lastWidth = width;
  }
}

// The hot loop has its own copies of these: it would look an imported one up for each byte.
const TAB = 0x09;
const LF = 0x0a;
const CR = 0x0d;
const SPACE = 0x20;
const ZERO = 0x30;

/** Bytes in one call of the hot loop. Short calls get it optimized whole, and sooner. */
const RUN = 2048;
/** The bytes that are read as one integer. */
const WORD = 4;
/** A number of this many digits cannot overflow 32 bits. */
const SAFE_DIGITS = 9;

/** Reads chunks of bytes straight into a grammar's arrays. A chunk may end anywhere. */
export class Tokenizer<T> {
  readonly #grammar: Grammar<T>;
  readonly #scanner = new Scanner((word) => this.#store(word), { isInput: true });
  #field: Field;
  #count = 0;
  #first: Position | undefined;
  #wrapping = new Wrapping();

  constructor(grammar: Grammar<T>) {
    this.#grammar = grammar;
    this.#field = grammar.next().value as Field;
  }

  push(bytes: Uint8Array): void {
    const scanner = this.#scanner;
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    try {
      for (let i = 0; i < bytes.length; i++) {
        if (this.#count > 0 && scanner.idle) {
          i = this.#readPlain(bytes, this.#readAllShort(view, i));
        }
        if (i === bytes.length) break;
        const { line } = scanner;
        scanner.push(bytes[i]);
        if (scanner.line > line) this.#wrapping.endLine(this.#count);
      }
    } catch (error) {
      throw this.#withSuspicion(error);
    }
  }

  end(): T {
    const scanner = this.#scanner;
    try {
      scanner.end();
      const last = { line: scanner.line, column: scanner.column };
      const suspicion = scanner.thousands.suspicion();
      return this.#grammar.next({ ...this.#filled(last), suspicion }).value as T;
    } catch (error) {
      throw this.#withSuspicion(error);
    }
  }

  /** A thousands separator shifts every later number, so it may be the cause of any error. */
  #withSuspicion(error: unknown): unknown {
    const suspicion = this.#scanner.thousands.suspicion();
    if (suspicion && error instanceof ParseError) error.message += `; ${suspicion.remark}`;
    return error;
  }

  /** Calls the hottest loop for as long as it gets through a whole run. */
  #readAllShort(view: DataView, from: number): number {
    let start = from;
    let end = this.#readShort(view, start);
    while (end - start >= RUN) {
      start = end;
      end = this.#readShort(view, start);
    }
    this.#scanner.column += end - from;
    return end;
  }

  /**
   * The hottest loop, for fuel in the statement's layout: valid numbers of up to four digits, each
   * followed by one space. It takes four bytes at once. Returns where it stopped.
   */
  #readShort(view: DataView, from: number): number {
    const { values, min, max } = this.#field;
    const stop = Math.min(view.byteLength - WORD, from + RUN);
    const lastSlot = values.length - 1;
    let count = this.#count;
    let i = from;
    while (i < stop && count < lastSlot) {
      // After the XOR a digit is at most 9, and only then does adding 0x76 leave its top bit 0.
      const word = view.getInt32(i, true) ^ 0x30303030;
      const others = (word + 0x76767676 | word) & 0x80808080;
      const digits = (32 - Math.clz32(~others & others - 1)) >> 3;
      if (digits === 0 || view.getUint8(i + digits) !== SPACE) break;
      // Shift what follows the number out, then join its digits in pairs, and the two pairs.
      const padded = word << 8 * (WORD - digits);
      const pairs = Math.imul(padded, 10) + (padded >> 8) & 0x00ff00ff;
      const value = 100 * (pairs & 0xff) + (pairs >> 16);
      if (value < min || value > max) break;
      values[count++] = value;
      i += digits + 1;
    }
    this.#count = count;
    return i;
  }

  /**
   * The hot loop: short, valid numbers that a space, tab, LF or CRLF ends within the chunk. Returns
   * where the scanner must take over, which it also does for a field's first and last value.
   */
  #readPlain(bytes: Uint8Array, from: number): number {
    const { values, min, max } = this.#field;
    const wrapping = this.#wrapping;
    const length = Math.min(bytes.length, from + RUN);
    const lastSlot = values.length - 1;
    let count = this.#count;
    let start = from;
    let value = 0;
    let lines = 0;
    let lineStart = from;
    for (let i = from; i < length; i++) {
      const byte = bytes[i];
      const digit = byte - ZERO;
      if (digit >>> 0 < 10) {
        value = (Math.imul(value, 10) + digit) | 0;
        continue;
      }
      if (byte !== SPACE && byte !== LF && byte !== TAB) {
        const opensCrLf = byte === CR && i + 1 < length && bytes[i + 1] === LF;
        if (!opensCrLf) break;
      }
      if (i > start) {
        if (i - start > SAFE_DIGITS || value < min || value > max || count === lastSlot) break;
        values[count++] = value;
        value = 0;
      }
      start = i + 1;
      if (byte === LF) {
        lines++;
        lineStart = start;
        wrapping.endLine(count);
      }
    }
    this.#count = count;
    const scanner = this.#scanner;
    scanner.line += lines;
    scanner.column = (lines > 0 ? 1 : scanner.column) + start - lineStart;
    return start;
  }

  #store(word: Word): void {
    const field = this.#field;
    const value = word.integer();
    if (!(value >= field.min && value <= field.max)) {
      throw new ParseError(word, field.complain(this.#count, word));
    }
    this.#first ??= { line: word.line, column: word.column };
    field.values[this.#count++] = value;
    if (this.#count < field.values.length) return;
    const filled = this.#filled({ line: word.line, column: word.column });
    this.#field = this.#grammar.next(filled).value as Field;
    this.#count = 0;
    this.#first = undefined;
    this.#wrapping = new Wrapping();
  }

  #filled(last: Position): Filled {
    const first = this.#first ?? last;
    const { titleLine } = this.#scanner;
    return { count: this.#count, first, last, wrapping: this.#wrapping, titleLine };
  }
}
