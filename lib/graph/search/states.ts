import type { Meter } from "../../meter.ts";
import { MODES } from "../../problem.ts";
import type { Leg } from "../../route/route.ts";
import { withRoom } from "../../support/arrays.ts";
import { KeyTable } from "./key_table.ts";
import type { Spot } from "./spot.ts";

/** In place of a state. */
export const NO_STATE = -1;

/** A state's fields. NEXT is the next older state of the same spot that is not dominated. */
const SPOT = 0;
const TANK = 1;
const PARENT = 2;
const NEXT = 3;
const MODE = 4;
const FIELDS = 5;
/** In NEXT: the state has left its spot's list, since another is at least as good. */
const DOMINATED = -2;
const STATE_BYTES = FIELDS * Int32Array.BYTES_PER_ELEMENT + Float64Array.BYTES_PER_ELEMENT;
const FIRST_ROOM = 256;

/** How a state was reached, and with what. */
export interface Arrival {
  tank: number;
  time: number;
  parent: number;
  /** An index into `MODES`. */
  mode: number;
}

/**
 * Every state that a search has made. It numbers three things, so that each is stored once: a
 * voyage is the boat's vertex with the served set; a spot is a voyage with the postman's vertex and
 * the emptied set; a state is a spot with a tank and a time.
 */
export class States {
  #size = 0;
  /**
   * Keyed by boat and served set. The value is twice the moves left, plus 1 if they are counted.
   */
  readonly #voyages: KeyTable;
  readonly #voyageKey: Int32Array;
  /** Keyed by voyage, postman and emptied set. The value is the spot's newest state. */
  readonly #spots: KeyTable;
  readonly #spotKey: Int32Array;
  #fields: Int32Array = new Int32Array(FIELDS * FIRST_ROOM);
  #time: Float64Array = new Float64Array(FIRST_ROOM);
  readonly #meter: Meter;

  /** For sets of this many words. */
  constructor(words: number, meter: Meter) {
    this.#meter = meter;
    this.#voyageKey = new Int32Array(1 + words);
    this.#voyages = new KeyTable(this.#voyageKey.length, meter);
    this.#spotKey = new Int32Array(2 + words);
    this.#spots = new KeyTable(this.#spotKey.length, meter);
  }

  get bytes(): number {
    return STATE_BYTES * this.#size + this.#voyages.bytes + this.#spots.bytes;
  }

  time(state: number): number {
    return this.#time[state];
  }

  tank(state: number): number {
    return this.#fields[FIELDS * state + TANK];
  }

  voyage(state: number): number {
    return this.#spots.word(this.#fields[FIELDS * state + SPOT], 0);
  }

  isDominated(state: number): boolean {
    return this.#fields[FIELDS * state + NEXT] === DOMINATED;
  }

  /** A lower bound on the moves that the boat has left to make after a voyage. */
  movesLeft(voyage: number): number {
    return this.#voyages.value(voyage) >> 1;
  }

  /** Whether that bound was counted for this voyage, and not just inherited from the one before. */
  isCounted(voyage: number): boolean {
    return (this.#voyages.value(voyage) & 1) === 1;
  }

  setCounted(voyage: number, movesLeft: number): void {
    this.#voyages.setValue(voyage, 2 * movesLeft + 1);
  }

  /** The number of the voyage that sails on to `boat`. A new one inherits `movesLeft`. */
  internVoyage(from: Spot, boat: number, movesLeft: number): number {
    const key = this.#voyageKey;
    key[0] = boat;
    for (let word = 0; word < from.served.length; word++) key[1 + word] = from.served[word];
    key[1 + (boat >> 5)] |= 1 << (boat & 31);
    return this.#voyages.intern(key, 2 * movesLeft);
  }

  /** The number of the spot that puts the postman at `postman` and empties it too. */
  internSpot(from: Spot, postman: number, voyage: number): number {
    const key = this.#spotKey;
    key[0] = voyage;
    key[1] = postman;
    for (let word = 0; word < from.emptied.length; word++) key[2 + word] = from.emptied[word];
    key[2 + (postman >> 5)] |= 1 << (postman & 31);
    return this.#spots.intern(key, NO_STATE);
  }

  /**
   * Adds a state, or returns NO_STATE if it is dominated: its spot has one with no less fuel and no
   * more time, which can make every move that this can. Those that the new one dominates are
   * marked.
   */
  add(spot: number, { tank, time, parent, mode }: Arrival): number {
    const state = this.#size;
    if (state === this.#time.length) this.#grow();
    const fields = this.#fields;
    let newest = this.#spots.value(spot);
    let previous = NO_STATE;
    let other = newest;
    // No state of the list dominates another, so none is marked before one dominates the new state.
    while (other !== NO_STATE) {
      const otherTank = fields[FIELDS * other + TANK];
      const next = fields[FIELDS * other + NEXT];
      if (otherTank >= tank && this.#time[other] <= time) return NO_STATE;
      if (otherTank > tank || this.#time[other] < time) previous = other;
      else {
        fields[FIELDS * other + NEXT] = DOMINATED;
        if (previous === NO_STATE) newest = next;
        else fields[FIELDS * previous + NEXT] = next;
      }
      other = next;
    }
    fields[FIELDS * state + SPOT] = spot;
    fields[FIELDS * state + TANK] = tank;
    fields[FIELDS * state + PARENT] = parent;
    fields[FIELDS * state + NEXT] = newest;
    fields[FIELDS * state + MODE] = mode;
    this.#time[state] = time;
    this.#spots.setValue(spot, state);
    this.#size++;
    return state;
  }

  #grow(): void {
    this.#time = withRoom(this.#time, this.#size + 1, this.#meter);
    this.#fields = withRoom(this.#fields, FIELDS * this.#time.length, this.#meter);
  }

  /** Spells out a state's spot. */
  load(state: number, into: Spot): void {
    const spot = this.#fields[FIELDS * state + SPOT];
    const voyage = this.#spots.word(spot, 0);
    into.boat = this.#voyages.word(voyage, 0);
    into.postman = this.#spots.word(spot, 1);
    for (let word = 0; word < into.served.length; word++) {
      into.served[word] = this.#voyages.word(voyage, 1 + word);
      into.emptied[word] = this.#spots.word(spot, 2 + word);
    }
  }

  /** The moves from the first state to this one. */
  legs(last: number, island: Int32Array): Leg[] {
    const fields = this.#fields;
    const legs: Leg[] = [];
    let state = last;
    while (fields[FIELDS * state + PARENT] !== NO_STATE) {
      const postman = this.#spots.word(fields[FIELDS * state + SPOT], 1);
      legs.push({ mode: MODES[fields[FIELDS * state + MODE]], to: island[postman] });
      state = fields[FIELDS * state + PARENT];
    }
    return legs.reverse();
  }
}
