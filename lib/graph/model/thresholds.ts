/**
 * The sizes at which the graph solver changes course. None of them bears on whether a route is
 * legal or a bound holds. Tests lower them, so that small graphs reach every method.
 */
export const THRESHOLDS = {
  /** Steps of work in the first round: few, so that the first route comes at once. */
  firstRound: 1 << 14,
  /** The same in the longest: some seconds. */
  longestRound: 1 << 23,

  /** The search over states tells this many vertices apart: four words to a set. */
  searchedVertices: 128,
  /** A beam search mostly proves a graph this small in less time than the planner takes to load. */
  searchedFirst: 10,
  /** That search stops at this much memory. Growing arrays briefly take twice as much. */
  searchBytes: 700e6,
  /** States that it takes up between reports of its floor and checks of its memory. */
  statesPerCheck: 1024,

  /** A larger mesh is bounded with one matching, since the second adds next to nothing there. */
  largeMesh: 1 << 16,

  /** A route of more moves than this is not written out one move at a time: 300 MB. */
  mostMoves: 4e7,
};

export type Thresholds = Readonly<typeof THRESHOLDS>;
