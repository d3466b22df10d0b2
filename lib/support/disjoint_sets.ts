/** Union-find over the numbers from 0 to `most`. The root of a set is its least member. */
export class DisjointSets {
  readonly #parent: Int32Array;

  constructor(most: number) {
    this.#parent = new Int32Array(most + 1);
    this.reset();
  }

  /** Puts each number in a set of its own. */
  reset(): void {
    const parent = this.#parent;
    for (let member = 0; member < parent.length; member++) parent[member] = member;
  }

  rootOf(member: number): number {
    const parent = this.#parent;
    while (parent[member] !== member) {
      parent[member] = parent[parent[member]];
      member = parent[member];
    }
    return member;
  }

  /** Returns whether the two were apart. */
  join(one: number, other: number): boolean {
    const a = this.rootOf(one);
    const b = this.rootOf(other);
    this.#parent[Math.max(a, b)] = Math.min(a, b);
    return a !== b;
  }
}
