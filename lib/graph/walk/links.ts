import { IntList } from "../../support/arrays.ts";
import { ANYWHERE, type Errand } from "./errand.ts";

/** The way that is a single edge. */
export const EDGE = 0;
/** The way of no length that ties the exit to the entry. */
const TIE = 1;

/**
 * A link joins two stops that follow each other in a walk. They are each other's mates, and the
 * link's way is the path between them. A stop has up to two links, so they form paths, and a
 * finished walk is one cycle. Where the exit is free, the entry is tied to an extra vertex n
 * instead, and a finished walk is one path.
 */
export class Links {
  /** Two slots to a vertex, the first filled first: the mate or -1, and the way to it. */
  readonly #mate: Int32Array;
  readonly #way: Int32Array;
  /** A way is an index here: its length, its first vertex, then the vertices between its ends. */
  readonly #ways = new IntList();
  readonly #errand: Errand;

  constructor(errand: Errand) {
    const { mesh: { n }, entry, exit } = errand;
    this.#errand = errand;
    this.#mate = new Int32Array(2 * n + 2).fill(-1);
    this.#way = new Int32Array(2 * n + 2);
    this.#ways.push(1); // EDGE
    this.#ways.push(0); // TIE
    if (exit !== entry) this.add(entry, exit === ANYWHERE ? n : exit, TIE);
  }

  /** The links of a walk that does the errand, but for those longer than `longest`. */
  static of(errand: Errand, walk: Int32Array, longest: number): Links {
    const links = new Links(errand);
    const waiting = errand.stops.slice();
    const last = walk.length - 1;
    waiting[errand.entry] = 0;
    if (errand.exit !== ANYWHERE) waiting[errand.exit] = 0;
    let from = 0;
    for (let k = 1; k <= last; k++) {
      if (!waiting[walk[k]] && k < last) continue;
      waiting[walk[k]] = 0;
      if (k - from === 1) links.add(walk[from], walk[k], EDGE);
      else if (k - from <= longest) {
        links.add(walk[from], walk[k], links.storeWay(walk.subarray(from, k + 1)));
      }
      from = k;
    }
    return links;
  }

  /** A vertex's first (0) or second (1) mate; -1 if it has none. */
  mate(v: number, which: number): number {
    return this.#mate[2 * v + which];
  }

  hasRoom(v: number): boolean {
    return this.#mate[2 * v + 1] < 0 && this.#errand.stops[v] === 1;
  }

  joins(u: number, v: number): boolean {
    return this.#mate[2 * u] === v || this.#mate[2 * u + 1] === v;
  }

  wayBetween(u: number, v: number): number {
    return this.#way[this.#mate[2 * u] === v ? 2 * u : 2 * u + 1];
  }

  length(way: number): number {
    return this.#ways.items[way];
  }

  /** Stores a path of one edge or more as a way. */
  storeWay(path: ArrayLike<number>, length = path.length - 1): number {
    if (length === 1) return EDGE;
    const way = this.#ways.length;
    this.#ways.push(length);
    for (let k = 0; k < length; k++) this.#ways.push(path[k]);
    return way;
  }

  /** The number that the next way to be stored will get. */
  get nextWay(): number {
    return this.#ways.length;
  }

  /** Frees the memory of this way and all later ones, which no link may use any more. */
  forgetWaysFrom(way: number): void {
    this.#ways.length = way;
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
    return this.#mate[this.#slotAfter(previous, v)];
  }

  /** The vertices of a finished walk, from the entry. */
  walk(): Int32Array {
    const { entry, exit } = this.#errand;
    const ways = this.#ways.items;
    const walk = new IntList();
    let v = entry;
    let slot = this.#way[2 * v] === TIE ? 2 * v + 1 : 2 * v;
    walk.push(entry);
    while (this.#mate[slot] >= 0) {
      const next = this.#mate[slot];
      const way = this.#way[slot];
      const length = ways[way];
      for (let k = 1; k < length; k++) {
        const forwards = ways[way + 1] === v;
        walk.push(ways[way + 1 + (forwards ? k : length - k)]);
      }
      walk.push(next);
      if (next === exit) break;
      slot = this.#slotAfter(v, next);
      v = next;
    }
    return walk.view();
  }

  #slotAfter(previous: number, v: number): number {
    return this.#mate[2 * v] === previous ? 2 * v + 1 : 2 * v;
  }

  #attach(u: number, v: number, way: number): void {
    const slot = this.#mate[2 * u] < 0 ? 2 * u : 2 * u + 1;
    this.#mate[slot] = v;
    this.#way[slot] = way;
  }

  #detach(u: number, v: number): void {
    if (this.#mate[2 * u] === v) {
      this.#mate[2 * u] = this.#mate[2 * u + 1];
      this.#way[2 * u] = this.#way[2 * u + 1];
    }
    this.#mate[2 * u + 1] = -1;
  }
}
