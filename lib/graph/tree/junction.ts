import { EFFICIENT, STANDARD, SWIM } from "../../route/route.ts";
import {
  ACTIVE,
  AFTER_IDLE,
  AFTER_UNSEEN,
  BOAT_HERE,
  BOAT_OUTSIDE,
  DONE,
  Draft,
  Drafts,
  EMPTIED,
  ENDS_HERE,
  HAS_GAP,
  Move,
  PRESENT,
  SWIM_PAID,
  UNCHANGED,
  UNDER_WAY,
  WANTS_LOT,
} from "./drafts.ts";
import type { Cutoff } from "./cutoff.ts";
import type { Model } from "./model.ts";
import { NONE } from "../one_cycle.ts";
import {
  BOAT,
  crossingsOf,
  DRY,
  END,
  entryOf,
  exitOf,
  FAR,
  KIND,
  kindOf,
  LADEN,
  LAST_OF_WAY,
  mannerOf,
  NEED,
  PASSAGE_SIZE,
  PLENTY,
  RESETS,
  SEEKING,
  swims,
  VALUE,
} from "./passage.ts";
import {
  afterCrossing,
  type Casting,
  DUE_BITS,
  DUE_IN,
  DUE_OUT,
  isDue,
  RETURNS,
  ROLES,
} from "./roles.ts";
import { DOWN, LOOSE, NO_STEP, RELAXED, stepOf, SWUM, wildChoice } from "./ways.ts";
import { isWild, Offer, type Taker, Wildcards, wildIsDone } from "./wildcard.ts";

const NEAR = 0;

/** Of one way. It keeps the counts of dues within their four bits. */
const MOST_PASSAGES = 12;

/**
 * Lists the ways of a part from its children's summaries. It tries every order in which the
 * postman, at the part's own vertex, can take their passages and cross the borders, up to a cutoff.
 */
export class Junction implements Taker {
  readonly drafts: Drafts = new Drafts();
  readonly #model: Model;
  readonly #wildcards: Wildcards;
  readonly #cutoff: Cutoff;

  #v = 0;
  #ends = false;
  #onRing = false;
  #firstChild = 0;
  #childCount = 0;
  /** The ring child's index among the children, or NONE. */
  #ringChild = NONE;
  /** For each child: its role in the casting at hand, and whether it is idle if it returns. */
  readonly #roles: Int32Array;
  readonly #idle: Uint8Array;
  #anyIdle = false;

  /** The draft that is being extended, the one that is being made, and the move between them. */
  readonly #from = new Draft();
  readonly #next = new Draft();
  readonly #move = new Move();
  readonly #offer = new Offer();

  constructor(model: Model, cutoff: Cutoff) {
    this.#cutoff = cutoff;
    this.#model = model;
    this.#wildcards = new Wildcards(model, cutoff, this);
    this.#roles = new Int32Array(model.parts.mostChildren);
    this.#idle = new Uint8Array(model.parts.mostChildren);
  }

  /** Leaves the ways in `drafts.finished`. The model's castings must be those of v in this role. */
  search(v: number, role: number): void {
    const { drafts } = this;
    const { castings } = this.#model;
    this.#turnTo(v, role);
    for (let c = 0; c < castings.count; c++) this.#start(castings.items[c]);
    for (let index = 0; index < drafts.count; index++) {
      if (drafts.beaten(index)) continue;
      if (drafts.work > this.#cutoff.work) this.#cutoff.giveUp(drafts.cost(index));
      else this.#extend(index);
    }
  }

  #turnTo(v: number, role: number): void {
    const { parts, summaries } = this.#model;
    this.#v = v;
    this.#ends = ROLES[role].ends;
    this.#onRing = parts.onRing(v);
    this.#firstChild = parts.firstChild[v];
    this.#childCount = parts.firstChild[v + 1] - this.#firstChild;
    this.#ringChild = NONE;
    this.#anyIdle = false;
    for (let index = 0; index < this.#childCount; index++) {
      const child = this.#child(index);
      const idle = summaries.idleWay[child] !== NONE;
      if (parts.onRing(child)) this.#ringChild = index;
      this.#idle[index] = idle ? 1 : 0;
      this.#anyIdle ||= idle;
    }
    this.drafts.clear(this.#childCount);
    this.#cutoff.reset();
  }

  #child(index: number): number {
    return this.#model.parts.children[this.#firstChild + index];
  }

