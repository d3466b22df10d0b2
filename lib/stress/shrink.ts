// Makes a failing input smaller, by one edit at a time, for as long as it still fails.
import { isSimple } from "../generate/simple_graph.ts";
import { DisjointSets } from "../support/disjoint_sets.ts";
import { AMPLE_MOVES, type Promises } from "../judge/groups.ts";
import { MODES, type ValidProblem } from "../problem.ts";

/** Makes a smaller input, or none. There are many edits, so each is made only when it is tried. */
type Edit = () => ValidProblem | undefined;

/** Ways to lower a number, the boldest first. */
const LOWERINGS: ReadonlyArray<(value: number) => number> = [
  () => 0,
  (value) => Math.min(value, 1),
  (value) => Math.ceil(value / 2),
  (value) => Math.max(value - 1, 0),
];

/** A larger input is cut into no more stretches than this, and its lots are left as they are. */
const MOST_PIECES = 4096;

export interface Judge {
  /** What the first input's group promises. No edit breaks that. */
  readonly promises: Promises;
  /** Whether an input shows the same fault. The last that does is the smallest. */
  fails(problem: ValidProblem): Promise<boolean>;
  /** Whether to settle for what has been reached. */
  expired(): boolean;
}

/**
 * A graph stays connected, and keeps at least one edge. Where N edges are promised it keeps N, and
 * gets no loop or repeated edge that it can do without.
 */
export async function shrink(first: ValidProblem, judge: Judge): Promise<void> {
  let edits = editsOf(first, judge.promises);
  let k = 0;
  // After a success it goes on from the same place in the list, until a whole round has had none.
  for (let misses = 0; misses < edits.length && !judge.expired();) {
    const smaller = edits[k % edits.length]();
    if (smaller && await judge.fails(smaller)) {
      edits = editsOf(smaller, judge.promises);
      misses = 0;
    } else {
      misses++;
      k = (k + 1) % edits.length;
    }
  }
}

function editsOf(problem: ValidProblem, promises: Promises): Edit[] {
  return [...cuts(problem, promises), ...smallerNumbers(problem, promises)];
}

/** Takes out a stretch of a line's islands or a graph's edges: halves, then quarters, and so on. */
function* cuts(problem: ValidProblem, { oneCycle }: Promises): Iterable<Edit> {
  const { fuel, edges } = problem;
  const count = edges ? edges.length / 2 : fuel.length;

  /** The smaller graph, if the cut has taken out some edges and broken no rule. */
  function ifAllowed(smaller: ValidProblem): ValidProblem | undefined {
    const rest = smaller.edges!;
    if (rest.length === 0 || rest.length === 2 * count) return undefined;
    return oneCycle && !isSimple(rest) && isSimple(edges!) ? undefined : smaller;
  }

  for (let length = count >> 1 || 1; length * MOST_PIECES >= count && length > 0; length >>= 1) {
    for (let from = 0; from < count; from += length) {
      const isCut = (k: number): boolean => k >= from && k < from + length;
      if (!edges) {
        yield () => ({ ...problem, fuel: fuel.filter((_, i) => !isCut(i)) });
        continue;
      }
      if (!oneCycle) yield () => ifAllowed(thinned(problem, isCut));
      for (const lotOf of [Math.max, Math.min]) {
        yield () => ifAllowed(contracted(problem, isCut, lotOf));
      }
    }
  }
}

/** Drops the edges that are cut, except for those that the graph needs to stay connected. */
function thinned(problem: ValidProblem, isCut: (edge: number) => boolean): ValidProblem {
  const edges = problem.edges!;
  const joined = new DisjointSets(problem.fuel.length);
  for (let k = 0; k < edges.length; k += 2) {
    if (!isCut(k / 2)) joined.join(edges[k], edges[k + 1]);
  }
  const kept: number[] = [];
  for (let k = 0; k < edges.length; k += 2) {
    if (!isCut(k / 2) || joined.join(edges[k], edges[k + 1])) kept.push(edges[k], edges[k + 1]);
  }
  return { ...problem, edges: Int32Array.from(kept) };
}

/** Makes one island of the ends of each edge that is cut. `lotOf` chooses between their fuel. */
function contracted(
  problem: ValidProblem,
  isCut: (edge: number) => boolean,
  lotOf: (a: number, b: number) => number,
): ValidProblem {
  const edges = problem.edges!;
  const merged = new DisjointSets(problem.fuel.length);
  const kept: number[] = [];
  for (let k = 0; k < edges.length; k += 2) {
    // An edge that closes a cycle merges nothing, and stays as a loop.
    if (!isCut(k / 2) || !merged.join(edges[k], edges[k + 1])) kept.push(edges[k], edges[k + 1]);
  }
  const lots: number[] = [];
  const newName = new Int32Array(problem.fuel.length + 1);
  for (const [index, lot] of problem.fuel.entries()) {
    const root = merged.rootOf(index + 1);
    newName[root] ||= lots.push(lot);
    lots[newName[root] - 1] = lotOf(lots[newName[root] - 1], lot);
  }
  const rest = Int32Array.from(kept, (island) => newName[merged.rootOf(island)]);
  return { ...problem, fuel: Int32Array.from(lots), edges: rest };
}

function* smallerNumbers(problem: ValidProblem, promises: Promises): Iterable<Edit> {
  const { moveFuel, times: { standard, efficient, swim }, fuel } = problem;
  const keepsFuel = promises.randomFuel || fuel.length > MOST_PIECES;
  const values = Int32Array.of(moveFuel, standard, efficient, swim, ...keepsFuel ? [] : fuel);
  const isTime = (k: number): boolean => k > 0 && k <= MODES.length;

  function having(lowered: Int32Array): ValidProblem | undefined {
    if (lowered.every((value, k) => value === values[k])) return undefined;
    const [moveFuel, standard, efficient, swim] = lowered;
    const lots = keepsFuel ? fuel : lowered.subarray(1 + MODES.length);
    const isAmple = standard <= efficient && lots.every((lot) => lot >= AMPLE_MOVES * moveFuel);
    if (promises.ampleFuel && !isAmple) return undefined;
    return { ...problem, moveFuel, times: { standard, efficient, swim }, fuel: lots };
  }

  for (const lower of LOWERINGS) {
    // A fault often depends on the ratios of the times, or of S and the fuel. So these go together.
    for (const ofTimes of [true, false]) {
      yield () => having(values.map((value, k) => isTime(k) === ofTimes ? lower(value) : value));
    }
    for (const [k, value] of values.entries()) {
      yield () => having(withValue(values, k, lower(value)));
    }
  }
}

function withValue(values: Int32Array, index: number, value: number): Int32Array {
  const copy = values.slice();
  copy[index] = value;
  return copy;
}
