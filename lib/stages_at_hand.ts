import * as driver from "./graph/driver.ts";
import * as graphSearch from "./graph/search/searcher.ts";
import * as graph from "./graph/solve.ts";
import * as ways from "./graph/tree/solve.ts";
import * as walks from "./graph/walks.ts";
import * as lineFinish from "./line/finish.ts";
import * as line from "./line/solve.ts";
import type { Staged } from "./stages.ts";

const STAGES = { line, lineFinish, graph, graphSearch, ways, walks, driver };

/** The exports of each stage, by its name. */
export type Stages = typeof STAGES;

/** Does staged work without waiting. */
export function withStagesAtHand<Result>(work: Staged<Result>): Result {
  let step = work.next();
  while (!step.done) step = work.next(STAGES[step.value]);
  return step.value;
}
