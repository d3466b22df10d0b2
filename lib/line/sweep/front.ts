import { ensure } from "../../errors.ts";
import { type IntList, withRoom } from "../../support/arrays.ts";
import type { Outlook } from "../bound/outlook.ts";
import type { Line } from "../model/line.ts";
import type { MoveLog } from "./move_log.ts";
import { copy, Labels, LAYOUT } from "./labels.ts";
import { coast, cross, cruise, mayCoast, type Run } from "./steps.ts";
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
  readonly log?: MoveLog;
}

const { COST, ENTRY, WAKE, SLOT } = LAYOUT;

/** The `Labels` of one sweep. It takes them along the line by whichever step is quickest. */
export class Front implements Window {
  readonly #labels: Labels;
  readonly #run: Run;
  /** In place of the needs, where they would drop nothing. */
  readonly #noNeeds: Float64Array;
  #table: Table | undefined;
  /** Room for `renumberEntries`. */
  #entries: Int32Array = new Int32Array(0);
  readonly #line: Line;
  readonly #outlook: Outlook;
  readonly #haltFrom: number;

  /** The front at island 0. */
  constructor(line: Line, { outlook, haltFrom, log }: FrontOptions) {
    this.#line = line;
    this.#outlook = outlook;
    this.#haltFrom = haltFrom;
    this.#labels = new Labels(line, outlook);
    this.#noNeeds = new Float64Array(outlook.stride + 1).fill(-Infinity);
    const cruiseShort = line.surcharge <= line.swimCost ? line.moveFuel - 1 : 0;
    this.#run = { until: 0, start: 0, needs: this.#noNeeds, cruiseShort, log };
  }

  get island(): number {
    return this.#labels.island;
  }

  get target(): number {
    return this.#labels.target;
  }

