import { EFFICIENT, STANDARD, SWIM } from "../../../route/route.ts";
import * as fromDrafts from "./drafts.ts";
import type { Cutoff } from "./cutoff.ts";
import type { Model } from "../model/model.ts";
import * as fromPassage from "../model/passage.ts";
import * as fromRoles from "../model/roles.ts";
import * as fromWays from "../model/ways.ts";
import type { Drafting } from "./drafting.ts";

// V8 reads an imported name anew at each use, but folds a local constant into the code.
const { ACTIVE, AFTER_IDLE, BOAT_HERE, BOAT_OUTSIDE, HAS_NICHE, SWIM_PAID, WANTS_LOT } = fromDrafts;
const { BOAT, DRY, END, entryOf, FAR, LADEN, mannerOf, RESETS, SEEKING } = fromPassage;
const { afterCrossing, DUE_BITS, DUE_IN, DUE_OUT, isDue } = fromRoles;
const { NO_STEP, stepOf, SWUM } = fromWays;

export const NEAR = 0;

/** The moves over a vertex's own edges, the borders of its part, and the end of the route there. */
export class Borders {
  readonly #model: Model;
  readonly #cutoff: Cutoff;
  readonly #drafting: Drafting;

  constructor(model: Model, cutoff: Cutoff, drafting: Drafting) {
    this.#model = model;
    this.#cutoff = cutoff;
    this.#drafting = drafting;
  }

  enterBy(border: number): void {
    const drafting = this.#drafting;
    const { moveFuel, swim } = this.#model.costs;
    const from = drafting.from;
    const boatOutside = from.boat === BOAT_OUTSIDE;
    if (boatOutside) {
      this.#sailIn(border, EFFICIENT, 1);
      this.#sailIn(border, STANDARD, moveFuel + 1);
    }
    // A swim from the boat that comes back the way it left has collected a lot (property 3). Off
    // the arc, a swim towards the boat is the only one that can be laden.
    const comesBack = !boatOutside && (drafting.drafts.lastExit(from) & FAR) === border;
    // The outside pays for a swim in that seeks a lot. Off the arc, any way out costs one more.
    if (!comesBack && !this.#passesOverSwim(border, from.cost + (drafting.onArc ? 0 : swim))) {
      this.#swimIn(border | SEEKING, 0);
    }
    if ((drafting.onArc || !boatOutside) && !this.#passesOverSwim(border, from.cost + swim)) {
      this.#swimIn(border | LADEN, swim);
    }
  }

  #passesOverSwim(border: number, cost: number): boolean {
    return border === NEAR ? this.#cutoff.passesOverSwum(cost) : this.#cutoff.passesOver(cost);
  }

  #sailIn(border: number, mode: number, need: number): void {
    const drafting = this.#drafting;
    const draft = drafting.next.copy(drafting.from);
    drafting.open(border | BOAT);
    if (!this.#sail(border, DUE_IN, mode, need)) return;
    draft.boat = BOAT_HERE;
    drafting.ownMove(stepOf(0, mode));
    drafting.arrive();
    drafting.keep();
  }

  #swimIn(entry: number, cost: number): void {
    const drafting = this.#drafting;
    const draft = drafting.next.copy(drafting.from);
    drafting.open(entry);
    draft.cost += cost;
    if (!(entry & FAR)) draft.flags |= SWUM;
    if (mannerOf(entry) === SEEKING) draft.flags |= WANTS_LOT;
    else draft.need = 1;
    drafting.ownMove(stepOf(0, SWIM));
    drafting.arrive();
    drafting.keep();
  }

  leaveBy(border: number): void {
    const drafting = this.#drafting;
    const { parts, costs } = this.#model;
    const from = drafting.from;
    const to = border === FAR ? parts.top : parts.parent[drafting.v];
    const wantsLot = (from.flags & WANTS_LOT) !== 0;
    if (from.boat === BOAT_HERE && !wantsLot) {
      this.#sailOut(border | BOAT, to, costs.moveFuel + 1);
      if (!(from.flags & AFTER_IDLE)) this.#sailOut(border | DRY, to, 1);
    }

    // A swim in and straight back out, with nothing done, is a loop (property 3).
    if (!(from.flags & ACTIVE) && (entryOf(from.kind) & FAR) === border) return;
    const cost = from.cost + (from.flags & SWIM_PAID ? 0 : costs.swim);
    if (drafting.onArc) return this.#swimOut(border | (wantsLot ? SEEKING : LADEN), to, cost);
    if (from.boat === BOAT_OUTSIDE) {
      // He came into this dead end for a lot, so he has one when he leaves (property 3).
      if (!wantsLot) this.#swimOut(border | LADEN, to, cost);
      return;
    }
    // He goes to fetch a lot. Its merge is paid now, and so is the swim on from the parent. He also
    // has to come back by this edge.
    const fetching = cost + (wantsLot ? 0 : costs.merge) + costs.swim;
    if (!this.#cutoff.passesOverSwum(fetching + costs.swim)) {
      this.#swimOut(border | SEEKING, to, fetching);
    }
  }

  #swimOut(exit: number, to: number, cost: number): void {
    const drafting = this.#drafting;
    if (this.#passesOverSwim(exit & FAR, cost)) return;
    const draft = drafting.next.copy(drafting.from);
    draft.cost = cost;
    if (!(exit & FAR)) draft.flags |= SWUM;
    drafting.ownMove(stepOf(to, SWIM));
    drafting.close(exit);
  }

  #sailOut(exit: number, to: number, need: number): void {
    const drafting = this.#drafting;
    const draft = drafting.next.copy(drafting.from);
    const mode = mannerOf(exit) === DRY ? EFFICIENT : STANDARD;
    // A boat that arrives dry at an emptied parent forces a swim, which is paid now.
    if (mode === EFFICIENT && !drafting.onArc) {
      draft.cost += this.#model.costs.swim;
      draft.flags |= SWUM;
      if (this.#cutoff.passesOverSwum(draft.cost)) return;
    }
    if (!this.#sail(exit & FAR, DUE_OUT, mode, need)) return;
    if (mode === EFFICIENT && drafting.anyIdle) draft.flags |= HAS_NICHE;
    draft.boat = BOAT_OUTSIDE;
    drafting.ownMove(stepOf(to, mode));
    drafting.close(exit);
  }

  /**
   * Takes the boat over a border, if the tank and the limit allow it. A standard move asks for more
   * than S (property 2).
   */
  #sail(border: number, direction: number, mode: number, need: number): boolean {
    const { moveFuel, sail } = this.#model.costs;
    const draft = this.#drafting.next;
    if (draft.kind & RESETS && draft.value < need) return false;
    const shift = border === FAR ? DUE_BITS : 0;
    const dues = draft.dues >> shift & (1 << DUE_BITS) - 1;
    if (!isDue(dues, direction)) draft.cost += 2 * sail;
    if (this.#cutoff.passesOver(draft.cost)) return false;
    draft.dues += afterCrossing(dues, direction) - dues << shift;
    draft.flags |= mode === EFFICIENT ? ACTIVE | WANTS_LOT : ACTIVE;
    if (mode === EFFICIENT) this.#drafting.useTank(need, 0, RESETS);
    else this.#drafting.useTank(need, -moveFuel, 0);
    return true;
  }

  endHere(): void {
    const drafting = this.#drafting;
    const draft = drafting.next.copy(drafting.from);
    if (!(draft.flags & WANTS_LOT)) draft.cost += this.#model.costs.merge;
    drafting.ownMove(NO_STEP);
    drafting.close(END);
  }
}
