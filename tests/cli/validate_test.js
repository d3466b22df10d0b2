import { checkLayout } from "../../lib/judge/layout.ts";
import { parse, ParseError } from "../../lib/mod.ts";
import { assert, assertEquals } from "../support/assert.js";
import { EXAMPLES } from "../support/examples.js";
import { cli } from "../support/fake_host.js";
import { INVALID, NOT_ONE_CYCLE, PROMISED, VALID } from "../support/layouts.js";
import { fc, property, upTo } from "../support/properties.js";

const [LINE, , GRAPH] = EXAMPLES.map(({ input }) => input);

Deno.test("validate accepts the examples and the extremes in silence", async () => {
  const polygon = "--testset tests --group 1 --testOverviewLogFileName o.log " +
    "--testMarkupFileName m.txt --testCase 1 --testCaseFileName c.txt";
  for (const stdin of VALID) {
    const run = await cli(`validate ${polygon}`, { stdin });
    assertEquals(run, { code: 0, stdout: "", stderr: "" });
  }
});

Deno.test("validate names the line and column of a fault", async (t) => {
  const messages = [];
  for (const [name, stdin] of Object.entries(INVALID)) {
    const { code, stdout, stderr } = await cli("validate", { stdin });
    assertEquals([code, stdout], [2, ""], name);
    messages.push(`${name}: ${stderr.replace("power-post: Cannot parse ", "")}`);
  }
  await t.assertSnapshot(messages.join(""));
});

Deno.test("validate holds an input to its subtask", async () => {
  const codes = async (stdin) => [
    (await cli("validate --subtask 1", { stdin })).code,
    (await cli("validate --subtask 2", { stdin })).code,
  ];
  assertEquals(await codes(LINE), [0, 2]);
  assertEquals(await codes(GRAPH), [2, 0]);
  assertEquals(await codes(LINE + "\n"), [2, 2]);
  assertEquals(await codes("1 4 2 9 1\n5\n"), [0, 0]);
  assertEquals(await codes("0 4 2 9 1\n\n\n"), [2, 0]);
});

function isRefused(read) {
  try {
    read();
    return false;
  } catch (error) {
    assert(error instanceof ParseError, error.stack);
    return true;
  }
}

function rewritten(text) {
  const { moveFuel, times, fuel, edges } = parse(text, { strict: true });
  const lines = [[fuel.length, moveFuel, times.standard, times.efficient, times.swim], fuel];
  return [...lines, ...edges ? [edges] : []].map((line) => line.join(" ") + "\n").join("");
}

property("an input is valid just if parsing it and writing it out gives it back", 1500, [
  fc.constantFrom(LINE, GRAPH),
  upTo(30),
  upTo(2),
  fc.constantFrom("", " ", "\n", "0", "1", "3", "999", "+", " 1", " 2 1", "\n1 2"),
], (sample, at, removed, added) => {
  const text = sample.slice(0, at) + added + sample.slice(at + removed);
  const bytes = new TextEncoder().encode(text);
  const isExact = !isRefused(() => rewritten(text)) && rewritten(text) === text;
  assertEquals(isRefused(() => checkLayout([bytes.subarray(0, at), bytes.subarray(at)])), !isExact);
});

Deno.test("validate --one-cycle demands a connected graph with N edges", async (t) => {
  for (
    const stdin of [GRAPH, "0 0 0 0 0\n\n", "1 0 0 0 0\n0\n1 1\n", "2 0 0 0 0\n0 0\n2 1 1 2\n"]
  ) {
    assertEquals((await cli("validate --one-cycle", { stdin })).code, 0);
  }
  const refusals = [];
  for (const [name, stdin] of Object.entries(NOT_ONE_CYCLE)) {
    const { code, stderr } = await cli("validate --one-cycle", { stdin });
    assertEquals([(await cli("validate", { stdin })).code, code], [0, 2]);
    refusals.push(`${name}: ${stderr}`);
  }
  await t.assertSnapshot(refusals.join(""));
  assertEquals((await cli("validate --one-cycle --subtask 1", { stdin: GRAPH })).code, 2);
});

Deno.test("validate --promise holds an input to a group of the package", async (t) => {
  const refusals = [];
  for (const [group, { kept, broken }] of Object.entries(PROMISED)) {
    for (const stdin of [...kept, ...broken]) {
      const { code, stderr } = await cli(`validate --promise ${group}`, { stdin });
      assertEquals([(await cli("validate", { stdin })).code, code], [
        0,
        kept.includes(stdin) ? 0 : 2,
      ]);
      if (stderr) refusals.push(`${group}: ${stderr}`);
    }
  }
  await t.assertSnapshot(refusals.join(""));
  for (const options of ["--promise subtask3", "--promise subtask1 --subtask 1"]) {
    assertEquals((await cli(`validate ${options}`, { stdin: LINE })).code, 2);
  }
});
