import { IntList } from "../../support/arrays.ts";
import type { Blocks } from "../model/blocks.ts";
import { degree } from "../model/graph.ts";

/** What a walk is asked for in a block. */
export interface Demand {
  /** Whether the walk has to visit a vertex. */
  needs(v: number): boolean;
  /** For each vertex: the moves that the walk saves beyond it, if it leaves the block there. */
  readonly saving: Int32Array;
}

/**
 * A stretch of a chain that a walk may leave out, since it needs no vertex inside. It begins at
 * that index of the chain's vertices, and has `width` edges.
 */
export interface Gap {
  readonly begin: number;
  readonly width: number;
}

/** A path of a mesh from one node to another, with no node inside. */
export interface Chain {
  /** From end to end. */
  readonly vertices: Int32Array;
  /** The numbers of its two nodes. */
  readonly from: number;
  readonly to: number;
  /** Its needed vertices divide it into gaps. These are the ones at its ends, and the widest. */
  readonly firstGap: Gap;
  readonly lastGap: Gap;
  readonly widestGap: Gap;
}

/**
 * A mesh with its long paths contracted, so that its size depends on its cycle rank alone. Its
 * nodes are the entry, any exit, and each member with more than two edges in the mesh.
 */
export interface Skeleton {
  /** The vertex of each node. Node 0 is the entry. */
  readonly nodes: readonly number[];
  /** The nodes that the walk does not need, as bits. */
  readonly optional: number;
  /** The number of needed members, the entry apart. */
  readonly terminals: number;
  /** The node at which the walk ends. That is 0 for a round trip. */
  readonly exit: number;
  /** Each starts at the entry or at a node of an earlier one. */
  readonly chains: readonly Chain[];
}

/** The skeleton for a round trip through a mesh. It can have up to 31 nodes. O(size). */
export function skeletonOf(blocks: Blocks, block: number, entry: number, demand: Demand): Skeleton {
  const mesh = blocks.mesh(block);
  const { start, to } = mesh;
  // A list with room for all never moves, so that each chain can be a view of it.
  const traced = new IntList(2 * blocks.edges[block]);
  const places = [blocks.placeOf(block, entry)];
  const arrivedBy = new Set<number>();
  const chains: Chain[] = [];
  let optional = 0;
  // The search is breadth first: `places` grows as the chains lead to new nodes.
  for (const [from, place] of places.entries()) {
    const v = blocks.member(block, place);
    if (from > 0 && !demand.needs(v)) optional |= 1 << from;
    for (let e = start[place]; e < start[place + 1]; e++) {
      if (arrivedBy.has(e)) continue;
      const first = traced.length;
      let previous = place;
      let at = to[e];
      traced.push(v);
      while (true) {
        traced.push(blocks.member(block, at));
        if (degree(mesh, at) > 2 || at === places[0]) break;
        const next = to[start[at]] === previous ? to[start[at] + 1] : to[start[at]];
        previous = at;
        at = next;
      }
      arrivedBy.add(to.indexOf(previous, start[at]));
      if (!places.includes(at)) places.push(at);
      const vertices = traced.items.subarray(first, traced.length);
      chains.push(chainOf(vertices, from, places.indexOf(at), demand));
    }
  }
  let terminals = 0;
  for (let place = 0; place < mesh.n; place++) {
    if (place !== places[0] && demand.needs(blocks.member(block, place))) terminals++;
  }
  const nodes = places.map((place) => blocks.member(block, place));
  return { nodes, optional, terminals, exit: 0, chains };
}

function chainOf(vertices: Int32Array, from: number, to: number, demand: Demand): Chain {
  const edges = vertices.length - 1;
  let firstGap: Gap | undefined;
  let widestGap = { begin: 0, width: 0 };
  let begin = 0;
  for (let end = 1; end < edges; end++) {
    if (!demand.needs(vertices[end])) continue;
    firstGap ??= { begin, width: end };
    if (end - begin > widestGap.width) widestGap = { begin, width: end - begin };
    begin = end;
  }
  const lastGap = { begin, width: edges - begin };
  if (lastGap.width > widestGap.width) widestGap = lastGap;
  return { vertices, from, to, firstGap: firstGap ?? lastGap, lastGap, widestGap };
}

/** A round trip's skeleton, for a walk that ends at a needed member instead. O(size). */
export function endingAt(skeleton: Skeleton, v: number, demand: Demand): Skeleton {
  const { nodes } = skeleton;
  if (nodes.includes(v)) return { ...skeleton, exit: nodes.indexOf(v) };
  const exit = nodes.length;
  const chains = [...skeleton.chains];
  const index = chains.findIndex(({ vertices }) => vertices.includes(v));
  const { vertices, from, to } = chains[index];
  const at = vertices.indexOf(v);
  const before = chainOf(vertices.subarray(0, at + 1), from, exit, demand);
  const after = chainOf(vertices.subarray(at), exit, to, demand);
  chains.splice(index, 1, before, after);
  return { ...skeleton, nodes: [...nodes, v], exit, chains };
}

/**
 * Some needed members, of which one is a best exit. O(size).
 *
 * A walk that ends inside a chain sails one side of its end once. It sails the other side twice:
 * either all of it, or all but the gap at that side's node, or all but its widest gap. The rest of
 * the mesh sees only which of these it does. So for each side, only the best end for each counts,
 * and the first two have the same.
 */
export function exitsToTry({ nodes, chains }: Skeleton, demand: Demand): Set<number> {
  const exits = new Set(nodes.slice(1).filter((v) => demand.needs(v)));
  for (const { vertices } of chains) {
    for (const side of [vertices, vertices.slice().reverse()]) {
      for (const movesPerGapEdge of [0, 2]) {
        const exit = bestEnd(side, movesPerGapEdge, demand);
        if (exit > 0) exits.add(side[exit]);
      }
    }
  }
  return exits;
}

/**
 * The index of the best end inside a chain, or 0 if it has no needed vertex. Each edge before the
 * end takes one move more than those after it, but each of the widest gap there saves some.
 */
function bestEnd(vertices: Int32Array, movesPerGapEdge: number, demand: Demand): number {
  let best = 0;
  let mostSaved = -Infinity;
  let previous = 0;
  let widest = 0;
  for (let end = 1; end < vertices.length - 1; end++) {
    if (!demand.needs(vertices[end])) continue;
    widest = Math.max(widest, end - previous);
    previous = end;
    const saved = demand.saving[vertices[end]] - end + movesPerGapEdge * widest;
    if (saved <= mostSaved) continue;
    mostSaved = saved;
    best = end;
  }
  return best;
}
