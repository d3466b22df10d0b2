// Each rule and bound on its own, against the plain sweep from the same label.
import { Labels } from "../../lib/line/labels.ts";
import { solveTail } from "../../lib/line/ladder.ts";
import { Line } from "../../lib/line/line.ts";
import { Outlook } from "../../lib/line/outlook.ts";
import { Overtaking } from "../../lib/line/overtaking.ts";
import { PriceBound } from "../../lib/line/price_bound.ts";
import { Tolls } from "../../lib/line/tolls.ts";
import { assert, assertEquals, assertLessOrEqual } from "../support/assert.js";
import { plainSweep } from "../support/plain_sweep.js";
import { fc, freeSwims, longLine, property, upTo } from "../support/properties.js";

/** A line, an island, and the offsets of some labels that can really stand there. */
function labelled(lines) {
  return fc.tuple(lines, upTo(999), fc.array(upTo(2 ** 30), { minLength: 4, maxLength: 4 })).map(
    ([whole, at, seeds]) => {
      const line = new Line(whole), problem = { ...whole, fuel: line.fuel }, i = at % line.n;
      const offsets = seeds.map((seed) => {
        let offset = 0;
        for (let t = 0; t < i; t++) {
          const wants = (seed >> t % 23 & 3) <= seed % 4 &&
            (offset < line.target[t] || line.cutCost < 0);
          if (wants && line.canCut(t, offset)) {
            offset = line.target[t] - line.lag(t, offset) * line.moveFuel;
          }
        }
        return offset;
      });
      return { line, i, offsets, rest: (offset) => plainSweep(problem, i, offset) };
    },
  );
}

property(
  "the need is exactly the least offset that can finish",
  1500,
  [labelled(longLine())],
  ({ line, i, rest }) => {
    const need = new Outlook(line).need(i);
    assert(rest(need) < Infinity);
    assertEquals(rest(need - 1), Infinity);
  },
);

property("offset beyond the greatest target saves nothing", 1500, [
  labelled(longLine()),
  upTo(2000),
], ({ line, i, rest }, more) => {
  const enough = new Outlook(line).maxTarget(i);
  assertLessOrEqual(rest(enough), rest(enough + more));
});

property("overtaking drops a label only if its rival does as well", 4000, [
  labelled(longLine()),
  upTo(6),
  upTo(99),
], ({ line, i, offsets, rest }, moves, part) => {
  const [behind] = offsets, ahead = behind + 1 + Math.floor((moves + part / 99) * line.moveFuel);
  // Past the last empty island, with D < 0, only labels that lag are in the front.
  fc.pre(line.cutCost >= 0 || i <= line.fuel.lastIndexOf(0) || ahead < line.target[i - 1]);
  // The leader is given the least cost at which it loses, so the follower has to stay.
  const cost = Math.max(rest(behind) - rest(ahead), 0) + 1;
  const overtaking = new Overtaking(line, new Outlook(line));
  fc.pre(cost < Infinity);
  for (let visits = 0; visits <= 2 * line.n + 2; visits += 2) { // until it uses catch-up times too
    const labels = new Labels();
    labels.push(behind, 0, 0);
    labels.push(ahead, cost, 0);
    overtaking.prune(i, labels, 0);
    assertEquals(labels.size, 2);
  }
});

Deno.test("overtaking does drop a label that saves less than the cut it still needs", () => {
  const line = new Line({
    moveFuel: 5,
    times: { standard: 2, efficient: 9, swim: 1 },
    fuel: new Int32Array(9).fill(3),
  });
  const labels = new Labels();
  labels.push(0, 0, 0);
  labels.push(4, 7, 0);
  new Overtaking(line, new Outlook(line)).prune(3, labels, 0);
  assertEquals([labels.size, labels.offset[0]], [1, 4]);
});

property("tolls and any price bound stay below what a label pays", 4000, [
  labelled(longLine()),
  upTo(3000),
  fc.constantFrom(0, 1, 3, 50),
], ({ line, i, offsets, rest }, tenths, bands) => {
  const tolls = new Tolls(line);
  const price = tenths / 1000 * (Math.abs(line.cutCost) + line.swimCost * line.n / 10);
  const bound = line.goal > 0 &&
    PriceBound.compute(line, tolls, { price, bands, stride: 1, expired: () => false });
  for (const offset of offsets) {
    assertLessOrEqual(tolls.from[i] + Math.max(bound ? bound.at(i, offset) : 0, 0), rest(offset));
  }
});

property("a tail, and a price bound built on it, stay below what a label pays", 2000, [
  labelled(longLine({ times: freeSwims })),
  upTo(300),
  upTo(60),
], ({ line, i, offsets, rest }, percent, length) => {
  fc.pre(line.goal > 0);
  const tail = solveTail(line, Math.max(line.n - length, 1)), price = percent / 100 * line.cutCost;
  const bound = PriceBound.compute(line, new Tolls(line), {
    price,
    bands: 0,
    stride: 1,
    tail,
    expired: () => false,
  });
  const { shortfall } = solveTail(line, i);
  for (const offset of offsets) {
    assertLessOrEqual(bound.at(i, offset), rest(offset));
    const cuts = shortfall.findIndex((most) => most >= line.goal - offset);
    assertLessOrEqual(cuts < 0 ? Infinity : cuts * line.cutCost, rest(offset));
  }
});
