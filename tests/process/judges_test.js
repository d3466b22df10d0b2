// The program where a judge calls it. The scripts come from the manual, so they stay true.
import manual from "../../lib/cli/README.md" with { type: "text" };
import packageManual from "../../lib/export/README.md" with { type: "text" };
import { assertEquals, assertMatch } from "../support/assert.js";
import { EXAMPLE, processTest, ROOT, run, shell } from "./harness.js";

function scriptWith(text) {
  const blocks = (manual + packageManual).matchAll(/```sh\n([^]*?)```/g);
  return [...blocks].map(([, script]) => script).find((script) => script.includes(text));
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

processTest("a report never replaces a file that check reads, under any name", async (cwd) => {
  const { stdout } = await shell(
    `cp "$EXAMPLE" in && echo 25 > ans && echo nonsense > out && ln out hard && ln -s out soft
    for report in ./out hard soft "$PWD/out"; do power-post check in out ans $report || echo $?; done
    power-post check in - ans out < out || echo $?
    cat out
    power-post check in ans ans /dev/stdout | cat
    power-post check in ans ans /dev/null`,
    { cwd },
  );
  assertEquals(stdout, "3\n".repeat(5) + "nonsense\nthe output is 25, and that is the answer\n");
});

processTest("the manual's checker tells a failure to start from a verdict", async (cwd) => {
  await Deno.writeTextFile(`${cwd}/checker`, scriptWith("exec power-post check"), { mode: 0o755 });
  const { stdout } = await shell(
    `echo 25 > right && echo 26 > wrong
    ./checker "$EXAMPLE" right right
    ./checker "$EXAMPLE" wrong right || echo $?
    ROOT=/moved ./checker "$EXAMPLE" right right || echo $?`,
    { cwd },
  );
  assertEquals(stdout, "1\n3\n");
});

processTest("the manual's commands make a test of one's own", async (cwd) => {
  const { stdout } = await shell(`${scriptWith("--require-proof")} cat mine.ans`, { cwd });
  assertMatch(stdout, /^\d+\n$/);
});

processTest("the manual's steps for BAPCtools work twice in one parent folder", async (cwd) => {
  // Each package is as `bt upgrade` leaves it, so `bt` has nothing to do. The `sed` of macOS reads
  // the option -i in another way than GNU's, so this one refuses it.
  const { stdout } = await shell(
    `bt() { :; }
    sed() { case " $*" in *" -i"*) exit 1;; esac; command sed "$@"; }
    for package in one two; do (
      mkdir -p $package/data/secret/group && cd $package
      printf 'type: scoring\\nname: Power Post\\n' > problem.yaml
      touch data/test_group.yaml data/secret/test_group.yaml
      printf 'range: 0 4\\nargs: [subtask1]\\n' > data/secret/group/test_group.yaml
      ${scriptWith("bt upgrade")}
    ) done
    grep -c javascript languages.yaml
    find two -type f | sort | xargs cat`,
    { cwd },
  );
  assertEquals(stdout, "1\nargs: [subtask1]\nname: Power Post\n");
});
