import { ensure } from "../../errors.ts";
import type { Meter } from "../../meter.ts";
import type { Graph } from "../model/graph.ts";

/**
 * Bounds from above how many edges can be chosen if each vertex has room for only so many of them.
 * Holds its working arrays, for any graph up to a given size.
 */
export class Matching {
  /** The room that each vertex has left. A vertex without any is out of the graph. */
  readonly #room: Int8Array;
  /** Each vertex's neighbours that have room. */
  readonly #degree: Int32Array;
  /** The vertices that have room for all their edges, and a mark on each that has been there. */
  readonly #forced: Int32Array;
  readonly #wasForced: Uint8Array;
  /**
   * Of the breadth-first search: its queue, and each vertex's side, 1 or -1, or 0 until reached.
   */
  readonly #queue: Int32Array;
  readonly #side: Int8Array;
  readonly #meter: Meter;

  constructor(size: number, meter: Meter) {
    this.#meter = meter;
    this.#room = new Int8Array(size);
    this.#degree = new Int32Array(size);
    this.#forced = new Int32Array(size);
    this.#wasForced = new Uint8Array(size);
    this.#queue = new Int32Array(size);
    this.#side = new Int8Array(size);
  }

  /** No choice with at most `room[v]` edges at each vertex v has more edges. O(n + edges). */
  most(graph: Graph, room: ArrayLike<number>): number {
    ensure(graph.n <= this.#room.length, "a graph within the matching's size");
    for (let v = 0; v < graph.n; v++) this.#room[v] = room[v];
    this.#meter.spend(graph.to.length);
    const forced = this.#takeForced(graph);
    this.#meter.spend(graph.to.length);
    return forced + this.#boundRest(graph);
  }

  /**
   * A vertex with room for all its edges may take them all: a choice that lacks one can swap it for
   * another at the far end, and is no smaller. This is Karp and Sipser's rule, run until it stalls.
   */
  #takeForced({ n, start, to }: Graph): number {
    const room = this.#room;
    const degree = this.#degree;
    const forced = this.#forced;
    const wasForced = this.#wasForced;
    let waiting = 0;
    for (let v = 0; v < n; v++) {
      let count = 0;
      if (room[v] > 0) {
        for (let e = start[v]; e < start[v + 1]; e++) if (room[to[e]] > 0) count++;
      }
      degree[v] = count;
      wasForced[v] = room[v] > 0 && count <= room[v] ? 1 : 0;
      if (wasForced[v]) forced[waiting++] = v;
    }
    let taken = 0;
    while (waiting > 0) {
      const v = forced[--waiting];
      if (room[v] === 0) continue;
      room[v] = 0;
      for (let e = start[v]; e < start[v + 1]; e++) {
        const u = to[e];
        if (room[u] === 0) continue;
        taken++;
        degree[u]--;
        room[u]--;
        if (room[u] > 0) continue;
        // u is full, so its neighbours lose an edge.
        for (let f = start[u]; f < start[u + 1]; f++) {
          const w = to[f];
          if (room[w] === 0) continue;
          degree[w]--;
          if (degree[w] > room[w] || wasForced[w]) continue;
          wasForced[w] = 1;
          forced[waiting++] = w;
        }
      }
    }
    return taken;
  }

  /** An edge takes room at both ends, and in a bipartite component one unit on each side. */
  #boundRest({ n, start, to }: Graph): number {
    const room = this.#room;
    const queue = this.#queue;
    const side = this.#side.fill(0, 0, n);
    let most = 0;
    for (let root = 0; root < n; root++) {
      if (room[root] === 0 || side[root] !== 0) continue;
      let totalRoom = 0;
      let imbalance = 0;
      let bipartite = true;
      let queued = 1;
      queue[0] = root;
      side[root] = 1;
      for (let head = 0; head < queued; head++) {
        const v = queue[head];
        totalRoom += room[v];
        imbalance += side[v] * room[v];
        for (let e = start[v]; e < start[v + 1]; e++) {
          const u = to[e];
          if (room[u] === 0) continue;
          if (side[u] === 0) {
            side[u] = -side[v];
            queue[queued++] = u;
          } else if (side[u] === side[v]) bipartite = false;
        }
      }
      most += (totalRoom - (bipartite ? Math.abs(imbalance) : 0)) >> 1;
    }
    return most;
  }
}
