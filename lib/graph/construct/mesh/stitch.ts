import type { Meter } from "../../../meter.ts";
import type { Random } from "../../../support/random.ts";
import { ANYWHERE, type Errand } from "./errand.ts";
import { Explorer, type Radius } from "./explorer.ts";
import type { Links } from "./links.ts";
import { Paths } from "./paths.ts";

interface StitchOptions {
  /** Rotations (see `Paths`) to try in each phase, for each vertex of the mesh. */
  readonly rotations: number;
  readonly random: Random;
  /** Once time is up, the walk is finished in the quickest way. */
  readonly meter: Meter;
  /** A detour is a join that is not an edge. The bound on the walk allows for this many. */
  readonly leastDetours: number;
}

/** In place of an end: it has been joined to another. */
const JOINED = -1;

/** The first phase joins ends by edges alone. */
const BY_EDGES: Radius = { depth: 1, work: 64 };
/**
 * It gets this many times the rotations where such a walk may exist, since that would be a proof.
 */
const SHARE_FOR_PROOF = 3;
/** The later phases and their shares of the rotations. Longer joins are easier to come by. */
const BY_DETOURS = [
  { radius: { depth: 2, work: 128 }, share: 1 / 2 },
  { radius: { depth: 3, work: 256 }, share: 1 / 8 },
];
/** The last joins look at this many edges times 2^depth, so that a hub does not stall them. */
const LAST_JOIN_WORK = 16;
/** Their depth grows by one and this share of itself, so that far ends take few passes. */
const DEPTH_GROWTH = 1 / 8;
/** Rotations of one end before the next has its turn, so that a trapped end wastes few. */
const LONGEST_TURN = 256;

/**
 * Joins paths into one walk, shortest joins first. Before it accepts a longer kind of join, it lets
 * the ends wander by rotations, which cost nothing, in the hope that they meet.
 */
export function stitch(errand: Errand, links: Links, options: StitchOptions): Int32Array {
  options.meter.spend(errand.mesh.n);
  return new Stitcher(errand, links, options).run();
}

class Stitcher {
  readonly #errand: Errand;
  readonly #options: StitchOptions;
  readonly #links: Links;
  readonly #paths: Paths;
  readonly #explorer: Explorer;
  /** One for each free slot at a terminal, and some that have been filled since. */
  #ends: Int32Array;
  #joinsLeft: number;
  /** The end that is looking for another, and whether it may join a vertex. */
  #seeker = -1;
  readonly #suitsSeeker = (v: number): boolean =>
    this.#links.hasRoom(v) && (this.#paths.count === 1 || !this.#paths.connected(this.#seeker, v));

  constructor(errand: Errand, links: Links, options: StitchOptions) {
    this.#errand = errand;
    this.#options = options;
    this.#links = links;
    this.#paths = new Paths(errand, links, options.random);
    this.#explorer = new Explorer(errand.mesh, options.random);
    this.#ends = new Int32Array(this.#paths.givenEnds);
    this.#joinsLeft = this.#paths.count - (errand.exit === ANYWHERE ? 1 : 0);
  }

  run(): Int32Array {
    const { rotations, leastDetours } = this.#options;
    const budget = rotations * this.#errand.mesh.n;
    const firstShare = leastDetours === 0 ? SHARE_FOR_PROOF : 1;
    this.#wander(BY_EDGES, firstShare * budget, leastDetours);
    for (const { radius, share } of BY_DETOURS) this.#wander(radius, share * budget, 0);
    this.#explorer.keepTrails();
    let depth = 2;
    while (this.#joinsLeft > 0) {
      this.#wander({ depth, work: LAST_JOIN_WORK * 2 ** depth }, 0, 0);
      depth += 1 + Math.floor(DEPTH_GROWTH * depth);
    }
    return this.#links.walk();
  }

  /**
   * Gives every end its turn at least once, and more turns while the rotations last and more than
   * `joinsToLeave` are left.
   */
  #wander(radius: Radius, rotations: number, joinsToLeave: number): void {
    const { meter } = this.#options;
    let budget = meter.isLate ? 0 : rotations;
    do {
      const ends = this.#ends;
      const turn = Math.min(Math.floor(budget / (2 * ends.length)), LONGEST_TURN);
      let kept = 0;
      for (let k = 0; k < ends.length; k++) {
        let end = ends[k];
        if (!this.#links.hasRoom(end)) continue;
        if (this.#joinsLeft > joinsToLeave) {
          end = this.#takeTurn(end, radius, budget > 0 ? turn : 0);
        }
        if (end !== JOINED) ends[kept++] = end;
        meter.spend((turn + 1) * Math.min(radius.work, this.#errand.mesh.to.length));
        budget = meter.isLate ? 0 : budget - turn;
      }
      this.#ends = ends.subarray(0, kept);
    } while (budget >= 2 * this.#ends.length && this.#joinsLeft > joinsToLeave);
  }

  /** Rotates an end until it can join another. Returns where it stops, or JOINED. */
  #takeTurn(first: number, radius: Radius, rotations: number): number {
    const { random } = this.#options;
    if (this.#tryJoin(first, radius)) return JOINED;
    let end = first;
    for (let left = rotations; left > 0; left--) {
      const next = this.#paths.rotate(end, 1 + random.below(radius.depth));
      if (next === end) continue;
      end = next;
      if (this.#tryJoin(end, radius)) return JOINED;
    }
    return end;
  }

  #tryJoin(end: number, radius: Radius): boolean {
    this.#seeker = end;
    const path = this.#explorer.find(end, radius, this.#suitsSeeker);
    if (!path) return false;
    const lane = this.#links.storeLane(path);
    if (this.#paths.count > 1) this.#paths.join(end, path[0], lane);
    else this.#paths.close(end, path[0], lane);
    this.#joinsLeft--;
    return true;
  }
}
