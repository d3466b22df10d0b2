// The bound for twigs.
import { generate } from "../../lib/generate/generate.ts";
import { boundAtStart } from "../../lib/graph/bound/fuel_bound.ts";
import { chartOf } from "../../lib/graph/chart.ts";
import { scarceBudget } from "../../lib/graph/tree/tuning.ts";
import { suitsTwigBound, twigBound } from "../../lib/graph/twig/bound.ts";
import { Catalogue } from "../../lib/graph/twig/catalogue.ts";
import { solve } from "../../lib/mod.ts";
import { Random } from "../../lib/support/random.ts";
import { assert, assertEquals, assertLessOrEqual } from "../support/assert.js";
import { bruteForce, startOf } from "../support/brute_force.js";
import { afterLooks } from "../support/properties.js";
import { coverOf, never, written } from "./cases.js";
import { byWays, poorGraph } from "./tree/cases.js";

function boundOf(problem, options = {}) {
  const chart = chartOf(problem);
  return twigBound(chart, { moves: coverOf(chart).moves, expired: never, ...options });
}

function simpleBound(problem) {
  const chart = chartOf(problem);
  return boundAtStart(chart)(coverOf(chart).moves);
}

/**
 * A path of rich islands, from each of which hangs a copy of one poor tree. Each copy is served
 * under the best conditions, so a toll that is a little too high adds up to a false bound.
 */
function withCopies(tree, copies) {
  const size = tree.fuel.length + 1;
  const fuel = [];
  const edges = [];
  for (let first = 1; first < copies * size; first += size) {
    fuel.push(20 * tree.moveFuel, ...tree.fuel);
    edges.push(first, first + 1, ...Array.from(tree.edges, (v) => first + v));
    if (first > 1) edges.push(first - size, first);
  }
  return { ...tree, fuel: Int32Array.from(fuel), edges: Int32Array.from(edges) };
}

/** The usual limits, a tank that is soon full, and hardly any work for orders. */
const LIMITS = [undefined, { fullTank: 2, firstWork: 1e6 }, { fullTank: 6, firstWork: 20 }];

Deno.test("the bound for twigs stays below the brute force", () => {
  for (let seed = 0; seed < 600; seed++) {
    const problem = poorGraph(seed, 9);
    const optimum = bruteForce(problem);
    for (const limits of LIMITS) {
      assertLessOrEqual(boundOf(problem, { limits }), optimum, `seed ${seed}`);
    }
  }
});

/** A tree whose island 1 is a twig's first vertex. With S = 1, no lot is rounded. */
function drawTwig(random) {
  const n = random.between(3, 8);
  // Either swims or moves of the boat are dear, so that far swims and second trips both pay.
  const [dear, cheap] = [random.between(2, 20), random.between(1, 3)];
  const [standard, swim] = random.below(2) ? [dear, cheap] : [cheap, dear];
  const times = { standard, efficient: random.below(standard), swim };
  const most = random.between(3, 8);
  const drawLot = () => random.below(2) ? random.below(2) : random.between(2, most);
  const fuel = Int32Array.from({ length: n }, drawLot);
  const parents = Array.from({ length: n - 1 }, (_, v) => random.between(Math.max(v - 2, 0), v));
  const edges = Int32Array.from(parents.flatMap((parent, v) => [parent + 1, v + 2]));
  return { moveFuel: 1, times, fuel, edges };
}

const ROOMY = { limits: { fullTank: 12, firstWork: 1e9 } };

/** The kind of a whole tree as a twig, and the sum of its tolls. */
function asTwig({ fuel, edges }, catalogue) {
  let tolls = 0;
  function twigAt(island) {
    const children = [...edges].filter((_, k) => k % 2 === 1 && edges[k - 1] === island);
    const twig = catalogue.twig(fuel[island - 1], children.map(twigAt));
    tolls += twig.toll;
    return twig;
  }
  const { kind } = twigAt(1);
  return { kind, tolls };
}

/** What a trip costs by the table and by brute force, if the boat comes in empty. */
function costsOfTrip(problem, back) {
  const { fuel, times } = problem;
  const { kind, tolls } = asTwig(problem, new Catalogue(chartOf(problem), ROOMY));
  // It takes one more unit to sail out again.
  const isBack = ({ boat, postman, tank }) => boat === 0 && postman === 0 && tank > back;
  const time = bruteForce(problem, startOf(problem), isBack);
  const mostCuts = fuel.filter((lot) => lot > 0).length - 1;
  const withoutMishap = 2 * (fuel.length - 1) * times.standard -
    mostCuts * (times.standard - times.efficient);
  const byTable = tolls + kind.inPlace[back * (ROOMY.limits.fullTank + 1) + 1];
  return { byTable, real: time - withoutMishap };
}

