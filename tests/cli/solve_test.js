import { ClosedPipe } from "../../lib/cli/host.ts";
import { remarkOn } from "../../lib/cli/format/remark.ts";
import { TIME_LIMIT } from "../../lib/judge/groups.ts";
import { assertEquals, assertMatch } from "../support/assert.js";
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
const UNKNOWN = "6 2 2 9 1\n3 0 5 0 0 3\n1 3 6 2 1 5 1 3 1 4 4 6\n";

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
  for (const args of ["--help", "check -h", "generate --help", "validate --help"]) {
    await t.assertSnapshot(transcript(await cli(args)));
  }
  const declared = new RegExp(`(?<=--time-limit .* )${TIME_LIMIT}(?=, as| with)`);
  for (const args of ["stress -h", "help score"]) {
    await t.assertSnapshot(transcript(await cli(args)).replace(declared, "TIME_LIMIT"));
  }
  assertEquals(await cli("help"), await cli("--help"));
  assertEquals(await cli("help check"), await cli("check --help"));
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
  assertMatch(stderr, /^(\r[ -~]+)+\r +\r$/); // no escape codes, and a blank line at the end
  assertEquals((await cli("--time-limit none", slow)).stderr, "");
  const narrow = await cli("--time-limit none", {
    ...slow,
    terminals: ["stderr"],
    columns: () => 20,
  });
  assertMatch(narrow.stderr, /^(\r[ -~]{1,19})+\r$/);
});

Deno.test("a closed pipe ends the run quietly, with the exit code that it would have had", async () => {
  const stdout = () => {
    throw new ClosedPipe();
  };
  assertEquals(await cli("--route", { stdin: EXAMPLES[0].input, stdout }), {
    code: 0,
    stdout: "",
    stderr: "",
  });
  for (const format of ["--route", "--json", "--explain", "--dot"]) {
    const args = `--require-proof --time-limit 0 ${format}`;
    assertEquals((await cli(args, { stdin: UNPROVEN, stdout })).code, 3);
  }
  assertEquals((await cli("generate line --islands 3", { stdout })).code, 0);
});

Deno.test("more time is advised only where time was the cause", () => {
  const causes = {
    time: /more time/,
    memory: /memory/,
    interrupt: /interrupted/,
    exhausted: /no method/,
  };
  for (const [stopped, cause] of Object.entries(causes)) {
    for (const [status, time] of [["feasible", 9], ["unknown", null]]) {
      const remark = remarkOn({ status, time, lowerBound: 8, stopped });
      assertMatch(remark, cause);
      assertEquals(remark.includes("--time-limit"), stopped === "time");
    }
  }
});

Deno.test("a signal ends a search with what a time limit would have given", async () => {
  const limited = await cli("--route --time-limit 0", { stdin: UNPROVEN });
  for (const [signal, code] of [[2, 130], [15, 143]]) {
    let releases = 0;
    const catchSignal = () => ({ caught: () => signal, release: () => releases++ });
    const options = { stdin: UNPROVEN, tick: 600, catchSignal };
    const run = await cli("--route --require-proof --time-limit none", options);
    assertEquals([run.code, run.stdout, releases], [code, limited.stdout, 1]);
    assertMatch(run.stderr, /not proven optimal.*interrupted/);
    assertEquals(JSON.parse((await cli("--json", options)).stdout).stopped, "interrupt");
  }
});

Deno.test("a quick run and a checker leave signals alone", async () => {
  let calls = 0;
  const catchSignal = () => calls++;
  await cli("", { stdin: UNPROVEN, catchSignal });
  await cli("check - out", { stdin: UNPROVEN, files: { out: "25" }, tick: 600, catchSignal });
  assertEquals(calls, 0);
});

Deno.test("a command after an option is told to come first", async () => {
  for (
    const args of ["--time-limit 5 check a b", "--islands 5 generate line", "--strict validate"]
  ) {
    const { code, stderr } = await cli(args);
    assertMatch(stderr, /The command comes first.*power-post (check|generate|validate) /);
    assertEquals(code, 2);
  }
  assertEquals((await cli("--strict check", { files: { check: UNPROVEN } })).stdout, "25\n");
});

Deno.test("a failure that nothing foresaw gives no number and exit 1", async () => {
  const now = () => {
    throw new RangeError("out of memory");
  };
  const { code, stdout, stderr } = await cli("", { stdin: UNPROVEN, now });
  assertEquals([code, stdout], [1, ""]);
  assertMatch(stderr, /^power-post: Internal error: RangeError: out of memory/);
});

Deno.test("a doubt about the input is a warning beside the answer", async () => {
  const { code, stdout, stderr } = await cli("", { stdin: "3 2 2 10 1\n9\n1 2\n1 3\n2 3\n" });
  assertEquals([code, stdout], [0, "4\n"]);
  assertMatch(stderr, /^power-post: warning: line 3 is read as fuel/);
});

Deno.test("--log names each better route or bound on stderr, and changes nothing else", async (t) => {
  const runs = [];
  for (const { input, answer } of [EXAMPLES[0], EXAMPLES[3]]) {
    const run = await cli("--log", { stdin: input, tick: 1, terminals: ["stderr"] });
    assertEquals([run.code, run.stdout], [0, answer]);
    runs.push(run.stderr);
  }
  await t.assertSnapshot(runs.join("\n"));
});
