import { quote } from "../../support/quote.ts";
import { CliError, ClosedPipe, type Host, isStdin, MissingFile, type Piece } from "../host.ts";
import { cause } from "./cause.ts";
import { catchSignal } from "./signals.ts";
import { LineBufferedWriter, untilReady, writeUnbuffered } from "./streams.ts";

/** As much as a pipe holds. */
const READ_BYTES = 1 << 16;
const STDIN_DESCRIPTOR = 0;
const STDOUT_DESCRIPTOR = 1;

const stdout = new LineBufferedWriter(Deno.stdout, {
  isTerminal: Deno.stdout.isTerminal(),
  isNetwork: stdoutIsNetwork,
});
let hasWorker = false;

/** The real process. */
export const denoHost: Host = {
  *read(path: string): Iterable<Uint8Array> {
    const buffer = new Uint8Array(READ_BYTES);
    let file: Deno.FsFile | undefined;
    try {
      if (!isStdin(path)) file = Deno.openSync(path);
      while (true) {
        const count = untilReady(() => (file ?? Deno.stdin).readSync(buffer));
        if (count === null) return;
        yield buffer.subarray(0, count);
      }
    } catch (error) {
      const Kind = error instanceof Deno.errors.NotFound ? MissingFile : CliError;
      throw new Kind(`Cannot read ${isStdin(path) ? "stdin" : quote(path)}: ${cause(error)}`);
    } finally {
      file?.close();
    }
  },

  identify(path: string): string | undefined {
    try {
      const { isFile, dev, ino } = isStdin(path) ? stdinInfo() : Deno.statSync(path);
      return isFile ? `${dev}:${ino}` : undefined;
    } catch {
      return undefined; // reading or writing it will tell why
    }
  },

  write(path: string, text: string): void {
    writing(path, () => Deno.writeTextFileSync(path, text));
  },

  create(path: string, text: string): void {
    writing(path, () => {
      Deno.mkdirSync(path.replace(/[^/]*$/, ""), { recursive: true });
      Deno.writeTextFileSync(path, text, { createNew: true });
    });
  },

  stdout(piece: Piece): void {
    try {
      stdout.write(bytesOf(piece));
    } catch (error) {
      const { BrokenPipe, ConnectionReset } = Deno.errors;
      if (error instanceof BrokenPipe || error instanceof ConnectionReset) throw new ClosedPipe();
      throw new CliError(`Cannot write the output: ${cause(error)}`);
    }
  },

  stderr(text: string): void {
    try {
      writeUnbuffered(Deno.stderr, bytesOf(text));
    } catch { /* there is nowhere left to report it, and the exit code still tells */ }
  },

  isTerminal: (stream) => Deno[stream].isTerminal(),

  columns(): number | undefined {
    try {
      return Deno.consoleSize().columns || undefined; // a terminal without a size says 0
    } catch {
      return undefined;
    }
  },

  now: () => performance.now(),

  catchSignal() {
    hasWorker = true;
    return catchSignal();
  },

  run: async (...args) => (await import("./child.ts")).runChild(...args),
};

/**
 * Ends the process. Deno saves the compiled code for the next start only if the script runs to its
 * end. So the exit waits for that, unless a worker would keep the script running.
 */
export function exit(code: number): void {
  if (hasWorker) Deno.exit(code);
  addEventListener("unload", () => Deno.exit(code));
}

/** Does work on a file, and reports its failure in one line. */
function writing(path: string, work: () => void): void {
  try {
    work();
  } catch (error) {
    throw new CliError(`Cannot write ${quote(path)}: ${cause(error)}`);
  }
}

/** Deno's own `stat` would need every permission for this. */
function stdinInfo(): { isFile: boolean; dev: number; ino: number } {
  const info = process.getBuiltinModule("node:fs").fstatSync(STDIN_DESCRIPTOR);
  return { isFile: info.isFile(), dev: info.dev, ino: info.ino };
}

/** Only Deno's layer for Node can tell, and loading that takes some 10 ms. */
function stdoutIsNetwork(): boolean {
  type NodeProcess = { binding?(name: string): { guessHandleType?(fd: number): string } };
  const node = (globalThis as { process?: NodeProcess }).process;
  try {
    return node?.binding?.("util").guessHandleType?.(STDOUT_DESCRIPTOR) === "TCP";
  } catch {
    return false; // the interface is not a stable one, and the writer has a guard of its own
  }
}

function bytesOf(piece: Piece): Uint8Array {
  return typeof piece === "string" ? new TextEncoder().encode(piece) : piece;
}
