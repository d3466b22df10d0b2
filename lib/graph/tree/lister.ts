import { NONE } from "../one_cycle.ts";
import { Cutoff } from "./cutoff.ts";
import { Junction } from "./junction.ts";
import type { Model } from "./model.ts";
import { Recorder } from "./record.ts";
import { Bounds } from "./summaries.ts";
import { Task } from "./task.ts";
import { MISHAPS_PAST_LOOSE, SEARCHES_PER_LIST } from "./tuning.ts";
import { LOOSE, RELAXED, SWUM } from "./ways.ts";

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
  readonly #bounds = new Bounds();
  /** The slots for which no stand-in was found, so that the lists above do not each try again. */
  readonly #withoutStandIns = new Set<number>();

  constructor(model: Model) {
    this.#model = model;
    this.#junction = new Junction(model, this.cutoff);
    this.#recorder = new Recorder(model, this.#junction.drafts);
  }

  /** From now on, one search stops after this much work. */
  allow(work: number): void {
    this.cutoff.work = work;
    this.#withoutStandIns.clear();
  }

  /**
   * Renews the summary. The model's castings must be the task's. Returns false if the search that
   * the task asks for has too many drafts. The list then has at most the cheapest ways.
   */
  list(task: Task, base: number): boolean {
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

  /**
   * A loose way makes no route. So this puts **stand-ins** at the head of a list: the best plain
   * ways that are not loose, as forgiven ones of its least cost. More ways at less cost leave any
   * bound true. The lists below get some first, as far down the ring as they have no such way.
   */
  addStandIns(task: Task): void {
    const model = this.#model;
    const { parts, summaries } = model;
    const chain: Task[] = [];
    let isHopeless = false;
    for (let { v, role } = task; v !== NONE && (v === task.v || !this.#hasPlainWay(v, role));) {
      isHopeless = v !== task.v && this.#withoutStandIns.has(summaries.slot(v, role));
      if (isHopeless) break;
      chain.push(new Task(v, role));
      role = model.cheapestCasting(v, role).ringRole;
      v = parts.ringChild(v);
    }
    this.cutoff.pretends = true;
    for (const below of chain.reverse()) {
      if (!isHopeless) isHopeless = !this.#prependStandIns(below);
      if (isHopeless) this.#withoutStandIns.add(summaries.slot(below.v, below.role));
    }
    this.cutoff.pretends = false;
  }

  /** Says whether it found any. */
  #prependStandIns(task: Task): boolean {
    const limit = this.#model.cast(task.v, task.role) + MINUTE;
    this.#widen(task, limit, limit);
    this.#recorder.prepend(task.v, task.role, this.cheapest);
    return this.cheapest < Infinity;
  }

  /** True also of a sketch, which takes no ways. */
  #hasPlainWay(v: number, role: number): boolean {
    const { summaries, ways } = this.#model;
    const slot = summaries.slot(v, role);
    for (let way = summaries.firstWay[slot]; way < summaries.endWay[slot]; way++) {
      if (!ways.has(way, LOOSE | SWUM)) return true;
    }
    return !summaries.isListed(slot);
  }

  /** A list reaches one mishap beyond its base, and always to its cheapest way. */
  #searchPastCheapest(task: Task, base: number): boolean {
    const { parts, summaries, prices } = this.#model;
    const slot = summaries.slot(task.v, task.role);
    const shortest = Math.max(base, summaries.least[slot]) + MINUTE;
    const limit = Math.max(task.horizon, base + prices.mishap, shortest);
    // A leaf that needs a search is poor, and its parent nearly always asks what a merge would do.
    if (parts.isLeaf(task.v)) {
      task.plainHorizon = Math.max(task.plainHorizon, base + prices.merge + MINUTE);
    }
    if (this.#widen(task, limit, task.plainHorizon)) return true;
    // Settle for the old list's reach, and failing that for the cheapest ways alone.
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
    const pastLoose = MISHAPS_PAST_LOOSE * this.#model.prices.mishap;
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
