import { type Cover, RETURNS } from "../bound/cover.ts";
import { greedyLinks, nearestFirst } from "./greedy.ts";
import { ANYWHERE, type Errand, Links } from "./links.ts";
import { polish } from "./polish.ts";
import { type Effort, stitch } from "./stitch.ts";

/**
 * Up to this size the simplest walk is often the best, and setting up for better is most of the
 * work.
 */
const SMALL_MESH = 32;

/** Finds walks within meshes, and remembers each so that a later call can improve on it. */
export class MeshWalks {
  readonly #cover: Cover;
  readonly #known = new Map<number, { errand: Errand; walk: Int32Array }>();

  constructor(cover: Cover) {
    this.#cover = cover;
  }

  /** The places of a walk from the block's entry through its needed members to `exit`. */
  walk(block: number, exit: number, effort: Effort): Int32Array {
    const errand = this.#errand(block, exit), known = this.#known.get(block);
    const least = this.#cover.movesWithin(block, exit);
    let walk = known && same(known.errand, errand) ? known.walk : undefined;
    if (!walk && errand.mesh.n <= SMALL_MESH) walk = nearestFirst(errand, effort.random);
    if (walk && (walk.length - 1 === least || effort.expired())) return walk;

    const steps = errand.stops.reduce((sum, stop) => sum + stop, exit === RETURNS ? 0 : -1);
    const links = walk ? Links.of(errand, walk, 1) : greedyLinks(errand);
    const stitched = stitch(errand, links, { ...effort, fewest: least - steps, fallback: walk });
    if (!walk || stitched.length <= walk.length) walk = stitched;
    if (walk.length - 1 > least && effort.rotations >= 8 && !effort.expired()) {
      walk = polish(errand, walk, effort);
    }
    this.#known.set(block, { errand, walk });
    return walk;
  }

  #errand(block: number, exit: number): Errand {
    const cover = this.#cover, { blocks } = cover, mesh = blocks.mesh(block);
    const entry = blocks.placeOf(block, cover.entry(block)), stops = new Uint8Array(mesh.n);
    for (let place = 0; place < mesh.n; place++) {
      if (place === entry || cover.needs(blocks.member(block, place))) stops[place] = 1;
    }
    if (exit === RETURNS) return { mesh, stops, entry, exit: entry };
    return {
      mesh,
      stops,
      entry,
      exit: cover.beyond[exit] > 0 ? blocks.placeOf(block, exit) : ANYWHERE,
    };
  }
}

function same(a: Errand, b: Errand): boolean {
  return a.entry === b.entry && a.exit === b.exit &&
    a.stops.every((stop, v) => stop === b.stops[v]);
}
