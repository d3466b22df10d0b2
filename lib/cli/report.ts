// The file in which `check` tells a judge the reason for its verdict.
import { ProblemError } from "../errors.ts";
import { parse } from "../input/parse.ts";
import type { Judgement, Outcome } from "../judge/judgement.ts";
import { parseOutput } from "../judge/output_reader.ts";
import { refuse } from "./arguments.ts";
import { type Host, isStdin, print } from "./host.ts";

const STDOUT_NAMES = ["/dev/stdout", "/dev/fd/1", "/proc/self/fd/1"];
const STDERR_NAMES = ["/dev/stderr", "/dev/fd/2", "/proc/self/fd/2"];

const LINE_OF_NUMBERS = /^\s*-?\d[\d \t]*(\r|\n|$)/;

const XML_NAMES: Readonly<Record<Outcome, string>> = {
  "accepted": "accepted",
  "wrong answer": "wrong-answer",
  "unreadable output": "presentation-error",
  "cannot decide": "fail",
};

export class Report {
  readonly #host: Host;
  readonly #path: string;
  readonly #isXml: boolean;

  /** Refuses a path where the report would replace one of the files `toRead`, or other data. */
  constructor(host: Host, path: string, { toRead, isXml }: { toRead: string[]; isXml: boolean }) {
    this.#host = host;
    this.#path = path;
    this.#isXml = isXml;
    const file = host.identify(path);
    const isRead = (other: string): boolean =>
      other === path || file !== undefined && host.identify(other) === file;
    if (isStdin(path) || toRead.some(isRead)) {
      refuse("REPORT is written to, so it must be a file of its own");
    }
    if (file !== undefined && this.#holdsData()) {
      refuse("REPORT is written to, but that file holds an input or an answer");
    }
  }

  write(judgement: Judgement): void {
    const text = this.#isXml ? xml(judgement) : judgement.reason;
    const line = `${text.trimEnd()}\n`;
    if (STDOUT_NAMES.includes(this.#path)) print(this.#host, [line]);
    else if (STDERR_NAMES.includes(this.#path)) this.#host.stderr(line);
    else this.#host.write(this.#path, text);
  }

  /** An input or a route that was cut short cannot be parsed, but starts with a line of numbers. */
  #holdsData(): boolean {
    const [start] = this.#host.read(this.#path);
    return LINE_OF_NUMBERS.test(new TextDecoder().decode(start)) || this.#canBeReadBy(parse) ||
      this.#canBeReadBy(parseOutput);
  }

  #canBeReadBy(reader: (chunks: Iterable<Uint8Array>) => unknown): boolean {
    try {
      reader(this.#host.read(this.#path));
      return true;
    } catch (error) {
      if (error instanceof ProblemError) return false;
      throw error;
    }
  }
}

/** Testlib's report. Markup and all but printable ASCII are escaped, so any encoding reads it. */
function xml({ outcome, reason }: Judgement): string {
  const text = reason.replace(/[&<>"]|[^ -~]/gu, (char) => `&#${char.codePointAt(0)};`);
  return '<?xml version="1.0" encoding="windows-1251"?>' +
    `<result outcome = "${XML_NAMES[outcome]}">${text}</result>\n`;
}
