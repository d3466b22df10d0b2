import { ensure } from "../../errors.ts";
import type { Meter } from "../../meter.ts";
import type { IntList } from "../../support/arrays.ts";
import { shortestCourse } from "../bound/course.ts";
import { type Cover, NO_EXIT, type Transit } from "../bound/cover.ts";
import { endingAt, skeletonOf } from "../bound/skeleton.ts";

/**
 * Appends a shortest walk for a transit through a mesh that the cover has priced exactly, without
 * the entry itself. It is an Euler trail of the course's paths, by Hierholzer's method.
 */
export function courseWalk(cover: Cover, transit: Transit, out: IntList, meter: Meter): void {
  const entry = cover.entry(transit.block);
  const exit = transit.exit === NO_EXIT ? entry : transit.exit;
  const skeleton = endingAt(skeletonOf(cover.blocks, transit.block, entry, cover), exit, cover);
  const moves = cover.movesWithin(transit);
  const course = shortestCourse(skeleton, moves + 1, meter);
  ensure(course?.moves === moves, "a course of the moves that its mesh was priced at");

  // A path is here once for each time that it is sailed.
  const paths = course.sailings.flatMap(({ chain: { vertices }, isOdd, gap }) => {
    if (isOdd) return [vertices];
    if (!gap) return [vertices, vertices];
    const sides = [vertices.subarray(0, gap.begin + 1), vertices.subarray(gap.begin + gap.width)];
    return [...sides, ...sides];
  });
  const unsailed = new Set(paths.keys());

  /** Goes back from v along unsailed paths while there are any, and writes them on its return. */
  function arriveAt(v: number): void {
    for (const k of unsailed) {
      const path = paths[k];
      const last = path.length - 1;
      const isForward = path[last] === v;
      if (!isForward && path[0] !== v) continue;
      unsailed.delete(k);
      arriveAt(path[isForward ? 0 : last]);
      for (let along = 1; along <= last; along++) out.push(path[isForward ? along : last - along]);
    }
  }
  arriveAt(exit);
}
