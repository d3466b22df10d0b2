import { exportsOf, type Staged } from "../stages.ts";
import type { Job, Turns } from "./model/job.ts";
import { ACCEPTABLE_GAP, type Method, METHODS } from "./methods.ts";

/** Each round is this many times as long as the one before, up to the longest. */
const ROUND_GROWTH = 4;
/** A small graph's first and longest round, in steps for each pair of vertices. */
const STEPS_PER_PAIR = { first: 4, longest: 1024 };
/** After this many longest rounds that narrow nothing, more are not expected to. */
const IDLE_ROUNDS = 3;

/**
 * Gives the methods their turns, in rounds of growing length, until the answer is proven, time is
 * up or nothing helps any more. Rounds count work and not time, so the same input always takes the
 * same steps.
 */
export function* runPortfolio(job: Job, methods = METHODS): Staged<void> {
  const { chart: { n }, bounds, options, thresholds } = job;
  const waiting = new Set(methods.filter(({ name }) => name !== options.without));
  const begun = new Map<Method, Turns>();
  const longest = Math.min(thresholds.longestRound, STEPS_PER_PAIR.longest * n * n);
  job.steps = Math.max(Math.min(thresholds.firstRound, STEPS_PER_PAIR.first * n * n), n);

  for (let idleRounds = 0; idleRounds < IDLE_ROUNDS || mustGoOn(job); job.round++) {
    const gapBefore = bounds.gap;
    for (const method of waiting) {
      if (method.isUrgent && job.round === 0 ? job.mayGiveUp() : job.isOver()) continue;
      if (method.isDue && !method.isDue(job)) continue;
      bounds.beginTurn(method.name);
      const turns = begun.get(method) ?? (yield* exportsOf(method)).turns(job);
      begun.set(method, turns);
      if (turns.next().done) waiting.delete(method);
    }
    if (job.isOver()) return;
    if (job.steps >= longest && bounds.gap === gapBefore) idleRounds++;
    job.steps = Math.min(ROUND_GROWTH * job.steps, Math.max(longest, n));
  }
}

/** Whether to go on though nothing has helped of late: the gap is wide, and time will run out. */
function mustGoOn({ bounds, options }: Job): boolean {
  return options.timed === true && bounds.gap > ACCEPTABLE_GAP;
}
