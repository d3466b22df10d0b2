// The tests in this folder run the program in real processes, so they need `deno task test`.
import { assertEquals } from "../support/assert.js";

export const ROOT = `${import.meta.dirname}/../..`;
export const EXAMPLE = `${ROOT}/testdata/example-4.in`;
/** Deno's arguments for the installed command. */
export const POWER_POST = ["run", "--allow-read", "--allow-write", `${ROOT}/main.ts`];

const canRun = Deno.permissions.querySync({ name: "run" }).state === "granted" &&
  Deno.build.os !== "windows";

/** Starts a command with this Deno first on the PATH, and gives it its whole input. */
export async function start(command, args, { cwd = ROOT, input = "", env = {} } = {}) {
  const PATH = `${Deno.execPath().replace(/\/[^/]*$/, "")}:${Deno.env.get("PATH")}`;
  const child = new Deno.Command(command, {
    args,
    cwd,
    env: { PATH, NO_COLOR: "1", ...env },
    stdin: "piped",
    stdout: "piped",
    stderr: "piped",
  }).spawn();
  await new Blob([input]).stream().pipeTo(child.stdin);
  return child;
}

export async function outputOf(child) {
  const { code, stdout, stderr } = await child.output();
  const text = (bytes) => new TextDecoder().decode(bytes);
  return { code, stdout: text(stdout), stderr: text(stderr) };
}

export async function run(command, args, options = {}) {
  return outputOf(await start(command, args, options));
}

/** Runs a script that has to succeed, with a `power-post` command on its PATH. */
export async function shell(script, { cwd }) {
  await Deno.mkdir(`${cwd}/.bin`, { recursive: true });
  const command = '#!/bin/sh\nexec deno run --allow-read --allow-write "$ROOT/main.ts" "$@"\n';
  await Deno.writeTextFile(`${cwd}/.bin/power-post`, command, { mode: 0o755 });
  const args = ["-ec", `PATH=$PWD/.bin:$PATH\n${script}`];
  const result = await run("bash", args, { cwd, env: { ROOT, EXAMPLE } });
  assertEquals(result.code, 0, result.stdout + result.stderr);
  return result;
}

export function isInstalled(tool) {
  return new Deno.Command("sh", { args: ["-c", `command -v ${tool}`] }).outputSync().success;
}

/** A test with a scratch folder outside the checkout. It is ignored without the tool it `needs`. */
export function processTest(name, body, { needs } = {}) {
  const ignore = !canRun || needs !== undefined && !isInstalled(needs);
  Deno.test(name, { ignore }, async (t) => {
    const cwd = await Deno.makeTempDir();
    try {
      await body(cwd, t);
    } finally {
      await Deno.remove(cwd, { recursive: true });
    }
  });
}
