// Loading all of the solvers' modules takes longer than solving most inputs does. So a solver is a
// generator that asks for each stage, a module with all that it imports, only when it gets
// there. The command line loads a stage on demand; the library has them all at hand.
//
// Deno still reads every module's source at start-up, which takes a few milliseconds. Its setting
// `lazy-dynamic-imports` would stop that, but then a run needs the permission to read files.

export interface Stage<Exports = unknown> {
  /** Its key in `stages_at_hand.ts`. */
  readonly name: string;
  /** The path is spelled out, so that Deno needs no permission for it and can compile it in. */
  readonly load: () => Promise<Exports>;
}

/** Work that asks for stages on its way to a result. */
export type Staged<Result> = Generator<Stage, Result, unknown>;

/** Asks for a stage, as in `const { solveLine } = yield* exportsOf(stage)`. */
export function* exportsOf<Exports>(stage: Stage<Exports>): Staged<Exports> {
  return (yield stage) as Exports;
}

/** Does staged work, and imports each stage when it is asked for. */
export async function withStagesOnDemand<Result>(work: Staged<Result>): Promise<Result> {
  let step = work.next();
  while (!step.done) step = work.next(await step.value.load());
  return step.value;
}
