// The formulas and the example of the page on climbs, held to what the code does.
import { shortestTour } from "../../../lib/graph/construct/tour.ts";
import { chartOf } from "../../../lib/graph/model/chart.ts";
import { costsOf } from "../../../lib/graph/tree/model/costs.ts";
import { TREE_THRESHOLDS } from "../../../lib/graph/tree/model/tuning.ts";
import page from "../../../lib/graph/tree/reduce/README.md" with { type: "text" };
import { casesOf } from "../../../lib/graph/tree/reduce/cases.ts";
import { contract, findClimbs } from "../../../lib/graph/tree/reduce/climbs.ts";
import { solve } from "../../../lib/mod.ts";
import { assert, assertEquals, assertLessOrEqual } from "../../support/assert.js";
import { findingOf, jobOf, written } from "../cases.js";

const problem = written(page.match(/^`(15 4 5 3 3 [^`]*)`$/m)[1]);
const chart = chartOf(problem);
const costs = costsOf(chart);
const climbs = findClimbs(chart, costs, 3);

/** The numbers in the rows of the table whose heading starts like this. */
function table(heading) {
  const lines = page.slice(page.search(heading)).split("\n\n")[0].split("\n").slice(2);
  return lines.map((line) => line.match(/(?<=\| +)\d+(?= +\|)/g).map(Number));
}

function assertSays(text) {
  assert(page.replace(/\s+/g, " ").includes(text), text);
}

/** The bounds of the cases, lowest first, when a route of this time is known. */
function boundsOf(chart, time, shortestClimb = TREE_THRESHOLDS.shortestClimb) {
  const job = Object.assign(jobOf(chart), { leastMoves: shortestTour(chart).length - 1 });
  job.bounds.offerRoute(time);
  return casesOf(job, { ...TREE_THRESHOLDS, shortestClimb }).map(({ bound }) => bound);
}

Deno.test("the page's table of c(k) follows from its formulas, and is the code's", () => {
  const [{ path, costWith }] = climbs;
  const { moveFuel, sail, swim, merge } = costs;
  const deficit = 5;
  const rows = costWith.map((_, k) => {
    const fuel = path.slice(0, k).reduce((sum, v) => sum + chart.fuel[v], 0);
    const tank = k > 0 ? fuel - moveFuel * (k - 1) : 0;
    const dry = 2 * swim * Math.max(deficit - Math.ceil(tank / moveFuel) + 1, 0);
    const fetch = 2 * Math.min(swim, sail) * Math.max(deficit - k - 1, 0);
    return [k, k, tank, dry, fetch, merge * Math.max(k - 1, 0) + Math.min(dry, fetch)];
  });
  assertEquals(table(/\| +k \| m\(k\)/), rows);
  assertEquals(rows.map((row) => row.at(-1)), costWith);
  assertSays(`so D is ${deficit}.`);
  assertSays(`So this climb costs ${climbs[0].cost}.`);
  assertSays(`is all bare, and costs ${climbs[1].cost}.`);
});

Deno.test("the page's cases, its optimum and its proxy are the code's", () => {
  const optimum = solve(problem).time;
  const bounds = boundsOf(chart, optimum, 3);
  const rows = table(/\| the route ends/);
  assertEquals(rows.map((row) => row.at(-1)), bounds);
  for (const [moves, others, end, bound] of rows) {
    assertEquals(costs.sail * moves + others + end - costs.credit, bound);
  }
  const [{ lot, cost, others }] = contract(chart, costs, climbs[0], optimum - bounds[0]);
  assertSays(`a route of ${optimum} minutes is known`);
  assertSays(`j is ${others.length + 1}.`);
  assertSays(`the lot 11 + 10 − 8 = ${lot} and the cost 10 + 2 = ${cost}.`);
  assertSays(`L = ${TREE_THRESHOLDS.shortestClimb} vertices`);
});

/** A stem from the start and two legs from its end. Every lot is 1, but that of the first leg's leaf. */
function forked({ stem, legs: [first, second], leafLot, times }) {
  const n = 1 + stem + first + second;
  const fuel = Array(n).fill(1).with(stem + first, leafLot);
  const parentOf = (v) => v === stem + first + 1 ? stem : v - 1;
  const edges = fuel.flatMap((_, v) => v > 0 ? [parentOf(v) + 1, v + 1] : []);
  return { moveFuel: 10, times, fuel: Int32Array.from(fuel), edges: Int32Array.from(edges) };
}

Deno.test("a climb stops short of another's fork, and its highest step is not counted", () => {
  const inputs = [
    [329, {
      stem: 30,
      legs: [25, 24],
      leafLot: 251,
      times: { standard: 10, efficient: 1, swim: 10 },
    }],
    [23_025, {
      stem: 0,
      legs: [24, 24],
      leafLot: 240,
      times: { standard: 999, efficient: 0, swim: 1 },
    }],
  ];
  for (const [routeTime, shape] of inputs) {
    const problem = forked(shape);
    assertLessOrEqual(boundsOf(chartOf(problem), routeTime + 1)[0], routeTime);
    assertLessOrEqual(findingOf(problem).time, routeTime);
  }
});
