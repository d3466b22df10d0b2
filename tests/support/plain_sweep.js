// The line's model with dominance as its only pruning. It reaches lines that the brute force
// cannot.

/**
 * The least cost, beyond N - 1 standard moves, for a label of this offset at this island. S > 0.
 * A label is kept by its reach: S x (boat's island) + fuel in the tank.
 */
export function plainSweep({ fuel, moveFuel: S, times }, from = 0, offset = 0) {
  const D = times.efficient - times.standard;
  const w = 2 * times.swim;
  let front = [{ reach: offset + fuel.slice(0, from).reduce((a, b) => a + b, 0), cost: 0 }];
  let hold = Infinity; // the least cost with the boat at island i and that island's fuel unspent
  for (let i = from;; i++) {
    hold = fuel[i] > 0 ? hold + w + D : Infinity;
    const next = [];
    for (const label of front) {
      const { cost } = label;
      const reach = label.reach + fuel[i];
      if (reach >= S * i) hold = Math.min(hold, cost);
      if (fuel[i] > 0 && reach > S * (i - 1) && label.reach < S * i) {
        hold = Math.min(hold, cost + D);
      }
      next.push({ reach, cost: cost + (reach < S * (i + 1) ? w : 0) });
      const boat = Math.min(Math.ceil(reach / S), i + 1);
      if (fuel[i] > 0 || reach > S * i) {
        next.push({ reach: S * boat, cost: cost + D + w * (i + 1 - boat) });
      }
    }
    if (i === fuel.length - 1) return hold;
    // Only a boat that lags can use the last island's fuel, so the others cannot stand for it.
    front = [];
    const cheapest = [Infinity, Infinity];
    for (const label of next.sort((a, b) => b.reach - a.reach || a.cost - b.cost)) {
      const kind = label.reach < S * (i + 1) ? 0 : 1;
      if (label.cost >= cheapest[kind]) continue;
      cheapest[kind] = label.cost;
      front.push(label);
    }
  }
}
