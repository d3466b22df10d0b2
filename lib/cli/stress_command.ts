import { seeded } from "../generate/generate.ts";
import { GROUPS, TIME_LIMIT } from "../judge/groups.ts";
import { STATEMENT_LIMITS, type ValidProblem } from "../problem.ts";
import { drawCase, drawLargeCase, ROUND } from "../stress/draw.ts";
import { type Failure, failureOfOutput, mostBytes } from "../stress/failure.ts";
import { shrink } from "../stress/shrink.ts";
import { refuse } from "./arguments.ts";
import { explain } from "./format/explain.ts";
import { type Host, Interrupted, print, SIGNALLED } from "./host.ts";
import { ProgressLine } from "./terminal.ts";
import { evidenceOf, FAILED, optionsAndCommand, type Trial, tryProgram } from "./trial.ts";

const DEFAULTS = { cases: ROUND, seed: 1n, timeLimit: 2 };
const MOST_CASES = 1e9;
/** A small input shrinks well within this. A long or slow one could take hours. */
const SHRINKING_MS = 30_000;
/** On more islands than this, the best route would scroll the verdict out of sight. */
const MOST_EXPLAINED = 100;

const HELP = `Runs your solution on inputs with proven answers, and shrinks the first that it fails.

Usage: power-post stress [options] -- COMMAND...

COMMAND reads an input on stdin. It prints the time, alone or with legs as --route does.
A failing input goes to stdout, and what went wrong to stderr.

Options:
  --large               the package's two large groups, up to ${STATEMENT_LIMITS.islands} islands
  --subtask 1|2         lines or graphs alone; default both
  --cases N             default ${DEFAULTS.cases}; they grow, and then the sizes repeat
  --islands N           the most islands, for a slow solution
  --seed K              default ${DEFAULTS.seed}
  --time-limit SECONDS  for each run; default ${DEFAULTS.timeLimit}, or ${TIME_LIMIT} with --large

Exit codes: 0 nothing failed, 1 something did, 2 bad usage or COMMAND cannot start.
Ctrl-C prints the smallest failing input so far, and exits with 130.

Examples:
  power-post stress --subtask 1 -- ./mine > case.in
  power-post stress --large -- ./mine > case.in
  power-post stress --islands 7 --time-limit 5 -- python3 brute_force.py
`;

const SYNTAX = {
  flags: ["large"],
  values: ["subtask", "cases", "islands", "seed", "time-limit"],
  mostWords: 0,
};

/** One input that the program has failed. */
interface Counterexample extends Trial {
  readonly problem: ValidProblem;
  readonly failure: Failure;
}

/** `power-post stress [options] -- COMMAND...`. */
export async function stressCommand(words: readonly string[], host: Host): Promise<number> {
  const { args, command } = optionsAndCommand(words, SYNTAX);
  if (args.has("help")) {
    print(host, [HELP]);
    return 0;
  }
  const cases = args.integer("cases", MOST_CASES) ?? DEFAULTS.cases;
  const seed = args.bigInteger("seed") ?? DEFAULTS.seed;
  const isLarge = args.has("large");
  const seconds = args.timeLimit(isLarge ? TIME_LIMIT : DEFAULTS.timeLimit);
  const mostIslands = args.integer("islands", STATEMENT_LIMITS.islands) ?? Infinity;
  const scope = { subtask: args.subtask(), mostIslands };
  if (cases === 0 || seconds === 0) refuse("--cases and --time-limit must be more than 0");
  const progress = new ProgressLine(host);

  /** The smallest input that the program has failed so far. */
  let found: Counterexample | undefined;

  /** Whether the program fails an input. After its first failure, only the same kind counts. */
  async function fails(problem: ValidProblem): Promise<boolean> {
    if (found) progress.show(`${found.failure.kind}; shrinking: ${problem.fuel.length} islands`);
    const route = problem.fuel.length <= MOST_EXPLAINED;
    const limits = { seconds, bytes: mostBytes(problem) };
    const trial = await tryProgram(host, problem, { command, limits, route });
    const failure = trial.failure ?? failureOfOutput(trial.execution, problem, trial.solution);
    if (!failure || found && failure.kind !== found.failure.kind) return false;
    found = { ...trial, problem, failure };
    return true;
  }

  const random = seeded(seed);
  const graphs = isLarge ? "graphs of N edges" : "graphs";
  /** The most islands that were tried, for each kind of input. */
  const largest = new Map<string, number>();
  let done = 0;
  let signal = 0;
  try {
    while (done < cases && !found) {
      const problem = (isLarge ? drawLargeCase : drawCase)(done++, random, scope);
      const kind = problem.edges ? graphs : "lines";
      largest.set(kind, Math.max(largest.get(kind) ?? 0, problem.fuel.length));
      progress.show(`case ${done} of ${cases}: ${problem.fuel.length} islands`);
      await fails(problem);
    }
    if (found) {
      const end = host.now() + SHRINKING_MS;
      const promises = isLarge ? GROUPS[`subtask${found.problem.edges ? 2 : 1}-large`] : {};
      await shrink(found.problem, { promises, fails, expired: () => host.now() > end });
    }
  } catch (error) {
    if (!(error instanceof Interrupted)) throw error;
    signal = error.signal;
  } finally {
    progress.erase();
  }
  if (found) {
    host.stderr(`${found.failure.kind} in case ${done} of seed ${seed}\n`);
    report(found, host);
  }
  if (signal) return SIGNALLED + signal;
  if (found) return FAILED;
  const sizes = [...largest].map(([kind, islands]) => `${kind} up to ${islands} islands`);
  host.stderr(`passed ${done} cases of seed ${seed}: ${sizes.join(", ")}\n`);
  return 0;
}

function report(found: Counterexample, host: Host): void {
  const { problem, input, solution, failure } = found;
  print(host, [input]);
  host.stderr(evidenceOf(found, failure));
  if (solution.status === "infeasible") host.stderr(`No route exists: ${solution.reason}.\n`);
  else if (!solution.route) host.stderr("--explain shows the best route.\n");
  else host.stderr(`\nThe best route takes ${[...explain(solution, problem)].join("")}`);
}
