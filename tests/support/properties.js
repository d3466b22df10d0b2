import fc from "fast-check";
import { replay } from "../../lib/mod.ts";
import { assert, assertEquals, assertLessOrEqual } from "./assert.js";

export { fc };

/** `deno task test` has permissions, and time for many more cases than plain `deno test`. */
export const THOROUGH = Deno.permissions.querySync({ name: "run" }).state === "granted";

/** Registers a seeded property test. */
export function property(name, runs, arbitraries, check) {
  Deno.test(
    name,
    () =>
      fc.assert(fc.property(...arbitraries, (...values) => void check(...values)), {
        seed: 2024,
        numRuns: runs,
      }),
  );
}

export const upTo = (max, min = 0) => fc.noBias(fc.integer({ min, max }));
const listOf = (item, length) => fc.array(item, { minLength: length, maxLength: length });

/** Every ordering of the three times, ties and zeros among them. */
const smallTimes = fc.record({ standard: upTo(6), efficient: upTo(9), swim: upTo(4) });

function smallProblem(n) {
  return upTo(4).chain((moveFuel) =>
    fc.constantFrom(1, 2, 4).chain((plenty) =>
      fc.record({
        moveFuel: fc.constant(moveFuel),
        times: smallTimes,
        fuel: listOf(upTo(plenty * moveFuel + 1), n).map((list) => Int32Array.from(list)),
      })
    )
  );
}

export const smallLine = upTo(9).chain(smallProblem);

/** Connected: paths, stars and trees of any depth, with no more edges, a few, or many. */
export function smallGraph(most) {
  const chords = fc.constantFrom(0, 1, 1, 2, 3, 8);
  return fc.tuple(upTo(most, 2), fc.constantFrom(1, 2, 3, 99), chords).chain(([n, span, count]) =>
    fc.tuple(smallProblem(n), listOf(upTo(98), n), listOf(upTo(n, 1), 2 * count), upTo(n - 1)).map(
      ([problem, picks, more, turn]) => {
        const tree = picks.flatMap((pick, v) => v > 0 ? [v - pick % Math.min(span, v), v + 1] : []);
        return {
          ...problem,
          edges: Int32Array.from([...tree, ...more], (v) => (v + turn) % n + 1),
        };
      },
    )
  );
}

/** A deadline that passes at its nth look. */
export function afterLooks(looks) {
  let left = looks;
  return () => {
    left--;
    return left < 0;
  };
}

/** Holds a solution, found with `route`, to the true optimum (Infinity for none). */
export function assertSound(problem, solution, optimum) {
  const { status, time, lowerBound, route } = solution;
  if (status === "infeasible") return assertEquals(optimum, Infinity);
  assertLessOrEqual(lowerBound, optimum);
  if (status === "unknown") return;
  assertEquals(replay(problem, route), { legal: true, time });
  assertLessOrEqual(optimum, time);
  assertEquals(status === "optimal", time === lowerBound);
}

export function assertProven(problem, solution, optimum) {
  assertSound(problem, solution, optimum);
  assert(["optimal", "infeasible"].includes(solution.status), solution.status);
}
