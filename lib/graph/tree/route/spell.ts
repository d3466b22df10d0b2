import { STANDARD, SWIM } from "../../../route/route.ts";
import { IntList } from "../../../support/arrays.ts";
import { Track } from "../../schedule/track.ts";
import type { Model } from "../model/model.ts";
import { shortestTour } from "../../construct/tour.ts";
import { degree } from "../../model/graph.ts";
import type { Job } from "../../model/job.ts";
import { NONE } from "../../model/one_cycle.ts";
import { KIND, LAST_OF_WAY, NEED, PLENTY, VALUE } from "../model/passage.ts";
import { ENDS, RETURNS } from "../model/roles.ts";
import {
  DOWN,
  FORGIVEN,
  isRelaxedChoice,
  LOOSE,
  NO_STEP,
  RELAXED,
  relaxedChoice,
  stepOf,
  SWUM,
} from "../model/ways.ts";

/**
 * Spells out a way of the start's part, in O(n + legs). Where it rests on a relaxed state, the boat
 * makes one bare trip instead, and the track is not `real`: it may lack fuel.
 *
 * The cycle has no such trip. If it needs one, or the start has no way, the boat follows a shortest
 * walk there and on the way there. There is no track if a hub's pooled leaves need one.
 */
export function spellWay(
  job: Job,
  model: Model,
  startWay: number,
): { track: Track; real: boolean } | undefined {
  const speller = new Speller(model);
  if (startWay === NONE || !speller.collectAll(startWay)) {
    if (!speller.collectAlongTour()) return undefined;
  }

  const { firstStep: nextStep, steps: { items: steps } } = speller;
  const { original, proxies } = model.chart;
  const unvisited = new Map(proxies);
  const track = new Track(job, speller.steps.length);
  for (let v = 0; steps[nextStep[v]] !== NO_STEP;) {
    const step = steps[nextStep[v]++];
    v = step >> 2;
    const mode = (step & 3) === DOWN ? steps[nextStep[v]++] : step & 3;
    const proxy = mode === SWIM ? undefined : unvisited.get(v);
    if (!proxy) track.move(mode, original?.[v] ?? v);
    else {
      proxy.visit(mode, (mode, v) => track.move(mode, v));
      unvisited.delete(v);
      // The kernel does not know in what order the lots of a climb come.
      speller.real &&= proxy.pooledLot > 0;
    }
  }
  return { track, real: speller.real };
}

/** Gathers each vertex's steps, parents first. */
class Speller {
  real = true;
  /** What each vertex's parent chose for it. */
  readonly choice: Int32Array;
  readonly firstStep: Int32Array;
  readonly steps: IntList;
  readonly #model: Model;

  constructor(model: Model) {
    const { n } = model.chart;
    this.#model = model;
    this.choice = new Int32Array(n);
    this.firstStep = new Int32Array(n);
    this.steps = new IntList(5 * n); // down, in, out and the end mark, and a few swims
  }

  /** Returns false if it meets a part that needs a bare trip and has none. */
  collectAll(startWay: number): boolean {
    this.choice[0] = startWay;
    return this.#model.parts.order.findLast((v) => !this.#collect(v)) === undefined;
  }

