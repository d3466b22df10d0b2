// The stress tester, with programs that run in this process.
import { Interrupted } from "../../lib/cli/host.ts";
import { MISTAKES } from "../../lib/export/files/mistakes.js";
import { solutionWith } from "../../lib/export/solutions.ts";
import { GROUPS } from "../../lib/judge/groups.ts";
import { checkLayout } from "../../lib/judge/layout.ts";
import { parse, solve } from "../../lib/mod.ts";
import { drawCase, drawLargeCase, ROUND } from "../../lib/stress/draw.ts";
import { Random } from "../../lib/support/random.ts";
import { assert, assertEquals, assertLessOrEqual, assertMatch } from "../support/assert.js";
import { EXAMPLES } from "../support/examples.js";
import { cli, transcript } from "../support/fake_host.js";
import { keeps, printedBy, textOf } from "../support/groups.js";

const bytes = (text) => [new TextEncoder().encode(text)];
const right = (input) => solve(parse(input)).time ?? -1;

/** `program` takes an input, and returns its stdout or some fields of a run. */
function stress(options, program, rest = {}) {
  function run(_command, input) {
    const result = program(input);
    const fields = typeof result === "object" ? result : { stdout: bytes(`${result}`) };
    return { stdout: [], stderr: [], code: 0, signal: null, ...fields };
  }
  return cli(`stress ${options} -- mine`, { run, ...rest });
}

function assertLikeTheStatement(input) {
  const { fuel, edges } = parse(input);
  checkLayout(bytes(input), { oneCycle: edges !== undefined });
  if (!edges || fuel.length < 3) return;
  const pairs = Array.from(fuel, (_, k) => edges.slice(2 * k, 2 * k + 2).sort());
  assertEquals(new Set(pairs.filter(([a, b]) => a !== b).map(String)).size, fuel.length, input);
}

Deno.test("stress draws valid inputs of every kind, from the smallest up", () => {
  const random = new Random(1);
  const drawn = Array.from({ length: 500 }, (_, k) => drawCase(k, random, { mostIslands: 3000 }));
  for (const problem of drawn) assertLikeTheStatement(textOf(problem));
  for (const isGraph of [true, false]) {
    const some = drawn.filter(({ edges }) => Boolean(edges) === isGraph);
    const sizes = some.map(({ fuel }) => fuel.length);
    assertEquals(sizes, sizes.toSorted((a, b) => a - b));
    assertEquals([sizes[0], sizes.at(-1)], [0, isGraph ? 8 : 3000]);
    const orders = some.map(({ times }) => Math.sign(times.standard - times.efficient));
    assertEquals(new Set(orders).size, 3);
    assert(some.some(({ moveFuel }) => moveFuel === 0));
    assert(some.some(({ times }) => times.swim === 0));
    assert(some.some((problem) => solve(problem).status === "infeasible"));
  }
});

Deno.test("stress passes a right solution, and keeps to its options", async () => {
  for (const subtask of [1, 2]) {
    const inputs = [];
    const run = await stress(`--subtask ${subtask} --cases 90 --islands 3 --seed 8`, (input) => {
      inputs.push(parse(input, { subtask }));
      return right(input);
    });
    const kind = subtask === 1 ? "lines" : "graphs of N edges";
    const stderr = `passed 90 cases of seed 8: ${kind} up to 3 islands\n`;
    assertEquals(run, { code: 0, stdout: "", stderr });
    assertEquals([inputs.length, inputs.at(-1).fuel.length], [90, 3]);
    assertEquals(inputs.at(-1).edges?.length, subtask === 2 ? 6 : undefined);
  }
});

Deno.test("stress names each kind of failure, and shrinks within that kind", async () => {
  const failures = {
    "wrong answer": (input) => right(input) + 7,
    "illegal route": (input) => `${right(input)}\nswim 1\n`,
    "malformed output": () => "+1",
    "non-zero exit": () => ({ code: 139, signal: "SIGSEGV" }),
    "time limit exceeded": () => ({ code: 137, exceeded: "seconds" }),
    "endless output": () => ({ code: 137, exceeded: "bytes" }),
  };
  for (const [kind, fail] of Object.entries(failures)) {
    let hasFailed = false;
    const { code, stdout, stderr } = await stress("--subtask 1", (input) => {
      const { fuel } = parse(input);
      hasFailed ||= fuel.length >= 3;
      if (fuel.length >= 3) return fail(input);
      const another = kind === "wrong answer" ? "x" : 12345;
      return hasFailed ? another : right(input);
    });
    assertMatch(stderr, new RegExp(`^${kind} in case \\d+ of seed 1\\n`));
    assertEquals([code, stdout], [1, "3 0 0 0 0\n0 0 0\n"]);
  }
});

Deno.test("a shrunk input is small and valid, and still fails", async (t) => {
  const mistakes = [
    ["2 * swim", "swim"],
    ["if (tank > 0) sail", "sail"],
    ["k < ends.length; k++) near", "k < ends.length - 2; k++) near"],
    ["visited === all", "emptied === all"],
  ];
  const runs = [];
  for (const change of mistakes) {
    const program = (input) => printedBy(solutionWith({ about: "", changes: [change] }), input);
    const run = await stress("", program);
    assertEquals(run.code, 1);
    assertLikeTheStatement(run.stdout);
    assertLessOrEqual(parse(run.stdout).fuel.length, 6);
    assert(Number(program(run.stdout)) !== right(run.stdout));
    runs.push(transcript(run));
  }
  await t.assertSnapshot(runs[0]);
});

