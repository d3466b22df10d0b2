import { ensure } from "../errors.ts";
import type { Meter } from "../meter.ts";
import type { Outlook } from "./bound/outlook.ts";
import type { Line } from "./model/line.ts";
import type { BeamLimits, PassResult } from "./sweep/pass.ts";
import type { Plan } from "./model/plan.ts";
import { MoveLog, NO_ENTRY } from "./sweep/move_log.ts";
import { Ladder, type PackedLadder } from "./model/ladder.ts";

export interface LadderSweepOptions {
  readonly beam: BeamLimits;
  readonly meter: Meter;
  /** Whether to return a plan. */
  readonly record?: boolean;
}

/** The sweep for free swimming. */
export function sweepLadder(line: Line, outlook: Outlook, options: LadderSweepOptions): PassResult {
  const { last, goal, surcharge, tuning } = line;
  const { beam, record, meter } = options;
  const { estimate, incumbent } = beam;
  const { stride } = estimate;
  ensure(surcharge > 0 && line.swimCost === 0, "free swims, and D > 0");

  const ladder = new Ladder(line.moveFuel);
  const saved: PackedLadder[] = [];
  let savedRungs = 0;
  let floor = Infinity;

  /** Trims the ends that cannot beat the incumbent, then the worse end. False if none is left. */
  function narrow(island: number, width: number): boolean {
    const need = outlook.needAbove(ladder.offset(ladder.low), island);
    const total = (count: number) =>
      ladder.offset(count) < need
        ? Infinity
        : count * surcharge + estimate.at(island, ladder.offset(count));
    let low = total(ladder.low);
    let high = total(ladder.high);
    while (true) {
      const hopeless = estimate.roundUp(Math.max(low, high)) >= incumbent;
      if (!hopeless && ladder.rungs <= width) return true;
      // The estimate lets the boat get ahead of the postman, so it flatters the high end.
      const lowGoes = low >= high + (hopeless ? 0 : surcharge / 2);
      floor = Math.min(floor, lowGoes ? low : high);
      if (ladder.rungs === 1) return false;
      if (lowGoes) {
        ladder.trim(ladder.low + 1, ladder.high);
        low = total(ladder.low);
      } else {
        ladder.trim(ladder.low, ladder.high - 1);
        high = total(ladder.high);
      }
    }
  }

  for (let start = 0; start <= last; start += stride) {
    const outOfMemory = savedRungs > tuning.mostSavedRungs;
    meter.spend(stride + ladder.rungs);
    const width = outOfMemory || meter.isLate ? 0 : beam.width;
    if (!narrow(start, width)) return { cost: Infinity, floor, outOfMemory };
    if (record) {
      saved.push(ladder.pack());
      savedRungs += ladder.rungs;
    }
    const end = Math.min(start + stride, last + 1);
    for (let i = start; i < end; i++) ladder.advance(line, i);
  }
  let count = ladder.low;
  while (count <= ladder.high && ladder.offset(count) < goal) count++;
  if (count > ladder.high) return { cost: Infinity, floor };
  const makePlan = record ? () => retrace(line, saved, { count, stride }) : undefined;
  return { cost: count * surcharge, floor, makePlan };
}

/** Finds the winning rung's efficient moves by sweeping again from each checkpoint, last first. */
function retrace(
  line: Line,
  saved: PackedLadder[],
  winner: { count: number; stride: number },
): Plan {
  const { last } = line;
  const { stride } = winner;
  const islands = new Int32Array(winner.count);
  const log = new MoveLog();
  const entry = new Int32Array(stride + 1);
  const lifted: number[] = [];
  const noteLift = (rung: number) => void lifted.push(rung);
  let count = winner.count;
  for (let checkpoint = saved.length - 1; checkpoint >= 0; checkpoint--) {
    // A rung is only ever lifted from the one below, once an island, so few of them matter.
    const ladder = Ladder.unpack(saved[checkpoint], { low: count - stride, high: count });
    const { low } = ladder;
    const start = checkpoint * stride;
    entry.fill(NO_ENTRY);
    log.clear();
    for (let i = start; i < start + stride && i <= last; i++) {
      ladder.advance(line, i, noteLift);
      ladder.trim(count - (start + stride - 1 - i), count);
      while (lifted.length > 0) {
        const rung = lifted.pop()!;
        if (rung <= count) entry[rung - low] = log.add(i, entry[rung - low - 1]);
      }
    }
    const chain = log.chain(entry[count - low]);
    count -= chain.length;
    islands.set(chain, count);
  }
  const efficientIntoHold = islands.at(-1) === last;
  return {
    efficientAt: efficientIntoHold ? islands.subarray(0, -1) : islands,
    hold: last,
    efficientIntoHold,
  };
}
