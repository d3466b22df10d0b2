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
 * A method does not start if it and the copies of the edges would take more memory than this. The
 * rest of 2 GB is for the chart's vertices, the routes, and what has not been freed yet.
 */
const MOST_BYTES = 1.15e9;
const BYTES_PER_EDGE = 45;

/**
 * Gives the methods their turns, in rounds of growing length, until the answer is proven, time is
 * up or nothing helps any more. Rounds count work and not time, so the same input always takes the
 * same steps.
 */
export function* runPortfolio(job: Job, methods = METHODS): Staged<void> {
  const { chart: { n }, bounds, meter, options, thresholds } = job;
  const waiting = new Set(methods.filter(({ name }) => name !== options.without));
  const begun = new Map<Method, Turns>();
  const longest = Math.min(thresholds.longestRound, STEPS_PER_PAIR.longest * n * n);
  job.steps = Math.max(Math.min(thresholds.firstRound, STEPS_PER_PAIR.first * n * n), n);

  for (let idleRounds = 0; idleRounds < IDLE_ROUNDS; job.round++) {
    const gapBefore = bounds.gap;
    const ticksBefore = meter.ticks;
    for (const method of waiting) {
      const isUrgent = method.isUrgent && job.round === 0 && bounds.time === Infinity;
      if (isUrgent ? bounds.closed : job.isOver()) continue;
      if (method.isDue && !method.isDue(job)) continue;
      if (!isUrgent && !fitsInMemory(job, method)) {
        job.outOfMemory = true;
        continue;
      }
      bounds.beginTurn(method.name);
      const turns = begun.get(method) ?? (yield* exportsOf(method)).turns(job);
      begun.set(method, turns);
      const takeTurn = (): void => {
        if (turns.next().done) waiting.delete(method);
      };
      if (isUrgent) takeTurn();
      else meter.allows(takeTurn);
    }
    if (job.isOver()) return;
    const isIdle = job.steps >= longest && bounds.gap === gapBefore;
    const didWork = meter.ticks > ticksBefore;
    if (isIdle && !(didWork && mustGoOn(job))) idleRounds++;
    job.steps = Math.min(ROUND_GROWTH * job.steps, Math.max(longest, n));
  }
}

function fitsInMemory({ chart: { n, to } }: Job, { bytesPerVertex = 0 }: Method): boolean {
  return bytesPerVertex * n + BYTES_PER_EDGE * to.length / 2 <= MOST_BYTES;
}

/** Whether work is to go on though it has not helped: the gap is wide, and time will run out. */
function mustGoOn({ bounds, options }: Job): boolean {
  return options.timed === true && bounds.gap > ACCEPTABLE_GAP;
}
