import { ensure } from "../../errors.ts";
import { IntList } from "../../support/arrays.ts";
import { type ReadonlyCover, RETURNS } from "../bound/cover.ts";
import type { Chart } from "../chart.ts";
import { THRESHOLDS } from "../tuning.ts";
import type { Effort } from "./errand.ts";
import { MeshWalks } from "./mesh_walks.ts";
import { ringWalk } from "./ring_walk.ts";
import { SideTrips, type TripFuel, tripFuel } from "./side_trips.ts";

/**
 * Kinds of task. A visit's subject is a vertex, and that of SPINE a block. A side trip has none.
 */
const VISIT = 0;
const FIRST_VISIT = 1;
const SIDE_TRIP = 2;
const SPINE = 3;
/** A task is one integer: its subject, above these bits for its kind. */
const KIND_BITS = 2;
const KIND_MASK = (1 << KIND_BITS) - 1;
const NO_BLOCK = -1;

/** Puts the walks of single blocks together into one, along the lines that a cover prices. */
export class Planner {
  readonly #chart: Chart;
  readonly #meshWalks: MeshWalks;
  readonly #tripFuel: TripFuel;

  /** O(n). */
  constructor(chart: Chart, coverAtStart: ReadonlyCover, thresholds = THRESHOLDS) {
    ensure(coverAtStart.boat === 0, "the cover of the start");
    this.#chart = chart;
    this.#meshWalks = new MeshWalks(thresholds);
    this.#tripFuel = tripFuel(chart, coverAtStart);
  }

  /** A walk from the cover's boat through every vertex not yet served; undefined if it gave up. */
  plan(cover: ReadonlyCover, effort: Effort): Int32Array | undefined {
    const sideTrips = new SideTrips(this.#tripFuel);
    return new Draft(this.#chart, cover, { meshWalks: this.#meshWalks, sideTrips, effort })
      .finish();
  }
}

interface DraftParts {
  readonly meshWalks: MeshWalks;
  readonly sideTrips: SideTrips;
  readonly effort: Effort;
}

/**
 * One walk in the making. It is spelled out from its end backwards, so that the fuel which the rest
 * of it needs is always known. A side trip is a round trip through a block and all beyond it.
 */
class Draft {
  readonly #chart: Chart;
  readonly #cover: ReadonlyCover;
  readonly #parts: DraftParts;
  /** The part of the walk that is yet to be spelled out, in the walk's order. */
  readonly #tasks = new IntList();
  /** The walk within one block, after its entry. */
  readonly #blockWalk = new IntList();
  readonly #visited: Uint8Array;

  constructor(chart: Chart, cover: ReadonlyCover, parts: DraftParts) {
    this.#chart = chart;
    this.#cover = cover;
    this.#parts = parts;
    this.#visited = new Uint8Array(chart.n);
  }

  finish(): Int32Array | undefined {
    const { fuel, moveFuel } = this.#chart;
    const { sideTrips } = this.#parts;
    const cover = this.#cover;
    const tasks = this.#tasks;
    const backwards = new IntList(cover.moves + 1);
    this.#blockWalk.push(cover.boat);
    this.#pushTasks(cover.boat);
    // The tank with which the part that is spelled out should be entered.
    let need = 0;
    while (tasks.length > 0) {
      const task = tasks.pop();
      const subject = task >> KIND_BITS;
      const kind = task & KIND_MASK;
      if (kind === SPINE || kind === SIDE_TRIP) {
        const block = kind === SPINE ? subject : sideTrips.take(need);
        const exit = kind === SPINE ? cover.exit[block] : RETURNS;
        if (!this.#walkBlock(block, exit)) return undefined;
        this.#pushTasks(exit);
      } else {
        backwards.push(subject);
        if (kind === FIRST_VISIT) need -= fuel[subject];
        // If nothing is needed on arrival, an efficient move on one unit will do.
        need = need > 0 ? Math.min(need + moveFuel, sideTrips.mostNeed) : 1;
      }
    }
    return backwards.view().reverse();
  }

  /** Fills `#blockWalk`, and returns true unless it gave up. */
  #walkBlock(block: number, exit: number): boolean {
    const { blocks } = this.#cover;
    const walk = this.#blockWalk;
    walk.length = 0;
    if (blocks.isMesh(block)) {
      const places = this.#parts.meshWalks.walk(this.#cover, { block, exit }, this.#parts.effort);
      if (!places) return false;
      for (let k = 1; k < places.length; k++) walk.push(blocks.member(block, places[k]));
    } else if (blocks.size(block) === 2) { // nearly every block of a sparse graph
      const entry = this.#cover.entry(block);
      walk.push(blocks.member(block, entry === blocks.top[block] ? 1 : 0));
      if (exit === RETURNS) walk.push(entry);
    } else ringWalk(this.#cover, { block, exit }, walk);
    return true;
  }

  /** Makes tasks of `#blockWalk`. A member's side trips follow its first visit, for their fuel. */
  #pushTasks(exit: number): void {
    const walk = this.#blockWalk;
    const spine = exit === RETURNS ? NO_BLOCK : this.#spineAt(exit);
    for (let k = 0; k < walk.length; k++) {
      const v = walk.items[k];
      const isFirst = this.#visited[v] === 0;
      this.#visited[v] = 1;
      this.#tasks.push(v << KIND_BITS | (isFirst ? FIRST_VISIT : VISIT));
      if (isFirst && this.#cover.beyond[v] > 0) this.#pushSideTrips(v, spine);
    }
    if (spine !== NO_BLOCK) this.#tasks.push(spine << KIND_BITS | SPINE);
  }

  #pushSideTrips(v: number, spine: number): void {
    const { sideTrips } = this.#parts;
    let block = this.#nextBlock(v, NO_BLOCK);
    while (block !== NO_BLOCK) {
      if (block !== spine) {
        sideTrips.add(block);
        this.#tasks.push(SIDE_TRIP);
      }
      block = this.#nextBlock(v, block);
    }
    sideTrips.closeGroup();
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
  #spineAt(v: number): number {
    const { tripSaving, saving } = this.#cover;
    let block = this.#nextBlock(v, NO_BLOCK);
    while (block !== NO_BLOCK && tripSaving[block] < saving[v]) block = this.#nextBlock(v, block);
    return block;
  }
}
