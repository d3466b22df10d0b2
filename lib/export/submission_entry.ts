// What the one-file solver does. `process` is the one way to stdin that Node and Deno share.
import { remarkOn } from "../cli/format/remark.ts";
import { dispatch } from "../dispatch.ts";
import { ProblemError } from "../errors.ts";
import { parseStream } from "../input/parse.ts";
import { DEFAULT_TIME_LIMIT } from "../solution.ts";
import { withStagesAtHand } from "../stages_at_hand.ts";

const BAD_INPUT = 2;
const NO_ANSWER = 3;

/** In milliseconds. A judge counts CPU time, which does not pass while a process waits. */
function now(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** The one option, which the remark on an unproven time advises. Other arguments are ignored. */
function timeLimitOf(args: readonly string[]): number {
  const text = / --time-limit[ =]?(\S*)/.exec(args.join(" "))?.[1];
  if (text === undefined) return DEFAULT_TIME_LIMIT;
  if (text === "none") return Infinity;
  if (text && Number(text) >= 0) return Number(text);
  throw new ProblemError("--time-limit must be a number of seconds or none");
}

async function main(): Promise<void> {
  const timeLimit = timeLimitOf(process.argv);
  const problem = await parseStream(process.stdin);
  const solution = withStagesAtHand(dispatch(problem, { timeLimit, now }));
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
