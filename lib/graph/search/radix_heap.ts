import { withRoom } from "../../support/arrays.ts";

class Bucket {
  keys: Float64Array = new Float64Array(16);
  items: Int32Array = new Int32Array(16);
  size = 0;

  push(key: number, item: number): void {
    if (this.size === this.keys.length) {
      this.keys = withRoom(this.keys, this.size + 1);
      this.items = withRoom(this.items, this.size + 1);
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
  readonly #buckets = Array.from({ length: 54 }, () => new Bucket());

  push(key: number, item: number): void {
    if (key < this.key) throw new RangeError(`Cannot push ${key}: ${this.key} has been popped`);
    this.#bucketOf(key).push(key, item);
    this.size++;
  }

  /** Removes an item of least key. The heap must not be empty. */
  pop(): number {
    const first = this.#buckets[0];
    if (first.size === 0) this.#refill();
    this.size--;
    return first.items[--first.size];
  }

  #bucketOf(key: number): Bucket {
    const high = (key / 2 ** 32) ^ (this.key / 2 ** 32);
    return this.#buckets[high !== 0 ? 64 - Math.clz32(high) : 32 - Math.clz32(key ^ this.key)];
  }

  #refill(): void {
    const bucket = this.#buckets.find(({ size }) => size > 0)!, { keys, items, size } = bucket;
    let least = keys[0];
    for (let k = 1; k < size; k++) if (keys[k] < least) least = keys[k];
    this.key = least;
    bucket.size = 0;
    for (let k = 0; k < size; k++) this.#bucketOf(keys[k]).push(keys[k], items[k]);
    if (size > 1 << 16) Object.assign(bucket, new Bucket()); // hand a large bucket's memory back
  }
}
