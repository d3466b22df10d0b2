import type { Bracket } from "../bracket.ts";
import type { Route } from "../route/route.ts";
import type { Finding, SolverOptions } from "../solution.ts";
import type { Chart } from "./chart.ts";
import type { Thresholds } from "./tuning.ts";

/** A legal route and its minutes, or Infinity. The route is there only if it was asked for. */
export interface Attempt {
  readonly time: number;
  readonly route?: Route;
}

export interface StandingOptions extends SolverOptions {
  readonly thresholds: Thresholds;
}

/** Where the work on one graph stands. Every method reads it, and hands its routes to it. */
export class Standing {
  readonly chart: Chart;
  readonly bracket: Bracket;
  readonly options: StandingOptions;
  /** Whether the last method that could have ended in a proof stopped at its memory cap. */
  outOfMemory = false;
  #route: Route | undefined;

  constructor(chart: Chart, bracket: Bracket, options: StandingOptions) {
    this.chart = chart;
    this.bracket = bracket;
    this.options = options;
  }

  /** The share of the best time that is not proven; 1 without a route. */
  get gap(): number {
    const { time, lowerBound } = this.bracket;
    return time < Infinity ? 1 - lowerBound / time : 1;
  }

  get finding(): Finding {
    const { time, lowerBound } = this.bracket;
    return { time, lowerBound, route: this.#route, outOfMemory: this.outOfMemory };
  }

  isOver(): boolean {
    return this.bracket.closed || this.options.expired();
  }

  /** Whether work may be dropped: the answer is proven, or time is up with a route to show. */
  mayGiveUp(): boolean {
    return this.bracket.closed || this.bracket.time < Infinity && this.options.expired();
  }

  offer({ time, route }: Attempt): void {
    if (this.bracket.offerRoute(time) && this.options.route) this.#route = route;
  }
}
