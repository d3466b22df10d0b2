import { IntList } from "../../support/arrays.ts";
import { type Cover, RETURNS } from "../bound/cover.ts";
import type { Chart } from "../chart.ts";
import { MeshWalks } from "./mesh_walks.ts";
import { ringWalk } from "./ring_walk.ts";
import type { Effort } from "./stitch.ts";

/** Kinds of task, in the low bits of its vertex or block. */
const STEP = 0, ROUND_TRIP = 1, SPINE = 2;

/** Puts the walks of single blocks together into one, along the lines that `Cover` prices. */
export class Planner {
  readonly #chart: Chart;
  readonly #cover: Cover;
  readonly #meshWalks: MeshWalks;
  /** What is left to do, last first. */
  readonly #tasks = new IntList();
  readonly #local = new IntList();

  constructor(chart: Chart, cover: Cover) {
    this.#chart = chart;
    this.#cover = cover;
    this.#meshWalks = new MeshWalks(cover);
  }

  /** A walk from the cover's boat that takes in every vertex not yet served. */
  plan(effort: Effort): Int32Array {
    const cover = this.#cover, tasks = this.#tasks, walk = new IntList();
    const branched = new Uint8Array(this.#chart.n);
    walk.items = new Int32Array(cover.moves + 1);
    walk.push(cover.boat);
    this.#branch(cover.boat, this.#pushSpine(cover.boat));
    while (tasks.length > 0) {
      const task = tasks.pop(), subject = task >> 2, kind = task & 3;
      if (kind === STEP) {
        walk.push(subject);
        continue;
      }
      const exit = kind === SPINE ? cover.exit[subject] : RETURNS;
      const local = this.#localWalk(subject, exit, effort), spine = exit === RETURNS ? -1 : this.#pushSpine(exit);
      // What lies beyond a member is done at the first visit, so that its fuel comes early.
      branched[cover.entry(subject)] = 1;
      for (let k = 0; k < local.length; k++) {
        const v = local.items[k];
        if (!branched[v]) local.items[k] = ~v;
        branched[v] = 1;
      }
      while (local.length > 0) {
        const marked = local.pop(), v = marked < 0 ? ~marked : marked;
        if (marked < 0) this.#branch(v, spine);
        tasks.push(v << 2 | STEP);
      }
    }
    return walk.view();
  }

  #localWalk(block: number, exit: number, effort: Effort): IntList {
    const { blocks } = this.#cover, local = this.#local;
    if (blocks.isMesh(block)) {
      const places = this.#meshWalks.walk(block, exit, effort);
      for (let k = 1; k < places.length; k++) local.push(blocks.member(block, places[k]));
    } else if (blocks.size(block) === 2) { // nearly every block of a sparse graph
      const entry = this.#cover.entry(block);
      local.push(blocks.member(block, entry === blocks.top[block] ? 1 : 0));
      if (exit === RETURNS) local.push(entry);
    } else ringWalk(this.#cover, { block, exit }, local);
    return local;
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

  /** Schedules the block at v in which ending saves most, if there is any, and returns it. */
  #pushSpine(v: number): number {
    let block = this.#nextBlock(v, -1);
    while (block >= 0 && this.#cover.tripSaving[block] < this.#cover.saving[v]) block = this.#nextBlock(v, block);
    if (block >= 0) this.#tasks.push(block << 2 | SPINE);
    return block;
  }

  /** Schedules a round trip through each block at v but the spine's. */
  #branch(v: number, spine: number): void {
    if (this.#cover.beyond[v] === 0) return;
    for (let block = this.#nextBlock(v, -1); block >= 0; block = this.#nextBlock(v, block)) {
      if (block !== spine) this.#tasks.push(block << 2 | ROUND_TRIP);
    }
  }
}
