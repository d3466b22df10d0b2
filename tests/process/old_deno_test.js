// The program on older versions of Deno, which npx fetches.
import { assertEquals } from "../support/assert.js";
import { processTest, ROOT, run } from "./harness.js";

/** The oldest that the README allows, and one that takes no file descriptor as a child's stdin. */
const VERSIONS = ["2.4.0", "2.7.8"];

for (const version of VERSIONS) {
  processTest(`Deno ${version} solves, and gives a program its input as a file`, async (cwd) => {
    const options = { cwd, env: { DENO_DIR: `${cwd}/cache`, MAIN: `${ROOT}/main.ts` } };
    // Under npx, `deno` on the PATH is the old one.
    const solver = `deno --version | grep -qF ${version} && [ -f /dev/stdin ] && deno run "$MAIN"`;
    const score = ["score", "--group", "sample", "--time-limit", "60", "--", "sh", "-c", solver];
    const deno = ["run", "--allow-write", "--allow-run", options.env.MAIN, ...score];
    const npx = ["--yes", "--prefer-offline", `deno@${version}`];
    const { code, stderr } = await run("npx", [...npx, ...deno], options);
    assertEquals(code, 0, stderr);
  }, { needs: "npx" });
}
