// Draws what a route can do in one part, move by move under the literal rules. It knows the four
// properties and the charges of lib/graph/tree/README.md, and none of the solver's dropping rules.
import {
  BOAT,
  DRY,
  END,
  FAR,
  kindOf,
  LADEN,
  RESETS,
  SEEKING,
} from "../../../lib/graph/tree/model/passage.ts";
import { ROLES } from "../../../lib/graph/tree/model/roles.ts";

const NEAR = 0;
const OUTSIDE = -1;
/** A draw that has not become a way after this many moves is given up. */
const MOST_MOVES = 70;

/** The part of v: its vertices, and for each its edges. One that leads outside names its border. */
export function partOf({ chart: { n, start, to }, parts }, v) {
  const isInside = (u) => u === v || u > 0 && isInside(parts.parent[u]);
  const vertices = [...Array(n).keys()].filter(isInside);
  const edgeOf = (a, b) => ({
    name: Math.min(a, b) * n + Math.max(a, b),
    from: a,
    to: isInside(b) ? b : OUTSIDE,
    border: a === v && b === parts.parent[v] ? NEAR : FAR,
    isOnCycle: parts.onArc(a) && (parts.onArc(b) || b === parts.top),
  });
  const edges = vertices.flatMap((a) =>
    [...to.subarray(start[a], start[a + 1])].map((b) => edgeOf(a, b))
  );
  return { vertices, edges, onArc: parts.onArc(v) };
}

/** A way in the making. Each of its moves is a weight and a function that makes it. */
class Walker {
  boat = OUTSIDE;
  postman = OUTSIDE;
  /** Whether the next lot is no merge. */
  isSeeking = false;
  unserved;
  emptied = new Set();
  /** Where he has been since his last lot or boat move. The edge that he swam in by counts too. */
  trail = new Set();
  sailings = new Map();
  /**
   * The border by which the visit in hand began, while it has found nothing (property 4). Only such
   * visits by the near edge are left out, since the solver drops no others.
   */
  vainBy;
  isOver = false;
  flow = 0;
  cost = 0;
  passages = [];

  /** `mishap` is the weight of a move that costs more than it must. Any other has 1. */
  constructor({ chart, costs }, part, mishap) {
    Object.assign(this, { fuel: chart.fuel, costs, part, mishap });
    this.unserved = new Set(part.vertices);
  }

  get passage() {
    return this.passages.at(-1);
  }

  lotAt(v) {
    return v === OUTSIDE || this.emptied.has(v) ? 0 : this.fuel[v];
  }

  *moves() {
    if (this.postman === OUTSIDE) return yield* this.entries();
    const edges = this.part.edges.filter(({ from }) => from === this.postman);
    const isAboard = this.postman === this.boat && !this.isSeeking;
    const hasWorkHere = edges.some(({ to }) => this.unserved.has(to));
    for (const edge of edges) {
      const swim = isAboard ? this.mishap : 1;
      if (edge.to === OUTSIDE ? this.maySwimOut(edge) : !this.trail.has(edge.to)) {
        yield [this.lotAt(edge.to) > 0 ? 2 * swim : swim, () => this.swim(edge)];
      }
      if (!isAboard) continue;
      const isDetour = this.sailings.get(edge.name) >= 2 ||
        hasWorkHere && !this.unserved.has(edge.to);
      const weight = isDetour ? this.mishap : 1;
      const findsLot = this.lotAt(edge.to) > 0 || edge.to === OUTSIDE && this.part.onArc;
      yield [findsLot ? weight : weight * this.mishap, () => this.sail(edge, true)];
      if (this.passage.resets && this.passage.value <= this.costs.moveFuel) continue; // property 2
      yield [this.lotAt(edge.to) > 0 ? weight * this.mishap : weight, () => this.sail(edge, false)];
    }
  }

  *entries() {
    const hasBoat = this.boat !== OUTSIDE;
    const isFinished = !hasBoat && this.unserved.size === 0;
    if (!hasBoat && this.vainBy === NEAR) return; // property 4
    if (isFinished) yield [1, () => this.isOver = true];
    if (isFinished && !this.part.onArc) return; // property 4
    for (const edge of this.part.edges.filter(({ to }) => to === OUTSIDE)) {
      const enter = (manner, move) => () => {
        if (!hasBoat) this.vainBy = edge.border;
        else if (edge.border !== this.vainBy) this.vainBy = undefined;
        this.passages.push({ entry: edge.border | manner, need: 0, value: 0, resets: false });
        this.isSeeking = manner === SEEKING;
        this.trail = new Set([edge]);
        move();
      };
      const inward = { ...edge, from: OUTSIDE, to: edge.from };
      const weight = isFinished ? this.mishap : 1;
      if (!hasBoat) {
        yield [weight, enter(BOAT, () => this.sail(inward, true))];
        yield [weight / 2, enter(BOAT, () => this.sail(inward, false))];
      }
      // By property 3, he has found a lot if he left the boat by this edge and comes back by it.
      const comesBack = hasBoat && (this.passage.exit & FAR) === edge.border;
      const swim = hasBoat ? 1 : this.mishap;
      if (!comesBack) yield [swim, enter(SEEKING, () => this.arrive(edge.from))];
      if (!hasBoat && !this.part.onArc) continue;
      yield [
        swim,
        enter(LADEN, () => {
          this.passage.need = 1;
          this.swim(inward);
        }),
      ];
    }
  }

