import type { Deadline } from "../../solution.ts";
import type { Random } from "../../support/random.ts";
import type { Chart } from "../chart.ts";
import { TOURNAMENT } from "../tuning.ts";
import { Mutator } from "../walk/mutator.ts";
import { spellOut } from "./arrangement.ts";
import { Arranger } from "./arranger.ts";
import { withOtherEnd } from "./ending.ts";
import { withWayBack } from "./nesting.ts";

export interface RivalOptions {
  readonly count: number;
  /** As in `Beam`. */
  readonly price: number;
  readonly random: Random;
  readonly expired: Deadline;
}

/**
 * Covering walks like this one but with other ends, and the work that they took to find. Some have
 * the ends that an arranger rates best. It misjudges long swims, so the rest are drawn at random.
 */
export function rivalsOf(
  chart: Chart,
  walk: Int32Array,
  { count, price, random, expired }: RivalOptions,
): { walks: Int32Array[]; work: number } {
  const trip = withWayBack(walk, chart.n, TOURNAMENT.wayBack);
  const pass = count === TOURNAMENT.fewestEntrants ? TOURNAMENT.firstPass : TOURNAMENT.laterPass;
  const arranger = new Arranger(chart, trip, { ...pass, price, expired });
  const best = arranger.arrange().slice(0, TOURNAMENT.arrangedShare * count);
  const walks = best.map((arrangement) => spellOut(trip, arrangement));
  const mutator = new Mutator(chart, random, expired);
  while (walks.length < count) walks.push(withOtherEnd(chart, walk, { random, mutator }) ?? walk);
  return { walks, work: arranger.work };
}
