// The program in real processes, and each way to install it. These need `deno task test`.
import { assert, assertEquals, assertMatch } from "./support/assert.js";
import { EXAMPLES } from "./support/examples.js";

const ROOT = `${import.meta.dirname}/..`, EXAMPLE = `${ROOT}/testdata/example-4.in`;
const permitted = Deno.permissions.querySync({ name: "run" }).state === "granted";

/** Runs a command with this Deno first on the PATH. */
async function run(command, args, { cwd = ROOT, input = "", env = {} } = {}) {
  const PATH = `${Deno.execPath().replace(/\/[^/]*$/, "")}:${Deno.env.get("PATH")}`;
  const options = {
    args,
    cwd,
    env: { PATH, NO_COLOR: "1", ...env },
    stdin: "piped",
    stdout: "piped",
    stderr: "piped",
  };
  const child = new Deno.Command(command, options).spawn();
  await new Blob([input]).stream().pipeTo(child.stdin);
  const { code, stdout, stderr } = await child.output();
  const text = (bytes) => new TextDecoder().decode(bytes);
  return { code, stdout: text(stdout), stderr: text(stderr) };
}

async function shell(script, options = {}) {
  const result = await run("bash", ["-ec", script], {
    ...options,
    env: { ROOT, EXAMPLE, ...options.env },
  });
  assertEquals(result.code, 0, result.stderr);
  return result;
}

/** A test with a scratch folder outside the checkout. */
function processTest(name, body) {
  Deno.test(name, { ignore: !permitted || Deno.build.os === "windows" }, async (t) => {
    const cwd = await Deno.makeTempDir();
    try {
      await body(cwd, t);
    } finally {
      await Deno.remove(cwd, { recursive: true });
    }
  });
}

processTest("deno run needs no flags for stdin, and says which one a file needs", async () => {
  for (const { input, answer } of EXAMPLES) {
    assertEquals(await run(Deno.execPath(), ["run", "main.ts"], { input }), {
      code: 0,
      stdout: answer,
      stderr: "",
    });
  }
  const denied = await run(Deno.execPath(), ["run", "main.ts", EXAMPLE]);
  assertEquals([denied.code, denied.stdout], [2, ""]);
  assertMatch(denied.stderr, /^power-post: .*--allow-read.*\n$/);
  const missing = await run(Deno.execPath(), ["run", "--allow-read", "main.ts", "no\x1bsuch"]);
  assertEquals(
    missing.stderr,
    'power-post: Cannot read "no\\u{1b}such": No such file or directory\n',
  );
});

processTest(
  "a long route survives a slow pipe, and a closed one ends the run quietly",
  async (cwd) => {
    const { stdout, stderr } = await shell(
      `post() { deno run --allow-read "$ROOT/main.ts" "$@"; }
    set -o pipefail
    post generate tree --islands 100000 > in
    post --route in | head -n 1 > first
    post --route in | (sleep 0.3; cat) | post check in - first 2>&1`,
      { cwd },
    );
    assertMatch(stdout, /^accepted: the route is legal/);
    assertEquals(stderr, "");
  },
);

processTest("deno install from a git clone gives a command that reads files", async (cwd) => {
  const { stdout } = await shell(
    `mkdir origin && cp -R "$ROOT"/{deno.json,deno.lock,main.ts,lib} origin
    git -C origin init -q && git -C origin add . && git -C origin -c user.name=test -c user.email=test@example.com commit -qm copy
    git clone -q "file://$PWD/origin" clone
    (cd clone && deno install -g --root ../home --allow-read --no-config --name power-post main.ts) >&2
    home/bin/power-post "$EXAMPLE"`,
    { cwd },
  );
  assertEquals(stdout, "25\n");
});

processTest(
  "the tarball installs with npm, and its library runs under Node and Deno",
  async (cwd) => {
    const script = `import { parse, solve } from "@power-post/power-post";
    console.log(solve(parse(${JSON.stringify(EXAMPLES[3].input)})).time);`;
    await Deno.writeTextFile(`${cwd}/use.mjs`, script);
    const { stdout } = await shell(
      `here=$PWD
    (cd "$ROOT" && deno pack --allow-dirty --output "$here/library.tgz") >&2
    echo '{}' > package.json && npm install --offline --no-audit --no-fund ./library.tgz >&2
    node use.mjs && deno run use.mjs`,
      { cwd },
    );
    assertEquals(stdout, "25\n25\n");
  },
);

processTest("deno compile", async (cwd, t) => {
  const compile = (env) =>
    run(Deno.execPath(), ["compile", "--output", `${cwd}/power-post`, "main.ts"], { env });
  await t.step(
    "embeds the program, with its on-demand modules and nothing of the tests",
    async () => {
      // Deno itself stands in for the runtime. What that writes cannot run, and is thrown away.
      const { code, stderr, stdout } = await compile({ DENORT_BIN: Deno.execPath() });
      const listing = stdout + stderr;
      assertEquals(code, 0, stderr);
      assert(
        ["main.ts", "graph", "generate"].every((name) => listing.includes(name)),
        listing,
      );
      assert(!/fast-check|tests/.test(listing), listing);
      await Deno.remove(`${cwd}/power-post`);
    },
  );
  const { code, stderr } = await compile({});
  const offline = code !== 0 && /download|denort/i.test(stderr);
  await t.step({
    name: "writes an executable that answers (ignored where Deno cannot download its runtime)",
    ignore: offline,
    async fn() {
      assertEquals(code, 0, stderr);
      assertEquals(
        (await run(`${cwd}/power-post`, [], { input: EXAMPLES[3].input })).stdout,
        "25\n",
      );
    },
  });
});
