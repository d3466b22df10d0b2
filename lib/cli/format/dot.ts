import { HEADER, type Mode, MODES, type ValidProblem } from "../../problem.ts";
import { Postman } from "../../route/postman.ts";
import type { Leg, Route } from "../../route/route.ts";
import type { Solution } from "../../solution.ts";
import { type Host, print, warn } from "../host.ts";

/** Each mode differs in both colour and line, so that a grey print is still readable. */
const LOOK: Readonly<Record<Mode, { color: string; style: string; line: string }>> = {
  standard: { color: "#222222", style: "solid", line: "thin" },
  efficient: { color: "#c2410c", style: "bold", line: "thick" },
  swim: { color: "#0369a1", style: "dashed", line: "dashed" },
};
const ILLEGAL = { color: "#dc2626", style: "dotted" };
/** The node that an illegal leg points to if it names no island. */
const NO_ISLAND = 0;
const WATER = { color: "#dddddd", textColor: "#777777" };

/**
 * Up to this many islands are laid out from left to right, with the mode on each arrow. More would
 * make a long strip. So a line is then folded into rows, a graph is spread over the plane, and the
 * arrows do not name their modes.
 */
const MOST_IN_ONE_ROW = 10;
/** In inches, which at Graphviz's 96 dots each is a full HD screen less a browser's frame. */
const SCREEN = { width: 19, height: 10 };

/**
 * Graphviz's attributes for the three layouts. Only its ranked one keeps room for the labels of
 * arrows. Neato's routing of splines is slow and can crash.
 */
const ROW = { graph: "rankdir=LR, nodesep=0.45, ranksep=0.7", node: "", edge: "" };
const FOLDED = {
  graph: "rankdir=LR, nodesep=0.25, ranksep=0.3",
  node: ", margin=0, width=0.7",
  edge: ", fontsize=11",
};
const SPREAD = {
  graph: 'layout=neato, mode=KK, overlap=false, sep="+18", nodesep=0.3, outputorder=edgesfirst',
  node: FOLDED.node,
  edge: ", len=1.5, fontsize=11",
};

/** With more islands, edges and arrows than this, Graphviz takes long and the picture is a blur. */
const MOST_LEGIBLE = 1000;
const TOO_LARGE = `the picture has more than ${MOST_LEGIBLE} islands, edges and arrows, so ` +
  "Graphviz may take very long; --explain shows a route of any size";

/** One move of a leg, or a whole leg. */
interface Arrow {
  /** The leg's number, as in `--explain`. */
  readonly leg: number;
  readonly mode: Mode;
  readonly from: number;
  readonly to: number;
  /** After it, with the fuel that was found there. */
  readonly tank: number;
}

/** What is drawn besides the islands. */
interface Picture {
  /** It goes into markup, so it holds numbers and fixed words alone. */
  readonly headline: string;
  /** Legal as far as it goes, and the illegal leg that follows, if any. */
  readonly route?: Route;
  readonly illegal?: Leg;
}

/** Prints a picture for Graphviz, and warns if it is too large to be of use. */
export function draw(host: Host, picture: Picture, problem: ValidProblem): void {
  const n = problem.fuel.length;
  let parts = n + (problem.edges ? problem.edges.length / 2 : n - 1);
  for (const _ of arrows(picture, problem)) {
    if (parts > MOST_LEGIBLE) break;
    parts++;
  }
  if (parts > MOST_LEGIBLE) warn(host, TOO_LARGE);
  print(host, dot(picture, problem));
}

