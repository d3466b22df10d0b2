import { MODES } from "../../problem.ts";
import type { Leg } from "../../route/route.ts";
import { withRoom } from "../../support/arrays.ts";
import { KeyTable } from "./key_table.ts";

const NONE = -1, DOMINATED = 4;

/** A state spelled out: where boat and postman are, and the served and emptied vertices as bits. */
export class Position {
  boat = 0;
  postman = 0;
  readonly served: Int32Array;
  readonly emptied: Int32Array;

  constructor(vertices: number) {
    this.served = new Int32Array(Math.ceil(vertices / 32));
    this.emptied = new Int32Array(this.served.length);
  }
}

export function has(set: Int32Array, v: number): boolean {
  return (set[v >> 5] >>> (v & 31) & 1) === 1;
}

export function members(set: Int32Array, list: number[] = []): number[] {
  list.length = 0;
  for (let word = 0; word < set.length; word++) {
    for (let bits = set[word]; bits !== 0; bits &= bits - 1) {
      list.push(32 * word + 31 - Math.clz32(bits & -bits));
    }
  }
  return list;
}

/**
 * Every state that a search has made. A voyage is a boat's place with its served set; a spot is a
 * voyage with the postman's place and the emptied set; a state is a spot with a tank and a time.
 */
export class States {
  size = 0;
  /** A voyage's value is the search's own. A spot's is its newest state. */
  readonly voyages: KeyTable;
  readonly #spots: KeyTable;
  /** Five to a state: spot, tank, parent, the spot's next state, and the mode that led here. */
  #fields: Int32Array = new Int32Array(5 * 256);
  #time: Float64Array = new Float64Array(256);

  constructor(words: number) {
    this.voyages = new KeyTable(1 + words);
    this.#spots = new KeyTable(2 + words);
  }

  get bytes(): number {
    return 28 * this.size + this.voyages.bytes + this.#spots.bytes;
  }

  time(state: number): number {
    return this.#time[state];
  }

  tank(state: number): number {
    return this.#fields[5 * state + 1];
  }

  voyage(state: number): number {
    return this.#spots.word(this.#fields[5 * state], 0);
  }

  dominated(state: number): boolean {
    return this.#fields[5 * state + 4] >= DOMINATED;
  }

  /** The number of the voyage that puts the boat at `boat` and serves it too. */
  voyageTo(from: Position, boat: number, initial: number): number {
    const { key } = this.voyages;
    key[0] = boat;
    for (let word = 0; word < from.served.length; word++) key[1 + word] = from.served[word];
    key[1 + (boat >> 5)] |= 1 << (boat & 31);
    return this.voyages.intern(initial);
  }

  /** The number of the spot that puts the postman at `postman` and empties it too. */
  spotTo(from: Position, postman: number, voyage: number): number {
    const { key } = this.#spots;
    key[0] = voyage;
    key[1] = postman;
    for (let word = 0; word < from.emptied.length; word++) key[2 + word] = from.emptied[word];
    key[2 + (postman >> 5)] |= 1 << (postman & 31);
    return this.#spots.intern(NONE);
  }

  /**
   * Adds a state, or returns -1 if its spot has one with no less fuel and no more time: that one
   * can make every move that this can. Those that the new one beats in the same way are marked.
   */
  add(spot: number, step: { tank: number; time: number; parent: number; mode: number }): number {
    const { tank, time } = step, state = this.size;
    const fields = this.#fields = withRoom(this.#fields, 5 * state + 5);
    let head = this.#spots.value(spot);
    for (let other = head, previous = NONE; other !== NONE; other = fields[5 * other + 3]) {
      if (fields[5 * other + 1] >= tank && this.#time[other] <= time) return NONE;
      if (fields[5 * other + 1] > tank || this.#time[other] < time) previous = other;
      else {
        fields[5 * other + 4] |= DOMINATED;
        if (previous === NONE) head = fields[5 * other + 3];
        else fields[5 * previous + 3] = fields[5 * other + 3];
      }
    }
    fields[5 * state] = spot;
    fields[5 * state + 1] = tank;
    fields[5 * state + 2] = step.parent;
    fields[5 * state + 3] = head;
    fields[5 * state + 4] = step.mode;
    (this.#time = withRoom(this.#time, state + 1))[state] = time;
    this.#spots.setValue(spot, state);
    return this.size++;
  }

  load(state: number, into: Position): void {
    const spot = this.#fields[5 * state], voyage = this.#spots.word(spot, 0);
    into.boat = this.voyages.word(voyage, 0);
    into.postman = this.#spots.word(spot, 1);
    for (let word = 0; word < into.served.length; word++) {
      into.served[word] = this.voyages.word(voyage, 1 + word);
      into.emptied[word] = this.#spots.word(spot, 2 + word);
    }
  }

  /** The moves from the first state to this one. */
  legs(state: number, island: Int32Array): Leg[] {
    const fields = this.#fields, legs: Leg[] = [];
    for (; fields[5 * state + 2] !== NONE; state = fields[5 * state + 2]) {
      const to = island[this.#spots.word(fields[5 * state], 1)];
      legs.push({ mode: MODES[fields[5 * state + 4] & 3], to });
    }
    return legs.reverse();
  }
}
