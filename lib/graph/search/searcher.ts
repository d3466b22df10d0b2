import { Blocks } from "../blocks.ts";
import { Cover, type ReadonlyCover } from "../bound/cover.ts";
import type { Standing } from "../standing.ts";
import { search, type SearchLimits, type SearchResult } from "./dijkstra.ts";
import { Potential } from "./potential.ts";

/** Runs searches of one graph, and narrows its bracket by them. */
export class Searcher {
  readonly #standing: Standing;
  readonly #potential: Potential;

  /** `cover` is the one at the start, if that has been made already. O(n). */
  constructor(standing: Standing, cover?: ReadonlyCover) {
    const { chart, options: { thresholds } } = standing;
    cover ??= Cover.atStart(new Blocks(chart, thresholds), thresholds);
    this.#standing = standing;
    this.#potential = new Potential(chart, cover, thresholds.horizon);
  }

  /** A whole route is offered here. So `found` is only ever an opening, for a walk to complete. */
  search(limits: SearchLimits): Omit<SearchResult, "floor"> {
    const { chart, bracket, options: { expired, thresholds } } = this.#standing;
    const incumbent = bracket.time;
    const { floor, found, outOfMemory } = search(chart, this.#potential, {
      ...limits,
      expired,
      thresholds,
      incumbent,
      onFloor: (floor) => bracket.raiseFloor(floor, incumbent),
    });
    // This floor holds for the routes through `found` too. So it goes in first, for them to check.
    bracket.raiseFloor(floor, incumbent);
    if (found?.served.length !== chart.n) return { found, outOfMemory };
    this.#standing.offer({ time: found.time, route: found.legs });
    return { outOfMemory };
  }
}
