// The inputs of a stress test. Their values are within the statement's bounds.
import { drawFuel, FUEL_PATTERNS } from "../generate/fuel_patterns.ts";
import { drawEdges, SHAPES } from "../generate/shapes.ts";
import { isSimple } from "../generate/simple_graph.ts";
import { STATEMENT_LIMITS, type ValidProblem } from "../problem.ts";
import type { Random } from "../support/random.ts";

/** The first cases are short enough for a brute force, and a longer graph may have no proof. */
const SHORT = { cases: 400, line: 12, graph: 8 };

/**
 * Then lines grow by this factor with each case. Some faults need the length: a beam or a capped
 * swim shows from hundreds of islands on, and an answer beyond 32 bits from thousands.
 */
const GROWTH = 1.08;
const LONGEST_LINE = 4000;

/** Small numbers make zeros and ties. Each case draws its values up to one of these. */
const SCALES = [2, 5, 12, STATEMENT_LIMITS.parameter];

/** The shapes that have N edges. */
const SHAPE_NAMES = ["uniform", "one-cycle", "vine", "ring", "broom"];
/** Those that make a long line hard. */
const PATTERN_NAMES = ["debt", "drought", "lean", "patchy", "even"];

export interface Scope {
  /** Without it, both are drawn. */
  readonly subtask?: 1 | 2;
  readonly mostIslands: number;
}

/** A case's size depends on its number alone, from 0, so that a shorter run has smaller inputs. */
export function drawCase(number: number, random: Random, scope: Scope): ValidProblem {
  const isShort = number < SHORT.cases;
  const isGraph = (scope.subtask ?? (isShort ? 1 + number % 2 : 1)) === 2;
  const n = Math.min(sizeOf(number, isGraph), scope.mostIslands);
  if (n > SHORT.line) return longLine(n, random);
  const line = shortLine(n, random);
  return isGraph ? { ...line, edges: simpleEdges(n, random) } : line;
}

function sizeOf(number: number, isGraph: boolean): number {
  const longest = isGraph ? SHORT.graph : SHORT.line;
  // The root hurries past the least sizes, which have few inputs to offer.
  if (number < SHORT.cases) return Math.floor((longest + 1) * Math.sqrt(number / SHORT.cases));
  if (isGraph) return longest;
  return Math.min(Math.ceil(longest * GROWTH ** (number - SHORT.cases)), LONGEST_LINE);
}

function pick<T>(items: readonly T[], random: Random): T {
  return items[random.below(items.length)];
}

function shortLine(n: number, random: Random): ValidProblem {
  const moveFuel = random.between(0, pick(SCALES, random));
  const slowest = pick(SCALES, random);
  const standard = random.between(0, slowest);
  const efficient = random.between(0, slowest);
  // A swim is often worth it only if it is much quicker than the boat.
  const swim = random.between(0, slowest) >> random.below(4);
  const largestLot = Math.max(moveFuel, 1) * random.between(1, 4);
  const emptyInSix = random.below(4);
  const fuel = new Int32Array(n).map(() =>
    random.below(6) < emptyInSix ? 0 : random.between(1, largestLot)
  );
  return { moveFuel, times: { standard, efficient, swim }, fuel };
}

function longLine(n: number, random: Random): ValidProblem {
  const most = STATEMENT_LIMITS.parameter;
  const moveFuel = random.between(1, most);
  const standard = random.between(0, most);
  const efficient = random.between(0, most);
  const swim = pick([1, random.between(0, most), most], random);
  const fuel = drawFuel(FUEL_PATTERNS[pick(PATTERN_NAMES, random)], { random, n, moveFuel });
  return { moveFuel, times: { standard, efficient, swim }, fuel };
}

function simpleEdges(n: number, random: Random): Int32Array {
  if (n === 1) return Int32Array.of(1, 1);
  while (true) {
    const edges = drawEdges(SHAPES[pick(SHAPE_NAMES, random)], { n, random, anyStart: true });
    if (isSimple(edges)) return edges;
  }
}
