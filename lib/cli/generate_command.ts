import { FUEL_PATTERNS } from "../generate/fuel_patterns.ts";
import { FAMILIES, generate } from "../generate/generate.ts";
import { LIMITS } from "../problem.ts";
import { quote } from "../support/quote.ts";
import { Arguments, refuse } from "./arguments.ts";
import { inputText } from "./format/input.ts";
import { type Host, print } from "./host.ts";

function help(): string {
  const row = (name: string, about: string): string => `  ${name.padEnd(13)}${about}`;
  return `Prints an input. The same arguments always give the same bytes.

Usage: power-post generate FAMILY --islands N [options]

Options:
  --seed K         default 1
  --fuel PATTERN   default rich
  --move-fuel S    default 500
  --standard T_S   default 2
  --efficient T_E  default 9
  --swim T_W       default 1

Families:
${Object.entries(FAMILIES).map(([name, about]) => row(name, about)).join("\n")}

Fuel patterns (those after ample are the hard ones):
${Object.entries(FUEL_PATTERNS).map(([name, { about }]) => row(name, about)).join("\n")}

Examples:
  power-post generate line --islands 999999 --fuel lean --seed 7
  power-post generate one-cycle --islands 12 --fuel tight --move-fuel 4
`;
}

const SYNTAX = {
  flags: [],
  values: ["islands", "seed", "fuel", "move-fuel", "standard", "efficient", "swim"],
  mostWords: 1,
};

/** `power-post generate FAMILY --islands N`. */
export function generateCommand(words: readonly string[], host: Host): number {
  const args = new Arguments(words, SYNTAX), [family] = args.words;
  if (args.has("help")) {
    host.stdout(help());
    return 0;
  }
  if (!Object.hasOwn(FAMILIES, family)) {
    const found = family === undefined ? "none" : quote(family);
    refuse(
      `generate needs one of the families ${Object.keys(FAMILIES).join(", ")}, found ${found}`,
    );
  }
  const parameter = (name: string, usual: number): number =>
    args.integer(name, LIMITS.parameter) ?? usual;
  const problem = generate({
    family,
    fuel: args.choice("fuel", Object.keys(FUEL_PATTERNS)) ?? "rich",
    islands: args.integer("islands", LIMITS.islands) ?? refuse("generate needs --islands N"),
    seed: args.integer("seed", 2 ** 32 - 1) ?? 1,
    moveFuel: parameter("move-fuel", 500),
    times: {
      standard: parameter("standard", 2),
      efficient: parameter("efficient", 9),
      swim: parameter("swim", 1),
    },
  });
  print(host, inputText(problem));
  return 0;
}
