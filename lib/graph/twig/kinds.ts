// The terms are explained in README.md.
import { TWIGS } from "../tuning.ts";
import type { Column, Steps } from "./steps.ts";

/** What a trip into a twig costs, beyond the tolls of the twig and of all within it. */
export interface Kind {
  /** The lot of its first vertex. */
  readonly lot: number;
  /** If the boat comes in more than once. */
  readonly withSecondTrip: number;
  /**
   * Otherwise: for each least tank that the boat is to come back with, a column for the tank that
   * it sets out with. One table is for that lot still in place, one for when its swim is paid for.
   */
  readonly inPlace: Float64Array;
  readonly fetched: Float64Array;
}

export interface Made {
  readonly kind: Kind;
  readonly toll: number;
}

/** A **state** has a digit in base 3 for each child, which says what is left of it. */
const DONE = 0;
const FETCHED = 1;
const IN_PLACE = 2;
const BASE = 3;

/** Makes a twig's kind and toll from its lot and its children's kinds. */
export class KindMaker {
  readonly #steps: Steps;
  /** For each state: its column, and that of a swim that is under way. */
  readonly #columns: Column[];
  readonly #underWay: Column[];
  /** Room for the column after a move, and for the one before it. */
  readonly #after: Column;
  readonly #before: Column;

  constructor(steps: Steps) {
    const newColumn = (): Column => new Float64Array(steps.tanks);
    const states = { length: BASE ** TWIGS.mostChildren };
    this.#steps = steps;
    this.#columns = Array.from(states, newColumn);
    this.#underWay = Array.from(states, newColumn);
    this.#after = newColumn();
    this.#before = newColumn();
  }

  /** The work of `ordered`, in columns that it takes through a child or a swim. */
  workFor(children: number): number {
    return this.#steps.tanks * BASE ** children * (children + 1);
  }

  /** As if each child could begin with any tank, and the boat come back with any. */
  unordered(lot: number): Made {
    return this.#make(lot, () => this.#columns[0].fill(0));
  }

  /** Over all orders of the children, and all swims between them. */
  ordered(lot: number, children: readonly Kind[]): Made {
    // A child with two trips could hand on any tank at two points, so then no order is tried.
    const withSecondTrip = Math.min(...children.map((child) => child.withSecondTrip));
    return this.#make(lot, (back) => {
      const column = this.#serve(children, back);
      for (let tank = 0; tank < column.length; tank++) {
        column[tank] = Math.min(column[tank], withSecondTrip);
      }
      return column;
    });
  }

  /** `withLot` gives the column at the first vertex, if the boat is to come back with `back`. */
  #make(lot: number, withLot: (back: number) => Column): Made {
    const steps = this.#steps;
    const { tanks, swim, secondTrip } = steps;
    const inPlace = new Float64Array(tanks * tanks);
    const fetched = new Float64Array(tanks * tanks);
    const beforeLot = this.#after;
    const before = this.#before;
    let toll = secondTrip;
    for (let back = 0; back < tanks; back++) {
      const column = withLot(back);
      steps.sail(column, before);
      fetched.set(before, back * tanks);
      // If the boat does not find the lot, a swim has come for it from farther off.
      for (let tank = 0; tank < tanks; tank++) {
        beforeLot[tank] = Math.min(steps.collect(lot, tank, column), swim + column[tank]);
      }
      steps.sail(beforeLot, before);
      inPlace.set(before, back * tanks);
      // A boat that comes back empty is stuck at an emptied vertex, so a swim has to follow.
      const ahead = back === 0 ? swim : 0;
      for (let tank = 0; tank < tanks; tank++) toll = Math.min(toll, before[tank] + ahead);
    }
    for (let cell = 0; cell < inPlace.length; cell++) {
      inPlace[cell] -= toll;
      fetched[cell] -= toll;
    }
    return { kind: { lot, withSecondTrip: secondTrip - toll, inPlace, fetched }, toll };
  }

  /** The column before all children, which is the caller's until the next call. */
  #serve(children: readonly Kind[], back: number): Column {
    const steps = this.#steps;
    const columns = this.#columns;
    const underWay = this.#underWay;
    for (let tank = 0; tank < steps.tanks; tank++) this.#after[tank] = tank >= back ? 0 : Infinity;
    steps.sail(this.#after, columns[0]);
    steps.allowFarSwim(columns[0], underWay[0]);
    const states = BASE ** children.length;
    for (let state = 1; state < states; state++) {
      const column = columns[state];
      for (let tank = 0; tank < column.length; tank++) column[tank] = Infinity;
      for (let k = 0, digit = 1; k < children.length; k++, digit *= BASE) {
        const left = (state / digit | 0) % BASE;
        if (left === DONE) continue;
        const { lot, inPlace, fetched } = children[k];
        this.#allowTrip(
          left === FETCHED ? fetched : inPlace,
          columns[state - left * digit],
          column,
        );
        if (left === IN_PLACE && lot > 0) this.#allowFetch(lot, underWay[state - digit], column);
      }
      steps.allowFarSwim(column, underWay[state]);
    }
    return columns[states - 1];
  }

  /** To come back with more never costs less, so only a tank that makes the rest cheaper counts. */
  #allowTrip(table: Float64Array, after: Column, before: Column): void {
    const { tanks } = this.#steps;
    for (let back = 0, rest = Infinity; back < tanks; back++) {
      if (after[back] >= rest) continue;
      rest = after[back];
      for (let tank = 1; tank < tanks; tank++) {
        const cost = table[back * tanks + tank] + rest;
        if (cost < before[tank]) before[tank] = cost;
      }
    }
  }

  /** A swim that begins with a child's own lot is charged here for both ways over that edge. */
  #allowFetch(lot: number, underWay: Column, before: Column): void {
    const steps = this.#steps;
    for (let tank = 0; tank < steps.tanks; tank++) {
      before[tank] = Math.min(before[tank], 2 * steps.swim + steps.collect(lot, tank, underWay));
    }
  }
}
