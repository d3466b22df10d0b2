// The package's solutions in JavaScript. The one in C++ is in process/export_test.js.
import { MISTAKES } from "../../lib/export/files/mistakes.js";
import { solutionWith } from "../../lib/export/solutions.ts";
import { GROUPS } from "../../lib/judge/groups.ts";
import { solve } from "../../lib/mod.ts";
import { assert, assertEquals } from "../support/assert.js";
import { bruteForce } from "../support/brute_force.js";
import { EXAMPLES } from "../support/examples.js";
import { ACCEPTED, keeps, printedBy, problemsOf, textOf } from "../support/groups.js";
import { property, smallLine, THOROUGH } from "../support/properties.js";

for (const [group, promises] of Object.entries(GROUPS)) {
  Deno.test(`the accepted JavaScript agrees with the solver in ${group}`, () => {
    for (const problem of problemsOf(group, THOROUGH ? 300 : 50, 1)) {
      const input = textOf(problem);
      assert(keeps(input, promises), input);
      assertEquals(printedBy(ACCEPTED, input), `${solve(problem).time ?? -1}\n`, input);
    }
  });
}

property(
  "the accepted JavaScript agrees with the brute force on lines",
  2000,
  [smallLine],
  (line) => {
    const optimum = bruteForce(line);
    assertEquals(printedBy(ACCEPTED, textOf(line)), `${optimum < Infinity ? optimum : -1}\n`);
  },
);

Deno.test("each sample fits the group that the statement names", () => {
  const groupOf = (input) => Object.keys(GROUPS).find((group) => keeps(input, GROUPS[group]));
  assertEquals(EXAMPLES.map(({ input }) => groupOf(input)), [
    "subtask1",
    "subtask1",
    "subtask2",
    "subtask2",
  ]);
});

Deno.test("each group has a wrong solution of its own, and a slow one", () => {
  for (const group of Object.keys(GROUPS)) {
    const ofItsSubtask = Object.entries(MISTAKES).filter(([path]) => !path.endsWith("_only.js"));
    const verdicts = ofItsSubtask.map(([, { fails }]) => fails[group]);
    assert(verdicts.includes("WA") && verdicts.includes("TLE"), group);
  }
});

Deno.test("the solutions that are slow or run out of stack are right on small inputs", () => {
  for (const [path, mistake] of Object.entries(MISTAKES)) {
    for (const [group, verdict] of Object.entries(mistake.fails)) {
      if (verdict === "WA") continue;
      const most = group === "subtask2" ? 3 : 100;
      for (const problem of problemsOf(group, 200, 2)) {
        if (problem.fuel.length > most) break;
        const input = textOf(problem);
        assertEquals(printedBy(solutionWith(mistake), input), printedBy(ACCEPTED, input), path);
      }
    }
  }
});
