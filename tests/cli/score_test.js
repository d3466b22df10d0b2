// `power-post score`, with programs that run in this process.
import { Interrupted } from "../../lib/cli/host.ts";
import { SECRET_TESTS } from "../../lib/export/files/tests.js";
import { problemOf, SAMPLES } from "../../lib/export/test_set.ts";
import { TIME_LIMIT } from "../../lib/judge/groups.ts";
import { parse, solve } from "../../lib/mod.ts";
import { assertEquals, assertMatch } from "../support/assert.js";
import { EXAMPLES } from "../support/examples.js";
import { cli } from "../support/fake_host.js";
import { textOf } from "../support/groups.js";

const bytes = (text) => [new TextEncoder().encode(text)];
const right = (input) => solve(parse(input)).time ?? -1;
const [LINE] = EXAMPLES;

/** `program` takes an input and the limits, and returns its stdout or some fields of a run. */
function score(options, program, rest = {}) {
  function run(_command, input, limits) {
    const result = program(input, limits);
    const fields = typeof result === "object" ? result : { stdout: bytes(`${result}`) };
    return { stdout: [], stderr: [], code: 0, signal: null, seconds: 0, ...fields };
  }
  return cli(`score ${options} -- mine`, { run, ...rest });
}

/** The cells of each row, without the headings and the total. */
const rowsOf = (stdout) => stdout.split("\n").slice(1, -2).map((row) => row.split(/ {2,}/));

Deno.test("the samples are the statement's examples", () => {
  const samples = Object.values(SAMPLES).map((source) => textOf(problemOf(source)));
  assertEquals(samples, EXAMPLES.map(({ input }) => input));
});

Deno.test("a group stops at its first failure, and the others go on", async () => {
  const small = Object.values(SECRET_TESTS.subtask2).map((source) => textOf(problemOf(source)));
  const failed = [];
  const { code, stdout, stderr } = await score("", (input) => {
    if (small.includes(input)) return right(input);
    failed.push(input);
    return "wrong";
  });
  assertEquals(rowsOf(stdout).map((cells) => cells.slice(0, 3)), [
    ["sample", "wrong answer", "-"],
    ["subtask1", "wrong answer", "0 of 4"],
    ["subtask1-large", "wrong answer", "0 of 4"],
    ["subtask2", "accepted", "3 of 3"],
    ["subtask2-large", "wrong answer", "0 of 4"],
  ]);
  assertMatch(stdout, /\n3 of 15 points\n$/);
  assertMatch(stderr, /^ {2}reason: .*\n {2}expected: 28\n {2}got: "wrong"\n/);
  assertEquals([code, failed.length], [1, 4]);
});

Deno.test("--group runs every test of one group in order, under the declared limit", async () => {
  const runs = [];
  const { code, stdout } = await score("--group subtask2", (input, { seconds }) => {
    runs.push([input, seconds]);
    return { stdout: bytes(`${right(input)}`), seconds: runs.length === 3 ? 1.25 : 0.5 };
  });
  const sources = Object.values(SECRET_TESTS.subtask2);
  assertEquals(runs, sources.map((source) => [textOf(problemOf(source)), TIME_LIMIT]));
  assertEquals(rowsOf(stdout), [["subtask2", "accepted", "3 of 3", "1.25 s"]]);
  assertEquals([code, stdout.endsWith("\n3 of 3 points\n")], [0, true]);
});

Deno.test("score gives a judge's verdicts, and names the failed test", async () => {
  const failures = {
    "wrong answer": { stdout: bytes("27") },
    "run-time error": { stdout: bytes("25"), code: 139, signal: "SIGSEGV" },
    "time limit exceeded": { code: 137, exceeded: "seconds" },
    "output limit exceeded": { code: 137, exceeded: "bytes" },
  };
  for (const [verdict, failure] of Object.entries(failures)) {
    const program = (input) => input === EXAMPLES[3].input ? failure : right(input);
    const { code, stdout } = await score("--group sample", program);
    assertEquals([code, rowsOf(stdout)], [1, [["sample", verdict, "-", "0.00 s", "04-graph"]]]);
  }
});

Deno.test("the output has to be the number alone, between blanks", async () => {
  const codeFor = async (form) =>
    (await score("--group sample", (input) => form.replace("#", right(input)))).code;
  for (const form of ["#", "#\r\n", "\n\t # \v\f\n\n"]) assertEquals(await codeFor(form), 0, form);
  const refused = ["", "+#", "0#", "#0", "#.0", "# 1", "#\nswim 2", "\ufeff#", "#\x1a", "#\u00a0"];
  for (const form of refused) assertEquals(await codeFor(form), 1, form);
  assertMatch((await score("--group sample", () => "\ufeff28")).stderr, /got: "\\u\{feff\}28"/);
});

Deno.test("a time-out counts only if it happens again", async () => {
  const limits = [];
  const { code, stdout } = await score("--group sample --time-limit 0.5", (input, { seconds }) => {
    limits.push(seconds);
    return limits.length === 1 ? { exceeded: "seconds", seconds } : right(input);
  });
  assertEquals([code, limits], [0, Array(1 + EXAMPLES.length).fill(0.5)]);
  assertEquals(rowsOf(stdout), [["sample", "accepted", "-", "0.00 s"]]);
});

Deno.test("--save writes a failed test once, and replaces no file", async () => {
  async function afterSaving(before) {
    const files = { ...before };
    function create(path, text) {
      assertEquals(files[path], undefined);
      files[path] = text;
    }
    const { stderr } = await score("--group sample --save d", () => 0, { files, create });
    return { files, path: /saved: "(.*)"/.exec(stderr)[1] };
  }
  const test = (stem) => ({ [`${stem}.in`]: LINE.input, [`${stem}.ans`]: LINE.answer });
  const first = { files: test("d/sample-01-line"), path: "d/sample-01-line.in" };
  assertEquals(await afterSaving({}), first);
  assertEquals(await afterSaving(first.files), first);
  for (const mine of [{ "d/sample-01-line.in": "mine" }, { "d/sample-01-line.ans": "" }]) {
    const files = { ...mine, ...test("d/sample-01-line-2") };
    assertEquals(await afterSaving(mine), { files, path: "d/sample-01-line-2.in" });
  }
});

Deno.test("a signal leaves the rows so far, and no total", async () => {
  const { code, stdout } = await score("", (input) => {
    if (EXAMPLES.some((example) => example.input === input)) return right(input);
    throw new Interrupted(15);
  });
  assertMatch(stdout, /^group .*\nsample +accepted .*\n$/);
  assertEquals(code, 143);
});

Deno.test("score shows progress on a terminal, and only there", async () => {
  const { stderr } = await score("--group sample", right, { terminals: ["stderr"] });
  assertMatch(stderr, /^\rsample, 4 tests: 01-line.*(\r.*)*04-graph *\r +\r$/);
  assertEquals((await score("--group sample", right)).stderr, "");
});

Deno.test("without a command, score is the name of a file", async () => {
  const files = { score: LINE.input };
  for (const args of ["score", "score --time-limit 1", "score --", "-- score"]) {
    assertEquals(await cli(args, { files }), { code: 0, stdout: "28\n", stderr: "" });
  }
  for (const args of ["score", "score ./mine", "score --group subtask1"]) {
    const { code, stderr } = await cli(args);
    assertEquals([code, stderr.includes("score [options] -- COMMAND")], [2, true]);
  }
  for (const options of ["--group subtask3", "--time-limit 0", "--save=", "--seed 1", "extra"]) {
    const { code, stdout } = await score(options, right);
    assertEquals([code, stdout], [2, ""], options);
  }
});
