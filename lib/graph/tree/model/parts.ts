import type { Meter } from "../../../meter.ts";
import type { Chart } from "../../model/chart.ts";
import { NONE, splitAtCycle } from "../../model/one_cycle.ts";

/**
 * A chart of at most one cycle, as a tree of parts. The part of a vertex is the vertex and all
 * that hangs below it. A part meets the rest of the graph by its near edge, to the parent.
 *
 * The cycle's vertex that is nearest to the start is its top. The others form the arc, a
 * chain in which each hangs from the next, and the last from the top. The edge that is left over,
 * from the arc's first vertex to the top, is a second border of each arc vertex's part: its
 * far edge.
 */
export class Parts {
  readonly parent: Int32Array;
  /** The children of v are `children[firstChild[v]]` up to `firstChild[v + 1]`. */
  readonly firstChild: Int32Array;
  readonly children: Int32Array;
  /** NONE in a tree. */
  readonly top: number;
  readonly arc: Int32Array;
  /** Each vertex's index in `arc`, or NONE. */
  readonly arcIndex: Int32Array;
  /** Every vertex, each after its children. */
  readonly order: Int32Array;
  /** The edges on the longest way down from each vertex. */
  readonly height: Int32Array;
  readonly mostChildren: number;

  /** O(n). */
  constructor(chart: Chart, meter: Meter) {
    const { n } = chart;
    const { parent, top, arc } = splitAtCycle(chart);
    if (top !== NONE && endsNearFirst(arc, heights(parent))) arc.reverse();
    this.parent = parent;
    this.top = top;
    this.arc = arc;
    this.arcIndex = new Int32Array(n).fill(NONE);
    arc.forEach((v, index) => {
      this.arcIndex[v] = index;
      parent[v] = arc[index + 1] ?? top;
    });
    meter.spend(n);
    this.order = this.#childrenFirst();
    this.height = heights(parent, this.order);

    this.firstChild = new Int32Array(n + 1);
    this.children = new Int32Array(n - 1);
    for (let v = 1; v < n; v++) this.firstChild[parent[v]]++;
    this.mostChildren = 0;
    for (let v = 0; v < n; v++) this.mostChildren = Math.max(this.mostChildren, this.firstChild[v]);
    for (let v = 0; v < n; v++) this.firstChild[v + 1] += this.firstChild[v];
    for (let v = n - 1; v > 0; v--) this.children[--this.firstChild[parent[v]]] = v;
    meter.spend(n);
  }

  onArc(v: number): boolean {
    return this.arcIndex[v] !== NONE;
  }

  isLeaf(v: number): boolean {
    return this.height[v] === 0 && !this.onArc(v);
  }

  /** The child of v that is on the arc, or NONE. */
  arcChild(v: number): number {
    const index = v === this.top ? this.arc.length : this.arcIndex[v];
    return index > 0 ? this.arc[index - 1] : NONE;
  }

  /**
   * Off the arc, a child has a higher number than its parent. The arc goes just before its top.
   */
  #childrenFirst(): Int32Array {
    const order = new Int32Array(this.parent.length);
    let placed = 0;
    for (let v = order.length - 1; v >= 0; v--) {
      if (v === this.top) {
        order.set(this.arc, placed);
        placed += this.arc.length;
      }
      if (!this.onArc(v)) order[placed++] = v;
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
 * Whether a shortest walk that ends beyond the arc leaves it nearer to its first vertex than to
 * its last. Such a walk sails the nearer side twice. The far edge is better placed on the other
 * side, where the boat passes it once and little else happens.
 */
function endsNearFirst(arc: Int32Array, height: Int32Array): boolean {
  const last = arc.length - 1;
  const saving = (index: number): number => height[arc[index]] + Math.max(index, last - index);
  let exit = 0;
  for (let index = 1; index <= last; index++) if (saving(index) > saving(exit)) exit = index;
  return exit < last - exit;
}
