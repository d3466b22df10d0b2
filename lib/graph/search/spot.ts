import { countBits } from "../../support/bits.ts";

/**
 * A spot is all of a state but its tank and its time: where the boat and the postman are, which
 * vertices the boat has served, and which the postman has emptied of fuel. Sets are bits.
 */
export class Spot {
  boat = 0;
  postman = 0;
  readonly served: Int32Array;
  readonly emptied: Int32Array;

  /** The start, with room in its sets for this many vertices. */
  constructor(vertices: number) {
    const words = Math.ceil(vertices / 32);
    this.served = new Int32Array(words);
    this.emptied = new Int32Array(words);
    this.served[0] = 1;
    this.emptied[0] = 1;
  }

  /** Whether the postman is at the boat. */
  get aboard(): boolean {
    return this.postman === this.boat;
  }
}

export function has(set: Int32Array, v: number): boolean {
  return (set[v >> 5] >>> (v & 31) & 1) === 1;
}

/** The least member in one word of a set, which must have one. */
export function lowest(word: number, bits: number): number {
  return 32 * word + 31 - Math.clz32(bits & -bits);
}

/** A set's members in ascending order. */
export function members(set: Int32Array): number[] {
  const list: number[] = [];
  for (let word = 0; word < set.length; word++) {
    for (let bits = set[word]; bits !== 0; bits &= bits - 1) list.push(lowest(word, bits));
  }
  return list;
}

export function countMembers(set: Int32Array): number {
  let count = 0;
  for (let word = 0; word < set.length; word++) count += countBits(set[word]);
  return count;
}
