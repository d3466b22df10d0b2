import type { ValidProblem } from "../../problem.ts";

/** Keeps each string small, however long a line is. */
const VALUES_PER_PIECE = 4096;

/** A problem as the statement writes it. */
export function* inputText({ moveFuel, times, fuel, edges }: ValidProblem): Iterable<string> {
  yield `${fuel.length} ${moveFuel} ${times.standard} ${times.efficient} ${times.swim}\n`;
  for (const values of edges?.length ? [fuel, edges] : [fuel]) {
    for (let from = 0; from < values.length; from += VALUES_PER_PIECE) {
      yield (from > 0 ? " " : "") + values.subarray(from, from + VALUES_PER_PIECE).join(" ");
    }
    yield "\n";
  }
}
