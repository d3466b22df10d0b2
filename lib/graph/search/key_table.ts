import { withRoom } from "../../support/arrays.ts";
import { mix } from "../../support/random.ts";

/** Numbers distinct rows of integers from 0, and keeps one integer of the caller's with each. */
export class KeyTable {
  size = 0;
  /** The row to look up next. */
  readonly key: Int32Array;
  /** Each row, then its value. */
  #rows: Int32Array = new Int32Array(1024);
  /** Open addressing: a row's number + 1, or 0. */
  #slots = new Int32Array(1024);
  readonly #stride: number;

  constructor(width: number) {
    this.key = new Int32Array(width);
    this.#stride = width + 1;
  }

  get bytes(): number {
    return 4 * this.size * this.#stride + this.#slots.byteLength;
  }

  word(row: number, index: number): number {
    return this.#rows[row * this.#stride + index];
  }

  value(row: number): number {
    return this.#rows[(row + 1) * this.#stride - 1];
  }

  setValue(row: number, value: number): void {
    this.#rows[(row + 1) * this.#stride - 1] = value;
  }

  /** The number of `key`. A new row gets the value `initial`. O(width) expected. */
  intern(initial: number): number {
    const { key } = this, slots = this.#slots, mask = slots.length - 1, stride = this.#stride;
    let slot = this.#hash(key, 0) & mask;
    for (; slots[slot] !== 0; slot = (slot + 1) & mask) {
      const from = (slots[slot] - 1) * stride;
      let k = 0;
      while (k < key.length && this.#rows[from + k] === key[k]) k++;
      if (k === key.length) return slots[slot] - 1;
    }
    const row = this.size++, rows = this.#rows = withRoom(this.#rows, this.size * stride);
    for (let k = 0; k < key.length; k++) rows[row * stride + k] = key[k];
    this.setValue(row, initial);
    slots[slot] = row + 1;
    if (2 * this.size > slots.length) this.#rehash();
    return row;
  }

  #hash(words: Int32Array, from: number): number {
    let hash = 0;
    for (let k = 0; k < this.key.length; k++) hash = mix((hash + words[from + k] + 0x9e3779b9) | 0);
    return hash;
  }

  #rehash(): void {
    const slots = this.#slots = new Int32Array(2 * this.#slots.length), mask = slots.length - 1;
    for (let row = 0; row < this.size; row++) {
      let slot = this.#hash(this.#rows, row * this.#stride) & mask;
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = row + 1;
    }
  }
}
