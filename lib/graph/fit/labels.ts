// A label's fields. Labels are known by the index of their first.
/** S times the boat's place in the walk, plus the tank. */
export const REACH = 0;
/** The minutes beyond those of standard moves. */
export const COST = 1;
/** The boat's place when the last lot was collected, and how many edges away that lot was. */
export const BOAT = 2;
export const AWAY = 3;
/** The label's last cut in the log, if one is kept. */
export const ENTRY = 4;
export const FIELDS = 5;

/**
 * Partial schedules of a walk that have all collected the same lots, in the walk's order. As on a
 * line, each is a **label** with a reach and a cost. They ascend in both.
 */
export class Labels {
  readonly cells: Float64Array;
  /** The index after the last label. */
  end = 0;
  /** The node of the last lot, and the farthest place from which it could be collected. */
  lastLot = 0;
  place = 0;
  /** The reserve after that lot, as in `Needs`. A label is charged for what it lacks of it. */
  reserve = -Infinity;

  /** For a beam of this width. Each of its labels can give two before it is narrowed. */
  constructor(width: number) {
    this.cells = new Float64Array(2 * width * FIELDS);
  }

  get leastReach(): number {
    return this.cells[REACH];
  }

  get farthestReach(): number {
    return this.cells[this.end - FIELDS + REACH];
  }

  copyFrom(other: Labels): void {
    this.end = other.end;
    this.lastLot = other.lastLot;
    this.place = other.place;
    this.reserve = other.reserve;
    for (let cell = 0; cell < other.end; cell++) this.cells[cell] = other.cells[cell];
  }

  drop(label: number): void {
    const { cells } = this;
    const end = this.end -= FIELDS;
    for (let cell = label; cell < end; cell++) cells[cell] = cells[cell + FIELDS];
  }

  /** Drops the labels of less reach than this, but never the farthest. */
  dropBelow(need: number): void {
    while (this.end > FIELDS && this.cells[REACH] < need) this.drop(0);
  }
}
