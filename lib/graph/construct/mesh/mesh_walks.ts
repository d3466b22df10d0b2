import { ensure } from "../../../errors.ts";
import { type Cover, NO_EXIT, type Transit } from "../../bound/cover.ts";
import type { Job } from "../../model/job.ts";
import { ANYWHERE, type Errand } from "./errand.ts";
import { greedyLinks } from "./greedy.ts";
import { Links } from "./links.ts";
import { stitch } from "./stitch.ts";

/**
 * Finds walks within a cover's meshes, and remembers each so that a later call can improve on it.
 */
export class MeshWalks {
  readonly #job: Job;
  readonly #cover: Cover;
  readonly #known = new Map<number, Int32Array>();

  /** The cover must keep its voyage from now on. */
  constructor(job: Job, cover: Cover) {
    this.#job = job;
    this.#cover = cover;
  }

  /** The places of a walk from the block's entry through its needed members to the exit. */
  walk(transit: Transit, rotations: number): Int32Array {
    const { meter, random } = this.#job;
    const errand = errandOf(this.#cover, transit);
    const leastMoves = this.#cover.movesWithin(transit);
    const known = this.#known.get(transit.block);
    if (known && isShortest(known, leastMoves)) return known;

    const terminals = errand.terminals.reduce((sum, terminal) => sum + terminal, 0);
    const steps = transit.exit === NO_EXIT ? terminals : terminals - 1;
    const stitched = stitch(errand, known ? Links.of(errand, known) : greedyLinks(errand), {
      rotations,
      random,
      meter,
      leastDetours: leastMoves - steps,
    });
    if (known && known.length < stitched.length) return known;
    this.#known.set(transit.block, stitched);
    return stitched;
  }
}

function isShortest(walk: Int32Array, leastMoves: number): boolean {
  ensure(walk.length - 1 >= leastMoves, "no walk in a mesh shorter than its bound");
  return walk.length - 1 === leastMoves;
}

function errandOf(cover: Cover, { block, exit }: Transit): Errand {
  const { blocks } = cover;
  const mesh = blocks.mesh(block);
  const entry = blocks.placeOf(block, cover.entry(block));
  const terminals = new Uint8Array(mesh.n);
  for (let place = 0; place < mesh.n; place++) {
    if (place === entry || cover.needs(blocks.member(block, place))) terminals[place] = 1;
  }
  if (exit === NO_EXIT) return { mesh, terminals, entry, exit: entry };
  // With nothing beyond the exit the whole walk ends in this mesh, and any terminal will do for
  // that.
  const leadsOn = cover.beyond[exit] > 0;
  return { mesh, terminals, entry, exit: leadsOn ? blocks.placeOf(block, exit) : ANYWHERE };
}
