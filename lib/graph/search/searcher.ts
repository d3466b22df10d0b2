import type { Job } from "../model/job.ts";
import { search, type SearchLimits, type SearchResult } from "./dijkstra.ts";
import { Heuristic } from "./heuristic.ts";

/** Runs searches of one graph, and hands their routes and bounds to its job. */
export class Searcher {
  readonly #job: Job;
  readonly #heuristic: Heuristic;

  /** O(n). */
  constructor(job: Job) {
    this.#job = job;
    this.#heuristic = new Heuristic(job);
  }

  /** A whole route is offered here. So `found` is only ever an opening, for a walk to complete. */
  search(limits: SearchLimits): Omit<SearchResult, "floor"> {
    const { chart, bounds, thresholds, meter } = this.#job;
    const incumbent = bounds.time;
    const { floor, found, outOfMemory } = search(chart, this.#heuristic, {
      ...limits,
      meter,
      thresholds,
      incumbent,
      onFloor: (floor) => bounds.raiseFloor(floor, incumbent),
    });
    // This floor holds for the routes through `found` too. So it goes in first, for them to check.
    bounds.raiseFloor(floor, incumbent);
    if (found?.served.length !== chart.n) return { found, outOfMemory };
    this.#job.offer({ time: found.time, route: found.legs });
    return { outOfMemory };
  }
}
