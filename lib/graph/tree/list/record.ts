import type { IntList } from "../../../support/arrays.ts";
import { Draft, type Drafts, HAS_NICHE, Move, UNCHANGED } from "./drafts.ts";
import type { Model } from "../model/model.ts";
import { NONE } from "../../model/one_cycle.ts";
import { BOAT, KIND, kindOf, LAST_OF_WAY, NEED, PASSAGE_SIZE, RESETS } from "../model/passage.ts";
import { RETURNS } from "../model/roles.ts";
import { DOWN, LOOSE, NO_STEP, RELAXED, stepOf, SWUM } from "../model/ways.ts";

const IDLE_KIND = kindOf(BOAT, BOAT) | RESETS | LAST_OF_WAY;

/** Turns the finished drafts of a search into a summary's list of ways. */
export class Recorder {
  readonly #model: Model;
  readonly #drafts: Drafts;
  readonly #draft = new Draft();
  readonly #move = new Move();
  readonly #choices: Int32Array;
  /** A draft and those before it, last first. */
  readonly #trail: number[] = [];

  constructor(model: Model, drafts: Drafts) {
    this.#model = model;
    this.#drafts = drafts;
    this.#choices = new Int32Array(model.parts.mostChildren);
  }

  /**
   * The summary's least cost and horizon must be set. A relaxed way beyond that adds nothing.
   * `inherited` is the least looseness of the lists that the drafts drew on.
   */
  record(v: number, role: number, inherited: number): void {
    const { parts, summaries, ways } = this.#model;
    const drafts = this.#drafts;
    const slot = summaries.slot(v, role);
    this.#sortByCost(drafts.finished);
    summaries.firstWay[slot] = ways.count;
    const mayIdle = role === RETURNS && !parts.onArc(v);
    if (mayIdle) summaries.idleWay[v] = NONE;
    let looseness = inherited;
    for (let k = 0; k < drafts.finished.length; k++) {
      const index = drafts.finished.items[k];
      const relaxed = drafts.flags(index) & RELAXED;
      const cost = drafts.cost(index);
      const horizon = drafts.flags(index) & SWUM
        ? summaries.horizon(slot)
        : summaries.plainHorizon(slot);
      if (relaxed && cost >= horizon) continue;
      const lead = drafts.flags(index) & LOOSE ? this.#leadOver(k) : NONE;
      if (lead >= this.#model.firmness) {
        looseness = Math.min(looseness, lead);
        continue;
      }
      this.#recordWay(index, v, role, cost);
      const way = ways.count - 1;
      const at = ways.passages(way);
      const { items } = ways.records;
      const idle = mayIdle && items[at + KIND] === IDLE_KIND && items[at + NEED] <= 1;
      if (idle && !relaxed && cost === summaries.least[slot]) summaries.idleWay[v] = way;
    }
    summaries.endWay[slot] = ways.count;
    if (parts.onArc(v)) summaries.setLooseness(slot, looseness);
  }

  /**
   * By how much a loose way is dearer than the cheapest one that is not loose and stands for it on
   * the near side; NONE if there is no such way. `rank` is its place among the sorted drafts.
   */
  #leadOver(rank: number): number {
    const drafts = this.#drafts;
    const { items } = drafts.finished;
    for (let k = 0; k < rank; k++) {
      if (drafts.flags(items[k]) & LOOSE || !drafts.standsForNear(items[k], items[rank])) continue;
      return drafts.cost(items[rank]) - drafts.cost(items[k]);
    }
    return NONE;
  }

  /**
   * Of two ways of one cost, a loose one comes second, so that the other is the one to be refined.
   */
  #comesAfter(a: number, b: number): boolean {
    const drafts = this.#drafts;
    if (drafts.cost(a) !== drafts.cost(b)) return drafts.cost(a) > drafts.cost(b);
    return (drafts.flags(a) & LOOSE) > (drafts.flags(b) & LOOSE);
  }

  /** By insertion, as lists are short. */
  #sortByCost({ items: list, length }: IntList): void {
    for (let k = 1; k < length; k++) {
      const item = list[k];
      let place = k;
      for (; place > 0 && this.#comesAfter(list[place - 1], item); place--) {
        list[place] = list[place - 1];
      }
      list[place] = item;
    }
  }

  #recordWay(index: number, v: number, role: number, cost: number): void {
    const { ways } = this.#model;
    const draft = this.#draft;
    this.#drafts.load(index, draft);
    const passages = this.#drafts.length(draft.closed);
    ways.begin(cost, { role, marks: draft.flags & (RELAXED | LOOSE | SWUM), passages });
    this.#recordPassages(draft.closed, LAST_OF_WAY);
    this.#recordMoves(index, v);
  }

  #recordPassages(closed: number, mark: number): void {
    if (closed === NONE) return;
    const { records } = this.#model.ways;
    const { passages } = this.#drafts;
    this.#recordPassages(this.#drafts.before(closed), 0);
    records.push(passages[closed + KIND] | mark);
    for (let field = KIND + 1; field < PASSAGE_SIZE; field++) {
      records.push(passages[closed + field]);
    }
  }

  /** The choices and the steps. Children that the draft left out go into its first niche. */
  #recordMoves(last: number, v: number): void {
    const { parts, summaries, ways: { records } } = this.#model;
    const drafts = this.#drafts;
    const move = this.#move;
    const choices = this.#choices;
    const trail = this.#trail;
    const first = parts.firstChild[v];
    const count = parts.firstChild[v + 1] - first;
    let length = 0;
    for (let k = 0; k < count; k++) choices[k] = UNCHANGED;
    for (let index = last; index !== NONE; index = move.previous) {
      drafts.loadMove(index, move);
      trail[length++] = index;
      if (move.child !== NONE && move.choice !== UNCHANGED) choices[move.child] = move.choice;
    }
    for (let k = 0; k < count; k++) {
      const idleWay = summaries.idleWay[parts.children[first + k]];
      records.push(choices[k] === UNCHANGED ? idleWay : choices[k]);
    }
    let nicheFilled = false;
    while (length > 0) {
      const index = trail[--length];
      if (!nicheFilled && drafts.flags(index) & HAS_NICHE) {
        nicheFilled = true;
        for (let k = 0; k < count; k++) {
          if (choices[k] === UNCHANGED) records.push(stepOf(parts.children[first + k], DOWN));
        }
      }
      drafts.loadMove(index, move);
      if (move.step !== NO_STEP) records.push(move.step);
    }
    records.push(NO_STEP);
  }
}
