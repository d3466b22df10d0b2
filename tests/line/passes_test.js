// One pass at a time, under any beam, deadline and tuning.
import { Estimate } from "../../lib/line/bound/estimate.ts";
import { Outlook } from "../../lib/line/bound/outlook.ts";
import { PriceBound } from "../../lib/line/bound/price_bound.ts";
import { Relaxation } from "../../lib/line/bound/relaxation.ts";
import { Tolls } from "../../lib/line/bound/tolls.ts";
import { sweepLadder } from "../../lib/line/ladder_sweep.ts";
import { Line } from "../../lib/line/model/line.ts";
import { planRoute } from "../../lib/line/model/plan.ts";
import { Staircase } from "../../lib/line/model/staircase.ts";
import { MoveLog, NO_ENTRY } from "../../lib/line/sweep/move_log.ts";
import { Sweep } from "../../lib/line/sweep/sweep.ts";
import { Meter } from "../../lib/meter.ts";
import { replay } from "../../lib/mod.ts";
import { assert, assertEquals, assertLessOrEqual } from "../support/assert.js";
import { meterFor } from "../support/meters.js";
import { plainSweep } from "../support/plain_sweep.js";
import { fc, property, upTo } from "../support/properties.js";
import { drawAnyLine, drawLine, drawn, drawTuning, freeSwims, pick } from "./draws.js";

const settings = drawn((random) => ({
  tuning: drawTuning(random),
  width: pick(random, 1, 2, 5, Infinity, Infinity),
  tolerance: pick(random, undefined, undefined, 3),
  stride: random.between(1, 9),
  slack: pick(random, 1, 20, Infinity),
  price: pick(random, random.between(0, 20), undefined),
  looks: pick(random, random.between(0, 30), Infinity, Infinity),
}));

/** A pass either finds the optimum or has a floor below it. */
function checkPass(pass, problem, { tuning, width, tolerance, stride, slack, price, looks }) {
  const optimum = plainSweep(problem);
  fc.pre(optimum < Infinity);
  const line = new Line(problem, tuning);
  const tolls = new Tolls(line);
  const isPriced = line.goal > 0 && price !== undefined;
  const bounds = isPriced
    ? [PriceBound.compute(new Relaxation(line, tolls), { price, stride, meter: new Meter() })]
    : [];
  const estimate = new Estimate(line, { tolls, stride, bounds });
  const beam = { estimate, incumbent: optimum + slack, width, ...(isPriced && { tolerance }) };
  const { cost, floor, makePlan } = pass(line, { beam, meter: meterFor(looks) });
  assertLessOrEqual(Math.min(cost, estimate.roundUp(floor)), optimum);
  if (cost < Infinity) {
    const route = planRoute(line, makePlan());
    assertEquals(replay(problem, route), { legal: true, time: line.base + cost });
  }
  if (looks < Infinity) return;
  if (width === Infinity && !beam.tolerance) assert(cost === optimum, `${cost} is not ${optimum}`);
  const mustArrive = pass === sweepOnce && slack === Infinity && !isPriced;
  if (mustArrive) assert(cost < Infinity, "a beam lost every route");
}

const sweepOnce = (line, options) =>
  new Sweep(line, new Outlook(line), { ...options, route: true }).carry(options);

function ladderPass(line, options) {
  return sweepLadder(line, new Outlook(line), { ...options, record: true });
}

property("a sweep accounts for all that its beam drops", 5000, [
  drawn(drawAnyLine),
  settings,
], (problem, beam) => checkPass(sweepOnce, problem, beam));

property("a sweep of the ladder accounts for all that its beam drops", 3000, [
  drawn((random) => drawLine(random, { times: freeSwims })),
  settings,
], (problem, beam) => checkPass(ladderPass, problem, beam));

property("a staircase is the least of its steps", 300, [
  upTo(200, 1),
  fc.array(fc.tuple(upTo(199), upTo(50))),
], (length, steps) => {
  const stairs = new Staircase(length);
  const plain = new Array(length).fill(Infinity);
  for (const [place, cost] of steps) {
    stairs.lower(place % length, cost + place / 4);
    for (let x = 0; x <= place % length; x++) plain[x] = Math.min(plain[x], cost + place / 4);
  }
  assertEquals(plain.map((_, x) => stairs.at(x)), plain);
});

property("collecting the move log keeps every live chain", 300, [
  fc.array(fc.array(fc.tuple(upTo(3), upTo(3)), { maxLength: 20 }), { minLength: 4 }),
], (rounds) => {
  const log = new MoveLog();
  const roots = new Int32Array(4).fill(NO_ENTRY);
  const chains = [[], [], [], []];
  let island = 0;
  for (const moves of rounds) {
    for (const [label, parent] of moves) {
      roots[label] = log.add(island, roots[parent]);
      chains[label] = [...chains[parent], island++];
    }
    const isFull = log.live === 0;
    log.collect([roots]);
    assertEquals(Array.from(roots, (root) => [...log.chain(root)]), chains);
    if (isFull) assertEquals(log.live, new Set(chains.flat()).size);
  }
});

Deno.test("a move log stays small though each entry outlives one collection", () => {
  const log = new MoveLog();
  const roots = new Int32Array(1);
  for (let island = 0; island < 100; island++) {
    roots[0] = log.add(island, NO_ENTRY);
    assertLessOrEqual(roots[0], 2);
    log.collect([roots]);
  }
});
