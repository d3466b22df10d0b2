// The three ways in which labels go on to later islands. Each crosses islands up to `until`, or
// until the window has to slide. They keep all that they change in local variables, for speed.
import type { MoveLog } from "./move_log.ts";
import * as fromMoveLog from "./move_log.ts";
import type { Labels } from "./labels.ts";
import * as fromLabels from "./labels.ts";

// V8 reads an imported name anew at each use, but folds a local constant into the code.
const { NO_ENTRY } = fromMoveLog;
const { append, copy } = fromLabels;
const { COST, ENTRY, WAKE, SLOT } = fromLabels.LAYOUT;

/** A run of islands, within one stretch of the outlook. */
export interface Run {
  /** The island to stop at. */
  until: number;
  /** The need at each island from `start` on. */
  start: number;
  needs: Float64Array;
  /** `cruise` applies while the window's first label is at most this far short of the target. */
  readonly cruiseShort: number;
  readonly log: MoveLog | undefined;
}

/**
 * The general step: each label of the window goes on, and also makes an efficient move if it can.
 * Only the top one may be at or past the target, and so sail. It is then set aside, and comes back
 * without the swim.
 */
export function cross(labels: Labels, { until, start, needs, cruiseShort, log }: Run): void {
  const { last, fuel, moveFuel, surcharge, swimCost, tuning } = labels.line;
  const { slots, ahead } = labels;
  const widest = SLOT * tuning.widestWithoutParking;
  let { first, end, target, island } = labels;
  let visited = 0;
  while (true) {
    const sails = end > first && slots[end - SLOT] >= target;
    if (sails) end -= SLOT;
    const sailorOffset = slots[end];
    const sailorCost = sails ? slots[end + COST] - swimCost : Infinity;
    const sailorEntry = slots[end + ENTRY];
    slots[end] = Infinity;
    slots[end + COST] = sailorCost;

    // At an island without fuel, only what is left in the tank at the postman's side serves.
    let read = fuel[island] > 0 ? first : end;
    while (read > first && slots[read - SLOT] > target - moveFuel) read -= SLOT;
    visited += Math.max(end - read + (sails ? SLOT : 0), SLOT);

    // Merge in the efficient moves. Drop a label that cannot finish, unless some are parked behind.
    const need = first === 0 ? needs[island + 1 - start] : -Infinity;
    let write = read;
    let lag = 0;
    let landing = -Infinity;
    while (read < end) {
      // The labels within one move share a landing place, and the first is the cheapest.
      const isNextMove = slots[read] <= landing + moveFuel;
      lag = isNextMove ? lag - 1 : Math.floor((target - slots[read]) / moveFuel);
      landing = target - lag * moveFuel;
      const cost = slots[read + COST] + surcharge + swimCost * (lag - 1);
      const previous = slots[read + ENTRY];
      do {
        if (slots[read] >= need) {
          if (write < read) copy(slots, read, write);
          write += SLOT;
        }
        read += SLOT;
      } while (slots[read] <= landing);

      if (slots[read + COST] <= cost || landing < need) continue;
      while (write > 0 && slots[write - SLOT + COST] >= cost) write -= SLOT;
      if (write > 0 && slots[write - SLOT] === landing) continue;
      if (write === read && read < end) { // make room for every new label still to come
        const gap = end - read + SLOT;
        moveUp(slots, read, gap);
        read += gap;
        end += gap;
      }
      first = Math.min(first, write);
      slots[write] = landing;
      slots[write + COST] = cost;
      slots[write + ENTRY] = log ? log.add(island, previous) : NO_ENTRY;
      write += SLOT;
    }
    end = write;

    if (sails && surcharge < 0) {
      const entry = log ? log.add(island, sailorEntry) : NO_ENTRY;
      end = append(slots, end, target, sailorCost + surcharge, entry);
      first = Math.min(first, end - SLOT);
    }
    if (sails) {
      end = append(slots, end, sailorOffset, sailorCost, sailorEntry);
      first = Math.min(first, end - SLOT);
    }
    target += (++island < last ? moveFuel : 0) - fuel[island];

    // Stop if the window has to slide or to grow, or if a quicker step may apply.
    if (island >= until || end === first || end - first > widest) break;
    if (2 * end - first + 2 * SLOT > ahead) break;
    if (first > 0 && target < slots[first - SLOT + WAKE]) break;
    if (slots[end - SLOT] < target && ahead < slots.length) break;
    if (end - first > SLOT && slots[end - 2 * SLOT] >= target) break;
    if (target - slots[first] <= cruiseShort) break;
    if (fuel[island] === 0 && slots[end - SLOT] >= target + moveFuel) break;
  }
  labels.visits += visited / SLOT;
  labels.first = first;
  labels.end = end;
  labels.target = target;
  labels.island = island;
}

