import { EFFICIENT, STANDARD, SWIM } from "../../route/route.ts";
import type { Deadline } from "../../solution.ts";
import type { Chart } from "../chart.ts";
import type { Opening } from "../schedule.ts";
import type { Potential } from "./potential.ts";
import { RadixHeap } from "./radix_heap.ts";
import { has, members, Position, States } from "./states.ts";

export interface SearchOptions {
  readonly expired: Deadline;
  /** Only routes of less time than this are looked for. */
  readonly incumbent: number;
  /** States to expand for each count of served vertices. Infinity makes the search exact. */
  readonly width: number;
  /** In a graph that passes the horizon, a tank this full ends the opening. */
  readonly plenty?: number;
  /** The search stops when its states take this much memory. */
  readonly bytes: number;
  /** It also stops after taking this many states from the queue. */
  readonly mostPops?: number;
  readonly onBound?: (bound: number) => void;
}

export interface SearchResult {
  /** No route takes less, unless it takes the incumbent's time or more. */
  readonly floor: number;
  /** The moves that it ended with: a whole route, or an opening that a walk has to complete. */
  readonly found?: Opening & { boat: number; served: number[] };
}

/** In a voyage's value: the count of moves in the rest of the bits is its own, not inherited. */
const PRICED = 1 << 30;

/**
 * Dijkstra's algorithm over the literal moves of the rules, with a lower bound on the time still to
 * go as its potential. A key is never less than its parent's, so the least key that is open, or
 * that was passed over, bounds every route not yet found.
 */
export function search(chart: Chart, potential: Potential, options: SearchOptions): SearchResult {
  return new Search(chart, potential, options).run();
}

class Search {
  readonly #chart: Chart;
  readonly #potential: Potential;
  readonly #options: SearchOptions;
  readonly #heap = new RadixHeap();
  readonly #states: States;
  readonly #at: Position;
  readonly #served: number[] = [];
  readonly #step = { tank: 0, time: 0, parent: -1, mode: 0 };
  /** The least key that was passed over. */
  #floor = Infinity;

  constructor(chart: Chart, potential: Potential, options: SearchOptions) {
    this.#chart = chart;
    this.#potential = potential;
    this.#options = options;
    this.#at = new Position(potential.horizon);
    this.#states = new States(this.#at.served.length);
  }

  run(): SearchResult {
    const { width, bytes, expired, incumbent, plenty = Infinity, mostPops = Infinity, onBound } =
      this.#options;
    const heap = this.#heap, states = this.#states, at = this.#at, { n } = this.#chart;
    const { horizon } = this.#potential;
    const expanded = new Float64Array(horizon + 1), checkEvery = n > horizon ? 1 : 1024;
    const first = states.spotTo(at, 0, states.voyageTo(at, 0, 0));
    heap.push(0, states.add(first, { tank: this.#chart.fuel[0], time: 0, parent: -1, mode: 0 }));

    for (let pops = 1; heap.size > 0; pops++) {
      const state = heap.pop();
      if (pops % checkEvery === 0) {
        onBound?.(Math.min(this.#floor, heap.key));
        if (expired() || pops > mostPops || states.bytes + 12 * heap.size > bytes) {
          return this.#result();
        }
      }
      if (states.dominated(state)) continue;
      states.load(state, at);
      const layer = members(at.served, this.#served).length;
      if (layer === n) return this.#result(state);
      if (expanded[layer] >= width) {
        this.#floor = Math.min(this.#floor, heap.key);
        continue;
      }
      // A state is queued on its parent's count of moves, and gets its own only if it comes up.
      const moves = this.#moves(states.voyage(state));
      this.#potential.focus(at);
      const key = states.time(state) + this.#potential.here(moves, states.tank(state));
      if (key > heap.key) {
        if (key < incumbent) heap.push(key, state);
        continue;
      }
      expanded[layer]++;
      const aboard = at.postman === at.boat;
      if (n > horizon && aboard && layer > 1 && states.tank(state) >= plenty) {
        return this.#result(state);
      }
      if (this.#expand(state, moves) && aboard && layer > horizon / 4) return this.#result(state);
    }
    return { floor: this.#floor };
  }

  #moves(voyage: number): number {
    const { voyages } = this.#states;
    if (voyages.value(voyage) < PRICED) {
      const moves = this.#potential.moves(this.#at.boat, this.#served);
      voyages.setValue(voyage, Math.max(moves, voyages.value(voyage)) + PRICED);
    }
    return voyages.value(voyage) - PRICED;
  }

  /** Queues every move from the state. Returns whether one of them leads past the horizon. */
  #expand(state: number, moves: number): boolean {
    const { start, to, moveFuel, times } = this.#chart, at = this.#at, states = this.#states;
    const tank = states.tank(state), aboard = at.postman === at.boat, voyage = states.voyage(state);
    this.#step.parent = state;
    let outside = false;
    for (let e = start[at.postman]; e < start[at.postman + 1]; e++) {
      const v = to[e];
      if (v >= this.#potential.horizon) {
        outside = true;
        continue;
      }
      this.#offer(v, SWIM, voyage);
      if (!aboard || tank === 0 && moveFuel > 0) continue;
      const next = states.voyageTo(at, v, Math.max(moves - 1, 0));
      // A standard move that is no slower leaves at least as much fuel as an efficient one.
      if (tank > 0 && (tank < moveFuel || times.efficient < times.standard)) {
        this.#offer(v, EFFICIENT, next);
      }
      if (tank >= moveFuel) this.#offer(v, STANDARD, next);
    }
    if (outside) {
      const key = states.time(state) + this.#potential.outside(moves, tank);
      this.#floor = Math.min(this.#floor, Math.max(key, this.#heap.key));
    }
    return outside;
  }

  #offer(v: number, mode: number, voyage: number): void {
    const { fuel, moveFuel, times } = this.#chart, { incumbent } = this.#options;
    const at = this.#at, states = this.#states, step = this.#step, potential = this.#potential;
    const tank = states.tank(step.parent), moves = states.voyages.value(voyage) % PRICED;
    const left = mode === SWIM ? tank : mode === STANDARD ? tank - moveFuel : 0;
    step.mode = mode;
    step.tank = left + (has(at.emptied, v) ? 0 : fuel[v]);
    step.time = states.time(step.parent) +
      (mode === SWIM ? times.swim : mode === STANDARD ? times.standard : times.efficient);
    const bound = step.time + potential.after(v, mode === SWIM, moves, step.tank);
    const key = Math.max(bound, this.#heap.key);
    if (key >= incumbent) return;
    step.tank = Math.min(step.tank, potential.usefulFuel(incumbent - step.time));
    const state = states.add(states.spotTo(at, v, voyage), step);
    if (state >= 0) this.#heap.push(key, state);
  }

  #result(state?: number): SearchResult {
    const floor = Math.min(this.#floor, this.#heap.key), states = this.#states, at = this.#at;
    if (state === undefined) return { floor };
    const legs = states.legs(state, this.#chart.island);
    const time = states.time(state);
    const tank = states.tank(state);
    return {
      floor,
      found: {
        time,
        legs,
        tank,
        emptied: members(at.emptied),
        boat: at.boat,
        served: members(at.served),
      },
    };
  }
}
