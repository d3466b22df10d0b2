// The literal rules, searched exhaustively. Nothing here is shared with the solvers.

export function neighbours({ fuel, edges }) {
  const lists = Array.from(fuel, () => []);
  const pairs = edges ?? lists.flatMap((_, v) => v > 0 ? [v, v + 1] : []);
  for (let k = 0; k < pairs.length; k += 2) {
    lists[pairs[k] - 1].push(pairs[k + 1] - 1);
    lists[pairs[k + 1] - 1].push(pairs[k] - 1);
  }
  return lists;
}

/** Islands count from 0, and sets are bit masks. */
export function startOf({ fuel }) {
  return { boat: 0, postman: 0, served: 1, emptied: 1, tank: fuel[0] };
}

/** Every legal move from a state, as [minutes, next state]. */
export function movesFrom(problem, near, state) {
  const moves = [];
  forEachMove(problem, near, state, (minutes, boat, postman, served, emptied, tank) => {
    moves.push([minutes, { boat, postman, served, emptied, tank }]);
  });
  return moves;
}

/**
 * The rules. Calls `take` with each move's minutes and the fields of the state that it leads to.
 */
function forEachMove({ fuel, moveFuel, times }, near, state, take) {
  const { boat, postman, served, emptied, tank } = state;
  for (const v of near[postman]) {
    const bit = 1 << v;
    const found = emptied & bit ? 0 : fuel[v];
    take(times.swim, boat, v, served, emptied | bit, tank + found);
    if (postman !== boat) continue;
    if (tank >= moveFuel) {
      take(times.standard, v, v, served | bit, emptied | bit, tank - moveFuel + found);
    }
    if (tank > 0) take(times.efficient, v, v, served | bit, emptied | bit, found);
  }
}

/**
 * The least minutes from a state, or Infinity. For up to about nine islands and small times.
 * `mayEnd` can ask more of the last state, but not for less fuel.
 *
 * It goes through the states minute by minute. Its one short cut: no rule asks for less fuel, so a
 * state is skipped if an earlier one differs from it only by a tank that is at least as full.
 */
export function bruteForce(problem, from = startOf(problem), mayEnd = () => true) {
  const n = problem.fuel.length;
  if (n === 0) return 0;
  const near = neighbours(problem).map((list) => [...new Set(list)]);
  const sets = 1 << n;
  const fullestTank = new Map();
  const due = [[from]];
  let clock = 0;

  function keyOf(boat, postman, served, emptied) {
    return ((boat * n + postman) * sets + served) * sets + emptied;
  }

  function queue(minutes, boat, postman, served, emptied, tank) {
    if (fullestTank.get(keyOf(boat, postman, served, emptied)) >= tank) return;
    due[clock + minutes] ??= [];
    due[clock + minutes].push({ boat, postman, served, emptied, tank });
  }

  for (; clock < due.length; clock++) {
    if (!due[clock]) continue;
    for (const state of due[clock]) {
      if (state.served === sets - 1 && mayEnd(state)) return clock;
      const key = keyOf(state.boat, state.postman, state.served, state.emptied);
      if (fullestTank.get(key) >= state.tank) continue;
      fullestTank.set(key, state.tank);
      forEachMove(problem, near, state, queue);
    }
  }
  return Infinity;
}

/** The fewest moves that take the boat from a state to every island, whatever the fuel. */
export function shortestCover(near, { boat, served }) {
  const n = near.length;
  const queue = [{ at: boat, set: served, moves: 0 }];
  const seen = new Set();
  for (const { at, set, moves } of queue) {
    if (set === (1 << n) - 1) return moves;
    for (const v of near[at]) {
      const key = (set | 1 << v) * n + v;
      if (seen.has(key)) continue;
      seen.add(key);
      queue.push({ at: v, set: set | 1 << v, moves: moves + 1 });
    }
  }
  return Infinity;
}
