import type { Model } from "../model/model.ts";

/** The refinement of one list, with all the tasks that it leads to. */
export interface Episode {
  /** The task of that list. */
  readonly root: Task;
  /** The pass's repeated work when it began. */
  readonly since: number;
  /** Whether one of its searches had too many drafts. */
  failed: boolean;
}

/**
 * A counterexample is a way with a mark that a list above has chosen. The list is to be rid of it,
 * and of all such ways that are about as good and so would take its place.
 */
export interface Counterexample {
  readonly way: number;
  /** RELAXED or LOOSE. */
  readonly mark: number;
  /** How much less fuel than that one a way may leave. */
  readonly tolerance: number;
}

/** About what V8 takes for a task and its place in an array. */
export const TASK_BYTES = 130;

/** A list to make: that of a vertex's part in one role. */
export class Task {
  readonly v: number;
  readonly role: number;
  /** The horizons that are asked for. A list always reaches a little beyond its cheapest way. */
  horizon = 0;
  plainHorizon = 0;
  /** On the arc: no loose way may be within this much of the least cost. */
  firmness = 0;
  /** Set once it refines, or if it serves a task that does. */
  episode: Episode | undefined;
  /** Set if it serves a list above, which has chosen a way with a mark from this one. */
  counterexample: Counterexample | undefined;
  /**
   * Whether the list is up to date, so that it need not be made before the counterexample is
   * sought.
   */
  looksFirst = false;
  /** Whether its list was settled when it was last made. */
  isSettled = true;
  /** The prover's count of changes to lists when it last began to wait for a remedy, if it has. */
  changesBeforeRemedy = -1;

  constructor(v: number, role: number) {
    this.v = v;
    this.role = role;
  }

  /** A task to make a list again, from its children's new ones, and as far as it goes now. */
  static renewing({ summaries, ways }: Model, v: number, role: number): Task {
    const task = new Task(v, role);
    const slot = summaries.slot(v, role);
    const end = summaries.endWay[slot];
    const wholeList = end > summaries.firstWay[slot] ? ways.cost(end - 1) + 1 : 0;
    const finite = (horizon: number): number => horizon < Infinity ? horizon : wholeList;
    task.horizon = finite(summaries.horizon(slot));
    task.plainHorizon = finite(summaries.plainHorizon(slot));
    return task;
  }
}

/** A task that asks for nothing beyond a first list. A million of these can wait on a long path. */
export type PackedTask = number;

const ROLE_BITS = 4;

export function packed(v: number, role: number): PackedTask {
  return v << ROLE_BITS | role;
}

export function unpacked(task: Task | PackedTask): Task {
  return typeof task === "number" ? new Task(task >> ROLE_BITS, task % (1 << ROLE_BITS)) : task;
}
