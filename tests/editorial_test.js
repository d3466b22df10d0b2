// The editorial's program and its examples.
import editorial from "../lib/editorial/README.md" with { type: "text" };
import { EDITORIAL_SOLUTION as SOLUTION, outputOf } from "../lib/export/plain_solution.ts";
import { parse } from "../lib/mod.ts";
import { assert, assertEquals } from "./support/assert.js";
import { bruteForce } from "./support/brute_force.js";
import { EXAMPLES } from "./support/examples.js";
import { answer } from "./support/plain_sweep.js";
import { property, smallLine } from "./support/properties.js";

property("the editorial's solution agrees with the brute force", 3000, [smallLine], (problem) => {
  const { moveFuel, times: { standard, efficient, swim }, fuel } = problem;
  const optimum = bruteForce(problem);
  const numbers = [fuel.length, moveFuel, standard, efficient, swim, ...fuel];
  assertEquals(answer(numbers), optimum < Infinity ? optimum : -1);
});

Deno.test("the editorial's program prints the statement's answers", () => {
  for (const { input, answer } of EXAMPLES.slice(0, 2)) {
    assertEquals(outputOf(SOLUTION, input), answer);
  }
});

Deno.test("the editorial shows the real labels of the first example", () => {
  const showingFronts = SOLUTION.replace(
    "const next = [];",
    "console.log(`island ${i}: ` + front.toReversed().map((label) =>" +
      "`(reach ${label.reach}, cost ${label.cost})`).join(' ')); $&",
  );
  const fronts = outputOf(showingFronts, EXAMPLES[0].input).replace("28\n", "");
  assert(editorial.includes(`text\n${fronts}\``), fronts);
});

Deno.test("the editorial's counterexamples have the optima that it states", () => {
  assertEquals(bruteForce(parse("3 4 2 9 1\n1 4 1")), 11);
  const trap = "5 1 3 0 1\n3 1 0 0 4";
  const withPlainDominance = SOLUTION.replace("label.reach < caughtUp ? 0 : 1", "0");
  assertEquals([bruteForce(parse(trap)), outputOf(withPlainDominance, trap)], [7, "8\n"]);
});
