import { assertEquals, assertMatch } from "../support/assert.js";
import { EXAMPLES } from "../support/examples.js";
import { EXAMPLE, POWER_POST, processTest, run, shell } from "./harness.js";

const deno = (args, options) => run(Deno.execPath(), args, options);

processTest("deno run needs no flags for stdin, and says which one a file needs", async () => {
  for (const { input, answer } of EXAMPLES) {
    assertEquals(await deno(["run", "main.ts"], { input }), {
      code: 0,
      stdout: answer,
      stderr: "",
    });
  }
  const denied = await deno(["run", "main.ts", EXAMPLE]);
  assertEquals([denied.code, denied.stdout], [2, ""]);
  assertMatch(denied.stderr, /^power-post: .*--allow-read.*\n$/);
  assertEquals(
    (await deno([...POWER_POST, "no\x1bsuch"])).stderr,
    'power-post: Cannot read "no\\u{1b}such": No such file or directory\n',
  );
});

processTest("a file that Deno guards gets advice that needs no flag", async () => {
  const { code, stderr } = await deno([...POWER_POST, "/dev/shm/case.in"]);
  assertEquals(code, 2);
  assertMatch(stderr, /use another folder, or a redirection\n$/);
});

processTest("stdin is read under each of its names, and so is another pipe", async (cwd) => {
  for (const name of ["/dev/stdin", "/dev/fd/0"]) {
    const { stdout } = await deno(["run", "main.ts", name], { input: EXAMPLES[0].input });
    assertEquals(stdout, "28\n");
  }
  assertEquals((await shell('power-post <(cat "$EXAMPLE")', { cwd })).stdout, "25\n");
});

processTest(
  "a long route survives a slow pipe, and a closed one ends the run quietly",
  async (cwd) => {
    const { stdout, stderr } = await shell(
      `set -o pipefail
    power-post generate tree --islands 100000 > in
    power-post --route in | head -n 1 > first
    power-post --route in | (sleep 0.3; cat) | power-post check in - first 2>&1`,
      { cwd },
    );
    assertMatch(stdout, /^accepted: the route is legal/);
    assertEquals(stderr, "");
  },
);

processTest("a closed pipe does not hide the lack of a proof", async (cwd) => {
  const { stdout } = await shell(
    `power-post generate sparse --islands 30000 --fuel ample > in
    power-post --require-proof --route --time-limit 0 in | head -n 1 > /dev/null
    echo "\${PIPESTATUS[0]}"`,
    { cwd },
  );
  assertEquals(stdout, "3\n");
});

processTest(
  "a non-blocking pipe, socket or terminal gets the same bytes as a file",
  async (cwd) => {
    await shell(
      `power-post generate one-cycle --islands 5000 > in
    for args in "--route in" "--json --route in" "--explain in" "--dot in" "generate tree --islands 20000"
    do
      case $args in *\\ in) args="--time-limit 0 $args";; esac
      power-post $args > expected
      kinds="pipe socket network terminal"
      # The readers mostly wait, so they run side by side.
      for kind in $kinds; do
        python3 "$ROOT/tests/process/late_reader.py" $kind power-post $args | head -c 5000000 > $kind &
      done
      wait
      for kind in $kinds; do cmp expected $kind || { echo "$kind: $args"; exit 1; }; done
    done`,
      { cwd },
    );
  },
  { needs: "python3" },
);

processTest("Graphviz fits 30 islands on a screen", async (cwd) => {
  for (const family of ["line", "one-cycle", "dense"]) {
    const { stdout } = await shell(
      `set -o pipefail
      power-post generate ${family} --islands 30 | power-post --dot --time-limit 0 | dot -Tsvg`,
      { cwd },
    );
    const [, width, height] = /<svg width="(\d+)pt" height="(\d+)pt"/.exec(stdout);
    const shrinking = Number(/scale\(([\d.]+)/.exec(stdout)[1]);
    assertEquals([width <= 1440, height <= 810, shrinking > 0.45], [true, true, true], family);
  }
}, { needs: "dot" });
