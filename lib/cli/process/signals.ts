import type { SignalCatcher } from "../host.ts";

/**
 * Launchers such as `timeout` and `npx` pass a signal on to a process that has had it already.
 * Signals this close together count as one.
 */
const ECHO_MS = 50;

/**
 * With its first listener for any signal, Deno forgets that `nohup` had hang-ups ignored, and no
 * program can ask beforehand. So whoever listens has to choose. If the output goes to a terminal,
 * nobody is left to read it. Otherwise, as always under `nohup`, the work goes on.
 */
export function ignoresHangUp(): boolean {
  return Deno.build.os !== "windows" && !Deno.stdout.isTerminal();
}

/**
 * A signal reaches a listener only when its thread is idle, which a searching thread never is. So
 * a worker listens, and writes the signal's number to shared memory. With its listeners removed,
 * signals have their usual effect again. It is given as text because a worker's file would need
 * a permission.
 */
const WORKER = `
onmessage = ({ data: { caught, ignoresHangUp } }) => {
  if (ignoresHangUp) Deno.addSignalListener("SIGHUP", () => {});
  const numbers = Deno.build.os === "windows" ? { SIGINT: 2 } : { SIGINT: 2, SIGTERM: 15 };
  const listeners = Object.entries(numbers).map(([name, number]) => [name, () => hold(number)]);
  function hold(number) {
    if (Atomics.compareExchange(caught, 0, 0, number) === 0) setTimeout(release, ${ECHO_MS});
  }
  function release() {
    for (const [name, listener] of listeners) Deno.removeSignalListener(name, listener);
  }
  for (const [name, listener] of listeners) Deno.addSignalListener(name, listener);
  onmessage = () => {
    if (Atomics.load(caught, 0) === 0) release();
  };
};`;

/** Catches a signal on a thread of its own, which takes some 30 ms to start. */
export function catchSignal(): SignalCatcher {
  const caught = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const worker = startWorker();
  worker?.postMessage({ caught, ignoresHangUp: ignoresHangUp() });
  return {
    caught: () => Atomics.load(caught, 0),
    release: () => worker?.postMessage("release"),
  };
}

/**
 * Where the worker cannot start or run, signals keep their usual effect and the search goes on. But
 * if the system has room for exactly one more thread, Deno itself aborts.
 */
function startWorker(): Worker | undefined {
  try {
    const url = `data:text/javascript,${encodeURIComponent(WORKER)}`;
    const worker = new Worker(url, { type: "module" });
    worker.onerror = (event) => event.preventDefault();
    return worker;
  } catch {
    return undefined;
  }
}
