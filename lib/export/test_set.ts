// The package's tests as they are declared, for the export and for `power-post score` alike.
// The command line imports this file, so it must not import a file as text: the oldest Deno that
// the program supports would then refuse to start it.
import { recipeOf } from "../cli/generate_command.ts";
import { generate } from "../generate/generate.ts";
import { parse } from "../input/parse.ts";
import type { ValidProblem } from "../problem.ts";

/** Tests by their purpose, in the notation of `files/tests.js`. */
export type Sources = Readonly<Record<string, string>>;

/** The statement's examples. */
export const SAMPLES: Sources = {
  "line": "5 4 2 9 1 / 1 2 4 2 1",
  "quick-efficient": "5 4 2 1 1 / 1 2 4 2 1",
  "triangle": "3 2 2 10 1 / 1 0 3 / 1 2 2 3 1 3",
  "graph": "7 3 3 8 1 / 2 4 4 0 2 3 2 / 1 2 1 3 2 3 2 4 3 4 4 5 4 6 5 7 6 7",
};

/** Names each test by its number and purpose, since a judge takes tests in the order of names. */
export function numbered(sources: Sources): { name: string; source: string }[] {
  return Object.entries(sources).map(([purpose, source], index) => ({
    name: `${String(index + 1).padStart(2, "0")}-${purpose}`,
    source,
  }));
}

/** Makes the problem that a test's source describes. */
export function problemOf(source: string): ValidProblem {
  const [command, ...words] = source.split(" ");
  if (command === "generate") return generate(recipeOf(words));
  const inFull = source.replace(/(\d+)\*(\d+)/g, (_, value, count) => `${value} `.repeat(count));
  return parse(inFull.replaceAll("/", "\n"));
}
