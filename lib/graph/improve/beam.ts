import type { Chart } from "../model/chart.ts";
import type { Job } from "../model/job.ts";
import * as fromItinerary from "./itinerary.ts";
import { Shortcuts } from "./shortcuts.ts";

// V8 reads an imported name anew at each use, but folds a local constant into the code.
const { edgesTo, placeOf } = fromItinerary;

/** Labels in a row. More schedule a little better, and leave time for fewer changes. */
const WIDTH = 6;
/** A label's fields. */
const REACH = 0;
const COST = 1;
/** The index of the label before, or its complement if an efficient move lies between them. */
const PARENT = 2;
/**
 * The boat's place when the last lot was collected, and the edges from there to that lot's place.
 */
const BOAT = 3;
const AWAY = 4;
const FIELDS = 5;
const ROW = FIELDS * WIDTH;

/** Fuel is worth this share more for each move of lag. Otherwise the lag could grow without end. */
const BEND = 0.15;
/** The share of its price that fuel loses in a very full tank, unless T_E < T_S. */
const LOSS = 0.5;
/**
 * Moves by which a label may lag behind the farthest. Only too low a price keeps one beyond that.
 */
const DEEPEST_LAG = 64;
/** What a schedule is charged for each move that it has no fuel for. It outweighs the minutes. */
export const MISSING_MOVE = 2 ** 40;

/**
 * Schedules an itinerary from lot to lot. Needs S > 0.
 *
 * Before each lot the boat either keeps its tank, or spends it down to one efficient move, as late
 * as it can. If it then falls short of the lot, the postman fetches that by a shortcut. As on a
 * line, a partial schedule is a label. It has a reach, S times the boat's place plus the tank,
 * and a cost, its minutes beyond those of standard moves.
 *
 * Each vertex has a row for the labels after its lot, which ascend in both. Unlike the line solver
 * this knows real distances, but it keeps only the most promising labels and so proves nothing.
 */
export class Beam {
  /** Minutes that the fuel for one move is taken to be worth. Any value gives a legal schedule. */
  price = 0;
  /** Labels carried so far, as a measure of work. */
  work = 0;
  /** A row that belongs to no vertex. */
  readonly spareRow: number;
  readonly #chart: Chart;
  readonly #itinerary: fromItinerary.Itinerary;
  readonly #shortcuts: Shortcuts;
  /** The rows, and the index after each one's last label. */
  readonly #cells: Float64Array;
  readonly #ends: Int32Array;
  /** The row that is being made, before it is narrowed, and the score of each of its labels. */
  readonly #next = new Float64Array(2 * ROW);
  readonly #scores = new Float64Array(2 * ROW);
  #nextEnd = 0;

  /** Row 0 has the start's lot. */
  constructor({ chart, meter }: Job, itinerary: fromItinerary.Itinerary) {
    this.spareRow = chart.n;
    this.#chart = chart;
    this.#itinerary = itinerary;
    this.#shortcuts = new Shortcuts(itinerary, meter);
    this.#cells = new Float64Array(ROW * (chart.n + 1));
    this.#ends = new Int32Array(chart.n + 1);
    this.#cells[REACH] = chart.fuel[0];
    this.#ends[0] = FIELDS;
  }

