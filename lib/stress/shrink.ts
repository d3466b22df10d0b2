// Makes a failing input smaller, by one edit at a time, for as long as it still fails.
import { isSimple } from "../generate/simple_graph.ts";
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

export interface Judge {
  /** Whether an input shows the same fault. The last that does is the smallest. */
  fails(problem: ValidProblem): Promise<boolean>;
  /** Whether to settle for what has been reached. */
  expired(): boolean;
}

/** A graph stays connected, with N edges, and as simple as N allows. */
export async function shrink(first: ValidProblem, judge: Judge): Promise<void> {
  let edits = editsOf(first);
  let k = 0;
  // After a success it goes on from the same place in the list, until a whole round has had none.
  for (let misses = 0; misses < edits.length && !judge.expired();) {
    const smaller = edits[k % edits.length]();
    if (smaller && await judge.fails(smaller)) {
      edits = editsOf(smaller);
      misses = 0;
    } else {
      misses++;
      k = (k + 1) % edits.length;
    }
  }
}

function editsOf(problem: ValidProblem): Edit[] {
  return [...(problem.edges ? contractions : removals)(problem), ...smallerNumbers(problem)];
}

/** Takes a stretch out of a line: halves first, then quarters, down to single islands. */
function* removals(problem: ValidProblem): Iterable<Edit> {
  const { fuel } = problem;
  for (let length = fuel.length >> 1 || 1; length > 0; length >>= 1) {
    for (let from = 0; from < fuel.length; from += length) {
      yield () => ({ ...problem, fuel: fuel.filter((_, i) => i < from || i >= from + length) });
    }
  }
}

/** Makes one island of an edge's two ends. It has the fuel of either. */
function* contractions(problem: ValidProblem): Iterable<Edit> {
  const edges = problem.edges!;
  for (let end = 0; end < edges.length; end++) {
    const donor = edges[end];
    const kept = Math.min(donor, edges[end ^ 1]);
    const gone = Math.max(donor, edges[end ^ 1]);
    const renamed = (island: number): number =>
      island === gone ? kept : island > gone ? island - 1 : island;
    yield () => {
      const fuel = withValue(problem.fuel, kept - 1, problem.fuel[donor - 1]);
      const rest = edges.filter((_, other) => other >> 1 !== end >> 1).map(renamed);
      if (!isSimple(rest)) return undefined;
      return { ...problem, fuel: fuel.filter((_, i) => i !== gone - 1), edges: rest };
    };
  }
}

function* smallerNumbers(problem: ValidProblem): Iterable<Edit> {
  const { moveFuel, times: { standard, efficient, swim }, fuel } = problem;
  const values = Int32Array.of(moveFuel, standard, efficient, swim, ...fuel);
  const isTime = (k: number): boolean => k > 0 && k <= MODES.length;

  function having(lowered: Int32Array): ValidProblem | undefined {
    if (lowered.every((value, k) => value === values[k])) return undefined;
    const [moveFuel, standard, efficient, swim] = lowered;
    const times = { standard, efficient, swim };
    return { ...problem, moveFuel, times, fuel: lowered.subarray(1 + MODES.length) };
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
