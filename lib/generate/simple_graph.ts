/**
 * Whether N edges have as few loops and repeats as N allows: none from three islands on, a double
 * edge for two, and a loop for one.
 */
export function isSimple(edges: Int32Array): boolean {
  const n = edges.length / 2;
  const pairs = new Set<number>();
  for (let k = 0; k < edges.length; k += 2) {
    const a = edges[k];
    const b = edges[k + 1];
    if (a === b) return n === 1;
    pairs.add(Math.min(a, b) * n + Math.max(a, b));
  }
  return n === 2 || pairs.size === n;
}
