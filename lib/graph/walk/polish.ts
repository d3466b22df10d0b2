import { IntList } from "../../support/arrays.ts";
import { LONGEST_STROLL, POLISH } from "../tuning.ts";
import type { Effort, Errand } from "./errand.ts";
import { Explorer } from "./explorer.ts";
import { Links } from "./links.ts";
import { Paths } from "./paths.ts";

/** A cycle of fewer stops has only one order. */
const FEWEST_STOPS = 4;

/**
 * Shortens a walk in the manner of Lin and Kernighan. It opens a link, rotates one of the two ends,
 * and closes the gap once that makes the walk no longer; a chain of rotations that never gets there
 * is undone. Taking walks of equal length as well lets long links drift to where they can be
 * removed.
 */
export function polish(given: Errand, walk: Int32Array, effort: Effort): Int32Array {
  const errand = { ...given, exit: walk[walk.length - 1] };
  const { mesh, stops } = errand;
  const stopList = new IntList();
  for (let v = 0; v < mesh.n; v++) if (stops[v]) stopList.push(v);
  if (stopList.length < FEWEST_STOPS) return walk;
  const { random, expired } = effort;
  const links = Links.of(errand, walk, Infinity);
  const explorer = new Explorer(mesh, random);
  // For each rotation of the current chain: the end before it, its pivot and the way removed.
  const undo = new IntList();

  // Paths cannot hold a cycle, so one link, the seam, is kept aside. It joins the end that rotates
  // to the anchor, which stays.
  let end = errand.entry;
  let anchor = links.mate(end, 0);
  let seam = links.wayBetween(end, anchor);
  links.remove(end, anchor);
  const paths = new Paths(errand, links, random);

  /** Moves the seam to a random link, a long one if a few draws find one. */
  function moveSeam(): void {
    let newEnd = -1;
    let newAnchor = -1;
    let longest = 0;
    for (let draws = 0; draws < POLISH.draws && longest <= 1; draws++) {
      const stop = stopList.items[random.below(stopList.length)];
      const mate = links.mate(stop, random.below(2));
      const length = mate < 0 ? 0 : links.length(links.wayBetween(stop, mate));
      if (length <= longest) continue;
      newEnd = stop;
      newAnchor = mate;
      longest = length;
    }
    if (longest === 0) return;
    const newSeam = links.wayBetween(newEnd, newAnchor);
    paths.split(newEnd, newAnchor);
    paths.join(end, anchor, seam);
    end = newEnd;
    anchor = newAnchor;
    seam = newSeam;
  }

  /** Returns the rotations that it tried. */
  function tryChain(): number {
    const firstNewWay = links.nextWay;
    // The moves that a new seam may take without making the walk longer.
    let gain = links.length(seam);
    let tip = end;
    explorer.find(anchor, POLISH.closing, wantsNothing);
    undo.length = 0;
    for (let tries = 1; tries <= POLISH.longestChain; tries++) {
      const steps = 1 + random.below(Math.min(gain + 1, LONGEST_STROLL));
      const next = paths.rotate(tip, steps, gain - 1);
      if (next === tip) continue;
      const rotation = paths.lastRotation;
      undo.push(tip);
      undo.push(rotation.pivot);
      undo.push(rotation.removedWay);
      gain += rotation.gain;
      tip = next;
      const gap = explorer.depth(tip);
      if (gap < 0 || gap > gain) continue;
      end = tip;
      seam = links.storeWay(explorer.pathFrom(tip));
      return tries;
    }
    while (undo.length > 0) {
      const removedWay = undo.pop();
      const pivot = undo.pop();
      const endBefore = undo.pop();
      paths.split(endBefore, pivot);
      paths.join(pivot, tip, removedWay);
      tip = endBefore;
    }
    links.forgetWaysFrom(firstNewWay);
    return POLISH.longestChain;
  }

  let budget = effort.rotations * mesh.n;
  for (let chains = 1; budget > 0; chains++) {
    moveSeam();
    const seamIsTie = links.length(seam) === 0;
    budget -= seamIsTie ? 1 : tryChain();
    if (chains % POLISH.chainsPerLook === 0 && expired()) break;
  }
  paths.close(end, anchor, seam);
  return links.walk();
}

function wantsNothing(): boolean {
  return false;
}
