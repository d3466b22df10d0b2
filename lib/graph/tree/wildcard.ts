import type { Draft } from "./drafts.ts";
import * as fromDrafts from "./drafts.ts";
import type { Cutoff } from "./cutoff.ts";
import type { Model } from "./model.ts";
import { SINGLE_RUNGS } from "./tuning.ts";
import * as fromOneCycle from "../one_cycle.ts";
import type { Parts } from "./parts.ts";
import * as fromPassage from "./passage.ts";
import type { Prices } from "./prices.ts";
import type { Role } from "./roles.ts";
import * as fromRoles from "./roles.ts";
import type { Summaries } from "./summaries.ts";
import type { Supply } from "./supply.ts";
import * as fromWays from "./ways.ts";

// V8 reads an imported name anew at each use, but folds a local constant into the code.
const { BOAT_HERE, BOAT_OUTSIDE, DONE, PRESENT, WANTS_LOT } = fromDrafts;
const { NONE } = fromOneCycle;
const { BOAT, DRY, END, entryOf, exitOf, FAR, kindOf, LADEN, PLENTY, RESETS, SEEKING } =
  fromPassage;
const { afterCrossing, DUE_BITS, DUE_IN, DUE_OUT, duesOf, ENDS, isDue, nearDues, ROLES } =
  fromRoles;
const { LOOSE, RELAXED, wildChoice } = fromWays;

/** A child's next passage, and what taking it adds to a draft. */
export class Offer {
  /** The child's index among its parent's. */
  child = NONE;
  kind = 0;
  need = 0;
  value = 0;
  cost = 0;
  marks = 0;
  /** The child's progress after it, and its choice: a way, or a `wildChoice`. */
  progress = 0;
  choice = 0;
}

/** What wildcards make their offers to. */
export interface Taker {
  take(offer: Offer): void;
}

/** A wildcard's progress is negative: the complement of these bit fields. The dues come lowest. */
const ROLE_SHIFT = DUE_BITS;
const RUNG_SHIFT = ROLE_SHIFT + 4;
/** The wildcard stands for plain ways; or for the others, and has yet to swim. */
const PLAIN = 1 << RUNG_SHIFT + 6;
const MUST_SWIM = 2 * PLAIN;
/** The boat has been in the part. */
const SAILED = 2 * MUST_SWIM;
const TRIPS_SHIFT = RUNG_SHIFT + 9;
const SWIMS_SHIFT = TRIPS_SHIFT + 3;
const MOST_TRIPS = 7;
const MOST_SWIMS = 127;
const DUES = (1 << DUE_BITS) - 1;
const ROUND_TRIP = duesOf(0);

export function isWild(progress: number): boolean {
  return progress < 0;
}

function wildRole(progress: number): number {
  return ~progress >> ROLE_SHIFT & 15;
}

/** Whether a wildcard may stop here. A role that skips an edge may have skipped the near one. */
export function wildIsDone(progress: number): boolean {
  if (~progress & MUST_SWIM) return false;
  const dues = ~progress & DUES;
  const role = ROLES[wildRole(progress)];
  return dues === 0 || role.skips && dues === ROUND_TRIP && nearDues(role) === ROUND_TRIP;
}

/**
 * A **wildcard** stands for every way of a part that its list leaves out. It costs the horizon, and
 * offers any passages at all, but for two limits that every real way obeys. There are two of them,
 * one at each horizon: for the plain ways, and for the others.
 *
 * - Swims over the near edge, and boat trips over it beyond those due, come on top of the base. So
 *   once they have used up the margin between base and horizon, each is charged.
 * - The fuel that it brings is bounded by its cost (see `Supply`). So it comes in **rungs** of
 *   rising cost, each with the fuel that any way up to the next rung could bring. A part in which
 *   the route ends fuels no climb, so it has one rung, with all its fuel.
 *
 * On the ring, fuel can also come in by the far edge, so there is no bound on it. Such a wildcard
 * counts its part as outside: it passes the postman, with or without the boat, between its near
 * edge and the far one. So the ways made from it, marked LOOSE, are those of a ring that begins
 * above it.
 */
export class Wildcards {
  readonly #parts: Parts;
  readonly #lotAt: Int32Array;
  readonly #prices: Prices;
  readonly #summaries: Summaries;
  readonly #supply: Supply;
  readonly #cutoff: Cutoff;
  readonly #taker: Taker;
  readonly #offer = new Offer();
  /**
   * The wildcard at hand: its bit fields, whether it begins now and at what cost, its margin and
   * its fuel.
   */
  #state = 0;
  #isNew = false;
  #upFront = 0;
  #margin = 0;
  #fuel = 0;
  #lastFuel = 0;
  #mustReset = false;

