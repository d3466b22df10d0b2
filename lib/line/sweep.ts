import { CutLog } from "./cut_log.ts";
import { Ending } from "./ending.ts";
import { Front } from "./front.ts";
import type { Line } from "./line.ts";
import { Narrowing } from "./narrowing.ts";
import type { Outlook } from "./outlook.ts";
import { Overtaking } from "./overtaking.ts";
import type { Beam, PassOptions, PassResult } from "./pass.ts";

export interface SweepOptions extends PassOptions {
  /**
   * Give up once the labels visited exceed this many for each island passed, after a head start.
   */
  readonly effort?: number;
  /** Give up at a window wider than this. */
  readonly widest?: number;
  /** Visit at most this many labels at an island. The pass then proves nothing. */
  readonly squeeze?: number;
  readonly beam?: Beam;
  /** Label visits between two looks at these limits and the deadline. */
  readonly checkEvery?: number;
}

/** Memory caps: a pass that reaches one gives up. A narrow beam stays within O(N) without them. */
const MOST_LABELS = 1 << 22, MOST_LIVE_CUTS = 12e6, NARROW = 16;

/** Carries the front from the first island to the last. Needs S > 0 and N > 1. */
export function sweep(line: Line, outlook: Outlook, options: SweepOptions): PassResult {
  const { beam, expired, effort = Infinity, widest = Infinity } = options, last = line.n - 1;
  const { checkEvery = 1 << 16, squeeze } = options;
  const log = options.record ? new CutLog() : undefined;
  const front = new Front(line, log), ending = new Ending(line, front);
  const overtaking = new Overtaking(line, outlook);
  const narrowing = beam && new Narrowing(line, front, beam);
  let visits = 0, checkAt = checkEvery, checkpoint = beam ? 0 : -1, stopping = false;
  const result = (floor: number): PassResult => {
    const plan = log && ending.cost < Infinity ? ending.plan(log) : undefined;
    return { cost: ending.cost, floor, plan };
  };

  for (let i = 0;; i++) {
    if (i === checkpoint) {
      if (stopping) return result(Math.min(narrowing!.dropped, narrowing!.least(i)));
      narrowing!.apply(i, outlook.need(i));
      checkpoint += beam!.estimate.stride;
    }
    front.slide(i);
    if (squeeze) front.squeeze(i, squeeze);
    if (i >= ending.from) ending.complete(i);
    if (i === last || front.size === 0) break;
    front.advance(i);
    front.clip(outlook.need(i + 1), outlook.maxTarget(i + 1));
    overtaking.pruneIfDue(i + 1, front);

    if ((visits += front.window + 1) < checkAt) continue;
    checkAt = visits + checkEvery;
    log?.collectIfDue([...front.entries(), ending.entry]);
    const full = front.size > MOST_LABELS || (log?.live ?? 0) > MOST_LIVE_CUTS;
    stopping ||= visits > effort * (i + line.n / 16) || front.window > widest ||
      full && !(beam && beam.width <= NARROW) || expired();
    if (stopping && (!beam || squeeze)) return result(-Infinity);
  }
  return result(squeeze ? -Infinity : narrowing?.dropped ?? Infinity);
}
