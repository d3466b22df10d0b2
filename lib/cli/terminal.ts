// What a person at a terminal meets: a hint on what to type, warnings, progress and Ctrl-C.
import { dispatch } from "../dispatch.ts";
import type { ParseOptions } from "../input/grammar.ts";
import { parse } from "../input/parse.ts";
import type { ValidProblem } from "../problem.ts";
import type { Progress, Solution } from "../solution.ts";
import { withStagesOnDemand } from "../stages.ts";
import { type Host, isStdin, type SignalCatcher, warn } from "./host.ts";
import type { Log } from "./log.ts";

const TYPING_HINT = `Type N S T_S T_E T_W, then the N fuel values on the next line, then any edges.
End with Ctrl-D (Ctrl-Z and Enter on Windows). For examples, see --help.
`;

/** How long a search runs before it shows itself. */
const QUIET_MS = 500;
/** Between two updates of the progress line. */
const REFRESH_MS = 200;
/** How long a search runs before signals are caught. A shorter one is spared the cost of that. */
const UNGUARDED_MS = 400;

/** Reads a file or stdin, and first says what to type if a person is at stdin. */
export function readInput(host: Host, path: string): Iterable<Uint8Array> {
  if (isStdin(path) && host.isTerminal("stdin")) host.stderr(TYPING_HINT);
  return host.read(path);
}

/** Parses a file or stdin, with any warning on stderr. */
export function readProblem(host: Host, path: string, options: ParseOptions): ValidProblem {
  return parse(readInput(host, path), {
    ...options,
    onWarning: ({ message }) => warn(host, message),
  });
}

/** Lets a signal end a search, and not the process with it. */
export class Interruption {
  readonly #host: Host;
  #catcher: SignalCatcher | undefined;

  constructor(host: Host) {
    this.#host = host;
  }

  /** The number of the signal that has come, or 0. */
  get signal(): number {
    return this.#catcher?.caught() ?? 0;
  }

  searchHasRun(elapsed: number): void {
    if (elapsed >= UNGUARDED_MS) this.#catcher ??= this.#host.catchSignal();
  }

  searchHasEnded(): void {
    this.#catcher?.release();
  }
}

/** Shows where a long search stands. */
class SearchProgress {
  latest: Progress | undefined;
  readonly line: ProgressLine;
  #due = QUIET_MS;

  constructor(host: Host) {
    this.line = new ProgressLine(host);
  }

  searchHasRun(elapsed: number): void {
    if (elapsed < this.#due || !this.latest) return;
    this.#due = elapsed + REFRESH_MS;
    const { time, lowerBound } = this.latest;
    const best = time === null ? "no route yet" : `best ${time}`;
    this.line.show(`${(elapsed / 1000).toFixed(1)} s: ${best}, lower bound ${lowerBound}`);
  }
}

/** A terminal echoes a Ctrl-C at the end of the line. */
const ECHO = "^C";

/**
 * A line on stderr that is rewritten in place, if that is a terminal. It uses no escape codes, which
 * not every terminal knows. So it must never wrap, even with an echo.
 */
export class ProgressLine {
  readonly #host: Host;
  #width = 0;

  constructor(host: Host) {
    this.#host = host;
  }

  show(text: string): void {
    if (!this.#host.isTerminal("stderr")) return;
    const room = (this.#host.columns() ?? Infinity) - ECHO.length - 1;
    this.#width = Math.min(Math.max(this.#width, text.length), room);
    this.#host.stderr(`\r${text.padEnd(this.#width).slice(0, this.#width)}`);
  }

  erase(): void {
    if (this.#width > 0) this.#host.stderr(`\r${" ".repeat(this.#width + ECHO.length)}\r`);
  }
}

interface ViewOptions {
  /** In seconds. */
  readonly timeLimit: number;
  readonly route: boolean;
  /** Without it, a signal ends the process. */
  readonly interruption?: Interruption;
  /** It takes the place of the progress line. */
  readonly log?: Log;
}

/** Solves by the host's clock. If a person is at stderr, a long search shows where it stands. */
export async function solveInView(
  host: Host,
  problem: ValidProblem,
  { timeLimit, route, interruption, log }: ViewOptions,
): Promise<Solution> {
  const start = host.now();
  const shown = new SearchProgress(host);

  function now(): number {
    const elapsed = host.now() - start;
    interruption?.searchHasRun(elapsed);
    shown.searchHasRun(elapsed);
    return elapsed;
  }

  try {
    return await withStagesOnDemand(dispatch(problem, {
      route,
      timeLimit,
      now,
      interrupted: () => Boolean(interruption?.signal),
      onTurn: (method) => log?.turn(method),
      onProgress(progress): void {
        if (log) log.progress(progress);
        else shown.latest = progress;
        now(); // there may now be a route to lose, and long work before the next look at the clock
      },
    }));
  } finally {
    interruption?.searchHasEnded();
    shown.line.erase();
    log?.end();
  }
}
