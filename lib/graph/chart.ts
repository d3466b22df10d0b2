import type { Times, ValidProblem } from "../problem.ts";
import { type Graph, graphOf } from "./graph.ts";

/**
 * Subtask 2 as the solver sees it: a connected graph without loops or repeated edges, its vertices
 * numbered from 0 in breadth-first order from island 1, so that neighbours lie close in memory.
 */
export interface Chart extends Graph {
  /** The input's number for each vertex, from 1. */
  readonly island: Int32Array;
  readonly fuel: Int32Array;
  readonly moveFuel: number;
  readonly times: Times;
}

/** The chart of a problem with N > 0, or else an island that cannot be reached. O(N + edges). */
export function chartOf(problem: Required<ValidProblem>): Chart | { cutOff: number } {
  const n = problem.fuel.length, raw = graphOf(n, problem.edges, 1);
  const start = new Int32Array(n + 1), to = new Int32Array(raw.to.length);
  const island = new Int32Array(n), fuel = new Int32Array(n);
  const vertex = new Int32Array(n).fill(-1), listedBy = new Int32Array(n).fill(-1);
  let found = 1, arcs = 0;
  island[0] = 1;
  vertex[0] = 0;
  for (let v = 0; v < found; v++) {
    const old = island[v] - 1;
    listedBy[v] = v;
    for (let e = raw.start[old], end = raw.start[old + 1]; e < end; e++) {
      let u = vertex[raw.to[e]];
      if (u < 0) island[u = vertex[raw.to[e]] = found++] = raw.to[e] + 1;
      if (listedBy[u] === v) continue;
      listedBy[u] = v;
      to[arcs++] = u;
    }
    start[v + 1] = arcs;
  }
  if (found < n) return { cutOff: vertex.indexOf(-1) + 1 };
  for (let v = 0; v < n; v++) fuel[v] = problem.fuel[island[v] - 1];
  const { moveFuel, times } = problem;
  return { n, start, to: to.subarray(0, arcs), island, fuel, moveFuel, times };
}

/** Whether the chart is a path from vertex 0, and so a line in its own order. */
export function isLine({ n, start }: Chart): boolean {
  for (let v = 1; v < n; v++) if (start[v] !== 2 * v - 1) return false;
  return start[n] === 2 * (n - 1);
}
