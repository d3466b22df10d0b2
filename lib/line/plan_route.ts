import { EFFICIENT, LegList, STANDARD, SWIM } from "../route/route.ts";
import type { Line, Plan } from "./line.ts";

/** Spells a plan out in O(N) legs, each a run of moves in one mode and direction. */
export function planRoute(line: Line, plan: Plan): LegList {
  const legs = new LegList();
  let boat = 0;

  /** Swims out to an island for its fuel, and back. */
  function fetch(island: number): void {
    if (island <= boat) return;
    legs.push(SWIM, island);
    legs.push(SWIM, boat);
  }

  function sail(mode: number, island: number): void {
    if (island <= boat) return;
    if (legs.length > 0 && legs.mode(legs.length - 1) === mode) legs.pop();
    legs.push(mode, boat = island);
  }

  function spendAll(island: number): void {
    sail(STANDARD, island - 1);
    sail(EFFICIENT, island);
  }

  for (let i = 0, offset = 0, next = 0; i < plan.hold; i++) {
    if (next < plan.cuts.length && plan.cuts[next] === i) {
      const lag = line.moveFuel > 0 ? line.lag(i, offset) : 0;
      offset = line.target[i] - lag * line.moveFuel;
      next++;
      fetch(i);
      spendAll(i + 1 - lag);
    } else if (offset >= line.target[i]) {
      fetch(i);
      sail(STANDARD, i + 1);
    }
  }
  fetch(plan.hold);
  if (plan.cutsIntoHold) spendAll(plan.hold);
  else sail(STANDARD, plan.hold);
  for (let i = plan.hold + 1; i < line.n; i++) {
    fetch(i);
    spendAll(i);
  }
  sail(STANDARD, line.islands - 1);
  return legs;
}