/** The islands, their edges and the numbered legs. */
function* dot(picture: Picture, problem: ValidProblem): Iterable<string> {
  const { fuel, edges } = problem;
  const n = fuel.length;
  const layout = n <= MOST_IN_ONE_ROW ? ROW : edges ? SPREAD : FOLDED;
  const { graph, node, edge } = layout;
  yield `digraph route {
  graph [${graph}, size="${SCREEN.width},${SCREEN.height}", fontname=Helvetica, labelloc=t];
  label=<${picture.headline}<br/>${header(problem)}<br/>${legend()}<br/> >;
  node [shape=circle, fontname=Helvetica, style=filled, fillcolor="#fef9e7"${node}];
  edge [fontname=Helvetica${edge}];
`;
  for (let island = 1; island <= n; island++) {
    const label = `<b>${island}</b><br/><font point-size="10">fuel ${fuel[island - 1]}</font>`;
    const shape = island === 1 ? ", shape=doublecircle" : "";
    yield `  ${island} [label=<${label}>${shape}];\n`;
  }
  const edgesInRow = layout === FOLDED ? Math.ceil(Math.sqrt(n * SCREEN.width / SCREEN.height)) : n;
  const weight = layout === SPREAD ? "" : ", weight=10";
  for (const [a, b] of neighbours(problem)) {
    yield `  ${
      inLayoutOrder(a, b, edgesInRow).join(" -> ")
    } [dir=none, color="${WATER.color}", penwidth=4${weight}];\n`;
  }
  let last = { leg: 0, to: 1 };
  for (const arrow of arrows(picture, problem)) {
    const { leg, mode, tank } = arrow;
    last = arrow;
    const label = layout === ROW ? `${leg}. ${mode} [${tank}]` : `${leg} [${tank}]`;
    yield arrowText(arrow, edgesInRow, `label="${label}", ${attributes(LOOK[mode])}`);
  }
  if (picture.illegal) {
    const { mode, to } = picture.illegal;
    const goal = to >= 1 && to <= n ? to : NO_ISLAND;
    if (goal === NO_ISLAND) {
      yield `  ${goal} [label="no such island", shape=plaintext, style=""];\n`;
    }
    const label = `${last.leg + 1}. ${mode}: illegal`;
    const look = `label="${label}", ${attributes(ILLEGAL)}, penwidth=3, constraint=false`;
    yield arrowText({ from: last.to, to: goal }, edgesInRow, look);
  }
  yield "}\n";
}

/**
 * Two islands in the order in which Graphviz is to lay them out from left to right. That keeps
 * every arrow beside its edge, and folds a line into rows that run right and left by turns.
 */
function inLayoutOrder(a: number, b: number, edgesInRow: number): number[] {
  const ascending = [Math.min(a, b), Math.max(a, b)];
  return Math.floor((ascending[0] - 1) / edgesInRow) % 2 === 0 ? ascending : ascending.reverse();
}

function arrowText(
  { from, to }: Pick<Arrow, "from" | "to">,
  edgesInRow: number,
  look: string,
): string {
  const [left, right] = inLayoutOrder(from, to, edgesInRow);
  return `  ${left} -> ${right} [${left === from ? "" : "dir=back, "}${look}];\n`;
}

function attributes({ color, style }: typeof ILLEGAL): string {
  return `color="${color}", fontcolor="${color}", style=${style}${
    style === "bold" ? ", penwidth=3" : ""
  }`;
}

/** What a solution's picture says of it. */
export function headlineOf({ status, time, lowerBound }: Solution): string {
  if (time === null) return "No route";
  return status === "optimal"
    ? `Time ${time}, optimal`
    : `Time ${time}, not proven optimal (lower bound ${lowerBound})`;
}

function header({ fuel, moveFuel, times }: ValidProblem): string {
  const values = [fuel.length, moveFuel, ...MODES.map((mode) => times[mode])];
  return HEADER.map((name, k) => `${name} = ${values[k]}`).join(", ");
}

function legend(): string {
  const entry = (color: string, text: string): string => `<font color="${color}">${text}</font>`;
  const modes = MODES.map((mode) => entry(LOOK[mode].color, `${LOOK[mode].line}: ${mode}`));
  return [...modes, entry(WATER.textColor, "grey: neighbours"), "[the tank after a move]"].join(
    ", ",
  );
}

function* neighbours({ fuel, edges }: ValidProblem): Iterable<[number, number]> {
  if (!edges) {
    for (let island = 1; island < fuel.length; island++) yield [island, island + 1];
    return;
  }
  for (let k = 0; k < edges.length; k += 2) yield [edges[k], edges[k + 1]];
}

/**
 * A long leg on a line is drawn move by move, so that each visit can be seen. A line's swims can
 * add up to N^2 moves, so in a picture that is past reading anyway they stay whole.
 */
function* arrows({ route }: Picture, problem: ValidProblem): Iterable<Arrow> {
  const { fuel, edges } = problem;
  const postman = new Postman(problem);
  let from = 1;
  let leg = 0;
  for (const { mode, to: end } of route ?? []) {
    leg++;
    const isWhole = edges || mode === "swim" && fuel.length > MOST_LEGIBLE;
    while (from !== end) {
      const to = isWhole ? end : from + Math.sign(end - from);
      postman.go({ mode, to });
      yield { leg, mode, from, to, tank: postman.tank };
      from = to;
    }
  }
}
