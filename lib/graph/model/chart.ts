import { ensure } from "../../errors.ts";
import type { Times, ValidProblem } from "../../problem.ts";
import { withRoom } from "../../support/arrays.ts";
import { type Graph, graphOf } from "./graph.ts";

/**
 * A chart is subtask 2 as the solver sees it: a connected graph without loops or repeated edges.
 * Its vertices are the islands, numbered from 0 in breadth-first order from island 1. So neighbours
 * lie close in memory, and every vertex but 0 has a neighbour of a lower number.
 */
export interface Chart extends Graph {
  /** The input's number for each vertex, from 1. */
  readonly island: Int32Array;
  readonly fuel: Int32Array;
  readonly moveFuel: number;
  readonly times: Times;
}

/** The chart of a problem, or else an island that cannot be reached. O(N + edges). */
export function chartOf(problem: Required<ValidProblem>): Chart | { cutOff: number } {
  const n = problem.fuel.length;
  ensure(n > 0, "an island to start from");
  const { start, to, island, vertexOf, found } = breadthFirst(graphOf(n, problem.edges, 1));
  if (found < n) return { cutOff: vertexOf.indexOf(-1) + 1 };
  const fuel = new Int32Array(n);
  for (let v = 0; v < n; v++) fuel[v] = problem.fuel[island[v] - 1];
  const { moveFuel, times } = problem;
  return { n, start, to, island, fuel, moveFuel, times };
}

/**
 * Vertices whose neighbours are fetched together. Their reads stay in the cache until they are
 * used.
 */
const BATCH = 512;

/**
 * Renumbers what vertex 0 reaches, and drops loops and repeats. On a large graph nearly every read
 * misses the cache. So the queue is taken in batches, and each kind of read has a loop of its own,
 * in which none waits for the one before.
 */
function breadthFirst(
  given: Graph,
): Omit<Graph, "n"> & { island: Int32Array; vertexOf: Int32Array; found: number } {
  const { n } = given;
  const start = new Int32Array(n + 1);
  const to = new Int32Array(given.to.length);
  const island = new Int32Array(n);
  const vertexOf = new Int32Array(n).fill(-1);
  // The last vertex that has listed each one as a neighbour, which shows up loops and repeats.
  const listedBy = new Int32Array(n).fill(-1);
  const firstEdge = new Int32Array(BATCH);
  const endEdge = new Int32Array(BATCH);
  let neighbours: Int32Array = new Int32Array(0);
  let known: Int32Array = new Int32Array(0);
  let found = 1;
  let listed = 0;
  island[0] = 1;
  vertexOf[0] = 0;
  for (let first = 0; first < found;) {
    const size = Math.min(found - first, BATCH);
    let edges = 0;
    for (let k = 0; k < size; k++) {
      firstEdge[k] = given.start[island[first + k] - 1];
      endEdge[k] = given.start[island[first + k]];
      edges += endEdge[k] - firstEdge[k];
    }
    neighbours = withRoom(neighbours, edges);
    known = withRoom(known, edges);
    for (let k = 0, at = 0; k < size; k++) {
      for (let e = firstEdge[k]; e < endEdge[k]; e++) neighbours[at++] = e;
    }
    for (let at = 0; at < edges; at++) neighbours[at] = given.to[neighbours[at]];
    for (let at = 0; at < edges; at++) known[at] = vertexOf[neighbours[at]];
    for (let k = 0, at = 0; k < size; k++) {
      const v = first + k;
      listedBy[v] = v;
      for (const end = at + endEdge[k] - firstEdge[k]; at < end; at++) {
        let u = known[at] >= 0 ? known[at] : vertexOf[neighbours[at]];
        if (u < 0) {
          u = found++;
          vertexOf[neighbours[at]] = u;
          island[u] = neighbours[at] + 1;
        }
        if (listedBy[u] === v) continue;
        listedBy[u] = v;
        to[listed++] = u;
      }
      start[v + 1] = listed;
    }
    first += size;
  }
  return { start, to: to.subarray(0, listed), island, vertexOf, found };
}

/** Whether the chart is a path from vertex 0, and so a line in its own order. */
export function isLine({ n, start }: Chart): boolean {
  for (let v = 1; v < n; v++) if (start[v] !== 2 * v - 1) return false;
  return start[n] === 2 * (n - 1);
}
