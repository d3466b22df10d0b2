import { Cover } from "../bound/cover.ts";
import { Planner } from "../construct/planner.ts";
import type { Job, Turns } from "../model/job.ts";
import { scheduleWalk } from "../schedule/line_schedule.ts";
import { Searcher } from "./searcher.ts";

/** An opening ends at a tank worth this many standard moves. The cheap guesses come first. */
const FULL_TANKS = [8, 32, 128];
/** A search takes up this many states, divided by the vertices: one may have to price them all. */
const WORK = 5e7;
/** Rotations a vertex for the walk after an opening: few, as there may be several of these. */
const ROTATIONS = 4;

/**
 * Searches a large graph's opening, the moves until the tank is full, and lets a walk complete the
 * best. That finds the exact cost of a poor start.
 */
// deno-lint-ignore require-yield
export function* turns(job: Job): Turns {
  const { chart } = job;
  const searcher = new Searcher(job);
  let rest: Cover | undefined;
  for (const moves of FULL_TANKS) {
    if (job.isOver()) return;
    const fullTank = moves * chart.moveFuel;
    const { found } = searcher.search({ width: Infinity, fullTank, mostStates: WORK / chart.n });
    if (!found || job.bounds.closed) continue;
    rest ??= new Cover(job, Infinity);
    rest.aim(found);
    const walk = new Planner(job, rest).plan(ROTATIONS);
    job.offer(scheduleWalk(job, walk, found));
  }
}
