import { ensure } from "../../../errors.ts";
import { Cutoff } from "./cutoff.ts";
import { Junction } from "./junction.ts";
import type { Model } from "../model/model.ts";
import { Recorder } from "./record.ts";
import { SummaryCosts } from "../model/summaries.ts";
import type { Task } from "./task.ts";
import { MISHAPS_PAST_LOOSE, SEARCHES_PER_LIST } from "../model/tuning.ts";
import { RELAXED } from "../model/ways.ts";

/** The least step between two costs. */
const MINUTE = 1;

/** Makes a task's list, by searches whose limits rise until they are past its cheapest way. */
export class Lister {
  /** What the last search left out. */
  readonly cutoff: Cutoff = new Cutoff();
  /** The least cost among the ways that it found, and among the real ones. */
  cheapest = Infinity;
  cheapestReal = Infinity;
  /** All work so far. */
  work = 0;
  readonly #model: Model;
  readonly #junction: Junction;
  readonly #recorder: Recorder;
  readonly #bounds = new SummaryCosts();

  constructor(model: Model) {
    this.#model = model;
    this.#junction = new Junction(model, this.cutoff);
    this.#recorder = new Recorder(model, this.#junction.drafts);
  }

  /**
   * Renews the summary. The model's castings must be the task's. Returns false if the search that
   * the task asks for has too many drafts. The list then has at most the cheapest ways.
   */
  list(task: Task, base: number): boolean {
    // A search sees pooled leaves as one leaf, so its horizons would be false.
    ensure(!this.#model.chart.proxies.get(task.v)?.pooledLot, "no search for pooled leaves");
    const { cutoff } = this;
    const complete = this.#searchPastCheapest(task, base);
    const bounds = this.#bounds;
    bounds.base = base;
    bounds.least = Math.min(this.cheapest, cutoff.horizon);
    bounds.horizon = cutoff.horizon;
    bounds.plainHorizon = cutoff.plainHorizon;
    this.#model.setListed(task.v, task.role, bounds);
    this.#recorder.record(task.v, task.role, this.#junction.looseness);
    return complete;
  }

  /** A list reaches one mishap beyond its base, and always to its cheapest way. */
  #searchPastCheapest(task: Task, base: number): boolean {
    const { parts, summaries, costs } = this.#model;
    const slot = summaries.slot(task.v, task.role);
    const shortest = Math.max(base, summaries.least[slot]) + MINUTE;
    const limit = Math.max(task.horizon, base + costs.mishap, shortest);
    // A leaf that needs a search is poor, and its parent nearly always asks what a merge would do.
    if (parts.isLeaf(task.v)) {
      task.plainHorizon = Math.max(task.plainHorizon, base + costs.merge + MINUTE);
    }
    if (this.#widen(task, limit, task.plainHorizon)) return true;
    // Settle for the old list's horizons, and failing that for the cheapest ways alone.
    const old = summaries.horizon(slot);
    const oldPlain = summaries.plainHorizon(slot);
    const wasRaised = old < task.horizon || oldPlain < task.plainHorizon;
    if (
      !wasRaised || !this.#widen(task, Math.min(limit, old), Math.min(task.plainHorizon, oldPlain))
    ) {
      if (limit > shortest) this.#widen(task, shortest, shortest);
    }
    return false;
  }

  /**
   * Raises the limits from these until they are past the cheapest way. False if the work runs out.
   */
  #widen(task: Task, limit: number, plainLimit: number): boolean {
    const { cutoff } = this;
    const pastLoose = MISHAPS_PAST_LOOSE * this.#model.costs.mishap;
    cutoff.limit = limit;
    cutoff.plainLimit = Math.max(plainLimit, limit);
    const workBefore = this.work;
    while (this.#search(task)) {
      // Beyond what was given up, ways add nothing to the bound.
      const enough = Math.min(this.cheapest, cutoff.givenUp, cutoff.looseCost + pastLoose);
      if (cutoff.beyondLimits > enough || cutoff.beyondLimits === Infinity) return true;
      if (this.work - workBefore > SEARCHES_PER_LIST * cutoff.work) return false;
      cutoff.limit = cutoff.beyondLimits + MINUTE;
      cutoff.plainLimit = Math.max(cutoff.plainLimit, cutoff.limit);
    }
    return false;
  }

  #search({ v, role }: Task): boolean {
    const { drafts } = this.#junction;
    this.#junction.search(v, role);
    this.work += drafts.work + 1;
    this.cheapest = Infinity;
    this.cheapestReal = Infinity;
    for (let k = 0; k < drafts.finished.length; k++) {
      const index = drafts.finished.items[k];
      const cost = drafts.cost(index);
      this.cheapest = Math.min(this.cheapest, cost);
      if (!(drafts.flags(index) & RELAXED)) this.cheapestReal = Math.min(this.cheapestReal, cost);
    }
    return drafts.work <= this.cutoff.work;
  }
}
