import type { Solution, Stop } from "../../solution.ts";

const WHY_STOPPED: Readonly<Record<Stop, string>> = {
  time: "Allow more time with --time-limit SECONDS or --time-limit none.",
  memory: "The search stopped at its memory cap.",
  interrupt: "The search was interrupted.",
  exhausted: "The search stopped with no method left to try.",
};

/** Significant digits of a gap in per cent. */
const GAP_DIGITS = 3;

/** What stderr says of an answer that is not a proven time. */
export function remarkOn(solution: Solution): string | undefined {
  if (solution.status === "infeasible") return `No route exists: ${solution.reason}.`;
  const { time, lowerBound, stopped } = solution;
  if (!stopped) return undefined;
  const why = WHY_STOPPED[stopped];
  if (time === null) {
    return `No route was found, and none was ruled out. Any takes at least ${lowerBound}. ${why}`;
  }
  const gap = Number((100 * (time - lowerBound) / time).toPrecision(GAP_DIGITS));
  const bound = `the lower bound is ${lowerBound}, a gap of ${gap}%`;
  return `${time} is not proven optimal: ${bound}. ${why}`;
}
