import { ensure } from "../../errors.ts";
import type { Meter } from "../../meter.ts";
import { EFFICIENT, STANDARD, SWIM } from "../../route/route.ts";
import type { Voyage } from "../bound/cover.ts";
import type { Chart } from "../model/chart.ts";
import { degree } from "../model/graph.ts";
import type { Opening } from "../schedule/line_schedule.ts";
import type { Thresholds } from "../model/thresholds.ts";
import type { Heuristic } from "./heuristic.ts";
import { RadixHeap } from "./radix_heap.ts";
import { countMembers, has, members, Spot } from "./spot.ts";
import { type Arrival, NO_STATE, States } from "./states.ts";

/**
 * An opening that has served this share of the vertices inside ends at their rim: it is hopeless.
 */
const LONGEST_OPENING_SHARE = 1 / 4;

/** What sets one search of a graph apart from another. */
export interface SearchLimits {
  /** States to expand for each count of served vertices. Infinity makes the search exact. */
  readonly width: number;
  /** In a graph with vertices outside, a tank this full ends the opening. */
  readonly fullTank?: number;
  /** The search stops after taking this many states from the queue. */
  readonly mostStates?: number;
}

export interface SearchOptions extends SearchLimits {
  readonly meter: Meter;
  readonly thresholds: Thresholds;
  /** The minutes of the best route known. Only routes of less time are looked for. */
  readonly incumbent: number;
  /** Told of the floor as it rises. */
  readonly onFloor?: (floor: number) => void;
}

export interface SearchResult {
  /**
   * No route takes less, unless it takes the incumbent's time or more. That goes for `found` too.
   */
  readonly floor: number;
  /** The moves that it ended with: a whole route, or an opening that a walk has to complete. */
  readonly found?: Opening & Voyage;
  /** Whether it ended at the memory cap. */
  readonly outOfMemory: boolean;
}

/**
 * Dijkstra's algorithm over the literal moves of the rules. A state's key is its time plus its
 * heuristic, or its parent's key if that is more: both bound every route through it. So the least
 * key that is queued, or that was passed over, bounds every route that beats the incumbent.
 */
export function search(chart: Chart, heuristic: Heuristic, options: SearchOptions): SearchResult {
  return new Search(chart, heuristic, options).run();
}

/**
 * Fuel beyond this cannot be spent in the minutes left, so tanks that differ only there are alike.
 * It pays for every standard move that there is time for, and leaves a unit for an efficient one.
 */
function usefulFuel({ moveFuel, times }: Chart, minutes: number): number {
  return moveFuel === 0 ? 1 : Math.ceil(minutes / times.standard) * moveFuel + 1;
}

class Search {
  readonly #chart: Chart;
  readonly #heuristic: Heuristic;
  readonly #options: SearchOptions;
  readonly #heap: RadixHeap;
  readonly #states: States;
  /** The spot of the state last taken from the queue. */
  readonly #spot: Spot;
  /** Filled in for each move, so that none allocates. */
  readonly #arrival: Arrival = { tank: 0, time: 0, parent: NO_STATE, mode: STANDARD };
  /** The least key among the states and moves that were left out for width, or lead outside. */
  #passedOver = Infinity;

  constructor(chart: Chart, heuristic: Heuristic, options: SearchOptions) {
    this.#chart = chart;
    this.#heuristic = heuristic;
    this.#options = options;
    this.#heap = new RadixHeap(options.meter);
    this.#spot = new Spot(heuristic.inside);
    this.#states = new States(this.#spot.served.length, options.meter);
  }

  run(): SearchResult {
    const { width, meter, incumbent, thresholds, onFloor } = this.#options;
    const { fullTank = Infinity, mostStates = Infinity } = this.#options;
    const { n } = this.#chart;
    const { inside } = this.#heuristic;
    const heap = this.#heap;
    const states = this.#states;
    const spot = this.#spot;
    const openingOnly = n > inside;
    // An opening ends after few states, and each may raise the floor.
    const statesPerCheck = openingOnly ? 1 : thresholds.statesPerCheck;
    const expandedByServed = new Float64Array(inside + 1);
    this.#queueStart();

    for (let taken = 1; heap.size > 0; taken++) {
      const state = heap.pop();
      meter.spend(1);
      if (taken % statesPerCheck === 0 || meter.isLate) {
        const floor = this.#floor();
        onFloor?.(floor);
        if (meter.isLate || taken > mostStates) return { floor, outOfMemory: false };
        if (states.bytes + heap.bytes > thresholds.searchBytes) return { floor, outOfMemory: true };
      }
      if (states.isDominated(state)) continue;
      states.load(state, spot);
      const served = countMembers(spot.served);
      if (served === n) {
        ensure(heap.key === states.time(state), "no heuristic above the minutes that were to go");
        return this.#endAt(state);
      }
      if (expandedByServed[served] >= width) {
        this.#passOver(heap.key);
        continue;
      }
      // A state is queued on its parent's count of moves, and gets its own only if it comes up.
      const moves = this.#countMoves(states.voyage(state));
      this.#heuristic.focus(spot);
      const key = states.time(state) + this.#heuristic.here(moves, states.tank(state));
      if (key > heap.key) {
        if (key < incumbent) heap.push(key, state);
        continue;
      }
      expandedByServed[served]++;
      const mayEndOpening = openingOnly && spot.aboard;
      if (mayEndOpening && served > 1 && states.tank(state) >= fullTank) return this.#endAt(state);
      const atRim = this.#expand(state, moves);
      if (mayEndOpening && atRim && served > LONGEST_OPENING_SHARE * inside) {
        return this.#endAt(state);
      }
    }
    return { floor: this.#passedOver, outOfMemory: false };
  }

  #queueStart(): void {
    const states = this.#states;
    const start = states.internSpot(this.#spot, 0, states.internVoyage(this.#spot, 0, 0));
    this.#arrival.tank = this.#chart.fuel[0];
    this.#heap.push(0, states.add(start, this.#arrival));
  }

  /** The floor while the state last taken from the queue is still open. */
  #floor(): number {
    return Math.min(this.#passedOver, this.#heap.key);
  }

  #passOver(key: number): void {
    this.#passedOver = Math.min(this.#passedOver, key);
  }

