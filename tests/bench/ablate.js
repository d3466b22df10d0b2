// deno task ablate [SEED [REGEX]]: switches each method off in turn, and prints what is lost. See
// tests/README.md.
import { generate } from "../../lib/generate/generate.ts";
import { CHANGES } from "../../lib/graph/improve/changes.ts";
import { METHODS } from "../../lib/graph/methods.ts";
import { solveGraph } from "../../lib/graph/solve.ts";
import { solveLine } from "../../lib/line/solve.ts";
import { TUNING } from "../../lib/line/model/tuning.ts";
import { Meter } from "../../lib/meter.ts";
import { withStagesAtHand } from "../../lib/stages_at_hand.ts";

const LIMIT_MS = 2000;
/** A quick run is repeated until this much time is used up. The fastest counts. */
const REPEAT_MS = 200;
/** A row also names the input on which it lost most, if that was more than this share. */
const NOTABLE = 0.005;

const TIMES = {
  usual: { standard: 2, efficient: 9, swim: 1 },
  fast: { standard: 700, efficient: 300, swim: 400 },
  dear: { standard: 10, efficient: 900, swim: 1 },
  "free-swim": { standard: 2, efficient: 9, swim: 0 },
};

/** Each is a family, a fuel pattern, the times and sizes; and at times S and more edges. */
const GRAPHS = [
  ["one-cycle", "rich", "usual", [100, 30_000]],
  ["one-cycle", "rich", "fast", [100, 30_000]],
  ["vine", "rich", "fast", [1000]],
  ["uniform", "dry-start", "usual", [1000]],
  ["binary", "patchy", "usual", [1000]],
  ["caterpillar", "tight", "usual", [100, 1000]],
  ["one-cycle", "tight", "usual", [100, 1000, 30_000]],
  ["one-cycle", "tight", "fast", [100, 1000, 30_000]],
  ["uniform", "patchy", "fast", [100, 1000]],
  ["uniform", "rich", "usual", [1000, 3000], 2000],
  ["uniform", "rich", "usual", [1000, 3000], 3300],
  ["uniform", "rich", "fast", [100, 300], 3200],
  ["ring", "lean", "usual", [100, 30_000]],
  ["ring", "even", "fast", [100]],
  ["star", "tight", "fast", [1000]],
  ["grid", "ample", "usual", [900]],
  ["grid", "lean", "usual", [100, 900]],
  ["hidden-path", "ample", "fast", [30_000]],
  ["hidden-path", "even", "usual", [100]],
  ["sparse", "rich", "usual", [100, 1000]],
  ["sparse", "even", "usual", [200]],
  ["sparse", "lean", "usual", [18, 20, 3000]],
  ["dense", "lean", "usual", [18, 20]],
  ["sparse", "half-empty", "usual", [3000], 2000],
  ["caterpillar", "rich", "usual", [30_000], 4200],
  ["dense", "even", "fast", [100, 1000]],
  ["uniform", "rich", "fast", [3000, 30_000], 900, 1],
  ["binary", "rich", "fast", [3000, 30_000], 900, 2],
];
const LINES = ["rich", "even", "lean", "patchy", "tidal", "dry-start", "dry-end", "drought"]
  .flatMap((fuel) => Object.keys(TIMES).map((times) => ["line", fuel, times, [30_000]]));

const LINE_PASSES = [
  "plain-sweep",
  "toll-sweep",
  "prices",
  "steered-beam",
  "priced-sweep",
  "ladder",
];
/** The tuning that switches off each rule of the line solver. */
const LINE_RULES = {
  need: { needsOutlay: Infinity },
  parking: { widestWithoutParking: Infinity },
  cruising: { cruises: false },
  coasting: { coasts: false },
  overtaking: { overtakingOutlay: Infinity },
  table: { narrowestOnTable: Infinity },
  "price bound": { mostPrices: 0 },
  fan: { leastShareToRefine: Infinity },
  tail: { longestTail: 0 },
};

function inputsOf(recipes, seed) {
  return recipes.flatMap(([family, fuel, times, sizes, moveFuel = 500, moreEdges]) =>
    sizes.map((islands) => ({
      name: `${family} ${fuel} ${times} ${islands}`,
      problem: generate({ family, fuel, islands, seed, moveFuel, times: TIMES[times], moreEdges }),
    }))
  );
}

