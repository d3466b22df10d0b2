import { assert, assertEquals, assertMatch } from "../support/assert.js";
import { EXAMPLES } from "../support/examples.js";
import { cli } from "../support/fake_host.js";

async function drawn(recipe) {
  return cli("--dot --time-limit 0", { stdin: (await cli(`generate ${recipe}`)).stdout });
}

Deno.test("output of --dot", async (t) => {
  for (const k of [0, 2]) {
    await t.assertSnapshot((await cli("--dot", { stdin: EXAMPLES[k].input })).stdout);
  }
});

Deno.test("on a line every arrow joins neighbours, and the boat's reach every island", async () => {
  const { stdout } = await drawn("line --islands 30 --fuel drought");
  const arrows = [...stdout.matchAll(/(\d+) -> (\d+) .*label=.*style=(\w+)/g)];
  assert(arrows.every(([, from, to]) => Math.abs(to - from) === 1));
  const reached = arrows.filter(([, , , style]) => style !== "dashed").map(([, from, to]) =>
    Math.max(from, to)
  );
  assertEquals(new Set(reached).size, 29);
});

Deno.test("a long line is folded into rows that run right and left by turns", async () => {
  const { stdout } = await drawn("line --islands 30");
  const edges = [...stdout.matchAll(/(\d+) -> (\d+) \[dir=none/g)];
  const directions = edges.map(([, left, right]) => right - left > 0 ? ">" : "<").join("");
  assertEquals(directions, ">>>>>>>><<<<<<<<>>>>>>>><<<<<");
});

Deno.test("check draws the first illegal leg and marks it, wherever it leads", async () => {
  const cases = [
    ["standard 2 swim 3", /1 -> 2 \[label="1. standard: illegal"/],
    ["efficient 2 standard 5", /2 -> 5 \[label="2. standard: illegal"/],
    ["efficient 2 swim 77", /no such island.*\n.* -> 0 \[label="2. swim: illegal"/],
  ];
  for (const [legs, arrow] of cases) {
    const files = { input: EXAMPLES[3].input, output: `25 ${legs}` };
    const { code, stdout } = await cli("check --dot input output", { files });
    assertMatch(stdout, arrow);
    assertEquals([code, stdout.match(/illegal/g).length], [1, 1]);
  }
});

Deno.test("a picture that is too large comes with a warning", async () => {
  assert(!(await drawn("one-cycle --islands 30")).stderr.includes("warning"));
  for (const recipe of ["line --islands 400", "one-cycle --islands 300"]) {
    const { code, stdout, stderr } = await drawn(recipe);
    assertMatch(stderr, /warning: .*Graphviz/);
    assertEquals([code, stdout.endsWith("}\n")], [0, true]);
  }
});
