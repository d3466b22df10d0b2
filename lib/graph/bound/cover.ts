import { IntList } from "../../support/arrays.ts";
import type { Blocks } from "../blocks.ts";
import { Matching } from "./matching.ts";

/** In `exit`: the walk comes back to the block's entry. */
export const RETURNS = -1;

const LARGE_MESH = 1 << 16;

/**
 * A lower bound on the moves that take the boat to every vertex not yet served. It is exact when
 * every block is a bridge or a cycle.
 *
 * Seen from the boat, each block has one entry. The walk's moves within a block form a walk that
 * visits the members that are needed, for themselves or for what lies beyond them. It comes back to
 * the entry, except in one chain of blocks, the spine, that leads to where the whole walk ends. So
 * the bound is the sum of all round trips, less the most that any spine saves.
 */
export class Cover {
  readonly blocks: Blocks;
  /** For each vertex: the round trips through all blocks beyond it, and the best saving there. */
  readonly beyond: Int32Array;
  readonly saving: Int32Array;
  /** For each block: the same for it and all beyond it, and the member where its spine leaves. */
  readonly trip: Int32Array;
  readonly tripSaving: Int32Array;
  readonly exit: Int32Array;
  readonly served: Uint8Array;
  boat = 0;
  /** For each block in which the boat has been, its entry + 1. Else 0, and the entry is its top. */
  readonly #entered: Int32Array;
  /**
   * Values that `aim` has replaced, as (vertex, beyond, saving) and (block, trip, saving, exit).
   */
  readonly #oldVertices = new IntList();
  readonly #oldBlocks = new IntList();
  readonly #matching: Matching;

  /** Starts aimed at vertex 0. O(n + edges). */
  constructor(blocks: Blocks, n: number) {
    this.blocks = blocks;
    this.beyond = new Int32Array(n);
    this.saving = new Int32Array(n);
    this.trip = new Int32Array(blocks.count);
    this.tripSaving = new Int32Array(blocks.count);
    this.exit = new Int32Array(blocks.count);
    this.served = new Uint8Array(n);
    this.#entered = new Int32Array(blocks.count);
    this.#matching = new Matching(n);
    for (let block = 0; block < blocks.count; block++) {
      this.#price(block, blocks.top[block]);
      this.#addTo(blocks.top[block], block);
    }
    this.aim(0, [0]);
  }

  get moves(): number {
    return this.beyond[this.boat] - this.saving[this.boat];
  }

  entry(block: number): number {
    return this.#entered[block] > 0 ? this.#entered[block] - 1 : this.blocks.top[block];
  }

  needs(v: number): boolean {
    return this.served[v] === 0 || this.beyond[v] > 0;
  }

  /**
   * The part of the bound that falls within one block, if the walk leaves it at `exit`. O(size).
   */
  movesWithin(block: number, exit: number): number {
    let moves = this.trip[block] -
      (exit === RETURNS ? 0 : this.tripSaving[block] - this.saving[exit]);
    for (let place = this.blocks.size(block) - 1; place >= 0; place--) {
      const v = this.blocks.member(block, place);
      if (v !== this.entry(block)) moves -= this.beyond[v];
    }
    return moves;
  }

  /**
   * Puts the boat at a vertex of `served`, an ascending, connected set with vertex 0 in it. Only
   * the blocks in which the boat has been are priced again.
   */
  aim(boat: number, served: readonly number[]): void {
    const { home, firstChild, nextSibling } = this.blocks, entered = this.#entered;
    this.#restore();
    this.boat = boat;
    for (const v of served) this.served[v] = 1;
    // A block is entered at its top unless it lies on the way from the boat to vertex 0.
    for (const v of served) if (v > 0) entered[home[v]] = this.blocks.top[home[v]] + 1;
    const order: number[] = [];
    for (let v = boat; v > 0; v = this.blocks.top[home[v]]) {
      entered[home[v]] = v + 1;
      order.push(home[v]);
    }
    for (const v of served) {
      this.#oldVertices.push(v);
      this.#oldVertices.push(this.beyond[v]);
      this.#oldVertices.push(this.saving[v]);
      this.beyond[v] = this.saving[v] = 0;
    }
    // Farthest from the boat first: children before parents, then the way back from vertex 0.
    for (let k = served.length - 1; k >= 0; k--) {
      const v = served[k];
      for (let block = firstChild[v]; block >= 0; block = nextSibling[block]) {
        if (entered[block] === 0) this.#addTo(v, block);
        else if (entered[block] === v + 1) this.#reprice(block);
      }
    }
    for (let k = order.length - 1; k >= 0; k--) this.#reprice(order[k]);
  }

