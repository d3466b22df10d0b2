import { FUEL_PATTERNS } from "../generate/fuel_patterns.ts";
import { FAMILIES, generate, type Recipe } from "../generate/generate.ts";
import { LIMITS } from "../problem.ts";
import { quote } from "../support/quote.ts";
import { Arguments, refuse } from "./arguments.ts";
import { inputText } from "./format/input.ts";
import { type Host, print } from "./host.ts";

/** The times are those of the statement's first example. */
const DEFAULTS = { seed: 1, fuel: "rich", moveFuel: 500, standard: 2, efficient: 9, swim: 1 };

/** No family has more. What is left of the limit on edges is for `--more-edges`. */
const MOST_EDGES_PER_ISLAND = 3;

/** The width of the help's column of names. */
const NAME_WIDTH = 13;

function help(): string {
  const row = (name: string, about: string): string => `  ${name.padEnd(NAME_WIDTH)}${about}`;
  return `Prints an input. The same arguments always give the same bytes.

Usage: power-post generate FAMILY --islands N [options]

Options:
  --seed K         any integer of 0 or more; default ${DEFAULTS.seed}
  --fuel PATTERN   default ${DEFAULTS.fuel}
  --move-fuel S    default ${DEFAULTS.moveFuel}
  --standard T_S   default ${DEFAULTS.standard}
  --efficient T_E  default ${DEFAULTS.efficient}
  --swim T_W       default ${DEFAULTS.swim}
  --any-start      put island 1 anywhere in a graph
  --more-edges K   add K random edges to a graph, which may be loops or repeats

Families:
${Object.entries(FAMILIES).map(([name, about]) => row(name, about)).join("\n")}

Fuel patterns (those after ample are the hard ones; no island gets more than 9999):
${Object.entries(FUEL_PATTERNS).map(([name, { about }]) => row(name, about)).join("\n")}

Examples:
  power-post generate line --islands 999999 --fuel lean --seed 7
  power-post generate one-cycle --islands 12 --fuel tight --move-fuel 4
`;
}

const SYNTAX = {
  flags: ["any-start"],
  values: ["islands", "seed", "fuel", "move-fuel", "standard", "efficient", "swim", "more-edges"],
  mostWords: 1,
};

/** `power-post generate FAMILY --islands N`. */
export function generateCommand(words: readonly string[], host: Host): number {
  const asksForHelp = new Arguments(words, SYNTAX).has("help");
  print(host, asksForHelp ? [help()] : inputText(generate(recipeOf(words))));
  return 0;
}

/** What the arguments of `generate` ask for. */
export function recipeOf(words: readonly string[]): Recipe {
  const args = new Arguments(words, SYNTAX);
  const [family] = args.words;
  if (!Object.hasOwn(FAMILIES, family)) {
    const found = family === undefined ? "none" : quote(family);
    refuse(
      `generate needs one of the families ${Object.keys(FAMILIES).join(", ")}, found ${found}`,
    );
  }
  const islands = args.integer("islands", LIMITS.islands) ?? refuse("generate needs --islands N");
  const moreEdges = args.integer("more-edges", LIMITS.edges - MOST_EDGES_PER_ISLAND * islands);
  if (moreEdges && family === "line") {
    refuse("--more-edges needs a graph: the family path is a line given as edges");
  }
  const parameter = (name: string, usual: number): number =>
    args.integer(name, LIMITS.parameter) ?? usual;
  return {
    family,
    fuel: args.choice("fuel", Object.keys(FUEL_PATTERNS)) ?? DEFAULTS.fuel,
    islands,
    seed: args.bigInteger("seed") ?? DEFAULTS.seed,
    moveFuel: parameter("move-fuel", DEFAULTS.moveFuel),
    times: {
      standard: parameter("standard", DEFAULTS.standard),
      efficient: parameter("efficient", DEFAULTS.efficient),
      swim: parameter("swim", DEFAULTS.swim),
    },
    anyStart: args.has("any-start"),
    moreEdges,
  };
}
