import { FUEL_PATTERNS } from "../../lib/generate/fuel_patterns.ts";
import { FAMILIES } from "../../lib/generate/generate.ts";
import { parse } from "../../lib/mod.ts";
import { assert, assertEquals, assertMatch } from "../support/assert.js";
import { BETTER_FOURTH_ROUTE, EXAMPLES, legs } from "../support/examples.js";
import { cli } from "../support/fake_host.js";

const printed = (time, route) =>
  `${time}\n` + legs(route).map(({ mode, to }) => `${mode} ${to}\n`).join("");
const [LINE, , , GRAPH] = EXAMPLES.map(({ input }) => input), HOPELESS = "3 4 2 9 1\n1 0 0\n";
const BEST = printed(25, BETTER_FOURTH_ROUTE);

async function assertVerdict(code, message, [input, output, answer], options = "") {
  const run = await cli(`check ${options} in out ${answer === undefined ? "" : "ans"}`, {
    files: { in: input, out: output, ans: answer },
  });
  assertMatch(run.stderr, message);
  assertEquals([run.code, run.stdout], [code, ""]);
}

Deno.test("check accepts the statement's first three routes, and not its fourth", async () => {
  for (const [k, { input, time, route }] of EXAMPLES.entries()) {
    await assertVerdict(k < 3 ? 0 : 1, k < 3 ? /^accepted/ : /legal but not optimal.*27.*25/, [
      input,
      printed(time, route),
    ]);
  }
});

Deno.test("check names the leg that breaks a rule", async () => {
  const broken = [
    [GRAPH, "S2", /leg 1: .*takes 3 fuel, but the boat has 2/],
    [GRAPH, "E2 E4 E5", /leg 3: an efficient move needs some fuel/],
    [GRAPH, "W2 S3", /leg 2: .*the boat is at island 1/],
    [GRAPH, "E2 W5", /leg 2: no edge joins islands 2 and 5/],
    [GRAPH, "E2 W2", /leg 2: .*already/],
    [GRAPH, "E2 W99999999999", /leg 2: the island is not one of 1 to 7/],
    [GRAPH, "E2 S3 S4 W6 W4 S5 S7", /after leg 7.*never reaches island 6/],
    [GRAPH, "W2 W1 W2 W1 S2 S3 S4 S5", /leg 8: .*has 1/],
    [LINE, "E2 S5", /leg 2: .*from island 2 to 3/],
    [LINE, "W3 W1 E3", /leg 3: .*none at island 2/],
  ];
  for (const [input, route, message] of broken) {
    await assertVerdict(1, message, [input, printed(25, route)]);
  }
  await assertVerdict(1, /takes 25, not 24/, [GRAPH, printed(24, BETTER_FOURTH_ROUTE)]);
});

Deno.test("check compares a bare integer", async () => {
  await assertVerdict(0, /^accepted/, [GRAPH, "\ufeff25\r\n"]);
  await assertVerdict(0, /^accepted/, [HOPELESS, "-1"]);
  await assertVerdict(0, /^accepted/, [GRAPH, "27", "27"]);
  for (const output of ["24", "27", "-1"]) {
    await assertVerdict(1, /the optimum is 25/, [GRAPH, output]);
  }
  await assertVerdict(1, /no route exists/, [HOPELESS, "9"]);
});

Deno.test("check blames the output only for the output's faults", async () => {
  for (const output of ["", "twenty", "25.0", "25\nfly 2", "25\nswim", "25 26", undefined]) {
    await assertVerdict(2, /^unreadable output/, [GRAPH, output]);
  }
  await assertVerdict(3, /beats the answer/, [GRAPH, BEST, "27"]);
  await assertVerdict(3, /beats the answer/, [GRAPH, BEST, "-1"]);
  await assertVerdict(3, /INPUT: /, ["7 3", BEST]);
  await assertVerdict(3, /ANSWER: /, [GRAPH, BEST, "?"]);
  assertEquals((await cli("check in")).code, 3);
});

Deno.test("check without a proof decides only what the bounds decide", async () => {
  await assertVerdict(3, /^cannot decide/, [GRAPH, BEST], "--time-limit 0");
  await assertVerdict(1, /at least/, [GRAPH, "3"], "--time-limit 0");
  await assertVerdict(1, /at most/, [GRAPH, "300"], "--time-limit 0");
});

Deno.test("every family and fuel gives a strict input, whose route check accepts", async () => {
  for (const family of Object.keys(FAMILIES)) {
    for (const [k, fuel] of Object.keys(FUEL_PATTERNS).entries()) {
      const { stdout: input } = await cli(
        `generate ${family} --islands ${k} --fuel ${fuel} --move-fuel 3 --seed ${k}`,
      );
      const problem = parse(input, { strict: true });
      const { stdout, stderr } = await cli("--route", { stdin: input });
      assertEquals([problem.fuel.length, "edges" in problem], [k, family !== "line" && k > 1]);
      assert(!stderr.includes("cut off"), stderr);
      await assertVerdict(0, /^accepted/, [input, stdout]);
    }
  }
});

Deno.test("generate gives the same bytes in every release", async (t) => {
  const bytes = async (args) => `${args}\n${(await cli(`generate ${args} --islands 9`)).stdout}`;
  const recipes = [
    ...Object.keys(FAMILIES),
    ...Object.keys(FUEL_PATTERNS).map((fuel) =>
      `line --fuel ${fuel} --seed 2 --move-fuel 40 --standard 3 --efficient 5 --swim 0`
    ),
  ];
  await t.assertSnapshot((await Promise.all(recipes.map(bytes))).join("\n"));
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
    ]
  ) {
    const { code, stdout } = await cli(`generate ${args}`);
    assertEquals([code, stdout], [2, ""]);
  }
});
