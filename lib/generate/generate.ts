import type { Times, ValidProblem } from "../problem.ts";
import { Random } from "../support/random.ts";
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
  readonly seed: number;
  readonly moveFuel: number;
  readonly times: Times;
}

/** The same recipe always gives the same problem. */
export function generate(
  { family, fuel, islands: n, seed, moveFuel, times }: Recipe,
): ValidProblem {
  const random = new Random(seed);
  const line = { moveFuel, times, fuel: drawFuel(FUEL_PATTERNS[fuel], { random, n, moveFuel }) };
  return family === "line" ? line : { ...line, edges: drawEdges(SHAPES[family], { n, random }) };
}
