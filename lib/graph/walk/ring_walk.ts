import type { IntList } from "../../support/arrays.ts";
import { type Cover, RETURNS } from "../bound/cover.ts";

/**
 * Appends a shortest walk in a bridge or cycle, from its entry through its needed members to
 * `exit`, without the entry itself. It is the walk that `Cover` prices. O(size).
 */
export function ringWalk(
  cover: Cover,
  { block, exit }: { block: number; exit: number },
  out: IntList,
): void {
  const { blocks } = cover;
  const size = blocks.size(block);
  const from = blocks.placeOf(block, cover.entry(block));
  const member = (along: number) => blocks.member(block, (from + along + size) % size);
  const goal = exit === RETURNS ? 0 : (blocks.placeOf(block, exit) - from + size) % size;

  // Leaving out the gap after `ahead` makes a path from `behind` (negative) through 0 to `ahead`.
  let best = exit === RETURNS && size > 2 ? size : Infinity, ahead = size, behind = 0;
  for (let previous = 0, along = 1; along <= size; along++) {
    if (along < size && !cover.needs(member(along))) continue;
    const moves = 2 * (size - along + previous) - (goal <= previous ? goal : size - goal);
    if (moves < best) {
      best = moves;
      ahead = previous;
      behind = along - size;
    }
    previous = along;
  }
  const turns = ahead === size
    ? [size]
    : goal <= ahead
    ? [behind, ahead, goal]
    : [ahead, behind, goal - size];
  let at = 0;
  for (const turn of turns) while (at !== turn) out.push(member(at += at < turn ? 1 : -1));
}
