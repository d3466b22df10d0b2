import { IntList, withRoom } from "../../../support/arrays.ts";
import * as fromOneCycle from "../../model/one_cycle.ts";
import * as fromPassage from "../model/passage.ts";
import * as fromRoles from "../model/roles.ts";
import { COMPARISONS_PER_DRAFT, FIELDS_PER_DRAFT } from "../model/tuning.ts";
import * as fromWays from "../model/ways.ts";

// V8 reads an imported name anew at each use, but folds a local constant into the code.
const { NONE } = fromOneCycle;
const { crossingsOf, END, exitOf, KIND, NEED, PASSAGE_SIZE, standsFor, standsForNear, VALUE } =
  fromPassage;
const { RETURNS, ROLES } = fromRoles;
const { LOOSE, RELAXED } = fromWays;

// A draft's flags. The lowest three are the marks of a way.

/** The postman is at the vertex, and so a passage is open. Otherwise he is outside the part. */
export const PRESENT = 1 << 10;
/** The next lot costs no merge. The boat cannot move before it is collected. */
export const WANTS_LOT = 1 << 3;
/** His next move has to be a swim, and the child that he came from has been charged for it. */
export const SWIM_PAID = 1 << 4;
/** The vertex's own lot has been collected. */
export const EMPTIED = 1 << 5;
/** Something has happened in the open passage. */
export const ACTIVE = 1 << 6;
/** The draft has a place at which idle children fit in. */
export const HAS_NICHE = 1 << 7;
/** Its last step was a trip into an idle child. */
export const AFTER_IDLE = 1 << 8;
/** The route ends at the vertex itself. */
export const ENDS_HERE = 1 << 9;

/** Where the boat is, if not in the child of that index. */
export const BOAT_HERE = -1;
export const BOAT_OUTSIDE = -2;

/** A draft is the beginning of a way: what has happened at one vertex and below it so far. */
export class Draft {
  /** Counts in what is still due, and the least cost of each child that has not begun. */
  cost = 0;
  flags = 0;
  boat = BOAT_OUTSIDE;
  /** Those of the near edge, and above them those of the far edge. */
  dues = 0;
  /** The open passage so far. */
  kind = 0;
  need = 0;
  value = 0;
  /** The last closed passage, or NONE. */
  closed = NONE;

  copy(other: Draft): this {
    this.cost = other.cost;
    this.flags = other.flags;
    this.boat = other.boat;
    this.dues = other.dues;
    this.kind = other.kind;
    this.need = other.need;
    this.value = other.value;
    this.closed = other.closed;
    return this;
  }
}

/**
 * A child's progress in a draft. Until it begins, that is its role. In a listed way it is
 * UNDER_WAY plus the place of its next passage. A relaxed state's is negative.
 */
export const DONE = ROLES.length;
export const UNDER_WAY = DONE + 1;

/** In place of a choice: the child goes on with the way that it has begun. */
export const UNCHANGED = -(2 ** 30);

/** How a draft follows from the one before. */
export class Move {
  previous = NONE;
  /**
   * The index of the child that takes part, or NONE; how far that child is then; and its choice.
   */
  child = NONE;
  progress = 0;
  choice = 0;
  /** The step that the way records for it, or NO_STEP. */
  step = 0;
}

/**
 * A stored draft's fields. It starts with its open passage, and ends with each child's progress.
 */
const FLAGS = PASSAGE_SIZE;
const BOAT = FLAGS + 1;
const DUES = FLAGS + 2;
const CLOSED = FLAGS + 3;
const PREVIOUS = FLAGS + 4;
const CHILD = FLAGS + 5;
const CHOICE = FLAGS + 6;
const STEP = FLAGS + 7;
const HASH = FLAGS + 8;
const NEXT_IN_BUCKET = FLAGS + 9;
const BEATEN = FLAGS + 10;
/** A bit for each idle child that has not begun. */
const LEFT_OUT = FLAGS + 11;
const PROGRESS = FLAGS + 12;

/** The flags in which a draft may differ from one that it beats. */
const COMPARED_FLAGS = RELAXED | HAS_NICHE;

