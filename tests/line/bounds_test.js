// Each rule and bound on its own, against the plain sweep from the same label.
import { Meter } from "../../lib/meter.ts";
import { Estimate } from "../../lib/line/bound/estimate.ts";
import { Fan } from "../../lib/line/bound/fan.ts";
import { Outlook } from "../../lib/line/bound/outlook.ts";
import { PriceBound } from "../../lib/line/bound/price_bound.ts";
import { Relaxation } from "../../lib/line/bound/relaxation.ts";
import { Tolls } from "../../lib/line/bound/tolls.ts";
import { Tail } from "../../lib/line/bound/tail.ts";
import { Line } from "../../lib/line/model/line.ts";
import { Overtaking } from "../../lib/line/sweep/overtaking.ts";

import { assert, assertEquals, assertLessOrEqual } from "../support/assert.js";
import { plainSweep } from "../support/plain_sweep.js";
import { fc, property, upTo } from "../support/properties.js";
import { drawDrought, drawLine, drawn, drawShortLine, drawTuning, freeSwims } from "./draws.js";
import { isInFront, isOvertaken, overestimated, wronglyOvertaken } from "./exhaustive.js";

const meter = new Meter();

/** What a label at an island has still to pay, by its offset. */
function restFrom(problem, line, island) {
  return (offset) => plainSweep({ ...problem, fuel: line.fuel }, island, offset);
}

/** The offset at an island of a label that makes efficient moves at random. */
function drawOffset(random, line, island) {
  const eagerness = random.between(1, 4);
  let offset = 0;
  for (let i = 0; i < island; i++) {
    const short = line.target[i] - offset;
    const mayMove = (line.fuel[i] > 0 || short < line.moveFuel) &&
      (short > 0 || line.surcharge < 0);
    if (mayMove && random.below(4) < eagerness) {
      offset = line.target[i] - line.lag(short) * line.moveFuel;
    }
  }
  return offset;
}

/** A line, a checkpoint on it, and the offsets of some labels that can really stand there. */
function labelled(options, draw = drawLine) {
  return drawn((random) => {
    const problem = draw(random, options);
    const line = new Line(problem, drawTuning(random));
    const outlook = new Outlook(line);
    const i = outlook.stride * random.below(Math.floor(line.last / outlook.stride) + 1);
    const offsets = Array.from({ length: 4 }, () => drawOffset(random, line, i));
    return { problem, line, outlook, i, offsets, rest: restFrom(problem, line, i) };
  });
}

property("the need is exactly the least offset that can finish", 1500, [labelled()], (drawing) => {
  const { line, outlook, i, offsets, rest } = drawing;
  for (const offset of offsets) {
    assertEquals(outlook.needAbove(offset, i) === -Infinity, rest(offset) < Infinity);
  }
  const need = outlook.needAbove(-Infinity, i);
  assert(rest(need) < Infinity);
  assertEquals(rest(need - 1), Infinity);
  if (i === line.last) return;
  const next = outlook.needsFrom(i)[1];
  assert(restFrom(drawing.problem, line, i + 1)(next) < Infinity);
  assertEquals(restFrom(drawing.problem, line, i + 1)(next - 1), Infinity);
});

property("offset beyond the greatest target saves nothing", 1000, [
  labelled(),
  upTo(2000),
], ({ line, outlook, i, rest }, more) => {
  const targets = line.target.subarray(i);
  assert(outlook.minTarget(i) === Math.min(...targets)); // either may be -0
  assert(outlook.maxTarget(i) === Math.max(...targets));
  assertLessOrEqual(rest(outlook.maxTarget(i)), rest(outlook.maxTarget(i) + more));
});

property("overtaking drops a label only if its rival does as well", 6000, [
  labelled(),
  upTo(4),
  fc.oneof(upTo(99), fc.constantFrom(0, 98, 99)),
], ({ line, outlook, i, offsets: [behind], rest }, moves, part) => {
  const ahead = behind + Math.max(1, Math.floor((moves + part / 99) * line.moveFuel));
  // The leader is given the least cost at which it loses, so the follower has to stay.
  const cost = Math.max(rest(behind) - rest(ahead), 0) + 1;
  fc.pre(isInFront(line, i, ahead) && cost < Infinity);
  const overtaking = new Overtaking(line, outlook.stride);
  assert(!isOvertaken(overtaking, { line, island: i }, [[behind, 0], [ahead, cost]]));
});

Deno.test("overtaking does drop a label that saves no more than the D that it still owes", () => {
  const times = { standard: 2, efficient: 9, swim: 1 };
  const line = new Line({ moveFuel: 5, times, fuel: new Int32Array(9).fill(3) });
  assert(isOvertaken(new Overtaking(line, 1), { line, island: 3 }, [[0, 0], [4, 7]]));
});

/** Holds a bound, as the search uses it, to what each label really pays. */
function assertBelow({ line, i, offsets, rest }, makeBound) {
  const tolls = new Tolls(line);
  const bounds = line.goal > 0 ? [makeBound(new Relaxation(line, tolls))] : [];
  const estimate = new Estimate(line, { tolls, stride: 1, bounds });
  for (const offset of offsets) {
    assertLessOrEqual(estimate.roundUp(estimate.at(i, offset)), rest(offset));
  }
}

/** About the most that a move of shortfall can be worth. */
const priceScale = ({ surcharge, swimCost, last }) => Math.abs(surcharge) + swimCost * last / 4;

property("tolls and any price bound stay below what a label pays", 3000, [
  labelled(),
  upTo(3000),
], (drawing, thousandths) => {
  const price = thousandths / 1000 * priceScale(drawing.line);
  const { stride } = drawing.outlook;
  assertBelow(drawing, (relaxation) => PriceBound.compute(relaxation, { price, stride, meter }));
});

const fanShares = drawn((random) =>
  Array.from({ length: random.between(2, 6) }, () => random.below(600) / 100).sort()
);

for (const [kind, draw] of [["any line", drawLine], ["a drought", drawDrought]]) {
  property(`any fan stays below what a label pays on ${kind}`, 1500, [
    labelled({}, draw),
    fanShares,
  ], (drawing, shares) => {
    const prices = shares.map((share) => share * priceScale(drawing.line));
    const { stride } = drawing.outlook;
    assertBelow(drawing, (relaxation) => Fan.compute(relaxation, { prices, stride, meter }));
  });
}

property("a price bound with a tail stays below what a label pays", 3000, [
  labelled({ times: freeSwims }),
  upTo(300),
], (drawing, percent) => {
  const { line, outlook: { stride } } = drawing;
  const tail = new Tail(line, stride);
  const options = { price: percent / 100 * line.surcharge, stride, tail, meter };
  assertBelow(drawing, (relaxation) => PriceBound.compute(relaxation, options));
});

const anyPrices = drawn((random) => ({
  prices: Array.from({ length: random.between(1, 5) }, () => random.below(40)).sort((a, b) =>
    a - b
  ),
  stride: random.between(1, 3),
}));

property("no bound or rule is wrong about any label of a short line", 6000, [
  drawn(drawShortLine),
  anyPrices,
], (problem, options) => {
  assertEquals(overestimated(problem, options), []);
  assertEquals(wronglyOvertaken(problem), []);
});
