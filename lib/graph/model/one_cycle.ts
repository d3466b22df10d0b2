import { ensure } from "../../errors.ts";
import type { Chart } from "./chart.ts";
import type { Graph } from "./graph.ts";

export const NONE = -1;

/** Whether a connected graph is a tree, or has the statement's N edges. */
export function hasOneCycleAtMost({ n, start }: Graph): boolean {
  return start[n] <= 2 * n;
}

/** Whether a connected graph is one cycle and nothing else. */
export function isCycle({ start }: Graph): boolean {
  return start.every((edges, v) => edges === 2 * v);
}

/** A chart of at most one cycle, as trees that hang from the start and from the cycle. */
export interface OneCycle {
  /** A vertex of a lower number; NONE for the start and on the arc. */
  readonly parent: Int32Array;
  /** The cycle's vertex that is nearest to the start, or NONE in a tree. */
  readonly top: number;
  /** The cycle's other vertices, in their order round it. */
  readonly arc: Int32Array;
}

/** O(n). */
export function splitAtCycle(chart: Chart): OneCycle {
  ensure(hasOneCycleAtMost(chart), "a chart of at most one cycle");
  const { n, start, to } = chart;
  const parent = new Int32Array(n).fill(NONE);
  // The ends of the one edge that the breadth-first tree leaves out.
  let a = NONE;
  let b = NONE;
  for (let v = 0; v < n; v++) {
    for (let e = start[v]; e < start[v + 1]; e++) {
      if (to[e] < v) continue;
      if (parent[to[e]] === NONE) parent[to[e]] = v;
      else [a, b] = [v, to[e]];
    }
  }
  // Go up from both until they meet. An ancestor always has the lower number.
  const fromA: number[] = [];
  const fromB: number[] = [];
  while (a !== b) {
    if (a > b) {
      fromA.push(a);
      a = parent[a];
    } else {
      fromB.push(b);
      b = parent[b];
    }
  }
  const arc = Int32Array.from(fromA.reverse().concat(fromB));
  for (const v of arc) parent[v] = NONE;
  return { parent, top: a, arc };
}
