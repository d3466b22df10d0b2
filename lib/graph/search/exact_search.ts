import type { Job, Turns } from "../model/job.ts";
import { Searcher } from "./searcher.ts";

/** Searches a small graph until the answer is proven, time is up or memory is full. */
// deno-lint-ignore require-yield
export function* turns(job: Job): Turns {
  const { outOfMemory } = new Searcher(job).search({
    width: Infinity,
  });
  job.outOfMemory ||= outOfMemory;
}
