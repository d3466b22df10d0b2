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
  assert(arrows.every(([, from, to]) => to - from === 1));
  const reached = arrows.filter(([, , , style]) => style !== "dashed").map(([, , to]) => to);
  assertEquals(new Set(reached).size, 29);
});

Deno.test("a long line is folded into rows, each island in a place of its own", async () => {
  const { stdout } = await drawn("line --islands 30");
  const places = [...stdout.matchAll(/pos="(.*),(.*)!"/g)].map(([, x, y]) => [+x, +y]);
  const steps = places.slice(1).map(([x, y], k) => Math.hypot(x - places[k][0], y - places[k][1]));
  assertEquals([new Set(places.map(String)).size, new Set(steps).size], [30, 1]);
  assertEquals(new Set(places.map(([, y]) => y)).size, 4);
});

Deno.test("a picture that is too large comes with a warning", async () => {
  assert(!(await drawn("one-cycle --islands 30")).stderr.includes("warning"));
  for (const recipe of ["line --islands 400", "one-cycle --islands 300"]) {
    const { code, stdout, stderr } = await drawn(recipe);
    assertMatch(stderr, /warning: .*Graphviz/);
    assertEquals([code, stdout.endsWith("}\n")], [0, true]);
  }
});
