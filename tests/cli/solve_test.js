import { ClosedPipe } from "../../lib/cli/host.ts";
import { assert, assertEquals, assertMatch } from "../support/assert.js";
import { EXAMPLES } from "../support/examples.js";
import { cli, transcript } from "../support/fake_host.js";

const INPUTS = {
  ...Object.fromEntries(EXAMPLES.map(({ input }, k) => [`example ${k + 1}`, input])),
  "no islands": "0 4 2 9 1\n",
  "a line with too little fuel": "3 4 2 9 1\n1 0 0\n",
  "a graph with an island cut off": "3 1 2 9 1\n5 5 5\n1 2 2 2\n",
};

/** At a time limit of 0, the first has a route but no proof, and the second neither. */
const UNPROVEN = EXAMPLES[3].input;
const UNKNOWN = "6 2 1 2 1\n2 1 1 0 1 1\n1 2 2 3 2 4 3 5 1 6 2 6 2 4 4 1\n";

Deno.test("each example prints its answer and nothing else", async () => {
  for (const { input, answer } of EXAMPLES) {
    assertEquals(await cli("", { stdin: input }), { code: 0, stdout: answer, stderr: "" });
    assertEquals((await cli("-", { stdin: input })).stdout, answer);
    assertEquals((await cli("--require-proof -- -x", { files: { "-x": input } })).stdout, answer);
  }
});

for (const args of ["--route", "--json", "--json --route", "--explain"]) {
  Deno.test(`output of ${args}`, async (t) => {
    const runs = [];
    for (const [name, stdin] of Object.entries(INPUTS)) {
      runs.push(`${name}\n${transcript(await cli(args, { stdin }))}`);
    }
    await t.assertSnapshot(runs.join("\n\n"));
  });
}

Deno.test("output of --dot", async (t) => {
  for (const k of [0, 2]) {
    await t.assertSnapshot((await cli("--dot", { stdin: EXAMPLES[k].input })).stdout);
  }
});

Deno.test("an answer without a proof says so", async (t) => {
  const runs = [];
  for (const stdin of [UNPROVEN, UNKNOWN]) {
    for (const args of ["", "--require-proof", "--json"]) {
      runs.push(transcript(await cli(`--time-limit 0 ${args}`, { stdin })));
    }
  }
  assertMatch(runs[0], /not proven.*\n\[exit 0\]/);
  assertMatch(runs[3], /^\[stderr\] .*none was ruled out.*\n\[exit 3\]/);
  await t.assertSnapshot(runs.join("\n\n"));
});

Deno.test("bad usage and bad input get one line, no number and exit 2", async (t) => {
  const messages = [];
  for (
    const args of [
      "--fast",
      "-x\x1b[2J",
      "--route=yes",
      "--time-limit",
      "--time-limit -1",
      "--time-limit=soon",
      "--subtask 3",
      "--subtask 2 a b",
      "--json --dot",
      "missing.in",
      "--subtask=1",
      "--strict",
    ]
  ) {
    const { code, stdout, stderr } = await cli(args, { stdin: "2 1000 2 9 1\n1 2\n1 2\n" });
    assertEquals([code, stdout], [2, ""]);
    assertMatch(stderr, /^\P{C}+\n$/u);
    messages.push(stderr);
  }
  await t.assertSnapshot(messages.join(""));
});

Deno.test("help and version", async (t) => {
  for (const args of ["--help", "check -h", "generate --help"]) {
    await t.assertSnapshot(transcript(await cli(args)));
  }
  assertMatch((await cli("--version")).stdout, /^power-post \d+\.\d+\.\d+\n$/);
});

Deno.test("a person at stdin is told what to type", async () => {
  const { stdout, stderr } = await cli("", { stdin: EXAMPLES[0].input, terminals: ["stdin"] });
  assertEquals(stdout, "28\n");
  assertMatch(stderr, /^Type N S/);
});

Deno.test("a long search shows itself to a person, and to nobody else", async () => {
  const slow = { stdin: UNPROVEN, tick: 600 };
  const { stderr } = await cli("--time-limit none", { ...slow, terminals: ["stderr"] });
  assertMatch(stderr, /\d s: best \d+, lower bound \d+/);
  assert(stderr.endsWith("\r\x1b[K"));
  assertEquals((await cli("--time-limit none", slow)).stderr, "");
});

Deno.test("a closed pipe ends the run quietly", async () => {
  const stdout = () => {
    throw new ClosedPipe();
  };
  assertEquals(await cli("--route", { stdin: EXAMPLES[0].input, stdout }), {
    code: 0,
    stdout: "",
    stderr: "",
  });
});
