import { STATEMENT_LIMITS } from "../problem.ts";
import type { Random } from "../support/random.ts";

/** The island whose fuel is being drawn, from 0, and what a pattern may depend on. */
interface Site {
  readonly random: Random;
  readonly n: number;
  readonly moveFuel: number;
  island: number;
}

interface FuelPattern {
  readonly about: string;
  draw(site: Site): number;
}

const MOST = STATEMENT_LIMITS.fuel;

const rich = ({ random }: Site): number => random.between(0, MOST);

/** From 1 up, with about this many moves' worth on average, so that a line always has a route. */
const around = ({ random, moveFuel }: Site, moves: number): number =>
  random.between(1, Math.max(1, Math.round(2 * moves * moveFuel)));

/** How fuel can be spread. Only integer and exactly rounded operations, so any engine agrees. */
export const FUEL_PATTERNS: Readonly<Record<string, FuelPattern>> = {
  rich: { about: "random fuel: 0 to 9999 on each island", draw: rich },
  full: { about: "9999 on each island", draw: () => MOST },
  "half-empty": {
    about: "every other island, at random, has none; the rest are rich",
    draw: (site) => site.random.below(2) * rich(site),
  },
  ample: { about: "5000 to 9999", draw: ({ random }) => random.between(5000, MOST) },
  even: { about: "1 to 2 S: about one move's worth on average", draw: (site) => around(site, 1) },
  lean: {
    about: "1 to 1.6 S: with a large S, a fifth too little for a line",
    draw: (site) => around(site, 0.8),
  },
  poor: { about: "1 to S: at most one move's worth", draw: (site) => around(site, 0.5) },
  tight: {
    about: "1 to 3.6 S: with a large S, a tenth too little for a tree",
    draw: (site) => around(site, 1.8),
  },
  patchy: {
    about: "two islands in five have none, and the last fiftieth is rich",
    draw: (site) =>
      site.island >= 0.98 * site.n ? MOST : site.random.below(5) < 2 ? 0 : around(site, 1.4),
  },
  tidal: {
    about: "from famine to plenty and back every 4000 islands",
    draw: (site) => around(site, 0.1 + 1.6 * Math.abs(site.island % 4000 / 2000 - 1)),
  },
  "dry-start": {
    about: "none on the first half, then rich",
    draw: (site) => site.island < site.n / 2 ? 0 : rich(site),
  },
  "dry-end": {
    about: "rich on the first half, then none",
    draw: (site) => site.island < site.n / 2 ? rich(site) : 0,
  },
  drought: {
    about: "none on the first half, then barely enough to catch up",
    draw: (site) => site.island < site.n / 2 ? 0 : around(site, 1.75),
  },
  debt: {
    about: "none on the first half, then S + 1, which has to last two moves",
    draw: (site) => site.island < site.n / 2 ? 0 : site.moveFuel + 1,
  },
};

/** Draws each island's fuel, within the statement's bounds. */
export function drawFuel(pattern: FuelPattern, setting: Omit<Site, "island">): Int32Array {
  const site = { ...setting, island: 0 };
  const fuel = new Int32Array(site.n);
  for (; site.island < site.n; site.island++) {
    fuel[site.island] = Math.min(pattern.draw(site), MOST);
  }
  return fuel;
}
