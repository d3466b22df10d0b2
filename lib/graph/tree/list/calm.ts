import { EFFICIENT, STANDARD } from "../../../route/route.ts";
import { NONE } from "../../model/one_cycle.ts";
import type { Model } from "../model/model.ts";
import {
  BOAT,
  DRY,
  entryOf,
  exitOf,
  KIND,
  kindOf,
  LAST_OF_WAY,
  NEED,
  RESETS,
  VALUE,
} from "../model/passage.ts";
import { type Casting, DUE_IN, DUE_OUT, RETURNS } from "../model/roles.ts";
import { SummaryCosts } from "../model/summaries.ts";
import { DOWN, NO_STEP, RELAXED, stepOf } from "../model/ways.ts";

/**
 * Lists calm parts without a search. Most parts are calm.
 *
 * A vertex is calm if it has a lot, and each child that the boat visits and comes back from has
 * an idle way and no other short of a mishap. Every way that costs less than a mishap beyond the
 * base then arrives at the vertex by an efficient move, visits each of those children once, and has
 * what the last one brings back. So the richest goes last. Only what comes before and after this
 * circuit of the children depends on the role:
 *
 * - A round trip sails in before it, and back out after it.
 * - Where the boat only sails in, it goes on into one more child, the onward one.
 * - Where it only sails out, it has come dry out of the onward child, which is on the arc.
 */
export class CalmLister {
  readonly #model: Model;
  /** These two are filled in anew for each list and way. */
  readonly #bounds = new SummaryCosts();
  readonly #head = { role: RETURNS, marks: 0, passages: 1 };

  // Of the part at hand.
  #v = 0;
  #onward = NONE;
  /** The child that goes last in the circuit, or NONE, and the tank after the circuit. */
  #richest = NONE;
  #tank = 0;

  constructor(model: Model) {
    this.#model = model;
  }

  /** Lists the role RETURNS if the part is calm and has fuel to sail back out. Says if it did. */
  listRoundTrip(v: number): boolean {
    const { parts, costs, summaries, ways } = this.#model;
    if (parts.onArc(v)) return false;
    const base = 2 * costs.sail + this.#planCircuit(v, NONE);
    if (base === Infinity || this.#tank <= costs.moveFuel) return false;

    const slot = this.#beginList(RETURNS, base);
    summaries.idleWay[v] = ways.count;
    this.#beginWay(base, NONE);
    this.#recordPassage(kindOf(BOAT, BOAT), 1, this.#tank - costs.moveFuel);
    this.#recordCircuit(NONE, EFFICIENT);
    this.#recordLastStep(parts.parent[v], STANDARD);
    summaries.endWay[slot] = ways.count;
    return true;
  }

  /**
   * Lists a role in which the boat crosses the near edge once, if the part is calm. Says if it did.
   * The model's castings must be those of v in that role, and `base` the cost of the cheapest.
   */
  listOneWay(v: number, role: number, base: number): boolean {
    const { castings, parts, costs, summaries, ways } = this.#model;
    const casting = this.#onlyCasting(base + costs.mishap);
    if (!casting || casting.nearDues !== DUE_IN && casting.nearDues !== DUE_OUT) return false;
    const onward = parts.onArc(v) ? parts.arcChild(v) : casting.ender;
    if (onward === NONE || onward === v || parts.onArc(v) && casting.ender !== NONE) return false;
    if (this.#planCircuit(v, onward) === Infinity) return false;
    const below = summaries.slot(onward, castings.roleOf(onward, casting));
    const inward = casting.nearDues === DUE_IN;
    if (!this.#suitsCircuit(below, inward)) return false;

    const slot = this.#beginList(role, base);
    if (parts.onArc(v)) summaries.setLooseness(slot, summaries.looseness(below));
    for (let way = summaries.firstWay[below]; way < summaries.endWay[below]; way++) {
      const extra = ways.cost(way) - summaries.least[below];
      if (extra >= costs.mishap) break;
      if (inward) this.#recordInward(base + extra, way);
      else this.#recordOutward(base + extra, way);
    }
    summaries.endWay[slot] = ways.count;
    return true;
  }

  /** The casting that costs less than `limit`, if there is just one. */
  #onlyCasting(limit: number): Casting | undefined {
    const { castings } = this.#model;
    let only: Casting | undefined;
    for (let c = 0; c < castings.count; c++) {
      if (!(castings.items[c].cost < limit)) continue;
      if (only) return undefined;
      only = castings.items[c];
    }
    return only;
  }

  /** Returns the cost of the circuit, or Infinity if the vertex is not calm. */
  #planCircuit(v: number, onward: number): number {
    const { chart, parts, costs: { mishap }, summaries, ways } = this.#model;
    const { firstChild, children } = parts;
    if (v === 0 || v === parts.top || chart.fuel[v] === 0) return Infinity;
    let cost = 0;
    let tank = 0;
    let richest = NONE;
    for (let k = firstChild[v]; k < firstChild[v + 1]; k++) {
      if (children[k] === onward) continue;
      const below = summaries.slot(children[k], RETURNS);
      const way = summaries.idleWay[children[k]];
      if (way !== summaries.firstWay[below]) return Infinity;
      const second = way + 1 < summaries.endWay[below] ? ways.cost(way + 1) : Infinity;
      const next = Math.min(second, summaries.horizon(below));
      if (next < summaries.least[below] + mishap) return Infinity;
      const brought = ways.records.items[ways.passages(way) + VALUE];
      cost += summaries.least[below];
      if (brought <= tank) continue;
      tank = brought;
      richest = children[k];
    }
    this.#v = v;
    this.#onward = onward;
    this.#richest = richest;
    this.#tank = richest === NONE ? chart.fuel[v] : tank;
    return cost;
  }

  /**
   * Whether all that the onward child can do short of a mishap is listed, and is one passage that
   * empties the tank; and whether a real way of the least cost fits before or after the circuit.
   */
  #suitsCircuit(below: number, inward: boolean): boolean {
    const { costs, summaries, ways } = this.#model;
    const least = summaries.least[below];
    if (summaries.horizon(below) < least + costs.mishap) return false;
    let isSettled = false;
    for (let way = summaries.firstWay[below]; way < summaries.endWay[below]; way++) {
      if (ways.cost(way) >= least + costs.mishap) break;
      const kind = ways.records.items[ways.passages(way) + KIND];
      if (!(kind & LAST_OF_WAY) || !(kind & RESETS)) return false;
      isSettled ||= ways.cost(way) === least && !ways.has(way, RELAXED) && this.#fits(way, inward);
    }
    return isSettled;
  }

