import { recipeOf } from "../lib/cli/generate_command.ts";
import { generate } from "../lib/generate/generate.ts";
import { solve } from "../lib/mod.ts";
import { BEYOND_GROUPS } from "./bench/beyond_groups.js";
import { assertProven, THOROUGH } from "./support/properties.js";

Deno.test("the smaller benchmarks beyond the groups are proven", { ignore: !THOROUGH }, () => {
  for (const [recipe, islands] of BEYOND_GROUPS.filter(([, islands]) => islands <= 3000)) {
    const problem = generate(recipeOf(`${recipe} --islands ${islands}`.split(" ")));
    const solution = solve(problem, { route: true, timeLimit: 300 });
    assertProven(problem, solution, solution.time ?? Infinity);
  }
});
