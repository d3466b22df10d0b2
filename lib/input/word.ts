import type { Position } from "../errors.ts";
import { quote } from "../support/quote.ts";

/** No number or keyword is this long, so a word that reaches it is judged at once. */
export const LONGEST_WORD = 48;

export const ESCAPE = 0x1b;
/** All below it are control bytes. */
export const SPACE = 0x20;
const PLUS = 0x2b;
const ZERO = 0x30;
const DELETE = 0x7f;
export const FIRST_NON_ASCII = 0x80;

/** The bytes between two separators, and where they start. One instance is reused for all. */
export class Word implements Position {
  readonly bytes: Uint8Array = new Uint8Array(LONGEST_WORD);
  length = 0;
  line = 1;
  column = 1;

  /** The value of digits with an optional plus sign, else NaN. */
  integer(): number {
    const start = this.bytes[0] === PLUS ? 1 : 0;
    if (start === this.length || this.length === LONGEST_WORD) return NaN;
    let value = 0;
    for (let i = start; i < this.length; i++) {
      const digit = this.bytes[i] - ZERO;
      if (digit < 0 || digit > 9) return NaN;
      value = value * 10 + digit;
    }
    return value;
  }

  /** Whether the word is exactly this ASCII text. */
  is(text: string): boolean {
    return this.length === text.length && this.#startsWith(text);
  }

  text(): string {
    const stream = this.length === LONGEST_WORD; // the last character may be cut short
    const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
    return decoder.decode(this.bytes.subarray(0, this.length), { stream });
  }

  /** Removes these bytes from the word's end if they are there, and says whether they were. */
  dropEnding(ending: readonly number[]): boolean {
    const start = this.length - ending.length;
    if (!ending.every((byte, i) => this.bytes[start + i] === byte)) return false;
    this.length = start;
    return true;
  }

  opensFence(): boolean {
    return this.#startsWith("```") || this.#startsWith("~~~");
  }

  /** Whether the word starts with `#` or a letter of any script, in any encoding. */
  opensTitle(): boolean {
    if (this.bytes[0] === ESCAPE) return this.#startsWith("\x1b$"); // ISO 2022 shifts into a script
    const text = this.text();
    // What is not UTF-8 is in a legacy code page. One such byte before a digit may be a minus sign.
    return text.includes("\ufffd") && this.bytes[0] >= FIRST_NON_ASCII
      ? !/^.\d/.test(text)
      : /^[#\p{L}]/u.test(text);
  }

  /** The word for a message: what kind of thing it is, and its text made safe to print. */
  describe(): string {
    const control = this.bytes.subarray(0, this.length).find((b) => b < SPACE || b === DELETE);
    if (control !== undefined) return describeByte(control);
    const text = this.text();
    const more = this.length === LONGEST_WORD ? "..." : "";
    if (/^\+?\d+$/.test(text)) return text + more;
    const shown = quote(text + more);
    if (/^[-\u2212]\d+$/.test(text)) return `the negative number ${shown}`;
    if (/^[1-9]\d{0,2}([.'\u2019\u2009_]\d{3})+$/.test(text)) {
      return `${shown}; write integers without a decimal point or thousands separator`;
    }
    return /^[-+]?(\d+\.\d*|\.\d+)$/.test(text) ? `the decimal ${shown}` : `the word ${shown}`;
  }

  #startsWith(text: string): boolean {
    if (this.length < text.length) return false;
    for (let i = 0; i < text.length; i++) if (this.bytes[i] !== text.charCodeAt(i)) return false;
    return true;
  }
}

export function describeByte(byte: number): string {
  return `the binary byte 0x${byte.toString(16).padStart(2, "0")}`;
}
