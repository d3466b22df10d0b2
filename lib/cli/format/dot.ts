import { HEADER, type Mode, MODES, type ValidProblem } from "../../problem.ts";
import { Postman } from "../../route/postman.ts";
import type { Route } from "../../route/route.ts";
import type { Solution } from "../../solution.ts";
import { type Host, print, warn } from "../host.ts";

/** Each mode differs in both colour and line, so that a grey print is still readable. */
const LOOK: Readonly<Record<Mode, { color: string; style: string; line: string }>> = {
  standard: { color: "#222222", style: "solid", line: "thin" },
  efficient: { color: "#c2410c", style: "bold", line: "thick" },
  swim: { color: "#0369a1", style: "dashed", line: "dashed" },
};
const WATER = { color: "#dddddd", textColor: "#777777" };

/**
 * Up to this many islands are laid out from left to right, with the mode on each arrow. More would
 * make a long strip, so they are spread over the plane and their arrows do not name it.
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
  node: ", margin=0, width=0.7",
  edge: `, len=${SPACING}, fontsize=11`,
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
  /** Legal as far as it goes. */
  readonly route?: Route;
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
  const inRanks = fuel.length <= MOST_IN_RANKS;
  const { graph, node, edge } = inRanks ? RANKED : SPREAD;
  yield `digraph route {
  graph [${graph}, size="${SCREEN.width},${SCREEN.height}", fontname=Helvetica, labelloc=t];
  label=<${picture.headline}<br/>${header(problem)}<br/>${legend()}<br/> >;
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
  for (const { leg, mode, from, to, tank } of arrows(picture, problem)) {
    const { color, style } = LOOK[mode];
    const width = style === "bold" ? ", penwidth=3" : "";
    const label = inRanks ? `${leg}. ${mode} [${tank}]` : `${leg} [${tank}]`;
    // Every arrow is laid out from its lower island, so that it runs beside its edge.
    const ends = from < to ? `${from} -> ${to} [` : `${to} -> ${from} [dir=back, `;
    const look = `color="${color}", fontcolor="${color}", style=${style}${width}`;
    yield `  ${ends}label="${label}", ${look}];\n`;
  }
  yield "}\n";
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
