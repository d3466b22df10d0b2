/** Adjacency arrays: the neighbours of v are `to[start[v]]` to `to[start[v + 1] - 1]`. */
export interface Graph {
  readonly n: number;
  readonly start: Int32Array;
  readonly to: Int32Array;
}

/** The graph of the pairs in `ends`, whose vertices count from `first`. O(n + edges). */
export function graphOf(n: number, ends: Int32Array, first = 0): Graph {
  const start = new Int32Array(n + 1), to = new Int32Array(ends.length);
  for (let k = 0; k < ends.length; k++) start[ends[k] - first]++;
  for (let v = 0; v < n; v++) start[v + 1] += start[v];
  for (let k = ends.length - 1; k >= 0; k--) to[--start[ends[k] - first]] = ends[k ^ 1] - first;
  return { n, start, to };
}

export function degree({ start }: Graph, v: number): number {
  return start[v + 1] - start[v];
}

/** The number of edges from `source` to each of the first `count` vertices, which it must reach. */
export function distances({ n, start, to }: Graph, source: number, count: number): Int32Array {
  const distance = new Int32Array(n), queue = [source];
  let missing = Math.min(n, count) - 1;
  for (let head = 0; missing > 0; head++) {
    const v = queue[head];
    for (let e = start[v]; e < start[v + 1] && missing > 0; e++) {
      const u = to[e];
      if (u === source || distance[u] > 0) continue;
      distance[u] = distance[v] + 1;
      queue.push(u);
      if (u < count) missing--;
    }
  }
  return distance.slice(0, count);
}
