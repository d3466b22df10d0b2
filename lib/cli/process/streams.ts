// Reading and writing streams that may be non-blocking, as a parent process can leave them.

/** The part of a Deno stream that writes. */
export interface Sink {
  writeSync(bytes: Uint8Array): number;
}

const LF = 0x0a;
const NOTHING = new Uint8Array(0);
const RETRY_MS = 1;

/** The size of the line buffer behind Deno's stdout. */
const LINE_BUFFER = 1024;
/** A pipe takes a write of this size whole or not at all. POSIX promises 512, and Linux more. */
const WHOLE_WRITE = Deno.build.os === "linux" ? LINE_BUFFER : 512;
/** Linux's default send buffer. No more than this fills no socket, so its kind is not asked. */
const SHORT_OUTPUT = 1 << 14;

/** Repeats a read or write for as long as its stream is not ready. */
export function untilReady<T>(attempt: () => T): T {
  while (true) {
    try {
      return attempt();
    } catch (error) {
      if (!isNotReady(error)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
    }
  }
}

function isNotReady(error: unknown): boolean {
  return error instanceof Deno.errors.WouldBlock || (error as { code?: string }).code === "EAGAIN";
}

/** Writes to a stream without a buffer, where a write that fails has taken nothing. */
export function writeUnbuffered(sink: Sink, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length;) {
    done += untilReady(() => sink.writeSync(bytes.subarray(done)));
  }
}

/**
 * Writes each byte exactly once to Deno's stdout. That stream has a line buffer, which it flushes
 * after each write. When it says "not ready", either the write failed and nothing was taken, or the
 * flush failed and the bytes wait in the buffer. So only writes are made whose fate can be told:
 *
 * | write                               | goes               | "not ready" means |
 * | ----------------------------------- | ------------------ | ----------------- |
 * | no newline, shorter than the buffer | through the buffer | all was taken     |
 * | no newline, at least as long        | past the buffer    | none was taken    |
 * | a newline alone                     | past the buffer    | none was taken    |
 *
 * That takes two writes a line. So where a stream takes a small batch of lines whole or not at all,
 * as files, pipes and local sockets do, batches are sent until it is first not ready.
 */
export class LineBufferedWriter {
  readonly #sink: Sink;
  readonly #isNetwork: () => boolean;
  #batching: boolean;
  #written = 0;

  /** Terminals and network sockets often take part of a batch. `isNetwork` may be slow to tell. */
  constructor(sink: Sink, kind: { isTerminal: boolean; isNetwork: () => boolean }) {
    this.#sink = sink;
    this.#isNetwork = kind.isNetwork;
    this.#batching = !kind.isTerminal;
  }

  write(bytes: Uint8Array): void {
    const wasShort = this.#written <= SHORT_OUTPUT;
    this.#written += bytes.length;
    if (wasShort && this.#written > SHORT_OUTPUT) this.#batching &&= !this.#isNetwork();
    for (let done = 0; done < bytes.length;) done += this.#writeSome(bytes.subarray(done));
  }

  /** Returns how many bytes were taken, and leaves the buffer empty. */
  #writeSome(bytes: Uint8Array): number {
    const batchLength = this.#batching ? bytes.lastIndexOf(LF, WHOLE_WRITE - 1) + 1 : 0;
    if (batchLength > 0) return this.#writeBatch(bytes.subarray(0, batchLength));
    const newline = bytes.indexOf(LF);
    if (newline === 0) return this.#writePastBuffer(bytes.subarray(0, 1));
    const text = newline < 0 ? bytes : bytes.subarray(0, newline);
    if (text.length >= LINE_BUFFER) return this.#writePastBuffer(text);
    if (this.#tryWrite(text) === undefined) this.#writePastBuffer(NOTHING);
    return text.length;
  }

  /**
   * Should the stream take a part after all, the rest waits in the buffer, and an empty write shows
   * that by failing to flush it. Room that opens in between would hide it, so batches end here.
   */
  #writeBatch(lines: Uint8Array): number {
    const taken = this.#tryWrite(lines);
    if (taken !== undefined) return taken;
    this.#batching = false;
    if (this.#tryWrite(NOTHING) !== undefined) return 0;
    this.#writePastBuffer(NOTHING);
    return lines.length;
  }

  /** With no bytes, this waits until the buffer is flushed. */
  #writePastBuffer(bytes: Uint8Array): number {
    return untilReady(() => this.#sink.writeSync(bytes));
  }

  /** The count of bytes taken, or undefined if the stream is not ready. */
  #tryWrite(bytes: Uint8Array): number | undefined {
    try {
      return this.#sink.writeSync(bytes);
    } catch (error) {
      if (!isNotReady(error)) throw error;
    }
  }
}
