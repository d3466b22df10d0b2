import { LONGEST_STROLL, STITCH } from "../tuning.ts";
import { ANYWHERE, type Effort, type Errand } from "./errand.ts";
import { Explorer, type Reach } from "./explorer.ts";
import type { Links } from "./links.ts";
import { Paths } from "./paths.ts";

interface StitchOptions extends Effort {
  /** A detour is a join that is not an edge. The bound on the walk allows for this many. */
  readonly leastDetours: number;
}

/** In place of an end: it has been joined to another. */
const JOINED = -1;

/**
 * Joins paths into one walk, shortest joins first. Before it accepts a longer kind of join, it lets
 * the ends wander by rotations, which cost nothing, in the hope that they meet. Returns undefined
 * if it gave up.
 */
export function stitch(
  errand: Errand,
  links: Links,
  options: StitchOptions,
): Int32Array | undefined {
  if (options.mayGiveUp()) return undefined;
  return new Stitcher(errand, links, options).run();
}

class Stitcher {
  readonly #errand: Errand;
  readonly #options: StitchOptions;
  readonly #links: Links;
  readonly #paths: Paths;
  readonly #explorer: Explorer;
  /** One for each free slot at a stop, and some that have been filled since. */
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

  run(): Int32Array | undefined {
    const { rotations, leastDetours, mayGiveUp } = this.#options;
    const budget = rotations * this.#errand.mesh.n;
    const firstShare = leastDetours === 0 ? STITCH.shareForProof : STITCH.byEdges.share;
    this.#wander(STITCH.byEdges.reach, firstShare * budget, leastDetours);
    for (const { reach, share } of STITCH.byDetours) this.#wander(reach, share * budget, 0);
    this.#explorer.keepTrails();
    let depth = 2;
    while (this.#joinsLeft > 0) {
      if (mayGiveUp()) return undefined;
      this.#wander({ depth, work: STITCH.lastJoinWork * 2 ** depth }, 0, 0);
      depth += 1 + Math.floor(STITCH.depthGrowth * depth);
    }
    return this.#links.walk();
  }

  /**
   * Gives every end its turn at least once, and more turns while the rotations last and more than
   * `joinsToLeave` are left. If it may give up, it stops where it is.
   */
  #wander(reach: Reach, rotations: number, joinsToLeave: number): void {
    const { expired, mayGiveUp } = this.#options;
    let budget = expired() ? 0 : rotations;
    let sinceLook = 0;
    do {
      const ends = this.#ends;
      const turn = Math.min(Math.floor(budget / (2 * ends.length)), STITCH.longestTurn);
      let kept = 0;
      for (let k = 0; k < ends.length; k++) {
        let end = ends[k];
        if (!this.#links.hasRoom(end)) continue;
        if (this.#joinsLeft > joinsToLeave) end = this.#takeTurn(end, reach, budget > 0 ? turn : 0);
        if (end !== JOINED) ends[kept++] = end;
        budget -= turn;
        sinceLook += (turn + 1) * Math.min(reach.work, this.#errand.mesh.to.length);
        if (sinceLook < STITCH.edgesPerLook) continue;
        sinceLook = 0;
        if (mayGiveUp()) return;
        if (expired()) budget = 0;
      }
      this.#ends = ends.subarray(0, kept);
    } while (budget >= 2 * this.#ends.length && this.#joinsLeft > joinsToLeave);
  }

  /** Rotates an end until it can join another. Returns where it stops, or JOINED. */
  #takeTurn(first: number, reach: Reach, rotations: number): number {
    const { random } = this.#options;
    const longestStroll = Math.min(reach.depth, LONGEST_STROLL);
    if (this.#tryJoin(first, reach)) return JOINED;
    let end = first;
    for (let left = rotations; left > 0; left--) {
      const next = this.#paths.rotate(end, 1 + random.below(longestStroll), 0);
      if (next === end) continue;
      end = next;
      if (this.#tryJoin(end, reach)) return JOINED;
    }
    return end;
  }

  #tryJoin(end: number, reach: Reach): boolean {
    this.#seeker = end;
    const path = this.#explorer.find(end, reach, this.#suitsSeeker);
    if (!path) return false;
    const way = this.#links.storeWay(path);
    if (this.#paths.count > 1) this.#paths.join(end, path[0], way);
    else this.#paths.close(end, path[0], way);
    this.#joinsLeft--;
    return true;
  }
}
