import type { IntList } from "../../support/arrays.ts";
import { type Cover, NO_EXIT, type Transit } from "../bound/cover.ts";

/**
 * Appends a shortest walk for a transit through a cycle, or a bridge, without the entry itself. It
 * is the walk that the cover prices. O(size).
 */
export function cycleWalk(cover: Cover, { block, exit }: Transit, out: IntList): void {
  const { blocks } = cover;
  const size = blocks.size(block);
  const entryPlace = blocks.placeOf(block, cover.entry(block));
  // Members are counted along the cycle from the entry, forwards or (below 0) backwards.
  const member = (along: number) => blocks.member(block, (entryPlace + along + size) % size);
  const goal = exit === NO_EXIT ? 0 : (blocks.placeOf(block, exit) - entryPlace + size) % size;

  // Leaving out a gap makes a path from `behind` through 0 to `ahead`. The walk turns at both.
  let fewestMoves = exit === NO_EXIT && size > 2 ? size : Infinity;
  let turns = [size]; // all the way round
  let ahead = 0;
  for (let along = 1; along <= size; along++) {
    if (along < size && !cover.needs(member(along))) continue;
    const behind = along - size;
    const endsAhead = goal <= ahead;
    const moves = 2 * (ahead - behind) - (endsAhead ? goal : size - goal);
    if (moves < fewestMoves) {
      fewestMoves = moves;
      turns = endsAhead ? [behind, ahead, goal] : [ahead, behind, goal - size];
    }
    ahead = along;
  }
  let at = 0;
  for (const turn of turns) {
    while (at !== turn) {
      at += at < turn ? 1 : -1;
      out.push(member(at));
    }
  }
}
