import { ensure } from "../../errors.ts";
import type { Random } from "../../support/random.ts";

/** Adjacency arrays: the neighbours of v are `to[start[v]]` to `to[start[v + 1] - 1]`. */
export interface Graph {
  /** The number of vertices. They count from 0. */
  readonly n: number;
  readonly start: Int32Array;
  readonly to: Int32Array;
}

/** The graph of the pairs in `ends`, whose vertices count from `first`. O(n + edges). */
export function graphOf(n: number, ends: Int32Array, first = 0): Graph {
  const start = new Int32Array(n + 1);
  const to = new Int32Array(ends.length);
  // Each list is filled from its end, which leaves `start` at its beginning.
  for (let k = 0; k < ends.length; k++) start[ends[k] - first]++;
  for (let v = 0; v < n; v++) start[v + 1] += start[v];
  for (let k = ends.length - 1; k >= 0; k--) {
    const v = ends[k] - first;
    start[v]--;
    to[start[v]] = ends[k ^ 1] - first;
  }
  return { n, start, to };
}

export function degree({ start }: Graph, v: number): number {
  return start[v + 1] - start[v];
}

/** Whether an edge joins two vertices. O(the lesser degree). */
export function areNeighbours(graph: Graph, a: number, b: number): boolean {
  if (degree(graph, a) > degree(graph, b)) return areNeighbours(graph, b, a);
  const { start, to } = graph;
  for (let e = start[a]; e < start[a + 1]; e++) if (to[e] === b) return true;
  return false;
}

export function randomNeighbour({ start, to }: Graph, v: number, random: Random): number {
  return to[random.between(start[v], start[v + 1] - 1)];
}

/** The number of edges from `source` to each of the first `count` vertices, itself among them. */
export function distances({ n, start, to }: Graph, source: number, count: number): Int32Array {
  ensure(source < count && count <= n, "a source among the vertices asked for");
  const distance = new Int32Array(n);
  const queue = [source];
  let missing = count - 1;
  for (let head = 0; missing > 0 && head < queue.length; head++) {
    const v = queue[head];
    for (let e = start[v]; e < start[v + 1] && missing > 0; e++) {
      const u = to[e];
      if (u === source || distance[u] > 0) continue;
      distance[u] = distance[v] + 1;
      queue.push(u);
      if (u < count) missing--;
    }
  }
  ensure(missing === 0, "a connected graph");
  return distance.slice(0, count);
}
