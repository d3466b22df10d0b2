import type { Job, Turns } from "../model/job.ts";
import { Searcher } from "./searcher.ts";

/** The width of each turn's search. One that is wider yet takes about as long as the exact one. */
const WIDTHS = [16, 256, 4096];

/** Narrow searches of a small graph. Their routes let the exact search drop more states. */
export function* turns(job: Job): Turns {
  const searcher = new Searcher(job);
  for (const width of WIDTHS) {
    searcher.search({ width });
    yield;
  }
}
