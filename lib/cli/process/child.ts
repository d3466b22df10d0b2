// Runs a contestant's program. Each run has a session of its own, which is killed at its end,
// so that whatever the program has started goes too.
import type { Execution, ExecutionLimits } from "../../stress/failure.ts";
import { quote } from "../../support/quote.ts";
import { CliError, Interrupted } from "../host.ts";
import { cause, lackOf } from "./cause.ts";
import { ignoresHangUp } from "./signals.ts";

const IS_WINDOWS = Deno.build.os === "windows";
/** Enough of stderr for a crash's message. */
const KEPT_STDERR = 1 << 12;
/** A timer with a longer delay would go off at once. */
const LONGEST_DELAY_MS = 2 ** 31 - 1;

/**
 * A judge raises the limit on a program's stack, and gives it a file as stdin, which it may map or
 * seek in. Deno has a documented way to do neither, so a shell does both and then becomes the
 * program. Its first argument is the file, or is empty if stdin is to stay as it is. The others are
 * the command, which the shell passes on without reading it.
 */
const LAUNCHER = `ulimit -s "$(ulimit -H -s)" 2> /dev/null
  [ -z "$1" ] || exec < "$1"
  shift
  exec "$@"`;
/** A shell exits with one of these if it cannot start a command, but so may the command itself. */
const NO_START_CODES = [126, 127];
/** Limits under which a program is killed as soon as it has started. */
const NO_TIME = { seconds: 0, bytes: 0 };

/** The signals that end a process, with their numbers. They do not reach another session. */
const SIGNALS = IS_WINDOWS ? { SIGINT: 2 } : { SIGHUP: 1, SIGINT: 2, SIGQUIT: 3, SIGTERM: 15 };

let running: Deno.ChildProcess | undefined;
/** Ends the reading and writing of the latest run's streams. */
let abort: AbortController | undefined;
let interruption: Interrupted | undefined;

for (const [name, number] of Object.entries(SIGNALS)) {
  Deno.addSignalListener(name as Deno.Signal, () => {
    if (name === "SIGHUP" && ignoresHangUp()) return;
    interruption ??= new Interrupted(number);
    killSession();
    abort?.abort();
  });
}

/** Runs a command as a judge would. No word of it is expanded or split. */
export async function runChild(
  command: readonly string[],
  input: string,
  limits: ExecutionLimits,
): Promise<Execution> {
  if (interruption) throw interruption;
  // The permission for one command would do to start it, but not to kill its session.
  if (!isGranted("run")) throw cannotRun(command[0], lackOf("--allow-run"));
  const file = fileWith(input);
  const launcher = IS_WINDOWS ? [] : ["/bin/sh", "-c", LAUNCHER, "sh", file ?? ""];
  try {
    const execution = await watch(start([...launcher, ...command]), file ? "" : input, limits);
    // Only a start without the shell tells whether the command can start, and throws the reason.
    if (NO_START_CODES.includes(execution.code)) await watch(start(command), "", NO_TIME);
    return execution;
  } finally {
    if (file) Deno.removeSync(file);
  }
}

/** Pipes a text to a process that has just started, and holds the process to its limits. */
async function watch(
  child: Deno.ChildProcess,
  input: string,
  limits: ExecutionLimits,
): Promise<Execution> {
  const startTime = performance.now();
  abort = new AbortController();
  running = child;
  let seconds = 0;
  let exceeded: Execution["exceeded"];

  function stop(limit: keyof ExecutionLimits): void {
    // A daemon may hold the pipes open after the program has ended in time.
    if (running || limit === "bytes") exceeded ??= limit;
    killSession();
    abort?.abort();
  }

  function onExit(): void {
    seconds = (performance.now() - startTime) / 1000;
    // If this process was suspended, the exit may be seen before the timer that is overdue.
    if (seconds > limits.seconds) exceeded ??= "seconds";
    killSession();
  }

  // A program need not read its input.
  new Blob([input]).stream().pipeTo(child.stdin, abort).catch(() => {});
  const stdout: Uint8Array[] = [];
  let room = limits.bytes;
  let stderr = new Uint8Array(0);
  const delay = Math.min(1000 * limits.seconds, LONGEST_DELAY_MS);
  const timer = setTimeout(() => stop("seconds"), delay);
  const [{ code, signal }] = await Promise.all([
    child.status.finally(onExit),
    read(child.stdout, (chunk) => {
      stdout.push(chunk);
      room -= chunk.length;
      if (room < 0) stop("bytes");
    }),
    read(child.stderr, (chunk) => {
      stderr = Uint8Array.of(...stderr, ...chunk.subarray(-KEPT_STDERR)).subarray(-KEPT_STDERR);
    }),
  ]);
  clearTimeout(timer);
  if (interruption) throw interruption;
  return { stdout, stderr: [stderr], code, signal, seconds, exceeded };
}

/** Hands over each chunk of a stream, until its end or an abort. */
function read(stream: ReadableStream, write: (chunk: Uint8Array) => void): Promise<void> {
  return stream.pipeTo(new WritableStream({ write }), abort).catch(() => {});
}

function start([name, ...args]: readonly string[]): Deno.ChildProcess {
  try {
    const streams = { stdin: "piped", stdout: "piped", stderr: "piped" } as const;
    return new Deno.Command(name, { args, detached: !IS_WINDOWS, ...streams }).spawn();
  } catch (error) {
    throw cannotRun(name, causeOfNoStart(error));
  }
}

function cannotRun(name: string, reason: string): CliError {
  return new CliError(`Cannot run ${quote(name)}: ${reason}`);
}

/** The path of a new temporary file with this text, if one can be made and the shell can use it. */
function fileWith(text: string): string | undefined {
  // Without this question, Deno would prompt for the permission.
  if (IS_WINDOWS || !isGranted("write")) return undefined;
  let path: string | undefined;
  try {
    path = Deno.makeTempFileSync();
    Deno.writeTextFileSync(path, text);
    return path;
  } catch {
    // The folder for temporary files is missing, full or read-only.
    if (path) Deno.removeSync(path);
  }
}

/** The system says "not found" both of a missing command and of a script's missing interpreter. */
function causeOfNoStart(error: unknown): string {
  if (!(error instanceof Deno.errors.NotFound)) return cause(error);
  // The system is asked only once Deno has a path for the command, which is then in its message.
  const path = /'([^]*)': .*os error/.exec(error.message)?.[1];
  if (!path) return "No such command";
  if (!isGranted("read")) return "No such command, or no such interpreter as its first line names";
  try {
    const [, interpreter] = /^#! *([^ \n]*)/.exec(Deno.readTextFileSync(path)) ?? [];
    if (interpreter?.endsWith("\r")) return "Its first line ends in CRLF; save it with LF";
    return interpreter
      ? `Its interpreter ${quote(interpreter)} is missing`
      : "Its loader is missing";
  } catch {
    return "No such command";
  }
}

function isGranted(name: "read" | "write" | "run"): boolean {
  return Deno.permissions.querySync({ name }).state === "granted";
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