  /** The same, where the cycle and all above it take their steps from a shortest walk. */
  collectAlongTour(): boolean {
    const { chart, parts: { parent, arc, top, order } } = this.#model;
    // Where the next step of each of those vertices goes, and NONE for all others.
    const next = new Int32Array(chart.n).fill(NONE);
    for (let v = top === NONE ? 0 : arc[0]; v !== NONE; v = parent[v]) {
      next[v] = this.firstStep[v] = this.steps.length;
      // A shortest walk leaves v by each edge at most once. One more place ends the steps.
      for (let k = 0; k <= degree(chart, v); k++) this.steps.push(NO_STEP);
    }
    const tour = shortestTour(chart);
    for (let place = 1; place < tour.length; place++) {
      const [from, to] = [tour[place - 1], tour[place]];
      this.steps.items[next[from]++] = stepOf(to, next[to] === NONE ? DOWN : STANDARD);
      if (next[to] !== NONE) continue;
      place = tour.indexOf(from, place);
      this.choice[to] = relaxedChoice(place < 0 ? ENDS : RETURNS, true);
      if (place < 0) break;
    }
    this.real = false;
    return order.findLast((v) => next[v] === NONE && !this.#collect(v)) === undefined;
  }

  #collect(v: number): boolean {
    const { ways, parts } = this.#model;
    const choice = this.choice[v];
    this.#model.meter.spend(1);
    const way = isRelaxedChoice(choice) ? this.#plainTrip(v, ways.role(choice)) : choice;
    this.real &&= !isRelaxedChoice(choice) && !ways.has(choice, FORGIVEN);
    this.firstStep[v] = this.steps.length;
    if (way === NONE && v === parts.top) return false;
    if (way === NONE) this.#improvise(v, ways.role(choice));
    else if (!this.#copyWay(v, way)) return false;
    this.steps.push(NO_STEP);
    return true;
  }

  /** Of the listed ways that are one trip of the boat, the one that brings most fuel; or NONE. */
  #plainTrip(v: number, role: number): number {
    const { summaries, ways } = this.#model;
    const slot = summaries.slot(v, role);
    let richest = NONE;
    let most = -Infinity;
    for (let way = summaries.firstWay[slot]; way < summaries.endWay[slot]; way++) {
      const at = ways.passages(way);
      const { items } = ways.records;
      if (!(items[at + KIND] & LAST_OF_WAY) || ways.has(way, SWUM | LOOSE)) continue;
      // A relaxed way only claims its fuel.
      const brought = ways.has(way, RELAXED) ? -PLENTY : items[at + VALUE] - items[at + NEED];
      if (brought <= most) continue;
      most = brought;
      richest = way;
    }
    return richest;
  }

  /**
   * Of the passages through a relaxed state only the last is kept, which is always the boat's. That
   * is not so for pooled leaves, and then it returns false.
   */
  #copyWay(v: number, way: number): boolean {
    const { chart, ways, parts: { firstChild, children } } = this.#model;
    const records = ways.records.items;
    let at = ways.choices(way);
    for (let k = firstChild[v]; k < firstChild[v + 1]; k++) {
      this.choice[children[k]] = records[at++];
    }
    for (; records[at] !== NO_STEP; at++) {
      const step = records[at];
      const toRelaxed = (step & 3) === DOWN && isRelaxedChoice(this.choice[step >> 2]);
      if (toRelaxed && chart.proxies.get(step >> 2)?.pooledLot) return false;
      if (!toRelaxed || !comesAgain(records, at)) this.steps.push(step);
    }
    return true;
  }

  /** In, through each child's part, and out; or last into the child in which ending is cheapest. */
  #improvise(v: number, role: number): void {
    const model = this.#model;
    const { firstChild, children, parent } = model.parts;
    const ender = role === ENDS ? model.cheapestEnder(v) : NONE;
    if (v > 0) this.steps.push(stepOf(0, STANDARD));
    for (let k = firstChild[v]; k < firstChild[v + 1]; k++) {
      this.choice[children[k]] = relaxedChoice(children[k] === ender ? ENDS : RETURNS, true);
      if (children[k] !== ender) this.steps.push(stepOf(children[k], DOWN));
    }
    if (role === RETURNS) this.steps.push(stepOf(parent[v], STANDARD));
    else if (ender !== NONE) this.steps.push(stepOf(ender, DOWN));
  }
}

function comesAgain(steps: Int32Array, at: number): boolean {
  for (let later = at + 1; steps[later] !== NO_STEP; later++) {
    if (steps[later] === steps[at]) return true;
  }
  return false;
}
