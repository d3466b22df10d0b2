// deno task bench [REGEX]: times whole processes on generated inputs. See tests/README.md.
import { BEYOND_GROUPS, FAST } from "./beyond_groups.js";

const MAIN = `${import.meta.dirname}/../../main.ts`;
const FULL = 999_999;

/** A case is run this often, or until the seconds are used up. The fastest run counts. */
const MOST_RUNS = 7;
const SECONDS_PER_CASE = 3;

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
  ["one-cycle --fuel rich", 10 * FULL],
  ["one-cycle --fuel rich --more-edges 2", FULL],
  ["path --fuel rich --more-edges 12", FULL],
  ["vine --fuel rich", FULL],
  ["uniform --fuel rich", FULL],
  ["binary --fuel rich", FULL],
  ["caterpillar --fuel rich", FULL],
  [`one-cycle --fuel rich ${FAST}`, FULL],
  [`uniform --fuel rich ${FAST}`, FULL],
  [`binary --fuel rich ${FAST}`, FULL],
  [`caterpillar --fuel rich ${FAST}`, FULL],
  ["one-cycle --fuel tight", FULL],
  ["grid --fuel ample", FULL],
  ["hidden-path --fuel ample", FULL],
  ["sparse --fuel ample", FULL],
  ["sparse --fuel tight", 20],
  ...BEYOND_GROUPS,
];

/** Runs Deno with files for stdin and stdout, and returns the wall seconds. */
async function timed(args, { input, output }) {
  const script = 'in=$1 out=$2; shift 2; exec "$@" < "$in" > "$out" 2> /dev/null';
  const command = new Deno.Command("sh", {
    args: ["-c", script, "sh", input, output, Deno.execPath(), "run", ...args],
  });
  const start = performance.now();
  const { success } = await command.output();
  if (!success) throw new Error(`deno run ${args.join(" ")} failed`);
  return (performance.now() - start) / 1000;
}

async function fastest(args, files) {
  let least = Infinity;
  let total = 0;
  for (let runs = 0; runs < MOST_RUNS && total < SECONDS_PER_CASE; runs++) {
    const seconds = await timed(args, files);
    least = Math.min(least, seconds);
    total += seconds;
  }
  return least;
}

/** Generates and solves one case, and returns its row of the table. */
async function rowOf(recipe, islands, files, emptySeconds) {
  const generate = [MAIN, "generate", ...recipe.split(" "), "--islands", `${islands}`];
  await timed(generate, { input: "/dev/null", output: files.input });
  const seconds = await fastest([MAIN, "--json"], files);
  const { status, time, lowerBound } = JSON.parse(await Deno.readTextFile(files.output));
  const gap = status === "feasible" ? `${(100 * (time - lowerBound) / time).toFixed(2)}%` : "";
  const ratio = seconds / emptySeconds;
  const name = recipe.replace(FAST, "FAST");
  return `| \`${name}\` | ${islands} | ${status} | ${gap} | ${seconds.toFixed(2)} | ${
    ratio.toFixed(1)
  } |`;
}

const folder = await Deno.makeTempDir();
const only = new RegExp(Deno.args[0] ?? "");
const files = { input: `${folder}/in`, output: `${folder}/out` };
try {
  await Deno.writeTextFile(`${folder}/empty.js`, "");
  const empty = await fastest([`${folder}/empty.js`], { ...files, input: "/dev/null" });
  console.log(`An empty Deno script takes ${empty.toFixed(3)} s. Ratios are to that.`);
  console.log(`FAST is ${FAST}.\n`);
  console.log("| `generate` | islands | status | gap | seconds | ratio |");
  console.log("| --- | --: | --- | --: | --: | --: |");
  for (const [recipe, islands] of CASES.filter(([recipe]) => only.test(recipe))) {
    console.log(await rowOf(recipe, islands, files, empty));
  }
} finally {
  await Deno.remove(folder, { recursive: true });
}
