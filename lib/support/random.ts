/** Keeps seed 0 off the mixer's fixed point. */
const SEED_SALT = 0x5bd1e995;
/** 2^32 over the golden ratio. It is odd, so the sequence visits every state. */
const WEYL_STEP = 0x9e3779b9;

/** Seeded pseudo-random integers: a Weyl sequence through a 32-bit mixer, the same everywhere. */
export class Random {
  #state: number;

  constructor(seed: number) {
    this.#state = mix(seed ^ SEED_SALT);
  }

  /** An integer in 0..count - 1. */
  below(count: number): number {
    this.#state = (this.#state + WEYL_STEP) | 0;
    return Math.floor((mix(this.#state) >>> 0) / 2 ** 32 * count);
  }

  /** An integer in low..high. */
  between(low: number, high: number): number {
    return low + this.below(high - low + 1);
  }

  /** Shuffles in place. */
  shuffle(items: Int32Array): Int32Array {
    for (let i = items.length - 1; i > 0; i--) {
      const j = this.below(i + 1);
      const item = items[i];
      items[i] = items[j];
      items[j] = item;
    }
    return items;
  }
}

/** Spreads every bit of `x` over all 32: MurmurHash3's finalizer. */
export function mix(x: number): number {
  x = Math.imul(x ^ (x >>> 16), 0x85ebca6b);
  x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35);
  return x ^ (x >>> 16);
}
