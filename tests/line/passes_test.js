import { climb } from "../../lib/line/climb.ts";
import { CutLog, NO_CUT } from "../../lib/line/cut_log.ts";
import { Estimate } from "../../lib/line/estimate.ts";
import { solveTail } from "../../lib/line/ladder.ts";
import { Line } from "../../lib/line/line.ts";
import { Outlook } from "../../lib/line/outlook.ts";
import { planRoute } from "../../lib/line/plan_route.ts";
import { PriceBound } from "../../lib/line/price_bound.ts";
import { sweep } from "../../lib/line/sweep.ts";
import { Tolls } from "../../lib/line/tolls.ts";
import { replay } from "../../lib/mod.ts";
import { assert, assertEquals, assertLessOrEqual } from "../support/assert.js";
import { plainSweep } from "../support/plain_sweep.js";
import { afterLooks, fc, freeSwims, longLine, property, upTo } from "../support/properties.js";

const settings = fc.record({
  width: fc.constantFrom(1, 2, 5, Infinity),
  stride: upTo(9, 1),
  slack: fc.constantFrom(1, 20, Infinity),
  price: upTo(20),
  bands: fc.constantFrom(0, 4),
  looks: fc.oneof(upTo(60), fc.constant(Infinity), fc.constant(Infinity)),
});

/** A pass under any beam and deadline either finds the optimum or has a floor below it. */
function checkPass(pass, problem, { width, stride, slack, price, bands, looks }) {
  const line = new Line(problem), tolls = new Tolls(line), optimum = plainSweep(problem);
  fc.pre(optimum < Infinity);
  const bounds = line.goal > 0
    ? [PriceBound.compute(line, tolls, { price, bands, stride, expired: () => false })]
    : [];
  const beam = {
    estimate: new Estimate(line, { tolls, stride, bounds }),
    incumbent: optimum + slack,
    width,
  };
  const options = {
    beam,
    expired: afterLooks(looks),
    record: true,
    checkEvery: 1,
    tail: solveTail(line, stride * Math.floor(0.7 * line.n / stride)),
  };
  const { cost, floor, plan } = pass(line, new Outlook(line), options);
  assertLessOrEqual(Math.min(cost, beam.estimate.roundUp(floor)), optimum);
  if (cost < Infinity) {
    assertEquals(replay(problem, planRoute(line, plan)), { legal: true, time: line.base + cost });
  }
  if (looks === Infinity && width === Infinity) {
    assert(cost === optimum, `${cost} is not ${optimum}`);
  }
  if (looks === Infinity && slack === Infinity) assert(cost < Infinity, "a beam lost every route");
}

property(
  "a sweep accounts for all that its beam drops",
  4000,
  [longLine(), settings],
  (problem, beam) => checkPass(sweep, problem, beam),
);

property("a climb accounts for all that its beam drops", 3000, [
  longLine({ times: freeSwims }),
  settings,
], (problem, beam) => checkPass(climb, problem, beam));

property("collecting the cut log keeps every live chain", 300, [
  fc.array(upTo(999), { minLength: 1 }),
  fc.array(upTo(999)),
], (parents, picks) => {
  const log = new CutLog();
  parents.forEach((parent, island) => log.add(island, parent % (island + 1) - 1));
  const roots = Int32Array.from([NO_CUT, ...picks.map((pick) => pick % parents.length)]);
  const chains = () => Array.from(roots, (root) => [...log.chain(root)]), before = chains();
  log.collect([roots]);
  assertEquals(chains(), before);
  assertEquals(log.size, new Set(before.flat()).size);
});
