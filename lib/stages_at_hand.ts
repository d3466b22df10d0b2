import * as cycleBound from "./graph/bound/cycle_bound.ts";
import * as fuelBound from "./graph/bound/fuel_bound.ts";
import * as leanWalk from "./graph/construct/lean_walk.ts";
import * as planner from "./graph/construct/planner.ts";
import * as tour from "./graph/construct/tour.ts";
import * as localSearch from "./graph/improve/local_search.ts";
import * as lineSchedule from "./graph/schedule/line_schedule.ts";
import * as beamSearch from "./graph/search/beam_search.ts";
import * as exactSearch from "./graph/search/exact_search.ts";
import * as openingSearch from "./graph/search/opening_search.ts";
import * as graph from "./graph/solve.ts";
import * as treeDpOnWalk from "./graph/tree/on_walk.ts";
import * as treeDp from "./graph/tree/solve.ts";
import * as lineFinish from "./line/finish.ts";
import * as line from "./line/solve.ts";
import type { Staged } from "./stages.ts";

/** The exports of each stage, by its name. */
const STAGES: Readonly<Record<string, unknown>> = {
  "line": line,
  "line-finish": lineFinish,
  "graph": graph,
  "tour": tour,
  "beam-search": beamSearch,
  "planner": planner,
  "fuel-bound": fuelBound,
  "line-schedule": lineSchedule,
  "lean-walk": leanWalk,
  "tree-dp": treeDp,
  "tree-dp-on-walk": treeDpOnWalk,
  "cycle-bound": cycleBound,
  "opening-search": openingSearch,
  "local-search": localSearch,
  "exact-search": exactSearch,
};

/** Does staged work without waiting. */
export function withStagesAtHand<Result>(work: Staged<Result>): Result {
  let step = work.next();
  while (!step.done) step = work.next(STAGES[step.value.name]);
  return step.value;
}
