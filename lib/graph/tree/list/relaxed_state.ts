import type { Draft } from "./drafts.ts";
import * as fromDrafts from "./drafts.ts";
import type { Cutoff } from "./cutoff.ts";
import * as fromSlacks from "../model/slacks.ts";
import { poolPassages } from "./pool.ts";
import type { Kernel } from "../model/kernel.ts";
import type { Model } from "../model/model.ts";
import { SINGLE_TIERS } from "../model/tuning.ts";
import * as fromOneCycle from "../../model/one_cycle.ts";
import type { Parts } from "../model/parts.ts";
import * as fromPassage from "../model/passage.ts";
import type { Costs } from "../model/costs.ts";
import type { Role } from "../model/roles.ts";
import * as fromRoles from "../model/roles.ts";
import type { Summaries } from "../model/summaries.ts";
import type { Supply } from "../model/supply.ts";
import * as fromWays from "../model/ways.ts";

// V8 reads an imported name anew at each use, but folds a local constant into the code.
const { BOAT_HERE, BOAT_OUTSIDE, DONE, PRESENT, WANTS_LOT } = fromDrafts;
const { ADDS, EARLY, LAST } = fromSlacks;
const { NONE } = fromOneCycle;
const { BOAT, DRY, END, entryOf, exitOf, FAR, kindOf, LADEN, PLENTY, RESETS, SEEKING } =
  fromPassage;
const { afterCrossing, DUE_BITS, DUE_IN, DUE_OUT, duesOf, ENDS, isDue, nearDues, RETURNS, ROLES } =
  fromRoles;
const { LOOSE, RELAXED, relaxedChoice } = fromWays;

/** A child's next passage, and what taking it adds to a draft. */
export class Offer {
  /** The child's index among its parent's. */
  child = NONE;
  kind = 0;
  need = 0;
  value = 0;
  cost = 0;
  marks = 0;
  /** The child's progress after it, and its choice: a way, or a `relaxedChoice`. */
  progress = 0;
  choice = 0;
}

/** What relaxed states make their offers to. */
export interface Taker {
  take(offer: Offer): void;
}

/**
 * A relaxed state's progress is negative: the complement of these bit fields. The dues come lowest.
 */
const ROLE_SHIFT = DUE_BITS;
const TIER_SHIFT = ROLE_SHIFT + 4;
/** The relaxed state stands for plain ways; or for the others, and has yet to swim. */
const PLAIN = 1 << TIER_SHIFT + 6;
const MUST_SWIM = 2 * PLAIN;
/** The boat has been in the part. */
const SAILED = 2 * MUST_SWIM;
/** The trips and swims that it has been charged for. Each count stops at its greatest value. */
const TRIPS_SHIFT = TIER_SHIFT + 9;
const SWIMS_SHIFT = TRIPS_SHIFT + 3;
const MOST_TRIPS = 7;
const MOST_SWIMS = 127;
const DUES = (1 << DUE_BITS) - 1;
const ROUND_TRIP = duesOf(0);
/** Beside the bits of a passage's kind: the boat will make another trip into the part. */
const COMES_AGAIN = 2 * fromPassage.LAST_OF_WAY;

export function isRelaxedProgress(progress: number): boolean {
  return progress < 0;
}

function relaxedRole(progress: number): number {
  return ~progress >> ROLE_SHIFT & 15;
}

/**
 * Whether a relaxed state may stop here. A role that skips an edge may have skipped the near one.
 */
export function relaxedIsDone(progress: number): boolean {
  if (~progress & MUST_SWIM) return false;
  const dues = ~progress & DUES;
  const role = ROLES[relaxedRole(progress)];
  return dues === 0 || role.skips && dues === ROUND_TRIP && nearDues(role) === ROUND_TRIP;
}

