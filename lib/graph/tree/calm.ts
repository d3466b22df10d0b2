import { EFFICIENT, STANDARD } from "../../route/route.ts";
import type { Model } from "./model.ts";
import { NONE } from "../one_cycle.ts";
import { BOAT, kindOf, LAST_OF_WAY, RESETS, VALUE } from "./passage.ts";
import { RETURNS } from "./roles.ts";
import { Bounds } from "./summaries.ts";
import { DOWN, NO_STEP, stepOf } from "./ways.ts";

const HEAD = { role: RETURNS, marks: 0, passages: 1 };
/** Filled in anew for each part. */
const BOUNDS = new Bounds();

/**
 * Lists a round trip through a calm part without a search, and says whether the part is one. Most
 * are. A part is **calm** if its vertex has a lot, each child has one way that loses nothing and no
 * other short of a merge or a swim, and there is fuel to sail back out.
 *
 * Then every way that costs less than a merge or a swim more than the base sails in by an efficient
 * move, visits each child once, and brings back what the last one does. The richest goes last.
 */
export function listCalm(model: Model, v: number): boolean {
  const { chart, parts, prices, summaries, ways } = model;
  const { firstChild, children } = parts;
  const { mishap } = prices;
  if (v === 0 || v === parts.top || parts.onRing(v) || chart.fuel[v] === 0) return false;

  let base = 2 * prices.sail;
  let tank = firstChild[v] === firstChild[v + 1] ? chart.fuel[v] : 0;
  let richest = NONE;
  for (let k = firstChild[v]; k < firstChild[v + 1]; k++) {
    const below = summaries.slot(children[k], RETURNS);
    const way = summaries.idleWay[children[k]];
    if (way !== summaries.firstWay[below]) return false;
    const second = way + 1 < summaries.endWay[below] ? ways.cost(way + 1) : Infinity;
    if (Math.min(second, summaries.horizon(below)) < summaries.least[below] + mishap) return false;
    const brought = ways.records.items[ways.passages(way) + VALUE];
    base += summaries.least[below];
    if (brought <= tank) continue;
    tank = brought;
    richest = children[k];
  }
  if (tank <= prices.moveFuel) return false;

  const slot = summaries.slot(v, RETURNS);
  BOUNDS.base = base;
  BOUNDS.least = base;
  BOUNDS.horizon = base + mishap;
  BOUNDS.plainHorizon = base + mishap;
  model.setListed(v, RETURNS, BOUNDS);
  summaries.firstWay[slot] = ways.count;
  summaries.idleWay[v] = ways.count;
  summaries.endWay[slot] = ways.count + 1;

  const { records } = ways;
  ways.begin(base, HEAD);
  records.push(kindOf(BOAT, BOAT) | RESETS | LAST_OF_WAY);
  records.push(1);
  records.push(tank - prices.moveFuel);
  for (let k = firstChild[v]; k < firstChild[v + 1]; k++) {
    records.push(summaries.idleWay[children[k]]);
  }
  records.push(stepOf(0, EFFICIENT));
  for (let k = firstChild[v]; k < firstChild[v + 1]; k++) {
    if (children[k] !== richest) records.push(stepOf(children[k], DOWN));
  }
  if (richest !== NONE) records.push(stepOf(richest, DOWN));
  records.push(stepOf(parts.parent[v], STANDARD));
  records.push(NO_STEP);
  return true;
}
