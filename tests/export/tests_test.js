// The package's secret tests, as they are declared. process/export_test.js writes them out.
import { closeEnds } from "../../lib/export/files/recipes.js";
import { SECRET_TESTS } from "../../lib/export/files/tests.js";
import { solutionWith } from "../../lib/export/solutions.ts";
import { makeTest } from "../../lib/export/test_case.ts";
import { GROUPS } from "../../lib/judge/groups.ts";
import { assertEquals, assertLessOrEqual } from "../support/assert.js";
import { printedBy } from "../support/groups.js";

Deno.test("two digits are enough to number the tests of each group", () => {
  for (const sources of Object.values(SECRET_TESTS)) {
    assertLessOrEqual(Object.keys(sources).length, 99);
  }
});

Deno.test("a graph with close ends has one best end, and rivals that are one move worse", () => {
  const changes = [["saving = Math.max(", "console.log(depth[island] + bonus[island]); $&"]];
  const printsSavings = solutionWith({ about: "", changes });
  for (let place = -6; place < 13; place++) {
    const source = closeEnds({ stem: 6, cycle: 13, place, height: 10, twigs: 40 });
    const { input } = makeTest("close ends", source, GROUPS["subtask2-large"]);
    const lines = printedBy(printsSavings, new TextDecoder().decode(input)).trim().split("\n");
    const [best, ...others] = lines.slice(0, -1).map(Number).sort((a, b) => b - a);
    assertEquals(others.slice(0, 8), Array(8).fill(best - 1), `place ${place}`);
  }
});
