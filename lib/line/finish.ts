// The passes for a line that the first ones have not settled. They prune by prices.
import type { Estimate } from "./bound/estimate.ts";
import { Fan } from "./bound/fan.ts";
import { bestBounds } from "./bound/prices.ts";
import { Relaxation } from "./bound/relaxation.ts";
import { Tail } from "./bound/tail.ts";
import { climb } from "./climb/climb.ts";
import type { LineSearch } from "./search.ts";
import { strideOn } from "./tuning.ts";

/**
 * Goes on until the cost is proven, time is up, or no larger pass fits in memory. Says whether the
 * last try at a proof gave up at a memory cap.
 */
export function finish(search: LineSearch): boolean {
  const { swimCost, cutCost } = search.line;
  return swimCost === 0 && cutCost > 0 ? finishByClimbing(search) : finishBySweeping(search);
}

function finishBySweeping(search: LineSearch): boolean {
  const { line, exact, bracket, options: { expired } } = search;
  const { tuning } = line;
  const stride = strideOn(line, tuning.boundStride);
  const byTolls = search.beam(search.estimate(stride), Infinity);
  search.carry(exact, { beam: byTolls, effort: tuning.prunedEffort, expired });
  if (search.isOver()) return false;

  const estimate = pricedEstimate(search, stride);
  if (estimate.bounds[0] instanceof Fan && !search.isOver()) steer(search, estimate);
  if (search.isOver()) return false;
  const outOfMemory = search.carry(exact, { beam: search.beam(estimate, Infinity), expired });
  // Its labels are the best for the islands behind them, and may yet end in a better route.
  if (bracket.time - bracket.lowerBound > tuning.gapWorthRelief * bracket.time) {
    search.carry(exact, search.unpricedStage(tuning.reliefWidth));
  }
  return outOfMemory;
}

/** Only a fan is close enough to steer a beam by. That usually ends in a proof. */
function steer(search: LineSearch, estimate: Estimate): void {
  const { swimCost, tuning } = search.line;
  const { expired } = search.options;
  const sweep = search.newSweep();
  const tolerance = tuning.fanError * swimCost * estimate.stride ** 2;
  const beam = { ...search.beam(estimate, Infinity), tolerance };
  search.carry(sweep, { beam, effort: tuning.steeredEffort, expired });
  if (sweep.isOver || search.isOver()) return;
  search.carry(sweep, { beam: search.beam(estimate, tuning.steeredWidth), expired });
}

function finishByClimbing(search: LineSearch): boolean {
  const { line, outlook, options: { expired, route: record } } = search;
  const { tuning } = line;
  const stride = strideOn(line, tuning.boundStride);
  const estimate = pricedEstimate(search, stride, new Tail(line, stride));
  let outOfMemory = false;
  for (const width of tuning.climbWidths) {
    if (search.isOver()) break;
    const beam = search.beam(estimate, width);
    outOfMemory = search.take(climb(line, outlook, { beam, expired, record }), beam);
  }
  return outOfMemory;
}

/** Searches for prices, and raises the bracket by each bound as it comes. */
function pricedEstimate(search: LineSearch, stride: number, tail?: Tail): Estimate {
  const { line, bracket } = search;
  const byTolls = search.estimate(stride);
  if (line.goal <= 0) return byTolls;
  const tolls = byTolls.at(0, 0);
  const bounds = bestBounds(new Relaxation(line, search.tolls), {
    owed: search.incumbent - tolls,
    maxTarget: search.outlook.maxTarget(0),
    stride,
    tail,
    expired: search.options.expired,
    onValue: (value) => bracket.raiseBound(line.base + byTolls.roundUp(tolls + value)),
  });
  return search.estimate(stride, bounds);
}
