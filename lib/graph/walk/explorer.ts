import { IntList } from "../../support/arrays.ts";
import type { Random } from "../../support/random.ts";
import type { Graph } from "../graph.ts";

/** How far a search may go: in edges from its source, and in edges looked at. */
export interface Reach {
  depth: number;
  work: number;
}

export const UNLIMITED: Reach = { depth: Infinity, work: Infinity };

/** Breadth-first searches that each cost only what they look at. */
export class Explorer {
  readonly #graph: Graph;
  readonly #random: Random;
  /** Three to a vertex: the search that last saw it, its depth and its parent. */
  readonly #seen: Int32Array;
  readonly #queue: Int32Array;
  #search = 0;
  #firstTrail = Infinity;
  readonly #sources = new IntList();

  constructor(graph: Graph, random: Random) {
    this.#graph = graph;
    this.#random = random;
    this.#seen = new Int32Array(3 * graph.n);
    this.#queue = new Int32Array(graph.n);
  }

  /**
   * From now on, a search also succeeds on meeting the trail of an earlier one whose source it
   * wants. Two small searches then do the work of one of twice the depth.
   */
  keepTrails(): void {
    this.#firstTrail = this.#search + 1;
  }

  /**
   * The path to `source` from a near vertex that `wanted` accepts, if there is one within reach.
   */
  find(source: number, reach: Reach, wanted: (v: number) => boolean): number[] | undefined {
    const { start, to } = this.#graph, seen = this.#seen, queue = this.#queue;
    const search = ++this.#search;
    let work = reach.work;
    seen[3 * source] = search;
    seen[3 * source + 1] = 0;
    queue[0] = source;
    if (search >= this.#firstTrail) this.#sources.push(source);
    for (let head = 0, size = 1; head < size; head++) {
      const v = queue[head], depth = seen[3 * v + 1] + 1, from = start[v], end = start[v + 1];
      if (depth > reach.depth) break;
      // A hub's first neighbours are used up first, so each search starts somewhere else.
      let e = end - from > 8 ? from + this.#random.below(end - from) : from;
      for (let left = end - from; left > 0; left--, e = e + 1 < end ? e + 1 : from) {
        if (--work < 0) return undefined;
        const u = to[e];
        if (seen[3 * u] === search) continue;
        if (seen[3 * u] >= this.#firstTrail) {
          const other = this.#sources.items[seen[3 * u] - this.#firstTrail];
          const trail = other !== source && wanted(other) ? this.pathFrom(u) : [];
          if (trail.at(-1) === other) return trail.reverse().concat(this.pathFrom(v));
        }
        seen[3 * u] = search;
        seen[3 * u + 1] = depth;
        seen[3 * u + 2] = v;
        if (wanted(u)) return this.pathFrom(u);
        queue[size++] = u;
      }
    }
    return undefined;
  }

  /** A vertex's distance in the last search; -1 if that did not see it. */
  depth(v: number): number {
    return this.#seen[3 * v] === this.#search ? this.#seen[3 * v + 1] : -1;
  }

  /** The path from a vertex towards the source of the last search to see it, while it is intact. */
  pathFrom(v: number): number[] {
    const seen = this.#seen, search = seen[3 * v], path = [v];
    while (seen[3 * v + 1] > 0 && seen[3 * seen[3 * v + 2]] === search) {
      path.push(v = seen[3 * v + 2]);
    }
    return path;
  }
}
