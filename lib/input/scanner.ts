import { ParseError, type Position } from "../errors.ts";
import { describeByte, LONGEST_WORD, Word } from "./word.ts";

const LF = 0x0a, CR = 0x0d, CTRL_Z = 0x1a, ESCAPE = 0x1b, LEGACY_NO_BREAK_SPACE = 0xa0;

const SEPARATOR = new Uint8Array(256);
for (const char of ' \t\v\f\r\n\x1a,;()[]{}"') SEPARATOR[char.charCodeAt(0)] = 1;

/** In UTF-8: the no-break, figure and narrow no-break spaces, and the byte-order mark. */
const WIDE_SPACES = [[0xc2, 0xa0], [0xe2, 0x80, 0x87], [0xe2, 0x80, 0xaf], [0xef, 0xbb, 0xbf]];

/** Markdown lets a fence be indented by three spaces. */
const FENCE_COLUMNS = 4;

/** Bytes of titles and fences after which a stream is taken not to be an input at all. */
const MOST_SKIPPED = 1 << 20;

/**
 * Cuts bytes into words, one byte at a time. It knows every unusual form: separators, line ends,
 * titles, code fences and the end-of-file mark.
 */
export class Scanner implements Position {
  /** Where the next byte stands. */
  line = 1;
  column = 1;
  readonly #word = new Word();
  readonly #onWord: (word: Word) => void;
  #titlesAllowed: boolean;
  #skippingLine = false;
  #skipped = 0;
  #afterCR = false;
  #endMark: Position | undefined;

  /** `onWord` must throw on a word of the greatest length, since the rest of it is unread. */
  constructor(onWord: (word: Word) => void, { titles }: { titles: boolean }) {
    this.#onWord = onWord;
    this.#titlesAllowed = titles;
  }

  /** Whether a caller may consume plain numbers itself, if it keeps `line` and `column` true. */
  get idle(): boolean {
    return this.#word.length === 0 && !this.#titlesAllowed && !this.#skippingLine &&
      !this.#afterCR && !this.#endMark;
  }

  push(byte: number): void {
    const afterCR = this.#afterCR;
    this.#afterCR = byte === CR;
    if (SEPARATOR[byte]) this.#separate(byte, afterCR);
    else if (this.#skippingLine) this.#skip(byte);
    else this.#extend(byte);
  }

  end(): void {
    this.#finishWord();
  }

  #separate(byte: number, afterCR: boolean): void {
    this.#finishWord();
    if (byte === CTRL_Z) this.#endMark ??= { line: this.line, column: this.column };
    if (byte !== CR && byte !== LF) this.column++;
    else if (byte === CR || !afterCR) {
      this.line++;
      this.column = 1;
      this.#skippingLine = false;
    }
  }

  #skip(byte: number): void {
    if (byte < 0x20 && byte !== ESCAPE) {
      throw new ParseError(this, `expected text, found ${describeByte(byte)}`);
    }
    if (++this.#skipped > MOST_SKIPPED) {
      throw new ParseError(this, "expected numbers, found more than a megabyte of text");
    }
    if ((byte & 0xc0) !== 0x80) this.column++;
  }

  #extend(byte: number): void {
    const word = this.#word;
    const afterAscii = word.length === 0 || word.bytes[word.length - 1] < 0x80;
    if (byte === LEGACY_NO_BREAK_SPACE && afterAscii) return this.#separate(byte, false);
    if (word.length === 0) {
      word.line = this.line;
      word.column = this.column;
    }
    word.bytes[word.length++] = byte;
    if ((byte & 0xc0) !== 0x80) this.column++;
    if (!afterAscii && this.#dropWideSpace() || word.length === LONGEST_WORD) this.#finishWord();
  }

  #dropWideSpace(): boolean {
    const { bytes, length } = this.#word;
    const space = WIDE_SPACES.find((s) => s.every((b, i) => bytes[length - s.length + i] === b));
    if (!space) return false;
    this.#word.length -= space.length;
    if (space[0] === 0xef) this.column--; // a byte-order mark takes no room
    return true;
  }

  #finishWord(): void {
    const word = this.#word;
    if (word.length === 0) return;
    if (this.#endMark) {
      throw new ParseError(this.#endMark, `expected a number, found ${describeByte(CTRL_Z)}`);
    }
    const title = this.#titlesAllowed && Number.isNaN(word.integer()) && word.opensTitle();
    if (title || word.column <= FENCE_COLUMNS && word.opensFence()) {
      this.#skippingLine = true;
      this.column = word.column;
      for (let i = 0; i < word.length; i++) this.#skip(word.bytes[i]);
    } else {
      this.#titlesAllowed = false;
      this.#onWord(word);
    }
    word.length = 0;
  }
}
