import { quote } from "../../support/quote.ts";
import { CliError, ClosedPipe, type Host, isStdin, MissingFile, type Piece } from "../host.ts";
import { catchSignal } from "./signals.ts";
import { LineBufferedWriter, untilReady, writeUnbuffered } from "./streams.ts";

/** As much as a pipe holds. */
const READ_BYTES = 1 << 16;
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

  write(path: string, text: string): void {
    try {
      Deno.writeTextFileSync(path, text);
    } catch (error) {
      throw new CliError(`Cannot write ${quote(path)}: ${cause(error)}`);
    }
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
  now: () => performance.now(),

  catchSignal() {
    hasWorker = true;
    return catchSignal();
  },
};

/**
 * Ends the process. Deno saves the compiled code for the next start only if the script runs to its
 * end. So the exit waits for that, unless a worker would keep the script running.
 */
export function exit(code: number): void {
  if (hasWorker) Deno.exit(code);
  addEventListener("unload", () => Deno.exit(code));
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

function cause(error: unknown): string {
  const message = String((error as Error).message);
  if (error instanceof Deno.errors.NotCapable) {
    // Devices and the like need more than --allow-read, and Deno's message ends in the right flag.
    const flag = /(--allow-\w+) flag$/.exec(message)?.[1] ?? "--allow-all";
    const otherWay = flag === "--allow-write" ? "" : ", or use stdin";
    return `Deno has no permission for it; add ${flag} before main.ts${otherWay}`;
  }
  // The system's words, without the code and the unescaped path that follow them.
  return message.replace(/ \(os error[^]*|[:\n][^]*/, "");
}
