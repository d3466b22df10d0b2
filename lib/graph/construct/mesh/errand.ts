import type { Graph } from "../../model/graph.ts";

/** In an errand's `exit`: the walk may end anywhere. */
export const ANYWHERE = -1;

/**
 * An errand is a walk wanted in one mesh: from `entry` through every terminal to `exit`, which may
 * be the entry. Its vertices are the mesh's places.
 */
export interface Errand {
  readonly mesh: Graph;
  /** 1 for each vertex to visit, entry and exit among them. */
  readonly terminals: Uint8Array;
  readonly entry: number;
  readonly exit: number;
}
