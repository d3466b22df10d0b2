import { IntList } from "../../../support/arrays.ts";
import { ANYWHERE, type Errand } from "./errand.ts";

/** The lane that is a single edge. */
export const EDGE = 0;
/** The lane of no length that ties the exit to the entry. */
const TIE = 1;

/**
 * A link joins two terminals that follow each other in a walk. They are each other's mates, and the
 * link's lane is the path between them. A terminal has up to two links, so they form paths, and a
 * finished walk is one cycle. Where the exit is free, the entry is tied to an extra vertex n
 * instead, and a finished walk is one path.
 */
export class Links {
  /** Two slots to a vertex, the first filled first: the mate or -1, and the lane to it. */
  readonly #mate: Int32Array;
  readonly #lane: Int32Array;
  /** A lane is an index here: its length, its first vertex, then the vertices between its ends. */
  readonly #lanes = new IntList();
  readonly #errand: Errand;

  constructor(errand: Errand) {
    const { mesh: { n }, entry, exit } = errand;
    this.#errand = errand;
    this.#mate = new Int32Array(2 * n + 2).fill(-1);
    this.#lane = new Int32Array(2 * n + 2);
    this.#lanes.push(1); // EDGE
    this.#lanes.push(0); // TIE
    if (exit !== entry) this.add(entry, exit === ANYWHERE ? n : exit, TIE);
  }

  /** The links of a walk that does the errand and are single edges. */
  static of(errand: Errand, walk: Int32Array): Links {
    const links = new Links(errand);
    const waiting = errand.terminals.slice();
    const last = walk.length - 1;
    waiting[errand.entry] = 0;
    if (errand.exit !== ANYWHERE) waiting[errand.exit] = 0;
    let from = 0;
    for (let k = 1; k <= last; k++) {
      if (!waiting[walk[k]] && k < last) continue;
      waiting[walk[k]] = 0;
      if (k - from === 1) links.add(walk[from], walk[k], EDGE);
      from = k;
    }
    return links;
  }

  /** A vertex's first (0) or second (1) mate; -1 if it has none. */
  mate(v: number, which: number): number {
    return this.#mate[2 * v + which];
  }

  hasRoom(v: number): boolean {
    return this.#mate[2 * v + 1] < 0 && this.#errand.terminals[v] === 1;
  }

  joins(u: number, v: number): boolean {
    return this.#mate[2 * u] === v || this.#mate[2 * u + 1] === v;
  }

  laneBetween(u: number, v: number): number {
    return this.#lane[this.#mate[2 * u] === v ? 2 * u : 2 * u + 1];
  }

  length(lane: number): number {
    return this.#lanes.items[lane];
  }

  /** Stores a path of one edge or more as a lane. */
  storeLane(path: ArrayLike<number>, length = path.length - 1): number {
    if (length === 1) return EDGE;
    const lane = this.#lanes.length;
    this.#lanes.push(length);
    for (let k = 0; k < length; k++) this.#lanes.push(path[k]);
    return lane;
  }

  add(u: number, v: number, lane: number): void {
    this.#attach(u, v, lane);
    this.#attach(v, u, lane);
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
    const { mesh, entry, exit } = this.#errand;
    const lanes = this.#lanes.items;
    const walk = new IntList(2 * mesh.n);
    let v = entry;
    let slot = this.#lane[2 * v] === TIE ? 2 * v + 1 : 2 * v;
    walk.push(entry);
    while (this.#mate[slot] >= 0) {
      const next = this.#mate[slot];
      const lane = this.#lane[slot];
      const length = lanes[lane];
      for (let k = 1; k < length; k++) {
        const forwards = lanes[lane + 1] === v;
        walk.push(lanes[lane + 1 + (forwards ? k : length - k)]);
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

  #attach(u: number, v: number, lane: number): void {
    const slot = this.#mate[2 * u] < 0 ? 2 * u : 2 * u + 1;
    this.#mate[slot] = v;
    this.#lane[slot] = lane;
  }

  #detach(u: number, v: number): void {
    if (this.#mate[2 * u] === v) {
      this.#mate[2 * u] = this.#mate[2 * u + 1];
      this.#lane[2 * u] = this.#lane[2 * u + 1];
    }
    this.#mate[2 * u + 1] = -1;
  }
}