  /** The moves left after the current spot's voyage: the better of its own and inherited bound. */
  #countMoves(voyage: number): number {
    const states = this.#states;
    if (!states.isCounted(voyage)) {
      const { boat, served } = this.#spot;
      const moves = this.#heuristic.countMoves({ boat, served: members(served) });
      ensure(moves > 0, "a move left while a vertex is not served");
      states.setCounted(voyage, Math.max(moves, states.movesLeft(voyage)));
    }
    return states.movesLeft(voyage);
  }

  /** Queues every move from the state. Returns whether one of them leads outside. */
  #expand(state: number, moves: number): boolean {
    const { start, to, moveFuel, times } = this.#chart;
    const spot = this.#spot;
    const states = this.#states;
    const tank = states.tank(state);
    const voyage = states.voyage(state);
    const standard = spot.aboard && tank >= moveFuel;
    // A standard move that is no slower leaves at least as much fuel as an efficient one.
    const efficient = spot.aboard && tank > 0 && (!standard || times.efficient < times.standard);
    this.#arrival.parent = state;
    this.#options.meter.spend(degree(this.#chart, spot.postman));
    let atRim = false;
    for (let e = start[spot.postman]; e < start[spot.postman + 1]; e++) {
      const v = to[e];
      if (v >= this.#heuristic.inside) {
        atRim = true;
        continue;
      }
      this.#queueMove(v, SWIM, voyage);
      if (!standard && !efficient) continue;
      const nextVoyage = states.internVoyage(spot, v, moves - 1);
      if (efficient) this.#queueMove(v, EFFICIENT, nextVoyage);
      if (standard) this.#queueMove(v, STANDARD, nextVoyage);
    }
    if (atRim) {
      const bound = states.time(state) + this.#heuristic.outside(moves, tank);
      this.#passOver(Math.max(bound, this.#heap.key));
    }
    return atRim;
  }

  /** Queues a move of the postman to v, after which the boat has made this voyage. */
  #queueMove(v: number, mode: number, voyage: number): void {
    const { fuel, moveFuel, times } = this.#chart;
    const { incumbent } = this.#options;
    const states = this.#states;
    const arrival = this.#arrival;
    let tank = states.tank(arrival.parent);
    let time = states.time(arrival.parent);
    if (mode === SWIM) time += times.swim;
    else if (mode === STANDARD) {
      time += times.standard;
      tank -= moveFuel;
    } else {
      time += times.efficient;
      tank = 0;
    }
    if (!has(this.#spot.emptied, v)) tank += fuel[v];
    const moves = states.movesLeft(voyage);
    const toGo = mode === SWIM
      ? this.#heuristic.afterSwim(v, moves, tank)
      : this.#heuristic.afterSail(v, moves, tank);
    const key = Math.max(time + toGo, this.#heap.key);
    if (key >= incumbent) return;
    arrival.mode = mode;
    arrival.time = time;
    arrival.tank = Math.min(tank, usefulFuel(this.#chart, incumbent - time));
    const state = states.add(states.internSpot(this.#spot, v, voyage), arrival);
    if (state !== NO_STATE) this.#heap.push(key, state);
  }

  /** Ends the search with the state last taken from the queue. */
  #endAt(state: number): SearchResult {
    const states = this.#states;
    const found = {
      time: states.time(state),
      legs: states.legs(state, this.#chart.island),
      tank: states.tank(state),
      emptied: members(this.#spot.emptied),
      boat: this.#spot.boat,
      served: members(this.#spot.served),
    };
    return { floor: this.#floor(), found, outOfMemory: false };
  }
}
