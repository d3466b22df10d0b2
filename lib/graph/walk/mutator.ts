import { ensure } from "../../errors.ts";
import type { Deadline } from "../../solution.ts";
import { IntList } from "../../support/arrays.ts";
import type { Random } from "../../support/random.ts";
import { areNeighbours, type Graph, randomNeighbour } from "../graph.ts";
import { ANNEALING } from "../tuning.ts";
import { Explorer, UNLIMITED } from "./explorer.ts";

/** The changes to draw from. Those that usually leave a walk of the same length come twice. */
const CHANGES = [
  "swap loops",
  "reverse",
  "move short",
  "move long",
  "move the end",
  "swap loops",
  "reverse",
] as const;

/** Makes random changes to a covering walk that leave it one. */
export class Mutator {
  readonly #graph: Graph;
  readonly #random: Random;
  readonly #stop: Deadline;
  readonly #explorer: Explorer;

  constructor(graph: Graph, random: Random, stop: Deadline) {
    this.#graph = graph;
    this.#random = random;
    this.#stop = stop;
    this.#explorer = new Explorer(graph, random);
  }

  /** A changed copy, or undefined if the change drawn does not apply or it was told to stop. */
  mutate(walk: Int32Array): Int32Array | undefined {
    const random = this.#random;
    const change = CHANGES[random.below(CHANGES.length)];
    if (change === "move the end") return this.#withEndMoved(walk);
    // The walk stays as it is before `from`, and goes on with what it had at a later place.
    const from = 1 + random.below(walk.length - 1);
    const fork = walk[from - 1];
    const sought = change === "swap loops" ? fork : randomNeighbour(this.#graph, fork, random);
    const places: number[] = [];
    for (let k = from + 1; k < walk.length; k++) if (walk[k] === sought) places.push(k);
    if (places.length === 0) return undefined;
    const pick = random.below(places.length);
    const later = places[pick];
    const changed = walk.slice();

    if (change === "swap loops") {
      if (pick === 0) return undefined;
      const between = places[random.below(2) === 0 ? 0 : pick - 1];
      bringForward(changed, from, between + 1, later + 1);
      return changed;
    }
    if (change === "reverse") {
      changed.subarray(from, later + 1).reverse();
      const goesOn = later + 1 < changed.length;
      if (goesOn && areNeighbours(this.#graph, changed[later], changed[later + 1])) return changed;
    } else {
      const longest = change === "move short" ? ANNEALING.shortStretch : walk.length - later;
      const end = Math.min(later + 1 + random.below(longest), walk.length);
      bringForward(changed, from, later, end);
    }
    return this.connect(changed);
  }

  /**
   * Rotations, in each of which the walk goes from a neighbour of its end to the end, and on
   * backwards. The last lot is mostly wasted, so the end matters, and other changes seldom move it.
   */
  #withEndMoved(walk: Int32Array): Int32Array | undefined {
    const changed = walk.slice();
    const last = walk.length - 1;
    for (let left = this.#random.between(1, ANNEALING.mostRotations); left > 0; left--) {
      const pivot = randomNeighbour(this.#graph, changed[last], this.#random);
      changed.subarray(changed.lastIndexOf(pivot) + 1).reverse();
    }
    return changed[last] === walk[last] ? undefined : changed;
  }

  /** Takes the vertices in the order of their first mention, by shortest paths. */
  connect(order: Int32Array): Int32Array | undefined {
    const visited = new Uint8Array(this.#graph.n);
    const walk = new IntList(order.length + 8); // room for a few detours
    let goal = order[0];
    const isGoal = (v: number): boolean => v === goal;
    walk.push(goal);
    visited[goal] = 1;
    for (let next = 1; next < order.length; next++) {
      if (next % ANNEALING.pathsPerLook === 0 && this.#stop()) return undefined;
      goal = order[next];
      if (visited[goal]) continue;
      const path = this.#explorer.find(walk.items[walk.length - 1], UNLIMITED, isGoal);
      ensure(path, "a connected graph");
      for (let k = path.length - 2; k >= 0; k--) {
        walk.push(path[k]);
        visited[path[k]] = 1;
      }
    }
    return walk.view();
  }
}

/** Moves the items middle..end - 1 in front of those from..middle - 1. */
export function bringForward(items: Int32Array, from: number, middle: number, end: number): void {
  items.subarray(from, middle).reverse();
  items.subarray(middle, end).reverse();
  items.subarray(from, end).reverse();
}
