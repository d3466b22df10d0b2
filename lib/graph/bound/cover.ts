import { ensure } from "../../errors.ts";
import type { Meter } from "../../meter.ts";
import { IntList } from "../../support/arrays.ts";
import { countBits } from "../../support/bits.ts";
import { Blocks } from "../model/blocks.ts";
import type { Job } from "../model/job.ts";
import { shortestCourse } from "./course.ts";
import { MeshBound } from "./mesh_bound.ts";
import { endingAt, exitsToTry, skeletonOf } from "./skeleton.ts";

/** In place of an exit: the walk comes back to the block's entry. */
export const NO_EXIT = -1;
const NOT_ENTERED = -1;

/** The work of pricing a mesh exactly doubles with each cycle. With so many it is milliseconds. */
const MOST_CYCLE_RANK = 12;
/** It can also double with each node that the walk may skip. */
const MOST_OPTIONAL_NODES = 8;

/** A walk's part in one block: from its entry, through its needed members, to an exit or back. */
export interface Transit {
  readonly block: number;
  /** A member, or NO_EXIT. */
  readonly exit: number;
}

/** A vertex is served once the boat has been there. A voyage is all that the boat has done. */
export interface Voyage {
  readonly boat: number;
  /** Ascending and connected, with vertex 0 and the boat's vertex among them. */
  readonly served: readonly number[];
}

/**
 * A lower bound on the moves that take the boat to every vertex not yet served. It is exact unless
 * a mesh has too many cycles, or the budget for meshes is spent.
 *
 * Seen from the boat, each block has one entry, the member that the boat comes to first. The walk's
 * moves within a block form a walk that visits the members that are needed, for themselves or for
 * what lies beyond them. It comes back to the entry, except in the blocks on one path down
 * the block-cut tree, which leads to where the whole walk ends. Such a block is left at its exit
 * instead. So the bound is the sum of all round trips, less the most that any such path saves.
 */
export class Cover {
  readonly blocks: Blocks;
  /** For each vertex: the round trips through all blocks beyond it, and the best saving there. */
  readonly beyond: Int32Array;
  readonly saving: Int32Array;
  /** For each block: the same for it and all beyond it, and the exit that gives that saving. */
  readonly trip: Int32Array;
  readonly tripSaving: Int32Array;
  readonly exit: Int32Array;
  /** For each mesh: 1 if its price is exact, and no mere bound. */
  readonly isExact: Uint8Array;
  /** Whether a mesh has got a mere bound only because the budget was spent. */
  lackedBudget = false;
  /** The ticks that are left for pricing meshes exactly. A mesh that is begun is finished. */
  budget: number;
  #boat = 0;
  readonly #served: Uint8Array;
  /** The entry of each block in which the boat has been. That of any other is its top. */
  readonly #entered: Int32Array;
  /**
   * What `aim` has overwritten, as (vertex, beyond, saving) and (block, trip, saving, exit,
   * isExact).
   */
  readonly #oldVertices = new IntList();
  readonly #oldBlocks = new IntList();
  readonly #meshBound: MeshBound;
  readonly #meter: Meter;

  /** The cover of a boat that has not moved yet. O(n + edges + budget). */
  constructor({ chart, meter, thresholds: { largeMesh } }: Job, budget: number) {
    const { n } = chart;
    const blocks = new Blocks(chart);
    meter.spend(chart.to.length);
    this.blocks = blocks;
    this.#meter = meter;
    this.budget = budget;
    this.beyond = new Int32Array(n);
    this.saving = new Int32Array(n);
    this.trip = new Int32Array(blocks.count);
    this.tripSaving = new Int32Array(blocks.count);
    this.exit = new Int32Array(blocks.count);
    this.isExact = new Uint8Array(blocks.count);
    this.#served = new Uint8Array(n);
    this.#entered = new Int32Array(blocks.count).fill(NOT_ENTERED);
    this.#meshBound = new MeshBound(blocks, largeMesh, meter);
    for (let block = 0; block < blocks.count; block++) this.#price(block);
    this.aim({ boat: 0, served: [0] });
  }

