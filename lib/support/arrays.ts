type Numbers = Uint8Array | Int32Array | Float64Array;

/** `array` if it has room for `length` items, else a copy with at least double the room. */
export function withRoom<T extends Numbers>(array: T, length: number): T {
  if (length <= array.length) return array;
  const Kind = array.constructor as new (length: number) => T;
  const larger = new Kind(Math.max(length, 2 * array.length));
  larger.set(array);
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
