// A passage is a stretch of a route from the postman's entering a part to his leaving it, as
// seen from outside. It is three integers: its kind, the least tank that it needs, and a value. A
// passage that resets leaves that value in the tank, because it holds an efficient move. Any
// other adds the value, which may be negative.

/** Where a passage's three integers stand, and how many they are. */
export const KIND = 0;
export const NEED = 1;
export const VALUE = 2;
export const PASSAGE_SIZE = 3;

// A crossing is a manner of passing a border, plus FAR if that is the far edge.

/** By boat. On the way out, the tank still has fuel after the move. */
export const BOAT = 0;
/** Out by an efficient move, which leaves the tank empty. */
export const DRY = 1;
/**
 * Swimming, while the next lot costs nothing: the tank is empty, or that merge has been charged.
 */
export const SEEKING = 2;
/** Swimming, while the next lot would be a merge. */
export const LADEN = 3;
export const FAR = 4;
/** In place of the crossing out: the route ends. */
export const END = 8;

/** Bits of a kind, above its two crossings. */
export const RESETS = 1 << 8;
export const LAST_OF_WAY = 1 << 9;

const CROSSINGS = RESETS - 1;

export function kindOf(entry: number, exit: number): number {
  return entry | exit << 4;
}

export function entryOf(kind: number): number {
  return kind & 15;
}

export function exitOf(kind: number): number {
  return kind >> 4 & 15;
}

/** A kind's entry and exit. Only passages that agree in these can stand for each other. */
export function crossingsOf(kind: number): number {
  return kind & CROSSINGS;
}

/** BOAT, DRY, SEEKING or LADEN. END counts as BOAT, since it needs the postman at the boat. */
export function mannerOf(crossing: number): number {
  return crossing & 3;
}

/** Whether the next lot after this crossing is no merge. */
export function wantsLotAfter(crossing: number): boolean {
  return mannerOf(crossing) === DRY || mannerOf(crossing) === SEEKING;
}

export function swims(crossing: number): boolean {
  return mannerOf(crossing) >= SEEKING;
}

/**
 * Whether the passage at index `a` can stand for the one at `b`: it needs no more, and from any
 * tank that the other accepts it leaves no less.
 */
export function standsFor(items: Int32Array, a: number, b: number): boolean {
  if (crossingsOf(items[a + KIND]) !== crossingsOf(items[b + KIND])) return false;
  if (items[a + NEED] > items[b + NEED]) return false;
  const resets = items[a + KIND] & RESETS;
  if (resets === (items[b + KIND] & RESETS)) return items[a + VALUE] >= items[b + VALUE];
  return resets === 0 && items[b + NEED] + items[a + VALUE] >= items[b + VALUE];
}

/** The same, but for what they need or leave at the far edge. */
export function standsForNear(items: Int32Array, a: number, b: number): boolean {
  const kind = items[a + KIND];
  if (crossingsOf(kind) !== crossingsOf(items[b + KIND])) return false;
  const entersFar = (entryOf(kind) & FAR) !== 0;
  if (exitOf(kind) & FAR) return entersFar || items[a + NEED] <= items[b + NEED];
  if (!entersFar) return standsFor(items, a, b);
  return (kind & items[b + KIND] & RESETS) !== 0 && items[a + VALUE] >= items[b + VALUE];
}

/**
 * A tank of this much stands for any amount. Real tanks and needs are kept to `MOST_FUEL`, so that
 * every sum of two fits an Int32Array.
 */
export const PLENTY = 2 ** 29;
export const MOST_FUEL = PLENTY / 4;
