import type { Graph } from "../graph.ts";

/**
 * Bounds from above how many edges can be chosen with at most `room[v]` of them at each vertex v.
 * Holds its working arrays, for any graph up to a given size.
 */
export class Matching {
  /** Set by the caller before `most`, which uses it up. 0 leaves a vertex out. */
  readonly room: Int8Array;
  readonly #degree: Int32Array;
  readonly #stack: Int32Array;
  readonly #side: Int8Array;

  constructor(size: number) {
    this.room = new Int8Array(size);
    this.#degree = new Int32Array(size);
    this.#stack = new Int32Array(size);
    this.#side = new Int8Array(size);
  }

  /** O(n + edges). */
  most(graph: Graph): number {
    return this.#takeForced(graph) + this.#countRest(graph);
  }

  /**
   * A vertex with room for all its edges may take them all: a choice that lacks one can swap it for
   * another at the far end, and is no smaller. This is Karp and Sipser's rule, run until it stalls.
   */
  #takeForced({ n, start, to }: Graph): number {
    const { room } = this, degree = this.#degree, stack = this.#stack, stacked = this.#side;
    let taken = 0, size = 0;
    for (let v = 0; v < n; v++) {
      let count = 0;
      if (room[v] > 0) {
        for (let e = start[v]; e < start[v + 1]; e++) if (room[to[e]] > 0) count++;
      }
      degree[v] = count;
      stacked[v] = room[v] > 0 && count <= room[v] ? 1 : 0;
      if (stacked[v]) stack[size++] = v;
    }
    while (size > 0) {
      const v = stack[--size];
      if (room[v] === 0) continue;
      room[v] = 0;
      for (let e = start[v]; e < start[v + 1]; e++) {
        const u = to[e];
        if (room[u] === 0) continue;
        taken++;
        degree[u]--;
        if (--room[u] > 0) continue;
        for (let f = start[u]; f < start[u + 1]; f++) {
          const w = to[f];
          if (room[w] === 0 || --degree[w] > room[w] || stacked[w]) continue;
          stacked[w] = 1;
          stack[size++] = w;
        }
      }
    }
    return taken;
  }

  /** An edge takes room at both ends, and in a bipartite component one unit on each side. */
  #countRest({ n, start, to }: Graph): number {
    const { room } = this, side = this.#side.fill(0, 0, n), queue = this.#stack;
    let most = 0;
    for (let root = 0; root < n; root++) {
      if (room[root] === 0 || side[root] !== 0) continue;
      let total = 0, imbalance = 0, bipartite = true, size = 1;
      side[queue[0] = root] = 1;
      for (let head = 0; head < size; head++) {
        const v = queue[head];
        total += room[v];
        imbalance += side[v] * room[v];
        for (let e = start[v]; e < start[v + 1]; e++) {
          const u = to[e];
          if (room[u] === 0) continue;
          if (side[u] === 0) side[queue[size++] = u] = -side[v];
          else if (side[u] === side[v]) bipartite = false;
        }
      }
      most += (total - (bipartite ? Math.abs(imbalance) : 0)) >> 1;
    }
    return most;
  }
}
