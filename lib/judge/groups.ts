// The groups of tests in the problem package. Each is a part of the problem that a short program
// solves quickly. The statement, both validators and `stress` take their promises from here.

/** What may be promised of an input, beyond the statement's bounds. */
export interface Promises {
  readonly subtask?: 1 | 2;
  readonly mostIslands?: number;
  readonly mostEdges?: number;
  /** There is one edge or more, and the edges connect all islands. */
  readonly connected?: boolean;
  /** A connected graph with exactly N edges. That implies subtask 2. */
  readonly oneCycle?: boolean;
  /** T_S <= T_E, and each island has fuel for `AMPLE_MOVES` standard moves. */
  readonly ampleFuel?: boolean;
  /** Each island's fuel is drawn uniformly up to the statement's bound. No validator can tell. */
  readonly randomFuel?: boolean;
}

export interface Group extends Promises {
  readonly points: number;
}

/** By the name of their folder, in the order of judging. The points add up to the original's 15. */
export const GROUPS: Readonly<Record<string, Group>> = {
  "subtask1": { points: 4, subtask: 1, mostIslands: 2500 },
  "subtask1-large": { points: 4, subtask: 1, randomFuel: true },
  "subtask2": { points: 3, subtask: 2, mostIslands: 8, mostEdges: 28, connected: true },
  "subtask2-large": { points: 4, subtask: 2, connected: true, oneCycle: true, ampleFuel: true },
};

/** A shortest walk makes at most this many moves for each island that it has found. */
export const AMPLE_MOVES = 2;

/** In seconds, for one test. It is at least three times what the slower accepted solution takes. */
export const TIME_LIMIT = 9;
