import { ProblemError } from "./errors.ts";
import { LIMITS, MODES, type Problem, type ValidProblem } from "./problem.ts";
import { quote } from "./support/quote.ts";

type Range = readonly [min: number, max: number];

/** Characters of a string that a message repeats. */
const LONGEST_QUOTED = 48;

/** Holds a problem that was built in code to the limits of one that was parsed. */
export function validate(problem: Problem): ValidProblem {
  if (typeof problem !== "object" || problem === null) refuse("it", "an object", problem);
  const { moveFuel, times } = problem;
  checkInteger("moveFuel", moveFuel, [0, LIMITS.parameter]);
  for (const mode of MODES) checkInteger(`times.${mode}`, times?.[mode], [0, LIMITS.parameter]);
  const fuel = checkList("fuel", problem.fuel, { most: LIMITS.islands, range: [0, LIMITS.fuel] });
  if (problem.edges === undefined) return { moveFuel, times, fuel };
  const edges = checkList("edges", problem.edges, {
    most: 2 * LIMITS.edges,
    range: [1, fuel.length],
  });
  if (edges.length % 2) refuse("edges.length", "even", edges.length);
  return { moveFuel, times, fuel, edges };
}

function checkList(
  name: string,
  list: ArrayLike<number>,
  { most, range }: { most: number; range: Range },
): Int32Array {
  if (typeof list !== "object" || list === null) refuse(name, "an array of numbers", list);
  checkInteger(`${name}.length`, list.length, [0, most]);
  const [min, max] = range;
  for (let i = 0; i < list.length; i++) {
    if (!within(list[i], min, max)) checkInteger(`${name}[${i}]`, list[i], range);
  }
  return list instanceof Int32Array ? list : Int32Array.from(list);
}

function within(value: number, min: number, max: number): boolean {
  return Number.isInteger(value) && value >= min && value <= max;
}

function checkInteger(name: string, value: number, [min, max]: Range): void {
  if (!within(value, min, max)) refuse(name, `an integer from ${min} to ${max}`, value);
}

function refuse(name: string, wanted: string, value: unknown): never {
  const found = typeof value === "string"
    ? quote(value.slice(0, LONGEST_QUOTED))
    : typeof value === "number" || value == null
    ? value
    : `a value of type ${typeof value}`;
  throw new ProblemError(`Cannot use the problem: ${name} must be ${wanted}, found ${found}`);
}
