import type { Meter } from "../../meter.ts";
import * as fromItinerary from "./itinerary.ts";

// V8 reads an imported name anew at each use, but folds a local constant into the code.
const { STOPS } = fromItinerary;

/**
 * A shortcut is a stretch of a walk without its loops, the round trips from one vertex. It is
 * how the postman swims between two places of the walk: it passes no vertex that the walk does not.
 */
export class Shortcuts {
  /** The vertices of the last shortcut that was measured, from its end back to its start. */
  readonly path: Int32Array;
  /** For each place from that start to that end: the edges of its own shortcut to the end. */
  readonly edges: Int32Array;
  readonly #stops: Int32Array;
  /** Where each vertex was last put in the path. A loop that is taken out leaves stale entries. */
  readonly #index: Int32Array;
  readonly #meter: Meter;

  constructor({ stops, firstStop }: fromItinerary.Itinerary, meter: Meter) {
    this.#meter = meter;
    this.path = new Int32Array(firstStop.length);
    this.edges = new Int32Array(stops.length / STOPS);
    this.#stops = stops;
    this.#index = new Int32Array(firstStop.length);
  }

  /** Between two places. O(end - start). */
  measure(start: number, end: number): void {
    const { path, edges } = this;
    const index = this.#index;
    let last = -1;
    this.#meter.spend(end - start + 1);
    for (let place = end; place >= start; place--) {
      const v = this.#stops[STOPS * place];
      last = index[v] <= last && path[index[v]] === v ? index[v] : last + 1;
      path[last] = v;
      index[v] = last;
      edges[place] = last;
    }
  }
}
