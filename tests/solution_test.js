// What stands between the solvers and their callers: the bounds, the status and the deadline.
import { Bounds } from "../lib/bounds.ts";
import { dispatch } from "../lib/dispatch.ts";
import { InternalError, parse, solve } from "../lib/mod.ts";
import { conclude } from "../lib/solution.ts";
import { assert, assertEquals, assertThrows } from "./support/assert.js";

Deno.test("a bound above a legal route is an error, whichever comes first", () => {
  for (const bound of [11, Infinity, NaN]) {
    const routeFirst = new Bounds();
    routeFirst.offerRoute(10);
    assertThrows(() => routeFirst.raiseBound(bound), InternalError, "above a route of 10");
    assertThrows(() => conclude({ time: 10, lowerBound: bound }), InternalError);
  }
  const boundFirst = new Bounds();
  boundFirst.raiseBound(11);
  assertThrows(() => boundFirst.offerRoute(10), InternalError, "lower bound 11");
});

Deno.test("a pruned search's floor counts only up to the time that it was pruned by", () => {
  const bounds = new Bounds();
  bounds.offerRoute(10);
  bounds.raiseFloor(6, 10);
  assertEquals([bounds.lowerBound, bounds.closed], [6, false]);
  bounds.raiseFloor(Infinity, 8);
  assertEquals([bounds.lowerBound, bounds.closed], [8, false]);
  bounds.raiseFloor(15, 10);
  assertEquals([bounds.lowerBound, bounds.closed], [10, true]);
});

/** Dispatches a graph to a stand-in solver, on a clock that only that solver moves. */
function dispatched(solver, { islands = 2, ...options }) {
  const clock = { now: 0 };
  const problem = { fuel: new Int32Array(islands), edges: new Int32Array(0) };
  const work = dispatch(problem, { timeLimit: Infinity, now: () => clock.now, ...options });
  assertEquals(work.next().value.name, "graph");
  const { value: solution } = work.next({
    // deno-lint-ignore require-yield
    *solveGraph(_, { meter }) {
      return solver(meter, clock);
    },
  });
  return { stopped: solution.stopped, searched: clock.now };
}

function untilExpired(meter, clock) {
  while (!meter.look()) clock.now++;
  return { time: 2, lowerBound: 1 };
}

function heedless(meter, clock) {
  meter.allows(() => {
    for (;; clock.now++) meter.spend(1e6);
  });
  return { time: 2, lowerBound: 1 };
}

Deno.test("a search without a proof says why it stopped", () => {
  const ending = (finding) => dispatched(() => finding, {}).stopped;
  assertEquals(dispatched(untilExpired, { timeLimit: 0 }).stopped, "time");
  assertEquals(dispatched(untilExpired, { expired: () => true }).stopped, "time");
  assertEquals(dispatched(untilExpired, { interrupted: () => true }).stopped, "interrupt");
  assertEquals(ending({ time: 2, lowerBound: 1, outOfMemory: true }), "memory");
  assertEquals(ending({ time: Infinity, lowerBound: 1 }), "exhausted");
  assertEquals(ending({ time: 2, lowerBound: 2, outOfMemory: true }), undefined);
});

Deno.test("a large graph leaves time for its route, but at most a tenth of the limit", () => {
  assertEquals(dispatched(untilExpired, { islands: 500_000, timeLimit: 10 }).searched, 9500);
  assertEquals(dispatched(untilExpired, { islands: 500_000, timeLimit: 2 }).searched, 1800);
});

Deno.test("work that pays no heed to the deadline is stopped soon after the limit", () => {
  for (const [islands, overrun] of [[1000, 51], [1e6, 300], [1e7, 300]]) {
    assertEquals(dispatched(heedless, { islands, timeLimit: 2 }), {
      stopped: "time",
      searched: 2000 + overrun,
    });
  }
  assertEquals(dispatched(heedless, { interrupted: () => true }).searched, 51);
  assertEquals(dispatched(heedless, { expired: () => true }).searched, 51);
});

Deno.test("every route turns into JSON as its legs, and can be cloned once it is spread", () => {
  const inputs = [
    "5 4 2 9 1 1 2 4 2 1", // a line
    "3 4 2 9 1 1 4 1 1 2 2 3", // a line given as edges
    "3 1 1 9 9 9 9 9 1 2 1 3", // a walk
    "3 2 2 10 1 1 0 3 1 2 2 3 1 3", // a search
  ];
  for (const input of inputs) {
    const solution = solve(parse(input), { route: true });
    const spread = { ...solution, route: [...solution.route] };
    assertEquals(JSON.parse(JSON.stringify(solution)), structuredClone(spread));
    assert(spread.route.length > 0);
  }
});
