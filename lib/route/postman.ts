import { MODES, type ValidProblem } from "../problem.ts";
import { EdgeSet } from "./edge_set.ts";
import type { Leg } from "./route.ts";

/** The statement's rules, one leg at a time. It shares nothing with the solvers. */
export class Postman {
  at = 1;
  boat = 1;
  tank: number;
  clock = 0;
  /** The single moves of the last leg. */
  moves = 0;
  readonly #problem: ValidProblem;
  readonly #edges: EdgeSet | undefined;
  /** By island number. */
  readonly #emptied: Uint8Array;
  readonly #served: Uint8Array;
  /** On a line, the farthest islands that the postman and the boat have been to. */
  #seen = 1;
  #sailed = 1;

  constructor(problem: ValidProblem) {
    const n = problem.fuel.length;
    this.#problem = problem;
    this.#edges = problem.edges && new EdgeSet(problem.edges);
    this.#emptied = new Uint8Array(n + 2);
    this.#served = new Uint8Array(n + 2);
    this.#emptied[1] = 1;
    this.#served[1] = 1;
    this.tank = problem.fuel[0] ?? 0;
  }

  /** Makes a leg, or says why it breaks the rules. O(1) amortized, however long the leg. */
  go({ mode, to }: Leg): string | undefined {
    const { at } = this;
    const n = this.#problem.fuel.length;
    if (!MODES.includes(mode)) return `the mode is none of ${MODES.join(", ")}`;
    if (!Number.isInteger(to) || to < 1 || to > n) return `the island is not one of 1 to ${n}`;
    if (to === at) return `the postman is at island ${at} already`;
    if (this.#edges && !this.#edges.has(at, to)) return `no edge joins islands ${at} and ${to}`;
    if (mode !== "swim" && at !== this.boat) {
      return `the postman is at island ${at}, but the boat is at island ${this.boat}`;
    }
    this.moves = this.#edges ? 1 : Math.abs(to - at);
    this.clock += this.moves * this.#problem.times[mode];
    return this.#edges ? this.#travel(mode, to, 1) : this.#travelLine(mode, to);
  }

  /** The first island that the boat has not been to, if there is one. */
  missed(): number | undefined {
    const island = this.#edges ? this.#served.indexOf(0, 1) : this.#sailed + 1;
    return island <= this.#problem.fuel.length ? island : undefined;
  }

  #travelLine(mode: Leg["mode"], to: number): string | undefined {
    // No fuel is left where the postman has been, so that stretch is taken whole.
    const known = Math.min(to, this.#seen);
    let fault = known === this.at
      ? undefined
      : this.#travel(mode, known, Math.abs(known - this.at));
    while (!fault && this.#seen < to) {
      this.#seen++;
      fault = this.#travel(mode, this.#seen, 1);
    }
    this.#sailed = Math.max(this.#sailed, this.boat);
    return fault;
  }

  /** Makes `moves` moves to an island, with no fuel on the way there. */
  #travel(mode: Leg["mode"], to: number, moves: number): string | undefined {
    const { moveFuel, fuel } = this.#problem;
    const { tank, at } = this;
    if (mode === "standard") {
      const needed = moves * moveFuel;
      if (tank < needed) {
        return `sailing from island ${at} to ${to} takes ${needed} fuel, but the boat has ${tank}`;
      }
      this.tank -= needed;
    } else if (mode === "efficient") {
      if (tank === 0 || moves > 1) {
        const dry = tank === 0 ? at : at + Math.sign(to - at);
        return `an efficient move needs some fuel, but the boat has none at island ${dry}`;
      }
      this.tank = 0;
    }
    this.at = to;
    if (mode !== "swim") {
      this.boat = to;
      this.#served[to] = 1;
    }
    if (!this.#emptied[to]) this.tank += fuel[to - 1];
    this.#emptied[to] = 1;
  }
}
