// The stress tester, with programs that run in this process.
import { Interrupted } from "../../lib/cli/host.ts";
import { MISTAKES } from "../../lib/export/files/mistakes.js";
import { solutionWith } from "../../lib/export/solutions.ts";
import { GROUPS } from "../../lib/judge/groups.ts";
import { parse, solve } from "../../lib/mod.ts";
import { drawCase, drawLargeCase, ROUND } from "../../lib/stress/draw.ts";
import { Random } from "../../lib/support/random.ts";
import { assert, assertEquals, assertLessOrEqual, assertMatch } from "../support/assert.js";
import { EXAMPLES } from "../support/examples.js";
import { cli, transcript } from "../support/fake_host.js";
import { keeps, printedBy, textOf } from "../support/groups.js";

const UNLIMITED = { mostIslands: Infinity };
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

function assertInASmallGroup(input) {
  assert(keeps(input, GROUPS.subtask1) || keeps(input, GROUPS.subtask2), input);
}

Deno.test("stress draws valid inputs of every kind, from the smallest up", () => {
  const random = new Random(1);
  const drawn = Array.from({ length: 500 }, (_, k) => drawCase(k, random, UNLIMITED));
  for (const problem of drawn) assertInASmallGroup(textOf(problem));
  for (const isGraph of [true, false]) {
    const some = drawn.filter(({ edges }) => Boolean(edges) === isGraph);
    const sizes = some.map(({ fuel }) => fuel.length);
    assertEquals(sizes, sizes.toSorted((a, b) => a - b));
    assertEquals([sizes[0], sizes.at(-1)], isGraph ? [1, 8] : [0, 2500]);
    const orders = some.map(({ times }) => Math.sign(times.standard - times.efficient));
    assertEquals(new Set(orders).size, 3);
    assert(some.some(({ moveFuel }) => moveFuel === 0));
    assert(some.some(({ times }) => times.swim === 0));
    assert(some.some((problem) => solve(problem).status === "infeasible"));
  }
});

Deno.test("the last line of a round has an answer beyond 31 bits", () => {
  for (let seed = 1; seed <= 5; seed++) {
    assertLessOrEqual(2 ** 31, solve(drawCase(ROUND - 1, new Random(seed), UNLIMITED)).time);
  }
});

Deno.test("graphs run from trees to the most pairs, and always have a pair", () => {
  const random = new Random(1);
  const graph = (draw, k, mostIslands) => draw(k, random, { subtask: 2, mostIslands });
  const largest = Array.from({ length: 200 }, () => graph(drawCase, ROUND - 1, Infinity));
  const counts = new Set(largest.map(({ edges }) => edges.length / 2));
  assertEquals([Math.min(...counts), counts.has(8), Math.max(...counts)], [7, true, 28]);
  for (const draw of [drawCase, drawLargeCase]) assertEquals([...graph(draw, 0, 0).edges], [1, 1]);
});

Deno.test("stress catches a solution that reads N pairs, on each of five seeds", async () => {
  const program = solutionWith(MISTAKES["partially_accepted/reads_n_pairs.js"]);
  for (let seed = 1; seed <= 5; seed++) {
    const { code, stdout } = await stress(`--subtask 2 --seed ${seed}`, (input) => {
      assert(keeps(input, GROUPS.subtask2), input);
      return printedBy(program, input);
    });
    const { fuel, edges } = parse(stdout);
    assertEquals([code, edges.length / 2], [1, fuel.length + 1], stdout);
  }
});

Deno.test("stress fails an output that starts with a byte-order mark", async () => {
  const { code, stderr } = await stress("", (input) => `\ufeff${right(input)}\n`);
  assertMatch(stderr, /^malformed output.*\nreason: it starts with a byte-order mark\n/);
  assertEquals(code, 1);
});

Deno.test("stress passes a right solution, and keeps to its options", async () => {
  for (const subtask of [1, 2]) {
    const inputs = [];
    const run = await stress(`--subtask ${subtask} --cases 90 --islands 3 --seed 8`, (input) => {
      inputs.push(parse(input, { subtask }));
      return right(input);
    });
    const kind = subtask === 1 ? "lines" : "graphs";
    const stderr = `passed 90 cases of seed 8: ${kind} up to 3 islands\n`;
    assertEquals(run, { code: 0, stdout: "", stderr });
    assertEquals([inputs.length, inputs.at(-1).fuel.length], [90, 3]);
    assert(inputs.every(({ edges }) => Boolean(edges?.length) === (subtask === 2)));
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
    assertInASmallGroup(run.stdout);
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
  assertInASmallGroup(stdout);
  assertMatch(stdout, /^4 0 0 0 0\n0 0 0 0\n(\d \d\s){3}$/);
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