  /** The least moves within a mesh from its entry through its needed members: back, or anywhere. */
  #meshMoves(block: number, entry: number, returns: boolean): number {
    const { blocks } = this, { room } = this.#matching, size = blocks.size(block);
    let stops = 0;
    for (let place = 0; place < size; place++) {
      const v = blocks.member(block, place);
      room[place] = v === entry ? returns ? 2 : 1 : this.needs(v) ? 2 : 0;
      if (v !== entry && room[place] > 0) stops++;
    }
    if (stops === 0) return 0;
    // Put the members in the order visited. Each step to the next takes two moves or more, unless
    // it is an edge, and at most two of those edges meet at a member. A lone stop uses its edge
    // twice.
    const steps = returns ? stops + 1 : stops, edges = this.#matching.most(blocks.mesh(block));
    return 2 * steps - Math.min(steps, returns && stops === 1 ? 2 * edges : edges);
  }

  #restore(): void {
    for (const old = this.#oldVertices; old.length > 0;) {
      const saving = old.pop(), beyond = old.pop(), v = old.pop();
      this.saving[v] = saving;
      this.beyond[v] = beyond;
      this.served[v] = 0;
    }
    for (const old = this.#oldBlocks; old.length > 0;) {
      const exit = old.pop(), saving = old.pop(), trip = old.pop(), block = old.pop();
      this.exit[block] = exit;
      this.tripSaving[block] = saving;
      this.trip[block] = trip;
      this.#entered[block] = 0;
    }
  }

  #reprice(block: number): void {
    const old = this.#oldBlocks, entry = this.entry(block);
    old.push(block);
    old.push(this.trip[block]);
    old.push(this.tripSaving[block]);
    old.push(this.exit[block]);
    this.#price(block, entry);
    this.#addTo(entry, block);
  }

  #addTo(entry: number, block: number): void {
    this.beyond[entry] += this.trip[block];
    if (this.tripSaving[block] > this.saving[entry]) this.saving[entry] = this.tripSaving[block];
  }

  #price(block: number, entry: number): void {
    this.trip[block] = this.tripSaving[block] = 0;
    this.exit[block] = RETURNS;
    if (this.blocks.isMesh(block)) this.#priceMesh(block, entry);
    else this.#priceRing(block, entry);
  }

  #offerExit(block: number, exit: number, saving: number): void {
    if (saving <= this.tripSaving[block] && this.exit[block] !== RETURNS) return;
    this.tripSaving[block] = saving;
    this.exit[block] = exit;
  }

  #priceMesh(block: number, entry: number): void {
    // A round trip is a walk to its last stop and at least one move more. In a large mesh that is
    // so nearly all there is to say that it saves the second matching.
    const open = this.#meshMoves(block, entry, false);
    const large = this.blocks.size(block) > LARGE_MESH && open > 0;
    const round = large ? open + 1 : this.#meshMoves(block, entry, true);
    this.trip[block] = round;
    for (let place = this.blocks.size(block) - 1; place >= 0; place--) {
      const v = this.blocks.member(block, place);
      if (v === entry || !this.needs(v)) continue;
      this.trip[block] += this.beyond[v];
      this.#offerExit(block, v, round - open + this.saving[v]);
    }
  }

  /**
   * A cycle, or a bridge as a cycle of two. A walk goes all the way round, or leaves out one gap
   * between needed members and covers the rest twice, but for the stretch from entry to exit.
   */
  #priceRing(block: number, entry: number): void {
    const { blocks } = this, size = blocks.size(block), from = blocks.placeOf(block, entry);
    let round = size, beyond = 0, best = Infinity;
    for (let turn = 1; turn >= (size > 2 ? -1 : 1); turn -= 2) {
      let previous = 0, widest = 0;
      for (let along = 1; along < size; along++) {
        const v = blocks.member(block, (from + size + turn * along) % size);
        if (!this.needs(v)) continue;
        widest = Math.max(widest, along - previous);
        previous = along;
        if (turn > 0) beyond += this.beyond[v];
        // The gap lies before v, so v is reached the other way round.
        const open = size + along - 2 * widest - this.saving[v];
        if (open >= best) continue;
        best = open;
        this.exit[block] = v;
      }
      round = Math.min(round, 2 * (size - Math.max(widest, size - previous)));
    }
    this.trip[block] = round + beyond;
    if (best < Infinity) this.tripSaving[block] = round - best;
  }
}
