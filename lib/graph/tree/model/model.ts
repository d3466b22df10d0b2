import { Meter } from "../../../meter.ts";
import { NONE } from "../../model/one_cycle.ts";
import type { Kernel } from "./kernel.ts";
import { Parts } from "./parts.ts";
import type { Costs } from "./costs.ts";
import {
  type Casting,
  Castings,
  ENDS,
  LINKS,
  movesOf,
  RETURNS,
  roleCount,
  ROLES,
} from "./roles.ts";
import { Summaries, type SummaryCosts } from "./summaries.ts";
import { Supply } from "./supply.ts";
import { Ways } from "./ways.ts";

/** All that is known of a chart's parts. Once set, every summary is a valid bound at all times. */
export class Model {
  readonly chart: Kernel;
  readonly meter: Meter;
  readonly parts: Parts;
  readonly costs: Costs;
  readonly castings: Castings;
  readonly summaries: Summaries;
  readonly supply: Supply;
  readonly ways: Ways;
  /** From now on, no list's looseness is to be less than this. */
  firmness = 0;
  /**
   * The least cost of the arc's part if every edge of the cycle is sailed twice, and if it ends.
   */
  #circlingTwice = 0;
  #circlingTwiceToEnd = 0;
  /**
   * The same if it goes round once, which is the least for an arc in which the route does not end.
   */
  #arcSketch = 0;

  constructor(chart: Kernel, meter: Meter = new Meter()) {
    const parts = new Parts(chart, meter);
    this.meter = meter;
    this.chart = chart;
    this.parts = parts;
    this.costs = chart.costs;
    this.castings = new Castings(parts);
    this.summaries = new Summaries(parts);
    this.supply = new Supply(chart, parts);
    this.ways = new Ways(chart.n);
    meter.spend(chart.n);
  }

  /** What a casting of the cycle's top costs, if the arc has a flow that no role has instead. */
  costOfCirclingTwice({ cost, arcRole }: Casting): number {
    const asCast = this.#leastOf(this.parts.arcChild(this.parts.top), arcRole);
    if (asCast === Infinity) return Infinity;
    return cost - asCast + (ROLES[arcRole].ends ? this.#circlingTwiceToEnd : this.#circlingTwice);
  }

  /**
   * Lists the castings of v in a role, and returns the cost of the cheapest. `onlyEnder` is as in
   * `Castings.list`. O(v's children).
   */
  cast(v: number, role: number, onlyEnder = NONE): number {
    const { castings } = this;
    const arcChild = this.parts.arcChild(v);
    const returning = this.#returningFrom(v);
    let base = Infinity;
    castings.list(v, role, onlyEnder);
    for (let c = 0; c < castings.count; c++) {
      const casting = castings.items[c];
      const { ender, arcRole, nearDues, farDues } = casting;
      casting.cost = returning + this.costs.sail * (movesOf(nearDues) + movesOf(farDues));
      if (arcChild !== NONE) casting.cost += this.#leastOf(arcChild, arcRole);
      if (ender !== NONE && ender !== v) casting.cost += this.#costOfEndingIn(ender);
      base = Math.min(base, casting.cost);
    }
    return base;
  }

  /** The same, but only the cheapest for each role of the arc. A hub has millions of others. */
  #castCheapest(v: number, role: number): number {
    return this.cast(v, role, ROLES[role].ends ? this.cheapestEnder(v) : NONE);
  }

  /** The child of v off the arc in which it is cheapest to end, or NONE if there is no child. */
  cheapestEnder(v: number): number {
    const { parts } = this;
    let ender = NONE;
    let least = Infinity;
    for (let k = parts.firstChild[v]; k < parts.firstChild[v + 1]; k++) {
      const child = parts.children[k];
      if (parts.onArc(child)) continue;
      const cost = this.#costOfEndingIn(child);
      if (ender !== NONE && cost >= least) continue;
      ender = child;
      least = cost;
    }
    return ender;
  }

