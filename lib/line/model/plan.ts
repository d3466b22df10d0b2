import { EFFICIENT, LegList, STANDARD, SWIM } from "../../route/route.ts";
import type { Line } from "./line.ts";

/** A route on a line, in brief. */
export interface Plan {
  /** The islands at which it cuts, ascending, all before `hold`. */
  readonly cuts: Int32Array;
  /** From here on the boat waits while the postman swims for each next island's fuel, and cuts. */
  readonly hold: number;
  /** Whether the boat reaches `hold` by an efficient move that uses that island's own fuel. */
  readonly cutsIntoHold: boolean;
}

/** Spells a plan out in O(N) legs, each a run of moves in one mode and direction. */
export function planRoute(line: Line, plan: Plan): LegList {
  const legs = new LegList();
  let boat = 0;

  function swimOutAndBack(island: number): void {
    if (island <= boat) return;
    legs.push(SWIM, island);
    legs.push(SWIM, boat);
  }

  function sail(mode: number, island: number): void {
    if (island <= boat) return;
    if (legs.length > 0 && legs.mode(legs.length - 1) === mode) legs.pop();
    legs.push(mode, island);
    boat = island;
  }

  function cutInto(island: number): void {
    sail(STANDARD, island - 1);
    sail(EFFICIENT, island);
  }

  let target = 0;
  let offset = 0;
  let cutsMade = 0;
  for (let i = 0; i < plan.hold; i++) {
    target += line.rise(i);
    if (cutsMade < plan.cuts.length && plan.cuts[cutsMade] === i) {
      const lag = line.moveFuel > 0 ? line.lag(target - offset) : 0;
      offset = target - lag * line.moveFuel;
      cutsMade++;
      swimOutAndBack(i);
      cutInto(i + 1 - lag);
    } else if (offset >= target) {
      swimOutAndBack(i);
      sail(STANDARD, i + 1);
    }
  }
  swimOutAndBack(plan.hold);
  if (plan.cutsIntoHold) cutInto(plan.hold);
  else sail(STANDARD, plan.hold);
  for (let i = plan.hold + 1; i <= line.last; i++) {
    swimOutAndBack(i);
    cutInto(i);
  }
  sail(STANDARD, line.islands - 1);
  return legs;
}
