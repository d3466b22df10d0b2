import type { Meter } from "../meter.ts";

type Numbers = Uint8Array | Int32Array | Float64Array;

/** Fresh memory is slow to touch, so a huge array is copied in pieces of this many items. */
const PIECE = 1 << 16;

/**
 * `array` if it has room for `length` items, else a copy with at least double the room. An array
 * that can outgrow the input needs the meter.
 */
export function withRoom<T extends Numbers>(array: T, length: number, meter?: Meter): T {
  if (length <= array.length) return array;
  const Kind = array.constructor as new (length: number) => T;
  const larger = new Kind(Math.max(length, 2 * array.length));
  for (let from = 0; from < array.length; from += PIECE) {
    if (from > 0) meter?.look();
    larger.set(array.subarray(from, from + PIECE), from);
  }
  return larger;
}

/** A growing list of 32-bit integers. */
export class IntList {
  items: Int32Array;
  length = 0;

  constructor(room = 16) {
    this.items = new Int32Array(room);
  }

  push(item: number): void {
    if (this.length === this.items.length) this.items = withRoom(this.items, this.length + 1);
    this.items[this.length++] = item;
  }

  pop(): number {
    return this.items[--this.length];
  }

  /** The items, without a copy. */
  view(): Int32Array {
    return this.items.subarray(0, this.length);
  }
}
