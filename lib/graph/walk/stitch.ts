import type { Deadline } from "../../solution.ts";
import type { IntList } from "../../support/arrays.ts";
import type { Random } from "../../support/random.ts";
import { Explorer, type Reach } from "./explorer.ts";
import { ANYWHERE, type Errand, type Links } from "./links.ts";
import { LONGEST_STROLL, Paths } from "./paths.ts";

/** What the searches for a walk may spend. */
export interface Effort {
  /** Rotations to try in each phase, for each vertex of the mesh. */
  readonly rotations: number;
  readonly random: Random;
  readonly expired: Deadline;
}

interface StitchOptions extends Effort {
  /** The least number of joins that cannot be edges. */
  readonly fewest: number;
  /** The walk to return if time is up. Without one it finishes, with no more rotations. */
  readonly fallback?: Int32Array;
}

/**
 * Joins paths into one walk, shortest joins first. Before it accepts a longer kind of join, it lets
 * the ends wander by rotations, which cost nothing, in the hope that they meet.
 */
export function stitch(errand: Errand, links: Links, options: StitchOptions): Int32Array {
  return new Stitcher(errand, links, options).run(options);
}

class Stitcher {
  readonly #errand: Errand;
  readonly #effort: Effort;
  readonly #paths: Paths;
  readonly #explorer: Explorer;
  /** One for each free place at a stop, and some that have been filled since. */
  readonly #ends: IntList;
  #joinsLeft: number;
  #end = -1;
  readonly #fits = (v: number): boolean =>
    this.#paths.links.hasRoom(v) &&
    (this.#paths.count === 1 || !this.#paths.connected(this.#end, v));

  constructor(errand: Errand, links: Links, effort: Effort) {
    this.#errand = errand;
    this.#effort = effort;
    this.#paths = new Paths(errand, links, effort.random);
    this.#explorer = new Explorer(errand.mesh, effort.random);
    this.#ends = this.#paths.ends;
    this.#joinsLeft = this.#paths.count - (errand.exit === ANYWHERE ? 1 : 0);
  }

  run({ fewest, fallback }: StitchOptions): Int32Array {
    const budget = this.#effort.rotations * this.#errand.mesh.n;
    // A walk of edges alone would be a proof, so it is worth more of a wait.
    this.#wander({ depth: 1, work: 64 }, fewest === 0 ? 3 * budget : budget, fewest);
    this.#wander({ depth: 2, work: 128 }, budget / 2, 0);
    this.#wander({ depth: 3, work: 256 }, budget / 8, 0);
    this.#explorer.keepTrails();
    for (let depth = 2; this.#joinsLeft > 0; depth += 1 + (depth >> 3)) {
      if (fallback && this.#effort.expired()) return fallback;
      this.#wander({ depth, work: 16 * 2 ** depth }, 0, 0);
    }
    return this.#paths.links.walk();
  }

  /** Gives every end its turn at least once, and more turns while the budget lasts. */
  #wander(reach: Reach, budget: number, enough: number): void {
    const ends = this.#ends, { links } = this.#paths, { expired } = this.#effort;
    let sinceCheck = 0;
    if (expired()) budget = 0;
    do {
      const turn = Math.min(Math.floor(budget / (2 * ends.length)), 256);
      let kept = 0;
      for (let k = 0; k < ends.length; k++) {
        let end = ends.items[k];
        if (!links.hasRoom(end)) continue;
        if (this.#joinsLeft > enough) end = this.#takeTurn(end, reach, budget > 0 ? turn : 0);
        if (end >= 0) ends.items[kept++] = end;
        budget -= turn;
        if ((sinceCheck += turn) < 4096) continue;
        sinceCheck = 0;
        if (expired()) budget = 0;
      }
      ends.length = kept;
    } while (budget >= 2 * ends.length && this.#joinsLeft > enough);
  }

  /** Rotates an end until it can join another. Returns where it stops, or -1 once it has joined. */
  #takeTurn(end: number, reach: Reach, rotations: number): number {
    const { random } = this.#effort, strolls = Math.min(reach.depth, LONGEST_STROLL);
    if (this.#join(end, reach)) return -1;
    for (; rotations > 0; rotations--) {
      const next = this.#paths.rotate(end, 1 + random.below(strolls), 0);
      if (next !== end && this.#join(end = next, reach)) return -1;
    }
    return end;
  }

  #join(end: number, reach: Reach): boolean {
    const paths = this.#paths, path = this.#explorer.find(this.#end = end, reach, this.#fits);
    if (!path) return false;
    const other = path[0], way = paths.links.wayOf(path);
    if (paths.count > 1) paths.join(end, other, way);
    else paths.links.add(end, other, way); // the join that closes the cycle
    this.#joinsLeft--;
    return true;
  }
}
