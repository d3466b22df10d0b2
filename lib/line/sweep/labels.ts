import type { Outlook } from "../bound/outlook.ts";
import type { Line } from "../model/line.ts";
import { NO_ENTRY } from "./move_log.ts";

// A label takes a slot of four numbers. The first is its offset.
const COST = 1;
/** Its last efficient move in the log. */
const ENTRY = 2;
/** While it is parked behind: a target below this wakes it, or one that is farther behind. */
const WAKE = 3;
const SLOT = 4;

/** V8 reads an exported name anew at each use, so each hot file takes constants of its own. */
export const LAYOUT = { COST, ENTRY, WAKE, SLOT } as const;

/**
 * The Pareto front at one island, that is, the labels which no other dominates: more offset at no
 * more cost can copy every step. So they ascend in both. Only a window of them is visited at each
 * island. Those behind and ahead of it are parked, since an efficient move of theirs would give a
 * dominated label.
 *
 * One array holds them all: parked behind up to `first`, the window up to `end`, free room, and
 * parked ahead from `ahead` on.
 */
export class Labels {
  slots: Float64Array;
  first = 0;
  end = SLOT;
  ahead: number;
  /** The island at which the postman stands. */
  island = 0;
  /**
   * Its target. If this began as a small integer, V8 would compile all anew once it outgrew one.
   */
  target = NaN;
  /** The work done so far, in labels visited. */
  visits = 0;
  readonly line: Line;
  readonly #outlook: Outlook;

  /** The one label at island 0. */
  constructor(line: Line, outlook: Outlook) {
    this.line = line;
    this.#outlook = outlook;
    this.target = line.rise(0);
    this.slots = new Float64Array(SLOT * line.tuning.firstRoom(line.last));
    this.slots[ENTRY] = NO_ENTRY;
    this.ahead = this.slots.length;
  }

  /**
   * The cost of swimming every edge so far. The costs of the window and of the labels behind it
   * are stored less this, so that one which lags pays for an island without being touched.
   */
  get swum(): number {
    return this.line.swimCost * this.island;
  }

  /** Moves the window to the labels that matter at this island. */
  slide(): void {
    const { slots, target } = this;
    while (this.first > 0 && target < slots[this.first - SLOT + WAKE]) this.first -= SLOT;
    // Labels at or past the target all go on for free and an efficient move takes them all to the
    // same offset, so only the cheapest of them has anything to do.
    while (
      this.ahead < slots.length && (this.end === this.first || slots[this.end - SLOT] < target)
    ) this.wakeAhead();
    while (this.end - this.first > SLOT && slots[this.end - 2 * SLOT] >= target) this.parkAhead();
    if (this.end - this.first > SLOT * this.line.tuning.widestWithoutParking) this.#parkBehind();
  }

  wakeAhead(): void {
    copy(this.slots, this.ahead, this.end);
    this.slots[this.end + COST] -= this.swum;
    this.ahead += SLOT;
    this.end += SLOT;
  }

  parkAhead(): void {
    this.ahead -= SLOT;
    this.end -= SLOT;
    copy(this.slots, this.end, this.ahead);
    this.slots[this.ahead + COST] += this.swum;
  }

  /**
   * An efficient move gains at most S - 1, so it loses to a rival that far ahead unless D + w x lag
   * is less than their gap in cost, plus the w that the rival may pay. The gap never grows, as the
   * label behind pays w at every island. So the least lag that keeps it asleep is known on parking.
   * A lag of two or more also keeps it from being completed.
   */
  #parkBehind(): void {
    const { moveFuel, surcharge, swimCost } = this.line;
    const slots = this.slots;
    const target = this.target;
    const end = this.end;
    let at = this.first;
    for (let rival = at + SLOT; slots[at] <= target - 2 * moveFuel; at += SLOT) {
      const mostLanding = slots[at] + moveFuel - 1;
      while (rival < end && (rival <= at || slots[rival] < mostLanding)) rival += SLOT;
      if (rival === end) break;
      const excess = slots[rival + COST] - slots[at + COST] - surcharge;
      const lag = excess <= swimCost ? 2 : Math.ceil(excess / swimCost) + 1;
      const wake = slots[at] + lag * moveFuel; // infinite if swimming is free
      if (target < wake) break;
      slots[at + WAKE] = at > 0 && slots[at - SLOT + WAKE] > wake ? slots[at - SLOT + WAKE] : wake;
    }
    this.first = at;
  }

  /** Adds a label of no less offset than the window's top one, unless that dominates it. */
  append(offset: number, cost: number, entry: number): void {
    this.end = append(this.slots, this.end, offset, cost, entry);
    this.first = Math.min(this.first, this.end - SLOT);
  }

  /** Drops the labels below `need`, which cannot finish, if there is one in the window. */
  dropBelow(need: number): void {
    const slots = this.slots;
    const end = this.end;
    let read = this.first;
    while (read < end && slots[read] < need) read += SLOT;
    if (read === this.first) return;
    let write = 0;
    for (; read < end; read += SLOT, write += SLOT) copy(slots, read, write);
    this.first = 0;
    this.end = write;
    while (this.ahead < slots.length && slots[this.ahead] < need) this.ahead += SLOT;
  }

  /**
   * Forgets the parked labels that no target to come can wake, and leaves the rest at most half of
   * the array even if the window doubles.
   */
  makeRoom(): void {
    const { last, tuning } = this.line;
    const old = this.slots;
    const minTarget = this.#outlook.minTarget(this.island);
    const maxTarget = this.#outlook.maxTarget(this.island);
    let from = 0;
    while (from < this.first && old[from + WAKE] <= minTarget) from += SLOT;
    let to = this.ahead;
    while (to < old.length && old[to] < maxTarget) to += SLOT;
    if (to < old.length) to += SLOT; // the first with enough for every target

    const ahead = to - this.ahead;
    const wanted = 2 * (2 * this.end - this.first - from + ahead + 2 * SLOT);
    const grown = Math.max(wanted, 2 * old.length, SLOT * tuning.secondRoom(last));
    const slots = wanted > old.length ? new Float64Array(grown) : old;
    slots.set(old.subarray(from, this.end));
    slots.set(old.subarray(this.ahead, to), slots.length - ahead);
    this.slots = slots;
    this.first -= from;
    this.end -= from;
    this.ahead = slots.length - ahead;
  }
}

/**
 * Puts a label after those up to `end`, none of which has more offset, unless one dominates it.
 * Returns the new end.
 */
export function append(
  slots: Float64Array,
  end: number,
  offset: number,
  cost: number,
  entry: number,
): number {
  let at = end;
  while (at > 0 && slots[at - SLOT + COST] >= cost) at -= SLOT;
  if (at > 0 && slots[at - SLOT] === offset) return at;
  slots[at] = offset;
  slots[at + COST] = cost;
  slots[at + ENTRY] = entry;
  return at + SLOT;
}

export function copy(slots: Float64Array, from: number, to: number): void {
  slots[to] = slots[from];
  slots[to + COST] = slots[from + COST];
  slots[to + ENTRY] = slots[from + ENTRY];
}
