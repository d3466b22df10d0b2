const NONE = -1;

/** An item's fields. They lie together, so that one cache line has them all. */
const LEFT = 0;
const RIGHT = 1;
const PARENT = 2;
/** 1 if the item's subtree has yet to be reversed. */
const REVERSED = 3;
const FIELDS = 4;

/**
 * Disjoint sequences of the items 0..n - 1 that can be split, joined and reversed, each in O(log n)
 * amortized. Each is a splay tree with lazy reversal, and has no direction of its own.
 */
export class Sequences {
  readonly #nodes: Int32Array;
  /** An item and all above it, while it is splayed. */
  readonly #ancestors: Int32Array;

  /** Every item starts alone. */
  constructor(n: number) {
    this.#nodes = new Int32Array(FIELDS * n).fill(NONE);
    for (let x = 0; x < n; x++) this.#nodes[FIELDS * x + REVERSED] = 0;
    this.#ancestors = new Int32Array(n);
  }

  /** Makes one sequence of items that are alone. O(their number). */
  build(items: Int32Array): void {
    const nodes = this.#nodes;
    const subtree = (from: number, to: number, parent: number): number => { // log n deep
      if (from === to) return NONE;
      const middle = (from + to) >> 1;
      const x = items[middle];
      nodes[FIELDS * x + LEFT] = subtree(from, middle, x);
      nodes[FIELDS * x + RIGHT] = subtree(middle + 1, to, x);
      nodes[FIELDS * x + PARENT] = parent;
      return x;
    };
    subtree(0, items.length, NONE);
  }

  /** The neighbour of `x` on the way to `end`, an end of its sequence; -1 if it is in another. */
  toward(x: number, end: number): number {
    const nodes = this.#nodes;
    this.#makeLast(end);
    this.#splay(x);
    if (nodes[FIELDS * end + PARENT] === NONE) return NONE;
    let next = nodes[FIELDS * x + RIGHT];
    this.#settle(next);
    while (nodes[FIELDS * next + LEFT] !== NONE) {
      next = nodes[FIELDS * next + LEFT];
      this.#settle(next);
    }
    this.#splay(next);
    return next;
  }

  /** Separates two neighbours. */
  split(x: number, y: number): void {
    const nodes = this.#nodes;
    this.#splay(y);
    this.#splay(x);
    let child = y; // two splays leave y at most two below x
    while (nodes[FIELDS * child + PARENT] !== x) child = nodes[FIELDS * child + PARENT];
    nodes[FIELDS * x + (nodes[FIELDS * x + LEFT] === child ? LEFT : RIGHT)] = NONE;
    nodes[FIELDS * child + PARENT] = NONE;
  }

  /** Makes neighbours of the ends of two sequences. */
  join(x: number, y: number): void {
    this.#makeLast(x);
    this.#makeLast(y);
    this.#nodes[FIELDS * y + REVERSED] ^= 1;
    this.#nodes[FIELDS * x + RIGHT] = y;
    this.#nodes[FIELDS * y + PARENT] = x;
  }

  #makeLast(end: number): void {
    this.#splay(end);
    if (this.#nodes[FIELDS * end + RIGHT] === NONE) return;
    this.#nodes[FIELDS * end + REVERSED] = 1;
    this.#settle(end);
  }

  /** Carries out a reversal that is due at x, and hands it to the children. */
  #settle(x: number): void {
    const nodes = this.#nodes;
    if (nodes[FIELDS * x + REVERSED] === 0) return;
    const left = nodes[FIELDS * x + LEFT];
    const right = nodes[FIELDS * x + RIGHT];
    nodes[FIELDS * x + LEFT] = right;
    nodes[FIELDS * x + RIGHT] = left;
    nodes[FIELDS * x + REVERSED] = 0;
    if (left !== NONE) nodes[FIELDS * left + REVERSED] ^= 1;
    if (right !== NONE) nodes[FIELDS * right + REVERSED] ^= 1;
  }

  /** Makes x the root of its tree. */
  #splay(x: number): void {
    const nodes = this.#nodes;
    const ancestors = this.#ancestors;
    let depth = 0;
    for (let y = x; y !== NONE; y = nodes[FIELDS * y + PARENT]) ancestors[depth++] = y;
    while (depth > 0) this.#settle(ancestors[--depth]);
    while (nodes[FIELDS * x + PARENT] !== NONE) {
      const parent = nodes[FIELDS * x + PARENT];
      const above = nodes[FIELDS * parent + PARENT];
      if (above !== NONE) {
        const parentIsLeft = nodes[FIELDS * above + LEFT] === parent;
        const isLeft = nodes[FIELDS * parent + LEFT] === x;
        this.#lift(parentIsLeft === isLeft ? parent : x);
      }
      this.#lift(x);
    }
  }

  /** Puts x in its parent's place, and keeps the order. */
  #lift(x: number): void {
    const nodes = this.#nodes;
    const parent = nodes[FIELDS * x + PARENT];
    const above = nodes[FIELDS * parent + PARENT];
    const side = nodes[FIELDS * parent + LEFT] === x ? LEFT : RIGHT;
    const otherSide = LEFT + RIGHT - side;
    const inner = nodes[FIELDS * x + otherSide];
    nodes[FIELDS * parent + side] = inner;
    if (inner !== NONE) nodes[FIELDS * inner + PARENT] = parent;
    nodes[FIELDS * x + otherSide] = parent;
    nodes[FIELDS * parent + PARENT] = x;
    nodes[FIELDS * x + PARENT] = above;
    if (above === NONE) return;
    nodes[FIELDS * above + (nodes[FIELDS * above + LEFT] === parent ? LEFT : RIGHT)] = x;
  }
}
