import { ParseError } from "../errors.ts";
import { MODES } from "../problem.ts";
import { LegList } from "../route/route.ts";
import { Transcoder } from "./encoding.ts";
import { Scanner } from "./scanner.ts";
import type { Word } from "./word.ts";

/** What a solver printed: a time, or -1 for no route, and perhaps the legs. */
export interface Output {
  readonly time: number;
  readonly legs: LegList;
}

const MOST_LEGS = 1e8;
/** Past every island, and small enough for a `LegList`. The replay refuses it. */
const FAR_ISLAND = 2 ** 28;
const A_TIME = "a time or -1", A_MODE = "standard, efficient or swim", AN_ISLAND = "an island";

/** Reads the format of `--route`, with the input's tolerance for encodings and separators. */
export function parseOutput(chunks: Iterable<Uint8Array>): Output {
  const legs = new LegList();
  let time: number | undefined, mode = -1;

  function take(word: Word): void {
    if (time === undefined) {
      time = word.is("-1") ? -1 : word.integer();
      if (!Number.isSafeInteger(time)) refuse(word, A_TIME);
    } else if (mode < 0) {
      mode = MODES.findIndex((name) => word.is(name));
      if (mode < 0) refuse(word, A_MODE);
      if (legs.length === MOST_LEGS) refuse(word, `at most ${MOST_LEGS} legs`);
    } else {
      const island = word.integer();
      if (Number.isNaN(island)) refuse(word, AN_ISLAND);
      legs.push(mode, Math.min(island, FAR_ISLAND) - 1);
      mode = -1;
    }
  }

  const scanner = new Scanner(take, { titles: false });
  const transcoder = new Transcoder((bytes) => {
    for (let i = 0; i < bytes.length; i++) scanner.push(bytes[i]);
  });
  for (const chunk of chunks) transcoder.push(chunk);
  transcoder.end();
  scanner.end();
  if (time !== undefined && mode < 0) return { time, legs };
  throw new ParseError(
    scanner,
    `expected ${mode < 0 ? A_TIME : AN_ISLAND}, found the end of the output`,
  );
}

function refuse(word: Word, expected: string): never {
  throw new ParseError(word, `expected ${expected}, found ${word.describe()}`);
}
