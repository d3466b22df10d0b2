// One pass at a time, under any beam, deadline and tuning.
import { Estimate } from "../../lib/line/bound/estimate.ts";
import { Outlook } from "../../lib/line/bound/outlook.ts";
import { PriceBound } from "../../lib/line/bound/price_bound.ts";
import { Tolls } from "../../lib/line/bound/tolls.ts";
import { climb } from "../../lib/line/climb/climb.ts";
import { solveTail } from "../../lib/line/climb/ladder.ts";
import { Line } from "../../lib/line/line.ts";
import { planRoute } from "../../lib/line/plan.ts";
import { CutLog, NO_CUT } from "../../lib/line/sweep/cut_log.ts";
import { sweep } from "../../lib/line/sweep/sweep.ts";
import { replay } from "../../lib/mod.ts";
import { assert, assertEquals, assertLessOrEqual } from "../support/assert.js";
import { plainSweep } from "../support/plain_sweep.js";
import { afterLooks, fc, property, upTo } from "../support/properties.js";
import { drawLine, drawn, drawTuning, freeSwims, pick } from "./draws.js";

const settings = drawn((random) => ({
  tuning: drawTuning(random),
  width: pick(random, 1, 2, 5, Infinity),
  stretches: random.between(1, 4),
  slack: pick(random, 1, 20, Infinity),
  price: random.between(0, 20),
  looks: pick(random, random.between(0, 30), Infinity, Infinity),
}));

/** A pass either finds the optimum or has a floor below it. */
function checkPass(pass, problem, { tuning, width, stretches, slack, price, looks }) {
  const optimum = plainSweep(problem);
  fc.pre(optimum < Infinity);
  const line = new Line(problem, tuning);
  const outlook = new Outlook(line);
  const tolls = new Tolls(line);
  const stride = stretches * outlook.stride;
  const bounds = line.goal > 0
    ? [PriceBound.compute(line, tolls, { price, bands: 0, stride, expired: () => false })]
    : [];
  const estimate = new Estimate(line, { tolls, stride, bounds });
  const { cost, floor, plan } = pass(line, outlook, {
    beam: { estimate, incumbent: optimum + slack, width },
    expired: afterLooks(looks),
    record: true,
    tail: solveTail(line, stride * Math.floor(0.7 * line.last / stride)),
  });
  assertLessOrEqual(Math.min(cost, estimate.roundUp(floor)), optimum);
  if (cost < Infinity) {
    assertEquals(replay(problem, planRoute(line, plan)), { legal: true, time: line.base + cost });
  }
  if (looks < Infinity) return;
  if (width === Infinity) assert(cost === optimum, `${cost} is not ${optimum}`);
  if (slack === Infinity) assert(cost < Infinity, "a beam lost every route");
}

property("a sweep accounts for all that its beam drops", 5000, [
  drawn(drawLine),
  settings,
], (problem, beam) => checkPass(sweep, problem, beam));

property("a climb accounts for all that its beam drops", 3000, [
  drawn((random) => drawLine(random, { times: freeSwims })),
  settings,
], (problem, beam) => checkPass(climb, problem, beam));

property("collecting the cut log keeps every live chain", 300, [
  fc.array(upTo(999), { minLength: 1 }),
  fc.array(upTo(999)),
], (parents, picks) => {
  const log = new CutLog();
  parents.forEach((parent, island) => log.add(island, parent % (island + 1) - 1));
  const roots = Int32Array.from([NO_CUT, ...picks.map((pick) => pick % parents.length)]);
  const chains = () => Array.from(roots, (root) => [...log.chain(root)]);
  const before = chains();
  log.collect([roots]);
  assertEquals(chains(), before);
  assertEquals(log.size, new Set(before.flat()).size);
});
