import type { Times, ValidProblem } from "../problem.ts";
import { mix, Random } from "../support/random.ts";
import { drawFuel, FUEL_PATTERNS } from "./fuel_patterns.ts";
import { drawEdges, SHAPES } from "./shapes.ts";

/** Each family's name, and what it is. */
export const FAMILIES: Readonly<Record<string, string>> = {
  line: "subtask 1: islands in a row",
  ...Object.fromEntries(Object.entries(SHAPES).map(([name, { about }]) => [name, about])),
};

export interface Recipe {
  /** A key of `FAMILIES`. */
  readonly family: string;
  /** A key of `FUEL_PATTERNS`. */
  readonly fuel: string;
  readonly islands: number;
  /** An integer of 0 or more. */
  readonly seed: number | bigint;
  readonly moveFuel: number;
  readonly times: Times;
  /** Whether island 1 is anywhere in a graph, and not where its family says. */
  readonly anyStart?: boolean;
  /** Random edges to add to a graph, beyond those of its family. */
  readonly moreEdges?: number;
}

/** The same recipe always gives the same problem. */
export function generate(
  { family, fuel, islands: n, seed, moveFuel, times, anyStart, moreEdges }: Recipe,
): ValidProblem {
  const random = seeded(seed);
  const line = { moveFuel, times, fuel: drawFuel(FUEL_PATTERNS[fuel], { random, n, moveFuel }) };
  if (family === "line") return line;
  return { ...line, edges: drawEdges(SHAPES[family], { n, random, anyStart, moreEdges }) };
}

/** The bits of a seed that `Random` takes. */
const SEED_BITS = 32n;

/** Mixes a long seed's high bits into its low ones. A short seed stays as it is, as mix(0) is 0. */
export function seeded(seed: number | bigint): Random {
  const words: bigint[] = [];
  for (let rest = BigInt(seed); rest > 0n; rest >>= SEED_BITS) words.push(rest % (1n << SEED_BITS));
  return new Random(words.reduceRight((folded, word) => mix(folded) ^ Number(word), 0));
}
