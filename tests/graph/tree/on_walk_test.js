import { turns as plan } from "../../../lib/graph/construct/planner.ts";
import { chartOf } from "../../../lib/graph/model/chart.ts";
import { turns } from "../../../lib/graph/tree/on_walk.ts";
import { replay } from "../../../lib/mod.ts";
import { Random } from "../../../lib/support/random.ts";
import { assert, assertEquals } from "../../support/assert.js";
import { jobOf } from "../cases.js";
import { poorGraph } from "./cases.js";

Deno.test("on a walk's edges, the tree DP gives a legal route of the whole graph and no bound", () => {
  let routes = 0;
  for (let seed = 0; seed < 200; seed++) {
    const random = new Random(seed);
    const graph = poorGraph(seed, 20);
    const more = Array.from({ length: 4 }, () => random.between(1, graph.fuel.length));
    const problem = { ...graph, edges: Int32Array.of(...graph.edges, ...more) };
    const job = Object.assign(jobOf(chartOf(problem)), { steps: 1e4 });
    plan(job).next();
    turns(job).next();
    const { time, lowerBound, route } = job.bounds;
    assertEquals(lowerBound, 0, `seed ${seed}`);
    if (time === Infinity) continue;
    assertEquals(replay(problem, route), { legal: true, time }, `seed ${seed}`);
    routes++;
  }
  assert(routes > 0);
});
