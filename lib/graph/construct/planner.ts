import { ensure } from "../../errors.ts";
import type { Meter } from "../../meter.ts";
import { IntList } from "../../support/arrays.ts";
import { Cover, NO_EXIT } from "../bound/cover.ts";
import type { Job, Turns } from "../model/job.ts";
import { MeshWalks } from "./mesh/mesh_walks.ts";
import { courseWalk } from "./course_walk.ts";
import { cycleWalk } from "./cycle_walk.ts";

const NO_BLOCK = -1;

/** The first budget for exact prices, in ticks for each step of the first round. */
const FIRST_BUDGET = 16;
/** Each budget is this many times the one before, so that redoing that work costs little. */
const BUDGET_GROWTH = 16;

/**
 * Bounds the boat's moves, and then looks for a shorter walk at each turn. While meshes are waiting
 * for an exact price, each turn starts afresh with a larger budget.
 */
export function* turns(job: Job): Turns {
  for (let budget = FIRST_BUDGET * job.steps;; budget *= BUDGET_GROWTH) {
    const cover = new Cover(job, budget);
    const planner = new Planner(job, cover);
    job.leastMoves = cover.moves;
    do {
      const walk = planner.plan(job.steps / job.chart.n);
      if (walk.length < (job.walk?.length ?? Infinity)) job.walk = walk;
      yield;
    } while (!cover.lackedBudget);
  }
}

/**
 * Puts the walks of single blocks together into one, along the lines that a cover prices. It pays
 * no heed to fuel.
 */
export class Planner {
  readonly #cover: Cover;
  readonly #meter: Meter;
  readonly #meshWalks: MeshWalks;
  /**
   * The part of the walk that is yet to be spelled out, last first. Each item is a vertex, or the
   * complement of twice a block, plus one if the walk does not come back from that block.
   */
  readonly #tasks: IntList;
  /** The walk within one block, after its entry. */
  readonly #blockWalk: IntList;

  constructor(job: Job, cover: Cover) {
    this.#cover = cover;
    this.#meter = job.meter;
    this.#meshWalks = new MeshWalks(job, cover);
    // Room that is not used takes no memory, while a list that grows leaves its copies behind.
    this.#tasks = new IntList(2 * job.chart.n);
    this.#blockWalk = new IntList(2 * job.chart.n);
  }

  /**
   * A walk from the cover's boat through every vertex not yet served. It tries so many rotations
   * for each vertex of a mesh.
   */
  plan(rotations: number): Int32Array {
    const cover = this.#cover;
    const tasks = this.#tasks;
    const blockWalk = this.#blockWalk;
    const visited = new Uint8Array(cover.beyond.length);
    const walk = new IntList(2 * visited.length);
    tasks.length = 0;
    blockWalk.length = 0;
    blockWalk.push(cover.boat);
    this.#pushTasks(cover.boat, visited);
    while (tasks.length > 0) {
      const task = tasks.pop();
      if (task >= 0) {
        walk.push(task);
        continue;
      }
      const block = ~task >> 1;
      const exit = ~task & 1 ? cover.exit[block] : NO_EXIT;
      blockWalk.length = 0;
      this.#meter.spend(cover.blocks.edges[block]);
      if (!cover.blocks.isMesh(block)) cycleWalk(cover, { block, exit }, blockWalk);
      else if (cover.isExact[block]) courseWalk(cover, { block, exit }, blockWalk, this.#meter);
      else {
        const places = this.#meshWalks.walk({ block, exit }, rotations);
        for (const place of places.subarray(1)) blockWalk.push(cover.blocks.member(block, place));
      }
      this.#pushTasks(exit, visited);
    }
    ensure(walk.length > cover.moves, "no walk shorter than the bound on moves");
    return walk.view();
  }

  /**
   * Makes tasks of `#blockWalk`. The round trips from a member follow its last visit, and the block
   * that leads to the walk's end follows them all.
   */
  #pushTasks(exit: number, visited: Uint8Array): void {
    const cover = this.#cover;
    const tasks = this.#tasks;
    const last = exit === NO_EXIT ? NO_BLOCK : this.#bestToEndIn(exit);
    if (last !== NO_BLOCK) tasks.push(~(2 * last + 1));
    while (this.#blockWalk.length > 0) {
      const v = this.#blockWalk.pop();
      let block = visited[v] || cover.beyond[v] === 0 ? NO_BLOCK : this.#nextBlock(v, NO_BLOCK);
      for (; block !== NO_BLOCK; block = this.#nextBlock(v, block)) {
        if (block !== last) tasks.push(~(2 * block));
      }
      visited[v] = 1;
      tasks.push(v);
    }
  }

  /** Goes through the needed blocks that are entered at v, from NO_BLOCK to NO_BLOCK. */
  #nextBlock(v: number, previous: number): number {
    const cover = this.#cover;
    const { home, firstChild, nextSibling } = cover.blocks;
    let block = previous;
    // The blocks that hang from v come first, and its home last.
    do {
      if (block !== NO_BLOCK && block === home[v]) return NO_BLOCK;
      block = block === NO_BLOCK ? firstChild[v] : nextSibling[block];
      if (block === NO_BLOCK) block = home[v];
    } while (block !== NO_BLOCK && (cover.trip[block] === 0 || cover.entry(block) !== v));
    return block;
  }

  /** The block at v in which ending saves most; NO_BLOCK if nothing lies beyond v. */
  #bestToEndIn(v: number): number {
    const { tripSaving, saving } = this.#cover;
    let block = this.#nextBlock(v, NO_BLOCK);
    while (block !== NO_BLOCK && tripSaving[block] < saving[v]) block = this.#nextBlock(v, block);
    return block;
  }
}
