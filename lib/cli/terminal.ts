import { dispatch } from "../dispatch.ts";
import type { ValidProblem } from "../problem.ts";
import type { Progress, Solution } from "../solution.ts";
import type { Host } from "./host.ts";

const TYPING_HINT = `Type N S T_S T_E T_W, then the N fuel values on the next line, then any edges.
End with Ctrl-D (Ctrl-Z and Enter on Windows). For examples, see --help.
`;

/** In milliseconds: how long a search runs before it shows itself, and between two updates. */
const QUIET = 500, REFRESH = 200;
const CLEAR_LINE = "\r\x1b[K";

/** Reads a file or stdin, and first says what to type if a person is at stdin. */
export function readInput(host: Host, path: string): Iterable<Uint8Array> {
  if (path === "-" && host.isTerminal("stdin")) host.stderr(TYPING_HINT);
  return host.read(path);
}

/** Solves by the host's clock. If a person is at stderr, a long search shows where it stands. */
export async function solveInView(
  host: Host,
  problem: ValidProblem,
  { timeLimit, route }: { timeLimit: number; route: boolean },
): Promise<Solution> {
  const start = host.now();
  let latest: Progress | undefined,
    due = host.isTerminal("stderr") ? QUIET : Infinity,
    shown = false;
  function now(): number {
    const elapsed = host.now() - start;
    if (latest && elapsed >= due) {
      const best = latest.time === null ? "no route yet" : `best ${latest.time}`;
      host.stderr(
        `${CLEAR_LINE}${(elapsed / 1000).toFixed(1)} s: ${best}, lower bound ${latest.lowerBound}`,
      );
      due = elapsed + REFRESH;
      shown = true;
    }
    return elapsed;
  }
  try {
    return await dispatch(problem, {
      route,
      timeLimit,
      now,
      onProgress: (progress) => latest = progress,
      withGraphSolver: async (use) => use((await import("../graph/solve.ts")).solveGraph),
    });
  } finally {
    if (shown) host.stderr(CLEAR_LINE);
  }
}
