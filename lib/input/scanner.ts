import { ParseError, type Position } from "../errors.ts";
import { type Separator, ThousandsWatch } from "./thousands.ts";
import { describeByte, ESCAPE, FIRST_NON_ASCII, LONGEST_WORD, SPACE, Word } from "./word.ts";

const LF = 0x0a;
const CR = 0x0d;
const CTRL_Z = 0x1a;
const QUOTE = 0x22;
const COMMA = 0x2c;
const LEGACY_NO_BREAK_SPACE = 0xa0;

/** The kinds of bytes. Blanks are what every judge skips, and the DOS end-of-file mark. */
const IN_WORD = 0;
const BLANK = 1;
const PUNCTUATION = 2;

const KIND = new Uint8Array(256).fill(IN_WORD);
for (const char of " \t\r\n\x1a") KIND[char.charCodeAt(0)] = BLANK;
for (const char of '\v\f,;()[]{}"') KIND[char.charCodeAt(0)] = PUNCTUATION;

/** In UTF-8: the no-break, figure and narrow no-break spaces. */
const WIDE_SPACES = [[0xc2, 0xa0], [0xe2, 0x80, 0x87], [0xe2, 0x80, 0xaf]];
const BYTE_ORDER_MARK = [0xef, 0xbb, 0xbf];

/** Markdown lets a fence be indented by three spaces. */
const FENCE_COLUMNS = 4;

/** Bytes of titles and fences after which a stream is taken not to be an input at all. */
const MOST_SKIPPED = 1 << 20;

export function isBlank(byte: number): boolean {
  return KIND[byte] === BLANK;
}

/** Whether a byte of UTF-8 starts a character, and so takes a column. */
function startsCharacter(byte: number): boolean {
  return (byte & 0b1100_0000) !== 0b1000_0000;
}

/**
 * Cuts bytes into words, one byte at a time. It knows every unusual form: separators, line ends,
 * titles, code fences and the end-of-file mark.
 */
export class Scanner implements Position {
  /** Where the next byte stands. */
  line = 1;
  column = 1;
  /** While this is false, only blanks end a word. */
  punctuationSeparates: boolean;
  /** The last line that was skipped as a title. */
  titleLine: number | undefined;
  readonly thousands: ThousandsWatch = new ThousandsWatch();
  readonly #word = new Word();
  readonly #onWord: (word: Word) => void;
  readonly #fencesAllowed: boolean;
  #titlesAllowed: boolean;
  #skippingLine = false;
  #skipped = 0;
  #afterCR = false;
  #endMark: Position | undefined;

  /**
   * `onWord` must throw on a word of the greatest length, since the rest of it is unread. Only an
   * input may have titles and fences, and punctuation from its start.
   */
  constructor(onWord: (word: Word) => void, { isInput }: { isInput: boolean }) {
    this.#onWord = onWord;
    this.#titlesAllowed = isInput;
    this.#fencesAllowed = isInput;
    this.punctuationSeparates = isInput;
  }

  /** Whether a caller may consume plain numbers itself, if it keeps `line` and `column` true. */
  get idle(): boolean {
    return this.#word.length === 0 && !this.#titlesAllowed && !this.#skippingLine &&
      !this.#afterCR && !this.#endMark && this.thousands.idle;
  }

  /** Whether a Ctrl-Z has come. */
  get hasEndMark(): boolean {
    return this.#endMark !== undefined;
  }

  push(byte: number): void {
    const afterCR = this.#afterCR;
    const kind = KIND[byte];
    this.#afterCR = byte === CR;
    if (kind === BLANK || kind === PUNCTUATION && this.punctuationSeparates) {
      this.#separate(byte === COMMA ? "comma" : byte === QUOTE ? "quote" : "other");
      this.#passSeparator(byte, afterCR);
    } else if (this.#skippingLine) this.#skip(byte);
    else this.#extend(byte);
  }

  end(): void {
    this.#finishWord();
  }

  #separate(separator: Separator): void {
    this.#finishWord();
    if (!this.#skippingLine) this.thousands.separator(separator);
  }

  #passSeparator(byte: number, afterCR: boolean): void {
    if (byte === CTRL_Z) this.#endMark ??= { line: this.line, column: this.column };
    if (byte !== CR && byte !== LF) this.column++;
    else if (byte === CR || !afterCR) {
      this.line++;
      this.column = 1;
      this.#skippingLine = false;
    }
  }

  #skip(byte: number): void {
    if (byte < SPACE && byte !== ESCAPE) {
      throw new ParseError(this, `expected text, found ${describeByte(byte)}`);
    }
    this.#skipped++;
    if (this.#skipped > MOST_SKIPPED) {
      throw new ParseError(this, "expected numbers, found more than a megabyte of text");
    }
    if (startsCharacter(byte)) this.column++;
  }

  #extend(byte: number): void {
    const word = this.#word;
    const afterAscii = word.length === 0 || word.bytes[word.length - 1] < FIRST_NON_ASCII;
    if (byte === LEGACY_NO_BREAK_SPACE && afterAscii && this.punctuationSeparates) {
      this.#separate("no-break space");
      this.column++;
      return;
    }
    if (word.length === 0) {
      word.line = this.line;
      word.column = this.column;
    }
    word.bytes[word.length++] = byte;
    if (startsCharacter(byte)) this.column++;
    if (!afterAscii) this.#separateAtWideSpace();
    if (word.length === LONGEST_WORD) this.#finishWord();
  }

  /** Ends the word if its last bytes have just turned out to be a separator. */
  #separateAtWideSpace(): void {
    const word = this.#word;
    const isAtStart = word.line === 1 && word.column === 1 &&
      word.length === BYTE_ORDER_MARK.length;
    if (!this.punctuationSeparates && !isAtStart) return;
    if (word.dropEnding(BYTE_ORDER_MARK)) {
      this.column--; // it takes no room
      this.#separate("other");
    } else if (this.punctuationSeparates && WIDE_SPACES.some((space) => word.dropEnding(space))) {
      this.#separate("no-break space");
    }
  }

  #finishWord(): void {
    const word = this.#word;
    if (word.length === 0) return;
    if (this.#endMark) {
      throw new ParseError(this.#endMark, `expected a number, found ${describeByte(CTRL_Z)}`);
    }
    const isTitle = this.#titlesAllowed && Number.isNaN(word.integer()) && word.opensTitle();
    const isFence = this.#fencesAllowed && word.column <= FENCE_COLUMNS && word.opensFence();
    if (isTitle) this.titleLine = word.line;
    if (isTitle || isFence) {
      this.#skippingLine = true;
      this.column = word.column;
      for (let i = 0; i < word.length; i++) this.#skip(word.bytes[i]);
    } else {
      this.#titlesAllowed = false;
      this.thousands.word(word);
      this.#onWord(word);
    }
    word.length = 0;
  }
}
