// The inputs of a stress test. Each belongs to a group of the package, so a judge might use it.
import { drawFuel, FUEL_PATTERNS } from "../generate/fuel_patterns.ts";
import { drawEdges, SHAPES } from "../generate/shapes.ts";
import { AMPLE_MOVES, GROUPS } from "../judge/groups.ts";
import { STATEMENT_LIMITS, type ValidProblem } from "../problem.ts";
import type { Random } from "../support/random.ts";

/** After this many cases the sizes start again from the smallest. */
export const ROUND = 500;

/** The first cases are short enough for a brute force. Graphs stay within their small group. */
const SHORT = { cases: 400, line: 12, graph: GROUPS.subtask2.mostIslands! };

/**
 * Then lines grow by this factor with each case, since a solution that keeps only a few labels
 * or swims only so far is right on short lines. They stop growing where a solution of O(N^2) steps
 * still passes within the time limit. Wider caps than those fail only the package's own tests.
 */
const GROWTH = 1.08;
const LONGEST_HARD_LINE = 600;
/** The last case of a round is the longest line of its group, and has an answer beyond 2^31. */
const OVERFLOWING_LINE = GROUPS.subtask1.mostIslands!;
/** The share of its islands that are rich. Their fuel pays for about half of the boat's moves. */
const RICH_SHARE = 0.048;

/** Cases of the large groups start with this many islands, and grow by a constant factor. */
const FEWEST_IN_LARGE = 3;
/** From this case on they have the full size. Those take most of a round's time. */
const FIRST_OF_FULL_SIZE = 484;

/** Small numbers make zeros and ties. Each case draws its values up to one of these. */
const SCALES = [2, 5, 12, STATEMENT_LIMITS.parameter];

const LONGEST_GAP = 4;

/** The shapes that have N edges. */
const SHAPE_NAMES = ["uniform", "one-cycle", "vine", "ring", "broom"];
/** Those that make a long line hard. */
const PATTERN_NAMES = ["drought", "lean", "patchy", "even"];

export interface Scope {
  /** Without it, both are drawn. */
  readonly subtask?: 1 | 2;
  readonly mostIslands: number;
}

/** A case's size depends on its number alone, from 0, so that a shorter run has smaller inputs. */
export function drawCase(caseNumber: number, random: Random, scope: Scope): ValidProblem {
  const number = caseNumber % ROUND;
  const isShort = number < SHORT.cases;
  const isGraph = (scope.subtask ?? (isShort ? 1 + number % 2 : 1)) === 2;
  const n = withinScope(sizeOf(number, isGraph), isGraph, scope);
  if (n > LONGEST_HARD_LINE) return slowLine(n, random);
  if (n > SHORT.line) return hardLine(n, random);
  if (!isGraph && n > LONGEST_GAP && random.below(3) === 0) return gapBeforeEnd(n, random);
  const line = shortLine(n, random);
  return isGraph ? { ...line, edges: smallGraph(n, random) } : line;
}

/** The same for the two large groups. */
export function drawLargeCase(caseNumber: number, random: Random, scope: Scope): ValidProblem {
  const { islands, parameter, fuel: mostFuel } = STATEMENT_LIMITS;
  const grown = Math.min(caseNumber % ROUND / FIRST_OF_FULL_SIZE, 1);
  const size = Math.round(FEWEST_IN_LARGE * (islands / FEWEST_IN_LARGE) ** grown);
  const isGraph = (scope.subtask ?? 1 + caseNumber % 2) === 2;
  const n = withinScope(size, isGraph, scope);
  // Half the values are large, since random fuel runs short only with a large S.
  const value = (): number =>
    random.below(2) === 0
      ? random.between(0, pick(SCALES, random))
      : random.between(parameter >> 1, parameter);
  const moveFuel = value();
  const times = { standard: value(), efficient: value(), swim: value() };
  if (!isGraph) {
    return { moveFuel, times, fuel: drawFuel(FUEL_PATTERNS.rich, { random, n, moveFuel }) };
  }
  times.efficient = Math.max(times.efficient, times.standard);
  const least = AMPLE_MOVES * moveFuel;
  const most = pick([least, mostFuel], random);
  const fuel = new Int32Array(n).map(() => random.between(least, most));
  return { moveFuel, times, fuel, edges: oneCycle(n, random) };
}