/**
 * Crosses islands while the window's first label is at most `cruiseShort` short of the target: not
 * at all, or by less than a move if D <= w. Its efficient move then lands on the target and
 * dominates every label that lags. So it alone acts, and the others are a stack ahead of it.
 */
export function cruise(labels: Labels, { until, cruiseShort, log }: Run): void {
  const { last, fuel, moveFuel, surcharge } = labels.line;
  const { slots, first } = labels;
  while (labels.end > first + SLOT) labels.parkAhead();
  const wake = first > 0 ? slots[first - SLOT + WAKE] : -Infinity;
  let offset = slots[first];
  let cost = slots[first + COST] + labels.swum;
  let entry = slots[first + ENTRY];
  let ahead = labels.ahead;
  let target = labels.target;
  let i = labels.island;
  do {
    if (offset < target || surcharge < 0) {
      if (offset > target) {
        ahead -= SLOT;
        slots[ahead] = offset;
        slots[ahead + COST] = cost;
        slots[ahead + ENTRY] = entry;
      }
      cost += surcharge;
      while (ahead < slots.length && slots[ahead] < target) ahead += SLOT;
      if (ahead < slots.length && slots[ahead + COST] <= cost) { // it dominates the move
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
    i < until && target - offset <= cruiseShort && target >= wake && ahead > first + 2 * SLOT
  );

  labels.visits += i - labels.island;
  labels.island = i;
  labels.target = target;
  labels.ahead = ahead;
  labels.end = first;
  labels.append(offset, cost - labels.swum, entry);
}

/** At an island without fuel: whether the next has none either, and `coast` applies to it. */
export function mayCoast(labels: Labels, until: number): boolean {
  const { fuel, moveFuel } = labels.line;
  const top = labels.end - SLOT;
  return labels.island + 1 < until && fuel[labels.island + 1] === 0 && top >= labels.first &&
    labels.slots[top] >= labels.target + moveFuel &&
    (top === labels.first || labels.slots[top - SLOT] <= labels.target - moveFuel);
}

/**
 * Crosses islands without fuel while the top label has enough for the next one too. The others are
 * a move short or more, and so have no fuel to move with. An efficient move would leave the top one
 * stranded, and is dominated by the one that it can make an island later.
 */
export function coast(labels: Labels, until: number): void {
  const { fuel, moveFuel, swimCost } = labels.line;
  const top = labels.end - SLOT;
  const offset = labels.slots[top];
  let target = labels.target;
  let i = labels.island;
  while (i + 1 < until && fuel[i + 1] === 0 && offset >= target + moveFuel) {
    target += moveFuel;
    i++;
  }
  const cost = labels.slots[top + COST] - swimCost * (i - labels.island);
  labels.visits += i - labels.island;
  labels.island = i;
  labels.target = target;
  labels.end = top;
  labels.append(offset, cost, labels.slots[top + ENTRY]);
}

/** Moves a stretch of slots up by its own length. */
function moveUp(slots: Float64Array, from: number, length: number): void {
  for (let at = from; at < from + length; at += SLOT) copy(slots, at, at + length);
}
