import type { Chart } from "../chart.ts";
import { NONE, splitAtCycle } from "../one_cycle.ts";

/**
 * A chart of at most one cycle, as a tree of parts. The **part** of a vertex is the vertex and all
 * that hangs below it. A part meets the rest of the graph by its **near** edge, to the parent.
 *
 * The cycle's vertex that is nearest to the start is its **top**. The others form the **ring**, a
 * chain in which each hangs from the next, and the last from the top. The edge that is left over,
 * from the ring's first vertex to the top, is a second border of each ring vertex's part: its
 * **far** edge.
 */
export class Parts {
  readonly parent: Int32Array;
  /** The children of v are `children[firstChild[v]]` up to `firstChild[v + 1]`. */
  readonly firstChild: Int32Array;
  readonly children: Int32Array;
  /** NONE in a tree. */
  readonly top: number;
  readonly ring: Int32Array;
  /** Each vertex's index in `ring`, or NONE. */
  readonly ringIndex: Int32Array;
  /** Every vertex, each after its children. */
  readonly order: Int32Array;
  /** The edges on the longest way down from each vertex. */
  readonly height: Int32Array;
  readonly mostChildren: number;

  /** O(n). */
  constructor(chart: Chart) {
    const { n } = chart;
    const { parent, top, ring } = splitAtCycle(chart);
    if (top !== NONE && endsNearFirst(ring, heights(parent))) ring.reverse();
    this.parent = parent;
    this.top = top;
    this.ring = ring;
    this.ringIndex = new Int32Array(n).fill(NONE);
    ring.forEach((v, index) => {
      this.ringIndex[v] = index;
      parent[v] = ring[index + 1] ?? top;
    });
    this.order = this.#childrenFirst();
    this.height = heights(parent, this.order);

    this.firstChild = new Int32Array(n + 1);
    this.children = new Int32Array(n - 1);
    for (let v = 1; v < n; v++) this.firstChild[parent[v]]++;
    this.mostChildren = 0;
    for (let v = 0; v < n; v++) this.mostChildren = Math.max(this.mostChildren, this.firstChild[v]);
    for (let v = 0; v < n; v++) this.firstChild[v + 1] += this.firstChild[v];
    for (let v = n - 1; v > 0; v--) this.children[--this.firstChild[parent[v]]] = v;
  }

  onRing(v: number): boolean {
    return this.ringIndex[v] !== NONE;
  }

  isLeaf(v: number): boolean {
    return this.height[v] === 0 && !this.onRing(v);
  }

  /** The child of v that is on the ring, or NONE. */
  ringChild(v: number): number {
    const index = v === this.top ? this.ring.length : this.ringIndex[v];
    return index > 0 ? this.ring[index - 1] : NONE;
  }

  /**
   * Off the ring, a child has a higher number than its parent. The ring goes just before its top.
   */
  #childrenFirst(): Int32Array {
    const order = new Int32Array(this.parent.length);
    let placed = 0;
    for (let v = order.length - 1; v >= 0; v--) {
      if (v === this.top) {
        order.set(this.ring, placed);
        placed += this.ring.length;
      }
      if (!this.onRing(v)) order[placed++] = v;
    }
    return order;
  }
}

/** `order` has each vertex after its children. Without it, descending numbers do. */
function heights(parent: Int32Array, order?: Int32Array): Int32Array {
  const n = parent.length;
  const height = new Int32Array(n);
  for (let k = 0; k < n; k++) {
    const v = order ? order[k] : n - 1 - k;
    if (parent[v] !== NONE) height[parent[v]] = Math.max(height[parent[v]], height[v] + 1);
  }
  return height;
}

/**
 * Whether a shortest walk that ends beyond the ring leaves it nearer to its first vertex than to
 * its last. Such a walk sails the nearer side twice. The far edge is better placed on the other
 * side, where the boat passes it once and little else happens.
 */
function endsNearFirst(ring: Int32Array, height: Int32Array): boolean {
  const last = ring.length - 1;
  const saving = (index: number): number => height[ring[index]] + Math.max(index, last - index);
  let exit = 0;
  for (let index = 1; index <= last; index++) if (saving(index) > saving(exit)) exit = index;
  return exit < last - exit;
}
