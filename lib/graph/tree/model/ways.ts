import { IntList, withRoom } from "../../../support/arrays.ts";
import { PASSAGE_SIZE } from "./passage.ts";
import { ROOM } from "./tuning.ts";

/**
 * Marks of a way or a draft. A relaxed way rests on a relaxed state, and may not be a real one.
 */
export const RELAXED = 1;
/** The relaxed state is an arc part's, so nothing is known of what happens at the far edge. */
export const LOOSE = 2;
/** The way is not plain: see `Summaries`. */
export const SWUM = 4;

/** The way counts as real, though it may not be. Drafts never have this mark. */
export const FORGIVEN = 8;

/** Where a record's head has the role and the number of passages, above the marks. */
const ROLE_SHIFT = 4;
const PASSAGES_SHIFT = 8;

/** In a step: the move goes down into a part, whose next step says in which mode. */
export const DOWN = 3;
/** After a way's last step. */
export const NO_STEP = -1;

/**
 * A step of a way: a move to a vertex in a mode or DOWN. An entry into the part has only a mode.
 */
export function stepOf(to: number, mode: number): number {
  return to << 2 | mode;
}

/** A relaxed state's choice is negative. */
export function relaxedChoice(role: number, plain: boolean): number {
  return ~(role << 1 | (plain ? 1 : 0));
}

export function isRelaxedChoice(choice: number): boolean {
  return choice < 0;
}

export function isPlainRelaxed(choice: number): boolean {
  return choice < 0 && (~choice & 1) === 1;
}

/**
 * Every way that has been listed. A way is all that a route does within one part: a cost, and a
 * row of passages. It also records how it was made, so that it can be spelled out. Ways are never
 * removed, so a way stays valid when the lists that it was made from are renewed.
 *
 * A record is a head, the passages, one choice for each child, and the steps at the vertex itself.
 * A choice is the child's way, or else the `relaxedChoice` of the relaxed state that stood for it.
 */
export class Ways {
  count = 0;
  readonly records: IntList;
  #cost: Float64Array;
  #start: Int32Array;

  /** Room for the usual ways of this many vertices is set aside, since growing copies them all. */
  constructor(vertices: number) {
    this.records = new IntList(ROOM.records * vertices);
    this.#cost = new Float64Array(ROOM.ways * vertices);
    this.#start = new Int32Array(ROOM.ways * vertices);
  }

  get bytes(): number {
    return 4 * this.records.length + 12 * this.count;
  }

  /** Starts a record. The caller pushes the rest of it onto `records`. */
  begin(cost: number, { role, marks, passages }: WayHead): void {
    if (this.count === this.#cost.length) {
      this.#cost = withRoom(this.#cost, this.count + 1);
      this.#start = withRoom(this.#start, this.count + 1);
    }
    this.#cost[this.count] = cost;
    this.#start[this.count++] = this.records.length;
    this.records.push(marks | role << ROLE_SHIFT | passages << PASSAGES_SHIFT);
  }

  cost(way: number): number {
    return this.#cost[way];
  }

  /** Whether the way has any of these marks. */
  has(way: number, marks: number): boolean {
    return (this.#head(way) & marks) !== 0;
  }

  forgive(way: number): void {
    this.records.items[this.#start[way]] = this.#head(way) & ~RELAXED | FORGIVEN;
  }

  /** RELAXED and LOOSE, which pass on to every way that is made from this one. */
  marks(way: number): number {
    return this.#head(way) & (RELAXED | LOOSE);
  }

  role(choice: number): number {
    return choice < 0 ? ~choice >> 1 : this.#head(choice) >> ROLE_SHIFT & 15;
  }

  /** Where in `records` the way's passages start. */
  passages(way: number): number {
    return this.#start[way] + 1;
  }

  /** Where in `records` its choices start. The steps follow them. */
  choices(way: number): number {
    return this.passages(way) + PASSAGE_SIZE * (this.#head(way) >> PASSAGES_SHIFT);
  }

  /** What the way chose for its child of this index. */
  choice(way: number, child: number): number {
    return this.records.items[this.choices(way) + child];
  }

  #head(way: number): number {
    return this.records.items[this.#start[way]];
  }
}

export interface WayHead {
  readonly role: number;
  readonly marks: number;
  /** How many there are. */
  readonly passages: number;
}
