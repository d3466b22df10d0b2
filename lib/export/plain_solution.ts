// The editorial's solution, taken from its page, and with a search added for small graphs.
import editorial from "../editorial/README.md" with { type: "text" };
import graphSearch from "./files/graph_search.js" with { type: "text" };
import type { ValidProblem } from "../problem.ts";

/** The editorial's whole program. It knows only lines. */
export const EDITORIAL_SOLUTION: string = /```js ignore\n([^]*?)```/.exec(editorial)![1];

/** Its functions, without its reading and printing. */
export const LINE_FUNCTIONS: string = EDITORIAL_SOLUTION.split("const input =")[0];

/** A program for both subtasks that is right, but slow. */
export const PLAIN_SOLUTION: string = LINE_FUNCTIONS + graphSearch;

/** The most islands that it does in about a second. */
const MOST_ISLANDS = { line: 4000, graph: 9 };

export function suitsPlainSolution({ fuel, edges }: ValidProblem): boolean {
  return fuel.length <= (edges ? MOST_ISLANDS.graph : MOST_ISLANDS.line);
}

/** Runs such a program as Node would, and returns what it prints. */
export function outputOf(program: string, input: string): string {
  let printed = "";
  const require = (): object => ({ readFileSync: () => input });
  const log = (text: string): string => printed += `${text}\n`;
  new Function("require", "console", program)(require, { log });
  return printed;
}
