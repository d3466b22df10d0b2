import { Draft, Drafts, Move } from "./drafts.ts";
import * as fromDrafts from "./drafts.ts";
import type { Cutoff } from "./cutoff.ts";
import type { Model } from "../model/model.ts";
import * as fromOneCycle from "../../model/one_cycle.ts";
import * as fromPassage from "../model/passage.ts";
import * as fromRoles from "../model/roles.ts";
import * as fromWays from "../model/ways.ts";
import { isRelaxedProgress, relaxedIsDone } from "./relaxed_state.ts";

// V8 reads an imported name anew at each use, but folds a local constant into the code.
const {
  ACTIVE,
  AFTER_IDLE,
  BOAT_OUTSIDE,
  DONE,
  EMPTIED,
  HAS_NICHE,
  PRESENT,
  SWIM_PAID,
  WANTS_LOT,
} = fromDrafts;
const { NONE } = fromOneCycle;
const { BOAT, END, entryOf, FAR, kindOf, MOST_FUEL, PLENTY, RESETS, swims } = fromPassage;
const { RETURNS, ROLES } = fromRoles;
const { LOOSE, RELAXED } = fromWays;

/** Of one way. It keeps the counts of dues within their four bits. */
const MOST_PASSAGES = 12;
const BITS_OF_A_WORD = 32;

/** Makes one draft after another at a vertex, and knows when one is a whole way. */
export class Drafting {
  readonly drafts: Drafts = new Drafts();
  /** The draft that is being extended, the one that is being made, and the move between them. */
  readonly from: Draft = new Draft();
  readonly next: Draft = new Draft();
  readonly move: Move = new Move();

  // The vertex at hand, as `turnTo` sets it.
  v = 0;
  ends = false;
  onArc = false;
  childCount = 0;
  /** The arc child's index among the children, or NONE. */
  arcChild = NONE;
  /** For each child: 1 if it is idle in the role RETURNS. */
  readonly idle: Uint8Array;
  anyIdle = false;

  #firstChild = 0;
  readonly #model: Model;
  readonly #cutoff: Cutoff;

  constructor(model: Model, cutoff: Cutoff) {
    this.#model = model;
    this.#cutoff = cutoff;
    this.idle = new Uint8Array(model.parts.mostChildren);
  }

  turnTo(v: number, role: number): void {
    const { parts, summaries } = this.#model;
    this.v = v;
    this.ends = ROLES[role].ends;
    this.onArc = parts.onArc(v);
    this.#firstChild = parts.firstChild[v];
    this.childCount = parts.firstChild[v + 1] - this.#firstChild;
    this.arcChild = NONE;
    this.anyIdle = false;
    let idleBits = 0;
    for (let index = 0; index < this.childCount; index++) {
      const child = this.child(index);
      const idle = summaries.idleWay[child] !== NONE;
      if (parts.onArc(child)) this.arcChild = index;
      this.idle[index] = idle ? 1 : 0;
      this.anyIdle ||= idle;
      if (idle && index < BITS_OF_A_WORD) idleBits |= 1 << index;
    }
    this.drafts.clear(this.childCount, idleBits);
    this.#cutoff.reset();
  }

  child(index: number): number {
    return this.#model.parts.children[this.#firstChild + index];
  }

  /** The move is over one of the vertex's own edges, or none. */
  ownMove(step: number): void {
    this.move.child = NONE;
    this.move.step = step;
  }

  /** Begins a passage. */
  open(entry: number): void {
    const draft = this.next;
    draft.kind = entry;
    draft.need = 0;
    draft.value = 0;
  }

  /**
   * Begins a passage of a loose way at the far edge. Only the near side of a loose way means
   * anything. So if the postman last went out by the far edge and left the boat behind, the way
   * says that he took it along and brings it back. The parts above then take the boat to be outside,
   * which forbids them nothing, and ways that differ only in this become alike.
   */
  openLoose(entry: number): void {
    const { drafts } = this;
    const draft = this.next;
    if (draft.boat === BOAT_OUTSIDE || !(drafts.lastExit(draft) & FAR)) return this.open(entry);
    drafts.reopen(draft);
    const lastEntry = entryOf(draft.kind);
    draft.kind = kindOf(lastEntry, FAR | BOAT) | RESETS;
    if (lastEntry !== (FAR | BOAT)) drafts.close(draft);
    this.open(FAR | BOAT);
  }

