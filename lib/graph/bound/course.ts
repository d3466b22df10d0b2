// The shortest walk through a skeleton. ../README.md, "Few cycles", derives the method.
import type { Meter } from "../../meter.ts";
import { countBits } from "../../support/bits.ts";
import { DisjointSets } from "../../support/disjoint_sets.ts";
import type { Chain, Gap, Skeleton } from "./skeleton.ts";

/** Setting up a search takes about this much work for each chain. */
const SET_UP_TICKS = 4;

/** How a walk sails one chain. */
export interface Sailing {
  readonly chain: Chain;
  /** An odd chain is sailed once. Any other is sailed twice, but for its gap if it has one. */
  isOdd: boolean;
  gap?: Gap;
}

/** A course is a walk without its order: how it sails each chain, and its moves. */
export interface Course {
  readonly moves: number;
  readonly sailings: readonly Sailing[];
}

/**
 * The shortest course from the entry through every needed member to the exit, if one has fewer
 * moves than `limit`. It tries up to 2^(cycle rank) sets of odd chains, each with every set of the
 * optional nodes that they miss.
 */
export function shortestCourse(
  skeleton: Skeleton,
  limit: number,
  meter: Meter,
): Course | undefined {
  const { nodes, optional, terminals, exit, chains } = skeleton;
  // Each needed member takes a move, and so does the way back. No course beats one with only those.
  const fewestPossible = exit === 0 && terminals > 0 ? terminals + 1 : terminals;
  if (fewestPossible >= limit) return undefined;
  meter.spend(SET_UP_TICKS * chains.length);
  const sailings: Sailing[] = chains.map((chain) => ({ chain, isOdd: false, gap: undefined }));
  const byGap = [...sailings].sort((a, b) => a.chain.widestGap.width - b.chain.widestGap.width);
  const joined = new DisjointSets(nodes.length);
  /** For each count of the first chains: their nodes, as bits. */
  const nodesOfFirst = [0];
  /** For each chain: how much it adds to the bound if it is odd, less what it adds if it is not. */
  const oddSurcharge: number[] = [];
  let best: Course | undefined;
  let fewest = limit;

  // The bound. The needed nodes have to be joined, which takes one chain fewer than there are of
  // them. An even chain that joins two takes at least two moves more than without its widest gap.
  // So charge two moves for each join, and credit two to each odd chain, which may make one.
  let leastMoves = 2 * (nodes.length - countBits(optional) - 1);
  for (const [k, { vertices, from, to, widestGap }] of chains.entries()) {
    const edges = vertices.length - 1;
    const ifEven = 2 * (edges - widestGap.width);
    nodesOfFirst.push(nodesOfFirst[k] | 1 << from | 1 << to);
    oddSurcharge.push(edges - 2 - ifEven);
    leastMoves += Math.min(edges - 2, ifEven);
  }

  /**
   * Tries each of the first `count` chains as odd and as even. `unpaired` has the nodes that need
   * an odd number of odd chains among those, and `missed` the optional nodes without any so far.
   */
  function choose(count: number, unpaired: number, missed: number, bound: number): void {
    if (bound >= fewest || fewest === fewestPossible || unpaired & ~nodesOfFirst[count]) return;
    meter.spend(1);
    if (count === 0) {
      // This goes through the subsets of `missed`, of which the last is empty.
      for (let skipped = missed; skipped > 0; skipped = skipped - 1 & missed) connect(skipped);
      return connect(0);
    }
    const k = count - 1;
    const ends = 1 << chains[k].from | 1 << chains[k].to;
    sailings[k].isOdd = true;
    choose(k, unpaired ^ ends, missed & ~ends, bound + Math.max(oddSurcharge[k], 0));
    sailings[k].isOdd = false;
    choose(k, unpaired, missed, bound + Math.max(-oddSurcharge[k], 0));
  }

  /**
   * Joins all nodes but the skipped ones, by the odd chains and as few more moves as can be. To
   * join by an even chain costs twice its widest gap, so this is Kruskal's minimum spanning tree.
   */
  function connect(skipped: number): void {
    meter.spend(chains.length);
    joined.reset();
    let joinsLeft = nodes.length - countBits(skipped) - 1;
    let moves = 0;
    for (const sailing of sailings) {
      const { vertices, from, to } = sailing.chain;
      sailing.gap = undefined;
      if (!sailing.isOdd) continue;
      if (joined.join(from, to)) joinsLeft--;
      moves += vertices.length - 1;
    }
    for (const sailing of byGap) {
      if (sailing.isOdd) continue;
      const { vertices, from, to, firstGap, lastGap, widestGap } = sailing.chain;
      const skipsFrom = skipped & 1 << from;
      const skipsTo = skipped & 1 << to;
      // Between two skipped nodes, a needed vertex would be out of reach.
      if (skipsFrom && skipsTo && firstGap !== lastGap) return;
      if (skipsFrom) sailing.gap = firstGap;
      else if (skipsTo) sailing.gap = lastGap;
      else if (joined.join(from, to)) joinsLeft--;
      else sailing.gap = widestGap;
      moves += 2 * (vertices.length - 1 - (sailing.gap?.width ?? 0));
    }
    if (joinsLeft > 0 || moves >= fewest) return;
    fewest = moves;
    best = { moves, sailings: sailings.map((sailing) => ({ ...sailing })) };
  }

  // A walk leaves each node as often as it comes there, but for its two ends if they differ.
  choose(chains.length, 1 ^ 1 << exit, optional, leastMoves);
  return best;
}
