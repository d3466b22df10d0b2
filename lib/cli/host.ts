import { InternalError, ProblemError } from "../errors.ts";
import type { Execution, ExecutionLimits } from "../stress/failure.ts";

/** Output: text, or bytes of ASCII. */
export type Piece = string | Uint8Array;

/** All that the command line needs of its process, so that tests can stand in for it. */
export interface Host {
  /** The bytes of a file, or of stdin. A chunk is valid until the next is taken. */
  read(path: string): Iterable<Uint8Array>;
  /** The same for every name of a regular file, and for no other. Undefined for all else. */
  identify(path: string): string | undefined;
  /** Creates or replaces a file. */
  write(path: string, text: string): void;
  /** Creates the file `FOLDER/NAME`, and the folder if need be. It throws if the name is taken. */
  create(path: string, text: string): void;
  /** Writes all of it, or throws. */
  stdout(piece: Piece): void;
  stderr(text: string): void;
  isTerminal(stream: "stdin" | "stderr"): boolean;
  /** The width of the terminal, if it is known. */
  columns(): number | undefined;
  /** Milliseconds since any fixed moment. */
  now(): number;
  /** Starts to catch the first SIGINT or SIGTERM. A second one still ends the process. */
  catchSignal(): SignalCatcher;
  /**
   * Runs a command on an input, and leaves nothing of it running. From the first call on, a signal
   * does not end the process, but makes this throw `Interrupted`.
   */
  run(command: readonly string[], input: string, limits: ExecutionLimits): Promise<Execution>;
}

/** Shells report an end by a signal as this plus the signal's number. */
export const SIGNALLED = 128;

/** Holds a signal until the program is ready for it. */
export interface SignalCatcher {
  /** The number of the signal that was caught, or 0. It can change while this thread computes. */
  caught(): number;
  /** Lets signals end the process again. */
  release(): void;
}

/** A fault of the arguments or the files, to be reported in one line. */
export class CliError extends Error {}

/** A file to be read does not exist. */
export class MissingFile extends CliError {}

/** Nobody reads stdout any more. */
export class ClosedPipe extends Error {}

/** A signal, such as Ctrl-C's, has asked the process to end. */
export class Interrupted extends Error {
  constructor(readonly signal: number) {
    super();
  }
}

/** Whether an error comes from the arguments or the files, and not from a fault in the program. */
export function isUsersFault(error: unknown): error is Error {
  return error instanceof CliError || error instanceof ProblemError;
}

/** What to say of an error. One that nothing foresaw keeps its stack, for a bug report. */
export function describeFailure(error: unknown): string {
  if (isUsersFault(error) || error instanceof InternalError) return error.message;
  return `Internal error: ${error instanceof Error ? error.stack : error}`;
}

const STDIN_NAMES = ["-", "/dev/stdin", "/dev/fd/0", "/proc/self/fd/0"];

/** Whether a path names stdin, which can be read with no permission. */
export function isStdin(path: string): boolean {
  return STDIN_NAMES.includes(path);
}

export function warn(host: Host, message: string): void {
  host.stderr(`power-post: warning: ${message}\n`);
}

/** Characters of text that are gathered for one write. */
const BATCH = 1 << 15;

/**
 * Writes pieces to stdout, small ones of text joined into a few large ones. If the reader leaves
 * early, as `head` does, the rest is dropped, and the exit code stays what it would have been.
 */
export function print(host: Host, pieces: Iterable<Piece>): void {
  let text = "";
  try {
    for (const piece of pieces) {
      const isText = typeof piece === "string";
      if (isText) text += piece;
      if (isText && text.length < BATCH) continue;
      if (text) host.stdout(text);
      if (!isText) host.stdout(piece);
      text = "";
    }
    if (text) host.stdout(text);
  } catch (error) {
    if (!(error instanceof ClosedPipe)) throw error;
  }
}
