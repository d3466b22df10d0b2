import { Bounds } from "../../bounds.ts";
import type { Meter } from "../../meter.ts";
import type { Route } from "../../route/route.ts";
import type { SolverOptions } from "../../solution.ts";
import { Random } from "../../support/random.ts";
import type { Chart } from "./chart.ts";
import { THRESHOLDS, type Thresholds } from "./thresholds.ts";

export interface GraphOptions extends SolverOptions {
  /** In place of the usual ones. */
  readonly thresholds?: Partial<Thresholds>;
}

/** A legal route and its minutes, or Infinity. The route is there at least if it was asked for. */
export interface Attempt {
  readonly time: number;
  readonly route?: Route;
}

/** A method at work. Each `yield` ends one of its turns, and it returns once it is spent. */
export type Turns = Generator<void, void, void>;

/** With a wider gap than this, fuel is scarce. With random fuel, the first gap is up to 7%. */
export const SCARCE_GAP = 0.09;

/** The work on one graph: all that its methods share. */
export class Job {
  readonly chart: Chart;
  readonly options: SolverOptions;
  readonly thresholds: Thresholds;
  readonly meter: Meter;
  /** The best route and the lower bound. */
  readonly bounds: Bounds;
  /** Seeded, so that the same input always takes the same steps. */
  readonly random: Random = new Random(1);
  /** The round in hand, from 0, and the steps of work that a turn should take in it. */
  round = 0;
  steps = 0;
  /**
   * The covering walk to go on from: the shortest so far, or one on which the fuel lasts. A
   * walk is the list of vertices that the boat passes, and it covers the graph if it has
   * them all.
   */
  walk: Int32Array | undefined;
  /** No covering walk has fewer moves. */
  leastMoves = 0;
  /** Whether the memory cap has stopped a method, or kept one from starting. */
  outOfMemory = false;

  constructor(chart: Chart, options: GraphOptions) {
    this.chart = chart;
    this.options = options;
    this.meter = options.meter;
    this.thresholds = { ...THRESHOLDS, ...options.thresholds };
    this.bounds = new Bounds(options);
  }

  get hasShortestWalk(): boolean {
    return this.walk?.length === this.leastMoves + 1;
  }

  /** Whether the search over states can tell all vertices apart. */
  get isSmall(): boolean {
    return this.chart.n <= this.thresholds.searchedVertices;
  }

  /**
   * Whether the answer is proven or time is up. This looks at the deadline, so within
   * `Meter.allows` it throws once the work is overdue.
   */
  isOver(): boolean {
    return this.bounds.closed || this.meter.look();
  }

  offer({ time, route }: Attempt): void {
    this.bounds.offerRoute(time, this.options.route ? route : undefined);
  }
}