  #start(casting: Casting): void {
    const model = this.#model;
    const draft = this.#next;
    const v = this.#v;
    draft.cost = model.costOf(v, casting);
    if (v === model.parts.top) this.#cutoff.giveUp(model.costOfCirclingTwice(casting));
    if (this.#cutoff.passesOver(draft.cost)) return;
    for (let index = 0; index < this.#childCount; index++) {
      this.#roles[index] = model.castings.roleOf(this.#child(index), casting);
    }
    draft.flags = casting.ender === v ? ENDS_HERE : 0;
    draft.boat = BOAT_OUTSIDE;
    draft.dues = casting.nearDues | casting.farDues << DUE_BITS;
    draft.closed = NONE;
    this.#open(0);
    if (v === 0) {
      draft.flags |= WANTS_LOT;
      draft.boat = BOAT_HERE;
      draft.kind = RESETS;
      this.#arrive();
    }
    this.#move.previous = NONE;
    this.#ownMove(NO_STEP);
    this.drafts.addFirst(draft, this.#move, this.#roles);
  }

  #extend(index: number): void {
    const from = this.#from;
    const ownsFarEdge = this.#onRing && this.#ringChild === NONE;
    this.drafts.load(index, from);
    this.#move.previous = index;
    this.#cutoff.swum = (from.flags & SWUM) !== 0;
    if (from.flags & PRESENT) {
      for (let child = 0; child < this.#childCount; child++) this.#turnToChild(child);
      if (this.#v !== 0) this.#leaveBy(NEAR);
      if (ownsFarEdge) this.#leaveBy(FAR);
      if (from.flags & ENDS_HERE && from.boat === BOAT_HERE) this.#endHere();
    } else {
      this.#enterBy(NEAR);
      if (ownsFarEdge) this.#enterBy(FAR);
      if (this.#onRing && !ownsFarEdge) this.#turnToChild(this.#ringChild);
    }
  }

  // The children's passages.

  #turnToChild(index: number): void {
    const progress = this.drafts.progress(this.#move.previous, index);
    if (progress === DONE) return;
    if (isWild(progress)) this.#wildcards.resume(this.#from, index, this.#child(index), progress);
    else if (progress < DONE) this.#beginChild(index, progress);
    else {
      const offer = this.#offer;
      offer.child = index;
      offer.cost = 0;
      offer.marks = index === this.#ringChild ? this.#from.flags & LOOSE : 0;
      offer.choice = UNCHANGED;
      this.#takeListed(progress - UNDER_WAY);
    }
  }

  #beginChild(index: number, role: number): void {
    const { summaries, ways, parts } = this.#model;
    const { cost } = this.#from;
    const offer = this.#offer;
    const child = this.#child(index);
    const slot = summaries.slot(child, role);
    const least = summaries.least[slot];
    // The top of the cycle would have to know what a loose way does at the far edge.
    const closesRing = index === this.#ringChild && this.#v === parts.top;
    offer.child = index;
    for (let way = summaries.firstWay[slot]; way < summaries.endWay[slot]; way++) {
      offer.cost = ways.cost(way) - least;
      if (this.#cutoff.passesOver(cost + offer.cost)) break;
      offer.marks = ways.marks(way);
      offer.choice = way;
      if (closesRing && offer.marks & LOOSE) this.#cutoff.giveUpLoose(cost + offer.cost, way);
      else this.#takeListed(ways.passages(way));
    }
    const wildCost = cost + summaries.horizon(slot) - least;
    if (this.#cutoff.passesOver(wildCost)) return;
    if (closesRing) this.#cutoff.giveUpLoose(wildCost, wildChoice(role, false));
    else this.#wildcards.begin(this.#from, index, child, role);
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
    const { parts, prices } = this.#model;
    const from = this.#from;
    const entry = entryOf(offer.kind);
    const exit = exitOf(offer.kind);
    const fromOutside = this.#onRing && (entry & FAR) !== 0;
    if (fromOutside === ((from.flags & PRESENT) !== 0)) return;

    const wantsLot = (from.flags & WANTS_LOT) !== 0;
    let cost = from.cost + offer.cost;
    if (fromOutside) {
      if (!swims(entry) && from.boat !== BOAT_OUTSIDE) return;
    } else if (mannerOf(entry) === SEEKING) {
      if (!(from.flags & SWIM_PAID)) cost += prices.swim;
      if (!wantsLot) cost += prices.merge;
    } else if (wantsLot || !swims(entry) && from.boat !== BOAT_HERE) return;
    if (!fromOutside && from.kind & RESETS && from.value < offer.need) return;

    const opensGap = !fromOutside && !swims(entry) && offer.need <= 1;
    if (opensGap && offer.kind & RESETS && from.flags & AFTER_IDLE) return;
    if (this.#cutoff.passesOver(cost)) return;

    const draft = this.#next.copy(from);
    draft.cost = cost;
    if (fromOutside) this.#open(entry);
    this.#useTank(offer.need, offer.value, offer.kind & RESETS);
    draft.flags = from.flags & ~(WANTS_LOT | SWIM_PAID | AFTER_IDLE) | offer.marks | ACTIVE;
    if (this.#anyIdle) this.#noteIdle(offer, opensGap);

    // A loose way does not say when the boat passes the far edge, so in it the boat counts as outside.
    const inChild = offer.marks & LOOSE ? BOAT_OUTSIDE : offer.child;
    const toOutside = this.#onRing && (exit & FAR) !== 0;
    if (!swims(entry)) draft.boat = inChild;
    if (!swims(exit)) {
      if (draft.boat !== inChild) return;
      draft.boat = toOutside ? BOAT_OUTSIDE : BOAT_HERE;
    }

    const move = this.#move;
    move.child = offer.child;
    move.progress = offer.progress;
    move.choice = offer.choice;
    move.step = fromOutside
      ? NO_STEP
      : stepOf(entry & FAR ? parts.ring[0] : this.#child(offer.child), DOWN);
    if (exit === END || toOutside) return this.#close(exit);
    if (mannerOf(exit) === DRY || mannerOf(exit) === SEEKING) {
      draft.flags |= offer.child === this.#ringChild ? WANTS_LOT : WANTS_LOT | SWIM_PAID;
    }
    this.#arrive();
    this.#keep();
  }

  /**
   * An idle child's trip fits in before any passage that needs only some fuel and then empties the
   * tank. So a draft with such a gap may leave idle children out, and a trip into one that is
   * followed by a gap need not be tried. A wildcard may stand for such a passage.
   */
  #noteIdle(offer: Offer, opensGap: boolean): void {
    const draft = this.#next;
    if (opensGap && (offer.kind & RESETS || isWild(offer.progress))) draft.flags |= HAS_GAP;
    const wholeTrip = offer.choice >= 0 && offer.progress === DONE &&
      crossingsOf(offer.kind) === kindOf(BOAT, BOAT);
    if (wholeTrip && this.#idle[offer.child] === 1) draft.flags |= AFTER_IDLE;
  }

  // The vertex's own edges.

  #enterBy(border: number): void {
    const { moveFuel, swim } = this.#model.prices;
    const from = this.#from;
    const boatOutside = from.boat === BOAT_OUTSIDE;
    if (boatOutside) {
      this.#sailIn(border, EFFICIENT, 1);
      this.#sailIn(border, STANDARD, moveFuel + 1);
    }
    // A swim from the boat that comes back the way it left has collected a lot, or is needless. Off
    // the ring, a swim towards the boat is the only one that can be laden.
    const lastExit = from.closed === NONE ? END : exitOf(this.drafts.passages[from.closed + KIND]);
    const comesBack = !boatOutside && (lastExit & FAR) === border && !(from.flags & AFTER_UNSEEN);
    // On the ring it may also leave laden, but only to come home round the cycle.
    if (comesBack && mannerOf(lastExit) === LADEN) return;
    // The outside pays for a swim in that seeks a lot. Any way out costs one more, but for the
    // seeking one of the ring.
    if (!comesBack && !this.#passesOverSwim(border, from.cost + (this.#onRing ? 0 : swim))) {
      this.#swimIn(border | SEEKING, 0);
    }
    if ((this.#onRing || !boatOutside) && !this.#passesOverSwim(border, from.cost + swim)) {
      this.#swimIn(border | LADEN, swim);
    }
  }

  #passesOverSwim(border: number, cost: number): boolean {
    return border === NEAR ? this.#cutoff.passesOverSwum(cost) : this.#cutoff.passesOver(cost);
  }

  #sailIn(border: number, mode: number, need: number): void {
    const draft = this.#next.copy(this.#from);
    this.#open(border | BOAT);
    if (!this.#sail(border, DUE_IN, mode, need)) return;
    draft.boat = BOAT_HERE;
    this.#ownMove(stepOf(0, mode));
    this.#arrive();
    this.#keep();
  }

  #swimIn(entry: number, cost: number): void {
    const draft = this.#next.copy(this.#from);
    this.#open(entry);
    draft.cost += cost;
    if (!(entry & FAR)) draft.flags |= SWUM;
    if (mannerOf(entry) === SEEKING) draft.flags |= WANTS_LOT;
    else draft.need = 1;
    this.#ownMove(stepOf(0, SWIM));
    this.#arrive();
    this.#keep();
  }

  #leaveBy(border: number): void {
    const { parts, prices } = this.#model;
    const from = this.#from;
    const target = border === FAR ? parts.top : parts.parent[this.#v];
    const wantsLot = (from.flags & WANTS_LOT) !== 0;
    if (from.boat === BOAT_HERE && !wantsLot) {
      this.#sailOut(border | BOAT, target, prices.moveFuel + 1);
      if (!(from.flags & AFTER_IDLE)) this.#sailOut(border | DRY, target, 1);
    }

    // A swim in and straight back out, with nothing done, is needless.
    if (!(from.flags & ACTIVE) && (entryOf(from.kind) & FAR) === border) return;
    const cost = from.cost + (from.flags & SWIM_PAID ? 0 : prices.swim);
    const leavesBoat = from.boat !== BOAT_OUTSIDE;
    if (!wantsLot && (this.#onRing || !leavesBoat)) this.#swimOut(border | LADEN, target, cost);
    if (!leavesBoat && !(this.#onRing && wantsLot)) return;
    // He goes to fetch a lot, whose merge is paid now. Off the ring the swim on from the parent is
    // paid too, and he has to come back by this edge.
    const fetching = cost + (wantsLot ? 0 : prices.merge) + (this.#onRing ? 0 : prices.swim);
    if (this.#onRing || !this.#cutoff.passesOverSwum(fetching + prices.swim)) {
      this.#swimOut(border | SEEKING, target, fetching);
    }
  }

  #swimOut(exit: number, target: number, cost: number): void {
    if (this.#passesOverSwim(exit & FAR, cost)) return;
    const draft = this.#next.copy(this.#from);
    draft.cost = cost;
    if (!(exit & FAR)) draft.flags |= SWUM;
    this.#ownMove(stepOf(target, SWIM));
    this.#close(exit);
  }

  #sailOut(exit: number, target: number, need: number): void {
    const draft = this.#next.copy(this.#from);
    const mode = mannerOf(exit) === DRY ? EFFICIENT : STANDARD;
    // A boat that arrives dry at an emptied parent forces a swim, which is paid now.
    if (mode === EFFICIENT && !this.#onRing) {
      draft.cost += this.#model.prices.swim;
      draft.flags |= SWUM;
      if (this.#cutoff.passesOverSwum(draft.cost)) return;
    }
    if (!this.#sail(exit & FAR, DUE_OUT, mode, need)) return;
    if (mode === EFFICIENT && this.#anyIdle) draft.flags |= HAS_GAP;
    draft.boat = BOAT_OUTSIDE;
    this.#ownMove(stepOf(target, mode));
    this.#close(exit);
  }

  /**
   * Takes the boat over a border, if the tank and the limit allow it. A standard move asks for more
   * than S, since with exactly S an efficient one does the same sooner.
   */
  #sail(border: number, direction: number, mode: number, need: number): boolean {
    const { moveFuel, sail } = this.#model.prices;
    const draft = this.#next;
    if (draft.kind & RESETS && draft.value < need) return false;
    const shift = border === FAR ? DUE_BITS : 0;
    const dues = draft.dues >> shift & (1 << DUE_BITS) - 1;
    if (!isDue(dues, direction)) draft.cost += 2 * sail;
    if (this.#cutoff.passesOver(draft.cost)) return false;
    draft.dues += afterCrossing(dues, direction) - dues << shift;
    draft.flags |= mode === EFFICIENT ? ACTIVE | WANTS_LOT : ACTIVE;
    if (mode === EFFICIENT) this.#useTank(need, 0, RESETS);
    else this.#useTank(need, -moveFuel, 0);
    return true;
  }

  #endHere(): void {
    const draft = this.#next.copy(this.#from);
    if (!(draft.flags & WANTS_LOT)) draft.cost += this.#model.prices.merge;
    this.#ownMove(NO_STEP);
    this.#close(END);
  }

  // The draft that is being made.

  #ownMove(step: number): void {
    this.#move.child = NONE;
    this.#move.step = step;
  }

  #open(entry: number): void {
    const draft = this.#next;
    draft.kind = entry;
    draft.need = 0;
    draft.value = 0;
  }

  /** Follows the open passage by something that needs this tank, and adds or leaves `value`. */
  #useTank(need: number, value: number, resets: number): void {
    const draft = this.#next;
    if (!(draft.kind & RESETS)) draft.need = Math.max(draft.need, need - draft.value);
    draft.value = resets ? value : draft.value + value;
    draft.kind |= resets;
  }

  #arrive(): void {
    const draft = this.#next;
    const lot = draft.flags & EMPTIED ? 0 : this.#model.chart.fuel[this.#v];
    draft.flags |= PRESENT | EMPTIED;
    if (lot === 0) return;
    if (!(draft.flags & WANTS_LOT)) draft.cost += this.#model.prices.merge;
    draft.flags = draft.flags & ~WANTS_LOT | ACTIVE;
    draft.value += lot;
  }

  #keep(): void {
    if (this.#withinLimits()) this.drafts.add(this.#next, this.#move);
  }

  #withinLimits(): boolean {
    const draft = this.#next;
    if (this.#cutoff.passesOver(draft.cost)) return false;
    if (draft.value > PLENTY / 4 && draft.flags & (RELAXED | LOOSE)) draft.value = PLENTY;
    else if (draft.value > PLENTY / 4 || draft.need > PLENTY / 4) {
      this.#cutoff.giveUp(draft.cost);
      return false;
    }
    return true;
  }

  /** Ends the open passage. If nothing is left to do, the draft is a way. */
  #close(exit: number): void {
    const { drafts } = this;
    const draft = this.#next;
    if (!this.#withinLimits()) return;
    const whole = (exit === END || !this.#ends && draft.boat === BOAT_OUTSIDE) && this.#allDone();
    if (exit === END && !whole) return;
    // Off the ring, a boat that leaves work behind has to make another trip.
    const mustReturn = !whole && !this.#onRing && !swims(exit) && draft.dues === 0;
    if (mustReturn && this.#cutoff.passesOver(draft.cost + 2 * this.#model.prices.sail)) return;
    if (drafts.length(draft.closed) === MOST_PASSAGES) return this.#cutoff.giveUp(draft.cost);

    draft.kind |= kindOf(0, exit);
    if (exit === END || draft.flags & LOOSE && exit & FAR) {
      draft.kind |= RESETS;
      draft.value = 0;
    }
    // What a loose way does between two crossings of the far edge concerns nobody.
    const unseen = draft.flags & LOOSE && entryOf(draft.kind) & exit & FAR;
    draft.flags &= ~(PRESENT | WANTS_LOT | SWIM_PAID | ACTIVE | AFTER_IDLE | AFTER_UNSEEN);
    if (unseen) draft.flags |= AFTER_UNSEEN;
    else drafts.close(draft);
    this.#open(0);
    if (whole) drafts.addFinished(draft, this.#move);
    if (exit === END || whole && !this.#hasMoreToDo()) return;
    drafts.add(draft, this.#move);
  }

  /**
   * Whether a whole way is worth going on with. A ring part may yet be passed through, if the way
   * to the far edge is open. Otherwise there is only another trip, for the idle children left out.
   */
  #hasMoreToDo(): boolean {
    if (this.#onRing && (this.#ringChild === NONE || this.#progressOf(this.#ringChild) !== DONE)) {
      return true;
    }
    const { sail, swim } = this.#model.prices;
    const cost = this.#next.cost + (this.#onRing ? Math.min(swim, 2 * sail) : 2 * sail);
    return this.#anyIdle && !this.#cutoff.passesOver(cost);
  }

  /** In the draft that is being made. */
  #progressOf(child: number): number {
    const move = this.#move;
    return child === move.child ? move.progress : this.drafts.progress(move.previous, child);
  }

  #allDone(): boolean {
    const draft = this.#next;
    if (draft.dues !== 0) return false;
    for (let index = 0; index < this.#childCount; index++) {
      const progress = this.#progressOf(index);
      const done = isWild(progress) ? wildIsDone(progress) : progress === DONE;
      const fitsIn = progress === RETURNS && this.#idle[index] === 1 && draft.flags & HAS_GAP;
      if (!done && !fitsIn) return false;
    }
    return true;
  }
}
