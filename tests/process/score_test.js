// `power-post score` with real programs and files.
import { assertEquals, assertMatch } from "../support/assert.js";
import { EXAMPLES } from "../support/examples.js";
import { outputOf, processTest, ROOT, run, start } from "./harness.js";
import { assertNoneLeft, LEAVE_TWO, untilLeft } from "./leftovers.js";

const SCORE = ["run", "--allow-read", "--allow-write", "--allow-run", `${ROOT}/main.ts`, "score"];
const score = (args, options) => run(Deno.execPath(), [...SCORE, ...args], options);
const namesIn = (folder) => [...Deno.readDirSync(folder)].map(({ name }) => name).sort();

processTest("score passes the solver's time, and not its route", async () => {
  const args = ["--group", "sample", "--", Deno.execPath(), "run", `${ROOT}/main.ts`];
  const plain = await score(args);
  assertMatch(plain.stdout, /^sample +accepted +- +\d+\.\d\d s$/m);
  assertEquals([plain.code, (await score([...args, "--route"])).code], [0, 1]);
});

processTest("score exits with 2, and prints no row, if the command cannot start", async (cwd) => {
  const stderr = 'power-post: Cannot run "./mine": No such command\n';
  assertEquals(await score(["--", "./mine"], { cwd }), { code: 2, stdout: "", stderr });
});

processTest("score --save makes its folder, and writes through no link", async (cwd) => {
  const save = (folder) => score(["--group", "sample", "--save", folder, "--", "true"], { cwd });
  assertEquals((await save("new/failed")).code, 1);
  assertEquals(namesIn(`${cwd}/new/failed`), ["sample-01-line.ans", "sample-01-line.in"]);
  assertEquals(await Deno.readTextFile(`${cwd}/new/failed/sample-01-line.in`), EXAMPLES[0].input);

  await run("ln", ["-s", "elsewhere", "sample-01-line.in"], { cwd });
  const { code, stderr } = await save(".");
  assertMatch(stderr, /Cannot write ".\/sample-01-line.in"/);
  assertEquals([code, namesIn(cwd)], [2, ["new", "sample-01-line.in"]]);
});

processTest("Ctrl-C leaves the rows so far, and no process or file", async (cwd) => {
  await Deno.mkdir(`${cwd}/tmp`);
  // It fails the first sample, and hangs in the next group.
  const script = `[ -e ran ] || { : > ran; exit 3; }; ${LEAVE_TWO}; wait`;
  const args = [...SCORE, "--time-limit", "none", "--", "bash", "-c", script];
  const child = await start(Deno.execPath(), args, { cwd, env: { TMPDIR: `${cwd}/tmp` } });
  await untilLeft(cwd);
  child.kill("SIGINT");
  const { code, stdout } = await outputOf(child);
  assertMatch(stdout, /^group .*\nsample +run-time error .* 01-line\n$/);
  assertEquals([code, namesIn(`${cwd}/tmp`)], [130, []]);
  await assertNoneLeft(cwd);
}, { needs: "pkill" });
