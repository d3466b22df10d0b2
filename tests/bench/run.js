// deno task bench [REGEX]: times whole processes on generated inputs. See tests/README.md.
const MAIN = `${import.meta.dirname}/../../main.ts`, FULL = 999_999;
const FAST = "--standard 700 --efficient 300 --swim 400";

/** Arguments of `generate`, and the size. */
const CASES = [
  ["line --fuel rich", FULL],
  ["line --fuel rich", 10 * FULL],
  ["line --fuel lean", FULL],
  ["line --fuel lean", 10 * FULL],
  [`line --fuel rich ${FAST}`, FULL],
  ["line --fuel patchy", FULL],
  ["line --fuel dry-start", FULL],
  ["line --fuel lean --swim 0", FULL],
  ["line --fuel lean --standard 10 --efficient 900", FULL],
  ["line --fuel drought", FULL],
  ["one-cycle --fuel rich", FULL],
  ["vine --fuel rich", FULL],
  [`one-cycle --fuel rich ${FAST}`, FULL],
  ["one-cycle --fuel tight", FULL],
  ["grid --fuel ample", FULL],
  ["hidden-path --fuel ample", FULL],
  ["sparse --fuel ample", FULL],
  ["sparse --fuel tight", 20],
];

/** Runs Deno with files for stdin and stdout, and returns the wall seconds. */
async function timed(args, { input, output }) {
  const script = 'in=$1 out=$2; shift 2; exec "$@" < "$in" > "$out" 2> /dev/null';
  const command = new Deno.Command("sh", {
    args: ["-c", script, "sh", input, output, Deno.execPath(), "run", ...args],
  });
  const start = performance.now(), { success } = await command.output();
  if (!success) throw new Error(`deno run ${args.join(" ")} failed`);
  return (performance.now() - start) / 1000;
}

/** The least of up to seven runs, or of as many as fit in three seconds. */
async function fastest(args, files) {
  let least = Infinity;
  for (let runs = 0, total = 0; runs < 7 && total < 3; runs++) {
    const seconds = await timed(args, files);
    least = Math.min(least, seconds);
    total += seconds;
  }
  return least;
}

const folder = await Deno.makeTempDir(), only = new RegExp(Deno.args[0] ?? "");
const files = { input: `${folder}/in`, output: `${folder}/out` };
try {
  await Deno.writeTextFile(`${folder}/empty.js`, "");
  const empty = await fastest([`${folder}/empty.js`], { ...files, input: "/dev/null" });
  console.log(`An empty Deno script takes ${empty.toFixed(3)} s. Ratios are to that.\n`);
  console.log(
    "| `generate` | islands | status | gap | seconds | ratio |\n| --- | --: | --- | --: | --: | --: |",
  );
  for (const [recipe, islands] of CASES.filter(([recipe]) => only.test(recipe))) {
    await timed([MAIN, "generate", ...recipe.split(" "), "--islands", `${islands}`], {
      input: "/dev/null",
      output: files.input,
    });
    const seconds = await fastest([MAIN, "--json"], files);
    const { status, time, lowerBound } = JSON.parse(await Deno.readTextFile(files.output));
    const gap = status === "feasible" ? `${(100 * (time - lowerBound) / time).toFixed(2)}%` : "";
    console.log(
      `| \`${recipe}\` | ${islands} | ${status} | ${gap} | ${seconds.toFixed(2)} | ${
        (seconds / empty).toFixed(1)
      } |`,
    );
  }
} finally {
  await Deno.remove(folder, { recursive: true });
}
