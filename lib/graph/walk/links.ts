import { IntList } from "../../support/arrays.ts";
import type { Graph } from "../graph.ts";

/** In an errand's `exit`: the walk may end anywhere. */
export const ANYWHERE = -1;

/** A walk wanted in one mesh: from `entry` through every stop to `exit`, which may be the entry. */
export interface Errand {
  readonly mesh: Graph;
  /** 1 for each vertex to visit, entry and exit among them. */
  readonly stops: Uint8Array;
  readonly entry: number;
  readonly exit: number;
}

/** Ways between two linked stops: an edge, and the link of no length that ties exit to entry. */
export const EDGE = 0, TIE = 1;

/**
 * Which stops follow each other in a walk, and by which way. Each has up to two links, so they form
 * paths, and a finished walk is one cycle. Where the exit is free, the entry is tied to an extra
 * vertex n instead, and a finished walk is one path.
 */
export class Links {
  /** Two slots to a vertex, the first filled first; -1 if empty. */
  readonly mate: Int32Array;
  readonly #way: Int32Array;
  /** A way is an index here: its length, its first vertex, then the vertices between its ends. */
  readonly ways: IntList = new IntList();
  readonly #errand: Errand;

  constructor(errand: Errand) {
    const { mesh: { n }, entry, exit } = this.#errand = errand;
    this.mate = new Int32Array(2 * n + 2).fill(-1);
    this.#way = new Int32Array(2 * n + 2);
    this.ways.push(1);
    this.ways.push(0);
    if (exit !== entry) this.add(entry, exit === ANYWHERE ? n : exit, TIE);
  }

  /** The links of a walk that does the errand, but for those longer than `longest`. */
  static of(errand: Errand, walk: Int32Array, longest: number): Links {
    const links = new Links(errand), waiting = errand.stops.slice(), last = walk.length - 1;
    waiting[errand.entry] = 0;
    if (errand.exit !== ANYWHERE) waiting[errand.exit] = 0;
    for (let from = 0, k = 1; k <= last; k++) {
      if (!waiting[walk[k]] && k < last) continue;
      waiting[walk[k]] = 0;
      if (k - from === 1) links.add(walk[from], walk[k], EDGE);
      else if (k - from <= longest) {
        links.add(walk[from], walk[k], links.wayOf(walk.subarray(from, k + 1)));
      }
      from = k;
    }
    return links;
  }

  hasRoom(v: number): boolean {
    return this.mate[2 * v + 1] < 0 && this.#errand.stops[v] === 1;
  }

  joins(u: number, v: number): boolean {
    return this.mate[2 * u] === v || this.mate[2 * u + 1] === v;
  }

  wayBetween(u: number, v: number): number {
    return this.#way[this.mate[2 * u] === v ? 2 * u : 2 * u + 1];
  }

  length(way: number): number {
    return this.ways.items[way];
  }

  /** Stores a path of one edge or more as a way. */
  wayOf(path: ArrayLike<number>, length = path.length - 1): number {
    if (length === 1) return EDGE;
    const way = this.ways.length;
    this.ways.push(length);
    for (let k = 0; k < length; k++) this.ways.push(path[k]);
    return way;
  }

  add(u: number, v: number, way: number): void {
    this.#attach(u, v, way);
    this.#attach(v, u, way);
  }

  remove(u: number, v: number): void {
    this.#detach(u, v);
    this.#detach(v, u);
  }

  /** The vertex after `v` for one who came from `previous`; -1 at an end. */
  after(previous: number, v: number): number {
    return this.mate[this.mate[2 * v] === previous ? 2 * v + 1 : 2 * v];
  }

  /** The vertices of a finished walk, from the entry. */
  walk(): Int32Array {
    const { entry, exit } = this.#errand, walk = new IntList(), ways = this.ways.items;
    walk.push(entry);
    for (
      let v = entry, slot = this.#way[2 * v] === TIE ? 2 * v + 1 : 2 * v;
      this.mate[slot] >= 0;
    ) {
      const next = this.mate[slot], way = this.#way[slot], length = ways[way];
      for (let k = 1; k < length; k++) {
        walk.push(
          ways[way + 1 + (ways[way + 1] === v ? k : length - k)],
        );
      }
      walk.push(next);
      if (next === exit) break;
      slot = this.mate[2 * next] === v ? 2 * next + 1 : 2 * next;
      v = next;
    }
    return walk.view();
  }

  #attach(u: number, v: number, way: number): void {
    const slot = this.mate[2 * u] < 0 ? 2 * u : 2 * u + 1;
    this.mate[slot] = v;
    this.#way[slot] = way;
  }

  #detach(u: number, v: number): void {
    if (this.mate[2 * u] === v) {
      this.mate[2 * u] = this.mate[2 * u + 1];
      this.#way[2 * u] = this.#way[2 * u + 1];
    }
    this.mate[2 * u + 1] = -1;
  }
}
