/** All that the command line needs of its process, so that tests can stand in for it. */
export interface Host {
  /** The bytes of a file, or of stdin for "-". A chunk is valid until the next is taken. */
  read(path: string): Iterable<Uint8Array>;
  /** Writes all of the text, or throws. */
  stdout(text: string): void;
  stderr(text: string): void;
  isTerminal(stream: "stdin" | "stderr"): boolean;
  /** Milliseconds since any fixed moment. */
  now(): number;
}

/** A fault of the arguments or the files, to be reported in one line. */
export class CliError extends Error {}

/** Nobody reads stdout any more. */
export class ClosedPipe extends Error {}

/** Writes many small pieces of text to stdout in a few large ones. */
export function print(host: Host, pieces: Iterable<string>): void {
  let text = "";
  for (const piece of pieces) {
    text += piece;
    if (text.length < 1 << 15) continue;
    host.stdout(text);
    text = "";
  }
  if (text) host.stdout(text);
}
