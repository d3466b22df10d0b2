import type { Deadline } from "../../solution.ts";
import type { Random } from "../../support/random.ts";
import type { Graph } from "../graph.ts";

/** In an errand's `exit`: the walk may end anywhere. */
export const ANYWHERE = -1;

/**
 * An errand is a walk wanted in one mesh: from `entry` through every stop to `exit`, which may be
 * the entry. Its vertices are the mesh's places.
 */
export interface Errand {
  readonly mesh: Graph;
  /** 1 for each vertex to visit, entry and exit among them. */
  readonly stops: Uint8Array;
  readonly entry: number;
  readonly exit: number;
}

/** What the search for a walk may spend. */
export interface Effort {
  /** Rotations (see `Paths`) to try in each phase, for each vertex of a mesh. */
  readonly rotations: number;
  readonly random: Random;
  /** Once this is true, the walk is finished in the quickest way. */
  readonly expired: Deadline;
  /** Once this is true as well, the caller would rather have no walk than wait for one. */
  readonly mayGiveUp: Deadline;
}

export function isSameErrand(a: Errand, b: Errand): boolean {
  return a.entry === b.entry && a.exit === b.exit &&
    a.stops.every((stop, v) => stop === b.stops[v]);
}
