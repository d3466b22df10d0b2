import type { Line } from "../line.ts";
import { PriceBound, type PriceOptions } from "./price_bound.ts";
import type { Tolls } from "./tolls.ts";

// Which prices to compute bounds for. Any price is valid, so nothing here can make a proof wrong.

const MOST_TRIES = 16;

/** The highest bound found over all prices; undefined if no cut is needed or time is up. */
export function bestPrice(
  line: Line,
  tolls: Tolls,
  options: Omit<PriceOptions, "price" | "stride">,
): PriceBound | undefined {
  if (line.goal <= 0) return undefined;
  // Only with free swimming is the bound tight enough for the price's last digits to matter.
  const exact = line.swimCost === 0, cheapest = Math.max(line.cutCost, 0);
  const swims = line.swimCost * (options.bands > 0 ? line.goal / line.moveFuel : 1);
  let low: PriceBound | undefined, high: PriceBound | undefined, best: PriceBound | undefined;
  let price = 1.25 * cheapest + swims;
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const bound = PriceBound.compute(line, tolls, { ...options, price, stride: line.last + 1 });
    if (!bound) break;
    if (!best || bound.value > best.value) best = bound;
    if (bound.slope > 0) low = bound;
    else high = bound;
    const tolerance = exact ? 0.01 * cheapest : 1e-3 * Math.abs(best.value);
    if (Math.abs(bound.slope) * price <= (exact ? 0 : 10 * tolerance)) break;
    if (low && high) { // the bound is concave, so it stays under both tangents
      const step = (high.value - low.value - high.slope * (high.price - low.price)) /
        (low.slope - high.slope);
      if (low.value + low.slope * step - best.value <= tolerance) break;
      price = exact ? low.price + Math.max(step, 0) : peakPrice([low, high]);
    } else if (low) price *= 2;
    else if (tries < 4) price = cheapest + (price - cheapest) / 8;
    else break;
  }
  return best;
}

/** Where the slope passes zero, if it is linear between these bounds of ascending price. */
export function peakPrice(bounds: readonly PriceBound[]): number {
  const low = bounds.findLast(({ slope }) => slope > 0);
  const high = bounds.find(({ slope }) => slope <= 0);
  if (!low || !high) return (low ?? high)!.price;
  return low.price + (high.price - low.price) * low.slope / (low.slope - high.slope);
}

/**
 * A price and its neighbours. Many routes tie or nearly tie at the best price, and its bound cannot
 * tell a label that has strayed from them; those of the neighbours can. With free swimming they are
 * the next prices at which routes tie: D + D / r, where one cut in r + 1 gains no move.
 */
export function pricesAround(price: number, { cutCost, swimCost }: Line): number[] {
  if (swimCost > 0 || cutCost <= 0) return [0.95 * price, price, 1.05 * price];
  const run = Math.max(1, Math.round(cutCost / Math.max(price - cutCost, 1e-3 * cutCost)));
  const runs = new Set([run + 1, run - 1, Math.floor(0.7 * run)].filter((other) => other > 0));
  return [price, ...Array.from(runs, (other) => cutCost + cutCost / other)];
}
