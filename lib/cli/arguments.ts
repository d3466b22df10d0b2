import { DEFAULT_TIME_LIMIT } from "../solution.ts";
import { quote } from "../support/quote.ts";
import { CliError } from "./host.ts";

/** The commands other than solving, which has no name. */
export const COMMANDS: readonly string[] = ["check", "generate", "score", "stress", "validate"];

/** Those that run a contestant's program, which follows their options and `--`. */
export const TESTERS: readonly string[] = ["score", "stress"];

/** Options that Polygon passes to checkers and validators. They change nothing here. */
export const JUDGE_OPTIONS: readonly string[] = ["testset", "group"];

/** What a command takes. Options are named without their dashes. */
export interface Syntax {
  /** Options that stand alone. */
  readonly flags: readonly string[];
  /** Options that take a value. */
  readonly values: readonly string[];
  /** Other spellings of options, in full, and the usual ones that they stand for. */
  readonly aliases?: ReadonlyMap<string, string>;
  /** How many arguments there may be besides the options. */
  readonly mostWords: number;
}

/** A command's arguments. An option's value follows it, after a space or `=`. */
export class Arguments {
  readonly words: string[] = [];
  readonly #options = new Map<string, string>();

  constructor(args: readonly string[], syntax: Syntax) {
    const rest = [...args];
    while (rest.length > 0) {
      const given = rest.shift()!;
      const arg = given === "-h" ? "--help" : syntax.aliases?.get(given) ?? given;
      if (arg === "--") this.words.push(...rest.splice(0));
      else if (arg === "-" || !arg.startsWith("-")) this.words.push(arg);
      else this.#takeOption(arg, rest, syntax);
    }
    const extra = this.words[syntax.mostWords];
    if (extra !== undefined) refuse(`Unexpected argument ${quote(extra)}`);
  }

  /** Takes the option's value from `rest` if it is not attached. */
  #takeOption(arg: string, rest: string[], { flags, values }: Syntax): void {
    const equals = arg.indexOf("=");
    const attached = equals < 0 ? undefined : arg.slice(equals + 1);
    const name = arg.startsWith("--")
      ? arg.slice("--".length, equals < 0 ? undefined : equals)
      : "";
    if (values.includes(name)) {
      this.#options.set(name, attached ?? rest.shift() ?? refuse(`--${name} needs a value`));
      return;
    }
    if (name !== "help" && !flags.includes(name)) refuse(`Unknown option ${quote(arg)}`);
    if (attached !== undefined) refuse(`--${name} takes no value`);
    this.#options.set(name, "");
  }

  has(name: string): boolean {
    return this.#options.has(name);
  }

  text(name: string): string | undefined {
    return this.#options.get(name);
  }

  integer(name: string, max: number): number | undefined {
    const text = this.#options.get(name);
    if (text === undefined) return undefined;
    if (/^\d+$/.test(text) && Number(text) <= max) return Number(text);
    refuse(`--${name} must be an integer from 0 to ${max}, found ${quote(text)}`);
  }

  /** An integer of any size. */
  bigInteger(name: string): bigint | undefined {
    const text = this.#options.get(name);
    if (text === undefined) return undefined;
    if (/^\d+$/.test(text)) return BigInt(text);
    refuse(`--${name} must be an integer of 0 or more, found ${quote(text)}`);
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
  timeLimit(usual = DEFAULT_TIME_LIMIT): number {
    const text = this.#options.get("time-limit");
    if (text === undefined) return usual;
    if (text === "none") return Infinity;
    if (/^(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text)) return Number(text);
    refuse(`--time-limit must be a number of seconds or none, found ${quote(text)}`);
  }
}

/** Refuses the arguments. */
export function refuse(reason: string): never {
  throw new CliError(`${reason}; see --help`);
}
