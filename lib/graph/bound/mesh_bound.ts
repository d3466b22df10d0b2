import type { Meter } from "../../meter.ts";
import type { Blocks } from "../model/blocks.ts";
import { Matching } from "./matching.ts";

/** Lower bounds on the moves of a walk within one mesh, from its entry through every terminal. */
export interface MeshMoves {
  /** If it may end anywhere. */
  readonly open: number;
  /** If it comes back to the entry. */
  readonly round: number;
}

/**
 * Bounds walks within meshes. A terminal is a member that the walk has to visit, other than its
 * entry.
 *
 * Put the terminals in the order visited. Each step to the next takes two moves or more, unless it
 * is an edge, and at most two of those edges meet at a terminal. `Matching` bounds how many there
 * can be.
 */
export class MeshBound {
  readonly #blocks: Blocks;
  readonly #largeMesh: number;
  readonly #matching: Matching;
  /** For each place: the steps that meet there. */
  readonly #steps: Int8Array;

  /** `largeMesh` is as in `Thresholds`. */
  constructor(blocks: Blocks, largeMesh: number, meter: Meter) {
    this.#blocks = blocks;
    this.#largeMesh = largeMesh;
    this.#matching = new Matching(blocks.largestMesh, meter);
    this.#steps = new Int8Array(blocks.largestMesh);
  }

  /** The terminals are the members that `demand` needs. O(the mesh's members and edges). */
  moves(block: number, entry: number, demand: { needs(v: number): boolean }): MeshMoves {
    const blocks = this.#blocks;
    const steps = this.#steps;
    const size = blocks.size(block);
    let terminals = 0;
    for (let place = 0; place < size; place++) {
      const v = blocks.member(block, place);
      const isTerminal = v !== entry && demand.needs(v);
      steps[place] = isTerminal ? 2 : 0;
      if (isTerminal) terminals++;
    }
    if (terminals === 0) return { open: 0, round: 0 };

    const mesh = blocks.mesh(block);
    const entryPlace = blocks.placeOf(block, entry);
    steps[entryPlace] = 1;
    const open = movesOfSteps(terminals, this.#matching.most(mesh, steps));
    // A round trip is a walk to its last terminal and at least one move more.
    if (size > this.#largeMesh) return { open, round: open + 1 };
    // A lone terminal is reached and left by the same path.
    if (terminals === 1) return { open, round: 2 * open };
    steps[entryPlace] = 2;
    return { open, round: movesOfSteps(terminals + 1, this.#matching.most(mesh, steps)) };
  }
}

/** The least moves of so many steps, if no more than `edges` of them are a single move. */
function movesOfSteps(steps: number, edges: number): number {
  return 2 * steps - Math.min(steps, edges);
}
