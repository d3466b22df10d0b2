// Each list against one that reaches further, on graphs that are too large for `invariant_test.js`;
// and the rules for pools and for the cycle's top, one by one.
import { chartOf } from "../../../lib/graph/model/chart.ts";
import { Cutoff } from "../../../lib/graph/tree/list/cutoff.ts";
import { Junction } from "../../../lib/graph/tree/list/junction.ts";
import { Model } from "../../../lib/graph/tree/model/model.ts";
import { kernelOf } from "../../../lib/graph/tree/model/kernel.ts";
import {
  BOAT,
  entryOf,
  exitOf,
  FAR,
  kindOf,
  PASSAGE_SIZE,
  PLENTY,
  RESETS,
  SEEKING,
  standsFor,
  standsForNear,
} from "../../../lib/graph/tree/model/passage.ts";
import { ENDS, RETURNS, roleCount } from "../../../lib/graph/tree/model/roles.ts";
import { LOOSE, RELAXED, SWUM } from "../../../lib/graph/tree/model/ways.ts";
import { poolPassages } from "../../../lib/graph/tree/list/pool.ts";
import { parse, replay } from "../../../lib/mod.ts";
import { legs } from "../../support/examples.js";
import { assert, assertEquals, assertLessOrEqual } from "../../support/assert.js";
import { THOROUGH } from "../../support/properties.js";
import { deepLists, poorGraph, randomFuelGraph, sketches, usualLists, waysOf } from "./cases.js";

const kernelFor = (problem) => kernelOf(chartOf(problem));

/** Whether one row of passages can stand for another. */
function covers(mine, theirs) {
  const standsAt = (passage, k) => standsFor([...passage, ...theirs[k]], 0, PASSAGE_SIZE);
  return mine.length === theirs.length && mine.every(standsAt);
}

/** The passages as the parts above see them, if anything may happen at the far edge. */
function seenFromNear(passages) {
  return passages.flatMap(([kind, need, value]) => {
    const [entry, exit] = [entryOf(kind), exitOf(kind)];
    if (entry & exit & FAR) return [];
    if (entry & FAR) return [[kindOf(FAR, exit) | RESETS, 0, kind & RESETS ? value : PLENTY]];
    return [exit & FAR ? [kindOf(entry, FAR) | RESETS, need, 0] : [kind, need, value]];
  });
}

function isBeyondHorizon({ summaries }, slot, way) {
  return way.cost >= (way.has(SWUM) ? summaries.horizon(slot) : summaries.plainHorizon(slot));
}

/** Whether the way is beyond its horizon, or something in the summary stands for it. */
function accountsFor(model, v, slot, way) {
  const { parts, summaries } = model;
  if (isBeyondHorizon(model, slot, way)) return true;
  const looseness = parts.onArc(v) ? summaries.looseness(slot) : Infinity;
  return waysOf(model, slot).some((listed) =>
    listed.cost <= way.cost && (listed.has(LOOSE) || covers(listed.passages, way.passages)) ||
    listed.cost + looseness <= way.cost &&
      covers(seenFromNear(listed.passages), seenFromNear(way.passages))
  );
}

/** Seeds on which a fault in one rule showed, where the first 30 hid it. */
const RARE_SEEDS = [100, 244, 267, 499, 1015, 1231];

Deno.test("each list stands for every real way short of its horizon", () => {
  for (const seed of [...Array(THOROUGH ? 1000 : 30).keys(), ...RARE_SEEDS]) {
    const chart = kernelFor(seed % 2 ? poorGraph(seed, 12) : randomFuelGraph(seed, 6 + seed % 12));
    const deep = deepLists(chart, () => 2 * chart.costs.mishap);
    const usual = usualLists(chart, seed % 3 * 500);
    for (let v = 1; v < chart.n; v++) {
      for (let role = 0; role < roleCount(usual.parts, v); role++) {
        const slot = usual.summaries.slot(v, role);
        for (const way of waysOf(deep, slot)) {
          if (way.has(RELAXED)) continue;
          const where = `seed ${seed}, vertex ${v}, role ${role}, passages ${way.passages}`;
          assertLessOrEqual(usual.summaries.least[slot], way.cost, where);
          assert(accountsFor(usual, v, slot, way), where);
        }
      }
    }
  }
});

Deno.test("a pool offers the first passage of every way through a leaf, at no more cost", () => {
  const moveFuel = 3;
  for (const [standard, swim] of [[9, 2], [4, 7]]) {
    for (let lot = 1; lot <= 4 * moveFuel; lot++) {
      const times = { standard, efficient: 1, swim };
      const leaf = kernelFor({ moveFuel, times, fuel: Int32Array.of(9, lot), edges: [1, 2] });
      const model = deepLists(leaf, () => 4 * leaf.costs.mishap);
      const slot = model.summaries.slot(1, RETURNS);
      const least = sketches(model.chart).summaries.least[slot];
      const ways = waysOf(model, slot);
      assertEquals(least, Math.min(...ways.map(({ cost }) => cost)), `lot ${lot}`);
      const offers = poolPassages(model.costs, lot).filter(({ isPoor }) =>
        isPoor === lot <= moveFuel
      );
      for (const { cost, passages: [first] } of ways) {
        const standsForIt = (offer) =>
          offer.cost <= cost - least && covers([[offer.kind, 0, offer.value]], [first]);
        const sailsOut = exitOf(first[0]) !== SEEKING; // see `poolPassages`
        assert(!sailsOut || offers.some(standsForIt), `lot ${lot}, passage ${first}`);
      }
    }
  }
});