function sizeOf(number: number, isGraph: boolean): number {
  const longest = isGraph ? SHORT.graph : SHORT.line;
  // The root hurries past the least sizes, which have few inputs to offer.
  if (number < SHORT.cases) return Math.floor((longest + 1) * Math.sqrt(number / SHORT.cases));
  if (isGraph) return longest;
  if (number === ROUND - 1) return OVERFLOWING_LINE;
  return Math.min(Math.ceil(longest * GROWTH ** (number - SHORT.cases)), LONGEST_HARD_LINE);
}

/** A graph needs an island, since the statement promises one pair or more. */
function withinScope(size: number, isGraph: boolean, { mostIslands }: Scope): number {
  return Math.max(Math.min(size, mostIslands), isGraph ? 1 : 0);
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

/**
 * The trap at the end of a line (see the editorial) is too rare to come by chance. It needs empty
 * islands before the last, lots that just bridge them, and T_S - T_E worth a few swims.
 */
function gapBeforeEnd(n: number, random: Random): ValidProblem {
  const gap = random.between(2, LONGEST_GAP);
  const moveFuel = random.between(1, 9);
  const swim = random.between(1, 3);
  const efficient = random.between(0, 3);
  const standard = efficient + swim * random.between(2, 4);
  const fuel = new Int32Array(n).map(() => random.between(1, (gap + 2) * moveFuel));
  return { moveFuel, times: { standard, efficient, swim }, fuel: fuel.fill(0, -1 - gap, -1) };
}

/**
 * Before the rich end, half the islands are empty and half have one unit. Each of those units pays
 * for one efficient move, and the postman fetches it from nearly N / 2 islands ahead of the boat.
 */
function slowLine(n: number, random: Random): ValidProblem {
  const { parameter: most, fuel: mostFuel } = STATEMENT_LIMITS;
  const times = { standard: random.below(most), efficient: random.below(most), swim: most };
  const firstRich = Math.floor((1 - RICH_SHARE) * n);
  const fuel = new Int32Array(n).fill(1, firstRich >> 1).fill(mostFuel, firstRich);
  return { moveFuel: most, times, fuel };
}

function hardLine(n: number, random: Random): ValidProblem {
  const most = STATEMENT_LIMITS.parameter;
  const moveFuel = random.between(2, most);
  const standard = random.between(0, most);
  const efficient = random.between(0, most);
  const swim = pick([1, random.between(0, most), most], random);
  const fuel = drawFuel(FUEL_PATTERNS[pick(PATTERN_NAMES, random)], { random, n, moveFuel });
  return { moveFuel, times: { standard, efficient, swim }, fuel };
}

/** N edges, of which one may be a loop or a repeat. */
function oneCycle(n: number, random: Random): Int32Array {
  if (n === 1) return Int32Array.of(1, 1);
  return drawEdges(SHAPES[pick(SHAPE_NAMES, random)], { n, random, anyStart: true });
}

/**
 * Any graph of the small group: a tree and further pairs, which may be loops and repeats. Most
 * graphs get few of those, since a dense graph is so easy to cross that it hides most mistakes.
 */
function smallGraph(n: number, random: Random): Int32Array {
  if (n === 1 || random.below(3) === 0) return oneCycle(n, random);
  const room = GROUPS.subtask2.mostEdges! - (n - 1);
  const further = pick([0, 0, 0, 2, random.below(n), random.below(room), room], random);
  const tree = { ...SHAPES[pick(SHAPE_NAMES, random)], more: undefined };
  return drawEdges(tree, { n, random, anyStart: true, moreEdges: further });
}
