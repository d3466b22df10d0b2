import { ParseError, type Position } from "../errors.ts";
import { Scanner } from "./scanner.ts";
import type { Word } from "./word.ts";

/** A run of integers that a grammar wants next. */
export interface Field {
  /** Filled from index 0. Not empty. */
  readonly values: Int32Array;
  readonly min: number;
  readonly max: number;
  /** Why `found` cannot be value number `index`. `value` is NaN unless it is an integer. */
  complain(index: number, found: string, value: number): string;
}

/** How a field was filled. */
export interface Filled {
  /** Less than the field's length only if the input has ended. */
  readonly count: number;
  /** Where its first and last values start, or else where the input ends. */
  readonly first: Position;
  readonly last: Position;
}

/** Yields fields and is resumed as each fills. It must return or throw once one comes up short. */
export type Grammar<T> = Generator<Field, T, Filled>;

const SPACE = 0x20, LF = 0x0a, ZERO = 0x30;

/** Bytes in one call of the hot loop. Short calls get it optimized whole, and sooner. */
const RUN = 2048;

/** Reads chunks of bytes straight into a grammar's arrays. A chunk may end anywhere. */
export class Tokenizer<T> {
  readonly #grammar: Grammar<T>;
  readonly #scanner = new Scanner((word) => this.#store(word), { titles: true });
  #field: Field;
  #count = 0;
  #first: Position | undefined;

  constructor(grammar: Grammar<T>) {
    this.#grammar = grammar;
    this.#field = grammar.next().value as Field;
  }

  push(bytes: Uint8Array): void {
    for (let i = 0; i < bytes.length; i++) {
      if (this.#count > 0 && this.#scanner.idle) i = this.#readPlain(bytes, i);
      if (i < bytes.length) this.#scanner.push(bytes[i]);
    }
  }

  end(): T {
    this.#scanner.end();
    const last = { line: this.#scanner.line, column: this.#scanner.column };
    return this.#grammar.next({ count: this.#count, first: this.#first ?? last, last }).value as T;
  }

  /**
   * The hot loop: short, valid numbers that a space or LF ends within the chunk. Returns where the
   * scanner must take over, which it also does for a field's first and last value.
   */
  #readPlain(bytes: Uint8Array, from: number): number {
    const { values, min, max } = this.#field, scanner = this.#scanner;
    const length = Math.min(bytes.length, from + RUN), lastSlot = values.length - 1;
    let count = this.#count, start = from, value = 0, lines = 0, lineStart = from;
    for (let i = from; i < length; i++) {
      const byte = bytes[i], digit = byte - ZERO;
      if (digit >>> 0 < 10) {
        value = (Math.imul(value, 10) + digit) | 0;
        continue;
      }
      if (byte !== SPACE && byte !== LF) break;
      if (i > start) {
        if (i - start > 9 || value < min || value > max || count === lastSlot) break;
        values[count++] = value;
        value = 0;
      }
      start = i + 1;
      if (byte === LF) {
        lines++;
        lineStart = start;
      }
    }
    this.#count = count;
    scanner.line += lines;
    scanner.column = (lines > 0 ? 1 : scanner.column) + start - lineStart;
    return start;
  }

  #store(word: Word): void {
    const field = this.#field, value = word.integer();
    if (!(value >= field.min && value <= field.max)) {
      throw new ParseError(word, field.complain(this.#count, word.describe(), value));
    }
    this.#first ??= { line: word.line, column: word.column };
    field.values[this.#count++] = value;
    if (this.#count < field.values.length) return;
    const last = { line: word.line, column: word.column };
    this.#field = this.#grammar.next({ count: this.#count, first: this.#first, last })
      .value as Field;
    this.#count = 0;
    this.#first = undefined;
  }
}