  constructor(model: Model, cutoff: Cutoff, taker: Taker) {
    this.#parts = model.parts;
    this.#lotAt = model.chart.fuel;
    this.#prices = model.prices;
    this.#summaries = model.summaries;
    this.#supply = model.supply;
    this.#cutoff = cutoff;
    this.#taker = taker;
  }

  /** Offers the first passages of each rung. `v` is the child, and `index` its place. */
  begin(from: Draft, index: number, v: number, role: number): void {
    this.#isNew = true;
    const state = nearDues(ROLES[role]) | role << ROLE_SHIFT;
    this.#beginRungs(from, index, v, state | PLAIN);
    this.#beginRungs(from, index, v, state | MUST_SWIM);
  }

  #beginRungs(from: Draft, index: number, v: number, state: number): void {
    const role = wildRole(~state);
    const slot = this.#summaries.slot(v, role);
    const beyondLeast = this.#horizon(slot, state) - this.#summaries.least[slot];
    for (let rung = 0;; rung++) {
      this.#upFront = this.#rungCost(v, beyondLeast, rung);
      if (this.#cutoff.passesOver(from.cost + this.#upFront)) return;
      this.#state = state | rung << RUNG_SHIFT;
      this.#offerPassages(from, index, v);
      if (this.#parts.onRing(v) || role === ENDS) return;
      if (this.#lastFuel === this.#supply.fuelOf(v) && !this.#mustReset) return;
    }
  }

  /** Offers the next passages of a wildcard that has begun. */
  resume(from: Draft, index: number, v: number, progress: number): void {
    this.#state = ~progress;
    this.#isNew = false;
    this.#upFront = 0;
    this.#offerPassages(from, index, v);
  }

  #horizon(slot: number, state: number): number {
    return state & PLAIN ? this.#summaries.plainHorizon(slot) : this.#summaries.horizon(slot);
  }

  /**
   * Beyond the least cost, as is `horizon`. Each further rung begins where a way can have one more
   * merge, or after a while twice as many more, which keeps the rungs few.
   */
  #rungCost(v: number, horizon: number, rung: number): number {
    if (rung === 0) return horizon;
    const more = rung <= SINGLE_RUNGS ? rung : SINGLE_RUNGS * 2 ** (rung - SINGLE_RUNGS);
    return this.#supply.extraFor(v, this.#supply.merges(v, horizon) + more);
  }

