import { checkLayout } from "../../lib/judge/layout.ts";
import { parse, ParseError } from "../../lib/mod.ts";
import { assert, assertEquals } from "../support/assert.js";
import { EXAMPLES } from "../support/examples.js";
import { cli } from "../support/fake_host.js";
import { fc, property, upTo } from "../support/properties.js";

const [LINE, , GRAPH] = EXAMPLES.map(({ input }) => input);

const INVALID = {
  "empty": "",
  "no final newline": LINE.trimEnd(),
  "no final newline after edges": GRAPH.trimEnd(),
  "a blank line after the fuel": LINE + "\n",
  "a blank line after the edges": GRAPH + "\n",
  "CRLF": LINE.replaceAll("\n", "\r\n"),
  "a byte-order mark": "\ufeff" + LINE,
  "a title": "Example\n" + LINE,
  "a leading space": " " + LINE,
  "a trailing space": "2 4 2 9 1\n1 2 \n",
  "a trailing space after edges": "2 4 2 9 1\n1 2\n1 2 \n",
  "two spaces": "2 4 2 9 1\n1  2\n",
  "a tab": "2 4 2 9 1\n1\t2\n",
  "a comma": "2 4 2 9 1\n1,2\n",
  "a plus sign": "2 4 2 9 1\n1 +2\n",
  "a minus sign": "2 4 2 9 1\n1 -0\n",
  "a leading zero": "2 4 2 9 1\n1 02\n",
  "an escape code": "2 4 2 9 1\n1 \x1b[2J\n",
  "one line": "2 4 2 9 1 1 2\n",
  "a short header": "2 4 2 9\n1 2\n",
  "too little fuel": "3 4 2 9 1\n1 2\n",
  "too much fuel": "1 4 2 9 1\n1 2\n",
  "no line of fuel": "0 4 2 9 1\n",
  "N too large": "1000000 4 2 9 1\n",
  "S too large": "2 1000 2 9 1\n1 2\n",
  "T_W too large": "2 4 2 9 1000\n1 2\n",
  "fuel too large": "2 4 2 9 1\n1 10000\n",
  "a very long number": `2 4 2 9 1\n1 ${"7".repeat(400)}\n`,
  "island 0": "2 4 2 9 1\n1 2\n0 1\n",
  "an island above N": "2 4 2 9 1\n1 2\n1 3\n",
  "half an edge": "2 4 2 9 1\n1 2\n1 2 1\n",
  "one edge a line": "2 4 2 9 1\n1 2\n1 2\n2 1\n",
  "edges without islands": "0 4 2 9 1\n\n1 1\n",
};

Deno.test("validate accepts the examples and the extremes in silence", async () => {
  const extremes = ["0 0 0 0 0\n\n", "2 999 999 999 999\n0 9999\n2 2\n"];
  for (const stdin of [...EXAMPLES.map(({ input }) => input), ...extremes]) {
    const run = await cli("validate --testset tests --group 1", { stdin });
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
