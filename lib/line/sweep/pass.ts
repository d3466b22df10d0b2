import type { Estimate } from "../bound/estimate.ts";
import type { Plan } from "../model/plan.ts";

/**
 * Makes a pass look only for costs below the incumbent, that of the best route known, and among
 * about `width` promising labels. It is applied at the checkpoints of the estimate.
 */
export interface BeamLimits {
  readonly estimate: Estimate;
  readonly incumbent: number;
  readonly width: number;
  /** A sweep also drops the labels whose bound is this far above the least. */
  readonly tolerance?: number;
}

export interface PassResult {
  /** The least cost found; Infinity for none. */
  readonly cost: number;
  /** The optimum is at least the least of this, `cost` and the incumbent. */
  readonly floor: number;
  /** Makes the plan of the route found. That can take a while, and only the best needs one. */
  readonly makePlan?: () => Plan;
  /** Whether the pass gave up at a memory cap. */
  readonly outOfMemory?: boolean;
}
