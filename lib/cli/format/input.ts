import type { ValidProblem } from "../../problem.ts";

/** A problem as the statement writes it. */
export function* inputText({ moveFuel, times, fuel, edges }: ValidProblem): Iterable<string> {
  yield `${fuel.length} ${moveFuel} ${times.standard} ${times.efficient} ${times.swim}\n`;
  for (const values of edges?.length ? [fuel, edges] : [fuel]) {
    for (let from = 0; from < values.length; from += 4096) {
      yield (from > 0 ? " " : "") + values.subarray(from, from + 4096).join(" ");
    }
    yield "\n";
  }
}
