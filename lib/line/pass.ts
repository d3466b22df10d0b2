import type { Deadline } from "../solution.ts";
import type { Estimate } from "./bound/estimate.ts";
import type { Plan } from "./plan.ts";

/** Makes a pass look only for costs below `incumbent`, among about `width` promising labels. */
export interface Beam {
  readonly estimate: Estimate;
  readonly incumbent: number;
  readonly width: number;
}

/** What every forward pass over a line takes. */
export interface PassOptions {
  readonly expired: Deadline;
  /** Whether to return a plan. */
  readonly record?: boolean;
}

export interface PassResult {
  /** The least cost found; Infinity for none. */
  readonly cost: number;
  /** The optimum is at least the least of this, `cost` and the incumbent. */
  readonly floor: number;
  readonly plan?: Plan;
  /** Whether the pass gave up at a memory cap. */
  readonly outOfMemory?: boolean;
}
