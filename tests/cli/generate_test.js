import { FUEL_PATTERNS } from "../../lib/generate/fuel_patterns.ts";
import { FAMILIES } from "../../lib/generate/generate.ts";
import { parse } from "../../lib/mod.ts";
import { assert, assertEquals } from "../support/assert.js";
import { cli } from "../support/fake_host.js";

Deno.test("every family and fuel gives a valid input, whose route check accepts", async () => {
  for (const family of Object.keys(FAMILIES)) {
    for (const [k, fuel] of Object.keys(FUEL_PATTERNS).entries()) {
      const { stdout: input } = await cli(
        `generate ${family} --islands ${k} --fuel ${fuel} --move-fuel 3 --seed ${k}`,
      );
      const problem = parse(input, { strict: true });
      const { stdout, stderr } = await cli("--route", { stdin: input });
      assertEquals([problem.fuel.length, "edges" in problem], [k, family !== "line" && k > 1]);
      assert(!stderr.includes("cut off"), stderr);
      const files = { input, stdout };
      assertEquals((await cli("check input stdout", { files })).code, 0);
      const subtask = family === "line" ? 1 : 2;
      assertEquals((await cli(`validate --subtask ${subtask} input`, { files })).code, 0);
    }
  }
});

Deno.test("generate gives the same bytes in every release", async (t) => {
  const bytes = async (args) => `${args}\n${(await cli(`generate ${args} --islands 9`)).stdout}`;
  const recipes = [
    ...Object.keys(FAMILIES),
    "path --any-start",
    ...Object.keys(FUEL_PATTERNS).map((fuel) =>
      `line --fuel ${fuel} --seed 2 --move-fuel 40 --standard 3 --efficient 5 --swim 0`
    ),
  ];
  await t.assertSnapshot((await Promise.all(recipes.map(bytes))).join("\n"));
});

Deno.test("--more-edges adds so many edges to the same graph and fuel", async (t) => {
  const pairsOf = ({ edges }) => edges.join(" ").match(/\d+ \d+/g);
  for (const family of Object.keys(FAMILIES).filter((family) => family !== "line")) {
    const printed = async (more) => (await cli(`generate ${family} --islands 30${more}`)).stdout;
    assertEquals(await printed(" --more-edges 0"), await printed(""));
    const plain = parse(await printed(""));
    const more = parse(await printed(" --more-edges 3"));
    assertEquals([more.fuel, more.edges.length], [plain.fuel, plain.edges.length + 6]);
    assert(pairsOf(plain).every((pair) => pairsOf(more).includes(pair)), family);
  }
  await t.assertSnapshot((await cli("generate tree --islands 9 --more-edges 2")).stdout);
});

Deno.test("generate refuses what it does not know", async () => {
  for (
    const args of [
      "",
      "toString --islands 3",
      "line",
      "line --islands 1e3",
      "line --islands 10000001",
      "line --islands 3 --fuel x",
      "line --islands 3 --seed -1",
      "line --islands 3 --seed 1.5",
      "line --islands 3 --more-edges 1",
      "tree --islands 3 --more-edges -1",
      "tree --islands 3 --more-edges 30000000",
    ]
  ) {
    const { code, stdout } = await cli(`generate ${args}`);
    assertEquals([code, stdout], [2, ""]);
  }
});

Deno.test("a seed of any size is taken, and all of its bits count", async (t) => {
  const clocks = [1766200000000n, 1766200000000000000n, 1766200000000000001n];
  const seeds = [0n, 1n, 2n ** 32n - 1n, 2n ** 32n, 2n ** 32n + 1n, 2n ** 64n + 1n, ...clocks];
  const fuel = [];
  for (const seed of seeds) {
    fuel.push((await cli(`generate line --islands 4 --seed ${seed}`)).stdout.split("\n")[1]);
  }
  assertEquals(new Set(fuel).size, seeds.length);
  await t.assertSnapshot(seeds.map((seed, k) => `${seed}: ${fuel[k]}`).join("\n"));
});
