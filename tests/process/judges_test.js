// The program where a judge calls it. The scripts come from the manual, so they stay true.
import manual from "../../lib/cli/README.md" with { type: "text" };
import { assertEquals, assertMatch } from "../support/assert.js";
import { EXAMPLE, processTest, ROOT, run, shell } from "./harness.js";

function scriptWith(text) {
  const scripts = [...manual.matchAll(/```sh\n([^]*?)```/g)].map(([, script]) => script);
  return scripts.find((script) => script.includes(text));
}

processTest("testdata holds only what oj reads, and check takes oj's arguments", async (cwd) => {
  const names = [...Deno.readDirSync(`${ROOT}/testdata`)].map(({ name }) => name).sort();
  const inputs = names.filter((name) => name.endsWith(".in"));
  assertEquals(names, inputs.flatMap((name) => [name, name.replace(/in$/, "out")]));
  const { stderr } = await shell(
    `for input in "$ROOT"/testdata/*.in; do
      power-post < "$input" > actual
      power-post check "$input" actual "\${input%in}out"
    done`,
    { cwd },
  );
  assertEquals(stderr.match(/^accepted/gm).length, inputs.length);
});

processTest("a missing output is the contestant's fault, and no other failure is", async (cwd) => {
  const check = (flags, ...args) =>
    run(Deno.execPath(), ["run", flags, `${ROOT}/main.ts`, "check", EXAMPLE, ...args], { cwd });
  await Deno.writeTextFile(`${cwd}/out`, "25\n");
  assertEquals((await check("--allow-read", "missing")).code, 2);
  assertEquals((await check("--allow-read", ".")).code, 3);
  assertEquals((await check(`--allow-read=${EXAMPLE}`, "out")).code, 3);
  const { code, stderr } = await check("--allow-read", "out", "out", "report");
  assertEquals(code, 3);
  assertMatch(stderr, /add --allow-write/);
});

processTest("the setters' recipe makes tests that the Kattis wrappers judge", async (cwd) => {
  await Deno.writeTextFile(`${cwd}/judge`, scriptWith("judgemessage"), { mode: 0o755 });
  await Deno.writeTextFile(`${cwd}/validator`, scriptWith("validate &&"), { mode: 0o755 });
  const { stdout } = await shell(
    `${scriptWith("--require-proof")}
    status() { "$@" 2> /dev/null && echo 0 || echo $?; }
    mkdir feedback
    status ./validator < tests/1.in
    echo 1 | status ./validator
    status ./judge tests/1.in tests/1.out feedback/ < tests/1.out
    echo x | status ./judge tests/1.in tests/1.out feedback/
    status ./judge tests/1.in missing feedback/ < tests/1.out
    echo 1 | status ./judge tests/1.in tests/1.out feedback/
    cat feedback/judgemessage.txt`,
    { cwd },
  );
  assertMatch(stdout, /^42\n43\n42\n43\n1\n43\nthe output is 1, but the answer file has \d+$/);
});
