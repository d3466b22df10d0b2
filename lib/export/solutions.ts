// The package's solutions in JavaScript: making the flawed ones, and running any in this process.
import { ensure } from "../errors.ts";
import accepted from "./files/power_post.js" with { type: "text" };

export interface Mistake {
  readonly about: string;
  /** The verdict, such as WA, in each group that is there to catch it. */
  readonly fails: Readonly<Record<string, string>>;
  /** Pairs: a piece of the accepted solution, and the text that takes its place. */
  readonly changes: ReadonlyArray<ReadonlyArray<string | RegExp>>;
}

export function solutionWith({ about, changes }: Mistake): string {
  let program = accepted;
  for (const [right, wrong] of changes) {
    const changed = program.replace(right, wrong as string);
    ensure(changed !== program, `the accepted solution to have ${right}`);
    program = changed;
  }
  return `// A flawed copy of the accepted solution. ${about}\n\n${program}`;
}

/** Runs a program as Node would, and returns what it prints. */
export function outputOf(program: string, input: Uint8Array): string {
  let printed = "";
  const require = (): object => ({ readFileSync: () => input });
  const log = (text: string): string => printed += `${text}\n`;
  new Function("require", "console", program)(require, { log });
  return printed;
}
