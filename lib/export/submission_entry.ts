// What the one-file solver does. `process` is the one way to stdin that Node and Deno share.
import { parseStream, ProblemError, solve } from "../mod.ts";
import { remarkOn } from "../cli/format/remark.ts";

const BAD_INPUT = 2;
const NO_ANSWER = 3;

async function main(): Promise<void> {
  const solution = solve(await parseStream(process.stdin));
  const remark = remarkOn(solution);
  if (remark) console.error(remark);
  if (solution.status === "unknown") process.exitCode = NO_ANSWER;
  else console.log(String(solution.time ?? -1));
}

main().catch((error) => {
  if (!(error instanceof ProblemError)) throw error;
  console.error(error.message);
  process.exitCode = BAD_INPUT;
});
