import { ensure } from "../../errors.ts";
import { IntList, withRoom } from "../../support/arrays.ts";
import { listExtremes } from "../bound/outlook.ts";
import type { Line } from "../model/line.ts";
import type { Window } from "./front.ts";

/**
 * Drops a label, the follower, when one ahead of it is sure to save from here on at least what it
 * costs more. This bounds the difference of two futures, so its error does not grow with the line's
 * length.
 */
export class Overtaking {
  readonly #line: Line;
  readonly #stride: number;
  readonly #extremes: Float64Array;
  readonly #catchUp: CatchUp;
  readonly #survivors = new IntList();
  /** For each label, the least target at which it could next be level with the postman. */
  #levelAt: Float64Array = new Float64Array(0);

  /** It serves at the multiples of `stride`. O(N). */
  constructor(line: Line, stride: number) {
    this.#line = line;
    this.#stride = stride;
    this.#extremes = listExtremes(line, stride);
    this.#catchUp = listCatchUp(line, stride);
  }

  /** The labels that no other overtakes, farthest first. O(their number). */
  survivors(window: Window): IntList {
    const { moveFuel } = this.#line;
    ensure(
      window.width > 0 && window.island % this.#stride === 0,
      "labels at a checkpoint",
    );
    const levelAt = this.#listLevelTargets(window);
    const kept = this.#survivors;
    kept.length = 0;
    kept.push(window.width - 1);
    // Each label meets two rivals: the nearest that is a move ahead, and the strongest so far.
    let nearPlace = 0;
    let strong = window.width - 1;
    for (let label = window.width - 2; label >= 0; label--) {
      const offset = window.offset(label);
      const cost = window.cost(label);
      while (
        nearPlace + 1 < kept.length && window.offset(kept.items[nearPlace + 1]) >= offset + moveFuel
      ) nearPlace++;
      const near = kept.items[nearPlace];
      const nearLead = window.offset(near) - offset;
      if (window.cost(near) - cost <= this.saving(offset, nearLead, levelAt[near])) continue;
      const lead = window.offset(strong) - offset;
      const gap = window.cost(strong) - cost;
      if (strong !== near && gap <= this.saving(offset, lead, levelAt[strong])) continue;
      kept.push(label);
      const wholeMoves = Math.ceil(lead / moveFuel) * moveFuel;
      if (gap * wholeMoves > lead * this.saving(offset, wholeMoves, levelAt[strong])) {
        strong = label;
      }
    }
    return kept;
  }

  /**
   * Minutes that a label is sure to save over one at `offset` by being `lead` ahead of it.
   * `levelAt` is the least target at which the leader could next be level with the postman.
   */
  saving(offset: number, lead: number, levelAt: number): number {
    const { moveFuel, surcharge, swimCost, goal } = this.#line;
    const short = goal - offset;
    if (short <= 0 || moveFuel === 1) return 0;

    // Copying. The follower makes at least `count` efficient moves up to the first that finishes or
    // has no lag. A label S ahead copies each for w less, and with D >= 0 skips the last. With D <
    // 0 the last two are left out, as they may belong to the ending. Repeat for each S of the lead.
    const moves = Math.min(Math.floor(lead / moveFuel), Math.ceil(short / moveFuel));
    const count = Math.ceil((levelAt - offset) / moveFuel);
    const copied = Math.max(count - (surcharge < 0 ? 2 : 1), 0);
    const rounds = Math.min(moves, copied);
    const swims = swimCost * (rounds * (2 * copied - rounds + 1) / 2);
    if (surcharge <= 0) return swims;

    // Skipping. An efficient move gains at most S - 1, so a label that far ahead can leave one out.
    const skips = Math.floor(Math.min(lead, short + moveFuel - 2) / (moveFuel - 1));
    return Math.max(moves * surcharge + swims, skips * surcharge);
  }

  #listLevelTargets(window: Window): Float64Array {
    const { moveFuel, tuning } = this.#line;
    const { atStart, least, nextLower } = this.#catchUp;

    this.#levelAt = withRoom(this.#levelAt, window.width);
    let stretch = window.island / this.#stride;
    const lagNow = atStart[stretch];
    // Stopping the walk early only weakens the rule, and keeps it linear in the labels.
    let steps = tuning.catchUpSteps * window.width;
    for (let label = window.width - 1; label >= 0; label--) {
      const short = window.target - window.offset(label);
      while (stretch < least.length - 1 && (lagNow - least[stretch] + 1) * moveFuel <= short) {
        if (steps-- <= 0) break;
        stretch = nextLower[stretch];
      }
      this.#levelAt[label] = this.#extremes[2 * stretch];
    }
    return this.#levelAt;
  }
}

/**
 * The fastest way to catch up is an efficient move at every island. Each then changes the lag by
 * 1 - ceil(F / S). These lists hold the running sum of that for each stretch of a stride.
 */
interface CatchUp {
  /** The sum at its first island, and the least at any of its islands. */
  readonly atStart: Float64Array;
  readonly least: Float64Array;
  /** The next stretch whose least is lower, or the last stretch. */
  readonly nextLower: Int32Array;
}

function listCatchUp({ last, fuel, moveFuel }: Line, stride: number): CatchUp {
  const stretches = Math.floor(last / stride) + 1;
  const atStart = new Float64Array(stretches);
  const least = new Float64Array(stretches);
  const nextLower = new Int32Array(stretches);
  for (let stretch = 0, sum = 0; stretch < stretches; stretch++) {
    const end = Math.min((stretch + 1) * stride, last);
    let lowest = sum;
    atStart[stretch] = sum;
    for (let i = stretch * stride + 1; i <= end; i++) {
      sum += 1 - Math.ceil(fuel[i] / moveFuel);
      if (sum < lowest) lowest = sum;
    }
    least[stretch] = lowest;
  }
  for (let stretch = stretches - 2; stretch >= 0; stretch--) {
    let next = stretch + 1;
    while (next < stretches - 1 && least[next] >= least[stretch]) next = nextLower[next];
    nextLower[stretch] = next;
  }
  return { atStart, least, nextLower };
}
