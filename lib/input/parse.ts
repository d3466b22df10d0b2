import { ProblemError } from "../errors.ts";
import type { ValidProblem } from "../problem.ts";
import { Transcoder } from "./encoding.ts";
import { type ParseOptions, problemGrammar } from "./grammar.ts";
import { Tokenizer } from "./tokenizer.ts";

/** An input, or any part of one: text, or bytes in any of the encodings that are read. */
export type Chunk = string | Uint8Array | ArrayBuffer;

/**
 * Reads a problem from text, bytes or chunks of either. No chunk is kept, so a source may reuse its
 * buffer.
 *
 * @throws {ParseError} At the first thing that is not part of a valid input.
 *
 * @example
 * ```ts
 * import { deepEqual } from "node:assert/strict";
 * import { parse } from "@power-post/power-post";
 *
 * const problem = parse("5 4 2 9 1\n1 2 4 2 1\n");
 * deepEqual(problem.fuel, Int32Array.of(1, 2, 4, 2, 1));
 * ```
 */
export function parse(source: Chunk | Iterable<Chunk>, options: ParseOptions = {}): ValidProblem {
  const reader = new ChunkReader(options);
  for (const chunk of isChunk(source) ? [source] : source) reader.push(chunk);
  return reader.end();
}

/**
 * Reads a problem from a web stream or any other asynchronous source of bytes or text.
 *
 * @throws {ParseError} At the first thing that is not part of a valid input.
 *
 * @example
 * ```ts
 * import { equal } from "node:assert/strict";
 * import { parseStream } from "@power-post/power-post";
 *
 * const problem = await parseStream(new Blob(["2 4 2 9 1\n", "7 0\n"]).stream());
 * equal(problem.moveFuel, 4);
 * ```
 */
export async function parseStream(
  source: ReadableStream<Chunk> | AsyncIterable<Chunk>,
  options: ParseOptions = {},
): Promise<ValidProblem> {
  const reader = new ChunkReader(options);
  const isWebStream = typeof (source as ReadableStream).getReader === "function";
  const chunks = isWebStream ? chunksOf(source as ReadableStream) : source as AsyncIterable<Chunk>;
  for await (const chunk of chunks) reader.push(chunk);
  return reader.end();
}

/** Web streams are not iterable in every runtime. As where they are, an early end cancels them. */
async function* chunksOf(stream: ReadableStream<Chunk>): AsyncIterable<Chunk> {
  const reader = stream.getReader();
  try {
    while (true) {
      const { done, value } = await reader.read();
      if (done) return;
      yield value;
    }
  } finally {
    // A failure to cancel must not hide the error that ended the reading.
    reader.cancel().catch(() => {});
    reader.releaseLock();
  }
}

function isChunk(source: unknown): source is Chunk {
  return typeof source === "string" || ArrayBuffer.isView(source) || source instanceof ArrayBuffer;
}

/** Takes chunks of any kind, by way of the transcoder, to the tokenizer. */
class ChunkReader {
  readonly #tokenizer: Tokenizer<ValidProblem>;
  readonly #transcoder = new Transcoder((bytes) => this.#tokenizer.push(bytes));
  /** The first half of a surrogate pair that a chunk of text ended in. */
  #halfCharacter = "";

  constructor(options: ParseOptions) {
    this.#tokenizer = new Tokenizer(problemGrammar(options));
  }

  push(chunk: Chunk): void {
    if (!isChunk(chunk)) {
      throw new ProblemError(
        `Cannot read a chunk of type ${typeof chunk}: it must be text or bytes`,
      );
    }
    if (typeof chunk === "string") this.#pushText(this.#halfCharacter + chunk);
    else if (chunk instanceof ArrayBuffer) this.#transcoder.push(new Uint8Array(chunk));
    else this.#transcoder.push(new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength));
  }

  end(): ValidProblem {
    if (this.#halfCharacter) this.#transcoder.push(new TextEncoder().encode(this.#halfCharacter));
    this.#transcoder.end();
    return this.#tokenizer.end();
  }

  #pushText(text: string): void {
    this.#halfCharacter = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : "";
    const whole = text.slice(0, text.length - this.#halfCharacter.length);
    this.#transcoder.push(new TextEncoder().encode(whole));
  }
}
