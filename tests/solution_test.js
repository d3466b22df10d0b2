// What stands between the solvers and their callers: the bounds, the status and the deadline.
import { Bounds } from "../lib/bounds.ts";
import { dispatch } from "../lib/dispatch.ts";
import { InternalError } from "../lib/mod.ts";
import { conclude } from "../lib/solution.ts";
import { assertEquals, assertThrows } from "./support/assert.js";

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

/** Dispatches a graph to a stand-in solver, on a clock that moves 1 ms at each look. */
function dispatched(solver, { islands = 2, ...options }) {
  let clock = 0;
  const problem = { fuel: new Int32Array(islands), edges: new Int32Array(0) };
  const work = dispatch(problem, { timeLimit: Infinity, now: () => clock++, ...options });
  assertEquals(work.next().value.name, "graph");
  const { value: solution } = work.next({
    // deno-lint-ignore require-yield
    *solveGraph(problem, options) {
      return solver(problem, options);
    },
  });
  return { stopped: solution.stopped, searched: clock - 1 };
}

function untilExpired(_, { expired }) {
  while (!expired());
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
