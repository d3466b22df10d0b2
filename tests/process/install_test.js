// Each way to install the program.
import { assert, assertEquals } from "../support/assert.js";
import { EXAMPLES } from "../support/examples.js";
import { processTest, run, shell } from "./harness.js";

processTest(
  "deno install from a git clone gives a command that has its permissions",
  async (cwd) => {
    const { stdout } = await shell(
      `mkdir origin && cp -R "$ROOT"/{deno.json,deno.lock,main.ts,lib} origin
    git -C origin init -q && git -C origin add . && git -C origin -c user.name=test -c user.email=test@example.com commit -qm copy
    git clone -q "file://$PWD/origin" clone
    (cd clone && deno install -g --root ../home --allow-read --allow-write --allow-run --no-config --name power-post main.ts) >&2
    home/bin/power-post stress --cases 3 --time-limit 60 -- home/bin/power-post
    home/bin/power-post "$EXAMPLE" | tee out
    home/bin/power-post check "$EXAMPLE" out out report && cat report`,
      { cwd },
    );
    assertEquals(stdout, "25\nthe output is 25, and that is the answer");
  },
);

processTest("a clone has LF even where Git is set to write CRLF", async (cwd) => {
  const { stdout } = await shell(
    `mkdir origin && cp -R "$ROOT"/{.gitattributes,lib,testdata} origin
    git -C origin init -q && git -C origin add .
    git -C origin -c user.name=test -c user.email=test@example.com commit -qm copy
    git clone -q -c core.autocrlf=true "file://$PWD/origin" clone
    power-post validate clone/testdata/example-4.in
    grep -rl $'\\r' clone/lib clone/testdata || true`,
    { cwd },
  );
  assertEquals(stdout, "");
});

/** The links to missing files or headings, on this page and all that it leads to. */
async function deadLinks(first) {
  const pages = new Set([first.href]);
  const dead = [];
  for (const page of pages) {
    for (const [, target] of (await Deno.readTextFile(new URL(page))).matchAll(/\]\((.+?)\)/g)) {
      const [file, anchor] = new URL(target, page).href.split("#");
      const text = await Deno.readTextFile(new URL(file)).catch(() => undefined);
      const anchors = text?.match(/(?<=^#+ ).+/gm)
        ?.map((title) => title.toLowerCase().replace(/[^\w -]/g, "").replaceAll(" ", "-"));
      if (text === undefined || anchor && !anchors?.includes(anchor)) dead.push(target);
      else if (file.endsWith(".md")) pages.add(file);
    }
  }
  return dead;
}

processTest(
  "the tarball has no warning, source file or dead link, and its library runs under Node and Deno",
  async (cwd) => {
    const script = `import { parse, solve } from "@power-post/power-post";
    console.log(solve(parse(${JSON.stringify(EXAMPLES[3].input)})).time);`;
    await Deno.writeTextFile(`${cwd}/use.mjs`, script);
    const { stdout } = await shell(
      `here=$PWD
    (cd "$ROOT" && deno task --quiet pack --allow-dirty --output "$here/library.tgz") 2>&1
    tar tzf library.tgz | grep '\\.ts$' | grep -v '\\.d\\.ts$' || true
    echo '{}' > package.json && npm install --offline --no-audit --no-fund ./library.tgz >&2
    node use.mjs && deno run use.mjs
    cp use.mjs use.ts && deno check --all --quiet use.ts`,
      { cwd },
    );
    assertEquals(stdout, "25\n25\n");
    const root = `${cwd}/node_modules/@power-post/power-post/`;
    assertEquals(await deadLinks(new URL(`file://${root}README.md`)), []);
  },
);

/** What Deno says if the request for its runtime fails. */
const UNREACHABLE = /error sending request for url \(\S*denort/;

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
      assert(!/fast-check|tests(?!\.js)/.test(listing), listing);
      await Deno.remove(`${cwd}/power-post`);
    },
  );
  const { code, stderr } = await compile({});
  const offline = code !== 0 && UNREACHABLE.test(stderr);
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

processTest("the library calls nothing that came after Node 18", async (cwd) => {
  const later = "toReversed|toSorted|toSpliced|with|groupBy|fromAsync|withResolvers|transfer|union";
  const { stdout } = await shell(`grep -rnE '\\.(${later})\\(' "$ROOT/lib" || true`, { cwd });
  assertEquals(stdout, "");
});
