// The mistakes that contestants would make, each as one small change to the plain solution.
import { ensure } from "../errors.ts";
import type { ValidProblem } from "../problem.ts";
import { outputOf, PLAIN_SOLUTION, suitsPlainSolution } from "./plain_solution.ts";

export interface Test {
  readonly name: string;
  readonly problem: ValidProblem;
  readonly input: string;
  readonly answer: number;
}

interface WrongSolution {
  readonly name: string;
  readonly program: string;
  /** Names of tests. Those that are too large for the plain solution are not tried. */
  readonly caughtBy: string[];
}

type Mistake = readonly [about: string, right: string, wrong: string];

/**
 * A judge runs the large lines before the secret graphs, and there these programs would be too
 * slow. So a mistake on graphs has to be one that a sample shows as well.
 */
const MISTAKES: Readonly<Record<string, Mistake>> = {
  greedy: [
    "It keeps only the cheapest label.",
    "front = undominated(next, S * (i + 1));",
    "front = undominated(next, S * (i + 1)).slice(-1);",
  ],
  beam_of_64: [
    "It keeps only the 64 cheapest labels and the one of most reach.",
    "  return front;",
    "  return front.filter((_, k) => k === 0 || k >= front.length - 64);",
  ],
  capped_lag: [
    "The postman never swims more than 100 islands ahead of the boat.",
    "const { cost } = label;",
    "const { cost } = label;\n      if (label.reach < S * (i - 100)) continue;",
  ],
  answer_in_32_bits: ["Its answer overflows.", "String(best)", "String(best | 0)"],
  plain_dominance: [
    "It takes more reach to be better even at the end of the line.",
    "label.reach < caughtUp ? 0 : 1",
    "0",
  ],
  boat_never_stays_behind: [
    "It misses the ending in which the postman fetches each island's fuel for the boat.",
    "fuel[i] > 0 ? arrived + w + D : Infinity",
    "Infinity",
  ],
  swim_back_is_free: ["It counts a swim one way.", "2 * swim)", "swim)"],
  efficient_without_fuel: [
    "It makes efficient moves on an empty tank.",
    "if (fuel[i] > 0 || reach > S * i) {",
    "if (true) {",
  ],
  exact_fuel_is_too_little: [
    "It wants more than S for a standard move.",
    "reach < S * (i + 1) ? w : 0",
    "reach <= S * (i + 1) ? w : 0",
  ],
  zero_s_makes_fuel_irrelevant: [
    "With S = 0 it takes every move in the quicker mode.",
    "if (n <= 1) return 0;",
    "if (n <= 1) return 0;\n  if (S === 0) return (n - 1) * Math.min(standard, efficient);",
  ],
  no_case_for_no_islands: [
    "It forgets that N may be 0.",
    "if (n <= 1) return 0;",
    "if (n <= 1) return (n - 1) * standard;",
  ],
  always_has_a_route: [
    "It never prints -1 on a line.",
    "+ cost : -1",
    "+ cost : (n - 1) * efficient",
  ],
  edges_are_one_way: [
    "It reads the graph as directed.",
    "near[edges[k + 1] - 1].push(edges[k] - 1);",
    "",
  ],
  graph_is_a_tree: ["It reads only N - 1 edges.", "k < edges.length", "k < 2 * (fuel.length - 1)"],
  postman_visits_suffice: [
    "It lets the postman serve an island of a graph without the boat.",
    "visited === all",
    "emptied === all",
  ],
  boat_goes_home: [
    "It brings the boat back to island 1 of a graph.",
    "visited === all",
    "visited === all && boat === 0",
  ],
};

/** Only the mistake can be what a test catches, since the plain solution has to pass them all. */
export function* wrongSolutions(tests: readonly Test[]): Iterable<WrongSolution> {
  const small = tests.filter(({ problem }) => suitsPlainSolution(problem));

  function failedBy(program: string): string[] {
    const failed = small.filter(({ input, answer }) => outputOf(program, input) !== `${answer}\n`);
    return failed.map(({ name }) => name);
  }

  const disputed = failedBy(PLAIN_SOLUTION);
  ensure(disputed.length === 0, `the plain solution to agree on ${disputed}`);
  for (const [name, [about, right, wrong]] of Object.entries(MISTAKES)) {
    ensure(PLAIN_SOLUTION.includes(right), `the plain solution to have the place for ${name}`);
    const program = `// A wrong solution. ${about}\n\n${PLAIN_SOLUTION.replace(right, wrong)}`;
    yield { name, program, caughtBy: failedBy(program) };
  }
}
