// Seeded inputs of each group of the problem package, and the programs that solve them.
import { inputText } from "../../lib/cli/format/input.ts";
import accepted from "../../lib/export/files/power_post.js" with { type: "text" };
import { outputOf } from "../../lib/export/solutions.ts";
import { GROUPS } from "../../lib/judge/groups.ts";
import { checkLayout } from "../../lib/judge/layout.ts";
import { ParseError } from "../../lib/mod.ts";
import { drawCase, drawLargeCase, ROUND } from "../../lib/stress/draw.ts";
import { Random } from "../../lib/support/random.ts";
import { assert } from "./assert.js";

export const ACCEPTED = accepted;

export const textOf = (problem) => [...inputText(problem)].join("");

/** What a program in JavaScript prints for the text of an input. */
export const printedBy = (program, input) => outputOf(program, new TextEncoder().encode(input));

/** Whether an input keeps all of these promises that can be checked. */
export function keeps(input, promises) {
  try {
    checkLayout([new TextEncoder().encode(input)], promises);
    return true;
  } catch (error) {
    assert(error instanceof ParseError, error.stack);
    return false;
  }
}

/** Problems of every size that `stress` draws for a group, up to a few thousand islands. */
export function* problemsOf(group, count, seed) {
  const random = new Random(seed);
  const { subtask, mostIslands = 3000 } = GROUPS[group];
  const draw = group.endsWith("large") ? drawLargeCase : drawCase;
  for (let k = 0; k < count; k++) {
    yield draw(Math.floor(k * ROUND / count), random, { subtask, mostIslands });
  }
}
