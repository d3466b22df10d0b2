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
export function movesFrom({ fuel, moveFuel, times }, near, state) {
  const { boat, postman, served, emptied, tank } = state, moves = [];
  for (const v of near[postman]) {
    const found = emptied & 1 << v ? 0 : fuel[v], seen = emptied | 1 << v;
    moves.push([times.swim, { boat, postman: v, served, emptied: seen, tank: tank + found }]);
    if (postman !== boat) continue;
    const sail = (left) => ({
      boat: v,
      postman: v,
      served: served | 1 << v,
      emptied: seen,
      tank: left + found,
    });
    if (tank >= moveFuel) moves.push([times.standard, sail(tank - moveFuel)]);
    if (tank > 0) moves.push([times.efficient, sail(0)]);
  }
  return moves;
}

/** The least minutes from a state, or Infinity. For up to about nine islands and small times. */
export function bruteForce(problem, from = startOf(problem)) {
  const n = problem.fuel.length, near = neighbours(problem), done = new Set(), due = [[from]];
  if (n === 0) return 0;
  for (let clock = 0; clock < due.length; clock++) {
    for (const state of due[clock] ?? []) {
      const { boat, postman, served, emptied, tank } = state;
      if (served === 2 ** n - 1) return clock;
      const key = (((tank * n + boat) * n + postman) * 2 ** n + served) * 2 ** n + emptied;
      if (done.has(key)) continue;
      done.add(key);
      for (const [minutes, next] of movesFrom(problem, near, state)) {
        (due[clock + minutes] ??= []).push(next);
      }
    }
  }
  return Infinity;
}

/** The fewest moves that take the boat from a state to every island, whatever the fuel. */
export function shortestCover(near, { boat, served }) {
  const n = near.length, queue = [[boat, served, 0]], seen = new Set();
  for (const [at, set, moves] of queue) {
    if (set === 2 ** n - 1) return moves;
    for (const v of near[at]) {
      const key = (set | 1 << v) * n + v;
      if (!seen.has(key)) queue.push([v, set | 1 << v, moves + 1]);
      seen.add(key);
    }
  }
  return Infinity;
}