Deno.test("a twig's table is never above the brute force's round trip, and often equal", () => {
  let equal = 0;
  for (let seed = 0; seed < 1200; seed++) {
    const random = new Random(seed);
    const { byTable, real } = costsOfTrip(drawTwig(random), random.below(4));
    assertLessOrEqual(byTable, real, `seed ${seed}`);
    if (byTable === real) equal++;
  }
  assert(equal > 200, `${equal} were equal`);
});

Deno.test("a twig's table allows for a second trip to a child", () => {
  // Island 2's lot takes the boat to the rich island 7, but not if it first serves 3 and 4.
  const { byTable, real } = costsOfTrip(
    written("7 1 5 4 99 / 1 4 0 0 0 0 12 / 1 2 2 3 3 4 1 5 5 6 6 7"),
    0,
  );
  assertEquals(real, 2 * 5);
  assertLessOrEqual(byTable, real);
});

Deno.test("a twig is the same whatever else is in the catalogue", () => {
  const first = written("2 1 7 3 4 / 0 8 / 1 2");
  const shared = new Catalogue(chartOf(first), ROOMY);
  for (let seed = 0; seed < 300; seed++) {
    const tree = drawTwig(new Random(seed));
    assertEquals(asTwig(tree, shared), asTwig(tree, new Catalogue(chartOf(first), ROOMY)));
  }
});

Deno.test("the bound for many copies of a twig stays below a route, and often comes close", () => {
  let close = 0;
  for (let seed = 0; seed < 400; seed++) {
    const { edges, ...rest } = poorGraph(seed, 7);
    const problem = withCopies({ ...rest, edges: edges.slice(0, 2 * rest.fuel.length - 2) }, 12);
    const { time } = byWays(problem, { budget: scarceBudget(1e4) });
    for (const limits of LIMITS) {
      assertLessOrEqual(boundOf(problem, { limits }), time, `seed ${seed}`);
    }
    const simple = simpleBound(problem);
    if (boundOf(problem) > simple + 0.8 * (time - simple)) close++;
  }
  assert(close > 80, `${close} were close`);
});

Deno.test("a long dead end pays for all the merges that the way back takes", () => {
  // Two arms of three islands, each with fuel for two moves. From the first tip to the next lot
  // are four moves, so two lots are merged. The bound leaves out that the last lot is lost too.
  const problem = written("7 1 5 2 9 / 1 2 2 2 2 2 2 / 1 2 2 3 3 4 1 5 5 6 6 7");
  assertEquals(boundOf(problem), 9 * 5 - (7 - 2) * 3);
  assertEquals(bruteForce(problem), 9 * 5 - (7 - 3) * 3);
});

Deno.test("a graph without dead ends has no tolls", () => {
  assertEquals(boundOf(written("4 3 5 2 9 / 1 1 1 1 / 1 2 2 3 3 4 4 1")), 3 * 5 - 4 * 3);
});

Deno.test("the bound for twigs needs T_E < T_S, T_W > 0 and S > 0", () => {
  const suits = (header) => suitsTwigBound(chartOf(written(`3 ${header} / 1 1 1 / 1 2 1 3`)));
  assertEquals(["1 2 1 1", "1 2 2 1", "1 2 1 0", "0 2 1 1"].map(suits), [
    true,
    false,
    false,
    false,
  ]);
});

/** Many cycles and many dead ends, with fuel for up to three moves on each island. */
function sparseGraph(islands) {
  const times = { standard: 7, efficient: 3, swim: 4 };
  const options = { family: "sparse", fuel: "even", islands, seed: 1, moveFuel: 8, times };
  return { ...generate(options), moveFuel: 6 };
}

Deno.test("a bound for twigs that the deadline cuts short claims nothing", () => {
  const problem = sparseGraph(9000);
  assert(boundOf(problem) > 0);
  for (const looks of [0, 1]) assertEquals(boundOf(problem, { expired: afterLooks(looks) }), 0);
});

Deno.test("the solver uses the bound for twigs on a graph of many cycles", () => {
  const problem = sparseGraph(400);
  assert(boundOf(problem) > simpleBound(problem));
  assertLessOrEqual(boundOf(problem), solve(problem, { expired: afterLooks(400) }).lowerBound);
});