  /** Property 3: he makes no loop, and so leaves a dead end without its boat only with a lot. */
  maySwimOut(edge) {
    const isInVain = !this.part.onArc && this.boat === OUTSIDE && this.isSeeking;
    return !this.trail.has(edge) && !isInVain;
  }

  swim(edge) {
    const { merge, swim } = this.costs;
    this.cost += swim;
    if (edge.to !== OUTSIDE) return this.arrive(edge.to);
    if (!this.part.onArc && this.boat !== OUTSIDE) {
      this.cost += swim + (this.isSeeking ? 0 : merge);
      this.isSeeking = true;
    }
    this.leave(edge.border | (this.isSeeking ? SEEKING : LADEN));
  }

  sail(edge, isEfficient) {
    const { merge, moveFuel, sail, swim } = this.costs;
    const { passage } = this;
    const need = isEfficient ? 1 : moveFuel + 1;
    if (!passage.resets) passage.need = Math.max(passage.need, need - passage.value);
    passage.value = isEfficient ? 0 : passage.value - moveFuel;
    passage.resets ||= isEfficient;
    this.cost += sail;
    this.isSeeking = isEfficient;
    this.boat = edge.to;
    this.trail = new Set();
    this.sailings.set(edge.name, (this.sailings.get(edge.name) ?? 0) + 1);
    if (edge.border === FAR) this.flow += (edge.from === OUTSIDE) - (edge.to === OUTSIDE);
    if (edge.to === OUTSIDE) {
      if (isEfficient && !this.part.onArc) this.cost += swim;
      return this.leave(edge.border | (isEfficient ? DRY : BOAT));
    }
    this.arrive(edge.to);
    if (this.unserved.has(edge.to)) this.vainBy = undefined;
    const isLast = this.unserved.delete(edge.to) && this.unserved.size === 0;
    // Property 1: a route that ends in the part does so here. So this is a way too.
    if (isLast) this.ending = this.wayOf(true, this.cost + (this.isSeeking ? 0 : merge));
  }

  arrive(v) {
    const lot = this.lotAt(v);
    this.postman = v;
    this.emptied.add(v);
    if (lot > 0) {
      if (!this.isSeeking) this.cost += this.costs.merge;
      this.passage.value += lot;
      this.isSeeking = false;
      this.vainBy = undefined;
      this.trail = new Set();
    }
    this.trail.add(v);
  }

  leave(exit) {
    Object.assign(this.passage, { exit, keepsBoat: this.boat !== OUTSIDE });
    this.postman = OUTSIDE;
    if ((exit & FAR) !== this.vainBy) this.vainBy = undefined;
  }

  wayOf(ends, cost) {
    const { part, flow } = this;
    const skips = part.onArc &&
      part.edges.some(({ name, isOnCycle }) => isOnCycle && !this.sailings.has(name));
    const role = ROLES.findIndex((one) =>
      one.flow === flow && one.ends === ends && one.skips === skips
    );
    const passages = this.passages.map(({ entry, exit = END, resets, need, value, keepsBoat }) => ({
      kind: kindOf(entry, exit) | (resets ? RESETS : 0),
      need,
      value,
      keepsBoat,
    }));
    const isSwum = (crossing) =>
      [SEEKING, LADEN].includes(crossing) || crossing === DRY && !part.onArc;
    const isPlain = !this.passages.some(({ entry, exit }) => isSwum(entry) || isSwum(exit));
    return { role, cost, isPlain, passages };
  }
}

function pickByWeight(moves, random) {
  const total = moves.reduce((sum, [weight]) => sum + weight, 0);
  let left = total * random.below(1e6) / 1e6;
  return moves.find(([weight]) => (left -= weight) < 0) ?? moves.at(-1);
}

/**
 * Distinct ways of a part from so many draws, most of them with few mishaps. A way has a `role`,
 * which is -1 if it sails the whole cycle twice, a `cost`, `isPlain` and `passages`.
 */
export function realWays(model, v, { draws, random }) {
  const part = partOf(model, v);
  const ways = new Map();
  for (let draw = 0; draw < draws; draw++) {
    const walker = new Walker(model, part, [0.03, 0.1, 0.3][draw % 3]);
    for (let step = 0; step < MOST_MOVES && !walker.isOver; step++) {
      const moves = [...walker.moves()];
      if (moves.length === 0) break;
      pickByWeight(moves, random)[1]();
    }
    for (const way of [walker.ending, walker.isOver && walker.wayOf(false, walker.cost)]) {
      if (way) ways.set(JSON.stringify(way), way);
    }
  }
  return ways.values();
}
