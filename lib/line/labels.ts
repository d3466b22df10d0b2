import { withRoom } from "../support/arrays.ts";

/** A list of labels in parallel arrays. */
export class Labels {
  offset: Float64Array = new Float64Array(64);
  cost: Float64Array = new Float64Array(64);
  /** Each label's last cut in a `CutLog`. */
  entry: Int32Array = new Int32Array(64);
  size = 0;

  reserve(size: number): void {
    if (size <= this.offset.length) return;
    this.offset = withRoom(this.offset, size);
    this.cost = withRoom(this.cost, size);
    this.entry = withRoom(this.entry, size);
  }

  push(offset: number, cost: number, entry: number): void {
    this.reserve(this.size + 1);
    this.offset[this.size] = offset;
    this.cost[this.size] = cost;
    this.entry[this.size++] = entry;
  }

  /** Moves the last label to the end of another list, and adds `charge` to its cost. */
  popInto(other: Labels, charge: number): void {
    const k = --this.size;
    other.push(this.offset[k], this.cost[k] + charge, this.entry[k]);
  }

  copy(from: number, to: number): void {
    this.offset[to] = this.offset[from];
    this.cost[to] = this.cost[from];
    this.entry[to] = this.entry[from];
  }

  /** Copies the labels from..end - 1 so that they start at `to`. */
  move(from: number, end: number, to: number): void {
    if (end - from > 24) {
      this.offset.copyWithin(to, from, end);
      this.cost.copyWithin(to, from, end);
      this.entry.copyWithin(to, from, end);
    } else for (let k = from; k < end; k++) this.copy(k, to++); // ranges overlap only downwards
  }
}
