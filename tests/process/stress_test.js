// The stress tester with real programs.
import { assertEquals, assertMatch } from "../support/assert.js";
import { outputOf, processTest, ROOT, run, start } from "./harness.js";
import { assertNoneLeft, LEAVE_TWO, untilLeft } from "./leftovers.js";

const STRESS = ["run", "--allow-run", `${ROOT}/main.ts`, "stress"];
const stress = (args, options) => run(Deno.execPath(), [...STRESS, ...args], options);
/** With the permissions of the installed command. */
const stressWithFiles = (args, options) =>
  run(
    Deno.execPath(),
    [...STRESS.toSpliced(1, 0, "--allow-read", "--allow-write"), ...args],
    options,
  );

processTest("stress passes the solver itself, routes included", async () => {
  const solver = [Deno.execPath(), "run", `${ROOT}/main.ts`, "--route"];
  const { code, stderr } = await stress(["--cases", "25", "--time-limit", "60", "--", ...solver]);
  const sizes = "lines up to 3 islands, graphs up to 2 islands";
  assertEquals([code, stderr], [0, `passed 25 cases of seed 1: ${sizes}\n`]);
});

processTest("stress names how a process failed, and leaves nothing running", async (cwd) => {
  const scripts = [
    ["30", "seq 99999 >&2; echo oops >&2; exit 7", /^non-zero exit[^]*code 7[^]*"99999"\s+"oops"/],
    ["30", "kill -SEGV $$", /^non-zero exit[^]*SIGSEGV/],
    ["30", "yes 1", /^endless output/],
    ["30", "echo 5", /^wrong answer/],
    ["0.5", "trap '' TERM; wait", /^time limit exceeded/],
  ];
  for (const [seconds, script, message] of scripts) {
    const args = ["--time-limit", seconds, "--", "bash", "-c", `${LEAVE_TWO}; ${script}`];
    const { code, stdout, stderr } = await stress(args, { cwd });
    assertMatch(stderr, message);
    assertEquals([code, stdout], [1, "0 0 0 0 0\n\n"]);
    await assertNoneLeft(cwd);
  }
}, { needs: "pkill" });

processTest("a signal ends stress and all that it has started", async (cwd) => {
  const args = [...STRESS, "--time-limit", "none", "--", "bash", "-c", `${LEAVE_TWO}; wait`];
  const child = await start(Deno.execPath(), args, { cwd });
  await untilLeft(cwd);
  child.kill("SIGINT");
  assertEquals((await outputOf(child)).code, 130);
  await assertNoneLeft(cwd);
}, { needs: "pkill" });

processTest("Ctrl-C while a failure is shrunk prints that failure", async (cwd) => {
  // The fifth run fails, and the next one interrupts its parent.
  const script = `echo >> runs; runs=$(wc -l < runs)
    if [ $runs -lt 5 ]; then echo 0; elif [ $runs -eq 5 ]; then cat > failed; exit 9
    else kill -INT $PPID; sleep 60; fi`;
  const args = ["--subtask", "1", "--time-limit", "none", "--", "bash", "-c", script];
  const { code, stdout, stderr } = await stress(args, { cwd });
  assertEquals([code, stdout], [130, await Deno.readTextFile(`${cwd}/failed`)]);
  assertMatch(stderr, /^non-zero exit in case 5 .*\nreason: it ended with code 9/);
});

processTest("stdin is a file if stress may write one, and else a pipe", async (cwd) => {
  const script = "if [ -f /dev/stdin ]; then echo file; else echo pipe; fi; wc -l";
  const args = ["--", "bash", "-c", script];
  const got = async (running) => /got: "(\w+)"\s+" *2"/.exec((await running).stderr)?.[1];
  assertEquals(await got(stressWithFiles(args, { env: { TMPDIR: cwd } })), "file");
  assertEquals([...Deno.readDirSync(cwd)], []);
  assertEquals(await got(stressWithFiles(args, { env: { TMPDIR: `${cwd}/missing` } })), "pipe");
  assertEquals(await got(stress(args)), "pipe");
  const odd = `${cwd}/a "$b' *`;
  await Deno.mkdir(odd);
  assertEquals(await got(stressWithFiles(args, { env: { TMPDIR: odd } })), "file");
});

processTest("stress names what is wrong with a script's first line", async (cwd) => {
  const causes = [
    ["#!/bin/sh\r\necho 0\r\n", "Its first line ends in CRLF; save it with LF"],
    ["#!/no/such\x1b -u\n", 'Its interpreter "/no/such\\u{1b}" is missing'],
  ];
  for (const [script, cause] of causes) {
    await Deno.writeTextFile(`${cwd}/mine`, script, { mode: 0o755 });
    const { code, stderr } = await stressWithFiles(["--", "./mine"], { cwd });
    assertEquals([code, stderr], [2, `power-post: Cannot run "./mine": ${cause}\n`]);
  }
  assertMatch((await stress(["--", "./mine"], { cwd })).stderr, /no such interpreter/);
  for (const missing of ["./other", "mine"]) {
    assertMatch((await stressWithFiles(["--", missing], { cwd })).stderr, /No such command\n/);
  }
});

processTest("a program's own exit with a shell's code for no start is its failure", async () => {
  for (const exit of [126, 127]) {
    const { code, stderr } = await stressWithFiles(["--", "sh", "-c", `exit ${exit}`]);
    assertEquals([code, stderr.includes(`it ended with code ${exit}`)], [1, true]);
  }
});

processTest("a program gets the largest stack that the system allows", async () => {
  const script = `[ "$(ulimit -S -s)" = "$(ulimit -H -s)" ] && echo 0`;
  const command = [Deno.execPath(), ...STRESS, "--cases", "1", "--", "sh", "-c", script];
  const { code } = await run("sh", ["-c", 'ulimit -S -s 4096; exec "$@"', "sh", ...command]);
  assertEquals(code, 0);
});

processTest("a program that is slow only at its first start passes", async (cwd) => {
  const script = "[ -e scanned ] || { : > scanned; sleep 60; }; echo 0";
  const args = ["--cases", "2", "--time-limit", "1", "--", "sh", "-c", script];
  assertEquals((await stress(args, { cwd })).code, 0);
});

processTest("a pause of stress itself, as by Ctrl-Z, is no time-out", async (cwd) => {
  const script = `[ -e paused ] || { : > paused; kill -STOP $PPID; sleep 1.2; kill -CONT $PPID; }
    echo 0`;
  const args = ["--cases", "2", "--time-limit", "1", "--", "sh", "-c", script];
  assertEquals((await stress(args, { cwd })).code, 0);
});

processTest("stress expands no word, and says why a command cannot start", async (cwd) => {
  assertMatch((await stress(["--", "echo", "$HOME;", "*"])).stderr, /got: "\$HOME; \*"/);
  for (const command of ["echo 0", "./no\x1bsuch", cwd]) {
    const { code, stdout, stderr } = await stress(["--", command]);
    assertMatch(stderr, /^power-post: Cannot run [ -~]*\n$/);
    assertEquals([code, stdout], [2, ""]);
  }
  const denied = await run(Deno.execPath(), ["run", "main.ts", "stress", "--", "true"]);
  assertEquals([denied.code, denied.stderr.includes("add --allow-run")], [2, true]);
});
