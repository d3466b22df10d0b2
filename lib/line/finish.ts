// The passes for a line that the first ones have not settled. They prune by lower bounds, most of
// which rest on a price: a Lagrange multiplier on the shortfall from the goal.
import type { Estimate } from "./bound/estimate.ts";
import { Fan } from "./bound/fan.ts";
import { bestBounds } from "./bound/prices.ts";
import { Relaxation } from "./bound/relaxation.ts";
import { Tail } from "./bound/tail.ts";
import { sweepLadder } from "./ladder_sweep.ts";
import type { LineSearch } from "./search.ts";
import { strideOn } from "./model/tuning.ts";

/** Goes on until the cost is proven, time is up, or no larger pass fits in memory. */
export function finish(search: LineSearch): void {
  const { swimCost, surcharge } = search.line;
  if (swimCost === 0 && surcharge > 0 && search.begins("ladder")) finishOnLadder(search);
  else finishBySweeping(search);
}

function finishBySweeping(search: LineSearch): void {
  const { line, exact } = search;
  const { tuning } = line;
  const stride = strideOn(line, tuning.boundStride);
  if (search.begins("toll-sweep")) {
    const byTolls = search.beam(search.estimate(stride), Infinity);
    search.carry(exact, { beam: byTolls, effort: tuning.prunedEffort });
  }
  if (search.isOver()) return;

  const estimate = pricedEstimate(search, stride);
  if (estimate.bounds[0] instanceof Fan && !search.isOver() && search.begins("steered-beam")) {
    steer(search, estimate);
  }
  if (search.isOver()) return;
  if (search.begins("priced-sweep")) {
    search.outOfMemory = search.carry(exact, { beam: search.beam(estimate, Infinity) });
  }
}

/** Only a fan is close enough to steer a beam by. That usually ends in a proof. */
function steer(search: LineSearch, estimate: Estimate): void {
  const { swimCost, tuning } = search.line;
  const sweep = search.newSweep();
  const tolerance = tuning.fanError * swimCost * estimate.stride ** 2;
  const beam = { ...search.beam(estimate, Infinity), tolerance };
  search.carry(sweep, { beam, effort: tuning.steeredEffort });
  if (sweep.isOver || search.isOver()) return;
  search.carry(sweep, { beam: search.beam(estimate, tuning.steeredWidth) });
}

function finishOnLadder(search: LineSearch): void {
  const { line, outlook, options: { meter, route: record } } = search;
  const { tuning } = line;
  const stride = strideOn(line, tuning.boundStride);
  const estimate = pricedEstimate(search, stride, new Tail(line, stride));
  for (const width of tuning.ladderWidths) {
    if (search.isOver()) break;
    const beam = search.beam(estimate, width);
    search.bounds.beginTurn("ladder");
    search.outOfMemory = search.take(sweepLadder(line, outlook, { beam, meter, record }), beam);
  }
}

/** Searches for prices, and raises the lower bound to each bound as it comes. */
function pricedEstimate(search: LineSearch, stride: number, tail?: Tail): Estimate {
  const { line } = search;
  const byTolls = search.estimate(stride);
  if (line.goal <= 0 || !search.begins("prices")) return byTolls;
  const tolls = byTolls.at(0, 0);
  const bounds = bestBounds(new Relaxation(line, search.tolls), {
    owed: search.incumbent - tolls,
    maxTarget: search.outlook.maxTarget(0),
    stride,
    tail,
    meter: search.options.meter,
    onValue: (value) => search.bounds.raiseBound(line.base + byTolls.roundUp(tolls + value)),
  });
  return search.estimate(stride, bounds);
}