  get width(): number {
    return (this.#labels.end - this.#labels.first) / SLOT;
  }

  /** The number of labels, parked or not. */
  get size(): number {
    const labels = this.#labels;
    return (labels.end + labels.slots.length - labels.ahead) / SLOT;
  }

  /** The work done so far, in labels visited. */
  get visits(): number {
    return this.#labels.visits;
  }

  offset(label: number): number {
    return this.#labels.slots[this.#labels.first + SLOT * label];
  }

  cost(label: number): number {
    const labels = this.#labels;
    return labels.slots[labels.first + SLOT * label + COST] + labels.swum;
  }

  entry(label: number): number {
    return this.#labels.slots[this.#labels.first + SLOT * label + ENTRY];
  }

  /** Lets `renumber` change the log entries of all labels in place. */
  renumberEntries(renumber: (entries: Int32Array) => void): void {
    const { slots, end, ahead } = this.#labels;
    const { size } = this;
    this.#entries = withRoom(this.#entries, size);
    const entries = this.#entries.subarray(0, size);
    for (let label = 0, at = 0; label < size; label++, at += SLOT) {
      if (at === end) at = ahead;
      entries[label] = slots[at + ENTRY];
    }
    renumber(entries);
    for (let label = 0, at = 0; label < size; label++, at += SLOT) {
      if (at === end) at = ahead;
      slots[at + ENTRY] = entries[label];
    }
  }

  /** Drops a label of the window and all that are ahead of it. */
  dropFrom(label: number): void {
    const labels = this.#labels;
    labels.end = labels.first + SLOT * label;
    labels.ahead = labels.slots.length;
  }

  /** Drops all of the window but these labels, which are listed farthest first. */
  keepOnly(kept: IntList): void {
    const labels = this.#labels;
    const first = labels.first;
    labels.end = first;
    for (let k = kept.length - 1; k >= 0; k--, labels.end += SLOT) {
      copy(labels.slots, first + SLOT * kept.items[k], labels.end);
    }
  }

  /** Makes the window the whole front, less the labels that cannot finish. */
  unpark(): void {
    const labels = this.#labels;
    labels.first = 0;
    while (labels.ahead < labels.slots.length) labels.wakeAhead();
    labels.dropBelow(this.#needAt(labels.island));
  }

  /**
   * Visits every label, and leaves the parked ones parked. Once overtaking has dropped its rival, a
   * label could not be parked again, and would keep all those ahead of it in the window.
   */
  forEachLabel(visit: (offset: number, cost: number) => void): void {
    const { slots, end, ahead, swum } = this.#labels;
    for (let at = 0; at < end; at += SLOT) visit(slots[at], slots[at + COST] + swum);
    for (let at = ahead; at < slots.length; at += SLOT) visit(slots[at], slots[at + COST]);
  }

  /** Moves on to island `limit` or the outlook's next checkpoint, unless it has to halt before. */
  advance(limit: number): void {
    const { last, fuel, tuning } = this.#line;
    const labels = this.#labels;
    const outlook = this.#outlook;
    const run = this.#run;
    ensure(labels.island < last, "an island to advance to");
    const start = labels.island - labels.island % outlook.stride;
    const checkpoint = Math.min(start + outlook.stride, last);
    const until = Math.min(checkpoint, limit);
    labels.slide();
    const isWorthNeeds = labels.visits - labels.island >= tuning.needsOutlay * last;
    const mayFallShort = isWorthNeeds && this.#needAt(checkpoint) > -Infinity;
    run.start = start;
    run.needs = mayFallShort ? outlook.needsFrom(start) : this.#noNeeds;
    // Past this, islands are crossed one at a time.
    run.until = Math.min(until, this.#haltFrom);

    do {
      if (2 * labels.end - labels.first + 2 * SLOT > labels.ahead) labels.makeRoom();
      const isClose = labels.end > labels.first &&
        labels.target - labels.slots[labels.first] <= run.cruiseShort;
      if (tuning.cruises && isClose && labels.island < run.until) cruise(labels, run);
      else if (tuning.coasts && fuel[labels.island] === 0 && mayCoast(labels, run.until)) {
        coast(labels, run.until);
      } else cross(labels, run);
      const need = run.needs[labels.island - start];
      if (labels.slots[labels.first] < need) labels.dropBelow(need);
      labels.slide();
    } while (labels.island < until && !(labels.island >= this.#haltFrom && this.#hasCaughtUp()));
  }

  /**
   * Moves on to island `until` by way of a table, if the window is dense enough for that to pay,
   * the table is small enough, and no label can catch up on the way. Says whether it did.
   */
  advanceOnTable(until: number): boolean {
    const labels = this.#labels;
    const { moveFuel, tuning } = this.#line;
    if (this.width === 0) return false;
    const top = this.offset(this.width - 1);
    const extent = Math.min(top, labels.target) - this.offset(0);
    if (this.width * moveFuel < tuning.labelsPerMoveOnTable * extent) return false;

    let minTarget = labels.target;
    let maxTarget = labels.target;
    for (let i = labels.island + 1, target = labels.target; i < until; i++) {
      target += this.#line.rise(i);
      minTarget = Math.min(minTarget, target);
      maxTarget = Math.max(maxTarget, target);
    }
    let first = labels.first;
    while (first > 0 && minTarget < labels.slots[first - SLOT + WAKE]) first -= SLOT;
    const islands = until - labels.island;
    const farthest = labels.ahead < labels.slots.length ? Infinity : top + islands * moveFuel;
    const lowest = Math.min(labels.slots[first], minTarget);
    const highest = Math.min(farthest, maxTarget);
    const mayHaveToHalt = until > this.#haltFrom && farthest > minTarget - moveFuel;
    if (mayHaveToHalt || highest - lowest > tuning.mostCells) return false;

    labels.first = first;
    this.#table ??= new Table(this.#line, this.#run.log);
    this.#table.open(lowest, highest);
    this.#moveWindowTo(this.#table, maxTarget);
    while (labels.island < until) {
      const landings = this.#table.cross(labels.island, labels.target);
      labels.visits += 1 + tuning.labelsPerMoveOnTable * landings;
      labels.target += this.#line.rise(++labels.island);
    }
    this.#table.close(until, (offset, cost, entry) => {
      if (labels.end === labels.ahead) labels.makeRoom();
      labels.append(offset, cost, entry);
    });
    labels.dropBelow(this.#needAt(until));
    labels.slide();
    return true;
  }

  /** Empties the window into a table, after making it end with the first label past `maxTarget`. */
  #moveWindowTo(table: Table, maxTarget: number): void {
    const labels = this.#labels;
    const { slots } = labels;
    while (labels.ahead < slots.length && slots[labels.end - SLOT] <= maxTarget) labels.wakeAhead();
    while (this.width > 1 && slots[labels.end - 2 * SLOT] > maxTarget) labels.parkAhead();
    for (let at = labels.first; at < labels.end; at += SLOT) {
      table.put(slots[at], slots[at + COST], slots[at + ENTRY]);
    }
    labels.end = labels.first;
  }

  /** The need at an island, or -Infinity if every label of the window meets it already. */
  #needAt(island: number): number {
    return this.#outlook.needAbove(this.#labels.slots[this.#labels.first], island);
  }

  #hasCaughtUp(): boolean {
    const labels = this.#labels;
    return labels.end > labels.first &&
      labels.slots[labels.end - SLOT] > labels.target - this.#line.moveFuel;
  }
}
