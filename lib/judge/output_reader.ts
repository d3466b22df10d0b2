import { ParseError } from "../errors.ts";
import { Transcoder } from "../input/encoding.ts";
import { isBlank, Scanner } from "../input/scanner.ts";
import type { Word } from "../input/word.ts";
import { MODES } from "../problem.ts";
import { LegList } from "../route/route.ts";

/** What a solver printed: a time or `NO_ROUTE`, and perhaps the legs. */
export interface Output {
  /** Any 64-bit integer, since that is what a judge would read. */
  readonly time: bigint;
  readonly legs: LegList;
  /** What a judge would refuse in it, though it was read here. */
  readonly oddity?: string;
}

export const NO_ROUTE = -1n;

/** An output that can be read starts with this byte only as part of UTF-8's byte-order mark. */
const START_OF_MARK = 0xef;

const TIME_BITS = 64;
/** No plus sign, no leading zero and no negative zero, as testlib reads integers. */
const PLAIN_INTEGER = /^(0|-?[1-9]\d*)$/;

const MOST_LEGS = 1e8;
/** Past every island, and small enough for a `LegList`. The replay refuses it. */
const FAR_ISLAND = 2 ** 28;

const A_TIME = "a time or -1, as a plain integer";
const A_MODE = "standard, efficient or swim";
const AN_ISLAND = "an island";

/**
 * Reads the format of `--route`. The time has to be spelled as a judge wants it. Encodings, line ends
 * and the separators of legs are as free as an input's, since a shell may have added them; those
 * that a judge would refuse are named in `oddity`.
 */
export function parseOutput(chunks: Iterable<Uint8Array>): Output {
  const reader = new OutputReader();
  const transcoder = new Transcoder((bytes) => reader.push(bytes));
  for (const chunk of chunks) transcoder.push(chunk);
  transcoder.end();
  const output = reader.end();
  return transcoder.isUtf16 ? { ...output, oddity: "is in UTF-16" } : output;
}

/** Decodes each byte as one character, so that a comparison of texts misses no byte. */
export function textOf(chunks: Iterable<Uint8Array>): string {
  const decoder = new TextDecoder("latin1");
  return Array.from(chunks, (chunk) => decoder.decode(chunk)).join("");
}

class OutputReader {
  readonly #scanner = new Scanner((word) => this.#take(word), { isInput: false });
  readonly #legs = new LegList();
  #firstByte: number | undefined;
  #time: bigint | undefined;
  /** The mode of a leg whose island comes next. */
  #mode: number | undefined;
  /** What to throw if something follows the time, and turns out to be separators alone. */
  #leftover: ParseError | undefined;

  push(bytes: Uint8Array): void {
    this.#firstByte ??= bytes[0];
    for (let i = 0; i < bytes.length; i++) {
      if (!this.#leftover && this.#time !== undefined && !isBlank(bytes[i])) {
        const reason = "expected legs or the end of the output, found a separator";
        this.#leftover = new ParseError(this.#scanner, reason);
      }
      this.#scanner.push(bytes[i]);
    }
  }

  end(): Output {
    this.#scanner.end();
    if (this.#time === undefined || this.#mode !== undefined) {
      const expected = this.#time === undefined ? A_TIME : AN_ISLAND;
      throw new ParseError(this.#scanner, `expected ${expected}, found the end of the output`);
    }
    if (this.#leftover && this.#legs.length === 0) throw this.#leftover;
    return { time: this.#time, legs: this.#legs, oddity: this.#oddity() };
  }

  #oddity(): string | undefined {
    if (this.#firstByte === START_OF_MARK) return "starts with a byte-order mark";
    if (this.#scanner.hasEndMark) return "ends in Ctrl-Z";
  }

  #take(word: Word): void {
    if (this.#time === undefined) {
      this.#time = readTime(word);
      this.#scanner.punctuationSeparates = true;
    } else if (this.#mode === undefined) {
      this.#mode = MODES.findIndex((name) => word.is(name));
      if (this.#mode < 0) refuse(word, A_MODE);
      if (this.#legs.length === MOST_LEGS) refuse(word, `at most ${MOST_LEGS} legs`);
    } else {
      const island = word.integer();
      if (Number.isNaN(island)) refuse(word, AN_ISLAND);
      this.#legs.push(this.#mode, Math.min(island, FAR_ISLAND) - 1);
      this.#mode = undefined;
    }
  }
}

function readTime(word: Word): bigint {
  const text = word.text();
  if (!PLAIN_INTEGER.test(text)) refuse(word, A_TIME);
  const time = BigInt(text);
  if (BigInt.asIntN(TIME_BITS, time) !== time) refuse(word, `a time of at most ${TIME_BITS} bits`);
  return time;
}

function refuse(word: Word, expected: string): never {
  throw new ParseError(word, `expected ${expected}, found ${word.describe()}`);
}
