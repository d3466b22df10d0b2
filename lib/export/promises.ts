// A group's promises in the two languages of the package.
import { AMPLE_MOVES, type Promises } from "../judge/groups.ts";
import { STATEMENT_LIMITS } from "../problem.ts";

/** For each promise that a group makes: the statement's sentence, and any flag of the validator. */
export function termsOf(group: Promises): string[][] {
  const { mostIslands, mostEdges } = group;
  const terms = [
    group.subtask === 1 ? ["Subtask 1.", "subtask1"] : ["Subtask 2."],
    mostIslands && [`$N \\le ${mostIslands}$.`, `max_islands=${mostIslands}`],
    mostEdges && [`At most $${mostEdges}$ pairs.`, `max_edges=${mostEdges}`],
    group.connected && ["The pairs connect all islands.", "connected"],
    group.oneCycle && ["Exactly $N$ pairs, which connect all islands.", "subtask2"],
    group.ampleFuel &&
    [`$T_S \\le T_E$, and each $F_i \\ge ${AMPLE_MOVES}S$.`, `ample_fuel=${AMPLE_MOVES}`],
    group.randomFuel &&
    [`Each $F_i$ is drawn uniformly at random from $0$ to $${STATEMENT_LIMITS.fuel}$.`],
  ];
  return terms.filter(Array.isArray);
}
