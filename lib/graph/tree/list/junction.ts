import type { Drafts } from "./drafts.ts";
import * as fromDrafts from "./drafts.ts";
import type { Cutoff } from "./cutoff.ts";
import type { Model } from "../model/model.ts";
import * as fromOneCycle from "../../model/one_cycle.ts";
import * as fromPassage from "../model/passage.ts";
import type { Casting } from "../model/roles.ts";
import * as fromRoles from "../model/roles.ts";
import * as fromWays from "../model/ways.ts";
import { isRelaxedProgress, Offer, RelaxedStates, type Taker } from "./relaxed_state.ts";
import { Drafting } from "./drafting.ts";
import { Borders, NEAR } from "./borders.ts";

// V8 reads an imported name anew at each use, but folds a local constant into the code.
const {
  ACTIVE,
  AFTER_IDLE,
  BOAT_HERE,
  BOAT_OUTSIDE,
  DONE,
  ENDS_HERE,
  HAS_NICHE,
  PRESENT,
  SWIM_PAID,
  UNCHANGED,
  UNDER_WAY,
  WANTS_LOT,
} = fromDrafts;
const { NONE } = fromOneCycle;
const {
  BOAT,
  crossingsOf,
  END,
  entryOf,
  exitOf,
  FAR,
  KIND,
  kindOf,
  LAST_OF_WAY,
  mannerOf,
  NEED,
  PASSAGE_SIZE,
  RESETS,
  SEEKING,
  swims,
  VALUE,
  wantsLotAfter,
} = fromPassage;
const { DUE_BITS } = fromRoles;
const { DOWN, LOOSE, NO_STEP, stepOf, SWUM } = fromWays;

/**
 * Lists the ways of a part from its children's summaries. It tries every order in which the
 * postman, at the part's own vertex, can take their passages and cross the borders, up to a cutoff.
 */
export class Junction implements Taker {
  /** The least looseness of the arc's lists that the last search drew on. */
  looseness = Infinity;
  readonly #model: Model;
  readonly #cutoff: Cutoff;
  readonly #drafting: Drafting;
  readonly #borders: Borders;
  readonly #relaxedStates: RelaxedStates;
  /** Each child's role in the casting at hand. */
  readonly #roles: Int32Array;
  readonly #offer = new Offer();

  constructor(model: Model, cutoff: Cutoff) {
    this.#model = model;
    this.#cutoff = cutoff;
    this.#drafting = new Drafting(model, cutoff);
    this.#borders = new Borders(model, cutoff, this.#drafting);
    this.#relaxedStates = new RelaxedStates(model, cutoff, this);
    this.#roles = new Int32Array(model.parts.mostChildren);
  }

  get drafts(): Drafts {
    return this.#drafting.drafts;
  }

