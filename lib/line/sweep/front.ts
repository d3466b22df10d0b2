import { ensure } from "../../errors.ts";
import type { IntList } from "../../support/arrays.ts";
import type { Outlook } from "../bound/outlook.ts";
import type { Line } from "../line.ts";
import { type CutLog, NO_CUT } from "./cut_log.ts";
import { Table } from "./table.ts";

/** What a rule may read of a front: the labels of its window, numbered from 0 to `width` - 1. */
export interface Window {
  /** The island at which the postman stands, and its target. */
  readonly island: number;
  readonly target: number;
  readonly width: number;
  offset(label: number): number;
  cost(label: number): number;
}

export interface FrontOptions {
  readonly outlook: Outlook;
  /** From this island on, `advance` halts wherever a label has caught up with the postman. */
  readonly haltFrom: number;
  readonly log?: CutLog;
}

// A label takes a slot of four numbers. The first is its offset.
const COST = 1;
/** Its last cut in the log. */
const ENTRY = 2;
/** While it is parked behind: a target below this wakes it, or one that is farther behind. */
const WAKE = 3;
const SLOT = 4;

/**
 * The labels at one island that no other dominates: more offset at no more cost can copy every
 * step. So they ascend in both. Only a window of them is visited at each island. Those behind and
 * ahead of it are parked, since their cuts could not survive.
 *
 * One array holds them all: parked behind up to `first`, the window up to `end`, free room, and
 * parked ahead from `ahead` on.
 */
export class Front implements Window {
  #slots: Float64Array;
  #first = 0;
  #end = SLOT;
  #ahead: number;
  #island = 0;
  #target = 0;
  #visits = 0;
  #table: Table | undefined;
  readonly #line: Line;
  readonly #outlook: Outlook;
  readonly #haltFrom: number;
  readonly #log: CutLog | undefined;

  /** The front at island 0. */
  constructor(line: Line, { outlook, haltFrom, log }: FrontOptions) {
    this.#line = line;
    this.#outlook = outlook;
    this.#haltFrom = haltFrom;
    this.#log = log;
    this.#target = line.rise(0);
    this.#slots = new Float64Array(SLOT * line.tuning.firstRoom(line.last));
    this.#slots[ENTRY] = NO_CUT;
    this.#ahead = this.#slots.length;
  }

  get island(): number {
    return this.#island;
  }

  get target(): number {
    return this.#target;
  }

