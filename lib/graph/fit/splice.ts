import { IntList } from "../../support/arrays.ts";
import type { Chart } from "../chart.ts";
import type { Schedule } from "./schedule.ts";

/**
 * Joins the best parts of two itineraries whose walks are equally long. A sweep gains in some
 * places and loses in others, and this keeps the gains alone.
 *
 * The two **meet** at a lot before which both cut, if both boats have then served the same vertices
 * in as many moves, and have the same vertex and reach. Either can go on from there as the other
 * does. So from one meeting to the next, the cheaper is taken. O(their length).
 */
export function splice(chart: Chart, first: Schedule, second: Schedule): Int32Array {
  const served = new Uint8Array(chart.n);
  const [a, b] = [new Side(chart, first, 1), new Side(chart, second, 2)];
  const stops = new IntList(first.itinerary.length);
  let servedByOne = 0;
  served[0] = a.bit | b.bit;

  function serve(side: Side, place: number): void {
    const v = side.schedule.walk[place];
    if (served[v] & side.bit) return;
    served[v] |= side.bit;
    servedByOne += served[v] === side.bit ? 1 : -1;
  }

  function takeCheaper(): void {
    const { schedule, indexAtMeeting, index } = a.costSinceMeeting < b.costSinceMeeting ? a : b;
    for (let k = indexAtMeeting; k < index; k++) stops.push(schedule.itinerary[k]);
    a.meet();
    b.meet();
  }

  for (let k = 0, place = 0; k < first.lots.node.length; k++) {
    a.collect(k);
    b.collect(k);
    while (place < first.lots.place[k]) {
      serve(a, ++place);
      serve(b, place);
    }
    const meets = first.cutsBefore[k] && second.cutsBefore[k] && servedByOne === 0 &&
      place === second.lots.place[k] && first.walk[place] === second.walk[place] &&
      a.reach === b.reach && a.found === b.found;
    if (meets) takeCheaper();
  }
  a.finish();
  b.finish();
  takeCheaper();
  return stops.view();
}

/** Follows one of the two schedules from lot to lot. */
class Side {
  readonly schedule: Schedule;
  /** Its bit in the set of those that have served a vertex. */
  readonly bit: number;
  reach: number;
  /** The fuel of the lots so far. */
  found = 0;
  /** The index after its last stop, now and at the last meeting. */
  index = 0;
  indexAtMeeting = 0;
  #cost = 0;
  #costAtMeeting = 0;
  readonly #chart: Chart;

  constructor(chart: Chart, schedule: Schedule, bit: number) {
    this.#chart = chart;
    this.schedule = schedule;
    this.bit = bit;
    this.reach = chart.fuel[0];
  }

  /** Only the low bits of costs are known. A wrong difference would merely pick the dearer part. */
  get costSinceMeeting(): number {
    return this.#cost - this.#costAtMeeting | 0;
  }

  collect(k: number): void {
    const { moveFuel } = this.#chart;
    const { lots, cutsBefore, costAtCut } = this.schedule;
    if (cutsBefore[k]) {
      this.reach = moveFuel * Math.min(Math.ceil(this.reach / moveFuel), lots.place[k]);
      this.#cost = costAtCut[k];
    }
    this.reach += lots.fuel[k];
    this.found += lots.fuel[k];
    this.index = lots.index[k] + 1;
  }

  finish(): void {
    const { itinerary, walk, time } = this.schedule;
    this.index = itinerary.length;
    this.#cost = time - this.#chart.times.standard * (walk.length - 1);
  }

  meet(): void {
    this.indexAtMeeting = this.index;
    this.#costAtMeeting = this.#cost;
  }
}
