// The editorial's sweep at its plainest: dominance is its only pruning, with no cap on reach. It
// can start at any label, and reaches lines that the brute force cannot.

/** The least cost beyond N - 1 standard moves, or Infinity, from one label at island `from`. */
export function leastCost(fuel, S, D, w, from = 0, reach = 0) {
  let front = [{ reach, cost: 0 }];
  let finish = Infinity; // the least cost if the line ended at island i
  for (let i = from;; i++) {
    finish = fuel[i] > 0 ? finish + w + D : Infinity;
    const next = [];
    for (const label of front) {
      const { cost } = label;
      const reach = label.reach + fuel[i];
      if (reach >= S * i) finish = Math.min(finish, cost);
      if (fuel[i] > 0 && label.reach < S * i && reach > S * (i - 1)) {
        finish = Math.min(finish, cost + D);
      }
      next.push({ reach, cost: cost + (reach < S * (i + 1) ? w : 0) });
      if (fuel[i] > 0 || reach > S * i) {
        const boat = reach > S * i ? i + 1 : Math.ceil(reach / S); // so S may be 0
        next.push({ reach: S * boat, cost: cost + D + w * (i + 1 - boat) });
      }
    }
    if (i === fuel.length - 1) return finish;
    front = undominated(next, S * (i + 1));
  }
}

/** Labels that have caught up with the postman dominate only each other. */
function undominated(labels, caughtUp) {
  const front = [];
  const cheapest = [Infinity, Infinity];
  for (const label of labels.sort((a, b) => b.reach - a.reach || a.cost - b.cost)) {
    const kind = label.reach < caughtUp ? 0 : 1;
    if (label.cost >= cheapest[kind]) continue;
    cheapest[kind] = label.cost;
    front.push(label);
  }
  return front;
}

/** The answer to a line, from the numbers of its input. */
export function answer([n, S, standard, efficient, swim, ...fuel]) {
  if (n <= 1) return 0;
  const cost = leastCost(fuel, S, efficient - standard, 2 * swim);
  return cost < Infinity ? (n - 1) * standard + cost : -1;
}

/** The least cost, beyond N - 1 standard moves, for a label of this offset at this island. S > 0. */
export function plainSweep({ fuel, moveFuel, times }, from = 0, offset = 0) {
  const reach = offset + fuel.slice(0, from).reduce((a, b) => a + b, 0);
  return leastCost(fuel, moveFuel, times.efficient - times.standard, 2 * times.swim, from, reach);
}
