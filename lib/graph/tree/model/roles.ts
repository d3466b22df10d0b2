import { NONE } from "../../model/one_cycle.ts";
import type { Parts } from "./parts.ts";

/**
 * A role is what the rest of the route demands of the boat's walk in a part. Ways of different
 * roles differ by many moves, so each role has a list of its own.
 */
export interface Role {
  /**
   * How many more times the boat comes in by the far edge than it goes out there; 0 off the arc.
   */
  readonly flow: number;
  /** Whether the route ends in the part. */
  readonly ends: boolean;
  /** Whether the boat leaves out an edge of the cycle here. It can do that only once. */
  readonly skips: boolean;
}

/** The two roles of a part off the arc. */
export const RETURNS = 0;
export const ENDS = 1;

/**
 * The flow is the same on all the cycle's edges, but one less past the place where the route ends.
 * A flow outside this table sails every edge of the cycle twice; `Model` bounds those routes apart.
 */
export const ROLES: readonly Role[] = [
  ...[0, 1, -1, 2].flatMap((flow) => [
    { flow, ends: false, skips: false },
    { flow, ends: true, skips: false },
  ]),
  { flow: 0, ends: false, skips: true },
  { flow: 0, ends: true, skips: true },
  { flow: 1, ends: true, skips: true },
];

export function roleCount(parts: Parts, v: number): number {
  return parts.onArc(v) ? ROLES.length : ENDS + 1;
}

// The dues of a border are the boat's crossings that a role calls for, in and out. They are
// charged up front. A crossing beyond them costs two moves, and makes one the other way due.

export const DUE_IN = 1;
export const DUE_OUT = 1 << 4;
export const DUE_BITS = 8;
const DUE_COUNT = DUE_OUT - 1;

/** The dues of an edge that the boat must sail, and sails inward this many times more than out. */
export function duesOf(inflow: number): number {
  if (inflow === 0) return DUE_IN + DUE_OUT;
  return inflow > 0 ? inflow * DUE_IN : -inflow * DUE_OUT;
}

export function nearDues(role: Role): number {
  return duesOf((role.ends ? 1 : 0) - role.flow);
}

export function movesOf(dues: number): number {
  return (dues & DUE_COUNT) + (dues >> 4 & DUE_COUNT);
}

/** `direction` is DUE_IN or DUE_OUT. */
export function isDue(dues: number, direction: number): boolean {
  return (dues & direction * DUE_COUNT) !== 0;
}

export function afterCrossing(dues: number, direction: number): number {
  return isDue(dues, direction) ? dues - direction : dues + (DUE_IN + DUE_OUT - direction);
}

/**
 * A casting gives each child of a vertex a role, so that together they fill the vertex's own.
 */
export interface Casting {
  /** The role of the child on the arc, if there is one. */
  arcRole: number;
  /** The child off the arc that has the role ENDS, the vertex itself if it is the end, or NONE. */
  ender: number;
  nearDues: number;
  /** Only the arc's first vertex has the far edge as its own. */
  farDues: number;
  /** The moves due and the least costs of the children, once `Model.cast` has worked them out. */
  cost: number;
}

/** How an arc vertex fills its role, given the role of the arc part below it. */
export interface Link {
  readonly arcRole: number;
  /** None if the boat skips the near edge. */
  readonly nearDues: number;
  /** Whether the route ends at the vertex, or in a part that hangs from it. */
  readonly needsEnder: boolean;
}

/** For each role of an arc part, the links that fill it. */
export const LINKS: readonly (readonly Link[])[] = ROLES.map((role) =>
  ROLES.flatMap((below, arcRole) => {
    const skipsNear = role.skips && !below.skips && nearDues(role) === duesOf(0);
    const fits = below.flow === role.flow && (role.ends || !below.ends) &&
      (below.skips === role.skips || skipsNear);
    if (!fits) return [];
    return [{
      arcRole,
      nearDues: skipsNear ? 0 : nearDues(role),
      needsEnder: role.ends && !below.ends,
    }];
  })
);

/** Lists the castings of one vertex and role at a time, and reuses their objects. */
export class Castings {
  count = 0;
  readonly items: Casting[] = [];
  readonly #parts: Parts;
  #onlyEnder = NONE;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  /** The role that a casting gives to a child. */
  roleOf(child: number, casting: Casting): number {
    if (this.#parts.onArc(child)) return casting.arcRole;
    return child === casting.ender ? ENDS : RETURNS;
  }

  /** If `onlyEnder` is a child, the castings in which the route ends in another are left out. */
  list(v: number, roleIndex: number, onlyEnder: number): void {
    const parts = this.#parts;
    this.#onlyEnder = onlyEnder;
    const role = ROLES[roleIndex];
    const dues = v === 0 ? 0 : nearDues(role);
    this.count = 0;
    if (v === parts.top) {
      for (let arcRole = 0; arcRole < ROLES.length; arcRole++) {
        const { ends } = ROLES[arcRole];
        if (role.ends || !ends) this.#add(v, role.ends && !ends, arcRole, dues, 0);
      }
    } else if (parts.onArc(v)) {
      // The first of the arc has no child there. `below` then describes the far edge alone.
      const isFirst = parts.arcIndex[v] === 0;
      for (const { arcRole, nearDues: near, needsEnder } of LINKS[roleIndex]) {
        const below = ROLES[arcRole];
        if (isFirst && below.ends) continue;
        const far = isFirst && !below.skips ? duesOf(below.flow) : 0;
        this.#add(v, needsEnder, arcRole, near, far);
      }
    } else this.#add(v, role.ends, NONE, dues, 0);
  }

  /**
   * A route may as well stop when the boat first reaches its last island: one more move costs T_S,
   * and saves at most the merge that fuel left over counts as. So it never ends at a vertex that
   * it has to pass on the way to another.
   */
  #add(v: number, needsEnder: boolean, arcRole: number, near: number, far: number): void {
    if (!needsEnder) return this.#push(arcRole, NONE, near, far);
    if (this.#onlyEnder !== NONE) return this.#push(arcRole, this.#onlyEnder, near, far);
    const { firstChild, children, top } = this.#parts;
    let mayEndHere = v !== top;
    for (let k = firstChild[v]; k < firstChild[v + 1]; k++) {
      if (this.#parts.onArc(children[k])) continue;
      this.#push(arcRole, children[k], near, far);
      mayEndHere = false;
    }
    if (mayEndHere) this.#push(arcRole, v, near, far);
  }

  #push(arcRole: number, ender: number, near: number, far: number): void {
    const casting = this.items[this.count++] ??= {
      arcRole,
      ender,
      nearDues: near,
      farDues: far,
      cost: 0,
    };
    casting.arcRole = arcRole;
    casting.ender = ender;
    casting.nearDues = near;
    casting.farDues = far;
  }
}
