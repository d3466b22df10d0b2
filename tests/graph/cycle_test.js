// The bound for a chart that is one cycle.
import { CycleBound, turns } from "../../lib/graph/bound/cycle_bound.ts";
import { Side } from "../../lib/graph/bound/cycle_side.ts";
import { chartOf } from "../../lib/graph/model/chart.ts";
import { Meter } from "../../lib/meter.ts";
import { replay } from "../../lib/mod.ts";
import { Random } from "../../lib/support/random.ts";
import { assert, assertEquals, assertLessOrEqual } from "../support/assert.js";
import { bruteForce } from "../support/brute_force.js";
import { meterFor } from "../support/meters.js";
import { plainSweep } from "../support/plain_sweep.js";
import { jobOf, written } from "./cases.js";

function cycleOf(line) {
  const n = line.fuel.length;
  const edges = Array.from({ length: n }, (_, v) => [v + 1, (v + 1) % n + 1]).flat();
  return { ...line, edges: Int32Array.from(edges) };
}

/** A little too little fuel. */
function drawLine(random, n) {
  const moveFuel = random.between(2, 9);
  const standard = random.below(4);
  const times = { standard, efficient: standard + random.below(9), swim: random.between(1, 6) };
  const fuel = Int32Array.from({ length: n }, () => random.between(1, 1.4 * moveFuel | 0));
  return { moveFuel, times, fuel };
}

/** The best of the bounds at many prices, with little margin and with any. */
function bestBound(problem) {
  const cycle = new CycleBound(chartOf(problem), new Meter());
  const profits = [0, 0.1, 0.3, 1, 2, 4, 7, 12, 20, 50];
  return Math.max(
    ...profits.flatMap((profit) => [1, 1e9].map((margin) => cycle.at(profit, margin))),
  );
}

/** The least time of a boat that goes once round, with a postman who never swims the other way. */
function timeOneWay(line) {
  const backwards = Int32Array.of(line.fuel[0], ...line.fuel.slice(1).reverse());
  const costs = [line.fuel, backwards].map((fuel) => plainSweep({ ...line, fuel }));
  return (line.fuel.length - 1) * line.times.standard + Math.min(...costs);
}

Deno.test("a cycle's bound at any price stays below the brute force", () => {
  for (let seed = 0; seed < 300; seed++) {
    const random = new Random(seed);
    const problem = cycleOf(drawLine(random, random.between(3, 12)));
    assertLessOrEqual(bestBound(problem), bruteForce(problem), `seed ${seed}`);
  }
});

Deno.test("a long cycle's bound stays below going round", () => {
  for (let seed = 0; seed < 60; seed++) {
    const line = drawLine(new Random(seed), 400);
    const time = timeOneWay(line);
    const bound = bestBound(cycleOf(line));
    assertLessOrEqual(bound, time, `seed ${seed}`);
  }
});

Deno.test("a cycle's bound allows for going back to fetch from the other side", () => {
  // Before each desert he swims back through the start for a lot that takes the boat across.
  const [poor, empty] = [60, 200];
  const lots = (count, lot) => Array(count).fill(lot);
  const stretch = [...lots(poor, 1), ...lots(empty, 0)];
  const fuel = Int32Array.of(
    ...stretch,
    ...stretch,
    ...lots(poor - 1, 1),
    4,
    ...lots(2, 3 * empty),
  );
  const n = fuel.length;
  const problem = cycleOf({ moveFuel: 3, times: { standard: 1, efficient: 2, swim: 1 }, fuel });
  const legs = (mode, from, to) =>
    Array.from({ length: to - from }, (_, k) => ({ mode, to: from + k + 1 }));
  const crossDesert = (from, otherSide) => [
    ...legs("swim", 0, from - 1).reverse(),
    ...otherSide.map((to) => ({ mode: "swim", to })),
    ...legs("swim", 0, from),
    ...legs("standard", from, from + empty),
    ...legs("efficient", from + empty, from + empty + poor),
  ];
  const { legal, time } = replay(problem, [
    ...legs("efficient", 1, poor),
    ...crossDesert(poor, [n]),
    ...crossDesert(2 * poor + empty, [n, n - 1, n]),
    ...legs("standard", n - 2, n - 1),
    ...legs("efficient", n - 1, n),
  ]);
  assert(legal);
  assertLessOrEqual(bestBound(problem), time);
});

