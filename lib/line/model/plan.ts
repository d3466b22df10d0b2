import { EFFICIENT, LegList, STANDARD, SWIM } from "../../route/route.ts";
import type { Line } from "./line.ts";

/** A route on a line, in brief. */
export interface Plan {
  /** The postman's farthest island at each of its efficient moves, ascending, all before `hold`. */
  readonly efficientAt: Int32Array;
  /**
   * From here on the postman swims for each next island's lot, and the boat follows him there by an
   * efficient move.
   */
  readonly hold: number;
  /** Whether the boat gets to `hold` by an efficient move that uses that island's own fuel. */
  readonly efficientIntoHold: boolean;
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

  function efficientMoveInto(island: number): void {
    sail(STANDARD, island - 1);
    sail(EFFICIENT, island);
  }

  let target = 0;
  let offset = 0;
  let made = 0;
  for (let i = 0; i < plan.hold; i++) {
    target += line.rise(i);
    if (made < plan.efficientAt.length && plan.efficientAt[made] === i) {
      const lag = line.moveFuel > 0 ? line.lag(target - offset) : 0;
      offset = target - lag * line.moveFuel;
      made++;
      swimOutAndBack(i);
      efficientMoveInto(i + 1 - lag);
    } else if (offset >= target) {
      swimOutAndBack(i);
      sail(STANDARD, i + 1);
    }
  }
  swimOutAndBack(plan.hold);
  if (plan.efficientIntoHold) efficientMoveInto(plan.hold);
  else sail(STANDARD, plan.hold);
  for (let i = plan.hold + 1; i <= line.last; i++) {
    swimOutAndBack(i);
    efficientMoveInto(i);
  }
  sail(STANDARD, line.islands - 1);
  return legs;
}
