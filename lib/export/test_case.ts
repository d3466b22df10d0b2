// One test of the package: its input, its proven answer, and a solution's verdict on it.
import { inputText } from "../cli/format/input.ts";
import { recipeOf } from "../cli/generate_command.ts";
import { ensure } from "../errors.ts";
import { generate } from "../generate/generate.ts";
import type { Promises } from "../judge/groups.ts";
import { checkLayout } from "../judge/layout.ts";
import { parse, solve } from "../mod.ts";
import { outputOf } from "./solutions.ts";

/** In seconds. Each test takes a few at most, so this is reached only if the solver has got worse. */
const TIME_FOR_A_PROOF = 300;

/** Tests by their purpose, in the notation of `files/tests.js`. */
export type Sources = Readonly<Record<string, string>>;

export interface Test {
  readonly name: string;
  readonly input: Uint8Array;
  readonly answer: number;
}

export function makeTest(name: string, source: string, promises: Promises): Test {
  const [command, ...words] = source.split(" ");
  const inFull = source.replace(/(\d+)\*(\d+)/g, (_, value, count) => `${value} `.repeat(count));
  const problem = command === "generate"
    ? generate(recipeOf(words))
    : parse(inFull.replaceAll("/", "\n"));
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
