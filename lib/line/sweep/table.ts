import { Staircase } from "../model/staircase.ts";
import type { Line } from "../model/line.ts";
import type { MoveLog } from "./move_log.ts";

/**
 * A window of labels held as a staircase over offsets, whose tags are log entries. Where dozens of
 * labels share each landing place, an island then takes time for each landing place instead of for
 * each label. Its rules are the front's: dominance, and that of the labels at or past the target
 * only the cheapest acts. It parks nothing behind.
 */
export class Table {
  #stairs = new Staircase(0);
  /** The offset of cell 0. */
  #base = 0;
  /** The true offset of the label in the staircase's closing step, which lies past every target. */
  #farthest = 0;
  /**
   * The cheapest label at or past the target. As in the front, the costs up to here are stored less
   * the swims so far, and those beyond it whole.
   */
  #sailing = 0;
  /** No label lies below this cell. It spares each island a search through empty ones. */
  #bottom = 0;
  readonly #line: Line;
  readonly #log: MoveLog | undefined;

  constructor(line: Line, log?: MoveLog) {
    this.#line = line;
    this.#log = log;
  }

  /** Prepares for offsets from `lowest`, which no target may be below, to `highest`. */
  open(lowest: number, highest: number): void {
    const cells = (highest - lowest + 1) | 0;
    if (cells > this.#stairs.room) this.#stairs = new Staircase(cells + (cells >> 1));
    this.#stairs.reset(cells);
    this.#base = lowest;
    this.#sailing = cells;
    this.#bottom = 0;
  }

  /**
   * Adds the next label, with its cost less the swims so far. They must ascend, and only one may
   * lie past `highest`, if it is past every target too.
   */
  put(offset: number, cost: number, entry: number): void {
    const stairs = this.#stairs;
    const cell = Math.min(offset - this.#base, stairs.length) | 0;
    if (cell === stairs.length) this.#farthest = offset;
    stairs.insert(cell, cost, stairs.length);
    stairs.setTag(cell, entry);
  }

  /** Hands back every label, ascending, with its cost less the swims up to `island`. */
  close(island: number, receive: (offset: number, cost: number, entry: number) => void): void {
    const stairs = this.#stairs;
    const swum = this.#line.swimCost * island;
    for (let cell = 0; cell <= stairs.length; cell++) {
      cell = stairs.find(cell);
      const offset = cell < stairs.length ? this.#base + cell : this.#farthest;
      const cost = stairs.cost(cell) - (cell > this.#sailing ? swum : 0);
      if (cost < Infinity) receive(offset, cost, stairs.tag(cell));
    }
  }

  /** Takes the labels on from an island with this target, and counts the landing places tried. */
  cross(island: number, islandTarget: number): number {
    const { surcharge, swimCost } = this.#line;
    const stairs = this.#stairs;
    const target = Math.min(islandTarget - this.#base, stairs.length) | 0;
    let sailing = this.#sailing;
    while (sailing < target) {
      sailing = stairs.find(sailing + 1);
      stairs.raise(sailing, -swimCost * island);
    }
    while (stairs.below(sailing) >= target) {
      stairs.raise(sailing, swimCost * island);
      sailing = stairs.below(sailing);
    }
    this.#sailing = sailing;
    stairs.raise(sailing, -swimCost);
    // With D < 0 the sailing label makes an efficient move too, down to the target.
    const cost = stairs.cost(sailing) + surcharge;
    const previous = stairs.tag(sailing);
    const landings = this.#offerEfficientMoves(island, islandTarget - this.#base);
    if (cost < stairs.at(target)) stairs.lower(target, cost, this.#log?.add(island, previous));
    stairs.insert(sailing, stairs.cost(sailing), sailing); // it may now dominate those below
    this.#bottom = stairs.find(Math.min(this.#bottom, target));
    return landings;
  }

  /** `target` counts from cell 0, and may lie past the last cell. */
  #offerEfficientMoves(island: number, target: number): number {
    const { fuel, surcharge, swimCost } = this.#line;
    const moveFuel = this.#line.moveFuel | 0;
    const stairs = this.#stairs;
    const log = this.#log;
    // At an island without fuel, only what is left in the tank at the postman's side serves.
    const lowest = Math.max(this.#bottom, fuel[island] > 0 ? 0 : target - moveFuel + 1);
    const end = Math.min(target, stairs.length) | 0;
    let mover = lowest < end ? stairs.find(lowest | 0) : end;
    const mostLag = Math.floor((target - mover) / moveFuel);
    let fare = surcharge + swimCost * (mostLag - 1);
    let landings = 0;
    for (let landing = (target - mostLag * moveFuel) | 0; mover < end; landing += moveFuel) {
      // The cheapest label that lands here is the first past the landing place before.
      const cost = stairs.cost(mover) + fare;
      const rival = stairs.find(landing);
      if (cost < stairs.cost(rival) && mover <= landing) {
        if (log) stairs.setTag(landing, log.add(island, stairs.tag(mover)));
        stairs.insert(landing, cost, rival);
      }
      mover = rival > landing ? rival : stairs.find(landing + 1);
      fare -= swimCost;
      landings++;
    }
    return landings;
  }
}