/** Returns the finding with its milliseconds, and the methods that had a turn. */
function run(problem, { without, tuning } = {}) {
  const turns = new Set();
  const first = performance.now();
  let fastest;
  do {
    const start = performance.now();
    const expired = () => performance.now() > start + LIMIT_MS;
    const options = {
      meter: new Meter({ expired }),
      timed: true,
      without,
      onTurn: (name) => turns.add(name),
    };
    const { time, lowerBound } = withStagesAtHand(
      problem.edges
        ? solveGraph(problem, options)
        : solveLine(problem, options, { ...TUNING, ...tuning }),
    );
    const ms = performance.now() - start;
    if (!fastest || ms < fastest.ms) fastest = { time, lowerBound, ms, turns };
  } while (performance.now() < first + REPEAT_MS);
  return fastest;
}

const isProven = ({ time, lowerBound }) => time === lowerBound;

/** The geometric mean of the ratios, and the one that is worst. */
function summary(ratios, sign) {
  if (ratios.length === 0) return "";
  const mean = Math.exp(
    ratios.reduce((sum, { ratio }) => sum + Math.log(ratio), 0) / ratios.length,
  );
  const worst = ratios.reduce((a, b) => sign * b.ratio > sign * a.ratio ? b : a);
  const isNotable = ratios.length > 1 && sign * (worst.ratio - 1) > NOTABLE;
  return mean.toFixed(3) + (isNotable ? ` (${worst.ratio.toFixed(2)} on ${worst.name})` : "");
}

/** Runs the inputs on which `method` had a turn, or all of them, with one thing switched off. */
function rowOf(inputs, { label, method, ...off }) {
  const lost = { proofs: 0, routes: 0 };
  const ratios = { route: [], bound: [], time: [] };
  const tried = inputs.filter(({ usual }) => !method || usual.turns.has(method));
  for (const { name, problem, usual } of tried) {
    const found = run(problem, off);
    if (found.lowerBound > usual.time || usual.lowerBound > found.time) {
      throw new Error(`without ${label}, a bound passes a route on ${name}`);
    }
    lost.proofs += isProven(usual) - isProven(found);
    lost.routes += (usual.time < Infinity) - (found.time < Infinity);
    if (isProven(usual) && isProven(found)) {
      // A machine's speed drifts over minutes, so the usual run is timed again right here.
      ratios.time.push({ name, ratio: found.ms / run(problem).ms });
    } else if (usual.time < Infinity && found.time < Infinity) {
      ratios.route.push({ name, ratio: found.time / usual.time });
      ratios.bound.push({ name, ratio: Math.max(found.lowerBound, 1) / usual.lowerBound });
    }
  }
  const means = [summary(ratios.route, 1), summary(ratios.bound, -1), summary(ratios.time, 1)];
  return `| ${[label, tried.length, lost.proofs, lost.routes, ...means].join(" | ")} |`;
}

function ablate(title, inputs, switches) {
  if (switches.length === 0) return;
  for (const { problem } of inputs) run(problem); // lets the engine compile the solver first
  for (const input of inputs) input.usual = run(input.problem);
  const proven = inputs.filter(({ usual }) => isProven(usual)).length;
  console.log(`\n${title}: ${inputs.length} inputs, of which ${proven} are proven.\n`);
  console.log("| without | inputs | proofs lost | routes lost | route | bound | time |");
  console.log("| --- | --: | --: | --: | --- | --- | --- |");
  for (const off of switches) console.log(rowOf(inputs, off));
}

const seed = Number(Deno.args[0] ?? 1);
const only = new RegExp(Deno.args[1] ?? "");
const chosen = (switches) => switches.filter(({ label }) => only.test(label));
const byName = (name, method = name) => ({ label: name, method, without: name });

console.log(`Seed ${seed}, ${LIMIT_MS} ms a run. Each ratio is of a run without to one with.`);
ablate(
  "Graphs",
  inputsOf(GRAPHS, seed),
  chosen([
    ...METHODS.map(({ name }) => byName(name)),
    ...[...new Set(CHANGES)].map(({ name }) => byName(name, "local-search")),
  ]),
);
ablate(
  "Lines",
  inputsOf(LINES, seed),
  chosen([
    ...LINE_PASSES.map((name) => byName(name)),
    ...Object.entries(LINE_RULES).map(([label, tuning]) => ({ label, tuning })),
  ]),
);
