import { ensure } from "../../errors.ts";
import { IntList } from "../../support/arrays.ts";
import { type Graph, graphOf } from "./graph.ts";

/**
 * Meshes are kept as graphs of their own up to this count, and beyond it if they have this many
 * members. A host of small ones takes much memory as objects, and little time to make again.
 */
const KEPT_MESHES = 1024;

/**
 * The blocks of a connected graph: its bridges, and the largest parts that no one vertex separates.
 * A block with more edges than a cycle has is a mesh.
 *
 * Blocks form the block-cut tree. A block hangs from its top, the member nearest to vertex 0, and
 * has a lower number than the block that it hangs from. A member's place in its block counts from 0
 * at the top; in a cycle, places follow the edges.
 */
export class Blocks {
  count = 0;
  /** The members of the largest mesh; 0 if there is none. */
  largestMesh = 0;
  readonly top: Int32Array;
  /** The number of edges in each block. */
  readonly edges: Int32Array;
  /** For each vertex but 0: the one block that has it below its top, and its place there. */
  readonly home: Int32Array;
  readonly place: Int32Array;
  /** The blocks that hang from a vertex, as a linked list that ends in -1. */
  readonly firstChild: Int32Array;
  readonly nextSibling: Int32Array;
  readonly #graph: Graph;
  /** Each block's members but the top, by place, and where each block's begin. */
  readonly #members: Int32Array;
  readonly #start: Int32Array;
  readonly #keptMeshes = new Map<number, Graph>();

  /** O(n + edges). */
  constructor(graph: Graph) {
    const { n } = graph;
    this.#graph = graph;
    this.top = new Int32Array(n);
    this.edges = new Int32Array(n);
    this.home = new Int32Array(n).fill(-1);
    this.place = new Int32Array(n);
    this.firstChild = new Int32Array(n).fill(-1);
    this.nextSibling = new Int32Array(n);
    this.#members = new Int32Array(n);
    this.#start = new Int32Array(n + 1);
    this.#findBlocks();
    ensure(this.#start[this.count] === n - 1, "a connected graph");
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

  /** The number of independent cycles in a block: the edges that a spanning tree leaves out. */
  cycleRank(block: number): number {
    return this.edges[block] - this.size(block) + 1;
  }

  isMesh(block: number): boolean {
    return this.edges[block] > this.size(block);
  }

  /** The block as a graph of its places. O(its members' edges), or O(1) if it was kept. */
  mesh(block: number): Graph {
    const kept = this.#keptMeshes;
    const known = kept.get(block);
    if (known) return known;
    const mesh = this.#makeMesh(block);
    if (kept.size < KEPT_MESHES || mesh.n >= KEPT_MESHES) kept.set(block, mesh);
    return mesh;
  }

  #makeMesh(block: number): Graph {
    const { start, to } = this.#graph;
    const ends = new IntList(2 * this.edges[block]);
    const size = this.size(block);
    // The top may have many edges in other blocks, so its own are listed from their far ends.
    for (let place = 1; place < size; place++) {
      const v = this.member(block, place);
      for (let e = start[v]; e < start[v + 1]; e++) {
        const u = to[e];
        if (u !== this.top[block] && (u < v || this.home[u] !== block)) continue;
        ends.push(place);
        ends.push(this.placeOf(block, u));
      }
    }
    return graphOf(size, ends.view());
  }

  /** Hopcroft and Tarjan's depth-first search, on a stack of its own. Depths count from 1. */
  #findBlocks(): void {
    const { n, start, to } = this.#graph;
    const depthOf = new Int32Array(n);
    const homeless = new IntList(n);
    // For each depth on the current path: its vertex, next edge, and the least depth reached below.
    const path = new Int32Array(n + 1);
    const nextEdge = new Int32Array(n + 1);
    const low = new Int32Array(n + 1);
    // And the edges that lead up from it or from below it, and are in no block yet.
    const edgesUp = new Int32Array(n + 1);
    let depth = 1;
    depthOf[0] = depth;
    low[depth] = depth;
    while (depth > 0) {
      const v = path[depth];
      if (nextEdge[depth] === start[v + 1]) {
        depth--;
        if (depth === 0) break;
        if (low[depth + 1] >= depth) this.#addBlock(path[depth], v, homeless, edgesUp[depth + 1]);
        else {
          low[depth] = Math.min(low[depth], low[depth + 1]);
          edgesUp[depth] += edgesUp[depth + 1];
        }
        continue;
      }
      const u = to[nextEdge[depth]++];
      if (depthOf[u] === 0) {
        depth++;
        depthOf[u] = depth;
        low[depth] = depth;
        edgesUp[depth] = 0;
        path[depth] = u;
        nextEdge[depth] = start[u];
        homeless.push(u);
      } else if (depthOf[u] < depth) {
        edgesUp[depth]++;
        if (depthOf[u] < low[depth]) low[depth] = depthOf[u];
      }
    }
  }

  /** Makes a block of `top` and the homeless vertices from `first` on, with so many edges. */
  #addBlock(top: number, first: number, homeless: IntList, edges: number): void {
    const block = this.count++;
    let from = homeless.length - 1;
    while (homeless.items[from] !== first) from--;
    const size = homeless.length - from + 1;
    if (edges > size) {
      this.largestMesh = Math.max(this.largestMesh, size);
      // The graph's own order keeps neighbours close in memory.
      homeless.items.subarray(from, homeless.length).sort();
    }
    for (let place = 1; place < size; place++) {
      const v = homeless.items[from + place - 1];
      this.#members[this.#start[block] + place - 1] = v;
      this.home[v] = block;
      this.place[v] = place;
    }
    this.#start[block + 1] = this.#start[block] + size - 1;
    homeless.length = from;
    this.top[block] = top;
    this.edges[block] = edges;
    this.nextSibling[block] = this.firstChild[top];
    this.firstChild[top] = block;
  }
}
