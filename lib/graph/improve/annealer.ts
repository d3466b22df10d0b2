import type { Attempt, Job } from "../model/job.ts";
import { degree } from "../model/graph.ts";
import { Beam } from "./beam.ts";
import { type Ahead, CHANGES } from "./changes.ts";
import { Itinerary, placeOf, STOPS } from "./itinerary.ts";
import { spellItinerary } from "./spell.ts";

/** Lots after a change at which it has to be no worse. The beam has then mostly forgotten it. */
const LOOKAHEAD = 4;
/** Most changes are drawn among this many stops, a few loops. */
const NEAR_STOPS = 48;
/** The random part of a change's allowance takes this many values. */
const ALLOWANCES = 15;

/**
 * Goes along an itinerary with a beam, and at each fork tries changes to the stretch just ahead. A
 * change is judged in time for that stretch alone, whatever the itinerary's length.
 */
export class Annealer {
  readonly itinerary: Itinerary;
  readonly beam: Beam;
  readonly #job: Job;
  readonly #ahead: Ahead;
  /** For each stop: the least reach after it from which the boat gets to the walk's end. */
  readonly #need: Float64Array;
  /** The rows are up to date as far as the lot at this stop. */
  #known = 0;

  constructor(job: Job, stops: Int32Array) {
    const { chart, random } = job;
    this.#job = job;
    this.itinerary = new Itinerary(chart, stops);
    this.beam = new Beam(job, this.itinerary);
    const { firstStop, moves } = this.itinerary;
    this.#ahead = { graph: chart, random, stops: stops.slice(), firstStop, from: 0, limit: 0 };
    this.#need = new Float64Array(stops.length);
    this.#need[stops.length - 1] = chart.moveFuel * (moves - 1) + 1; // the last move can be efficient
    this.#listNeeds(0, stops.length);
    job.meter.spend(stops.length);
  }

  /**
   * Tries so many changes at each fork until time is up, and takes those that lose less than a few
   * times the temperature. Returns the time that `Beam.finish` gives, or Infinity if it gave up.
   */
  pass(tries: number, temperature: number): number {
    const { chart, meter, random, options, thresholds } = this.#job;
    const { itinerary: { stops }, beam } = this;
    const ahead = this.#ahead;
    const changes = CHANGES.filter(({ name }) => name !== options.without);
    this.#known = 0;
    for (let from = STOPS; from < stops.length && !meter.isLate; from += STOPS) {
      const fork = stops[from - STOPS];
      if (degree(chart, fork) < (fork === 0 ? 2 : 3)) continue;
      for (let left = tries; left > 0; left--) {
        // Each doubling of the length is half as likely, so that all get the same share of work.
        let length = NEAR_STOPS;
        while (length < stops.length && random.below(2) === 0) length *= 2;
        ahead.from = from;
        ahead.limit = Math.min(from + length, stops.length);
        beam.work += length / NEAR_STOPS;
        meter.spend(length);
        const end = changes[random.below(changes.length)](ahead);
        // A tail of 1 / x stands in for the usual exponential, which engines need not round alike.
        const luck = (ALLOWANCES + 1) / (2 + random.below(ALLOWANCES)) - 1;
        if (end > from) this.#judge(from - 1, end, temperature * luck);
      }
    }
    // Where the boat lags by thousands of moves, to measure its swims takes as long as to list
    // them.
    const mostWork = beam.work + thresholds.mostMoves;
    while (this.#collectNext()) if (beam.work > mostWork) return Infinity;
    return beam.finish(stops[this.#known]).time;
  }

  /** The route of the last pass, which must have had no missing move. */
  spell(): Attempt {
    const { itinerary, beam } = this;
    const { label } = beam.finish(itinerary.stops[this.#known]);
    return spellItinerary(this.#job, itinerary, beam.efficientMoves(label));
  }

  /** Makes the change that has been drawn, unless it loses more than the allowance. */
  #judge(from: number, end: number, allowance: number): void {
    const { itinerary } = this;
    const drawn = this.#ahead.stops;
    let compared = end;
    for (let lots = 0; lots < LOOKAHEAD && compared < drawn.length; compared++) {
      if (itinerary.lotAt(compared) > 0) lots++;
    }
    while (this.#known < compared - 1 && this.#collectNext());
    const lastRow = itinerary.stops[this.#known];
    this.#job.meter.spend(compared - itinerary.lotBefore(from));
    this.#exchange(from, end);
    if (this.#losesLess({ from, end, compared, lastRow }, allowance)) {
      this.#known = itinerary.lotBefore(from);
      this.#listNeeds(from, end);
    } else this.#exchange(from, end);
    for (let stop = from; stop < end; stop++) drawn[stop] = itinerary.stops[stop];
  }

  /** Carries a spare row over the change, and compares it with the rows of the lots after it. */
  #losesLess(
    { from, end, compared, lastRow }: Record<"from" | "end" | "compared" | "lastRow", number>,
    allowance: number,
  ): boolean {
    const { itinerary, beam } = this;
    const { stops } = itinerary;
    let before = itinerary.lotBefore(from);
    let row = stops[before];
    for (let stop = from; stop < compared; stop++) {
      if (itinerary.lotAt(stop) === 0) continue;
      const place = placeOf(stop);
      const need = stop < end ? 0 : this.#need[stop];
      beam.collect(row, before, stop);
      beam.keep(beam.spareRow, place, need);
      row = beam.spareRow;
      before = stop;
      if (stop < end || compared === stops.length) continue;
      if (beam.score(row, place, need) > beam.score(stops[stop], place, need) + allowance) {
        return false;
      }
    }
    return compared < stops.length ||
      beam.finish(row).time <= beam.finish(lastRow).time + allowance;
  }

  /** Trades a stretch of the itinerary for that which has been drawn. */
  #exchange(from: number, end: number): void {
    const { stops } = this.itinerary;
    const drawn = this.#ahead.stops;
    for (let stop = from; stop < end; stop++) {
      const v = stops[stop];
      stops[stop] = drawn[stop];
      drawn[stop] = v;
    }
    this.itinerary.update(from, end);
  }

  /** Makes the row of the next lot. Returns false if there is none. */
  #collectNext(): boolean {
    const { itinerary, beam } = this;
    const { stops } = itinerary;
    for (let stop = this.#known + 1; stop < stops.length; stop++) {
      if (itinerary.lotAt(stop) === 0) continue;
      beam.collect(stops[this.#known], this.#known, stop);
      beam.keep(stops[stop], placeOf(stop), this.#need[stop]);
      this.#known = stop;
      return true;
    }
    return false;
  }

  /** Works out a stretch's needs from that of its last stop. */
  #listNeeds(from: number, end: number): void {
    const { moveFuel } = this.#job.chart;
    for (let stop = end - 1; stop > from; stop--) {
      const lot = this.itinerary.lotAt(stop);
      const need = this.#need[stop] - lot;
      // An efficient move before a lot rounds the reach up, unless the boat is there already.
      const roundsUp = lot > 0 && need <= moveFuel * placeOf(stop);
      this.#need[stop - 1] = roundsUp ? moveFuel * (Math.ceil(need / moveFuel) - 1) + 1 : need;
    }
  }
}
