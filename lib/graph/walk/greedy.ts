import { IntList } from "../../support/arrays.ts";
import type { Random } from "../../support/random.ts";
import { Explorer, UNLIMITED } from "./explorer.ts";
import { ANYWHERE, EDGE, type Errand, Links } from "./links.ts";

/**
 * Covers the stops with few paths of edges, in O(n + edges). A stop with no more open edges than it
 * has room for takes them at once, as Karp and Sipser match. Otherwise the newest path grows
 * towards the stop with the fewest, as Warnsdorff moves a knight.
 */
export function greedyLinks(errand: Errand): Links {
  const { mesh: { n, start, to }, entry, exit } = errand, links = new Links(errand);
  const options = new Int32Array(n), forced = new IntList();
  const farEnd = new Int32Array(n + 1);
  for (let v = 0; v <= n; v++) farEnd[v] = v;
  farEnd[farEnd[entry] = exit === ANYWHERE ? n : exit] = entry;

  const loseOption = (v: number): void => {
    if (--options[v] === (links.mate[2 * v] < 0 ? 2 : 1)) forced.push(v);
  };

  /** Links `v` to its best open neighbour, and returns the far end of the path so made, or -1. */
  const extend = (v: number): number => {
    if (!links.hasRoom(v)) return -1;
    let best = -1, fewest = Infinity;
    for (let e = start[v]; e < start[v + 1]; e++) {
      const u = to[e];
      if (!links.hasRoom(u) || u === farEnd[v]) continue;
      const spare = options[u] + (links.mate[2 * u] < 0 ? 0 : 1);
      if (spare >= fewest) continue;
      best = u;
      fewest = spare;
    }
    if (best < 0) return -1;
    const end = farEnd[best];
    farEnd[farEnd[end] = farEnd[v]] = end;
    links.add(v, best, EDGE);
    retire(v, best);
    retire(best, v);
    return end;
  };

  const retire = (v: number, mate: number): void => {
    options[v]--;
    if (links.hasRoom(v)) return;
    for (let e = start[v]; e < start[v + 1]; e++) {
      if (to[e] !== mate && !links.joins(v, to[e])) loseOption(to[e]);
    }
  };

  for (let v = 0; v < n; v++) {
    for (let e = start[v]; e < start[v + 1]; e++) options[v] += errand.stops[to[e]];
    if (options[v] <= (links.mate[2 * v] < 0 ? 2 : 1)) forced.push(v);
  }
  for (let tip = entry, next = 0; next < n;) {
    while (forced.length > 0) {
      const v = forced.pop();
      if (extend(v) >= 0) extend(v);
    }
    const end = extend(tip);
    tip = end >= 0 ? end : tip === next ? ++next : next;
  }
  return links;
}

/** The walk that always goes to the nearest stop left, and to the exit last. O(stops x edges). */
export function nearestFirst({ mesh, stops, entry, exit }: Errand, random: Random): Int32Array {
  const explorer = new Explorer(mesh, random), waiting = stops.slice(), walk = [entry];
  const goTo = (wanted: (v: number) => boolean): boolean => {
    const path = explorer.find(walk.at(-1)!, UNLIMITED, wanted);
    if (!path) return false;
    waiting[path[0]] = 0;
    walk.push(...path.reverse().slice(1));
    return true;
  };
  waiting[entry] = 0;
  while (goTo((v) => waiting[v] === 1 && v !== exit));
  if (exit !== ANYWHERE) goTo((v) => v === exit);
  return Int32Array.from(walk);
}