  /** A boat that came out of the onward child with fuel would merge the vertex's lot. */
  #fits(way: number, inward: boolean): boolean {
    const { ways } = this.#model;
    const at = ways.passages(way);
    const { items } = ways.records;
    return inward ? items[at + NEED] <= this.#tank : exitOf(items[at + KIND]) === DRY;
  }

  #recordInward(cost: number, below: number): void {
    if (!this.#fits(below, true)) return;
    const { ways } = this.#model;
    const kind = ways.records.items[ways.passages(below) + KIND];
    const value = ways.records.items[ways.passages(below) + VALUE];
    this.#beginWay(cost, below);
    this.#recordPassage(kind, 1, value);
    this.#recordCircuit(below, EFFICIENT);
    this.#recordLastStep(this.#onward, DOWN);
  }

  /** The boat leaves by an efficient move, or if its fuel allows by a standard one. */
  #recordOutward(cost: number, below: number): void {
    if (!this.#fits(below, false)) return;
    const { parts, costs, ways } = this.#model;
    const entry = entryOf(ways.records.items[ways.passages(below) + KIND]);
    const need = ways.records.items[ways.passages(below) + NEED];
    const left = this.#tank - costs.moveFuel;
    this.#beginWay(cost, below);
    this.#recordPassage(kindOf(entry, DRY), need, 0);
    this.#recordCircuit(below, NONE);
    this.#recordLastStep(parts.parent[this.#v], EFFICIENT);
    if (left <= 0) return;
    this.#beginWay(cost, below);
    this.#recordPassage(kindOf(entry, BOAT), need, left);
    this.#recordCircuit(below, NONE);
    this.#recordLastStep(parts.parent[this.#v], STANDARD);
  }

  /** Returns the list's slot. */
  #beginList(role: number, base: number): number {
    const { costs, summaries, ways } = this.#model;
    const bounds = this.#bounds;
    bounds.base = base;
    bounds.least = base;
    // Pooled leaves can do more at no further cost, so their relaxed state is always on offer.
    const isPool = this.#model.chart.proxies.get(this.#v)?.pooledLot;
    bounds.horizon = isPool ? base : base + costs.mishap;
    bounds.plainHorizon = bounds.horizon;
    this.#model.setListed(this.#v, role, bounds);
    this.#head.role = role;
    const slot = summaries.slot(this.#v, role);
    summaries.firstWay[slot] = ways.count;
    return slot;
  }

  /** `below` is the onward child's way, or NONE. */
  #beginWay(cost: number, below: number): void {
    const { ways } = this.#model;
    this.#head.marks = below === NONE ? 0 : ways.marks(below);
    ways.begin(cost, this.#head);
  }

  #recordPassage(kind: number, need: number, value: number): void {
    const { records } = this.#model.ways;
    records.push(kind | RESETS | LAST_OF_WAY);
    records.push(need);
    records.push(value);
  }

  /**
   * The choices, the mode of the move in over the near edge unless that is NONE, and the circuit.
   */
  #recordCircuit(below: number, modeIn: number): void {
    const { parts: { firstChild, children }, summaries, ways: { records } } = this.#model;
    const v = this.#v;
    for (let k = firstChild[v]; k < firstChild[v + 1]; k++) {
      records.push(children[k] === this.#onward ? below : summaries.idleWay[children[k]]);
    }
    if (modeIn !== NONE) records.push(stepOf(0, modeIn));
    for (let k = firstChild[v]; k < firstChild[v + 1]; k++) {
      if (children[k] === this.#richest || children[k] === this.#onward) continue;
      records.push(stepOf(children[k], DOWN));
    }
    if (this.#richest !== NONE) records.push(stepOf(this.#richest, DOWN));
  }

  #recordLastStep(to: number, mode: number): void {
    const { records } = this.#model.ways;
    records.push(stepOf(to, mode));
    records.push(NO_STEP);
  }
}
