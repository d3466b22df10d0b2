import { CliError } from "../../lib/cli/host.ts";
import { InternalError } from "../../lib/mod.ts";
import { assertEquals, assertMatch } from "../support/assert.js";
import { BETTER_FOURTH_ROUTE, EXAMPLES, legs } from "../support/examples.js";
import { cli, transcript } from "../support/fake_host.js";

const printed = (time, route) =>
  `${time}\n` + legs(route).map(({ mode, to }) => `${mode} ${to}\n`).join("");
const [LINE, , , GRAPH] = EXAMPLES.map(({ input }) => input);
const HOPELESS = "3 4 2 9 1\n1 0 0\n";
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
  await assertVerdict(0, /^accepted/, [GRAPH, "25\r\n"]);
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

Deno.test("check refuses a time that a judge would not read", async () => {
  const forms = [
    "[28]",
    '"28"',
    "28;",
    "28,",
    "+28",
    "028",
    "-0",
    "-01",
    "28\u00a0",
    "28\f",
    "2,8",
  ];
  const surroundings = ["28\n~~~ more\n", "```\n28\n```\n", "28 ;", "28\n[]\n", ", 28", "28\ufeff"];
  for (const output of [...forms, ...surroundings, "9223372036854775808", "2".repeat(99)]) {
    await assertVerdict(2, /^unreadable output: Cannot parse line/, [LINE, output]);
    await assertVerdict(3, /ANSWER: Cannot parse line/, [LINE, "28", output]);
  }
});

Deno.test("check takes blanks around the time, and any separators of legs", async () => {
  const listed = BEST.replace(/(\w+) (\d)\n/g, '("$1", $2); ');
  for (const output of ["\n \t25 \r\r\n", listed]) {
    await assertVerdict(0, /^accepted/, [GRAPH, output]);
  }
});

Deno.test("check warns of what it reads and a judge would not", async () => {
  const utf16 = [Uint8Array.of(0xff, 0xfe, 0x32, 0, 0x35, 0, 0x0d, 0, 0x0a, 0)];
  await assertVerdict(0, /warning: .*UTF-16.*judge.*\naccepted/, [GRAPH, utf16]);
  const marked = new TextEncoder().encode("\ufeff25\r\n");
  for (const chunks of [[marked], Array.from(marked, (byte) => Uint8Array.of(byte))]) {
    await assertVerdict(0, /warning: .*byte-order mark.*judge.*\naccepted/, [GRAPH, chunks]);
  }
  await assertVerdict(0, /warning: .*Ctrl-Z.*judge.*\naccepted/, [GRAPH, "25\r\n\x1a"]);
});

Deno.test("check calls any other 64-bit integer wrong", async () => {
  for (const output of ["-5", "0", "9007199254740993", "9223372036854775807"]) {
    await assertVerdict(1, new RegExp(`^wrong answer: .*${output}`), [LINE, output]);
    await assertVerdict(1, /^wrong answer/, [HOPELESS, output]);
  }
});

Deno.test("check quotes the answer file, and replays its legs", async () => {
  await assertVerdict(1, /is 25, but the answer file has 27\n/, [GRAPH, "25", "27"]);
  await assertVerdict(1, /is 25, but the answer file has -1\n/, [GRAPH, "25", "-1"]);
  await assertVerdict(0, /^accepted/, [GRAPH, "25", BEST]);
  await assertVerdict(3, /ANSWER: after leg 1/, [GRAPH, "24", "24\nswim 2\n"]);
  await assertVerdict(3, /ANSWER: the route takes 25/, [GRAPH, "24", BEST.replace("25", "24")]);
  await assertVerdict(3, /ANSWER: -5 is neither/, [GRAPH, "-5", "-5"]);
});

Deno.test("check never blames the contestant for a failure of its own", async () => {
  for (const error of [new CliError("denied"), new InternalError("oops"), new RangeError("full")]) {
    const written = [];
    const { code, stderr } = await cli("check in out ans report -appes", {
      *read(path) {
        if (path === "out") throw error;
        yield new TextEncoder().encode(path === "in" ? GRAPH : "25");
      },
      write: (_, text) => written.push(text),
    });
    assertEquals([code, stderr.includes(error.message)], [3, true]);
    assertMatch(written.join(), /outcome = "fail"/);
  }
});

Deno.test("check takes testlib's arguments and writes its reports", async (t) => {
  const reports = [];
  for (const [out, ans] of [["25", "25"], ["26", "25"], ["<я&>", "25"], ["25", "?"]]) {
    for (const args of ["in out ans log", "--testset tests in out ans log -appes --group 2"]) {
      const files = { in: GRAPH, out, ans };
      const { code } = await cli(`check ${args}`, { files });
      reports.push(`[exit ${code}] ${files.log.trimEnd()}`);
    }
  }
  await t.assertSnapshot(reports.join("\n"));
});

Deno.test("check refuses a report that would overwrite what it reads", async () => {
  const misuses = ["in out ans out", "in out ans -", "in out ans -APPES", "- /dev/stdin"];
  for (const args of [...misuses, "in out ans log more"]) {
    const files = { in: GRAPH, out: "25", ans: "25" };
    const { code, stderr } = await cli(`check ${args}`, { files });
    assertMatch(stderr, /see --help/);
    assertEquals([code, files], [3, { in: GRAPH, out: "25", ans: "25" }]);
  }
});

Deno.test("a report replaces an older one, and never an input or an answer", async () => {
  const data = [LINE, `Title\n${LINE}`, LINE.slice(0, 12), "28\n", BEST, "25\nswim", "25 swim 2"];
  for (const last of [...data, "", '1 number(s): "25"']) {
    const code = data.includes(last) ? 3 : 0;
    const files = { in: GRAPH, out: "25", ans: "25", last };
    assertEquals((await cli("check in out ans last", { files })).code, code);
    assertEquals(files.last, code ? last : "the output is 25, and that is the answer");
  }
});

Deno.test("a report can go to stdout or stderr", async () => {
  const files = { in: GRAPH, out: "26", ans: "25" };
  const reason = "the output is 26, but the answer file has 25\n";
  const verdict = `wrong answer: ${reason}`;
  const to = (report) => cli(`check in out ans ${report}`, { files });
  assertEquals(await to("/dev/stdout"), { code: 1, stdout: reason, stderr: verdict });
  assertEquals(await to("/dev/stderr"), { code: 1, stdout: "", stderr: reason + verdict });
});

Deno.test("check shows the contestant's route up to its first illegal leg", async (t) => {
  const files = { in: GRAPH, out: printed(25, "E2 W4 W2 S5 S3") };
  for (const format of ["--explain", "--dot"]) {
    const run = await cli(`check ${format} in out`, { files });
    assertEquals(run.code, 1);
    await t.assertSnapshot(transcript(run));
  }
  const best = await cli("check --explain in out", { files: { in: GRAPH, out: BEST } });
  assertMatch(transcript(best), /total +8 +25\n.*accepted[^]*exit 0/);
  const unreadable = await cli("check --dot in out", { files: { in: GRAPH, out: "<b>" } });
  assertEquals([unreadable.code, unreadable.stdout], [2, ""]);
  assertEquals((await cli("check --dot --explain in out", { files })).code, 3);
});
