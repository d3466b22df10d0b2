import { IntList, withRoom } from "../../support/arrays.ts";
import type { Graph } from "../graph.ts";
import { FITTING } from "../tuning.ts";
import * as fromItinerary from "./itinerary.ts";

// V8 reads an imported name anew at each use, but folds a local constant into the code.
const { isOuting, vertexOf } = fromItinerary;
const { longestDetour } = FITTING;

const NO_NODE = -1;
/** In place of a node: the postman has been to the stop before, or cannot get there. */
export const NOTHING_NEW = NO_NODE;

// A node's fields. Nodes are known by the index of their first.
const PARENT = 0;
const VERTEX = 1;
/** The place at which the boat came to it, or BY_OUTING; and since when it had only gone down. */
const PLACE = 2;
const DOWN_SINCE = 3;
/** The node that its vertex had before, or NO_NODE. */
const FORMER = 4;
const FIELDS = 5;

const BY_OUTING = -2;
/** More edges than any tree has, and still a small integer to V8. */
const NO_LIMIT = 2 ** 30 - 1;

/**
 * The stops of an itinerary so far, as a tree. Each vertex that the postman has seen has a
 * **node**, which hangs from the one that he first came from. A path in the tree passes only such
 * vertices, so a swim along it takes no lot too early.
 *
 * The boat may come to a vertex from another side, round a long cycle or after an outing. That gets
 * a further node then, so that swims along the walk stay short.
 */
export class SwimTree {
  /** The boat's node at each place of the walk. */
  readonly walk: IntList = new IntList();
  /** Edges climbed so far, as a measure of work. */
  climbed = 0;
  /** It grows with each node. */
  size = FIELDS;
  readonly #graph: Graph;
  readonly #farthest: number;
  #nodes: Int32Array;
  /** For each vertex: its latest node. */
  readonly #nodeOf: Int32Array;

  /** It begins with the start alone, whose node is 0. Distances are counted up to `farthest`. */
  constructor(graph: Graph, farthest = NO_LIMIT) {
    this.#farthest = farthest;
    this.#graph = graph;
    this.#nodes = new Int32Array(FIELDS * graph.n);
    this.#nodeOf = new Int32Array(graph.n).fill(NO_NODE, 1);
    this.walk.push(0);
  }

  has(v: number): boolean {
    return this.#nodeOf[v] !== NO_NODE;
  }

  vertex(node: number): number {
    return this.#nodes[node + VERTEX];
  }

  /** Takes back the stops since it had this size, and its walk so many places. */
  goBack(size: number, places: number): void {
    const nodes = this.#nodes;
    for (let node = this.size - FIELDS; node >= size; node -= FIELDS) {
      this.#nodeOf[nodes[node + VERTEX]] = nodes[node + FORMER];
    }
    this.size = size;
    this.walk.length = places;
  }

  clear(): void {
    this.goBack(FIELDS, 1);
  }

  /**
   * Makes the next stop, and returns its node if the postman has not been there. An outing is left
   * out unless its goal is next to the tree.
   */
  visit(stop: number): number {
    const { walk } = this;
    const v = vertexOf(stop);
    const boat = walk.items[walk.length - 1];
    const former = this.#nodeOf[v];
    if (isOuting(stop)) {
      const parent = former === NO_NODE ? this.#neighbourInTree(v, boat) : NO_NODE;
      return parent === NO_NODE ? NOTHING_NEW : this.#add(v, parent, BY_OUTING);
    }
    const isInPlace = former !== NO_NODE && this.#isNear(former, boat);
    const node = isInPlace ? former : this.#add(v, boat, walk.length);
    walk.push(node);
    return former === NO_NODE ? node : NOTHING_NEW;
  }

  /** Whether the boat can come back to a former node without making swims much longer. */
  #isNear(former: number, boat: number): boolean {
    const most = this.#nodes[former + PLACE] === BY_OUTING ? 1 : longestDetour;
    return this.#edgesBetween(former, boat, most + 1) <= most;
  }

  #add(v: number, parent: number, place: number): number {
    const node = this.size;
    this.size += FIELDS;
    if (this.size > this.#nodes.length) this.#nodes = withRoom(this.#nodes, this.size);
    const nodes = this.#nodes;
    const goesOnDown = nodes[parent + PLACE] === place - 1;
    nodes[node + PARENT] = parent;
    nodes[node + VERTEX] = v;
    nodes[node + PLACE] = place;
    nodes[node + DOWN_SINCE] = goesOnDown ? nodes[parent + DOWN_SINCE] : place - 1;
    nodes[node + FORMER] = this.#nodeOf[v];
    this.#nodeOf[v] = node;
    return node;
  }

  /** The boat's node if that is one, or else the latest. */
  #neighbourInTree(v: number, boat: number): number {
    const { start, to } = this.#graph;
    let latest = NO_NODE;
    this.climbed += start[v + 1] - start[v];
    for (let e = start[v]; e < start[v + 1]; e++) {
      if (this.#nodeOf[to[e]] === boat) return boat;
      latest = Math.max(latest, this.#nodeOf[to[e]]);
    }
    return latest;
  }

  /** From a place of the walk to a node. Where the walk runs straight down to it, O(1). */
  distanceFrom(place: number, node: number): number {
    const reached = this.#nodes[node + PLACE];
    const runsDown = place <= reached && place >= this.#nodes[node + DOWN_SINCE];
    return runsDown ? reached - place : this.distance(this.walk.items[place], node);
  }

  /** Between two nodes. O(the distance). */
  distance(a: number, b: number): number {
    const edges = this.#edgesBetween(a, b, this.#farthest);
    this.climbed += edges;
    return edges;
  }

  /** It stops counting at `limit`. */
  #edgesBetween(a: number, b: number, limit: number): number {
    const nodes = this.#nodes;
    let edges = 0;
    for (; a !== b && edges < limit; edges++) {
      // A node comes after its parent, so the later of two is not above the other.
      if (a > b) a = nodes[a + PARENT];
      else b = nodes[b + PARENT];
    }
    return edges;
  }

  /** The vertices after one node on the way to another. */
  path(from: number, to: number): number[] {
    const nodes = this.#nodes;
    const up: number[] = [];
    const down: number[] = [];
    while (from !== to) {
      if (from > to) {
        from = nodes[from + PARENT];
        up.push(this.vertex(from));
      } else {
        down.push(this.vertex(to));
        to = nodes[to + PARENT];
      }
    }
    return up.concat(down.reverse());
  }
}
