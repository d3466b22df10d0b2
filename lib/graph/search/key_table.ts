import type { Meter } from "../../meter.ts";
import { withRoom } from "../../support/arrays.ts";
import { mix } from "../../support/random.ts";

const FIRST_ROOM = 1024;
/** 2^32 over the golden ratio. It keeps a word of zeros from hashing to zero. */
const HASH_STEP = 0x9e3779b9;

/** Numbers distinct keys, lists of integers of one length, from 0, and keeps a value with each. */
export class KeyTable {
  size = 0;
  /** A row is a key, then its value. */
  #rows: Int32Array = new Int32Array(FIRST_ROOM);
  /** Open addressing, at most half full: a row's number + 1, or 0. */
  #slots = new Int32Array(FIRST_ROOM);
  readonly #width: number;
  readonly #stride: number;
  readonly #meter: Meter;

  /** For keys of `width` words. */
  constructor(width: number, meter: Meter) {
    this.#width = width;
    this.#stride = width + 1;
    this.#meter = meter;
  }

  get bytes(): number {
    return Int32Array.BYTES_PER_ELEMENT * this.size * this.#stride + this.#slots.byteLength;
  }

  word(row: number, index: number): number {
    return this.#rows[row * this.#stride + index];
  }

  value(row: number): number {
    return this.#rows[row * this.#stride + this.#width];
  }

  setValue(row: number, value: number): void {
    this.#rows[row * this.#stride + this.#width] = value;
  }

  /** The number of `key`. A new row gets the value `initial`. O(width) expected. */
  intern(key: Int32Array, initial: number): number {
    const slots = this.#slots;
    const mask = slots.length - 1;
    let slot = this.#hash(key, 0) & mask;
    while (slots[slot] !== 0) {
      if (this.#holds(slots[slot] - 1, key)) return slots[slot] - 1;
      slot = (slot + 1) & mask;
    }
    const row = this.size++;
    const end = this.size * this.#stride;
    if (end > this.#rows.length) this.#rows = withRoom(this.#rows, end, this.#meter);
    for (let k = 0; k < this.#width; k++) this.#rows[row * this.#stride + k] = key[k];
    this.setValue(row, initial);
    slots[slot] = row + 1;
    if (2 * this.size > slots.length) this.#rehash();
    return row;
  }

  #holds(row: number, key: Int32Array): boolean {
    const from = row * this.#stride;
    for (let k = 0; k < this.#width; k++) if (this.#rows[from + k] !== key[k]) return false;
    return true;
  }

  #hash(words: Int32Array, from: number): number {
    let hash = 0;
    for (let k = 0; k < this.#width; k++) hash = mix((hash + words[from + k] + HASH_STEP) | 0);
    return hash;
  }

  #rehash(): void {
    const slots = new Int32Array(2 * this.#slots.length);
    const mask = slots.length - 1;
    for (let row = 0; row < this.size; row++) {
      this.#meter.spend(1);
      let slot = this.#hash(this.#rows, row * this.#stride) & mask;
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = row + 1;
    }
    this.#slots = slots;
  }
}
