// The invariant of lib/graph/tree/README.md, part by part. A fault in one list shows in the answer
// only if the best route happens to need what that list has lost, and that is rare.
import { chartOf } from "../../../lib/graph/model/chart.ts";
import { Cutoff } from "../../../lib/graph/tree/list/cutoff.ts";
import {
  BOAT_HERE,
  BOAT_OUTSIDE,
  DONE,
  PRESENT,
  WANTS_LOT,
} from "../../../lib/graph/tree/list/drafts.ts";
import { relaxedIsDone, RelaxedStates } from "../../../lib/graph/tree/list/relaxed_state.ts";
import { costsOf } from "../../../lib/graph/tree/model/costs.ts";
import { kernelOf } from "../../../lib/graph/tree/model/kernel.ts";
import {
  BOAT,
  END,
  entryOf,
  exitOf,
  FAR,
  LADEN,
  RESETS,
  SEEKING,
} from "../../../lib/graph/tree/model/passage.ts";
import { LOOSE } from "../../../lib/graph/tree/model/ways.ts";
import { poolLeaves } from "../../../lib/graph/tree/reduce/hubs.ts";
import { Meter } from "../../../lib/meter.ts";
import { Random } from "../../../lib/support/random.ts";
import { assert, assertEquals, assertLessOrEqual } from "../../support/assert.js";
import { THOROUGH } from "../../support/properties.js";
import { deepLists, sketches, usualLists, waysOf } from "./cases.js";
import { realWays } from "./real_ways.js";

/** The start, and below it a cycle, a hub or neither, with short paths. Lots are often on an edge. */
function drawGraph(random) {
  const pick = (...choices) => choices[random.below(choices.length)];
  const n = random.between(3, 8);
  const edges = [1, 2];
  const hang = (parent) => edges.push(parent, edges.length / 2 + 2);
  const shape = pick("cycle", "cycle", "hub", "tree");
  const core = shape === "tree" ? 2 : Math.min(n, random.between(4, 7));
  for (let island = 3; island <= core; island++) hang(shape === "hub" ? 2 : island - 1);
  for (let island = core + 1; island <= n; island++) hang(random.between(2, island - 1));
  if (shape === "cycle") edges.push(core, pick(1, 2, 2));

  const moveFuel = pick(1, 2, 5);
  const most = pick(2, 3, 6, 12);
  const lot = () =>
    pick(
      0,
      1,
      moveFuel,
      moveFuel + 1,
      ...Array(3).fill(random.between(1, most * moveFuel)),
      most * moveFuel,
    );
  const merge = pick(1, 3, 8);
  const standard = merge + pick(0, 0, 1, 10);
  const times = {
    standard,
    efficient: standard - merge,
    swim: pick(1, 2, merge, merge + 1, 2 * standard),
  };
  return {
    moveFuel,
    times,
    fuel: Int32Array.from({ length: n }, lot),
    edges: Int32Array.from(edges),
  };
}

const tankAfter = ({ kind, value }, tank) => kind & RESETS ? value : tank + value;

/**
 * A way's crossings, each with the tank that it has there when the outside brings what it needs and
 * `spare`. While the boat stays in the part the outside can only add to the tank.
 */
function crossingsOf({ passages }, spare) {
  let kept = 0;
  let isSeeking = false;
  return passages.flatMap((passage) => {
    const { kind, need, keepsBoat } = passage;
    const before = Math.max(kept + (isSeeking && entryOf(kind) === LADEN ? 1 : 0), need) + spare;
    const after = tankAfter(passage, before);
    kept = keepsBoat ? after : 0;
    isSeeking = keepsBoat && exitOf(kind) === SEEKING;
    return [
      { isEntry: true, crossing: entryOf(kind), tank: before },
      { isEntry: false, crossing: exitOf(kind), tank: after, keepsBoat },
    ];
  });
}

const onNearSide = (crossings) => crossings.filter(({ crossing }) => !(crossing & FAR));

/** How many of a real way's crossings have been matched, and by how much fuel the match leads. */
const AT_START = { done: 0, lead: 0 };

/**
 * Matches the next crossings with a passage; undefined if it does worse. It may owe fuel while the
 * boat stays inside. On the near side alone, the far edge brings any fuel and takes any.
 */
function follow({ crossings, isNearOnly }, state, passage) {
  if (!state) return undefined;
  let { done } = state;
  function next(isEntry, crossing) {
    const real = crossings[done++];
    return real?.isEntry === isEntry && real.crossing === crossing ? real : undefined;
  }
  const [entry, exit] = [entryOf(passage.kind), exitOf(passage.kind)];
  const before = isNearOnly && entry & FAR ? Infinity : next(true, entry)?.tank + state.lead;
  if (!(before >= passage.need)) return undefined;
  if (isNearOnly && exit & FAR) return { done, lead: 0 };
  const real = next(false, exit);
  if (!real) return undefined;
  const lead = tankAfter(passage, before) - real.tank;
  if (real.keepsBoat) return { done, lead };
  return lead >= 0 || exit === END ? { done, lead: 0 } : undefined;
}

function standsFor({ passages }, script) {
  const step = (state, [kind, need, value]) => follow(script, state, { kind, need, value });
  return passages.reduce(step, AT_START)?.done === script.crossings.length;
}

/** The parent's draft from which a real way goes on with this crossing. */
function draftBefore(real, { onArc }) {
  if (!real?.isEntry) return { cost: 0, flags: 0, boat: BOAT_OUTSIDE };
  const flags = real.crossing === SEEKING ? PRESENT | WANTS_LOT : PRESENT;
  if (real.crossing === BOAT) return { cost: 0, flags, boat: BOAT_HERE };
  return { cost: 0, flags, boat: real.crossing === LADEN && !onArc ? 0 : BOAT_OUTSIDE };
}

