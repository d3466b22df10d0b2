// The solvers are cut into **stages**, groups of modules that a run needs only if the stages before
// have not proven its answer. Loading them all takes longer than solving most inputs does. So a
// solver is a generator that yields the name of each stage as it gets there, and is handed the
// stage's exports. The library has them all at hand; the command line imports each on demand.
import type { Stages } from "./stages_at_hand.ts";

/** Work that asks for stages on its way to a result. */
export type Staged<Result> = Generator<keyof Stages, Result, unknown>;

/** Asks for a stage, as in `const { solveLine } = yield* stage("line")`. */
export function* stage<Name extends keyof Stages>(name: Name): Staged<Stages[Name]> {
  return (yield name) as Stages[Name];
}
