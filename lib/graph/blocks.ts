import { IntList } from "../support/arrays.ts";
import { type Graph, graphOf } from "./graph.ts";

const MOST_KEPT = 1024;

/**
 * The blocks of a connected graph: its bridges, and the largest parts that no one vertex separates.
 * They form a tree. A block hangs from its top, the member nearest to vertex 0, and has a lower
 * number than the block that it hangs from. A member's place in its block counts from 0 at the top;
 * in a bridge or a cycle, places follow the edges.
 */
export class Blocks {
  count = 0;
  readonly top: Int32Array;
  /** For each vertex but 0: the one block that has it below its top, and its place there. */
  readonly home: Int32Array;
  readonly place: Int32Array;
  /** The blocks that hang from a vertex, as a linked list that ends in -1. */
  readonly firstChild: Int32Array;
  readonly nextSibling: Int32Array;
  readonly #graph: Graph;
  readonly #members: Int32Array;
  readonly #start: Int32Array;
  /** Whether a block has more edges than a cycle. */
  readonly #meshed: Uint8Array;
  readonly #meshes = new Map<number, Graph>();
  #newest = -1;
  readonly #ends = new IntList();

  /** O(n + edges). */
  constructor(graph: Graph) {
    const { n } = graph;
    this.#graph = graph;
    this.top = new Int32Array(n);
    this.home = new Int32Array(n).fill(-1);
    this.place = new Int32Array(n);
    this.firstChild = new Int32Array(n).fill(-1);
    this.nextSibling = new Int32Array(n);
    this.#members = new Int32Array(n);
    this.#start = new Int32Array(n + 1);
    this.#meshed = new Uint8Array(n);
    this.#search();
  }

  size(block: number): number {
    return this.#start[block + 1] - this.#start[block] + 1;
  }

  member(block: number, place: number): number {
    return place === 0 ? this.top[block] : this.#members[this.#start[block] + place - 1];
  }

  placeOf(block: number, member: number): number {
    return member === this.top[block] ? 0 : this.place[member];
  }

  /** Whether the block is neither a bridge nor a cycle. */
  isMesh(block: number): boolean {
    return this.#meshed[block] === 1;
  }

  /** The block as a graph of its places. */
  mesh(block: number): Graph {
    let mesh = this.#meshes.get(block);
    if (mesh) return mesh;
    const { start, to } = this.#graph, ends = this.#ends, size = this.size(block);
    ends.length = 0;
    for (let place = 1; place < size; place++) {
      const v = this.member(block, place);
      for (let e = start[v]; e < start[v + 1]; e++) {
        const u = to[e];
        if (u !== this.top[block] && (u < v || this.home[u] !== block)) continue;
        ends.push(place);
        ends.push(this.placeOf(block, u));
      }
    }
    // A host of small meshes would take far more memory as objects than it takes time to remake
    // them.
    if (this.#meshes.size >= MOST_KEPT && size < MOST_KEPT) this.#meshes.delete(this.#newest);
    this.#meshes.set(block, mesh = graphOf(size, ends.view()));
    if (size < MOST_KEPT) this.#newest = block;
    return mesh;
  }

  /** Hopcroft and Tarjan's depth-first search, on a stack of its own. */
  #search(): void {
    const { n, start, to } = this.#graph;
    const depth = new Int32Array(n), open = new IntList();
    // For each depth on the current path: its vertex, next edge, and the least depth reached below.
    const path = new Int32Array(n + 1), edge = new Int32Array(n + 1), low = new Int32Array(n + 1);
    const upEdges = this.place; // until a vertex has a place
    depth[0] = low[1] = 1;
    for (let d = 1; d > 0;) {
      const v = path[d];
      if (edge[d] < start[v + 1]) {
        const u = to[edge[d]++];
        if (depth[u] === 0) {
          depth[u] = low[++d] = d;
          path[d] = u;
          edge[d] = start[u];
          open.push(u);
        } else if (depth[u] < d) {
          upEdges[v]++;
          if (depth[u] < low[d]) low[d] = depth[u];
        }
      } else if (--d > 0) {
        if (low[d + 1] >= d) this.#close(path[d], v, open);
        else if (low[d + 1] < low[d]) low[d] = low[d + 1];
      }
    }
  }

  /** Makes a block of `top` and the open vertices from `first` on. */
  #close(top: number, first: number, open: IntList): void {
    const block = this.count++;
    let from = open.length, edges = 0, next = this.#start[block];
    do edges += this.place[open.items[--from]]; while (open.items[from] !== first);
    if (edges > open.length - from + 1) {
      this.#meshed[block] = 1;
      open.items.subarray(from, open.length).sort(); // keep the graph's own order, and its locality
    }
    for (let k = from; k < open.length; k++) {
      const v = this.#members[next++] = open.items[k];
      this.home[v] = block;
      this.place[v] = k - from + 1;
    }
    this.#start[block + 1] = next;
    open.length = from;
    this.top[block] = top;
    this.nextSibling[block] = this.firstChild[top];
    this.firstChild[top] = block;
  }
}
