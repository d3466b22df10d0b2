/** Output: text, or bytes of ASCII. */
export type Piece = string | Uint8Array;

/** All that the command line needs of its process, so that tests can stand in for it. */
export interface Host {
  /** The bytes of a file, or of stdin for "-". A chunk is valid until the next is taken. */
  read(path: string): Iterable<Uint8Array>;
  /** Writes all of it, or throws. */
  stdout(piece: Piece): void;
  stderr(text: string): void;
  isTerminal(stream: "stdin" | "stderr"): boolean;
  /** Milliseconds since any fixed moment. */
  now(): number;
}

/** The checker's exit code for all that is not the fault of the output that it judges. */
export const CANNOT_DECIDE = 3;

/** A fault of the arguments or the files, to be reported in one line. */
export class CliError extends Error {}

/** Nobody reads stdout any more. */
export class ClosedPipe extends Error {}

/** Writes pieces to stdout, small ones of text joined into a few large ones. */
export function print(host: Host, pieces: Iterable<Piece>): void {
  let text = "";
  for (const piece of pieces) {
    if (typeof piece === "string" && (text += piece).length < 1 << 15) continue;
    if (text) host.stdout(text);
    if (typeof piece !== "string") host.stdout(piece);
    text = "";
  }
  if (text) host.stdout(text);
}
