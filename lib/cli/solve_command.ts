import manifest from "../../deno.json" with { type: "json" };
import { parse } from "../input/parse.ts";
import type { Solution } from "../solution.ts";
import { Arguments, refuse } from "./arguments.ts";
import { json, plain } from "./format/solution.ts";
import { type Host, print } from "./host.ts";
import { readInput, solveInView } from "./terminal.ts";

const HELP = `Finds the least time of a Power Post input.

Usage: power-post [options] [FILE]             solve FILE, or stdin
       power-post check INPUT OUTPUT [ANSWER]  judge an output (see check --help)
       power-post generate FAMILY --islands N  print an input (see generate --help)

Input: N S T_S T_E T_W, then N fuel values, then for subtask 2 the edges a b a b ...

Options:
  --route               after the time, one leg a line: the mode and the island reached
  --json                one object: status, time, lowerBound and, with --route, route
  --explain             the route as a table, with fuel, clock and totals
  --dot                 the islands and the numbered route, for Graphviz
  --time-limit SECONDS  default 10; 0 stops at the first route; none never stops a search
  --require-proof       exit 3 if the time is not proven
  --subtask 1|2         refuse input of the other kind
  --strict              refuse values outside the statement's bounds
  --help, --version

The answer is -1 if no route exists. An answer that is not proven says so on stderr.
Exit codes: 0 answered, 2 bad input or usage, 3 no route found or no proof as required.

Examples:
  echo "5 4 2 9 1  1 2 4 2 1" | power-post --explain
  power-post --json --route --time-limit 60 < big.in
  power-post --dot < small.in | dot -Tsvg > route.svg
`;

const NOT_PROVEN = 3;
const FORMATS = ["json", "explain", "dot"];
const SYNTAX = {
  flags: [...FORMATS, "route", "require-proof", "strict", "version"],
  values: ["time-limit", "subtask"],
  mostWords: 1,
};

/** `power-post [options] [FILE]`. */
export async function solveCommand(words: readonly string[], host: Host): Promise<number> {
  const args = new Arguments(words, SYNTAX);
  if (args.has("help") || args.has("version")) {
    host.stdout(args.has("help") ? HELP : `power-post ${manifest.version}\n`);
    return 0;
  }
  const [format, other] = FORMATS.filter((name) => args.has(name));
  if (other) refuse(`--${format} and --${other} cannot be used together`);
  const subtask = args.subtask(), timeLimit = args.timeLimit();
  const route = args.has("route") || format === "explain" || format === "dot";

  const problem = parse(readInput(host, args.words[0] ?? "-"), {
    strict: args.has("strict"),
    subtask,
  });
  const solution = await solveInView(host, problem, { timeLimit, route });

  // The remark goes first, so that it is made even if stdout is closed early.
  const remark = remarkOn(solution);
  if (remark) host.stderr(`power-post: ${remark}\n`);
  if (format === "json") print(host, json(solution, route));
  else if (solution.status !== "unknown") {
    const pieces = format === "dot"
      ? (await import("./format/dot.ts")).dot
      : format === "explain"
      ? (await import("./format/explain.ts")).explain
      : plain;
    print(host, pieces(solution, problem));
  }
  const { status } = solution;
  return status === "unknown" || status === "feasible" && args.has("require-proof")
    ? NOT_PROVEN
    : 0;
}

function remarkOn(solution: Solution): string | undefined {
  const more = "Allow more time with --time-limit SECONDS or --time-limit none.";
  switch (solution.status) {
    case "optimal":
      return undefined;
    case "infeasible":
      return `No route exists: ${solution.reason}.`;
    case "unknown":
      return `No route was found, and none was ruled out. Any takes at least ${solution.lowerBound}. ${more}`;
    case "feasible": {
      const { time, lowerBound } = solution;
      const gap = Number((100 * (time - lowerBound) / time).toPrecision(3));
      return `${time} is not proven optimal: the lower bound is ${lowerBound}, a gap of ${gap}%. ${more}`;
    }
  }
}