/** Whether some row of a relaxed state's offers stands for the way, if that is its horizon. */
function relaxedStandsFor(model, { v, role, cost, isPlain, script }, horizon) {
  const { summaries: real, parts } = model;
  const allowed = cost - real.least[real.slot(v, role)];
  const summaries = {
    least: real.least,
    slot: (v, role) => real.slot(v, role),
    base: (slot) => real.base(slot),
    horizon: () => isPlain ? Infinity : horizon,
    plainHorizon: () => isPlain ? horizon : Infinity,
  };
  const cutoff = Object.assign(new Cutoff(), { limit: allowed + 1, plainLimit: allowed + 1 });
  function goesOn(state, progress, spent) {
    if (!state || spent > allowed) return false;
    const isWhole = state.done === script.crossings.length;
    if (progress === DONE || progress !== undefined && isWhole) {
      return isWhole && (progress === DONE || relaxedIsDone(progress));
    }
    const offers = [];
    const states = new RelaxedStates({ ...model, summaries }, cutoff, {
      take: (offer) => offers.push({ ...offer }),
    });
    const from = draftBefore(script.crossings[state.done], { onArc: parts.onArc(v) });
    if (progress === undefined) states.begin(from, 0, v, role);
    else states.resume(from, 0, v, progress);
    return offers.some((offer) =>
      goesOn(follow(script, state, offer), offer.progress, spent + offer.cost)
    );
  }
  return goesOn(AT_START, undefined, 0);
}

/** Holds one real way to the invariant, and returns the case that covers it. */
function caseOf(model, { v, way, spare, where }) {
  const { parts, summaries } = model;
  const { role, cost, isPlain } = way;
  const slot = summaries.slot(v, role);
  const whole = { crossings: crossingsOf(way, spare), isNearOnly: false };
  const near = { crossings: onNearSide(whole.crossings), isNearOnly: true };
  const claim = { v, role, cost, isPlain, script: parts.onArc(v) ? near : whole };
  assertLessOrEqual(summaries.least[slot], cost, `below the least cost: ${where}`);
  // A horizon can come to lie anywhere, and the way's own cost leaves the relaxed state least room.
  assert(relaxedStandsFor(model, claim, cost), `at its horizon: ${where}`);

  const horizon = isPlain ? summaries.plainHorizon(slot) : summaries.horizon(slot);
  if (cost >= horizon) {
    assert(relaxedStandsFor(model, claim, horizon), `beyond its horizon: ${where}`);
    return "beyond its horizon";
  }
  const listed = waysOf(model, slot).filter((other) => other.cost <= cost);
  const [loose, firm] = [true, false].map((is) => listed.filter(({ has }) => has(LOOSE) === is));
  if (firm.some((other) => standsFor(other, whole))) return "listed";
  if (loose.some((other) => standsFor(other, near))) return "loose";
  const looseness = parts.onArc(v) ? summaries.looseness(slot) : Infinity;
  const isFarCheaper = (other) => other.cost + looseness <= cost && standsFor(other, near);
  assert(firm.some(isFarCheaper), `not listed: ${where}`);
  return "looseness";
}

/** What the pooled leaves in the part of v cost. The kernel's lists leave that out. */
function pooledCost({ chart, parts }, v) {
  const isBelow = (u) => u === v || u > 0 && isBelow(parts.parent[u]);
  return [...chart.proxies].reduce((sum, [u, { cost }]) => sum + (isBelow(u) ? cost : 0), 0);
}

/** Checks a graph's real ways against lists in several states, and notes the cases that it met. */
function checkGraph(seed, met, work) {
  const random = new Random(seed);
  const chart = chartOf(drawGraph(random));
  const costs = costsOf(chart);
  const pools = seed % 2
    ? poolLeaves(chart, costs, { fewestPooled: 2, keptRich: 1 }, new Meter())
    : [];
  const whole = sketches(kernelOf(chart));
  const kernel = kernelOf(chart, pools);
  const reach = random.between(1, 4) * costs.mishap + random.below(2) * 2 * costs.sail;
  const models = [
    sketches(kernel),
    usualLists(kernel, random.below(2) * 400),
    deepLists(kernel, () => reach, work),
    deepLists(kernel, () => random.between(0, reach), work),
    deepLists(kernel, () => random.below(2) ? 2 * reach : -1, work),
  ];
  for (let v = 1; v < kernel.n; v++) {
    if (kernel.proxies.has(v)) continue;
    for (const real of realWays(whole, kernel.original?.[v] ?? v, { draws: 60, random })) {
      const way = { ...real, cost: real.cost - pooledCost(models[0], v) };
      if (way.role < 0) continue;
      const spare = [0, 0, 1, 1000][random.below(4)];
      for (const [index, model] of models.entries()) {
        const where = `seed ${seed}, lists ${index}, vertex ${v}, ${JSON.stringify(way)}`;
        met.add(caseOf(model, { v, way, spare, where }));
      }
    }
  }
}

/**
 * Seeds on which a fault in one rule showed, where the first ones hid it. 414 needs a further trip
 * for an idle child, and 449 a further passage through the arc, which only a long search lists.
 */
const RARE_SEEDS = [166, 274, 315, 414, 449];

Deno.test("each list or its relaxed state stands for every real way, on the arc too", () => {
  const met = new Set();
  for (let seed = 0; seed < (THOROUGH ? 400 : 60); seed++) checkGraph(seed, met, 1000);
  for (const seed of RARE_SEEDS) checkGraph(seed, met, 20_000);
  assertEquals([...met].sort(), ["beyond its horizon", "listed", "loose", "looseness"]);
});