  #offerPassages(from: Draft, index: number, v: number): void {
    const plain = (this.#state & PLAIN) !== 0;
    const role = wildRole(~this.#state);
    const rung = this.#state >> RUNG_SHIFT & 63;
    const slot = this.#summaries.slot(v, role);
    const offer = this.#offer;
    offer.child = index;
    offer.choice = wildChoice(role, plain);
    const least = this.#summaries.least[slot];
    const horizon = this.#horizon(slot, this.#state) - least;
    this.#margin = least + this.#rungCost(v, horizon, rung) - this.#summaries.base(slot);
    if (this.#parts.onRing(v)) {
      offer.marks = RELAXED | LOOSE;
      this.#offerOnRing(from, ROLES[role]);
    } else {
      offer.marks = RELAXED;
      const extra = this.#rungCost(v, horizon, rung + 1) - 1;
      this.#fuel = role === ENDS ? this.#supply.fuelOf(v) : this.#supply.most(v, extra);
      this.#lastFuel = role === ENDS ? 0 : this.#supply.mostAtLast(v, extra);
      this.#mustReset = this.#supply.mustReset(v, extra, !plain);
      this.#offerOffRing(from, v, ROLES[role].ends);
    }
  }

  /**
   * The tank that comes in is kept, which is never worse than what a real way does with it, unless
   * the boat's only stay is sure to empty it. A way says as the boat leaves whether it comes again,
   * since the last stay brings less fuel. After that stay no lot is left to swim for.
   */
  #offerOffRing(from: Draft, v: number, ends: boolean): void {
    const fuel = Math.min(this.#fuel, PLENTY);
    const boatInside = from.boat === this.#offer.child;
    if (!boatInside && !isDue(this.#state & DUES, DUE_IN)) return;
    const maySwim = !(this.#state & PLAIN);
    if (maySwim && !boatInside && fuel > 0) this.#offerSwimIn(v, fuel);
    if (!boatInside && from.boat !== BOAT_HERE || from.flags & WANTS_LOT) return;
    const entry = boatInside ? LADEN : BOAT;
    const resets = !(this.#state & SAILED) && this.#mustReset ? RESETS : 0;
    if (!ends) this.#make(kindOf(entry, BOAT) | resets, 1, Math.min(this.#lastFuel, PLENTY));
    this.#make(kindOf(entry, BOAT), 1, fuel, true);
    if (ends) this.#make(kindOf(entry, END), 1, 0);
    if (!maySwim) return;
    if (!ends) this.#make(kindOf(entry, DRY) | RESETS, 1, 0);
    this.#make(kindOf(entry, DRY) | RESETS, 1, 0, true);
    this.#make(kindOf(entry, SEEKING), 1, 0);
  }

  /**
   * A swim in and back out, while the boat is outside. The first finds v's own lot. To go deeper he
   * has to swim into a child, and pay the merge if he has a lot by then. Both come on top of the
   * children's costs, unless the child is on the ring.
   */
  #offerSwimIn(v: number, fuel: number): void {
    const kind = kindOf(SEEKING, LADEN);
    if (v === this.#parts.top) return this.#make(kind, 0, fuel);
    const lot = this.#isNew ? this.#lotAt[v] : 0;
    if (lot > 0) this.#make(kind, 0, lot);
    if (this.#supply.fuelOf(v) === this.#lotAt[v]) return;
    const deeper = this.#prices.swim + (lot > 0 ? this.#prices.merge : 0);
    this.#make(kind, 0, fuel, false, deeper);
  }

  #offerOnRing(from: Draft, role: Role): void {
    const maySwim = !(this.#state & PLAIN);
    if (from.flags & PRESENT) {
      if (from.boat === BOAT_HERE) this.#make(kindOf(BOAT, FAR | BOAT), 1, 0);
      if (maySwim) this.#make(kindOf(from.flags & WANTS_LOT ? SEEKING : LADEN, FAR | LADEN), 0, 0);
      return;
    }
    // A part that skips its near edge need not be seen at the parent at all.
    if (role.skips && !maySwim && this.#isNew) this.#make(kindOf(FAR | LADEN, FAR | LADEN), 0, 0);
    if (from.boat === BOAT_OUTSIDE) {
      this.#make(kindOf(FAR | BOAT, BOAT) | RESETS, 0, PLENTY);
      this.#make(kindOf(FAR | BOAT, DRY) | RESETS, 0, 0);
      if (role.ends) this.#make(kindOf(FAR | BOAT, END), 0, 0);
    }
    if (!maySwim) return;
    this.#make(kindOf(FAR | LADEN, SEEKING) | RESETS, 0, PLENTY);
    this.#make(kindOf(FAR | LADEN, LADEN) | RESETS, 0, PLENTY);
  }

  /** Charges a passage for its use of the near edge and for going `deeper`, and offers it. */
  #make(kind: number, need: number, value: number, comesAgain = false, deeper = 0): void {
    const { sail, swim } = this.#prices;
    const offer = this.#offer;
    const entry = entryOf(kind);
    const exit = exitOf(kind);
    const offRing = offer.marks === RELAXED;
    let dues = this.#state & DUES;
    let trips = 0;
    if (entry === BOAT) {
      if (!isDue(dues, DUE_IN)) trips++;
      dues = afterCrossing(dues, DUE_IN);
    }
    if (exit === BOAT || exit === DRY) {
      if (!isDue(dues, DUE_OUT)) trips++;
      dues = afterCrossing(dues, DUE_OUT);
    }
    if (comesAgain && !isDue(dues, DUE_IN)) {
      dues += ROUND_TRIP;
      trips++;
    }
    // A swim in that seeks a lot is the parent's to pay, and one out may have been paid for below.
    // But off the ring, a postman who comes out wanting a lot pays for his next swim in advance.
    const wantsLot = exit === DRY || exit === SEEKING;
    const swimCount = (entry === LADEN ? 1 : 0) + (exit === LADEN || offRing && wantsLot ? 1 : 0);
    const swum = swimCount > 0 || entry === SEEKING || exit === SEEKING;
    const mustSwim = swum ? 0 : this.#state & MUST_SWIM;

    let tripsMade = this.#state >> TRIPS_SHIFT & MOST_TRIPS;
    let swimsMade = this.#state >> SWIMS_SHIFT;
    const marginLeft = Math.max(this.#margin - 2 * sail * tripsMade - swim * swimsMade, 0);
    if (marginLeft > 0) {
      tripsMade = Math.min(tripsMade + trips, MOST_TRIPS);
      swimsMade = Math.min(swimsMade + swimCount, MOST_SWIMS);
    }
    const finished = offRing && dues === 0 && exit !== SEEKING;
    if (finished && mustSwim) return;
    const sailed = offRing && entry === BOAT ? SAILED : this.#state & SAILED;
    const roleAndRung = this.#state & MUST_SWIM - 1 & ~DUES | mustSwim | sailed;
    offer.progress = finished
      ? DONE
      : ~(dues | roleAndRung | tripsMade << TRIPS_SHIFT | swimsMade << SWIMS_SHIFT);
    offer.cost = this.#upFront +
      Math.max(2 * sail * trips + swim * swimCount + deeper - marginLeft, 0);
    offer.kind = kind;
    offer.need = need;
    offer.value = value;
    this.#taker.take(offer);
  }
}
