// The one-file solver and the problem package.
import { MISTAKES } from "../../lib/export/files/mistakes.js";
import { SECRET_TESTS } from "../../lib/export/files/tests.js";
import { writePackage } from "../../lib/export/package.ts";
import { termsOf } from "../../lib/export/promises.ts";
import { makeTest } from "../../lib/export/test_case.ts";
import { GROUPS, TIME_LIMIT } from "../../lib/judge/groups.ts";
import { InternalError, parse, ParseError, solve } from "../../lib/mod.ts";
import { assertEquals, assertLessOrEqual, assertMatch, assertThrows } from "../support/assert.js";
import { EXAMPLES } from "../support/examples.js";
import { cli } from "../support/fake_host.js";
import { keeps, problemsOf, textOf } from "../support/groups.js";
import { INVALID, NOT_ONE_CYCLE, PROMISED, VALID } from "../support/layouts.js";
import { isInstalled, processTest, ROOT, run } from "./harness.js";

/** A task keeps the INIT_CWD that it inherits, and would then write where the tests were started. */
function task(args, cwd) {
  const command = [Deno.execPath(), "task", "--quiet", "--config", `${ROOT}/deno.json`, ...args];
  return run("env", ["-u", "INIT_CWD", ...command], { cwd });
}

const programs = new Map();

/** Compiles a source of the package, once for all tests, and returns the program's path. */
async function compiled(name) {
  if (!programs.has(name)) {
    const cwd = await Deno.makeTempDir();
    addEventListener("unload", () => Deno.removeSync(cwd, { recursive: true }));
    const source = `${ROOT}/lib/export/files/${name}.cpp`;
    assertEquals((await run("g++", ["-std=c++17", "-O1", "-o", name, source], { cwd })).code, 0);
    programs.set(name, `${cwd}/${name}`);
  }
  return programs.get(name);
}

