import { parse, replay } from "../../lib/mod.ts";
import { assertEquals, assertMatch } from "../support/assert.js";
import { cli } from "../support/fake_host.js";
import { outputOf, processTest, ROOT, run, start } from "./harness.js";

/** Where the system does not show a process's signals, this is long enough on a busy machine. */
const BLIND_WAIT_MS = 3000;
/** For the listening thread to finish what it has begun. */
const SETTLE_MS = 200;
const SIGTERM_BIT = 1n << 14n;

const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** Waits until a process has put up its listeners, of which SIGTERM's is the last. */
async function untilListening({ pid }) {
  while (true) {
    const { stdout } = await run("cat", [`/proc/${pid}/status`]);
    const mask = /SigCgt:\s*(\w+)/.exec(stdout)?.[1];
    if (!mask) return pause(BLIND_WAIT_MS);
    await pause(SETTLE_MS);
    if (BigInt(`0x${mask}`) & SIGTERM_BIT) return;
  }
}

for (const [signal, code] of [["SIGINT", 130], ["SIGTERM", 143]]) {
  processTest(`${signal} ends a search with its best route, and needs no permission`, async () => {
    const input = (await cli("generate sparse --islands 100 --fuel tight")).stdout;
    const args = ["run", "main.ts", "--json", "--route", "--time-limit", "none"];
    const child = await start(Deno.execPath(), args, { input });
    await untilListening(child);
    child.kill(signal);
    const output = await outputOf(child);
    const { status, stopped, time, route } = JSON.parse(output.stdout);
    assertEquals([output.code, status, stopped], [code, "feasible", "interrupt"]);
    assertEquals(replay(parse(input), route), { legal: true, time });
    assertMatch(output.stderr, /not proven optimal.*interrupted/);
  });
}

processTest("a search under nohup outlives a hang-up", async () => {
  const input = (await cli("generate sparse --islands 100 --fuel tight")).stdout;
  const args = [Deno.execPath(), "run", "main.ts", "--time-limit", "100"];
  const child = await start("nohup", args, { input });
  await untilListening(child);
  child.kill("SIGHUP");
  await pause(SETTLE_MS);
  child.kill("SIGTERM");
  const { code, stdout } = await outputOf(child);
  assertEquals([code, /^\d+\n$/.test(stdout)], [143, true]);
});

processTest("a search goes on if the listener's thread cannot start", async () => {
  const script = `import { catchSignal } from "${ROOT}/lib/cli/process/signals.ts";
    globalThis.Worker = class { constructor() { throw new Error("Resource unavailable"); } };
    const catcher = catchSignal();
    catcher.release();
    console.log(catcher.caught());`;
  assertEquals((await run(Deno.execPath(), ["run", "-"], { input: script })).stdout, "0\n");
});

/** Starts a process that catches signals, runs `then`, and computes for 20 s without a look. */
async function startBusy(then) {
  const script = `import { catchSignal } from "${ROOT}/lib/cli/process/signals.ts";
    const catcher = catchSignal();
    ${then}
    while (performance.now() < 20_000);
    Deno.exit(0);`;
  const child = await start(Deno.execPath(), ["run", "-"], { input: script });
  await untilListening(child);
  return child;
}

processTest("a signal and its echo are held, and a later one ends the process", async () => {
  const child = await startBusy("");
  child.kill("SIGTERM");
  await pause(2);
  child.kill("SIGTERM");
  await pause(500);
  child.kill("SIGINT");
  assertEquals((await child.output()).signal, "SIGINT");
});

processTest("once the search is over, the first signal ends the process", async () => {
  const child = await startBusy("catcher.release();");
  child.kill("SIGINT");
  assertEquals((await child.output()).signal, "SIGINT");
});