Deno.test("shrinking makes a graph smaller, and gives up when its time is over", async () => {
  let hasFailed = false;
  function program(input) {
    const { fuel } = parse(input);
    hasFailed ||= fuel.length === 8;
    return hasFailed && fuel.length >= 4 ? "x" : right(input);
  }
  const { stdout } = await stress("--subtask 2", program);
  assertLikeTheStatement(stdout);
  assertMatch(stdout, /^4 0 0 0 0\n0 0 0 0\n/);
  hasFailed = false;
  assertMatch((await stress("--subtask 2", program, { tick: 1e5 })).stdout, /^8 /);
});

Deno.test("stress --large grows to the full size within the large groups", () => {
  const random = new Random(1);
  for (const subtask of [1, 2]) {
    const sizes = [0, 100, 200, 300, ROUND - 1, ROUND].map((number) => {
      const problem = drawLargeCase(number, random, { subtask, mostIslands: Infinity });
      assert(keeps(textOf(problem), GROUPS[`subtask${subtask}-large`]));
      return problem.fuel.length;
    });
    assertEquals(sizes, [3, 42, 575, 7950, 999_999, 3]);
  }
});

Deno.test("stress --large finds the mistakes of a walk, and shrinks within its group", async () => {
  const mistakes = ["never_goes_round", "never_takes_the_long_way", "sails_round_a_loop"];
  for (const mistake of mistakes) {
    const program = solutionWith(MISTAKES[`partially_accepted/${mistake}.js`]);
    const { code, stdout } = await stress("--large --subtask 2 --islands 60", (input) => {
      assert(keeps(input, GROUPS["subtask2-large"]), input);
      return printedBy(program, input);
    });
    assertEquals(code, 1, mistake);
    // The program searches graphs of up to 8 islands, and is right on those.
    assertLessOrEqual(parse(stdout).fuel.length, 12);
  }
});

Deno.test("a large input shrinks by stretches, and random fuel stays as it was drawn", async () => {
  for (const subtask of [1, 2]) {
    let first;
    let runs = 0;
    const { stdout } = await stress(`--large --subtask ${subtask}`, (input) => {
      const { fuel } = parse(input);
      if (fuel.length >= 6000) first ??= fuel;
      if (first) runs++;
      return first && fuel.length >= 5 ? "x" : right(input);
    });
    const { fuel } = parse(stdout);
    assert(keeps(stdout, GROUPS[`subtask${subtask}-large`]), stdout);
    assertEquals(fuel.length, 5);
    assertLessOrEqual(runs, 200);
    if (subtask === 1) assert(fuel.every((lot) => lot > 1 && first.includes(lot)), stdout);
  }
});

Deno.test("a signal while shrinking reports the smallest failing input so far", async () => {
  const failed = [];
  const { code, stdout, stderr } = await stress("--subtask 1", (input) => {
    if (failed.length === 3) throw new Interrupted(2);
    if (parse(input).fuel.length < 5) return right(input);
    failed.push(input);
    return "x";
  });
  assertEquals([code, stdout], [130, failed[2]]);
  assertMatch(stderr, /^malformed output in case \d+ of seed 1\nreason: /);
});

Deno.test("stress shows the last lines of stderr, and the first of stdout", async () => {
  const lines = bytes(Array.from({ length: 25 }, (_, k) => `line ${k + 1}\n`).join(""));
  const { stderr } = await stress("", () => ({ code: 1, stdout: lines, stderr: lines }));
  assertMatch(
    stderr,
    /got: "line 1"[^]*"line 20" \.\.\.\nits stderr: \.\.\. "line 6"[^]*"line 25"\n/,
  );
});

Deno.test("what a program prints stays text", async () => {
  const noise = bytes("\x1b[2J\r\n".repeat(999));
  const { stderr } = await stress("", () => ({ stdout: noise, stderr: noise }));
  assertMatch(stderr, /^[ -~\n]{1,2000}$/);
});

Deno.test("stress shows progress on a terminal", async () => {
  const { stderr } = await stress("--cases 2", right, { terminals: ["stderr"] });
  assertMatch(stderr, /^\rcase 1 of 2.*\rcase 2 of 2.*\r +\rpassed/);
});

Deno.test("without a command, stress is the name of a file", async () => {
  const files = { stress: EXAMPLES[0].input };
  for (const args of ["stress", "stress --time-limit 1", "stress --", "-- stress"]) {
    assertEquals(await cli(args, { files }), { code: 0, stdout: "28\n", stderr: "" });
  }
  for (const args of ["stress", "stress ./mine", "stress --cases 9"]) {
    const { code, stderr } = await cli(args);
    assertEquals([code, stderr.includes("stress [options] -- COMMAND")], [2, true]);
  }
  for (const options of ["--cases x", "--cases 0", "--subtask 3", "--route", "extra"]) {
    assertEquals((await stress(options, right)).code, 2);
  }
});