Deno.test("the cost of circling twice allows for an end far down from the cycle", () => {
  const problem = parse("9 1 5 1 9\n99 0 0 0 0 0 0 0 0\n1 2 2 3 3 1 2 4 4 5 5 6 6 7 7 8 8 9");
  const route = legs("S2 S3 S1 S2 S3 S1 S2 S4 S5 S6 S7 S8 E9");
  const model = sketches(kernelFor(problem));
  model.cast(0, ENDS);
  const { items, count } = model.castings;
  const costs = items.slice(0, count).map((casting) => model.costOfCirclingTwice(casting));
  assertLessOrEqual(Math.min(...costs) - model.costs.credit, replay(problem, route).time);
});

Deno.test("a sketch of the top allows for circling twice, when the arc's roles all cost more", () => {
  // Four dead ends hang from a triangle. Each round has fuel for two, from island 1 and then 24.
  const fuel = [999, 0, 0, 0, 0, 0, 0, 1, 91, 0, 0, 1, 51, 0, 0, 0, 0, 1, 91, 0, 0, 1, 51, 999];
  const pathLength = 12;
  const forks = { 4: 2, 10: 3, 14: 2, 20: 3, 24: 1, 25: 1 };
  const n = fuel.length + pathLength;
  const edges = [3, 1];
  for (let island = 2; island <= n; island++) edges.push(forks[island] ?? island - 1, island);
  const problem = parse(
    [n, 10, 1, 0, 50, ...fuel, ...Array(pathLength).fill(1), ...edges].join(" "),
  );
  const route = legs([
    "S2 S4 S5 S6 S7 E8 E9 S8 S7 S6 S5 S4 S2 S3 S10 S11 E12 E13 S12 S11 S10 S3 S1 E24 S1",
    "S2 S14 S15 S16 S17 E18 E19 S18 S17 S16 S15 S14 S2 S3 S20 S21 E22 E23 S22 S21 S20 S3 S1",
    "E25 E26 E27 E28 E29 E30 E31 E32 E33 E34 E35 E36",
  ].join(" "));
  const { summaries, costs } = deepLists(kernelFor(problem), () => 3, 2e5);
  const bound = summaries.least[summaries.slot(0, ENDS)] - costs.credit;
  assertLessOrEqual(bound, replay(problem, route).time);
});

Deno.test("on the near side, only what is needed and left there counts", () => {
  const inward = kindOf(BOAT, FAR | BOAT) | RESETS;
  const outward = kindOf(FAR | BOAT, BOAT) | RESETS;
  const stands = (mine, theirs) => standsForNear([...mine, ...theirs], 0, PASSAGE_SIZE);
  assert(stands([inward, 5, 1], [inward, 5, 9]));
  assert(!stands([inward, 6, 9], [inward, 5, 1]));
  assert(stands([outward, 9, 5], [outward, 1, 5]));
  assert(!stands([outward, 1, 4], [outward, 9, 5]));
  assert(!stands([inward, 1, 9], [outward, 9, 1]));
});

Deno.test("the top of the cycle bounds the routes that the arc's lists leave out", () => {
  let withLooseness = 0;
  for (let seed = 0; seed < 220; seed++) {
    const model = usualLists(kernelFor(poorGraph(seed, 12)), 500);
    const { parts, castings, summaries } = model;
    if (parts.top !== 0) continue;
    const cutoff = Object.assign(new Cutoff(), { limit: 1e9, plainLimit: 1e9, work: 500 });
    model.cast(0, ENDS);
    const junction = new Junction(model, cutoff);
    junction.search(0, ENDS);
    const { looseCost } = cutoff;
    Object.assign(cutoff, { limit: 0, plainLimit: 0 }); // with no drafts, no work runs out
    junction.search(0, ENDS);
    for (const casting of castings.items.slice(0, castings.count)) {
      const looseness = summaries.looseness(summaries.slot(parts.arcChild(0), casting.arcRole));
      assertLessOrEqual(looseCost, casting.cost + looseness, `seed ${seed}`);
      assertLessOrEqual(cutoff.givenUp, model.costOfCirclingTwice(casting), `seed ${seed}`);
      if (looseness < Infinity) withLooseness++;
    }
  }
  assert(withLooseness > 0);
});

Deno.test("the arc's quick sketches are those of its castings", () => {
  let compared = 0;
  for (let seed = 0; seed < 60; seed++) {
    const model = new Model(kernelFor(poorGraph(seed, 14)));
    const { parts, summaries } = model;
    for (const v of parts.order) {
      if (v === parts.top) break;
      model.sketch(v, RETURNS);
      model.sketchOthers(v);
      for (let role = 0; parts.onArc(v) && role < roleCount(parts, v); role++, compared++) {
        assertEquals(summaries.least[summaries.slot(v, role)], model.cast(v, role));
      }
    }
  }
  assert(compared > 0);
});