/**
 * A relaxed state stands for every way of a part that its list leaves out. It costs the
 * horizon, and offers any passages at all, but for two limits that every real way obeys. There are
 * two of them, one at each horizon: for the plain ways, and for the others.
 *
 * - Swims over the near edge, and boat trips over it beyond those due, come on top of the base. So
 *   once these charges have used up the margin between base and horizon, each adds to the cost.
 * - The fuel that it brings is bounded by its cost less its charges (see `Supply`). So it comes in
 *   tiers of rising cost, each with the fuel that any way up to the next tier could bring. The
 *   top tier has all the part's fuel. A part in which the route ends fuels no climb, so it has no
 *   other.
 *
 * On the arc, fuel can also come in by the far edge, so there is no bound on it. Such a relaxed
 * state counts its part as outside: it passes the postman, with or without the boat, between its
 * near edge and the far one. So the ways made from it, marked LOOSE, are those of an arc that
 * begins above it.
 */
export class RelaxedStates {
  readonly #parts: Parts;
  readonly #lotAt: Int32Array;
  readonly #proxies: Kernel["proxies"];
  readonly #costs: Costs;
  readonly #summaries: Summaries;
  readonly #supply: Supply;
  readonly #cutoff: Cutoff;
  readonly #taker: Taker;
  readonly #offer = new Offer();

  // Of the relaxed state at hand.
  #v = 0;
  #state = 0;
  /** Whether it begins now, and at what cost. */
  #isNew = false;
  #upFront = 0;
  /** How far beyond the base its tier lies. */
  #margin = 0;
  /** The most that a way of this tier costs beyond the least, less its charges so far. */
  #extra = 0;

  constructor(model: Model, cutoff: Cutoff, taker: Taker) {
    this.#parts = model.parts;
    this.#lotAt = model.chart.fuel;
    this.#proxies = model.chart.proxies;
    this.#costs = model.costs;
    this.#summaries = model.summaries;
    this.#supply = model.supply;
    this.#cutoff = cutoff;
    this.#taker = taker;
  }

