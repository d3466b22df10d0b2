// The editorial's examples and figures, which come from the accepted solution.
import editorial from "../lib/editorial/README.md" with { type: "text" };
import { MISTAKES } from "../lib/export/files/mistakes.js";
import { SECRET_TESTS } from "../lib/export/files/tests.js";
import { solutionWith } from "../lib/export/solutions.ts";
import { GROUPS } from "../lib/judge/groups.ts";
import { parse, replay } from "../lib/mod.ts";
import { assert, assertEquals, assertLessOrEqual } from "./support/assert.js";
import { bruteForce } from "./support/brute_force.js";
import { EXAMPLES, legs } from "./support/examples.js";
import { printedBy, problemsOf, textOf } from "./support/groups.js";
import { answer } from "./support/plain_sweep.js";
import { property, smallLine } from "./support/properties.js";

/** The accepted solution, which also prints something of the front at each island. */
function showing(expression) {
  const changes = [["const lot = fuel[i];", `$& console.log(${expression});`]];
  return solutionWith({ about: "", changes });
}

property("the plain sweep agrees with the brute force", 3000, [smallLine], (problem) => {
  const { moveFuel, times: { standard, efficient, swim }, fuel } = problem;
  const optimum = bruteForce(problem);
  const numbers = [fuel.length, moveFuel, standard, efficient, swim, ...fuel];
  assertEquals(answer(numbers), optimum < Infinity ? optimum : -1);
});

Deno.test("the editorial takes the groups in their order", () => {
  const headings = [...editorial.matchAll(/^## `(.*)`/gm)].map(([, group]) => group);
  assertEquals(headings, Object.keys(GROUPS));
});

Deno.test("the editorial shows the real fronts of the first sample", () => {
  const program = showing(
    "`island ${i}: ` + Array.from({ length: front.size }, (_, k) =>" +
      "`(reach ${front.reach[k]}, cost ${front.cost[k]})`).reverse().join(' ')",
  );
  const fronts = printedBy(program, EXAMPLES[0].input).replace("28\n", "");
  assert(editorial.includes(`text\n${fronts}\``), fronts);
});

Deno.test("the hardest test has a route, and as many labels as the editorial states", () => {
  const input = `${SECRET_TESTS.subtask1["most-labels"].replace("/", "\n")}\n`;
  const sizes = printedBy(showing("front.size"), input).trim().split("\n").map(Number);
  assert(sizes.pop() > 0, "without a route, a solution could skip the sweep");
  const millions = Math.round(sizes.reduce((sum, size) => sum + size) / 1e6);
  assert(editorial.includes(`The hardest test has ${millions} million`), `${millions} million`);
});

Deno.test("on random fuel a front has a handful of labels", () => {
  const program = showing("front.size");
  for (const problem of problemsOf("subtask1-large", 50, 3)) {
    const sizes = printedBy(program, textOf(problem)).split("\n", problem.fuel.length);
    assertLessOrEqual(Math.max(...sizes), 10);
  }
});

Deno.test("the editorial's counterexamples have the times that it states", () => {
  const inputs = ["3 4 2 9 1 / 1 4 1", "5 1 3 0 1 / 3 1 0 0 4", "3 3 2 19 3 / 0 2 2 / 1 2 1 3 2 3"];
  const [greedy, trap, triangle] = inputs.map((line) => {
    assert(editorial.includes(line), line);
    return parse(line.replaceAll("/", "\n"));
  });
  assertEquals([replay(greedy, legs("W2 W1 S2 E3")).time, bruteForce(greedy)], [13, 11]);
  const withPlainDominance = solutionWith(MISTAKES["wrong_answer/plain_dominance.js"]);
  assertEquals([printedBy(withPlainDominance, textOf(trap)), bruteForce(trap)], ["8\n", 7]);
  const sameWayBack = solutionWith(MISTAKES["partially_accepted/swims_back_the_same_way.js"]);
  assertEquals([printedBy(sameWayBack, textOf(triangle)), bruteForce(triangle)], ["33\n", 30]);
});