  /** Follows the open passage by something that needs this tank, and adds or leaves `value`. */
  useTank(need: number, value: number, resets: number): void {
    const draft = this.next;
    if (!(draft.kind & RESETS)) draft.need = Math.max(draft.need, need - draft.value);
    draft.value = resets ? value : draft.value + value;
    draft.kind |= resets;
  }

  /** The postman is at the vertex, and collects its lot if that is still there. */
  arrive(): void {
    const draft = this.next;
    const lot = draft.flags & EMPTIED ? 0 : this.#model.chart.fuel[this.v];
    draft.flags |= PRESENT | EMPTIED;
    if (lot === 0) return;
    if (!(draft.flags & WANTS_LOT)) draft.cost += this.#model.costs.merge;
    draft.flags = draft.flags & ~WANTS_LOT | ACTIVE;
    draft.value += lot;
  }

  keep(): void {
    if (this.#withinLimits()) this.drafts.add(this.next, this.move);
  }

  #withinLimits(): boolean {
    const draft = this.next;
    if (this.#cutoff.passesOver(draft.cost)) return false;
    if (draft.value > MOST_FUEL && draft.flags & (RELAXED | LOOSE)) draft.value = PLENTY;
    else if (draft.value > MOST_FUEL || draft.need > MOST_FUEL) {
      this.#cutoff.giveUp(draft.cost);
      return false;
    }
    return true;
  }

  /** Ends the open passage. If nothing is left to do, the draft is a way. */
  close(exit: number): void {
    const { drafts } = this;
    const draft = this.next;
    if (!this.#withinLimits()) return;
    const whole = (exit === END || !this.ends && draft.boat === BOAT_OUTSIDE) && this.#allDone();
    if (exit === END && !whole) return;
    // Off the arc, a boat that leaves work behind has to make another trip.
    const mustReturn = !whole && !this.onArc && !swims(exit) && draft.dues === 0;
    if (mustReturn && this.#cutoff.passesOver(draft.cost + 2 * this.#model.costs.sail)) return;
    if (drafts.length(draft.closed) === MOST_PASSAGES) return this.#cutoff.giveUp(draft.cost);

    draft.kind |= kindOf(0, exit);
    if (exit === END || draft.flags & LOOSE && exit & FAR) {
      draft.kind |= RESETS;
      draft.value = 0;
    }
    // What a loose way does between two crossings of the far edge concerns nobody, if the boat is
    // outside before and after. But a way is taken by its passages, so it keeps one.
    const entry = entryOf(draft.kind);
    const staysOutside = draft.boat === BOAT_OUTSIDE && swims(entry) === swims(exit);
    const isOnlyPassage = whole && draft.closed === NONE;
    const unseen = draft.flags & LOOSE && entry & exit & FAR && staysOutside && !isOnlyPassage;
    draft.flags &= ~(PRESENT | WANTS_LOT | SWIM_PAID | ACTIVE | AFTER_IDLE);
    if (!unseen) drafts.close(draft);
    this.open(0);
    if (whole) drafts.addFinished(draft, this.move);
    if (exit === END || whole && !this.#hasMoreToDo()) return;
    drafts.add(draft, this.move);
  }

  /**
   * Whether a route can come back after this whole way. By property 4 it does so only to get to the
   * far edge, or past the cut of a loose way, or because the part is not finished: the way may have
   * left idle children out, and those take another trip of the boat.
   */
  #hasMoreToDo(): boolean {
    if (this.onArc && (this.arcChild === NONE || this.#progressOf(this.arcChild) !== DONE)) {
      return true;
    }
    return this.anyIdle && !this.#cutoff.passesOver(this.next.cost + 2 * this.#model.costs.sail);
  }

  /** In the draft that is being made. */
  #progressOf(child: number): number {
    const move = this.move;
    return child === move.child ? move.progress : this.drafts.progress(move.previous, child);
  }

  #allDone(): boolean {
    const draft = this.next;
    if (draft.dues !== 0) return false;
    for (let index = 0; index < this.childCount; index++) {
      const progress = this.#progressOf(index);
      const done = isRelaxedProgress(progress) ? relaxedIsDone(progress) : progress === DONE;
      const fitsIn = progress === RETURNS && this.idle[index] === 1 && draft.flags & HAS_NICHE;
      if (!done && !fitsIn) return false;
    }
    return true;
  }
}