  /** Leaves the ways in `drafts.finished`. The model's castings must be those of v in this role. */
  search(v: number, role: number): void {
    const { drafts } = this.#drafting;
    const { castings, meter } = this.#model;
    this.#drafting.turnTo(v, role);
    this.looseness = Infinity;
    for (let c = 0; c < castings.count; c++) this.#start(castings.items[c]);
    for (let index = 0, counted = 0; index < drafts.count; index++) {
      if (drafts.beaten(index)) continue;
      if (drafts.work > this.#cutoff.work) this.#cutoff.giveUp(drafts.cost(index));
      else this.#extend(index);
      meter.spend(drafts.work - counted + this.#drafting.childCount);
      counted = drafts.work;
    }
  }

  #start(casting: Casting): void {
    const drafting = this.#drafting;
    const model = this.#model;
    const draft = drafting.next;
    const v = drafting.v;
    draft.cost = casting.cost;
    if (v === model.parts.top) this.#cutoff.giveUp(model.costOfCirclingTwice(casting));
    if (this.#cutoff.passesOver(draft.cost)) return;
    for (let index = 0; index < drafting.childCount; index++) {
      this.#roles[index] = model.castings.roleOf(drafting.child(index), casting);
    }
    draft.flags = casting.ender === v ? ENDS_HERE : 0;
    draft.boat = BOAT_OUTSIDE;
    draft.dues = casting.nearDues | casting.farDues << DUE_BITS;
    draft.closed = NONE;
    drafting.open(0);
    if (v === 0) {
      draft.flags |= WANTS_LOT;
      draft.boat = BOAT_HERE;
      draft.kind = RESETS;
      drafting.arrive();
    }
    drafting.move.previous = NONE;
    drafting.ownMove(NO_STEP);
    drafting.drafts.addFirst(draft, drafting.move, this.#roles);
  }

  #extend(index: number): void {
    const drafting = this.#drafting;
    const from = drafting.from;
    const ownsFarEdge = drafting.onArc && drafting.arcChild === NONE;
    drafting.drafts.load(index, from);
    drafting.move.previous = index;
    this.#cutoff.swum = (from.flags & SWUM) !== 0;
    if (from.flags & PRESENT) {
      for (let child = 0; child < drafting.childCount; child++) this.#turnToChild(child);
      if (drafting.v !== 0) this.#borders.leaveBy(NEAR);
      if (ownsFarEdge) this.#borders.leaveBy(FAR);
      if (from.flags & ENDS_HERE && from.boat === BOAT_HERE) this.#borders.endHere();
    } else {
      this.#borders.enterBy(NEAR);
      if (ownsFarEdge) this.#borders.enterBy(FAR);
      if (drafting.onArc && !ownsFarEdge) this.#turnToChild(drafting.arcChild);
    }
  }

  #turnToChild(index: number): void {
    const drafting = this.#drafting;
    const progress = drafting.drafts.progress(drafting.move.previous, index);
    if (progress === DONE) return;
    if (isRelaxedProgress(progress)) {
      this.#relaxedStates.resume(drafting.from, index, drafting.child(index), progress);
    } else if (progress < DONE) this.#beginChild(index, progress);
    else {
      const offer = this.#offer;
      offer.child = index;
      offer.cost = 0;
      offer.marks = 0;
      offer.choice = UNCHANGED;
      this.#takeListed(progress - UNDER_WAY);
    }
  }

  #beginChild(index: number, role: number): void {
    const drafting = this.#drafting;
    const { summaries, ways, parts } = this.#model;
    const { cost } = drafting.from;
    const offer = this.#offer;
    const child = drafting.child(index);
    const slot = summaries.slot(child, role);
    const least = summaries.least[slot];
    // The top of the cycle would have to know what a loose way does at the far edge.
    const closesArc = index === drafting.arcChild && drafting.v === parts.top;
    const looseness = index === drafting.arcChild ? summaries.looseness(slot) : Infinity;
    this.looseness = Math.min(this.looseness, looseness);
    if (closesArc) this.#cutoff.giveUpLoose(cost + looseness, looseness);
    offer.child = index;
    for (let way = summaries.firstWay[slot]; way < summaries.endWay[slot]; way++) {
      offer.cost = ways.cost(way) - least;
      if (this.#cutoff.passesOver(cost + offer.cost)) break;
      offer.marks = ways.marks(way);
      offer.choice = way;
      if (closesArc && offer.marks & LOOSE) {
        this.#cutoff.giveUpLoose(cost + offer.cost, offer.cost);
      } else this.#takeListed(ways.passages(way));
    }
    const relaxedCost = cost + summaries.horizon(slot) - least;
    if (this.#cutoff.passesOver(relaxedCost)) return;
    if (closesArc) this.#cutoff.giveUpLoose(relaxedCost, relaxedCost - cost);
    else this.#relaxedStates.begin(drafting.from, index, child, role);
  }

  #takeListed(at: number): void {
    const records = this.#model.ways.records.items;
    const offer = this.#offer;
    offer.kind = records[at + KIND];
    offer.need = records[at + NEED];
    offer.value = records[at + VALUE];
    offer.progress = offer.kind & LAST_OF_WAY ? DONE : UNDER_WAY + at + PASSAGE_SIZE;
    this.take(offer);
  }

  /** Extends the draft by a child's passage, if the postman, the boat and the tank allow it. */
  take(offer: Offer): void {
    const drafting = this.#drafting;
    const { parts, costs } = this.#model;
    const from = drafting.from;
    const entry = entryOf(offer.kind);
    const exit = exitOf(offer.kind);
    const fromOutside = drafting.onArc && (entry & FAR) !== 0;
    if (fromOutside === ((from.flags & PRESENT) !== 0)) return;

    const wantsLot = (from.flags & WANTS_LOT) !== 0;
    let cost = from.cost + offer.cost;
    if (fromOutside) {
      if (!swims(entry) && from.boat !== BOAT_OUTSIDE) return;
    } else if (mannerOf(entry) === SEEKING) {
      // No merge is paid ahead of a swim into the arc, since he may only be passing through.
      if (!wantsLot && offer.child === drafting.arcChild) return;
      if (!(from.flags & SWIM_PAID)) cost += costs.swim;
      if (!wantsLot) cost += costs.merge;
    } else if (wantsLot || !swims(entry) && from.boat !== BOAT_HERE) return;
    if (!fromOutside && from.kind & RESETS && from.value < offer.need) return;

    const mayBeNiche = !fromOutside && !swims(entry) && offer.need <= 1;
    if (mayBeNiche && offer.kind & RESETS && from.flags & AFTER_IDLE) return;
    if (this.#cutoff.passesOver(cost)) return;

    const draft = drafting.next.copy(from);
    draft.cost = cost;
    if (fromOutside && from.flags & LOOSE) drafting.openLoose(entry);
    else if (fromOutside) drafting.open(entry);
    drafting.useTank(offer.need, offer.value, offer.kind & RESETS);
    draft.flags = from.flags & ~(WANTS_LOT | SWIM_PAID | AFTER_IDLE) | offer.marks | ACTIVE;
    if (drafting.anyIdle) this.#noteIdle(offer, mayBeNiche);

    const toOutside = drafting.onArc && (exit & FAR) !== 0;
    if (!swims(entry)) draft.boat = offer.child;
    if (!swims(exit)) {
      if (draft.boat !== offer.child) return;
      draft.boat = toOutside ? BOAT_OUTSIDE : BOAT_HERE;
    }

    const move = drafting.move;
    move.child = offer.child;
    move.progress = offer.progress;
    move.choice = offer.choice;
    move.step = fromOutside
      ? NO_STEP
      : stepOf(entry & FAR ? parts.arc[0] : drafting.child(offer.child), DOWN);
    if (exit === END || toOutside) return drafting.close(exit);
    if (wantsLotAfter(exit)) {
      draft.flags |= offer.child === drafting.arcChild ? WANTS_LOT : WANTS_LOT | SWIM_PAID;
    }
    drafting.arrive();
    drafting.keep();
  }

  /**
   * An idle child's trip fits in before any passage that needs only some fuel and then empties the
   * tank. So a draft with such a niche may leave idle children out, and a trip into one that is
   * followed by a niche need not be tried. A relaxed state may stand for such a passage.
   */
  #noteIdle(offer: Offer, mayBeNiche: boolean): void {
    const draft = this.#drafting.next;
    if (mayBeNiche && (offer.kind & RESETS || isRelaxedProgress(offer.progress))) {
      draft.flags |= HAS_NICHE;
    }
    const wholeTrip = offer.choice >= 0 && offer.progress === DONE &&
      crossingsOf(offer.kind) === kindOf(BOAT, BOAT);
    if (wholeTrip && this.#drafting.idle[offer.child] === 1) draft.flags |= AFTER_IDLE;
  }
}
