import type { ValidProblem } from "../problem.ts";
import { Transcoder } from "./encoding.ts";
import { type ParseOptions, problemGrammar } from "./grammar.ts";
import { Tokenizer } from "./tokenizer.ts";

/**
 * Reads a problem from text, bytes or chunks of bytes. No chunk is kept, so a source may reuse its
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
export function parse(
  source: string | Uint8Array | Iterable<Uint8Array>,
  options: ParseOptions = {},
): ValidProblem {
  if (typeof source === "string") source = new TextEncoder().encode(source);
  const { transcoder, finish } = pipeline(options);
  for (const chunk of source instanceof Uint8Array ? [source] : source) transcoder.push(chunk);
  return finish();
}

/**
 * Reads a problem from a web stream or any other asynchronous source of bytes.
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
  source: ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>,
  options: ParseOptions = {},
): Promise<ValidProblem> {
  const { transcoder, finish } = pipeline(options);
  for await (const chunk of source as AsyncIterable<Uint8Array>) transcoder.push(chunk);
  return finish();
}

function pipeline(options: ParseOptions): { transcoder: Transcoder; finish(): ValidProblem } {
  const tokenizer = new Tokenizer(problemGrammar(options));
  const transcoder = new Transcoder((bytes) => tokenizer.push(bytes));
  return {
    transcoder,
    finish(): ValidProblem {
      transcoder.end();
      return tokenizer.end();
    },
  };
}
