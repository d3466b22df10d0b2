import type { Chart } from "../../model/chart.ts";
import { NONE } from "../../model/one_cycle.ts";
import type { Parts } from "./parts.ts";
import { type Costs, costsOf } from "./costs.ts";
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
  readonly chart: Chart;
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

  constructor(chart: Chart, parts: Parts) {
    this.chart = chart;
    this.parts = parts;
    this.costs = costsOf(chart);
    this.castings = new Castings(parts);
    this.summaries = new Summaries(parts);
    this.supply = new Supply(chart, parts, this.costs);
    this.ways = new Ways(chart.n);
  }

  /** The boat moves due at v and the least costs of its children. */
  costOf(v: number, casting: Casting): number {
    const { firstChild, children } = this.parts;
    const { summaries, castings } = this;
    let cost = this.costs.sail * (movesOf(casting.nearDues) + movesOf(casting.farDues));
    for (let k = firstChild[v]; k < firstChild[v + 1]; k++) {
      cost += summaries.least[summaries.slot(children[k], castings.roleOf(children[k], casting))];
    }
    return cost;
  }

  /** The same for the top of the cycle, if the arc has a flow that no role has. */
  costOfCirclingTwice(casting: Casting): number {
    const { top } = this.parts;
    const asCast =
      this.summaries.least[this.summaries.slot(this.parts.arcChild(top), casting.arcRole)];
    if (asCast === Infinity) return Infinity;
    const arc = ROLES[casting.arcRole].ends ? this.#circlingTwiceToEnd : this.#circlingTwice;
    return this.costOf(top, casting) - asCast + arc;
  }

  /** Lists the castings of v in a role, and returns the cost of the cheapest. */
  cast(v: number, role: number): number {
    const { castings } = this;
    let base = Infinity;
    castings.list(v, role);
    for (let c = 0; c < castings.count; c++) {
      base = Math.min(base, this.costOf(v, castings.items[c]));
    }
    return base;
  }

  /** Lists the castings, of which there must be one. */
  cheapestCasting(v: number, role: number): Casting {
    const base = this.cast(v, role);
    return this.castings.items.find((casting) => this.costOf(v, casting) === base)!;
  }

  /** Sets a summary's numbers. The caller then adds the ways. */
  setListed(v: number, role: number, bounds: SummaryCosts): void {
    this.summaries.setListed(this.summaries.slot(v, role), bounds);
    if (role === RETURNS) this.#updateSupply(v, bounds.base, bounds.least);
  }

  /** Sets the summary of every role but RETURNS from the least costs of the children alone. */
  sketchOthers(v: number): void {
    const { parts, summaries } = this;
    const index = parts.arcIndex[v];
    if (index <= 0) {
      for (let role = roleCount(parts, v) - 1; role > RETURNS; role--) this.sketch(v, role);
      return;
    }
    // What `cast` would give for each role, with the parts off the arc summed only once.
    let returning = 0;
    let ending = Infinity;
    for (let k = parts.firstChild[v]; k < parts.firstChild[v + 1]; k++) {
      const child = parts.children[k];
      if (parts.onArc(child)) continue;
      const trip = summaries.least[summaries.slot(child, RETURNS)];
      ending = Math.min(ending + trip, returning + summaries.least[summaries.slot(child, ENDS)]);
      returning += trip;
    }
    if (parts.firstChild[v + 1] - parts.firstChild[v] === 1) ending = 0;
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
    const base = this.cast(v, role);
    const least = base + this.#leafCost(v, role);
    this.summaries.sketch(this.summaries.slot(v, role), base, least);
    if (role !== RETURNS) return;
    this.summaries.idleWay[v] = NONE;
    this.#updateSupply(v, base, least);
  }

  #updateSupply(v: number, base: number, least: number): void {
    const { parts, summaries } = this;
    if (v === 0 || parts.onArc(v) || least === Infinity) return;
    if (v !== parts.top) return this.supply.update(v, least, least - base);
    // The arc counts with what its moves and its hanging parts were known to cost when it got its
    // slacks.
    let own = least - 2 * this.costs.sail - this.#arcSketch;
    for (let k = parts.firstChild[v]; k < parts.firstChild[v + 1]; k++) {
      if (!parts.onArc(parts.children[k])) {
        own -= summaries.least[summaries.slot(parts.children[k], RETURNS)];
      }
    }
    this.supply.update(v, least, own);
  }

  /**
   * A leaf's lot is swum for, or is merged, or is all that the boat has there. Then it is left over
   * if the route ends. If the boat goes back on no more than S, it arrives dry and forces a swim.
   */
  #leafCost(v: number, role: number): number {
    const lot = this.chart.fuel[v];
    const loses = lot > 0 && (role === ENDS || lot <= this.costs.moveFuel);
    return this.parts.isLeaf(v) && loses ? this.costs.mishap : 0;
  }

  /** Call once the parts that hang from the arc are summed up, and before the top is. */
  sumUpArc(): void {
    const { arc, firstChild, children } = this.parts;
    const { summaries } = this;
    let cost = 2 * this.costs.sail * (arc.length + 1);
    let ending = 0;
    for (const v of arc) {
      for (let k = firstChild[v]; k < firstChild[v + 1]; k++) {
        if (this.parts.onArc(children[k])) continue;
        const returning = summaries.least[summaries.slot(children[k], RETURNS)];
        if (returning === Infinity) cost = Infinity;
        else {
          cost += returning;
          ending = Math.min(ending, summaries.least[summaries.slot(children[k], ENDS)] - returning);
        }
      }
    }
    this.supply.updateArc();
    this.#arcSketch = cost - this.costs.sail * (arc.length + 1);
    this.#circlingTwice = cost;
    this.#circlingTwiceToEnd = cost + ending;
  }
}
