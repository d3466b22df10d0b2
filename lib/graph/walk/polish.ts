import { IntList } from "../../support/arrays.ts";
import { Explorer } from "./explorer.ts";
import { type Errand, Links } from "./links.ts";
import { LONGEST_STROLL, Paths } from "./paths.ts";
import type { Effort } from "./stitch.ts";

const LONGEST_CHAIN = 40;
const NEAR = { depth: 5, work: 96 };

/**
 * Shortens a walk in the manner of Lin and Kernighan. It opens a link, rotates one of the two ends,
 * and closes the gap once that makes the walk no longer; a chain that never gets there is undone.
 * Taking the ties as well lets long links drift to where they can be removed.
 */
export function polish(open: Errand, walk: Int32Array, effort: Effort): Int32Array {
  const errand = { ...open, exit: walk[walk.length - 1] }, { mesh, stops } = errand;
  const stopList = Int32Array.from(stops.keys()).filter((v) => stops[v]);
  if (stopList.length < 4) return walk;
  const { random, expired } = effort, links = Links.of(errand, walk, Infinity);
  const explorer = new Explorer(mesh, random), undo = new IntList();

  // Paths cannot hold a cycle, so one link, the seam, is kept aside.
  let end = errand.entry, anchor = links.mate[2 * end], seam = links.wayBetween(end, anchor);
  links.remove(end, anchor);
  const paths = new Paths(errand, links, random);

  /** Moves the seam to a random link, a long one if a few draws find one. */
  function reopen(): void {
    let u = -1, v = -1;
    for (let draws = 0, longest = 0; draws < 6 && longest < 2; draws++) {
      const stop = stopList[random.below(stopList.length)];
      const mate = links.mate[2 * stop + random.below(2)];
      const length = mate < 0 ? 0 : links.length(links.wayBetween(stop, mate));
      if (length > longest) [u, v, longest] = [stop, mate, length];
    }
    if (u < 0) return;
    const way = links.wayBetween(u, v);
    paths.split(u, v);
    paths.join(end, anchor, seam);
    [end, anchor, seam] = [u, v, way];
  }

  /** Returns the rotations that it tried. */
  function chain(): number {
    const waysBefore = links.ways.length;
    let gain = links.length(seam), tip = end;
    explorer.find(anchor, NEAR, () => false);
    undo.length = 0;
    for (let tries = 1; tries <= LONGEST_CHAIN; tries++) {
      const steps = 1 + random.below(Math.min(gain + 1, LONGEST_STROLL));
      const next = paths.rotate(tip, steps, gain - 1);
      if (next === tip) continue;
      undo.push(tip);
      undo.push(paths.pivot);
      undo.push(paths.removed);
      gain += paths.gain;
      const gap = explorer.depth(tip = next);
      if (gap < 0 || gap > gain) continue;
      seam = links.wayOf(explorer.pathFrom(end = tip));
      return tries;
    }
    while (undo.length > 0) {
      const way = undo.pop(), pivot = undo.pop(), before = undo.pop();
      paths.split(before, pivot);
      paths.join(pivot, tip, way);
      tip = before;
    }
    links.ways.length = waysBefore;
    return LONGEST_CHAIN;
  }

  for (let budget = effort.rotations * mesh.n, chains = 1; budget > 0; chains++) {
    reopen();
    if (links.length(seam) === 0) budget--;
    else budget -= chain();
    if (chains % 128 === 0 && expired()) break;
  }
  links.add(end, anchor, seam);
  return links.walk();
}
