import { CutLog, NO_CUT } from "./cut_log.ts";
import { Ladder, type Tail } from "./ladder.ts";
import type { Line, Plan } from "./line.ts";
import type { Outlook } from "./outlook.ts";
import type { Beam, PassOptions, PassResult } from "./pass.ts";

export interface ClimbOptions extends PassOptions {
  readonly beam: Beam;
  /** It must start at a multiple of the estimate's stride. */
  readonly tail: Tail;
}

/** The memory cap: rungs saved for the plan, over all checkpoints. */
const MOST_SAVED = 6e7;

/** The sweep for free swimming. Needs S > 0, D > 0 and w = 0. */
export function climb(line: Line, outlook: Outlook, options: ClimbOptions): PassResult {
  const { n, cutCost } = line, { estimate, incumbent, width } = options.beam, { stride } = estimate;
  const { tail } = options, ladder = new Ladder(line.moveFuel), saved: Ladder[] = [];
  let floor = Infinity, savedRungs = 0;
  for (let start = 0; start < n; start += stride) {
    const total = (cuts: number) =>
      ladder.offset(cuts) < outlook.need(start)
        ? Infinity
        : cuts * cutCost + estimate.at(start, ladder.offset(cuts));

    // From the tail on, the best rung is known. It goes on alone, to leave a trace.
    if (start === tail.island) {
      const least = cutCost * keepBest(ladder, tail, line.goal);
      floor = Math.min(floor, least);
      if (least >= incumbent) return { cost: Infinity, floor };
    }

    // Trim the ends that cannot beat the incumbent, and then the worse end down to the width.
    const stopping = savedRungs > MOST_SAVED || options.expired();
    const room = stopping ? 0 : start < tail.island ? width : Infinity;
    for (let low = total(ladder.low), high = total(ladder.high);;) {
      const hopeless = estimate.roundUp(Math.max(low, high)) >= incumbent;
      if (!hopeless && ladder.rungs <= room) break;
      // The estimate does not know that cuts stop at the postman, so it flatters the high end.
      const lowGoes = low >= high + (hopeless ? 0 : cutCost / 2);
      floor = Math.min(floor, lowGoes ? low : high);
      if (ladder.rungs === 1) return { cost: Infinity, floor };
      if (lowGoes) low = total(++ladder.low);
      else high = total(--ladder.high);
    }
    if (options.record) {
      saved.push(ladder.clone());
      savedRungs += ladder.rungs;
    }
    for (let i = start; i < Math.min(start + stride, n); i++) ladder.advance(line, i);
  }
  let cuts = ladder.low;
  while (cuts <= ladder.high && ladder.offset(cuts) < line.goal) cuts++;
  if (cuts > ladder.high) return { cost: Infinity, floor };
  const plan = options.record ? retrace(line, saved, { cuts, stride }) : undefined;
  return { cost: cuts * cutCost, floor, plan };
}

/** Leaves the highest rung of those with the fewest cuts in all, and returns that count. */
function keepBest(ladder: Ladder, { shortfall }: Tail, goal: number): number {
  let fewest = Infinity, best = ladder.high;
  for (let cuts = ladder.high, more = 0; cuts >= ladder.low; cuts--) {
    while (more < shortfall.length && shortfall[more] < goal - ladder.offset(cuts)) more++;
    if (more === shortfall.length || cuts + more >= fewest) continue;
    fewest = cuts + more;
    best = cuts;
  }
  ladder.low = ladder.high = best;
  return fewest;
}

/** Finds the winning rung's cuts by climbing again from each checkpoint, last first. */
function retrace(
  line: Line,
  saved: Ladder[],
  { cuts, stride }: { cuts: number; stride: number },
): Plan {
  const islands = new Int32Array(cuts), last = line.n - 1;
  const log = new CutLog(), entry = new Int32Array(stride + 1), lifted: number[] = [];
  const note = (rung: number) => void lifted.push(rung);
  for (let block = saved.length - 1; block >= 0; block--) {
    // A rung is only ever lifted from the one below, once an island, so few of them matter.
    const start = block * stride, ladder = saved[block];
    const low = ladder.low = Math.min(Math.max(ladder.low, cuts - stride), ladder.high);
    entry.fill(NO_CUT);
    log.size = 0;
    for (let i = start; i < Math.min(start + stride, line.n); i++) {
      ladder.high = Math.min(ladder.high, cuts);
      ladder.advance(line, i, note);
      for (let rung; (rung = lifted.pop()) !== undefined;) {
        if (rung <= cuts) entry[rung - low] = log.add(i, entry[rung - low - 1]);
      }
    }
    const chain = log.chain(entry[cuts - low]);
    islands.set(chain, cuts -= chain.length);
  }
  const cutsIntoHold = islands.at(-1) === last;
  return { cuts: cutsIntoHold ? islands.subarray(0, -1) : islands, hold: last, cutsIntoHold };
}
