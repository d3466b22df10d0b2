// Checks of one short line that leave out no label. Each returns what it found wrong.
import { Meter } from "../../lib/meter.ts";
import { Estimate } from "../../lib/line/bound/estimate.ts";
import { Fan } from "../../lib/line/bound/fan.ts";
import { PriceBound } from "../../lib/line/bound/price_bound.ts";
import { Relaxation } from "../../lib/line/bound/relaxation.ts";
import { Tolls } from "../../lib/line/bound/tolls.ts";
import { Line } from "../../lib/line/model/line.ts";
import { Overtaking } from "../../lib/line/sweep/overtaking.ts";
import { TUNING } from "../../lib/line/model/tuning.ts";
import { plainSweep } from "../support/plain_sweep.js";

/** For each island, every label that can stand there, ascending, with what it has still to pay. */
function everyLabel(problem, line) {
  const islands = [];
  const offsets = new Set([0]);
  for (let i = 0; i <= line.last; i++) {
    const rest = (offset) => plainSweep({ ...problem, fuel: line.fuel }, i, offset);
    islands.push(
      [...offsets].sort((a, b) => a - b).map((offset) => ({ offset, rest: rest(offset) })),
    );
    for (const { offset } of islands[i]) {
      const short = line.target[i] - offset;
      const mayMove = (line.fuel[i] > 0 || short < line.moveFuel) &&
        (short > 0 || line.surcharge < 0);
      if (mayMove) offsets.add(line.target[i] - line.lag(short) * line.moveFuel);
    }
  }
  return islands;
}

/**
 * The labels for which a bound is above what they pay. One price makes a price bound, more a fan.
 */
export function overestimated(problem, { prices, stride }) {
  const line = new Line(problem, { ...TUNING, spareMargin: 0 });
  if (line.goal <= 0) return [];
  const tolls = new Tolls(line);
  const options = { price: prices[0], prices, stride, meter: new Meter() };
  const bound = (prices.length > 1 ? Fan : PriceBound).compute(
    new Relaxation(line, tolls),
    options,
  );
  const estimate = new Estimate(line, { tolls, stride, bounds: [bound] });
  return everyLabel(problem, line).flatMap((labels, i) =>
    i % stride === 0 ? labels.filter(({ offset, rest }) => estimate.at(i, offset) > rest) : []
  );
}

/** Whether overtaking drops the first of these [offset, cost] pairs, which ascend. */
export function isOvertaken(overtaking, { line, island }, labels) {
  const kept = overtaking.survivors({
    island,
    target: line.target[island],
    width: labels.length,
    offset: (label) => labels[label][0],
    cost: (label) => labels[label][1],
  });
  return kept.items[kept.length - 1] !== 0;
}

/** From the last empty island on, with D < 0, only labels that lag are in the front. */
export function isInFront(line, island, offset) {
  const isEnding = line.surcharge < 0 && island >= line.fuel.lastIndexOf(0);
  return !isEnding || offset <= line.target[island] - line.moveFuel;
}

/**
 * The labels that are overtaken, by one leader or by all together, though each leader is given the
 * least cost at which it loses.
 */
export function wronglyOvertaken(problem) {
  const line = new Line(problem);
  const overtaking = new Overtaking(line, 1);
  return everyLabel(problem, line).flatMap((labels, island) =>
    labels.filter((follower) => {
      if (follower.rest === Infinity) return false;
      const leaders = labels
        .filter(({ offset }) => offset > follower.offset && isInFront(line, island, offset))
        .map(({ offset, rest }) => [offset, Math.max(follower.rest - rest, 0) + 1]);
      return [leaders, ...leaders.map((leader) => [leader])].some((rivals) =>
        isOvertaken(overtaking, { line, island }, [[follower.offset, 0], ...rivals])
      );
    })
  );
}
