import { type Mode, MODES, type ValidProblem } from "../../problem.ts";
import type { Solution } from "../../solution.ts";

/** Each mode differs in both colour and line, so that a grey print is still readable. */
const LOOK: Readonly<Record<Mode, { color: string; style: string; line: string }>> = {
  standard: { color: "#222222", style: "solid", line: "thin" },
  efficient: { color: "#c2410c", style: "bold", line: "thick" },
  swim: { color: "#0369a1", style: "dashed", line: "dashed" },
};
const WATER = { color: "#dddddd", textColor: "#777777" };

/**
 * Up to this many islands are laid out from left to right, with the mode on each arrow. More would
 * make a long strip, so they are spread over the plane and their arrows have numbers alone.
 */
const MOST_IN_RANKS = 10;
/** In inches, which at Graphviz's 96 dots each is a full HD screen less a browser's frame. */
const SCREEN = { width: 19, height: 10 };
/** In inches, between neighbours that are spread over the plane. */
const SPACING = 1.5;

/** Graphviz's attributes for the two layouts. Neato's routing of splines is slow and can crash. */
const RANKED = { graph: "rankdir=LR, nodesep=0.45, ranksep=0.7", node: "", edge: "" };
const SPREAD = {
  graph: 'layout=neato, mode=KK, overlap=false, sep="+18", nodesep=0.3, outputorder=edgesfirst',
  node: ", margin=0, width=0.7, fixedsize=shape",
  edge: `, len=${SPACING}`,
};

/** With more islands, edges and arrows than this, Graphviz takes long and the picture is a blur. */
const MOST_LEGIBLE = 1000;

/** One move of a leg, or a whole leg. */
interface Arrow {
  /** The leg's number, as in `--explain`. */
  readonly leg: number;
  readonly mode: Mode;
  readonly from: number;
  readonly to: number;
}

/** Says so if the picture is too large to be of use. */
export function sizeWarning(solution: Solution, problem: ValidProblem): string | undefined {
  const n = problem.fuel.length;
  let parts = n + (problem.edges ? problem.edges.length / 2 : n - 1);
  for (const _ of arrows(solution, problem)) {
    if (parts > MOST_LEGIBLE) break;
    parts++;
  }
  if (parts <= MOST_LEGIBLE) return undefined;
  return `the picture has more than ${MOST_LEGIBLE} islands, edges and arrows, so Graphviz may ` +
    "take very long; --explain shows a route of any size";
}

/** The islands, their edges and the numbered legs. It holds numbers and fixed words alone. */
export function* dot(solution: Solution, problem: ValidProblem): Iterable<string> {
  const { fuel, edges } = problem;
  const inRanks = fuel.length <= MOST_IN_RANKS;
  const { graph, node, edge } = inRanks ? RANKED : SPREAD;
  yield `digraph route {
  graph [${graph}, size="${SCREEN.width},${SCREEN.height}", fontname=Helvetica, labelloc=t];
  label=<${headline(solution)}<br/>${legend()}<br/> >;
  node [shape=circle, fontname=Helvetica, style=filled, fillcolor="#fef9e7"${node}];
  edge [fontname=Helvetica${edge}];
`;
  for (let island = 1; island <= fuel.length; island++) {
    const label = `<b>${island}</b><br/><font point-size="10">fuel ${fuel[island - 1]}</font>`;
    const shape = island === 1 ? ", shape=doublecircle" : "";
    const place = inRanks || edges ? "" : `, pos="${placeInRows(island, fuel.length)}!"`;
    yield `  ${island} [label=<${label}>${shape}${place}];\n`;
  }
  const weight = inRanks ? ", weight=10" : "";
  for (const [a, b] of neighbours(problem)) {
    yield `  ${a} -> ${b} [dir=none, color="${WATER.color}", penwidth=4${weight}];\n`;
  }
  for (const { leg, mode, from, to } of arrows(solution, problem)) {
    const { color, style } = LOOK[mode];
    const width = style === "bold" ? ", penwidth=3" : "";
    const label = inRanks ? `${leg}. ${mode}` : leg;
    // Every arrow is laid out from its lower island, so that it runs beside its edge.
    const ends = from < to ? `${from} -> ${to} [` : `${to} -> ${from} [dir=back, `;
    const look = `color="${color}", fontcolor="${color}", style=${style}${width}`;
    yield `  ${ends}label="${label}", ${look}];\n`;
  }
  yield "}\n";
}

function headline({ status, time, lowerBound }: Solution): string {
  if (time === null) return "No route";
  return status === "optimal"
    ? `Time ${time}, optimal`
    : `Time ${time}, not proven optimal (lower bound ${lowerBound})`;
}

function legend(): string {
  const entry = (color: string, text: string): string => `<font color="${color}">${text}</font>`;
  const modes = MODES.map((mode) => entry(LOOK[mode].color, `${LOOK[mode].line}: ${mode}`));
  return [...modes, entry(WATER.textColor, "grey: neighbours")].join(", ");
}

/** Folds a line into rows that run right and left by turns, in about the screen's proportions. */
function placeInRows(island: number, n: number): string {
  const columns = Math.ceil(Math.sqrt(n * SCREEN.width / SCREEN.height));
  const row = Math.floor((island - 1) / columns);
  const along = (island - 1) % columns;
  const column = row % 2 === 0 ? along : columns - 1 - along;
  return `${column * SPACING},${-row * SPACING}`;
}

/** The edges, each with its lower island first. */
function* neighbours({ fuel, edges }: ValidProblem): Iterable<[number, number]> {
  if (!edges) {
    for (let island = 1; island < fuel.length; island++) yield [island, island + 1];
    return;
  }
  for (let k = 0; k < edges.length; k += 2) {
    yield [Math.min(edges[k], edges[k + 1]), Math.max(edges[k], edges[k + 1])];
  }
}

/**
 * A long leg on a line is drawn move by move, so that each visit can be seen. A line's swims can
 * add up to N^2 moves, so in a picture that is past reading anyway they stay whole.
 */
function* arrows({ route }: Solution, { fuel, edges }: ValidProblem): Iterable<Arrow> {
  let from = 1;
  let leg = 0;
  for (const { mode, to: end } of route ?? []) {
    leg++;
    const isWhole = edges || mode === "swim" && fuel.length > MOST_LEGIBLE;
    while (from !== end) {
      const to = isWhole ? end : from + Math.sign(end - from);
      yield { leg, mode, from, to };
      from = to;
    }
  }
}
