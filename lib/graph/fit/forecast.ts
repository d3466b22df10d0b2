import { Labels } from "./labels.ts";

/** A beam's labels after one lot. */
export interface Step {
  readonly labels: Labels;
  /** The index of the lot's stop in the itinerary. */
  index: number;
  /** Of the vertices whose lots have been collected, in whatever order. */
  checksum: number;
}

/** Steps that have been passed are used again once there are this many more of them than ahead. */
const SPARE_STEPS = 8;

/**
 * What a beam comes to at each of the next lots. Step 0 is that of the last lot passed, and
 * `length` steps lie ahead. Steps are used again and trade places, so that none is copied.
 */
export class Forecast {
  length = 0;
  readonly #steps: Step[] = [];
  /** Where step 0 is among them. */
  #first = 0;
  readonly #width: number;

  /** For a beam of this width. */
  constructor(width: number) {
    this.#width = width;
    this.#steps.push(this.#newStep());
  }

  #newStep(): Step {
    return { labels: new Labels(this.#width), index: 0, checksum: 0 };
  }

  at(k: number): Step {
    return this.#steps[this.#first + k];
  }

  /** Adds a step, for the caller to fill. */
  extend(): Step {
    this.length++;
    if (this.#first + this.length === this.#steps.length) this.#steps.push(this.#newStep());
    return this.at(this.length);
  }

  /** Step 1 becomes step 0. O(1) on average. */
  advance(): void {
    const steps = this.#steps;
    this.#first++;
    this.length--;
    if (this.#first < this.length + SPARE_STEPS) return;
    for (let k = 0; k <= this.length; k++) {
      const passed = steps[k];
      steps[k] = steps[this.#first + k];
      steps[this.#first + k] = passed;
    }
    this.#first = 0;
  }

  /** Takes the steps that lie ahead in another forecast, and leaves it none. O(their number). */
  takeFrom(other: Forecast): void {
    this.length = 0;
    for (let k = 1; k <= other.length; k++) {
      const spare = this.extend();
      this.#steps[this.#first + k] = other.at(k);
      other.#steps[other.#first + k] = spare;
    }
    other.length = 0;
  }
}
