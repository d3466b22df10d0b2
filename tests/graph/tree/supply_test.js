// The bound on a relaxed state's fuel, against every trip that the literal rules allow.
import { chartOf } from "../../../lib/graph/model/chart.ts";
import { ADDS, LAST } from "../../../lib/graph/tree/model/slacks.ts";
import { Model } from "../../../lib/graph/tree/model/model.ts";
import { kernelOf } from "../../../lib/graph/tree/model/kernel.ts";
import { BOAT, kindOf, LAST_OF_WAY, RESETS } from "../../../lib/graph/tree/model/passage.ts";
import { Prover } from "../../../lib/graph/tree/refine/prover.ts";
import { RETURNS } from "../../../lib/graph/tree/model/roles.ts";
import { TREE_THRESHOLDS } from "../../../lib/graph/tree/model/tuning.ts";
import { FORGIVEN } from "../../../lib/graph/tree/model/ways.ts";
import { assert, assertLessOrEqual } from "../../support/assert.js";
import { movesFrom, neighbours, startOf } from "../../support/brute_force.js";
import { THOROUGH } from "../../support/properties.js";
import { poorGraph, randomFuelGraph } from "./cases.js";

/** The problem behind a new island 1, whose fuel is the tank that the boat comes with. */
function behindGate({ fuel, edges, ...rest }, tank) {
  return {
    ...rest,
    fuel: Int32Array.of(tank, ...fuel),
    edges: Int32Array.of(1, 2, ...edges.map((v) => v + 1)),
  };
}

/**
 * The minutes and tank of each way to serve all behind the gate in one stay of the boat, and come
 * back.
 */
function* staysBehindGate(problem, mostMinutes) {
  const near = neighbours(problem);
  const due = [[startOf(problem)]];
  const fullest = new Map();
  for (let clock = 0; clock <= mostMinutes; clock++) {
    for (const state of due[clock] ?? []) {
      const key = `${state.boat} ${state.postman} ${state.served} ${state.emptied}`;
      if (fullest.get(key) >= state.tank) continue;
      fullest.set(key, state.tank);
      if (state.boat === 0 && state.served === 2 ** problem.fuel.length - 1) {
        yield { minutes: clock, tank: state.tank };
      }
      if (state.boat === 0 && state.served > 1) continue;
      for (const [minutes, next] of movesFrom(problem, near, state)) {
        if (next.postman === next.boat || next.boat > 0 && next.postman > 0) {
          (due[clock + minutes] ??= []).push(next);
        }
      }
    }
  }
}

Deno.test("no trip through a part brings more fuel than its cost allows", () => {
  let tight = 0;
  for (let seed = 0; seed < (THOROUGH ? 4000 : 250); seed++) {
    const tankBefore = seed % 2 ? 1 : 60;
    const problem = behindGate(poorGraph(seed, 6), tankBefore);
    const chart = chartOf(problem);
    const model = new Model(
      kernelOf({ ...chart, fuel: chart.fuel.map((fuel, v) => v > 0 ? fuel : 1) }),
    );
    const budget = { search: 2000, refinement: seed % 3 * 300, reserve: 0, pace: Infinity };
    new Prover(model, { thresholds: TREE_THRESHOLDS }).pass(budget);
    const least = model.summaries.least[model.summaries.slot(1, RETURNS)];
    if (least === Infinity) continue;
    // The gate's lot comes in and a tank goes out, so the trip's credit is that of the part's lots.
    const credit = model.costs.credit - model.costs.merge;
    for (const { minutes, tank } of staysBehindGate(problem, least - credit + 40)) {
      if (tank === 0) continue;
      const extra = minutes + credit - least;
      const most = model.supply.most(1, LAST, extra);
      const kept = tankBefore + model.supply.most(1, ADDS, extra) - 2 * problem.moveFuel;
      assertLessOrEqual(0, extra, `seed ${seed}`);
      assertLessOrEqual(tank, Math.max(most, kept), `seed ${seed}`);
      if (tank > kept && tank + problem.moveFuel >= most) tight++;
    }
  }
  assert(tight > 0, "no trip comes within a move's fuel of the bound");
});

Deno.test("in larger parts, no listed way brings more fuel than a first look at the part allows", () => {
  for (let seed = 0; seed < (THOROUGH ? 1000 : 20); seed++) {
    const problem = randomFuelGraph(seed, 12 + seed % 20);
    problem.fuel = problem.fuel.map((fuel) => fuel % 3 ? fuel >> 2 : fuel);
    problem.moveFuel = 2 * problem.moveFuel;
    const chart = chartOf(problem);
    const [first, thorough] = [0, 2e4].map((refinement) => {
      const model = new Model(kernelOf(chart));
      new Prover(model, { thresholds: TREE_THRESHOLDS }).pass({
        search: 2000,
        refinement,
        reserve: 0,
        pace: Infinity,
      });
      return model;
    });
    const { summaries, ways, parts } = thorough;
    for (let v = 1; v < chart.n; v++) {
      const slot = summaries.slot(v, RETURNS);
      for (
        let way = summaries.firstWay[slot];
        way < summaries.endWay[slot] && !parts.onArc(v);
        way++
      ) {
        const [kind, , value] = ways.records.items.subarray(ways.passages(way));
        const isOneTrip = (kind | RESETS) === (kindOf(BOAT, BOAT) | RESETS | LAST_OF_WAY);
        if (!isOneTrip || !isReal(thorough, v, way)) continue;
        const extra = ways.cost(way) - first.summaries.least[slot];
        const most = first.supply.most(v, kind & RESETS ? LAST : ADDS, extra);
        assertLessOrEqual(value, most, `seed ${seed}`);
        assert(kind & RESETS || first.supply.mayMergeAll(v, extra, 0), `seed ${seed}`);
      }
    }
  }
});

/** A way that is made from a forgiven one has no mark, so this looks at all below it. */
function isReal(model, v, way) {
  const { firstChild, children } = model.parts;
  return way >= 0 && !model.ways.has(way, FORGIVEN) &&
    children.subarray(firstChild[v], firstChild[v + 1]).every((child, k) =>
      isReal(model, child, model.ways.choice(way, k))
    );
}