  /**
   * Takes the labels of row `from`, which end with the lot at stop `before`, on to the next lot.
   * `keep` then puts them in a row.
   */
  collect(from: number, before: number, stop: number): void {
    const { moveFuel, times } = this.#chart;
    const cells = this.#cells;
    const end = this.#ends[from];
    const lot = this.#itinerary.lotAt(stop);
    const place = placeOf(stop);
    const surcharge = times.efficient - times.standard;
    let start = place;
    for (let at = ROW * from; at < end; at += FIELDS) start = Math.min(start, cells[at + BOAT] | 0);
    const { edges } = this.#shortcuts;
    this.#shortcuts.measure(start, place);
    this.work += (end - ROW * from) / FIELDS + (place - start) / WIDTH;
    this.#nextEnd = 0;
    for (let at = ROW * from, landed = 0; at < end; at += FIELDS) {
      const reach = cells[at + REACH];
      const cost = cells[at + COST] + 2 * times.swim * edgesTo(stop);
      const boatBefore = cells[at + BOAT] | 0;
      const boat = Math.min(Math.floor(reach / moveFuel), place);
      // The boat sails as far as it can and he swims from there, or his last swim goes on.
      const onward = edges[placeOf(before)] + edges[boatBefore] - cells[at + AWAY];
      const swum = Math.min(2 * edges[boat], onward);
      this.#add(
        reach + lot,
        cost + times.swim * swum,
        at,
        swum < 2 * edges[boat] ? boatBefore : boat,
      );
      // Of the labels that share a landing place, the first is the cheapest.
      const landing = moveFuel * boat < reach && boat < place ? boat + 1 : boat;
      if (landing === landed || landing === boatBefore) continue;
      landed = landing;
      const minutes = surcharge + 2 * times.swim * edges[landing];
      this.#add(moveFuel * landing + lot, cost + minutes, ~at, landing);
    }
  }

  /** Inserts a label into the next row, in the order of reach. */
  #add(reach: number, cost: number, parent: number, boat: number): void {
    const next = this.#next;
    let at = this.#nextEnd;
    this.#nextEnd += FIELDS;
    for (; at > 0 && next[at - FIELDS + REACH] > reach; at -= FIELDS) {
      for (let field = 0; field < FIELDS; field++) next[at + field] = next[at - FIELDS + field];
    }
    next[at + REACH] = reach;
    next[at + COST] = cost;
    next[at + PARENT] = parent;
    next[at + BOAT] = boat;
    next[at + AWAY] = this.#shortcuts.edges[boat];
  }

  /**
   * Makes a row of the best labels that were collected for this place. Those with less reach than
   * `need` go. The farthest always stays, so that no route is lost.
   */
  keep(row: number, place: number, need: number): void {
    const { moveFuel } = this.#chart;
    const next = this.#next;
    const scores = this.#scores;
    const last = this.#nextEnd - FIELDS;
    const farthest = next[last + REACH];
    const least = Math.max(need, Math.min(farthest, moveFuel * place) - DEEPEST_LAG * moveFuel);
    // The labels that no other dominates move to the end of the row, from `first` on.
    let first = last;
    for (
      let at = last - FIELDS;
      at >= 0 && next[at + REACH] >= Math.min(least, farthest);
      at -= FIELDS
    ) {
      if (next[at + COST] >= next[first + COST]) continue;
      if (next[at + REACH] < next[first + REACH]) first -= FIELDS;
      for (let field = 0; field < FIELDS; field++) next[first + field] = next[at + field];
    }
    for (let at = first; at < last; at += FIELDS) scores[at] = this.#score(next, at, place);
    for (let surplus = last + FIELDS - first - ROW; surplus > 0; surplus -= FIELDS) {
      let worst = first;
      for (let at = first; at < last; at += FIELDS) if (scores[at] > scores[worst]) worst = at;
      scores[worst] = -Infinity;
    }
    let end = ROW * row;
    for (let at = first; at <= last; at += FIELDS) {
      if (at < last && scores[at] === -Infinity) continue;
      for (let field = 0; field < FIELDS; field++) this.#cells[end++] = next[at + field];
    }
    this.#ends[row] = end;
  }

  /**
   * A label's cost, with a charge for its lag or a credit for its tank. Fuel is worth less if it
   * has to wait in the tank, above all with T_E < T_S: to use it up, the boat has to merge every
   * lot.
   */
  #score(cells: Float64Array, at: number, place: number): number {
    const { moveFuel, times } = this.#chart;
    const lag = place - cells[at + REACH] / moveFuel;
    const loss = times.efficient < times.standard ? 1 : LOSS;
    const bend = lag > 0 ? BEND : loss / (2 - lag);
    return cells[at + COST] + this.price * (lag + bend * lag * lag);
  }

  /** The best score in a row, or a charge for the fuel that even its farthest label lacks. */
  score(row: number, place: number, need: number): number {
    const lack = need - this.#cells[this.#ends[row] - FIELDS + REACH];
    if (lack > 0) return MISSING_MOVE * (1 + lack / this.#chart.moveFuel);
    let best = Infinity;
    for (let at = ROW * row; at < this.#ends[row]; at += FIELDS) {
      if (this.#cells[at + REACH] >= need) {
        best = Math.min(best, this.#score(this.#cells, at, place));
      }
    }
    return best;
  }

  /** The best label of the last lot's row, and the minutes of its route to within one move. */
  finish(row: number): { label: number; time: number } {
    const { moveFuel, times } = this.#chart;
    const { moves } = this.#itinerary;
    let best = { label: 0, time: Infinity };
    for (let label = ROW * row; label < this.#ends[row]; label += FIELDS) {
      const lag = Math.max(moves - this.#cells[label + REACH] / moveFuel, 0);
      const time = (moves - 1) * times.standard + (lag > 0 ? times.efficient : times.standard) +
        this.#cells[label + COST] + MISSING_MOVE * Math.floor(lag);
      if (time < best.time) best = { label, time };
    }
    return best;
  }

  /** For each vertex: 1 if the label's schedule makes an efficient move before that lot. */
  efficientMoves(last: number): Uint8Array {
    const isEfficient = new Uint8Array(this.#chart.n);
    for (let label = last; label >= ROW;) {
      const parent = this.#cells[label + PARENT];
      if (parent < 0) isEfficient[Math.floor(label / ROW)] = 1;
      label = parent < 0 ? ~parent : parent;
    }
    return isEfficient;
  }
}