  get boat(): number {
    return this.#boat;
  }

  /** The bound. */
  get moves(): number {
    return this.beyond[this.#boat] - this.saving[this.#boat];
  }

  entry(block: number): number {
    return this.#entered[block] === NOT_ENTERED ? this.blocks.top[block] : this.#entered[block];
  }

  /** Whether the walk has to visit a vertex. */
  needs(v: number): boolean {
    return this.#served[v] === 0 || this.beyond[v] > 0;
  }

  /** The part of the bound that falls within a block, left at its exit or not at all. O(size). */
  movesWithin({ block, exit }: Transit): number {
    ensure(exit === NO_EXIT || exit === this.exit[block], "the exit that the block was priced for");
    const round = this.trip[block] - this.#beyondMembers(block);
    return exit === NO_EXIT ? round : round - this.tripSaving[block] + this.saving[exit];
  }

  /**
   * Makes this the cover of a voyage. Only the blocks in which the boat has been are priced anew.
   */
  aim({ boat, served }: Voyage): void {
    const { top, home, firstChild, nextSibling } = this.blocks;
    const entered = this.#entered;
    this.#undoAim();
    this.#boat = boat;
    let previous = -1;
    for (const v of served) {
      ensure(v > previous && (v === 0 || this.#served[top[home[v]]]), "a voyage from vertex 0");
      previous = v;
      this.#serve(v);
      if (v > 0) entered[home[v]] = top[home[v]];
    }
    ensure(this.#served[boat], "the boat at a served vertex");
    // A block is entered at its top unless it lies on the path from the boat to vertex 0.
    const pathHome: number[] = [];
    for (let v = boat; v > 0; v = top[home[v]]) {
      entered[home[v]] = v;
      pathHome.push(home[v]);
    }
    // Farthest from the boat first: children before parents, then the path back from vertex 0.
    for (let k = served.length - 1; k >= 0; k--) {
      const v = served[k];
      for (let block = firstChild[v]; block >= 0; block = nextSibling[block]) {
        if (entered[block] === NOT_ENTERED) this.#addTo(v, block);
        else if (entered[block] === v) this.#reprice(block);
      }
    }
    for (let k = pathHome.length - 1; k >= 0; k--) this.#reprice(pathHome[k]);
  }

  #serve(v: number): void {
    const old = this.#oldVertices;
    old.push(v);
    old.push(this.beyond[v]);
    old.push(this.saving[v]);
    this.#served[v] = 1;
    this.beyond[v] = 0;
    this.saving[v] = 0;
  }

  #reprice(block: number): void {
    const old = this.#oldBlocks;
    old.push(block);
    old.push(this.trip[block]);
    old.push(this.tripSaving[block]);
    old.push(this.exit[block]);
    old.push(this.isExact[block]);
    this.#price(block);
  }

  #undoAim(): void {
    const vertices = this.#oldVertices;
    for (let k = 0; k < vertices.length; k += 3) {
      const v = vertices.items[k];
      this.beyond[v] = vertices.items[k + 1];
      this.saving[v] = vertices.items[k + 2];
      this.#served[v] = 0;
    }
    vertices.length = 0;
    const blocks = this.#oldBlocks;
    for (let k = 0; k < blocks.length; k += 5) {
      const block = blocks.items[k];
      this.trip[block] = blocks.items[k + 1];
      this.tripSaving[block] = blocks.items[k + 2];
      this.exit[block] = blocks.items[k + 3];
      this.isExact[block] = blocks.items[k + 4];
      this.#entered[block] = NOT_ENTERED;
    }
    blocks.length = 0;
  }

  /** Prices a block once all beyond it are priced, and adds it to its entry. */
  #price(block: number): void {
    const entry = this.entry(block);
    this.tripSaving[block] = 0;
    this.exit[block] = NO_EXIT;
    this.#meter.spend(this.blocks.edges[block]);
    if (this.blocks.isMesh(block)) this.#priceMesh(block, entry);
    else this.#priceCycle(block, entry);
    this.#addTo(entry, block);
  }

