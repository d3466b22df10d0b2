import { ensure } from "../../errors.ts";
import { type Attempt, type Job, SCARCE_GAP, type Turns } from "../model/job.ts";
import { NONE } from "../model/one_cycle.ts";
import { Model } from "./model/model.ts";
import { Parts } from "./model/parts.ts";
import { Prover } from "./refine/prover.ts";
import { mend } from "./route/mend.ts";
import { spell } from "./route/spell.ts";
import { type Budget, scarceBudget, TREE_THRESHOLDS } from "./model/tuning.ts";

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

/**
 * Makes passes of growing budget. Where fuel is plentiful this method does better than all others
 * and will end, so it keeps the turn. Elsewhere it keeps to its share of each round.
 */
export function* turns(job: Job, thresholds = TREE_THRESHOLDS): Turns {
  const { chart, bounds, options: { expired } } = job;
  // It needs a swim to cost something. It does not take a hub, whose children have too many orders.
  if (chart.moveFuel === 0 || chart.times.swim === 0 || chart.n > thresholds.mostVertices) return;
  const parts = new Parts(chart);
  if (parts.mostChildren > thresholds.mostChildren) return;
  const model = new Model(chart, parts);
  const prover = new Prover(model, { expired, thresholds });
  const beganScarce = !job.isSmall && bounds.gap > SCARCE_GAP;
  let budget = beganScarce ? scarceBudget(chart.n) : thresholds.firstBudget(chart.n);
  let allowed = 0;
  for (let passes = 1;; passes++) {
    const { bound, way, failure, lackedBudget } = prover.pass(budget);
    bounds.raiseBound(bound - model.costs.credit);
    if (way !== NONE) job.offer(attemptOf(job, model, way));
    job.outOfMemory = failure === "memory";
    if (failure || !lackedBudget || passes === MOST_PASSES || job.isOver()) return;
    budget = grown(budget, thresholds.largestSearch);
    if (!job.isSmall && !beganScarce) continue;
    do {
      yield;
      allowed += DRAFTS_PER_STEP * job.steps;
    } while (allowed < prover.work && passes >= PASSES_BEFORE_SEARCH);
  }
}

function grown({ search, refinement, pool, pace }: Budget, largestSearch: number): Budget {
  return {
    search: Math.min(BUDGET_GROWTH * search, largestSearch),
    refinement: BUDGET_GROWTH * refinement,
    pool: BUDGET_GROWTH * pool,
    pace: BUDGET_GROWTH * pace,
  };
}

/** A legal route from a way of the whole graph, if one can be made of it. */
function attemptOf(job: Job, model: Model, way: number): Attempt {
  const spelled = spell(model, way);
  if (!spelled) return { time: Infinity };
  if (!spelled.real) return mend(job, spelled.track);
  const attempt = spelled.track.attempt(job.chart);
  ensure(
    attempt.time === model.ways.cost(way) - model.costs.credit,
    "a way to take the minutes that it costs",
  );
  return attempt;
}
