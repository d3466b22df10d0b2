import { TOURNAMENT } from "../tuning.ts";

/** What a tournament knows of a candidate: its minutes so far, or Infinity without a route. */
interface Timed {
  readonly time: number;
}

/** A candidate, and the work to spend on it next. */
export interface Turn<Candidate> {
  readonly candidate: Candidate;
  readonly work: number;
}

/**
 * Shares out work among new candidates for ever. How well a walk can be fitted shows only once that
 * has been done, so a **tournament** fits several a little, and then the better half with twice the
 * work each, until one is left. Each tournament has twice the entrants of the last, up to a limit.
 *
 * The caller improves each turn's candidate before it asks for the next turn.
 */
export function* tournaments<Candidate extends Timed>(
  enter: (count: number) => Candidate[],
  firstWork: number,
): Generator<Turn<Candidate>, never> {
  const { fewestEntrants, mostEntrants } = TOURNAMENT;
  for (let size: number = fewestEntrants;; size = Math.min(2 * size, mostEntrants)) {
    let field = enter(size);
    for (const candidate of field) yield { candidate, work: firstWork };
    for (let work = 2 * firstWork; field.length > 1; work *= 2) {
      const ranked = field.filter(({ time }) => time < Infinity).sort((a, b) => a.time - b.time);
      field = ranked.slice(0, field.length >> 1);
      for (const candidate of field) yield { candidate, work };
    }
  }
}
