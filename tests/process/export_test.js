// The one-file solver and the problem package.
import { writePackage } from "../../lib/export/package.ts";
import { SECRET_TESTS } from "../../lib/export/test_cases.ts";
import { checkLayout } from "../../lib/judge/layout.ts";
import { InternalError, parse, solve } from "../../lib/mod.ts";
import {
  assert,
  assertEquals,
  assertLessOrEqual,
  assertMatch,
  assertThrows,
} from "../support/assert.js";
import { EXAMPLES } from "../support/examples.js";
import { cli } from "../support/fake_host.js";
import { INVALID, NOT_ONE_CYCLE, VALID } from "../support/layouts.js";
import { processTest, ROOT, run } from "./harness.js";

/** A task keeps the INIT_CWD that it inherits, and would then write where the tests were started. */
function task(args, cwd) {
  const command = [Deno.execPath(), "task", "--quiet", "--config", `${ROOT}/deno.json`, ...args];
  return run("env", ["-u", "INIT_CWD", ...command], { cwd });
}

function groupsWith(keep) {
  return SECRET_TESTS.map((group) => ({
    ...group,
    tests: Object.fromEntries(Object.entries(group.tests).filter(([name]) => keep(name))),
  }));
}

function filesOf(folder, prefix = "") {
  const entries = [...Deno.readDirSync(folder + "/" + prefix)].map(({ name, isFile }) =>
    isFile
      ? { [prefix + name]: Deno.readTextFileSync(`${folder}/${prefix}${name}`) }
      : filesOf(folder, `${prefix}${name}/`)
  );
  return Object.assign({}, ...entries);
}

processTest("the submission is small enough, and runs on Node and on Deno", async (cwd) => {
  assertEquals((await task(["submission", "one.js"], cwd)).code, 0);
  assertLessOrEqual((await Deno.stat(`${cwd}/one.js`)).size, 128 * 1024);
  for (const [command, ...args] of [["node"], [Deno.execPath(), "run"]]) {
    const solve = (input) => run(command, [...args, "one.js"], { cwd, input });
    for (const { input, answer } of EXAMPLES) {
      assertEquals(await solve(input), { code: 0, stdout: answer, stderr: "" });
    }
    assertEquals((await solve("2 1 1 1 1\n0 0\n")).stdout, "-1\n");
    const bad = await solve("2 1 1 1 1\n0 x\n");
    assertEquals([bad.code, bad.stdout, bad.stderr.includes("line 2")], [2, "", true]);
  }
});

processTest(
  "the submission counts CPU time, takes its own advice, and names its Node",
  async (cwd) => {
    await task(["submission", "one.js"], cwd);
    const input = (await cli("generate one-cycle --islands 14 --fuel tight --seed 2")).stdout;
    async function after(setUp, ...args) {
      await Deno.writeTextFile(`${cwd}/set_up.js`, `let ticks = 0; ${setUp}`);
      return run("node", ["--require", "./set_up.js", "one.js", ...args], { cwd, input });
    }
    const proven = { code: 0, stdout: `${solve(parse(input)).time}\n`, stderr: "" };
    const waiting = "performance.now = Date.now = () => 1e6 * ticks++;";
    const working = "process.cpuUsage = () => ({ user: 1e9 * ticks++, system: 0 });";
    assertEquals(await after(waiting), proven);
    assertMatch((await after(working)).stderr, /Allow more time with .* --time-limit none/);
    assertEquals(await after(working, "--time-limit", "none"), proven);
    assertEquals(await after(working, "--time-limit=1e12"), proven);
    assertEquals((await after("", "--time-limit", "soon")).code, 2);
    const old = await after('Object.defineProperty(process.versions, "node", { value: "15.0.0" })');
    const stderr = "power-post needs Node 16 or later, and this is 15.0.0\n";
    assertEquals(old, { code: 1, stdout: "", stderr });
  },
);

processTest("a package without the large tests has its layout and answers", async (cwd) => {
  // The slowest of the rest are left out too. The other tests still catch each wrong solution.
  const groups = groupsWith((name) => !/^(large|many-labels-and|narrow)/.test(name));
  const told = [];
  writePackage(`${cwd}/one`, { groups, tell: (line) => told.push(line) });
  const files = filesOf(`${cwd}/one`);
  const names = Object.keys(files);
  assertEquals(names.filter((name) => !/\.(in|ans)$|wrong_answer/.test(name)).sort(), [
    "data/secret/subtask1/testdata.yaml",
    "data/secret/subtask2/testdata.yaml",
    "input_validators/validator.cpp",
    "problem.yaml",
    "problem_statement/problem.en.tex",
    "submissions/accepted/power_post.js",
  ]);
  const solve = async (program, input) =>
    (await run("node", [`${cwd}/one/${program}`], { input })).stdout;
  const answerTo = (name) => files[name.replace(/in$/, "ans")];
  for (const name of names.filter((name) => name.endsWith(".in"))) {
    assertEquals(await solve("submissions/accepted/power_post.js", files[name]), answerTo(name));
  }
  const wrong = [...told.join("\n").matchAll(/^(\w+) is caught by\s+(\S+)/gm)];
  assertLessOrEqual(8, wrong.length);
  for (const [, program, test] of wrong) {
    const name = `data/secret/${test}.in`;
    const output = await solve(`submissions/wrong_answer/${program}.js`, files[name]);
    assert(/^-?\d+\n$/.test(output) && output !== answerTo(name), `${program}: ${output}`);
  }
  writePackage(`${cwd}/two`, { groups, tell() {} });
  assertEquals(filesOf(`${cwd}/two`), files);
});

processTest("a package fails whole if a test is invalid or a wrong solution survives", (cwd) => {
  const write = (groups) => () => writePackage(cwd, { groups, tell() {} });
  assertThrows(write(groupsWith((name) => name === "one-island")), InternalError, "to catch");
  const tree = { folder: "secret/subtask2", subtask: 2, tests: { tree: "2 1 1 1 1 / 1 1 / 1 2" } };
  assertThrows(write([tree]), Error, "more edges");
  assertEquals(filesOf(cwd), {});
});

processTest("the tasks refuse bad usage, and a folder that is not empty", async (cwd) => {
  await Deno.writeTextFile(`${cwd}/mine`, "text");
  for (
    const args of [["package", "."], ["package", "mine"], ["package"], ["submission", "a", "b"]]
  ) {
    assertEquals((await task(args, cwd)).code, 2);
  }
  assertEquals(filesOf(cwd), { mine: "text" });
});

processTest("the package's validator agrees with validate", async (cwd) => {
  const source = `${ROOT}/lib/export/files/validator.cpp`;
  assertEquals((await run("g++", ["-o", "validator", source], { cwd })).code, 0);
  const demands = [[[], {}], [["subtask1"], { subtask: 1 }], [["subtask2"], { oneCycle: true }]];
  for (const input of [...VALID, ...Object.values(INVALID), ...Object.values(NOT_ONE_CYCLE)]) {
    for (const [args, options] of demands) {
      let expected = 42;
      try {
        checkLayout([new TextEncoder().encode(input)], options);
      } catch {
        expected = 43;
      }
      const { code } = await run(`${cwd}/validator`, args, { input });
      assertEquals(code, expected, `${args}: ${input}`);
    }
  }
}, { needs: "g++" });
