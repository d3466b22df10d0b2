import { dispatch } from "../dispatch.ts";
import { ensure } from "../errors.ts";
import { seeded } from "../generate/generate.ts";
import { STATEMENT_LIMITS, type ValidProblem } from "../problem.ts";
import type { Solution } from "../solution.ts";
import { withStagesOnDemand } from "../stages.ts";
import { drawCase, ROUND } from "../stress/draw.ts";
import { type Failure, failureOf, mostBytes, type Run } from "../stress/failure.ts";
import { shrink } from "../stress/shrink.ts";
import { quote } from "../support/quote.ts";
import { Arguments, refuse } from "./arguments.ts";
import { explain } from "./format/explain.ts";
import { inputText } from "./format/input.ts";
import { type Host, print } from "./host.ts";
import { ProgressLine } from "./terminal.ts";

const DEFAULTS = { cases: ROUND, seed: 1n, timeLimit: 2 };
const MOST_CASES = 1e9;
/** A small input shrinks well within this. A long or slow one could take hours. */
const SHRINKING_MS = 30_000;
/** How much of the program's stdout and stderr is shown. */
const SHOWN = { lines: 20, characters: 600 };
/** On more islands than this, the best route would scroll the verdict out of sight. */
const MOST_EXPLAINED = 100;

const FAILED = 1;

const HELP = `Runs your solution on inputs with proven answers, and shrinks the first that it fails.

Usage: power-post stress [options] -- COMMAND...

COMMAND reads an input on stdin. It prints the time, alone or with legs as --route does.
A failing input goes to stdout, and what went wrong to stderr.

Options:
  --subtask 1|2         lines or graphs alone; default both
  --cases N             default ${DEFAULTS.cases}; the last 100 are long lines, and then the sizes repeat
  --islands N           the most islands, for a slow solution
  --seed K              default ${DEFAULTS.seed}
  --time-limit SECONDS  for each run; default ${DEFAULTS.timeLimit}

Exit codes: 0 nothing failed, 1 something did, 2 bad usage or COMMAND cannot start.

Examples:
  power-post stress --subtask 1 -- ./mine > case.in
  power-post stress --islands 7 --time-limit 5 -- python3 brute_force.py
`;

const SYNTAX = {
  flags: [],
  values: ["subtask", "cases", "islands", "seed", "time-limit"],
  mostWords: 0,
};

/** One input that the program has failed. */
interface Finding {
  readonly problem: ValidProblem;
  readonly solution: Solution;
  readonly run: Run;
  readonly failure: Failure;
}

/** `power-post stress [options] -- COMMAND...`. */
export async function stressCommand(words: readonly string[], host: Host): Promise<number> {
  const dashes = words.includes("--") ? words.indexOf("--") : words.length;
  const args = new Arguments(words.slice(0, dashes), SYNTAX);
  const command = words.slice(dashes + 1);
  if (args.has("help")) {
    print(host, [HELP]);
    return 0;
  }
  const cases = args.integer("cases", MOST_CASES) ?? DEFAULTS.cases;
  const seed = args.bigInteger("seed") ?? DEFAULTS.seed;
  const seconds = args.timeLimit(DEFAULTS.timeLimit);
  const mostIslands = args.integer("islands", STATEMENT_LIMITS.islands) ?? Infinity;
  const scope = { subtask: args.subtask(), mostIslands };
  if (cases === 0 || seconds === 0) refuse("--cases and --time-limit must be more than 0");
  const progress = new ProgressLine(host);

  async function attempt(problem: ValidProblem): Promise<Finding | undefined> {
    const options = { route: true, timeLimit: Infinity, now: host.now };
    const solution = await withStagesOnDemand(dispatch(problem, options));
    ensure(!solution.stopped, "a proof for a small input");
    const input = [...inputText(problem)].join("");
    const run = await host.run(command, input, { seconds, bytes: mostBytes(problem) });
    const failure = failureOf(run, problem, solution);
    return failure && { problem, solution, run, failure };
  }

  function shrunk(first: Finding): Promise<Finding> {
    const { kind } = first.failure;
    const end = host.now() + SHRINKING_MS;
    return shrink(first, {
      expired: () => host.now() > end,
      async attempt(problem): Promise<Finding | undefined> {
        progress.show(`${kind}; shrinking: ${problem.fuel.length} islands`);
        const finding = await attempt(problem);
        return finding?.failure.kind === kind ? finding : undefined;
      },
    });
  }

  const random = seeded(seed);
  let finding: Finding | undefined;
  let done = 0;
  try {
    for (; done < cases && !finding; done++) {
      const problem = drawCase(done, random, scope);
      progress.show(`case ${done + 1} of ${cases}: ${problem.fuel.length} islands`);
      finding = await attempt(problem);
    }
    finding &&= await shrunk(finding);
  } finally {
    progress.erase();
  }
  const verdict = finding ? `${finding.failure.kind} in case ${done}` : `passed ${done} cases`;
  host.stderr(`${verdict} of seed ${seed}\n`);
  if (finding) report(finding, host);
  return finding ? FAILED : 0;
}

function report({ problem, solution, run, failure }: Finding, host: Host): void {
  print(host, inputText(problem));
  host.stderr(`reason: ${failure.reason}\nexpected: ${solution.time ?? -1}\n`);
  host.stderr(`got: ${excerpt(run.stdout)}\n`);
  if (run.stderr.length > 0) host.stderr(`its stderr: ${excerpt(run.stderr)}\n`);
  if (solution.status === "infeasible") host.stderr(`No route exists: ${solution.reason}.\n`);
  else if (problem.fuel.length > MOST_EXPLAINED) host.stderr("--explain shows the best route.\n");
  else host.stderr(`\nThe best route takes ${[...explain(solution, problem)].join("")}`);
}

/** The beginning of what a program wrote, with a quotation for each line. */
function excerpt(chunks: readonly Uint8Array[]): string {
  const decoder = new TextDecoder();
  let text = "";
  for (const chunk of chunks) {
    if (text.length <= SHOWN.characters) text += decoder.decode(chunk, { stream: true });
  }
  const lines = text.trimEnd().slice(0, SHOWN.characters).split("\n").slice(0, SHOWN.lines);
  const isCut = lines.join("\n") !== text.trimEnd();
  return lines.map(quote).join("\n  ") + (isCut ? " ..." : "");
}
