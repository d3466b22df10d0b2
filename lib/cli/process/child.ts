// Runs a contestant's program. Each run has a session of its own, which is killed at its end,
// so that whatever the program has started goes too.
import type { Run, RunLimits } from "../../stress/failure.ts";
import { quote } from "../../support/quote.ts";
import { CliError, SIGNALLED } from "../host.ts";
import { cause, lackOf } from "./cause.ts";
import { ignoresHangUp } from "./signals.ts";

const IS_WINDOWS = Deno.build.os === "windows";
/** Enough of stderr for a crash's message. */
const KEPT_STDERR = 1 << 12;
/** A timer with a longer delay would go off at once. */
const LONGEST_DELAY_MS = 2 ** 31 - 1;

/** The signals that end a process, with their numbers. They do not reach another session. */
const SIGNALS = IS_WINDOWS ? { SIGINT: 2 } : { SIGHUP: 1, SIGINT: 2, SIGQUIT: 3, SIGTERM: 15 };

let running: Deno.ChildProcess | undefined;

for (const [name, number] of Object.entries(SIGNALS)) {
  Deno.addSignalListener(name as Deno.Signal, () => {
    if (name === "SIGHUP" && ignoresHangUp()) return;
    killSession();
    Deno.exit(SIGNALLED + number);
  });
}

/** Runs a command as it is given, through no shell. */
export async function runChild(
  command: readonly string[],
  input: string,
  limits: RunLimits,
): Promise<Run> {
  const child = start(command);
  running = child;
  const abort = new AbortController();
  let exceeded: Run["exceeded"];

  function stop(limit: keyof RunLimits): void {
    // A daemon may hold the pipes open after the program has ended in time.
    if (running || limit === "bytes") exceeded ??= limit;
    killSession();
    abort.abort();
  }

  /** The first `room` bytes of a stream. */
  async function read(
    stream: ReadableStream,
    room: number,
    onFull?: () => void,
  ): Promise<Uint8Array[]> {
    const chunks: Uint8Array[] = [];
    const sink = new WritableStream<Uint8Array>({
      write(chunk): void {
        if (room > 0) chunks.push(chunk.subarray(0, room));
        room -= chunk.length;
        if (room < 0) onFull?.();
      },
    });
    await stream.pipeTo(sink, abort).catch(() => {}); // an abort keeps what has come
    return chunks;
  }

  const delay = Math.min(1000 * limits.seconds, LONGEST_DELAY_MS);
  const timer = setTimeout(() => stop("seconds"), delay);
  // A program need not read its input.
  new Blob([input]).stream().pipeTo(child.stdin, abort).catch(() => {});
  const [{ code, signal }, stdout, stderr] = await Promise.all([
    child.status.finally(killSession),
    read(child.stdout, limits.bytes, () => stop("bytes")),
    read(child.stderr, KEPT_STDERR),
  ]);
  clearTimeout(timer);
  return { stdout, stderr, code, signal, exceeded };
}

function start([name, ...args]: readonly string[]): Deno.ChildProcess {
  // The permission for one command would do to start it, but not to kill its session.
  if (Deno.permissions.querySync({ name: "run" }).state !== "granted") {
    throw new CliError(`Cannot run ${quote(name)}: ${lackOf("--allow-run")}`);
  }
  try {
    const pipes = { stdin: "piped", stdout: "piped", stderr: "piped" } as const;
    return new Deno.Command(name, { args, detached: !IS_WINDOWS, ...pipes }).spawn();
  } catch (error) {
    const why = error instanceof Deno.errors.NotFound ? "No such command" : cause(error);
    throw new CliError(`Cannot run ${quote(name)}: ${why}`);
  }
}

function killSession(): void {
  const leader = running?.pid;
  running = undefined;
  if (leader === undefined) return;
  try {
    Deno.kill(IS_WINDOWS ? leader : -leader, "SIGKILL");
  } catch { /* all of its process group has ended already */ }
  try {
    // A wrapper such as `timeout` makes a further group, and no system call kills a whole session.
    new Deno.Command("pkill", { args: ["-KILL", "-s", `${leader}`] }).outputSync();
  } catch { /* there is no pkill */ }
}
