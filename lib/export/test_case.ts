// One test of the package: its input, its proven answer, and a solution's verdict on it.
import { inputText } from "../cli/format/input.ts";
import { ensure } from "../errors.ts";
import type { Promises } from "../judge/groups.ts";
import { checkLayout } from "../judge/layout.ts";
import { solve } from "../mod.ts";
import { outputOf } from "./solutions.ts";
import { problemOf } from "./test_set.ts";

/** In seconds. Each test takes a few at most, so this is reached only if the solver has got worse. */
const TIME_FOR_A_PROOF = 300;

export interface Test {
  readonly name: string;
  readonly input: Uint8Array;
  readonly answer: number;
}

export function makeTest(name: string, source: string, promises: Promises): Test {
  const problem = problemOf(source);
  const input = new TextEncoder().encode([...inputText(problem)].join(""));
  checkLayout([input], promises);
  const { time, stopped } = solve(problem, { timeLimit: TIME_FOR_A_PROOF });
  ensure(!stopped, `a proof for the test ${name}`);
  return { name, input, answer: time ?? -1 };
}

/** In a judge's words: accepted, wrong answer or run-time error. */
export function verdictOn({ input, answer }: Test, program: string): string {
  try {
    return outputOf(program, input) === `${answer}\n` ? "AC" : "WA";
  } catch {
    return "RTE";
  }
}
