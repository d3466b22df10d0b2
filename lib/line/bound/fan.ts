import { ensure } from "../../errors.ts";
import type { Meter } from "../../meter.ts";
import { IntList } from "../../support/arrays.ts";
import type { Bound } from "./estimate.ts";
import { ROUNDING_PER_ISLAND } from "./price_bound.ts";
import type { Relaxation } from "./relaxation.ts";
import { GOAL_MET, lagOfLastMoves, Sheet, type Span } from "./sheet.ts";
import type { StaircaseArchive } from "../model/staircase.ts";

export interface FanOptions {
  /** One for each sheet, ascending. Any prices of 0 or more give a valid bound. */
  readonly prices: readonly number[];
  /** `at` answers at the multiples of this. */
  readonly stride: number;
  readonly meter: Meter;
}

/**
 * The bound for routes far behind the postman, where an efficient move costs mostly its lag. What a
 * label has still to pay is then convex in its shortfall, and the fan is a set of tangents to that:
 * one sheet for each price. Each sheet's span is where it is the highest, and a margin. So the
 * closer the prices, the narrower and the more exact their sheets.
 *
 * The spans drift as the scan goes back, and are set anew at each checkpoint. Where a sheet gains
 * ground it is checked to lie below its neighbour, which is a bound there; so nothing rests on the
 * convexity itself.
 */
export class Fan implements Bound {
  readonly #relaxation: Relaxation;
  readonly #stride: number;
  readonly #sheets: Sheet[];
  /** Saved copies of the sheets' ends: their moves and their staircases. */
  readonly #ends = new IntList();
  readonly #archive: StaircaseArchive;
  /** Where the copies for each checkpoint start, last checkpoint first. */
  readonly #firstEnd = new IntList();
  #magnitude = 0;

  /** O(N x sheets x log S). Undefined if time runs out. */
  static compute(relaxation: Relaxation, options: FanOptions): Fan | undefined {
    const fan = new Fan(relaxation, options);
    return fan.#scanBack(options.meter) ? fan : undefined;
  }

  private constructor(relaxation: Relaxation, { prices, stride }: FanOptions) {
    ensure(prices.length > 1, "two prices or more");
    ensure(prices.every((price) => price >= 0 && price < Infinity), "finite prices of 0 or more");
    this.#relaxation = relaxation;
    this.#stride = stride;
    this.#sheets = prices.map((price) => new Sheet(relaxation, price));
    this.#archive = relaxation.newArchive(stride, 2 * prices.length);
  }

  /** The bound at the start. */
  get value(): number {
    return this.at(0, this.#relaxation.line.goal);
  }

  /** An estimate of the price whose sheet would touch at the start. */
  get peakPrice(): number {
    const { startMoves } = this.#relaxation;
    const sheets = this.#sheets;
    const crossings = this.#crossings();
    const between = (k: number) => (sheets[k].price + sheets[k + 1].price) / 2;
    const above = crossings.findIndex((moves) => moves >= startMoves);
    if (above <= 0) return sheets.at(above)!.price;
    const share = (crossings[above] - startMoves) / (crossings[above] - crossings[above - 1]);
    return between(above) - share * (between(above) - between(above - 1));
  }

  at(i: number, shortfall: number): number {
    const relaxation = this.#relaxation;
    const { last, moveFuel, swimCost } = relaxation.line;
    const moves = Math.floor(shortfall / moveFuel);
    const grade = relaxation.gradeOf(shortfall);
    const ends = this.#ends.items;
    const count = 2 * this.#sheets.length;
    const row = this.#firstEnd.items[Math.floor((last - i) / this.#stride)];
    let highest = -Infinity;
    for (let end = row; end < row + count && ends[end] <= moves; end += 2) {
      if (ends[end + 1] < moves) continue;
      const atLow = this.#archive.at(end, grade);
      const share = (moves - ends[end]) / (ends[end + 1] - ends[end]);
      highest = Math.max(highest, atLow + (this.#archive.at(end + 1, grade) - atLow) * share);
    }
    const leftOut = swimCost * lagOfLastMoves(moves);
    const operations = (last + 2) * (1 + count / this.#stride);
    return highest + leftOut - (operations * this.#magnitude + leftOut) * ROUNDING_PER_ISLAND;
  }

  #scanBack(meter: Meter): boolean {
    const relaxation = this.#relaxation;
    const sheets = this.#sheets;
    this.#realign(0);
    for (let end = relaxation.line.last + 1; end > 0;) {
      meter.spend(this.#stride * sheets.length);
      if (meter.isLate) return false;
      const start = end - 1 - (end - 1) % this.#stride;
      let visited = 0;
      for (let i = end - 1; i >= start; i--) {
        if (!relaxation.visit(i)) continue;
        visited++;
        for (let k = 0; k < sheets.length; k++) sheets[k].allowEfficientMove();
      }
      if (visited > 0 || this.#ends.length === 0) {
        this.#realign(visited);
        this.#save();
      }
      this.#firstEnd.push(this.#ends.length - 2 * sheets.length);
      end = start;
    }
    return true;
  }

  /**
   * Gives each sheet its next span, after `visited` islands have worn away the low end of the last.
   * The margins keep what is left of two neighbours' spans overlapping, so each can vouch for the
   * other, and in turn for what those beyond it vouch for.
   */
  #realign(visited: number): void {
    const sheets = this.#sheets;
    const spans = this.#nextSpans();
    this.#noteMagnitude();
    for (let k = 1; k < sheets.length; k++) {
      const { low } = sheets[k];
      const worn = low === GOAL_MET
        ? low - 1
        : Math.min(low + visited - 1, this.#relaxation.startMoves);
      sheets[k].sinkBelow(sheets[k - 1], { low: spans[k].low, high: worn });
    }
    for (let k = sheets.length - 2; k >= 0; k--) {
      sheets[k].sinkBelow(sheets[k + 1], { low: sheets[k].high + 1, high: spans[k].high });
    }
    sheets.forEach((sheet, k) => sheet.moveTo(spans[k]));
    this.#noteMagnitude();
  }

  /** Spans that ascend, cover every shortfall, and extend a margin past each crossing. */
  #nextSpans(): Span[] {
    const { startMoves, line } = this.#relaxation;
    const margin = this.#stride + Math.ceil(this.#stride * line.tuning.spareMargin);
    const inside = this.#crossings().map((moves) =>
      Math.min(Math.max(Math.round(moves), 0), startMoves)
    );
    const borders = [GOAL_MET, ...inside, startMoves];
    return this.#sheets.map((_, k) => ({
      low: Math.max(Math.min(...borders.slice(k)) - margin, GOAL_MET),
      high: Math.min(Math.max(...borders.slice(0, k + 2)) + margin, startMoves),
    }));
  }

  /** The moves from which each sheet but the first is above the one before. */
  #crossings(): number[] {
    return this.#sheets.slice(1).map((steeper, k) => {
      const flatter = this.#sheets[k];
      const { low, high } = steeper;
      const leadAtLow = steeper.at(low, 0) - flatter.at(low, 0);
      const rise = steeper.at(high, 0) - flatter.at(high, 0) - leadAtLow;
      if (rise <= 0) return leadAtLow > 0 ? low : high;
      return low - leadAtLow / rise * (high - low);
    });
  }

  #save(): void {
    for (const sheet of this.#sheets) {
      this.#ends.push(sheet.low);
      this.#ends.push(sheet.high);
      sheet.saveIn(this.#archive);
    }
  }

  #noteMagnitude(): void {
    for (const sheet of this.#sheets) this.#magnitude = Math.max(this.#magnitude, sheet.magnitude);
  }
}
