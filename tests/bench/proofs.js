// deno task proofs [SEED [REGEX]]: counts the drawn inputs that are proven within the default time
// limit. See tests/README.md.
import { generate } from "../../lib/generate/generate.ts";
import { solve } from "../../lib/mod.ts";
import { Random } from "../../lib/support/random.ts";

const RANDOM_SHAPES = ["one-cycle", "uniform", "vine", "binary", "caterpillar"];
const HANDMADE_SHAPES = ["path", "ring", "star", "hubs", "broom", "spider", "sun"];
/** Sizes, and how often each family is drawn at that size with each order of T_S and T_E. */
const ALL_SIZES = [[30, 4], [1000, 4], [30_000, 2], [999_999, 1]];

const ORDERS = ["T_S <= T_E", "T_E < T_S"];

/** The statement's format line has N + 1 edges, and its fourth example N + 2. */
const FEW_CYCLES = [1, 2].flatMap((moreEdges) =>
  ORDERS.map((order) => ({
    name: `N + ${moreEdges} edges, ${order}`,
    families: [...RANDOM_SHAPES, "ring"],
    fuel: "rich",
    sizes: ALL_SIZES,
    moreEdges,
    order,
  }))
);

const SETS = [
  { name: "lines", families: Array(4).fill("line"), fuel: "rich", sizes: ALL_SIZES },
  { name: "random shapes", families: RANDOM_SHAPES, fuel: "rich", sizes: ALL_SIZES },
  { name: "handmade shapes", families: HANDMADE_SHAPES, fuel: "rich", sizes: ALL_SIZES },
  { name: "half-empty", families: HANDMADE_SHAPES, fuel: "half-empty", sizes: ALL_SIZES },
  ...FEW_CYCLES,
  {
    name: "short of fuel",
    families: ["one-cycle", "sparse", "dense", "grid"],
    fuel: "lean",
    sizes: [[14, 2], [20, 2]],
  },
];

/** S and the times are uniform over the statement's range. Island 1 is anywhere half the time. */
function* drawn({ families, fuel, moreEdges, order }, islands, draws, random) {
  const value = () => random.between(0, 999);
  for (const family of families) {
    for (let draw = 0; draw < 2 * draws; draw++) {
      if (order && order !== ORDERS[draw % 2]) continue;
      const [low, high] = [value(), value()].sort((a, b) => a - b);
      const [standard, efficient] = draw % 2 ? [high, low] : [low, high];
      const times = { standard, efficient, swim: value() };
      const anyStart = random.below(2) === 0;
      yield { family, fuel, islands, seed: value(), moveFuel: value(), times, anyStart, moreEdges };
    }
  }
}

function argumentsOf({ family, fuel, islands, seed, moveFuel, times, anyStart, moreEdges }) {
  return `${family} --islands ${islands} --fuel ${fuel} --seed ${seed} --move-fuel ${moveFuel} ` +
    Object.entries(times).map(([mode, minutes]) => `--${mode} ${minutes}`).join(" ") +
    (anyStart ? " --any-start" : "") + (moreEdges ? ` --more-edges ${moreEdges}` : "");
}

const seed = Number(Deno.args[0] ?? 1);
const only = new RegExp(Deno.args[1] ?? "");
for (const set of SETS) {
  for (const [islands, draws] of set.sizes) {
    if (!only.test(`${set.name} ${islands}`)) continue;
    const recipes = [...drawn(set, islands, draws, new Random(seed + islands))];
    const open = recipes.flatMap((recipe) => {
      const { stopped, time, lowerBound } = solve(generate(recipe));
      const gap = time ? `gap ${(100 * (time - lowerBound) / time).toFixed(4)}%` : "no route";
      return stopped ? [`  ${gap}: generate ${argumentsOf(recipe)}`] : [];
    });
    const proven = recipes.length - open.length;
    console.log(`${set.name}, ${islands} islands: ${proven} of ${recipes.length} are proven`);
    for (const line of open) console.log(line);
  }
}
