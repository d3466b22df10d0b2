// Processes that a tested program leaves behind, and the check that they have been killed.
import { assert, assertMatch } from "../support/assert.js";
import { run } from "./harness.js";

/** A script that leaves two processes behind, one in a group of its own, and notes their ids. */
export const LEAVE_TWO = "sleep 60 & one=$!; set -m; sleep 60 & set +m; echo $one $! >> pids";

/** Waits until that script has run in a folder. */
export async function untilLeft(cwd) {
  while (!await Deno.readTextFile(`${cwd}/pids`).catch(() => "")) {
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
}

export async function assertNoneLeft(cwd) {
  const pids = (await Deno.readTextFile(`${cwd}/pids`)).trim().split(/\s/);
  assert(pids.length > 0);
  for (const pid of pids) {
    // A process that is dead but not yet collected does not run.
    const { stdout } = await run("ps", ["-o", "stat=", "-p", pid]);
    assertMatch(stdout.trim(), /^(Z.*)?$/);
  }
}