  /** Offers the first passages of each tier. `v` is the child, and `index` its place. */
  begin(from: Draft, index: number, v: number, role: number): void {
    if (this.#offerPool(index, v, 0)) return;
    this.#v = v;
    this.#isNew = true;
    const state = nearDues(ROLES[role]) | role << ROLE_SHIFT;
    this.#beginTiers(from, index, state | PLAIN);
    this.#beginTiers(from, index, state | MUST_SWIM);
  }

  #beginTiers(from: Draft, index: number, state: number): void {
    const slot = this.#summaries.slot(this.#v, relaxedRole(~state));
    const beyondLeast = this.#horizon(slot, state) - this.#summaries.least[slot];
    for (let tier = 0;; tier++) {
      this.#upFront = this.#tierCost(beyondLeast, tier);
      if (this.#cutoff.passesOver(from.cost + this.#upFront)) return;
      this.#state = state | tier << TIER_SHIFT;
      this.#offerPassages(from, index);
      if (this.#extra === Infinity) return;
    }
  }

  /** Offers the next passages of a relaxed state that has begun. */
  resume(from: Draft, index: number, v: number, progress: number): void {
    if (this.#offerPool(index, v, ~progress)) return;
    this.#v = v;
    this.#state = ~progress;
    this.#isNew = false;
    this.#upFront = 0;
    this.#offerPassages(from, index);
  }

  /**
   * If v stands for pooled leaves, makes their offers and says so. A move is due while an odd
   * number of poor ones have been used, so that it is not done.
   */
  #offerPool(index: number, v: number, dues: number): boolean {
    const pooledLot = this.#proxies.get(v)?.pooledLot;
    if (!pooledLot) return false;
    const offer = this.#offer;
    offer.child = index;
    offer.choice = relaxedChoice(RETURNS, true);
    offer.marks = RELAXED;
    for (const { kind, value, cost, isPoor } of poolPassages(this.#costs, pooledLot)) {
      offer.kind = kind;
      offer.need = entryOf(kind) === BOAT ? 1 : 0;
      offer.value = value;
      offer.cost = cost;
      offer.progress = ~(isPoor ? dues ^ DUE_IN : dues);
      this.#taker.take(offer);
    }
    return true;
  }

  #horizon(slot: number, state: number): number {
    return state & PLAIN ? this.#summaries.plainHorizon(slot) : this.#summaries.horizon(slot);
  }

  /**
   * Beyond the least cost, as is `horizon`. Each further tier begins where a way can have one more
   * merge, or after a while twice as many more, which keeps the tiers few.
   */
  #tierCost(horizon: number, tier: number): number {
    if (tier === 0) return horizon;
    const more = tier <= SINGLE_TIERS ? tier : SINGLE_TIERS * 2 ** (tier - SINGLE_TIERS);
    return this.#supply.extraFor(this.#v, this.#supply.merges(this.#v, horizon) + more);
  }

  #charges(): number {
    const { sail, swim } = this.#costs;
    const trips = this.#state >> TRIPS_SHIFT & MOST_TRIPS;
    return 2 * sail * trips + swim * (this.#state >> SWIMS_SHIFT);
  }

  #offerPassages(from: Draft, index: number): void {
    const v = this.#v;
    const role = relaxedRole(~this.#state);
    const tier = this.#state >> TIER_SHIFT & 63;
    const slot = this.#summaries.slot(v, role);
    const offer = this.#offer;
    offer.child = index;
    offer.choice = relaxedChoice(role, (this.#state & PLAIN) !== 0);
    const least = this.#summaries.least[slot];
    const horizon = this.#horizon(slot, this.#state) - least;
    this.#margin = least - this.#summaries.base(slot) + this.#tierCost(horizon, tier);
    if (this.#parts.onArc(v)) {
      offer.marks = RELAXED | LOOSE;
      this.#extra = Infinity;
      this.#offerOnArc(from, ROLES[role]);
    } else {
      offer.marks = RELAXED;
      const extra = this.#tierCost(horizon, tier + 1) - 1;
      const isTop = role === ENDS || this.#supply.mayMergeAll(v, extra, 0);
      this.#extra = isTop ? Infinity : extra - this.#charges();
      this.#offerOffArc(from, ROLES[role].ends);
    }
  }

  /**
   * A way says as the boat leaves whether it comes again, since the last stay brings less fuel.
   * After that stay no lot is left to swim for.
   */
  #offerOffArc(from: Draft, ends: boolean): void {
    const boatInside = from.boat === this.#offer.child;
    if (!boatInside && !isDue(this.#state & DUES, DUE_IN)) return;
    const maySwim = !(this.#state & PLAIN);
    if (maySwim && !boatInside) this.#offerSwimIn();
    if (!boatInside && from.boat !== BOAT_HERE || from.flags & WANTS_LOT) return;
    const entry = boatInside ? LADEN : BOAT;
    if (!ends) this.#offerSailingOut(entry, LAST);
    this.#offerSailingOut(entry, EARLY);
    if (ends) this.#make(kindOf(entry, END), 1, 0);
    if (!maySwim) return;
    if (!ends) this.#make(kindOf(entry, DRY) | RESETS, 1, 0);
    this.#make(kindOf(entry, DRY) | RESETS | COMES_AGAIN, 1, 0);
    // He swims out for a lot. The fuel that the stay has brought so far comes when the boat leaves.
    this.#make(kindOf(entry, SEEKING) | RESETS, 1, 0);
    this.#make(kindOf(entry, SEEKING), 1, 0, this.#mergeOfOwnLot());
  }

  /** The boat leaves with fuel. Either the tank was emptied in this passage, or it was not. */
  #offerSailingOut(entry: number, effect: number): void {
    const { moveFuel, sail } = this.#costs;
    const v = this.#v;
    const supply = this.#supply;
    const kind = kindOf(entry, BOAT) | (effect === EARLY ? COMES_AGAIN : 0);
    // After a swim out, this brings the fuel of the whole stay.
    if (entry === LADEN) return this.#make(kind, 1, supply.most(v, EARLY, this.#extra));
    const extra = this.#extra - (effect === EARLY ? 2 * sail : 0);
    const afresh = supply.most(v, effect, extra) - (effect === EARLY ? moveFuel : 0);
    if (afresh > 0) this.#make(kind | RESETS, 1, afresh);

    let added = supply.most(v, ADDS, extra) - 2 * moveFuel;
    if (effect === LAST && !(this.#state & SAILED)) {
      // The only stay passes all that has not been swum for, and each swim has spared one merge.
      const swims = this.#state >> SWIMS_SHIFT;
      if (swims < MOST_SWIMS && !supply.mayMergeAll(v, extra, swims)) return;
      added = Math.min(added, supply.leftOfAll(v) - (this.#isNew ? 0 : this.#lotAt[v]));
    }
    this.#make(kind, Math.max(moveFuel, -added) + 1, added, this.#mergeOfOwnLot());
  }

  /** A boat that is first to come, and keeps its tank, merges v's lot on top of the base. */
  #mergeOfOwnLot(): number {
    return this.#isNew && this.#lotAt[this.#v] > 0 ? this.#costs.merge : 0;
  }

  /**
   * A swim in and back out, while the boat is outside. The first finds v's own lot. To go deeper he
   * has to swim into a child, and pay the merge if he has a lot by then. Both come on top of the
   * children's costs, unless the child is on the arc.
   */
  #offerSwimIn(): void {
    const v = this.#v;
    const { swim } = this.#costs;
    const kind = kindOf(SEEKING, LADEN);
    const fuel = this.#supply.most(v, EARLY, this.#extra - swim);
    if (fuel === 0) return;
    if (v === this.#parts.top) return this.#make(kind, 0, fuel);
    if (this.#isNew && this.#lotAt[v] > 0) this.#make(kind, 0, this.#lotAt[v]);
    if (this.#supply.fuelOf(v) === this.#lotAt[v]) return;
    this.#make(kind, 0, fuel, swim + this.#mergeOfOwnLot());
  }

  #offerOnArc(from: Draft, role: Role): void {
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

  /**
   * Charges a passage for its use of the near edge, and offers it. On top of the base it also costs
   * `inside` minutes. Those may bring fuel, so they do not count among the charges.
   */
  #make(kind: number, need: number, value: number, inside = 0): void {
    const { sail, swim } = this.#costs;
    const offer = this.#offer;
    const entry = entryOf(kind);
    const exit = exitOf(kind);
    const offArc = offer.marks === RELAXED;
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
    if (kind & COMES_AGAIN && !isDue(dues, DUE_IN)) {
      dues += ROUND_TRIP;
      trips++;
    }
    // A swim in that seeks a lot is the parent's to pay, and one out may have been paid for below.
    // But off the arc, a postman who comes out wanting a lot pays for his next swim in advance.
    const wantsLot = exit === DRY || exit === SEEKING;
    const swims = (entry === LADEN ? 1 : 0) + (exit === LADEN || offArc && wantsLot ? 1 : 0);
    const swum = swims > 0 || entry === SEEKING || exit === SEEKING;
    const mustSwim = swum ? 0 : this.#state & MUST_SWIM;
    const finished = offArc && dues === 0 && exit !== SEEKING;
    if (finished && mustSwim) return;

    const marginLeft = Math.max(this.#margin - this.#charges(), 0);
    // Past the margin only a bound on fuel needs the counts. Without them more drafts are alike.
    const counts = marginLeft > 0 || this.#extra < Infinity ? 1 : 0;
    const tripsMade = Math.min(
      (this.#state >> TRIPS_SHIFT & MOST_TRIPS) + counts * trips,
      MOST_TRIPS,
    );
    const swimsMade = Math.min((this.#state >> SWIMS_SHIFT) + counts * swims, MOST_SWIMS);
    const sailed = offArc && entry === BOAT ? SAILED : this.#state & SAILED;
    const roleAndTier = this.#state & MUST_SWIM - 1 & ~DUES | mustSwim | sailed;
    offer.progress = finished
      ? DONE
      : ~(dues | roleAndTier | tripsMade << TRIPS_SHIFT | swimsMade << SWIMS_SHIFT);
    offer.cost = this.#upFront + Math.max(2 * sail * trips + swim * swims + inside - marginLeft, 0);
    offer.kind = kind & ~COMES_AGAIN;
    offer.need = need;
    offer.value = Math.min(value, PLENTY);
    this.#taker.take(offer);
  }
}
