import { IntList } from "../../../support/arrays.ts";
import type { Random } from "../../../support/random.ts";
import type { Graph } from "../../model/graph.ts";

/** How far a search may go: in edges from its source, and in edges looked at. */
export interface Radius {
  readonly depth: number;
  readonly work: number;
}

/** A search enters a vertex of more neighbours than this at a random one: the first get used up. */
const HUB_DEGREE = 8;

/** A vertex's fields: the search that last saw it, from 1, and its depth and parent in that. */
const SEARCH = 0;
const DEPTH = 1;
const PARENT = 2;
const FIELDS = 3;

/** Breadth-first searches that each cost only what they look at. */
export class Explorer {
  readonly #graph: Graph;
  readonly #random: Random;
  readonly #seen: Int32Array;
  readonly #queue: Int32Array;
  #search = 0;
  /** The first search whose trail counts, and the source of each from that one on. */
  #firstTrail = Infinity;
  readonly #sources = new IntList();

  constructor(graph: Graph, random: Random) {
    this.#graph = graph;
    this.#random = random;
    this.#seen = new Int32Array(FIELDS * graph.n);
    this.#queue = new Int32Array(graph.n);
  }

  /**
   * A search's trail is the vertices that it was the last to see. From now on, a search also
   * succeeds on meeting the trail of an earlier one whose source it wants. Two small searches then
   * do the work of one of twice the depth.
   */
  keepTrails(): void {
    this.#firstTrail = this.#search + 1;
  }

  /**
   * The path to `source` from a near vertex that `wanted` accepts, if there is one within radius.
   */
  find(source: number, radius: Radius, wanted: (v: number) => boolean): number[] | undefined {
    const { start, to } = this.#graph;
    const seen = this.#seen;
    const queue = this.#queue;
    this.#search++;
    const search = this.#search;
    if (search >= this.#firstTrail) this.#sources.push(source);
    seen[FIELDS * source + SEARCH] = search;
    seen[FIELDS * source + DEPTH] = 0;
    queue[0] = source;
    let queued = 1;
    let work = radius.work;
    for (let head = 0; head < queued; head++) {
      const v = queue[head];
      const depth = seen[FIELDS * v + DEPTH] + 1;
      if (depth > radius.depth) break;
      const first = start[v];
      const degree = start[v + 1] - first;
      const offset = degree > HUB_DEGREE ? this.#random.below(degree) : 0;
      for (let k = offset; k < offset + degree; k++) {
        work--;
        if (work < 0) return undefined;
        const u = to[first + (k < degree ? k : k - degree)];
        if (seen[FIELDS * u + SEARCH] === search) continue;
        if (seen[FIELDS * u + SEARCH] >= this.#firstTrail) {
          const trail = this.#trailTo(u, source, wanted);
          if (trail) return trail.concat(this.#pathFrom(v));
        }
        seen[FIELDS * u + SEARCH] = search;
        seen[FIELDS * u + DEPTH] = depth;
        seen[FIELDS * u + PARENT] = v;
        if (wanted(u)) return this.#pathFrom(u);
        queue[queued++] = u;
      }
    }
    return undefined;
  }

  /** The path from a vertex towards the source of the last search to see it, while it is intact. */
  #pathFrom(first: number): number[] {
    const seen = this.#seen;
    const search = seen[FIELDS * first + SEARCH];
    const path = [first];
    let v = first;
    while (seen[FIELDS * v + DEPTH] > 0) {
      v = seen[FIELDS * v + PARENT];
      if (seen[FIELDS * v + SEARCH] !== search) break;
      path.push(v);
    }
    return path;
  }

  /** The path to u from the source of the trail that it lies on, if that is wanted and intact. */
  #trailTo(u: number, ownSource: number, wanted: (v: number) => boolean): number[] | undefined {
    const source = this.#sources.items[this.#seen[FIELDS * u + SEARCH] - this.#firstTrail];
    if (source === ownSource || !wanted(source)) return undefined;
    const path = this.#pathFrom(u).reverse();
    return path[0] === source ? path : undefined;
  }
}