/** The secret tests for which `isKept(group, purpose, source)` holds. */
function testsWhere(isKept) {
  const kept = Object.entries(SECRET_TESTS).map(([group, sources]) => [
    group,
    Object.fromEntries(Object.entries(sources).filter((test) => isKept(group, ...test))),
  ]);
  return Object.fromEntries(kept);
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

processTest("the package has its layout, its scores and its answers", async (cwd, t) => {
  // The slowest tests are left out, but for those that alone catch a wrong solution.
  const slow =
    /^(most-|many-(labels|reaches|rivals)|deep-in|long-swims|empty-end|a-lot-of|complete-and-[qm])/;
  const tests = testsWhere((_, purpose, source) =>
    purpose === "tank-beyond-32-bits" || !/999999/.test(source) && !slow.test(purpose)
  );
  const told = [];
  writePackage(`${cwd}/one`, { tests, tell: (line) => told.push(line) });
  const files = filesOf(`${cwd}/one`);
  const names = Object.keys(files).sort();
  const flawed = Object.keys(MISTAKES).map((path) => `submissions/${path}`);
  const table = /\\begin\{tabular[^]*\\end\{tabular\}/.exec(
    files["problem_statement/problem.en.tex"],
  );
  await t.assertSnapshot([
    ...names.filter((name) => !/\.(in|ans)$/.test(name) && !flawed.includes(name))
      .map((name) => name.endsWith("testdata.yaml") ? `${name}\n${files[name]}` : name),
    table[0],
  ].join("\n"));
  assertEquals(files[".timelimit"], `${TIME_LIMIT}\n`);

  // The task runs the solutions in its own process. Here the files run as a judge runs them.
  async function verdictOn(test, program) {
    const [input, answer] = [files[`data/${test}.in`], files[`data/${test}.ans`]];
    const { code, stdout } = await run("node", [`${cwd}/one/submissions/${program}`], { input });
    return code !== 0 ? "RTE" : stdout === answer ? "AC" : "WA";
  }
  const catches = [...told.join("\n").matchAll(/^(\S+) is caught by (secret\/(.*)\/.*)/gm)];
  const verdicts = Object.values(MISTAKES).flatMap(({ fails }) => Object.values(fails));
  assertEquals(catches.length, verdicts.filter((verdict) => verdict !== "TLE").length);
  for (const [, program, test, group] of catches) {
    assertEquals(await verdictOn(test, program), MISTAKES[program].fails[group], program);
  }
  for (const test of new Set(catches.map(([, , test]) => test))) {
    assertEquals(await verdictOn(test, "accepted/power_post.js"), "AC", test);
  }

  await t.step({
    name: "the accepted C++ and the validator pass every test",
    ignore: !isInstalled("g++"),
    async fn() {
      const [solution, validator] = [await compiled("power_post"), await compiled("validator")];
      for (const name of names.filter((name) => name.endsWith(".in"))) {
        const input = files[name];
        const flags = /input_validator_flags: (.*)/.exec(
          files[name.replace(/[^/]*$/, "testdata.yaml")],
        );
        assertEquals((await run(validator, flags?.[1].split(" ") ?? [], { input })).code, 42, name);
        assertEquals(
          (await run(solution, [], { input })).stdout,
          files[name.replace(/in$/, "ans")],
          name,
        );
      }
    },
  });

  // The bytes are the same each time. A second package is quick to write if it has only the tests
  // that catch a mistake, so the others are made again one by one.
  const unnumbered = (name) => name.replace(/\/\d+-/, "/");
  const byPurpose = (files) =>
    Object.fromEntries(Object.entries(files).map(([name, text]) => [unnumbered(name), text]));
  const catching = new Set(catches.map(([, , test]) => unnumbered(test)));
  const isCatching = (group, purpose) => catching.has(`secret/${group}/${purpose}`);
  writePackage(`${cwd}/two`, { tests: testsWhere(isCatching), tell() {} });
  const again = byPurpose(filesOf(`${cwd}/two`));
  for (const [group, sources] of Object.entries(tests)) {
    for (const [purpose, source] of Object.entries(sources)) {
      if (isCatching(group, purpose)) continue;
      const { input, answer } = makeTest(purpose, source, GROUPS[group]);
      again[`data/secret/${group}/${purpose}.in`] = new TextDecoder().decode(input);
      again[`data/secret/${group}/${purpose}.ans`] = `${answer}\n`;
    }
  }
  assertEquals(again, byPurpose(files));
});

processTest("a package fails whole if a test is invalid or a wrong solution survives", (cwd) => {
  const write = (tests) => () => writePackage(cwd, { tests, tell() {} });
  const none = Object.fromEntries(Object.keys(GROUPS).map((group) => [group, {}]));
  assertThrows(write(none), InternalError, "to catch");
  const tooLong = { ...none, subtask1: { long: "2501 1 1 1 1 / 1*2501" } };
  assertThrows(write(tooLong), ParseError, "from 0 to 2500");
  assertEquals(filesOf(cwd), {});
});

processTest("the accepted C++ agrees with the solver in each group", async () => {
  const solution = await compiled("power_post");
  for (const group of Object.keys(GROUPS)) {
    for (const problem of problemsOf(group, 150, 4)) {
      const input = textOf(problem);
      const { stdout } = await run(solution, [], { input });
      assertEquals(stdout, `${solve(problem).time ?? -1}\n`, input);
    }
  }
}, { needs: "g++" });

processTest("the tasks refuse bad usage, and a folder that is not empty", async (cwd) => {
  await Deno.writeTextFile(`${cwd}/mine`, "text");
  for (
    const args of [["package", "."], ["package", "mine"], ["package"], ["submission", "a", "b"]]
  ) {
    assertEquals((await task(args, cwd)).code, 2);
  }
  assertEquals(filesOf(cwd), { mine: "text" });
});

processTest("the package's validator agrees with validate", async () => {
  const validator = await compiled("validator");
  const demands = [
    [[], {}],
    [["subtask1"], { subtask: 1 }],
    [["one_cycle"], { oneCycle: true }],
    [["subtask2"], { oneCycle: true }],
    ...Object.values(GROUPS).map((
      group,
    ) => [termsOf(group).flatMap(({ flag }) => flag ?? []), group]),
  ];
  const inputs = [
    ...[VALID, INVALID, NOT_ONE_CYCLE].flatMap(Object.values),
    ...Object.values(PROMISED).flatMap(({ kept, broken }) => [...kept, ...broken]),
  ];
  for (const input of inputs) {
    for (const [args, promises] of demands) {
      const { code } = await run(validator, args, { input });
      assertEquals(code, keeps(input, promises) ? 42 : 43, `${args}: ${input}`);
    }
  }
  for (const args of [["subtask3"], ["subtask1", "subtask2"], ["max_islands="], ["max_edges=2x"]]) {
    assertEquals((await run(validator, args)).code, 1);
  }
}, { needs: "g++" });
