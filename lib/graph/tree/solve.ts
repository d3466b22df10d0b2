import { ensure } from "../../errors.ts";
import { type Attempt, type Job, SCARCE_GAP, type Turns } from "../model/job.ts";
import type { Kernel } from "./model/kernel.ts";
import { Model } from "./model/model.ts";
import { type Budget, scarceBudget, TREE_THRESHOLDS, type TreeThresholds } from "./model/tuning.ts";
import { casesOf } from "./reduce/cases.ts";
import { Prover } from "./refine/prover.ts";
import { mend } from "./route/mend.ts";
import { spellWay } from "./route/spell.ts";

/** The last of these could take hours, and only a hopeless input gets there. */
const MOST_PASSES = 9;
/**
 * Each pass has this many times the budget of the one before, so that it can pay for redoing it.
 */
const BUDGET_GROWTH = 6;
/** Drafts that take as long as one step of a round. */
const DRAFTS_PER_STEP = 1 / 4;
/** So many passes come one a round, and thus before the exact search of a small graph. */
const PASSES_BEFORE_SEARCH = 2;

/** Solves the cases one after the other. The bound is the least of theirs. */
export function* turns(job: Job, thresholds = TREE_THRESHOLDS): Turns {
  const { chart: { moveFuel, fuel, times }, bounds } = job;
  if (times.swim === 0 || moveFuel + fuel[0] === 0) return;
  const cases = casesOf(job, thresholds);
  const floors = cases.map(({ bound }) => bound);
  bounds.raiseBound(floors[0]);
  for (const [index, { kernel }] of cases.entries()) {
    // A kernel with a contracted climb has only the routes that beat the incumbent.
    const incumbent = cases.length > 1 ? bounds.time : Infinity;
    if (floors[index] >= bounds.time || job.isOver()) return;
    yield* makePasses(job, kernel(), thresholds, (bound) => {
      floors[index] = Math.max(floors[index], Math.min(bound, incumbent));
      bounds.raiseBound(floors.reduce((a, b) => Math.min(a, b)));
      return floors[index];
    });
  }
}

/**
 * Makes passes of growing budget, until the case's bound, which `takeBound` returns, meets the
 * incumbent. Where fuel is plentiful this method does better than all others and will end, so it
 * keeps the turn. Elsewhere it keeps to its share of each round, as long as the others have work.
 */
function* makePasses(
  job: Job,
  kernel: Kernel,
  thresholds: TreeThresholds,
  takeBound: (bound: number) => number,
): Turns {
  job.meter.spend(job.chart.n); // the making of the kernel
  const model = new Model(kernel, job.meter);
  const prover = new Prover(model, { thresholds });
  const beganScarce = !job.isSmall && job.bounds.gap > SCARCE_GAP;
  let budget = beganScarce ? scarceBudget(kernel.n) : thresholds.firstBudget(kernel.n);
  let allowed = 0;
  for (let passes = 1;; passes++) {
    const { bound, way, failure, lackedBudget } = prover.pass(budget);
    const floor = takeBound(bound - kernel.costs.credit);
    job.outOfMemory ||= failure === "memory";
    if (!failure) job.offer(attemptOf(job, model, way));
    if (
      floor >= job.bounds.time || failure || !lackedBudget || passes === MOST_PASSES || job.isOver()
    ) return;
    budget = grown(budget, thresholds.largestSearch);
    if (!job.isSmall && !beganScarce) continue;
    let ticksBefore: number;
    do {
      ticksBefore = job.meter.ticks;
      yield;
      allowed += DRAFTS_PER_STEP * job.steps;
    } while (
      allowed < prover.work && passes >= PASSES_BEFORE_SEARCH && job.meter.ticks > ticksBefore
    );
  }
}

function grown({ search, refinement, reserve, pace }: Budget, largestSearch: number): Budget {
  return {
    search: Math.min(BUDGET_GROWTH * search, largestSearch),
    refinement: BUDGET_GROWTH * refinement,
    reserve: BUDGET_GROWTH * reserve,
    pace: BUDGET_GROWTH * pace,
  };
}

/** A legal route from a way of the whole kernel, if one can be made of it. */
function attemptOf(job: Job, model: Model, way: number): Attempt {
  const spelled = spellWay(job, model, way);
  if (!spelled) return { time: Infinity };
  if (!spelled.real) return mend(job, spelled.track);
  const attempt = spelled.track.attempt();
  ensure(
    spelled.track.isTooLong || attempt.time === model.ways.cost(way) - model.costs.credit,
    "a way to take the minutes that it costs",
  );
  return attempt;
}
