import { quote } from "../support/quote.ts";
import { CliError, ClosedPipe, type Host, type Piece } from "./host.ts";

/** The real process. */
export const denoHost: Host = {
  *read(path: string): Iterable<Uint8Array> {
    const buffer = new Uint8Array(1 << 16);
    let file: Deno.FsFile | undefined;
    try {
      if (path !== "-") file = Deno.openSync(path);
      for (let count; (count = patiently(() => (file ?? Deno.stdin).readSync(buffer))) !== null;) {
        yield buffer.subarray(0, count);
      }
    } catch (error) {
      throw new CliError(`Cannot read ${path === "-" ? "stdin" : quote(path)}: ${cause(error)}`);
    } finally {
      file?.close();
    }
  },

  stdout(piece: Piece): void {
    try {
      writeAll(Deno.stdout, piece);
    } catch (error) {
      if (error instanceof Deno.errors.BrokenPipe) throw new ClosedPipe();
      throw new CliError(`Cannot write the output: ${cause(error)}`);
    }
  },

  stderr(text: string): void {
    try {
      writeAll(Deno.stderr, text);
    } catch { /* there is nowhere left to report it, and the exit code still tells */ }
  },

  isTerminal: (stream) => Deno[stream].isTerminal(),
  now: () => performance.now(),
};

function writeAll(stream: { writeSync(bytes: Uint8Array): number }, piece: Piece): void {
  let bytes = typeof piece === "string" ? new TextEncoder().encode(piece) : piece;
  while (bytes.length > 0) bytes = bytes.subarray(patiently(() => stream.writeSync(bytes)));
}

/** Repeats a read or write for as long as a non-blocking stream is not ready. */
function patiently<T>(attempt: () => T): T {
  while (true) {
    try {
      return attempt();
    } catch (error) {
      if (
        !(error instanceof Deno.errors.WouldBlock) && (error as { code?: string }).code !== "EAGAIN"
      ) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

function cause(error: unknown): string {
  if (error instanceof Deno.errors.NotCapable) {
    return "Deno has no permission to read files; add --allow-read before main.ts, or use stdin";
  }
  // The system's words, without the code and the unescaped path that follow them.
  return String((error as Error).message).replace(/ \(os error[^]*|[:\n][^]*/, "");
}
