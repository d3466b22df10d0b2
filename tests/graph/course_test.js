// The exact price and walk of meshes with few cycles, against a search over all voyages.
import page from "../../lib/graph/README.md" with { type: "text" };
import { Planner } from "../../lib/graph/construct/planner.ts";
import { replay, solve } from "../../lib/mod.ts";
import { Random } from "../../lib/support/random.ts";
import { assert, assertEquals, assertLessOrEqual } from "../support/assert.js";
import { shortestCover } from "../support/brute_force.js";
import { THOROUGH } from "../support/properties.js";
import { assertCovers, charted, coverOf, jobOf, never, voyageOf, written } from "./cases.js";

const TIMES = { standard: 1, efficient: 1, swim: 1 };
const withFuel = (n, edges) => ({ moveFuel: 1, times: TIMES, fuel: Array(n).fill(2), edges });

/** A path or a thin tree, and some more edges. That makes long chains, with trees on them. */
function fewCycles(random, { mostIslands, mostChords }) {
  const n = random.between(4, mostIslands);
  const span = [1, 1, 2, 4][random.below(4)];
  const island = random.shuffle(Int32Array.from({ length: n }, (_, v) => v + 1));
  const edges = [];
  for (let v = 1; v < n; v++) {
    edges.push(island[v], island[v - 1 - random.below(Math.min(v, span))]);
  }
  for (let ends = 2 * random.between(2, mostChords); ends > 0; ends--) {
    edges.push(random.between(1, n));
  }
  return charted(withFuel(n, edges));
}

/** A boat that prefers islands where it has not been, so that it leaves wide gaps. */
function sailed(random, near, moves) {
  let state = { boat: 0, served: 1 };
  for (let left = moves; left > 0; left--) {
    const fresh = near[state.boat].filter((v) => !(state.served & 1 << v));
    const choices = fresh.length > 0 && random.below(4) > 0 ? fresh : near[state.boat];
    const boat = choices[random.below(choices.length)];
    state = { boat, served: state.served | 1 << boat };
  }
  return state;
}

for (const [when, mostMoves] of [["at the start", 0], ["with some islands served", 16]]) {
  Deno.test(`with few cycles, the cover and the planner's walk are exact ${when}`, () => {
    let exactMeshes = 0;
    for (let seed = 0; seed < (THOROUGH ? 2000 : 400); seed++) {
      const random = new Random(seed);
      const { chart, near } = fewCycles(random, { mostIslands: 18, mostChords: seed % 9 ? 4 : 11 });
      const state = sailed(random, near, random.between(0, mostMoves));
      const cover = coverOf(chart, {}, Infinity);
      cover.aim(voyageOf(state));
      const fewest = shortestCover(near, state);
      const walk = new Planner(jobOf(chart), cover).plan(0);
      assertCovers(walk, near, state);
      assertLessOrEqual(cover.moves, fewest, `seed ${seed}`);
      // Only a voyage that has left many nodes behind may get a mere bound.
      const isExact = cover.isExact.every((exact, block) => exact || !cover.blocks.isMesh(block));
      if (!isExact && voyageOf(state).served.length > 9) continue;
      assertEquals([cover.moves, walk.length - 1], [fewest, fewest], `seed ${seed}`);
      exactMeshes += cover.isExact.includes(1);
    }
    assert(exactMeshes > 0);
  });
}

Deno.test("a cover whose budget ends anywhere is still a bound, and gets a whole walk", () => {
  for (let seed = 0; seed < 600; seed++) {
    const random = new Random(seed);
    const { chart, near } = fewCycles(random, { mostIslands: 14, mostChords: 5 });
    const cover = coverOf(chart, {}, random.below(1000));
    for (let voyages = 0; voyages < 3; voyages++) {
      const state = sailed(random, near, random.below(8));
      cover.aim(voyageOf(state));
      assertLessOrEqual(cover.moves, shortestCover(near, state), `seed ${seed}`);
      assertCovers(new Planner(jobOf(chart), cover).plan(0), near, state);
    }
  }
});

/** The pairs of a graph on vertices from 0, from a list of two-letter edges. */
const lettered = (edges) => edges.split(" ").map((edge) => [...edge].map((v) => parseInt(v, 36)));

const NAMED = {
  theta: lettered("01 01 01"),
  k4: lettered("01 02 03 12 13 23"),
  k33: lettered("03 04 05 13 14 15 23 24 25"),
  petersen: lettered("01 12 23 34 40 05 16 27 38 49 57 79 96 68 85"),
  wheel: lettered("12 23 34 45 56 67 78 89 9a ab bc c1 01 02 03 04 05 06 07 08 09 0a 0b 0c"),
  grid: lettered(
    "01 12 23 34 56 67 78 89 ab bc cd de fg gh hi ij 05 16 27 38 49 5a 6b 7c 8d 9e af bg ch di ej",
  ),
};

/** Copies of a graph, each hung from any island, with islands put into the edges and leaves on it. */
function subdivided(random, pairs, { copies, longest }) {
  const edges = [];
  let n = 1;
  for (let copy = 0; copy < copies; copy++) {
    const islands = [random.between(1, n)];
    for (const [a, b] of pairs) {
      let last = islands[a] ??= ++n;
      for (let left = random.between(1, longest); left > 0; left--) edges.push(last, last = ++n);
      edges.push(last, islands[b] ??= ++n);
    }
  }
  for (let leaves = n >> 2; leaves > 0; leaves--) edges.push(random.between(1, n), ++n);
  return withFuel(n, edges);
}

Deno.test("with ample fuel, blocks of up to 12 cycles are proven, long ones and many", () => {
  const random = new Random(1);
  for (const [name, pairs] of Object.entries(NAMED)) {
    for (const size of [{ copies: 1, longest: 200 }, { copies: 12, longest: 6 }]) {
      const problem = subdivided(random, pairs, size);
      const { status, time, route } = solve(problem, { route: true, expired: never });
      assertEquals(status, "optimal", name);
      assertEquals(replay(problem, route), { legal: true, time });
    }
  }
});

Deno.test("a start with too little fuel is proven too, in a small graph and a large one", () => {
  const random = new Random(2);
  for (const pairs of [NAMED.theta, NAMED.k4, NAMED.petersen]) {
    for (const longest of [4, 200]) {
      const graph = subdivided(random, pairs, { copies: 1, longest });
      const fuel = graph.fuel.map((_, island) => island > 0 ? 50 : 1);
      const problem = {
        ...graph,
        fuel,
        moveFuel: 2,
        times: { standard: 5, efficient: 9, swim: 3 },
      };
      const { status, time, route } = solve(problem, { route: true, expired: never });
      assertEquals(status, "optimal");
      assertEquals(replay(problem, route), { legal: true, time });
    }
  }
});

Deno.test("the walks of the page's example cover its graph, and the last is a shortest", () => {
  const text = "8 0 1 1 1 / 1 1 1 1 1 1 1 1 / 1 3 3 2 1 4 4 5 5 2 1 6 6 7 7 8 8 2";
  const problem = written(text);
  const rows = [...page.matchAll(/(\d+) \| +(\d) \| +(\d+) \| 1((?: \d)+) +\|/g)];
  for (const [, odd, rank, moves, walk] of rows) {
    const route = walk.match(/\d/g).map((to) => ({ mode: "standard", to: Number(to) }));
    assertEquals(replay(problem, route), { legal: true, time: Number(moves) });
    assertEquals(Number(moves), 2 * (8 - 1) - (odd - 2 * rank));
  }
  assertEquals(Number(rows.at(-1)[3]), coverOf(charted(problem).chart, {}, Infinity).moves);
});
