import { ensure } from "../errors.ts";
import type { Times, ValidProblem } from "../problem.ts";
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
  const given = graphOf(n, problem.edges, 1);
  const start = new Int32Array(n + 1);
  const to = new Int32Array(given.to.length);
  const island = new Int32Array(n);
  const vertexOf = new Int32Array(n).fill(-1);
  // The last vertex that has listed each one as a neighbour, which shows up loops and repeats.
  const listedBy = new Int32Array(n).fill(-1);
  let found = 1;
  let listed = 0;
  island[0] = 1;
  vertexOf[0] = 0;
  for (let v = 0; v < found; v++) {
    const end = given.start[island[v]];
    listedBy[v] = v;
    for (let e = given.start[island[v] - 1]; e < end; e++) {
      const neighbour = given.to[e];
      if (vertexOf[neighbour] < 0) {
        vertexOf[neighbour] = found;
        island[found++] = neighbour + 1;
      }
      const u = vertexOf[neighbour];
      if (listedBy[u] === v) continue;
      listedBy[u] = v;
      to[listed++] = u;
    }
    start[v + 1] = listed;
  }
  if (found < n) return { cutOff: vertexOf.indexOf(-1) + 1 };
  const fuel = new Int32Array(n);
  for (let v = 0; v < n; v++) fuel[v] = problem.fuel[island[v] - 1];
  const { moveFuel, times } = problem;
  return { n, start, to: to.subarray(0, listed), island, fuel, moveFuel, times };
}

/** Whether the chart is a path from vertex 0, and so a line in its own order. */
export function isLine({ n, start }: Chart): boolean {
  for (let v = 1; v < n; v++) if (start[v] !== 2 * v - 1) return false;
  return start[n] === 2 * (n - 1);
}
