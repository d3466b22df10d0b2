import type { Staged } from "../stages.ts";
import type { Stages } from "../stages_at_hand.ts";

/** Each path is spelled out, so that Deno needs no permission for it and can compile it in. */
const IMPORTS: { readonly [Name in keyof Stages]: () => Promise<Stages[Name]> } = {
  line: () => import("../line/solve.ts"),
  lineFinish: () => import("../line/finish.ts"),
  graph: () => import("../graph/solve.ts"),
  graphSearch: () => import("../graph/search/searcher.ts"),
  ways: () => import("../graph/tree/solve.ts"),
  walks: () => import("../graph/walks.ts"),
  driver: () => import("../graph/driver.ts"),
};

/** Does staged work, and imports each stage when it is asked for. */
export async function withStagesOnDemand<Result>(work: Staged<Result>): Promise<Result> {
  let step = work.next();
  while (!step.done) step = work.next(await IMPORTS[step.value]());
  return step.value;
}
