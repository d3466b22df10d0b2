import type { Position } from "../errors.ts";
import { LIMITS } from "../problem.ts";
import type { Word } from "./word.ts";

/** A separator that spreadsheets also put inside numbers. */
export type Joiner = "comma" | "no-break space";

/** What stands between words, as far as it matters here. */
export type Separator = Joiner | "quote" | "other";

/** The numbers of an input that may have been cut at a thousands separator. */
export interface Suspicion {
  /** Where the first of them starts. */
  readonly at: Position;
  /** Names the first of them and its separator, for a message. */
  readonly remark: string;
  /** How many fewer numbers the input has if they are all whole. */
  readonly cuts: number;
}

interface Suspects {
  readonly at: Position;
  readonly value: number;
  readonly joiner: Joiner;
  readonly quoted: boolean;
  cuts: number;
}

const GROUP_DIGITS = 3;
const GROUP_SIZE = 10 ** GROUP_DIGITS;

/**
 * Watches for numbers like 1,200, which the scanner cuts in two. A *run* is a row of words with
 * single joiners between them. It is suspect if it has the form of one number, and either fills a
 * pair of quotes or has a joiner that the input nowhere uses as a plain separator.
 */
export class ThousandsWatch {
  /** One entry for each joiner, quoted and not, in the order of their first runs. */
  readonly #suspects: Suspects[] = [];
  readonly #plainSeparators = new Set<Joiner>();
  #previous: Separator | "word" = "other";

  // The run in hand. It has no words between runs.
  #words = 0;
  #line = 0;
  #column = 0;
  #afterQuote = false;
  #joiner: Joiner = "comma";
  /** As one number; NaN if it does not have that form. */
  #value = NaN;

  /** Whether numbers between blanks may pass unseen. */
  get idle(): boolean {
    return this.#previous === "other";
  }

  word(word: Word): void {
    if (this.#words === 0) {
      const digits = word.integer();
      this.#line = word.line;
      this.#column = word.column;
      this.#afterQuote = this.#previous === "quote";
      this.#value = word.length <= GROUP_DIGITS && digits > 0 ? digits : NaN;
    } else if (word.length === GROUP_DIGITS) {
      this.#value = this.#value * GROUP_SIZE + word.integer();
    } else {
      this.#value = NaN;
    }
    this.#words++;
    this.#previous = "word";
  }

  separator(separator: Separator): void {
    const previous = this.#previous;
    this.#previous = separator;
    if (isJoiner(separator) && previous === "word") {
      if (this.#words > 1 && separator !== this.#joiner) this.#value = NaN;
      this.#joiner = separator;
      return;
    }
    if (isJoiner(separator)) this.#plainSeparators.add(separator);
    if (isJoiner(previous)) this.#plainSeparators.add(previous);
    this.#endRun(this.#afterQuote && separator === "quote");
  }

  /** Ends the run in hand, so it is for the end of the input or an error. */
  suspicion(): Suspicion | undefined {
    this.#endRun(this.#afterQuote);
    const standing = this.#suspects.filter((s) => s.quoted || !this.#plainSeparators.has(s.joiner));
    if (standing.length === 0) return undefined;
    const { at, value, joiner } = standing[0];
    return {
      at,
      remark: `if ${value} is meant at line ${at.line}, column ${at.column}, write it without ` +
        `the thousands separator, since a ${joiner} always separates numbers`,
      cuts: standing.reduce((sum, { cuts }) => sum + cuts, 0),
    };
  }

  #endRun(quoted: boolean): void {
    const cuts = this.#words - 1;
    const joiner = this.#joiner;
    const value = this.#value;
    this.#words = 0;
    if (cuts <= 0) return;
    if (!(value <= LIMITS.fuel)) {
      this.#plainSeparators.add(joiner);
      return;
    }
    const alike = this.#suspects.find((s) => s.joiner === joiner && s.quoted === quoted);
    const at = { line: this.#line, column: this.#column };
    if (alike) alike.cuts += cuts;
    else this.#suspects.push({ at, value, joiner, quoted, cuts });
  }
}

function isJoiner(separator: Separator | "word"): separator is Joiner {
  return separator === "comma" || separator === "no-break space";
}
