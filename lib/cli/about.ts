import manifest from "../../deno.json" with { type: "json" };

/** What `--help` prints. */
export const HELP = `Finds the least time of a Power Post input.

Usage: power-post [options] [FILE]             solve FILE, or stdin
       power-post check INPUT OUTPUT [ANSWER]  judge an output (see check --help)
       power-post generate FAMILY --islands N  print an input (see generate --help)
       power-post score -- COMMAND...          score a solution (see score --help)
       power-post stress -- COMMAND...         find an input that it fails (see stress --help)
       power-post validate [FILE]              check an input's layout (see validate --help)

Input: N S T_S T_E T_W, then N fuel values, then for subtask 2 the edges a b a b ...

Options:
  --route               after the time, one leg a line: the mode and the island reached
  --json                one object: status, time, lowerBound, stopped and, with --route, route
  --explain             the route as a table, with fuel, clock and totals
  --dot                 the islands and the numbered route, for Graphviz
  --log                 on stderr, each better route or bound, and what each method gained
  --time-limit SECONDS  default 10; 0 stops at the first route; none sets no limit
  --require-proof       exit 3 if the time is not proven
  --subtask 1|2         refuse input of the other kind
  --strict              refuse values outside the statement's bounds
  --help, --version

The answer is -1 if no route exists. An answer that is not proven says so on stderr.
Ctrl-C ends a search and prints the best that it has found.
Exit codes: 0 answered, 1 internal error, 2 bad input or usage,
3 no route found or no proof as required, 130 or 143 interrupted.

Examples:
  echo "5 4 2 9 1  1 2 4 2 1" | power-post --explain
  power-post --json --route --time-limit 60 < big.in
  power-post --dot < small.in | dot -Tsvg > route.svg
`;

/** What `--version` prints. */
export const VERSION = `power-post ${manifest.version}\n`;
