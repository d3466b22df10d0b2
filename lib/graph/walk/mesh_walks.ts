import { ensure } from "../../errors.ts";
import { type ReadonlyCover, RETURNS } from "../bound/cover.ts";
import { POLISH, type Thresholds } from "../tuning.ts";
import { ANYWHERE, type Effort, type Errand, isSameErrand } from "./errand.ts";
import { greedyLinks, nearestFirst } from "./greedy.ts";
import { Links } from "./links.ts";
import { polish } from "./polish.ts";
import type { Passage } from "./ring_walk.ts";
import { stitch } from "./stitch.ts";

/** Finds walks within meshes, and remembers each so that a later call can improve on it. */
export class MeshWalks {
  readonly #thresholds: Thresholds;
  readonly #known = new Map<number, { errand: Errand; walk: Int32Array }>();
  #calls = 0;

  constructor(thresholds: Thresholds) {
    this.#thresholds = thresholds;
  }

  /**
   * The places of a walk from the block's entry through its needed members to the exit; undefined
   * if it gave up.
   */
  walk(cover: ReadonlyCover, passage: Passage, effort: Effort): Int32Array | undefined {
    const { smallMesh, meshesPerLook } = this.#thresholds;
    // A few meshes are finished even after the deadline, so that work on a large one is not lost.
    this.#calls++;
    if (this.#calls % meshesPerLook === 0 && effort.mayGiveUp()) return undefined;
    const errand = errandOf(cover, passage);
    const known = this.#known.get(passage.block);
    const leastMoves = cover.movesWithin(passage.block, passage.exit);
    let walk = known && isSameErrand(known.errand, errand) ? known.walk : undefined;
    if (!walk && errand.mesh.n <= smallMesh) walk = nearestFirst(errand, effort.random);
    if (walk && (isShortest(walk, leastMoves) || effort.expired())) return walk;
    if (!walk && effort.mayGiveUp()) return undefined;

    const stops = errand.stops.reduce((sum, stop) => sum + stop, 0);
    const steps = passage.exit === RETURNS ? stops : stops - 1;
    const stitched = stitch(errand, walk ? Links.of(errand, walk, 1) : greedyLinks(errand), {
      ...effort,
      mayGiveUp: walk ? effort.expired : effort.mayGiveUp,
      leastDetours: leastMoves - steps,
    });
    if (stitched && (!walk || stitched.length <= walk.length)) walk = stitched;
    if (!walk) return undefined;
    const mayPolish = effort.rotations >= POLISH.leastRotations;
    if (!isShortest(walk, leastMoves) && mayPolish && !effort.expired()) {
      walk = polish(errand, walk, effort);
    }
    this.#known.set(passage.block, { errand, walk });
    return walk;
  }
}

function isShortest(walk: Int32Array, leastMoves: number): boolean {
  ensure(walk.length - 1 >= leastMoves, "no walk in a mesh shorter than its bound");
  return walk.length - 1 === leastMoves;
}

function errandOf(cover: ReadonlyCover, { block, exit }: Passage): Errand {
  const { blocks } = cover;
  const mesh = blocks.mesh(block);
  const entry = blocks.placeOf(block, cover.entry(block));
  const stops = new Uint8Array(mesh.n);
  for (let place = 0; place < mesh.n; place++) {
    if (place === entry || cover.needs(blocks.member(block, place))) stops[place] = 1;
  }
  if (exit === RETURNS) return { mesh, stops, entry, exit: entry };
  // With nothing beyond the exit the whole walk ends in this mesh, and any stop will do for that.
  const leadsOn = cover.beyond[exit] > 0;
  return { mesh, stops, entry, exit: leadsOn ? blocks.placeOf(block, exit) : ANYWHERE };
}
