import { ensure } from "../../errors.ts";
import type { Meter } from "../../meter.ts";
import { withRoom } from "../../support/arrays.ts";

/** The bits of a whole number that a double holds exactly. */
const KEY_BITS = 53;
const ITEM_BYTES = Float64Array.BYTES_PER_ELEMENT + Int32Array.BYTES_PER_ELEMENT;
const FIRST_ROOM = 8;
/** A bucket that held more items gives its memory back. Smaller ones are cheaper to keep. */
const LARGE_BUCKET = 1 << 16;

class Bucket {
  keys: Float64Array = new Float64Array(FIRST_ROOM);
  items: Int32Array = new Int32Array(FIRST_ROOM);
  size = 0;

  push(key: number, item: number, meter: Meter): void {
    if (this.size === this.keys.length) {
      this.keys = withRoom(this.keys, this.size + 1, meter);
      this.items = withRoom(this.items, this.size + 1, meter);
    }
    this.keys[this.size] = key;
    this.items[this.size++] = item;
  }
}

/**
 * A priority queue for integer keys in 0..2^53 - 1 that never go below the last one popped. Bucket
 * b holds the keys that first differ from that one in bit b - 1, so an item only ever moves down: a
 * push takes O(1), and a pop O(53) amortized. Among equal keys the newest leaves first.
 */
export class RadixHeap {
  size = 0;
  /** The key of the item last popped. */
  key = 0;
  readonly #buckets = Array.from({ length: KEY_BITS + 1 }, () => new Bucket());
  readonly #meter: Meter;

  constructor(meter: Meter) {
    this.#meter = meter;
  }

  get bytes(): number {
    return ITEM_BYTES * this.size;
  }

  push(key: number, item: number): void {
    ensure(key >= this.key, "no key below the last one popped");
    this.#bucketOf(key).push(key, item, this.#meter);
    this.size++;
  }

  /** Removes an item of least key. */
  pop(): number {
    const first = this.#buckets[0];
    if (first.size === 0) this.#refill();
    this.size--;
    first.size--;
    return first.items[first.size];
  }

  #bucketOf(key: number): Bucket {
    const high = (key / 2 ** 32) ^ (this.key / 2 ** 32);
    return this.#buckets[high !== 0 ? 64 - Math.clz32(high) : 32 - Math.clz32(key ^ this.key)];
  }

  /** Moves on to the least key, and spreads the bucket that holds it over the lower ones. */
  #refill(): void {
    const index = this.#buckets.findIndex(({ size }) => size > 0);
    ensure(index > 0, "an item to pop");
    const bucket = this.#buckets[index];
    const { keys, items, size } = bucket;
    let least = keys[0];
    for (let k = 1; k < size; k++) if (keys[k] < least) least = keys[k];
    this.key = least;
    bucket.size = 0;
    for (let k = 0; k < size; k++) {
      this.#meter.spend(1);
      this.#bucketOf(keys[k]).push(keys[k], items[k], this.#meter);
    }
    if (size > LARGE_BUCKET) this.#buckets[index] = new Bucket();
  }
}
