const NONE = -1;

/**
 * Disjoint sequences of the items 0..n - 1 that can be split, joined and reversed, each in O(log n)
 * amortized. Each is a splay tree with lazy reversal, and has no direction of its own.
 */
export class Sequences {
  /** Four to an item, so that it fills one cache line's part: left, right, parent, reversal due. */
  readonly #nodes: Int32Array;
  readonly #trail: Int32Array;

  /** Every item starts alone. */
  constructor(n: number) {
    const nodes = this.#nodes = new Int32Array(4 * n).fill(NONE);
    for (let x = 0; x < n; x++) nodes[4 * x + 3] = 0;
    this.#trail = new Int32Array(n);
  }

  /** Makes one sequence of items that are alone. O(their number). */
  build(items: Int32Array): void {
    const nodes = this.#nodes;
    const subtree = (from: number, to: number, parent: number): number => { // log n deep
      if (from === to) return NONE;
      const middle = (from + to) >> 1, x = items[middle];
      nodes[4 * x] = subtree(from, middle, x);
      nodes[4 * x + 1] = subtree(middle + 1, to, x);
      nodes[4 * x + 2] = parent;
      return x;
    };
    subtree(0, items.length, NONE);
  }

  /** The neighbour of `x` on the way to `end`, an end of its sequence; -1 if it is in another. */
  toward(x: number, end: number): number {
    const nodes = this.#nodes;
    this.#makeLast(end);
    this.#splay(x);
    if (nodes[4 * end + 2] === NONE) return NONE;
    let next = nodes[4 * x + 1];
    for (this.#settle(next); nodes[4 * next] !== NONE; this.#settle(next)) next = nodes[4 * next];
    this.#splay(next);
    return next;
  }

  /** Separates two neighbours. */
  split(x: number, y: number): void {
    const nodes = this.#nodes;
    this.#splay(y);
    this.#splay(x);
    let child = y; // two splays leave y at most two below x
    while (nodes[4 * child + 2] !== x) child = nodes[4 * child + 2];
    nodes[4 * x + (nodes[4 * x] === child ? 0 : 1)] = NONE;
    nodes[4 * child + 2] = NONE;
  }

  /** Makes neighbours of the ends of two sequences. */
  join(x: number, y: number): void {
    this.#makeLast(x);
    this.#makeLast(y);
    this.#nodes[4 * y + 3] ^= 1;
    this.#nodes[4 * x + 1] = y;
    this.#nodes[4 * y + 2] = x;
  }

  #makeLast(end: number): void {
    this.#splay(end);
    if (this.#nodes[4 * end + 1] === NONE) return;
    this.#nodes[4 * end + 3] = 1;
    this.#settle(end);
  }

  /** Carries out a reversal that is due at x, and hands it to the children. */
  #settle(x: number): void {
    const nodes = this.#nodes;
    if (nodes[4 * x + 3] === 0) return;
    const left = nodes[4 * x], right = nodes[4 * x + 1];
    nodes[4 * x] = right;
    nodes[4 * x + 1] = left;
    nodes[4 * x + 3] = 0;
    if (left !== NONE) nodes[4 * left + 3] ^= 1;
    if (right !== NONE) nodes[4 * right + 3] ^= 1;
  }

  #splay(x: number): void {
    const nodes = this.#nodes, trail = this.#trail;
    let depth = 0;
    for (let y = x; y !== NONE; y = nodes[4 * y + 2]) trail[depth++] = y;
    while (depth > 0) this.#settle(trail[--depth]);
    for (let parent; (parent = nodes[4 * x + 2]) !== NONE; this.#rotate(x)) {
      const above = nodes[4 * parent + 2];
      if (above === NONE) continue;
      this.#rotate((nodes[4 * above] === parent) === (nodes[4 * parent] === x) ? parent : x);
    }
  }

  #rotate(x: number): void {
    const nodes = this.#nodes, parent = nodes[4 * x + 2], above = nodes[4 * parent + 2];
    const side = nodes[4 * parent] === x ? 0 : 1, inner = nodes[4 * x + 1 - side];
    nodes[4 * parent + side] = inner;
    if (inner !== NONE) nodes[4 * inner + 2] = parent;
    nodes[4 * x + 1 - side] = parent;
    nodes[4 * parent + 2] = x;
    nodes[4 * x + 2] = above;
    if (above !== NONE) nodes[4 * above + (nodes[4 * above] === parent ? 0 : 1)] = x;
  }
}
