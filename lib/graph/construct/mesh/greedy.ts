import { IntList } from "../../../support/arrays.ts";
import { ANYWHERE, type Errand } from "./errand.ts";
import { EDGE, Links } from "./links.ts";

/**
 * Covers the terminals with few paths of edges, in O(n + edges). A terminal with no more open edges
 * than it has room for takes them at once, as Karp and Sipser match. Otherwise the newest path
 * grows towards the terminal with the fewest, as Warnsdorff moves a knight.
 */
export function greedyLinks(errand: Errand): Links {
  const { mesh: { n, start, to }, terminals, entry, exit } = errand;
  const links = new Links(errand);
  // For each vertex: its edges to terminals that still have room.
  const openEdges = new Int32Array(n);
  const forced = new IntList(n);
  // For each end of a path: the other end. Entry and exit start out tied.
  const farEnd = new Int32Array(n + 1);
  for (let v = 0; v <= n; v++) farEnd[v] = v;
  makeEnds(entry, exit === ANYWHERE ? n : exit);

  function makeEnds(u: number, v: number): void {
    farEnd[u] = v;
    farEnd[v] = u;
  }

  /** The links that a vertex which is not full can still take. */
  function room(v: number): number {
    return links.mate(v, 0) < 0 ? 2 : 1;
  }

  /** Links `v` to its best open neighbour, and returns the far end of the path so made, or -1. */
  function extend(v: number): number {
    if (!links.hasRoom(v)) return -1;
    let best = -1;
    let fewest = Infinity;
    for (let e = start[v]; e < start[v + 1]; e++) {
      const u = to[e];
      if (!links.hasRoom(u) || u === farEnd[v]) continue;
      const spare = openEdges[u] - room(u);
      if (spare >= fewest) continue;
      best = u;
      fewest = spare;
    }
    if (best < 0) return -1;
    const end = farEnd[best];
    makeEnds(end, farEnd[v]);
    links.add(v, best, EDGE);
    closeEdges(v);
    closeEdges(best);
    return end;
  }

  /** Closes the edge that `v` has just taken, and all its others if it is now full. */
  function closeEdges(v: number): void {
    openEdges[v]--;
    if (links.hasRoom(v)) return;
    for (let e = start[v]; e < start[v + 1]; e++) {
      const u = to[e];
      if (links.joins(v, u)) continue;
      openEdges[u]--;
      if (openEdges[u] === room(u)) forced.push(u);
    }
  }

  for (let v = 0; v < n; v++) {
    for (let e = start[v]; e < start[v + 1]; e++) openEdges[v] += terminals[to[e]];
    if (openEdges[v] <= room(v)) forced.push(v);
  }
  let tip = entry;
  // No vertex before this one can be extended.
  let unfinished = 0;
  while (unfinished < n) {
    while (forced.length > 0) {
      const v = forced.pop();
      if (extend(v) >= 0) extend(v);
    }
    const end = extend(tip);
    if (end < 0 && tip === unfinished) unfinished++;
    tip = end >= 0 ? end : unfinished;
  }
  return links;
}