Deno.test("a cycle's bound allows for an efficient move after every lot", () => {
  for (let n = 3; n < 9; n++) {
    const fuel = new Int32Array(n).fill(1, 0, n - 1);
    const problem = cycleOf({
      moveFuel: 9,
      times: { standard: 1, efficient: 2, swim: 99 },
      fuel,
    });
    assertLessOrEqual(bestBound(problem), 2 * (n - 1));
  }
});

Deno.test("to leave more labels to the relaxed state never raises a cycle's bound", () => {
  for (let seed = 0; seed < 200; seed++) {
    const random = new Random(seed);
    const cycle = new CycleBound(chartOf(cycleOf(drawLine(random, 200))), new Meter());
    const profit = random.between(1, 40);
    const margin = random.between(1, 4 * profit);
    assertLessOrEqual(cycle.at(profit, margin), cycle.at(profit, 1e9), `seed ${seed}`);
  }
});

/** With S = 10 and T_S = T_E, an efficient move on one unit has a profit of 9. */
const TARIFF = { price: 1, profit: 9, margin: 1e9 };

/** The bounds of a side with these lots. */
function excessesOf(lots, { swim = 1, margin = TARIFF.margin } = {}) {
  const times = { standard: 1, efficient: 1, swim };
  const cycle = new CycleBound(
    chartOf(cycleOf({ moveFuel: 10, times, fuel: [1, 1, 1] })),
    new Meter(),
  );
  return cycle.excesses(Int32Array.from(lots), { ...TARIFF, margin });
}

const repeated = (count, lot) => Array(count).fill(lot);

Deno.test("a side's bound allows for a last swim that never comes back", () => {
  // He has a profit after each of five lots, and one more on the lot at the end of that swim.
  const lots = [...repeated(5, 1), ...repeated(40, 0), 1];
  for (const swim of [1, 99]) assertLessOrEqual(excessesOf(lots, { swim }).at(-1), -6 * 9);
});

Deno.test("leaving a side allows for a profit before the last swim, and one after it", () => {
  const side = new Side({ moveFuel: 10, times: { standard: 1, efficient: 1, swim: 99 } }, TARIFF);
  for (let passed = 0; passed < 5; passed++) {
    // Every lot is one unit: those passed, the one here, and the one that he swims for.
    assertLessOrEqual(side.excessOnLeaving, -(passed + 2) * TARIFF.profit);
    side.advance(1);
  }
});

Deno.test("a side's bound allows for swimming back to the start for fuel", () => {
  // That takes the boat across the empty islands, between two stretches with a profit at each.
  const [stretch, swim] = [60, 2];
  const lots = [...repeated(stretch, 1), ...repeated(200, 0), ...repeated(stretch, 1)];
  assertLessOrEqual(excessesOf(lots, { swim }).at(-1), 2 * swim * stretch - 2 * stretch * 9);
});

Deno.test("on a side, the relaxed state can do all that the labels can", () => {
  for (let seed = 0; seed < 300; seed++) {
    const random = new Random(seed);
    const lots = Array.from({ length: 40 }, () => random.below(3) && 1 + 10 * random.below(3));
    const [relaxed, labelled] = [0, 1e9].map((margin) => excessesOf(lots, { margin }));
    assert(relaxed.every((excess, k) => excess <= labelled[k]), `seed ${seed}`);
  }
});

Deno.test("the bound needs T_S <= T_E, T_W > 0 and S > 1", () => {
  function isTried(header) {
    const job = jobOf(chartOf(written(`3 ${header}/1 1 1/1 2 2 3 3 1`)));
    return !turns(job).next().done;
  }
  assertEquals(["2 1 1 1", "2 2 1 1", "2 1 1 0", "1 1 1 1"].map(isTried), [
    true,
    false,
    false,
    false,
  ]);
});

Deno.test("a cycle's bound that the deadline cuts short claims nothing", () => {
  const chart = chartOf(cycleOf(drawLine(new Random(1), 200)));
  assert(new CycleBound(chart, new Meter()).at(1, 5) > 0);
  for (const looks of [0, 1]) assertEquals(new CycleBound(chart, meterFor(looks)).at(1, 5), 0);
});
