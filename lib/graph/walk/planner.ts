import { IntList } from "../../support/arrays.ts";
import { type Cover, RETURNS } from "../bound/cover.ts";
import type { Chart } from "../chart.ts";
import { MeshWalks } from "./mesh_walks.ts";
import { ringWalk } from "./ring_walk.ts";
import { SideTrips } from "./side_trips.ts";
import type { Effort } from "./stitch.ts";

/** Kinds of task, in the low bits of its vertex or block. */
const VISIT = 0, FIRST_VISIT = 1, SIDE_TRIP = 2, SPINE = 3;

/**
 * Puts the walks of single blocks together into one, along the lines that `Cover` prices. It works
 * from the walk's end backwards, so that it always knows the fuel that the rest of it needs.
 */
export class Planner {
  readonly #chart: Chart;
  readonly #cover: Cover;
  readonly #meshWalks: MeshWalks;
  readonly #sideTrips: SideTrips;
  /** The part of the walk that is yet to be spelled out, in the walk's order. */
  readonly #tasks = new IntList();
  readonly #local = new IntList();
  #visited = new Uint8Array(0);

  constructor(chart: Chart, cover: Cover) {
    this.#chart = chart;
    this.#cover = cover;
    this.#meshWalks = new MeshWalks(cover);
    this.#sideTrips = new SideTrips(chart, cover);
  }

  /** A walk from the cover's boat that takes in every vertex not yet served. */
  plan(effort: Effort): Int32Array {
    const { n, fuel, moveFuel } = this.#chart, cover = this.#cover, tasks = this.#tasks;
    const backwards = new IntList(cover.moves + 1);
    this.#visited = new Uint8Array(n);
    this.#local.push(cover.boat);
    this.#pushLocal(cover.boat);
    for (let need = 0; tasks.length > 0;) {
      const task = tasks.pop(), subject = task >> 2, kind = task & 3;
      if (kind === SPINE) this.#pushBlock(subject, cover.exit[subject], effort);
      else if (kind === SIDE_TRIP) this.#pushBlock(this.#sideTrips.take(need), RETURNS, effort);
      else {
        backwards.push(subject);
        if (kind === FIRST_VISIT) need -= fuel[subject];
        need = need > 0 ? Math.min(need + moveFuel, this.#sideTrips.mostNeed) : 1;
      }
    }
    return backwards.view().reverse();
  }

  #pushBlock(block: number, exit: number, effort: Effort): void {
    const { blocks } = this.#cover, local = this.#local;
    if (blocks.isMesh(block)) {
      const places = this.#meshWalks.walk(block, exit, effort);
      for (let k = 1; k < places.length; k++) local.push(blocks.member(block, places[k]));
    } else if (blocks.size(block) === 2) { // nearly every block of a sparse graph
      const entry = this.#cover.entry(block);
      local.push(blocks.member(block, entry === blocks.top[block] ? 1 : 0));
      if (exit === RETURNS) local.push(entry);
    } else ringWalk(this.#cover, { block, exit }, local);
    this.#pushLocal(exit);
  }

  /**
   * Makes tasks of a block's walk. A member's side trips follow its first visit, for their fuel.
   */
  #pushLocal(exit: number): void {
    const local = this.#local, tasks = this.#tasks;
    const spine = exit === RETURNS ? -1 : this.#spineAt(exit);
    for (let k = 0; k < local.length; k++) {
      const v = local.items[k], first = this.#visited[v] === 0;
      this.#visited[v] = 1;
      tasks.push(v << 2 | (first ? FIRST_VISIT : VISIT));
      if (!first || this.#cover.beyond[v] === 0) continue;
      for (let block = this.#nextBlock(v, -1); block >= 0; block = this.#nextBlock(v, block)) {
        if (block !== spine) this.#sideTrips.add(block);
      }
      for (let trips = this.#sideTrips.close(); trips > 0; trips--) tasks.push(SIDE_TRIP);
    }
    if (spine >= 0) tasks.push(spine << 2 | SPINE);
    local.length = 0;
  }

  /** The block after this one among those entered at v, or with -1 the first; -1 after the last. */
  #nextBlock(v: number, block: number): number {
    const cover = this.#cover, { home, firstChild, nextSibling } = cover.blocks;
    do {
      if (block >= 0 && block === home[v]) return -1;
      block = block < 0 ? firstChild[v] : nextSibling[block];
      if (block < 0) block = home[v];
    } while (block >= 0 && (cover.trip[block] === 0 || cover.entry(block) !== v));
    return block;
  }

  /** The block at v in which ending saves most; -1 if nothing lies beyond v. */
  #spineAt(v: number): number {
    const { tripSaving, saving } = this.#cover;
    let block = this.#nextBlock(v, -1);
    while (block >= 0 && tripSaving[block] < saving[v]) block = this.#nextBlock(v, block);
    return block;
  }
}