/** A closed passage's fields, after its own three. */
const BEFORE = PASSAGE_SIZE;
const COUNT = BEFORE + 1;
const SHAPE = BEFORE + 2;
const CLOSED_SIZE = BEFORE + 3;

const FEWEST_BUCKETS = 32;

function hashOn(hash: number, word: number): number {
  return Math.imul(hash ^ hash >>> 15, 0x9e3779b1) + word | 0;
}

/**
 * The drafts of one search, numbered as they are added. A draft is dropped if another has the same
 * flags, boat, dues and progress, costs no more, and can stand for it in every passage: that one
 * can then make every move that it can. If that one has a niche, it may also have left out idle
 * children that the other has done, since they fit in there.
 */
export class Drafts {
  count = 0;
  /** The drafts that are whole ways, of which none beats another. */
  readonly finished: IntList = new IntList();
  /** Closed passages, each linked to the one before it. */
  passages: Int32Array = new Int32Array(1024);
  #passagesEnd = 0;
  #fields: Int32Array = new Int32Array(4096);
  #cost: Float64Array = new Float64Array(256);
  #size = 0;
  #idle = 0;
  #buckets: Int32Array = new Int32Array(FEWEST_BUCKETS);
  #bucketCount = 0;
  #comparisons = 0;

  /** The time and memory that the search has taken, in drafts of the usual size. */
  get work(): number {
    const drafts = this.count + Math.floor(this.#comparisons / COMPARISONS_PER_DRAFT);
    return drafts * Math.ceil(this.#size / FIELDS_PER_DRAFT);
  }

  /** Starts afresh, for a vertex with this many children. `idle` has a bit for idle ones. */
  clear(children: number, idle: number): void {
    this.#idle = idle;
    this.count = 0;
    this.finished.length = 0;
    this.#comparisons = 0;
    this.#passagesEnd = 0;
    this.#size = PROGRESS + children;
    this.#emptyBuckets(FEWEST_BUCKETS);
  }

  load(index: number, into: Draft): void {
    const fields = this.#fields;
    const at = index * this.#size;
    into.cost = this.#cost[index];
    into.flags = fields[at + FLAGS];
    into.boat = fields[at + BOAT];
    into.dues = fields[at + DUES];
    into.kind = fields[at + KIND];
    into.need = fields[at + NEED];
    into.value = fields[at + VALUE];
    into.closed = fields[at + CLOSED];
  }

  loadMove(index: number, into: Move): void {
    const at = index * this.#size;
    into.previous = this.#fields[at + PREVIOUS];
    into.child = this.#fields[at + CHILD];
    into.choice = this.#fields[at + CHOICE];
    into.step = this.#fields[at + STEP];
  }

  cost(index: number): number {
    return this.#cost[index];
  }

  flags(index: number): number {
    return this.#fields[index * this.#size + FLAGS];
  }

  progress(index: number, child: number): number {
    return this.#fields[index * this.#size + PROGRESS + child];
  }

  beaten(index: number): boolean {
    return this.#fields[index * this.#size + BEATEN] === 1;
  }

  /** How many passages there are up to a closed one. */
  length(closed: number): number {
    return closed === NONE ? 0 : this.passages[closed + COUNT];
  }

  before(closed: number): number {
    return this.passages[closed + BEFORE];
  }

  /** The crossing by which the draft's last closed passage went out; END if it has none. */
  lastExit({ closed }: Draft): number {
    return closed === NONE ? END : exitOf(this.passages[closed + KIND]);
  }

  /** Makes the draft's last closed passage its open one. */
  reopen(draft: Draft): void {
    const { passages } = this;
    draft.kind = passages[draft.closed + KIND];
    draft.need = passages[draft.closed + NEED];
    draft.value = passages[draft.closed + VALUE];
    draft.closed = this.before(draft.closed);
  }

  /** Stores the draft's open passage as its last closed one. */
  close(draft: Draft): void {
    const at = this.#passagesEnd;
    this.#passagesEnd += CLOSED_SIZE;
    if (this.#passagesEnd > this.passages.length) {
      this.passages = withRoom(this.passages, this.#passagesEnd);
    }
    const { passages } = this;
    passages[at + KIND] = draft.kind;
    passages[at + NEED] = draft.need;
    passages[at + VALUE] = draft.value;
    passages[at + BEFORE] = draft.closed;
    passages[at + COUNT] = this.length(draft.closed) + 1;
    passages[at + SHAPE] = hashOn(this.#shape(draft.closed), crossingsOf(draft.kind));
    draft.closed = at;
  }

  /** Adds a first draft, with each child's progress. */
  addFirst(draft: Draft, move: Move, progress: Int32Array): void {
    const at = this.#write(draft, move);
    for (let k = PROGRESS; k < this.#size; k++) this.#fields[at + k] = progress[k - PROGRESS];
    this.#keepUnlessBeaten();
  }

  add(draft: Draft, move: Move): void {
    const at = this.#write(draft, move);
    const from = move.previous * this.#size;
    const fields = this.#fields;
    for (let k = PROGRESS; k < this.#size; k++) fields[at + k] = fields[from + k];
    if (move.child !== NONE) fields[at + PROGRESS + move.child] = move.progress;
    this.#keepUnlessBeaten();
  }

  /** Adds a whole way. It takes no further moves, and only its cost, marks and passages matter. */
  addFinished(draft: Draft, move: Move): void {
    const at = this.#write(draft, move);
    const { finished } = this;
    const index = this.count;
    for (let k = finished.length - 1; k >= 0; k--) {
      this.#comparisons++;
      if (this.#beats(finished.items[k], index)) return;
      if (this.#beats(index, finished.items[k])) finished.items[k] = finished.pop();
    }
    this.#fields[at + BEATEN] = 1;
    finished.push(this.count++);
  }

  /** Whether one whole way can stand for another in all but what happens at the far edge. */
  standsForNear(winner: number, loser: number): boolean {
    let mine = this.#fields[winner * this.#size + CLOSED];
    let theirs = this.#fields[loser * this.#size + CLOSED];
    while (mine !== NONE && theirs !== NONE && standsForNear(this.passages, mine, theirs)) {
      mine = this.before(mine);
      theirs = this.before(theirs);
    }
    return mine === theirs;
  }

  /** Writes the draft after the last one, without counting it. Returns where. */
  #write(draft: Draft, move: Move): number {
    const at = this.count * this.#size;
    if (at + this.#size > this.#fields.length) {
      this.#fields = withRoom(this.#fields, at + this.#size);
    }
    if (this.count === this.#cost.length) this.#cost = withRoom(this.#cost, this.count + 1);
    const fields = this.#fields;
    this.#cost[this.count] = draft.cost;
    fields[at + KIND] = draft.kind;
    fields[at + NEED] = draft.need;
    fields[at + VALUE] = draft.value;
    fields[at + FLAGS] = draft.flags;
    fields[at + BOAT] = draft.boat;
    fields[at + DUES] = draft.dues;
    fields[at + CLOSED] = draft.closed;
    fields[at + PREVIOUS] = move.previous;
    fields[at + CHILD] = move.child;
    fields[at + CHOICE] = move.choice;
    fields[at + STEP] = move.step;
    fields[at + BEATEN] = 0;
    return at;
  }

  #keepUnlessBeaten(): void {
    const fields = this.#fields;
    const size = this.#size;
    const index = this.count;
    const at = index * size;
    let hash = hashOn(this.#shape(fields[at + CLOSED]), fields[at + FLAGS] & ~COMPARED_FLAGS);
    hash = hashOn(hash, fields[at + DUES] << 8 ^ fields[at + BOAT]);
    let leftOut = 0;
    for (let k = PROGRESS, idle = this.#idle; k < size; k++, idle >>>= 1) {
      const isLeftOut = (idle & 1) === 1 && fields[at + k] === RETURNS;
      if (isLeftOut) leftOut |= 1 << k - PROGRESS;
      hash = hashOn(hash, isLeftOut ? DONE : fields[at + k]);
    }
    fields[at + LEFT_OUT] = leftOut;
    hash = hashOn(hashOn(hash, 0), 0) >> 8;
    fields[at + HASH] = hash;
    let other = this.#buckets[hash & this.#bucketCount - 1];
    for (; other !== NONE; other = fields[other * size + NEXT_IN_BUCKET]) {
      const there = other * size;
      this.#comparisons++;
      if (fields[there + HASH] !== hash || fields[there + BEATEN] === 1) continue;
      if (!this.#alike(there, at)) continue;
      if (this.#mayDoAsMuch(there, at) && this.#beats(other, index)) return;
      if (this.#mayDoAsMuch(at, there) && this.#beats(index, other)) fields[there + BEATEN] = 1;
    }
    this.#link(this.count++);
    if (this.count <= this.#bucketCount) return;
    this.#emptyBuckets(4 * this.#bucketCount);
    for (let kept = 0; kept < this.count; kept++) if (!this.beaten(kept)) this.#link(kept);
  }

  #link(index: number): void {
    const at = index * this.#size;
    const bucket = this.#fields[at + HASH] & this.#bucketCount - 1;
    this.#fields[at + NEXT_IN_BUCKET] = this.#buckets[bucket];
    this.#buckets[bucket] = index;
  }

  #emptyBuckets(count: number): void {
    if (count > this.#buckets.length) this.#buckets = new Int32Array(count);
    const buckets = this.#buckets;
    this.#bucketCount = count;
    for (let bucket = 0; bucket < count; bucket++) buckets[bucket] = NONE;
  }

  #shape(closed: number): number {
    return closed === NONE ? 0 : this.passages[closed + SHAPE];
  }

  #alike(a: number, b: number): boolean {
    const fields = this.#fields;
    if (((fields[a + FLAGS] ^ fields[b + FLAGS]) & ~COMPARED_FLAGS) !== 0) return false;
    if (fields[a + BOAT] !== fields[b + BOAT] || fields[a + DUES] !== fields[b + DUES]) {
      return false;
    }
    let leftByA = fields[a + LEFT_OUT];
    let leftByB = fields[b + LEFT_OUT];
    for (let k = PROGRESS; k < this.#size; k++, leftByA >>>= 1, leftByB >>>= 1) {
      const mine = leftByA & 1 ? DONE : fields[a + k];
      if (mine !== (leftByB & 1 ? DONE : fields[b + k])) return false;
    }
    return true;
  }

  /** Of two drafts that are alike: whether idle children are no less of use, and no more bother. */
  #mayDoAsMuch(winner: number, loser: number): boolean {
    const fields = this.#fields;
    const mine = fields[winner + LEFT_OUT];
    const theirs = fields[loser + LEFT_OUT];
    if (fields[winner + FLAGS] & HAS_NICHE) return (theirs & ~mine) === 0;
    return mine === theirs && !(fields[loser + FLAGS] & HAS_NICHE);
  }

  /**
   * At the same cost a relaxed draft never beats a real one, since only a real one ends a proof.
   * A loose draft stands for anything at the far edge, so only a loose one beats it. And it beats
   * no other, since it makes no route.
   */
  #beats(winner: number, loser: number): boolean {
    const fields = this.#fields;
    const a = winner * this.#size;
    const b = loser * this.#size;
    const lead = this.#cost[loser] - this.#cost[winner];
    if (lead < 0) return false;
    if (lead === 0 && (fields[a + FLAGS] & ~fields[b + FLAGS] & RELAXED) !== 0) return false;
    if (((fields[a + FLAGS] ^ fields[b + FLAGS]) & LOOSE) !== 0) return false;
    if (!standsFor(fields, a, b)) return false;
    let mine = fields[a + CLOSED];
    let theirs = fields[b + CLOSED];
    while (mine !== theirs) {
      if (mine === NONE || theirs === NONE || !standsFor(this.passages, mine, theirs)) return false;
      mine = this.before(mine);
      theirs = this.before(theirs);
    }
    return true;
  }
}