  get width(): number {
    return (this.#end - this.#first) / SLOT;
  }

  /** The number of labels, parked or not. */
  get size(): number {
    return (this.#end + this.#slots.length - this.#ahead) / SLOT;
  }

  /** The work done so far, in labels visited. */
  get visits(): number {
    return this.#visits;
  }

  offset(label: number): number {
    return this.#slots[this.#first + SLOT * label];
  }

  cost(label: number): number {
    return this.#slots[this.#first + SLOT * label + COST] + this.#swum;
  }

  entry(label: number): number {
    return this.#slots[this.#first + SLOT * label + ENTRY];
  }

  /**
   * The price of swimming every edge so far. The costs of the window and of the labels behind it
   * are stored less this, so that one which lags pays for an island without being touched.
   */
  get #swum(): number {
    return this.#line.swimCost * this.#island;
  }

  /** Lets `renumber` change the log entries of all labels in place. */
  renumberEntries(renumber: (entries: Int32Array) => void): void {
    const slots = this.#slots;
    const gap = this.#ahead - this.#end;
    const place = (label: number) => SLOT * label + (SLOT * label < this.#end ? 0 : gap) + ENTRY;
    const entries = new Int32Array(this.size).map((_, label) => slots[place(label)]);
    renumber(entries);
    for (let label = 0; label < entries.length; label++) slots[place(label)] = entries[label];
  }

  /** Drops a label of the window and all that are ahead of it. */
  dropFrom(label: number): void {
    this.#end = this.#first + SLOT * label;
    this.#ahead = this.#slots.length;
  }

  /** Drops all of the window but these labels, which are listed farthest first. */
  keepOnly(labels: IntList): void {
    const first = this.#first;
    this.#end = first;
    for (let k = labels.length - 1; k >= 0; k--, this.#end += SLOT) {
      copy(this.#slots, first + SLOT * labels.items[k], this.#end);
    }
  }

  /** Makes the window the whole front, less the labels that cannot finish. */
  unpark(): void {
    this.#first = 0;
    while (this.#ahead < this.#slots.length) this.#wakeAhead();
    this.#dropBelow(this.#outlook.need(this.#island));
  }

  /** Moves on to island `limit` or the outlook's next checkpoint, unless it has to halt before. */
  advance(limit: number): void {
    const { last, fuel, moveFuel, cutCost, swimCost, tuning } = this.#line;
    const outlook = this.#outlook;
    ensure(this.#island < last, "an island to advance to");
    const start = this.#island - this.#island % outlook.stride;
    const checkpoint = Math.min(start + outlook.stride, last);
    const stop = Math.min(checkpoint, limit);
    const cruiseStop = Math.min(stop, this.#haltFrom);
    const cruiseShort = cutCost <= swimCost ? moveFuel - 1 : 0;
    this.#slide();
    const isWorthNeeds = this.#visits - this.#island >= tuning.needsOutlay * last;
    const mayFallShort = isWorthNeeds && this.#slots[this.#first] < outlook.need(checkpoint);
    const needs = mayFallShort ? outlook.needsFrom(start) : undefined;

    do {
      if (2 * this.#end - this.#first + 2 * SLOT > this.#ahead) this.#makeRoom();
      const isClose = this.#end > this.#first &&
        this.#target - this.#slots[this.#first] <= cruiseShort;
      if (isClose && this.#island < cruiseStop) this.#cruise(cruiseStop, cruiseShort);
      else if (fuel[this.#island] === 0 && this.#mayCoast(cruiseStop)) this.#coast(cruiseStop);
      else this.#cross();
      if (needs && this.#slots[this.#first] < needs[this.#island - start]) {
        this.#dropBelow(needs[this.#island - start]);
      }
      this.#slide();
    } while (this.#island < stop && !(this.#island >= this.#haltFrom && this.#hasCaughtUp()));
  }

  /**
   * Crosses to the next island: each label of the window goes on, and cuts if it can. Only the top
   * one may be at or past the target. It is then set aside, and comes back without the swim.
   */
  #cross(): void {
    const line = this.#line;
    const slots = this.#slots;
    const top = this.#end - SLOT;
    this.#visits += line.fuel[this.#island] > 0 ? (this.#end - this.#first) / SLOT : 1;
    if (top >= this.#first && slots[top] >= this.#target) {
      const offset = slots[top];
      const cost = slots[top + COST] - line.swimCost;
      const entry = slots[top + ENTRY];
      this.#end = top;
      if (top > this.#first) this.#mergeCuts(cost);
      if (line.cutCost < 0) this.#append(this.#target, cost + line.cutCost, this.#logCut(entry));
      this.#append(offset, cost, entry);
    } else this.#mergeCuts(Infinity);
    this.#target += line.rise(++this.#island);
  }

  /**
   * Crosses islands while the window's first label is at most `mostShort` short of the target: not
   * at all, or by less than a move if D <= w. Its cut then lands on the target and dominates every
   * label that lags. So it alone acts, and the others are a stack ahead of it.
   */
  #cruise(stop: number, mostShort: number): void {
    const { last, fuel, moveFuel, cutCost } = this.#line;
    const slots = this.#slots;
    const first = this.#first;
    const log = this.#log;
    while (this.#end > first + SLOT) this.#parkAhead();
    const wake = first > 0 ? slots[first - SLOT + WAKE] : -Infinity;
    let offset = slots[first];
    let cost = slots[first + COST] + this.#swum;
    let entry = slots[first + ENTRY];
    let ahead = this.#ahead;
    let target = this.#target;
    let i = this.#island;
    do {
      if (offset < target || cutCost < 0) {
        if (offset > target) {
          ahead -= SLOT;
          slots[ahead] = offset;
          slots[ahead + COST] = cost;
          slots[ahead + ENTRY] = entry;
        }
        cost += cutCost;
        while (ahead < slots.length && slots[ahead] < target) ahead += SLOT;
        if (ahead < slots.length && slots[ahead + COST] <= cost) { // it dominates the cut
          offset = slots[ahead];
          cost = slots[ahead + COST];
          entry = slots[ahead + ENTRY];
          ahead += SLOT;
        } else {
          if (ahead < slots.length && slots[ahead] === target) ahead += SLOT;
          offset = target;
          if (log) entry = log.add(i, entry);
        }
      }
      target += (++i < last ? moveFuel : 0) - fuel[i];
    } while (
      i < stop && target - offset <= mostShort && target >= wake && ahead > first + 2 * SLOT
    );

    this.#visits += i - this.#island;
    this.#island = i;
    this.#target = target;
    this.#ahead = ahead;
    this.#end = first;
    this.#append(offset, cost - this.#swum, entry);
  }

  /** At an island without fuel: whether the next has none either, and `#coast` applies to it. */
  #mayCoast(stop: number): boolean {
    const { fuel, moveFuel } = this.#line;
    const top = this.#end - SLOT;
    return this.#island + 1 < stop && fuel[this.#island + 1] === 0 && top >= this.#first &&
      this.#slots[top] >= this.#target + moveFuel &&
      (top === this.#first || this.#slots[top - SLOT] <= this.#target - moveFuel);
  }

  /**
   * Crosses islands without fuel while the top label has enough for the next one too. The others
   * are a move short or more, and so cannot cut. Its own cut would be stranded, and is dominated by
   * the one that it can make an island later.
   */
  #coast(stop: number): void {
    const { fuel, moveFuel, swimCost } = this.#line;
    const top = this.#end - SLOT;
    const offset = this.#slots[top];
    let target = this.#target;
    let i = this.#island;
    while (i + 1 < stop && fuel[i + 1] === 0 && offset >= target + moveFuel) {
      target += moveFuel;
      i++;
    }
    const cost = this.#slots[top + COST] - swimCost * (i - this.#island);
    this.#visits += i - this.#island;
    this.#island = i;
    this.#target = target;
    this.#end = top;
    this.#append(offset, cost, this.#slots[top + ENTRY]);
  }

  /**
   * Moves on to island `stop` by way of a table, if the window is dense enough for that to pay, the
   * table is small enough, and no label can catch up on the way. Says whether it did.
   */
  advanceOnTable(stop: number): boolean {
    const { moveFuel, tuning } = this.#line;
    if (this.width === 0) return false;
    const top = this.offset(this.width - 1);
    const extent = Math.min(top, this.#target) - this.offset(0);
    if (this.width * moveFuel < tuning.labelsPerMoveOnTable * extent) return false;

    const targets = this.#line.target.subarray(this.#island, stop);
    const minTarget = Math.min(...targets);
    const maxTarget = Math.max(...targets);
    let first = this.#first;
    while (first > 0 && minTarget < this.#slots[first - SLOT + WAKE]) first -= SLOT;
    const reach = this.#ahead < this.#slots.length ? Infinity : top + targets.length * moveFuel;
    const lowest = Math.min(this.#slots[first], minTarget);
    const highest = Math.min(reach, maxTarget);
    const mayHaveToHalt = stop > this.#haltFrom && reach > minTarget - moveFuel;
    if (mayHaveToHalt || highest - lowest > tuning.mostCells) return false;

    this.#first = first;
    this.#table ??= new Table(this.#line, this.#log);
    this.#table.open(lowest, highest);
    this.#moveWindowTo(this.#table, maxTarget);
    for (let i = this.#island; i < stop; i++) {
      this.#visits += 1 + tuning.labelsPerMoveOnTable * this.#table.cross(i);
    }
    this.#island = stop;
    this.#target = this.#line.target[stop];
    this.#table.close(stop, (offset, cost, entry) => {
      if (this.#end === this.#ahead) this.#makeRoom();
      this.#append(offset, cost, entry);
    });
    this.#dropBelow(this.#outlook.need(stop));
    this.#slide();
    return true;
  }

  /** Empties the window into a table, after making it end with the first label past `maxTarget`. */
  #moveWindowTo(table: Table, maxTarget: number): void {
    const slots = this.#slots;
    while (this.#ahead < slots.length && slots[this.#end - SLOT] <= maxTarget) this.#wakeAhead();
    while (this.width > 1 && slots[this.#end - 2 * SLOT] > maxTarget) this.#parkAhead();
    for (let at = this.#first; at < this.#end; at += SLOT) {
      table.put(slots[at], slots[at + COST], slots[at + ENTRY]);
    }
    this.#end = this.#first;
  }

  #hasCaughtUp(): boolean {
    return this.#end > this.#first &&
      this.#slots[this.#end - SLOT] > this.#target - this.#line.moveFuel;
  }

  /** Moves the window to the labels that matter at this island. */
  #slide(): void {
    const slots = this.#slots;
    const target = this.#target;
    while (this.#first > 0 && target < slots[this.#first - SLOT + WAKE]) this.#first -= SLOT;
    // Labels at or past the target all go on for free and all cut to the same offset, so only the
    // cheapest of them has anything to do.
    while (
      this.#ahead < slots.length && (this.#end === this.#first || slots[this.#end - SLOT] < target)
    ) this.#wakeAhead();
    if (this.#end - this.#first <= SLOT) return;
    while (this.#end - this.#first > SLOT && slots[this.#end - 2 * SLOT] >= target) {
      this.#parkAhead();
    }
    if (slots[this.#first] <= target - 2 * this.#line.moveFuel) this.#parkBehind();
  }

  #wakeAhead(): void {
    copy(this.#slots, this.#ahead, this.#end);
    this.#slots[this.#end + COST] -= this.#swum;
    this.#ahead += SLOT;
    this.#end += SLOT;
  }

  #parkAhead(): void {
    this.#ahead -= SLOT;
    this.#end -= SLOT;
    copy(this.#slots, this.#end, this.#ahead);
    this.#slots[this.#ahead + COST] += this.#swum;
  }

  /**
   * A cut gains at most S - 1, so it loses to a rival that far ahead unless D + w x lag is less
   * than their gap in cost, plus the w that the rival may pay. The gap never grows, as the label
   * behind pays w at every island. So the least lag that keeps it asleep is known on parking.
   * A lag of two or more also keeps it from being completed.
   */
  #parkBehind(): void {
    const { moveFuel, cutCost, swimCost } = this.#line;
    const slots = this.#slots;
    const target = this.#target;
    const end = this.#end;
    let at = this.#first;
    for (let rival = at + SLOT; slots[at] <= target - 2 * moveFuel; at += SLOT) {
      const reach = slots[at] + moveFuel - 1;
      while (rival < end && (rival <= at || slots[rival] < reach)) rival += SLOT;
      if (rival === end) break;
      const excess = slots[rival + COST] - slots[at + COST] - cutCost;
      const lag = excess <= swimCost ? 2 : Math.ceil(excess / swimCost) + 1;
      const wake = slots[at] + lag * moveFuel; // infinite if swimming is free
      if (target < wake) break;
      slots[at + WAKE] = at > 0 && slots[at - SLOT + WAKE] > wake ? slots[at - SLOT + WAKE] : wake;
    }
    this.#first = at;
  }

  /**
   * Merges in the cuts of the window's labels, which are all short of the target. `ceiling` is the
   * cost of a label that has been set aside ahead of them.
   */
  #mergeCuts(ceiling: number): void {
    const { fuel, moveFuel, cutCost, swimCost } = this.#line;
    const slots = this.#slots;
    const target = this.#target;
    let end = this.#end;
    let read = this.#first;
    if (fuel[this.#island] === 0) { // then only fuel left in the tank at the postman's side serves
      read = end;
      while (read > this.#first && slots[read - SLOT] > target - moveFuel) read -= SLOT;
    }
    slots[end] = Infinity;
    slots[end + COST] = ceiling;
    let write = read;
    let lag = 0;
    let landing = -Infinity;
    while (read < end) {
      // The labels within one move share a landing place, and the first is the cheapest.
      const isNextMove = slots[read] <= landing + moveFuel;
      lag = isNextMove ? lag - 1 : this.#line.lag(target - slots[read]);
      landing = target - lag * moveFuel;
      const price = slots[read + COST] + cutCost + swimCost * (lag - 1);
      const previous = slots[read + ENTRY];
      do {
        if (write < read) copy(slots, read, write);
        read += SLOT;
        write += SLOT;
      } while (slots[read] <= landing);

      if (slots[read + COST] <= price) continue;
      while (write > 0 && slots[write - SLOT + COST] >= price) write -= SLOT;
      if (write > 0 && slots[write - SLOT] === landing) continue;
      if (write === read && read < end) { // make way for every cut still to come
        const gap = end - read + SLOT;
        moveUp(slots, read, gap);
        read += gap;
        end += gap;
      }
      this.#first = Math.min(this.#first, write);
      slots[write] = landing;
      slots[write + COST] = price;
      slots[write + ENTRY] = this.#logCut(previous);
      write += SLOT;
    }
    this.#end = write;
  }

  #logCut(previous: number): number {
    return this.#log ? this.#log.add(this.#island, previous) : NO_CUT;
  }

  /** Adds a label of no less offset than the window's top one, unless that dominates it. */
  #append(offset: number, cost: number, entry: number): void {
    const slots = this.#slots;
    let at = this.#end;
    while (at > 0 && slots[at - SLOT + COST] >= cost) at -= SLOT;
    if (at > 0 && slots[at - SLOT] === offset) return;
    this.#first = Math.min(this.#first, at);
    slots[at] = offset;
    slots[at + COST] = cost;
    slots[at + ENTRY] = entry;
    this.#end = at + SLOT;
  }

  /** Drops the labels below `need`, which cannot finish, once there is one in the window. */
  #dropBelow(need: number): void {
    const slots = this.#slots;
    const end = this.#end;
    let read = this.#first;
    while (read < end && slots[read] < need) read += SLOT;
    if (read === this.#first) return;
    let write = 0;
    for (; read < end; read += SLOT, write += SLOT) copy(slots, read, write);
    this.#first = 0;
    this.#end = write;
  }

  /**
   * Forgets the parked labels that no target to come can wake, and leaves the rest at most half of
   * the array even if the window doubles.
   */
  #makeRoom(): void {
    const old = this.#slots;
    // Listing the extremes takes a pass over the line, which a small array is not worth.
    const forgets = old.length >= SLOT * this.#line.tuning.fewestToForget;
    const minTarget = forgets ? this.#outlook.minTarget(this.#island) : -Infinity;
    const maxTarget = forgets ? this.#outlook.maxTarget(this.#island) : Infinity;
    let from = 0;
    while (from < this.#first && old[from + WAKE] <= minTarget) from += SLOT;
    let to = this.#ahead;
    while (to < old.length && old[to] < maxTarget) to += SLOT;
    if (to < old.length) to += SLOT; // the first with enough for every target

    const ahead = to - this.#ahead;
    const wanted = 2 * (2 * this.#end - this.#first - from + ahead + 2 * SLOT);
    const slots = wanted > old.length ? new Float64Array(Math.max(wanted, 2 * old.length)) : old;
    slots.set(old.subarray(from, this.#end));
    slots.set(old.subarray(this.#ahead, to), slots.length - ahead);
    this.#slots = slots;
    this.#first -= from;
    this.#end -= from;
    this.#ahead = slots.length - ahead;
  }
}

function copy(slots: Float64Array, from: number, to: number): void {
  slots[to] = slots[from];
  slots[to + COST] = slots[from + COST];
  slots[to + ENTRY] = slots[from + ENTRY];
}

/** Moves a stretch of slots up by its own length. */
function moveUp(slots: Float64Array, from: number, length: number): void {
  for (let at = from; at < from + length; at += SLOT) copy(slots, at, at + length);
}
