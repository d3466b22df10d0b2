// A group's promises in the two languages of the package.
import { AMPLE_MOVES, type Promises } from "../judge/groups.ts";
import { STATEMENT_LIMITS } from "../problem.ts";

/** One promise, as the package states it. */
export interface Term {
  /** For the statement, in LaTeX. */
  readonly sentence: string;
  /** The argument that makes the validator check it, if there is one. */
  readonly flag?: string;
}

/** A term for each promise that a group makes. */
export function termsOf(group: Promises): Term[] {
  const { subtask, mostIslands, mostEdges } = group;
  const terms = [
    subtask === 1 ? { sentence: "Subtask 1.", flag: "subtask1" } : { sentence: "Subtask 2." },
    mostIslands && { sentence: `$N \\le ${mostIslands}$.`, flag: `max_islands=${mostIslands}` },
    mostEdges && { sentence: `At most $${mostEdges}$ pairs.`, flag: `max_edges=${mostEdges}` },
    group.oneCycle && { sentence: "Exactly $N$ pairs.", flag: "one_cycle" },
    group.connected && { sentence: "The pairs connect all islands.", flag: "connected" },
    group.ampleFuel && {
      sentence: `$T_S \\le T_E$, and each $F_i \\ge ${AMPLE_MOVES}S$.`,
      flag: `ample_fuel=${AMPLE_MOVES}`,
    },
    group.randomFuel && {
      sentence: `Each $F_i$ is drawn uniformly at random from $0$ to $${STATEMENT_LIMITS.fuel}$.`,
    },
  ];
  return terms.filter((term) => typeof term === "object");
}
