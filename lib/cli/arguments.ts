import { DEFAULT_TIME_LIMIT } from "../solution.ts";
import { quote } from "../support/quote.ts";
import { CliError } from "./host.ts";

/** The options that a command takes, without their dashes, and how many other words. */
export interface Syntax {
  readonly flags: readonly string[];
  readonly values: readonly string[];
  readonly mostWords: number;
}

/** A command's arguments. An option's value follows it, after a space or `=`. */
export class Arguments {
  readonly words: string[] = [];
  readonly #options = new Map<string, string>();

  constructor(args: readonly string[], { flags, values, mostWords }: Syntax) {
    for (let i = 0; i < args.length; i++) {
      const arg = args[i] === "-h" ? "--help" : args[i];
      if (arg === "--") this.words.push(...args.slice(i + 1, i = args.length));
      else if (arg === "-" || !arg.startsWith("-")) this.words.push(arg);
      else {
        const [, name = "", attached] = /^--([^=]+)(?:=([^]*))?$/.exec(arg) ?? [];
        if (values.includes(name)) {
          this.#options.set(name, attached ?? args[++i] ?? refuse(`--${name} needs a value`));
        } else if (name !== "help" && !flags.includes(name)) refuse(`Unknown option ${quote(arg)}`);
        else if (attached !== undefined) refuse(`--${name} takes no value`);
        else this.#options.set(name, "");
      }
    }
    if (this.words.length > mostWords) {
      refuse(`Unexpected argument ${quote(this.words[mostWords])}`);
    }
  }

  has(name: string): boolean {
    return this.#options.has(name);
  }

  integer(name: string, max: number): number | undefined {
    const text = this.#options.get(name);
    if (text === undefined) return undefined;
    if (/^\d+$/.test(text) && Number(text) <= max) return Number(text);
    refuse(`--${name} must be an integer from 0 to ${max}, found ${quote(text)}`);
  }

  choice(name: string, choices: readonly string[]): string | undefined {
    const text = this.#options.get(name);
    if (text === undefined || choices.includes(text)) return text;
    refuse(`--${name} must be one of ${choices.join(", ")}, found ${quote(text)}`);
  }

  subtask(): 1 | 2 | undefined {
    const text = this.choice("subtask", ["1", "2"]);
    return text === undefined ? undefined : text === "1" ? 1 : 2;
  }

  /** In seconds. */
  timeLimit(): number {
    const text = this.#options.get("time-limit");
    if (text === undefined) return DEFAULT_TIME_LIMIT;
    if (text === "none") return Infinity;
    if (/^(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text)) return Number(text);
    refuse(`--time-limit must be a number of seconds or none, found ${quote(text)}`);
  }
}

/** Refuses the arguments. */
export function refuse(reason: string): never {
  throw new CliError(`${reason}; see --help`);
}