  #leastOf(v: number, role: number): number {
    return this.summaries.least[this.summaries.slot(v, role)];
  }

  /** The least cost of round trips through v's children off the arc. It is always finite. */
  #returningFrom(v: number): number {
    const { parts } = this;
    let cost = 0;
    for (let k = parts.firstChild[v]; k < parts.firstChild[v + 1]; k++) {
      if (!parts.onArc(parts.children[k])) cost += this.#leastOf(parts.children[k], RETURNS);
    }
    return cost;
  }

  /** What it adds to those to end in one of them instead. That is mostly a saving. */
  #costOfEndingIn(child: number): number {
    return this.#leastOf(child, ENDS) - this.#leastOf(child, RETURNS);
  }

  /** The least of that over v's children off the arc; 0 if it has none, for an end at v itself. */
  #costOfEndingAt(v: number): number {
    const ender = this.cheapestEnder(v);
    return ender === NONE ? 0 : this.#costOfEndingIn(ender);
  }

  /** Sets a summary's numbers. The caller then adds the ways. */
  setListed(v: number, role: number, bounds: SummaryCosts): void {
    this.summaries.setListed(this.summaries.slot(v, role), bounds);
    if (role === RETURNS) this.#updateSupply(v, bounds.base, bounds.least);
  }

  /**
   * Sets the summary of every role but RETURNS from the least costs of the children alone. For most
   * vertices it has a quicker way to what `cast` would give.
   */
  sketchOthers(v: number): void {
    const { parts, summaries } = this;
    const index = parts.arcIndex[v];
    if (v === 0 || v === parts.top || index === 0) {
      for (let role = roleCount(parts, v) - 1; role > RETURNS; role--) this.sketch(v, role);
      return;
    }
    const returning = this.#returningFrom(v);
    const ending = returning + this.#costOfEndingAt(v);
    if (index === NONE) {
      const base = this.costs.sail + ending;
      return summaries.sketch(summaries.slot(v, ENDS), base, base + this.#leafCost(v, ENDS));
    }
    for (let role = RETURNS + 1; role < LINKS.length; role++) {
      const links = LINKS[role];
      let base = Infinity;
      for (let k = 0; k < links.length; k++) {
        const { arcRole, nearDues, needsEnder } = links[k];
        const below = summaries.least[summaries.arcSlot(index - 1, arcRole)];
        const here = this.costs.sail * movesOf(nearDues) + (needsEnder ? ending : returning);
        base = Math.min(base, below + here);
      }
      summaries.sketch(summaries.arcSlot(index, role), base, base);
    }
  }

  /** The same for one role. */
  sketch(v: number, role: number): void {
    const base = this.#baseOfAnyFlow(v, role);
    const least = base + this.#leafCost(v, role);
    this.summaries.sketch(this.summaries.slot(v, role), base, least);
    if (role !== RETURNS) return;
    this.summaries.idleWay[v] = NONE;
    this.#updateSupply(v, base, least);
  }

  /** Gives a hub an empty list, since its children have too many orders to try. */
  listHub(v: number, role: number): void {
    const base = this.#baseOfAnyFlow(v, role);
    this.setListed(v, role, { base, least: base, horizon: base, plainHorizon: base });
  }

  /** As `cast`, but the top may also be circled twice, which refinement of the arc does not raise. */
  #baseOfAnyFlow(v: number, role: number): number {
    let base = this.#castCheapest(v, role);
    if (v !== this.parts.top) return base;
    const { items, count } = this.castings;
    for (let c = 0; c < count; c++) base = Math.min(base, this.costOfCirclingTwice(items[c]));
    return base;
  }

  #updateSupply(v: number, base: number, least: number): void {
    const { parts } = this;
    if (v === 0 || parts.onArc(v)) return;
    if (v !== parts.top) return this.supply.update(v, least, least - base);
    // The arc counts with what its moves and its hanging parts were known to cost when it got its
    // slacks.
    const own = least - 2 * this.costs.sail - this.#arcSketch - this.#returningFrom(v);
    this.supply.update(v, least, own);
  }

  /**
   * A leaf's lot is swum for, or is merged, or is all that the boat has there. Then it is left over
   * if the route ends. If the boat goes back on no more than S, it arrives dry and forces a swim.
   */
  #leafCost(v: number, role: number): number {
    if (!this.parts.isLeaf(v)) return 0;
    if (role === ENDS && this.chart.proxies.has(v)) return Infinity;
    const lot = this.chart.fuel[v];
    const loses = lot > 0 && (role === ENDS || lot <= this.costs.moveFuel);
    return loses ? this.costs.mishap : 0;
  }

  /** Call once the parts that hang from the arc are summed up, and before the top is. */
  sumUpArc(): void {
    const { arc } = this.parts;
    let cost = 2 * this.costs.sail * (arc.length + 1);
    let ending = 0;
    for (const v of arc) {
      cost += this.#returningFrom(v);
      ending = Math.min(ending, this.#costOfEndingAt(v));
    }
    this.supply.updateArc();
    this.#arcSketch = cost - this.costs.sail * (arc.length + 1);
    this.#circlingTwice = cost;
    this.#circlingTwiceToEnd = cost + ending;
  }
}
