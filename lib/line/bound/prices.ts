import type { Meter } from "../../meter.ts";
import { strideOn } from "../model/tuning.ts";
import type { Bound } from "./estimate.ts";
import { Fan } from "./fan.ts";
import { PriceBound } from "./price_bound.ts";
import type { Relaxation } from "./relaxation.ts";
import type { Tail } from "./tail.ts";

// Which prices (Lagrange multipliers) to compute bounds for. Any price is valid, so nothing here
// can make a proof wrong.

export interface PricingOptions {
  /** What the best route so far pays beyond the tolls, so that no bound can be higher. */
  readonly owed: number;
  readonly maxTarget: number;
  /** The bounds that are returned answer at the multiples of this. */
  readonly stride: number;
  readonly tail?: Tail;
  readonly meter: Meter;
  /** Told the value at the start of every bound as soon as it is known. */
  readonly onValue: (value: number) => void;
}

/**
 * A bound of the better kind; none if time is up. It tries the likelier kind first, and the other
 * only if that explains too little of what is owed. Where the targets rise well above the goal,
 * efficient moves are made far behind the postman, which is what a fan is for.
 */
export function bestBounds(relaxation: Relaxation, options: PricingOptions): Bound[] {
  const { goal, surcharge, swimCost, tuning } = relaxation.line;
  if (swimCost === 0 && surcharge > 0) return boundsForFreeSwims(relaxation, options);
  const isFarBehind = options.maxTarget > tuning.farBehind * goal;
  const [likelier, other] = isFarBehind ? [bestFan, bestPriceBound] : [bestPriceBound, bestFan];
  const share = isFarBehind ? tuning.shareForFan : tuning.shareForPrice;
  const first = likelier(relaxation, options);
  if (first && first.value >= share * options.owed) return [first];
  const found = [first, other(relaxation, options)].flatMap((bound) => bound ?? []);
  return found.sort((a, b) => b.value - a.value).slice(0, 1);
}

/**
 * The bounds of the best price and of its neighbours. Many routes tie at the best price, and its
 * bound cannot tell a label that has strayed from them; those of the neighbours can. They are
 * nearby prices at which routes tie: D + D / r, where one efficient move in r + 1 leaves the whole
 * moves of shortfall as they are.
 */
function boundsForFreeSwims(relaxation: Relaxation, options: PricingOptions): PriceBound[] {
  const { surcharge, tuning } = relaxation.line;
  const best = bestPriceBound(relaxation, options);
  if (!best) return [];
  const run = Math.max(1, Math.round(1 / Math.max(best.price / surcharge - 1, tuning.leastMarkUp)));
  const runs = new Set(tuning.neighbourRuns(run).filter((other) => other > 0));
  const neighbours = [...runs].flatMap((other) =>
    PriceBound.compute(relaxation, { ...options, price: surcharge + surcharge / other }) ?? []
  );
  return [best, ...neighbours];
}

/** The highest price bound found over all prices; undefined if time is up. */
function bestPriceBound(relaxation: Relaxation, options: PricingOptions): PriceBound | undefined {
  const { line: { last, surcharge, swimCost, tuning }, startMoves } = relaxation;
  const cheapest = Math.max(surcharge, 0);
  // Only with free swimming is the bound tight enough for the price's last digits to matter.
  const tolerance = tuning.priceTolerance * (swimCost === 0 ? cheapest : options.owed);
  let best: PriceBound | undefined;
  let low: PriceBound | undefined;
  let high: PriceBound | undefined;
  let price = Math.max(options.owed / (startMoves + 1), cheapest * (1 + tuning.leastMarkUp));
  for (let tries = 1; tries <= tuning.mostPrices; tries++) {
    // A try is kept for the start alone, which takes no memory.
    const bound = PriceBound.compute(relaxation, { ...options, price, stride: last + 1 });
    if (!bound) break;
    options.onValue(bound.value);
    if (!best || bound.value > best.value) best = bound;
    if (bound.slope > 0) low = bound;
    else high = bound;

    // The value is concave in the price, so it stays under its tangents.
    if (low && high) {
      const gap = high.value - low.value - high.slope * (high.price - low.price);
      const step = Math.max(gap / (low.slope - high.slope), 0);
      if (low.value + low.slope * step - best.value <= tolerance) break;
      price = low.price + step;
      continue;
    }
    if (high && bound.slope * (cheapest - price) <= tolerance) break;
    // The shortfall made up grows about as the mark-up does. Each miss makes the step bolder.
    const gained = Math.max(startMoves - bound.slope, 1);
    const factor = Math.min(((startMoves + 1) / gained) ** tries, tuning.mostMarkUpFactor);
    price = cheapest + (price - cheapest) * factor;
  }
  return best && PriceBound.compute(relaxation, { ...options, price: best.price });
}

/**
 * The last of ever finer fans, each about the peak of the one before; undefined if it is of no use.
 */
function bestFan(relaxation: Relaxation, options: PricingOptions): Fan | undefined {
  const { line, startMoves } = relaxation;
  const { coarseFans, coarseFanStride, fineFan, leastShareToRefine } = line.tuning;
  const cheapest = Math.max(line.surcharge, 0);
  let centre = options.owed / (startMoves + 1);
  function spread(factors: number[], stride: number): Fan | undefined {
    const markUp = Math.max(centre - cheapest, line.swimCost);
    const prices = factors.map((factor) => cheapest + factor * markUp);
    const fan = Fan.compute(relaxation, { prices, stride, meter: options.meter });
    if (fan) options.onValue(fan.value);
    return fan;
  }
  for (const factors of coarseFans) {
    const fan = spread(factors, strideOn(line, coarseFanStride));
    if (!fan || fan.value < leastShareToRefine * options.owed) return undefined;
    centre = fan.peakPrice;
  }
  return spread(fineFan, options.stride);
}