  #addTo(entry: number, block: number): void {
    this.#meter.spend(1);
    this.beyond[entry] += this.trip[block];
    if (this.tripSaving[block] > this.saving[entry]) this.saving[entry] = this.tripSaving[block];
  }

  #priceMesh(block: number, entry: number): void {
    const exactRound = this.#priceExactly(block, entry);
    this.isExact[block] = exactRound === undefined ? 0 : 1;
    this.trip[block] = (exactRound ?? this.#boundMesh(block, entry)) + this.#beyondMembers(block);
  }

  /** The round trips beyond all members of a block but its entry. */
  #beyondMembers(block: number): number {
    const entry = this.entry(block);
    let moves = 0;
    for (let place = this.blocks.size(block) - 1; place >= 0; place--) {
      const v = this.blocks.member(block, place);
      if (v !== entry) moves += this.beyond[v];
    }
    return moves;
  }

  /**
   * Sets a mesh's exit and saving, and returns the moves of its own round trip. It does neither if
   * that would take too long.
   */
  #priceExactly(block: number, entry: number): number | undefined {
    const meter = this.#meter;
    if (this.blocks.cycleRank(block) > MOST_CYCLE_RANK) return undefined;
    this.lackedBudget ||= this.budget <= 0;
    if (this.budget <= 0) return undefined;
    const skeleton = skeletonOf(this.blocks, block, entry, this);
    if (countBits(skeleton.optional) > MOST_OPTIONAL_NODES) return undefined;
    const ticksBefore = meter.ticks;
    const round = shortestCourse(skeleton, Infinity, meter)!.moves;
    for (const exit of exitsToTry(skeleton, this)) {
      const limit = round + this.saving[exit] - this.tripSaving[block];
      const course = shortestCourse(endingAt(skeleton, exit, this), limit, meter);
      if (!course) continue;
      this.tripSaving[block] = round - course.moves + this.saving[exit];
      this.exit[block] = exit;
    }
    this.budget -= meter.ticks - ticksBefore;
    return round;
  }

  /**
   * The same with bounds, for any mesh. The bound on an open walk is the same for every exit, so
   * what lies beyond them decides.
   */
  #boundMesh(block: number, entry: number): number {
    const { open, round } = this.#meshBound.moves(block, entry, this);
    for (let place = this.blocks.size(block) - 1; place >= 0; place--) {
      const v = this.blocks.member(block, place);
      if (v === entry || !this.needs(v)) continue;
      const saving = round - open + this.saving[v];
      if (this.exit[block] !== NO_EXIT && saving <= this.tripSaving[block]) continue;
      this.tripSaving[block] = saving;
      this.exit[block] = v;
    }
    return round;
  }

  /**
   * A cycle, or a bridge as a cycle of two. A walk goes all the way round, or leaves out one gap
   * between needed members and covers the rest twice, but for the stretch from entry to exit.
   */
  #priceCycle(block: number, entry: number): void {
    const { blocks } = this;
    const size = blocks.size(block);
    const entryPlace = blocks.placeOf(block, entry);
    const lastDirection = size > 2 ? -1 : 1; // a bridge is the same both ways round
    let round = size;
    let beyond = 0;
    let bestOpen = Infinity;
    for (let direction = 1; direction >= lastDirection; direction -= 2) {
      let previous = 0;
      let widestGap = 0;
      for (let along = 1; along < size; along++) {
        const v = blocks.member(block, (entryPlace + size + direction * along) % size);
        if (!this.needs(v)) continue;
        widestGap = Math.max(widestGap, along - previous);
        previous = along;
        if (direction > 0) beyond += this.beyond[v];
        // The gap lies before v, so v is reached the other way round.
        const open = size + along - 2 * widestGap - this.saving[v];
        if (open >= bestOpen) continue;
        bestOpen = open;
        this.exit[block] = v;
      }
      round = Math.min(round, 2 * (size - Math.max(widestGap, size - previous)));
    }
    this.trip[block] = round + beyond;
    if (bestOpen < Infinity) this.tripSaving[block] = round - bestOpen;
  }
}
