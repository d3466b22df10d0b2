import { type Mode, MODES, type ValidProblem } from "../../problem.ts";
import type { Solution } from "../../solution.ts";

/** Each mode differs in both colour and line, so that a grey print is still readable. */
const LOOK: Readonly<Record<Mode, { color: string; style: string; line: string }>> = {
  standard: { color: "#222222", style: "solid", line: "thin" },
  efficient: { color: "#c2410c", style: "bold", line: "thick" },
  swim: { color: "#0369a1", style: "dashed", line: "dashed" },
};

/** The islands, their edges and the numbered legs. It holds numbers and fixed words alone. */
export function* dot(solution: Solution, { fuel, edges }: ValidProblem): Iterable<string> {
  const legend = MODES.map((mode) =>
    `<font color="${LOOK[mode].color}">${LOOK[mode].line}: ${mode}</font>`
  );
  yield `digraph route {
  graph [rankdir=LR, nodesep=0.45, ranksep=0.7, fontname=Helvetica, labelloc=t];
  label=<${headline(solution)}<br/>${legend.join(", ")}<br/> >;
  node [shape=circle, fontname=Helvetica, style=filled, fillcolor="#fef9e7"];
  edge [fontname=Helvetica];
`;
  for (let island = 1; island <= fuel.length; island++) {
    const start = island === 1 ? ", shape=doublecircle" : "";
    yield `  ${island} [label=<<b>${island}</b><br/><font point-size="10">fuel ${
      fuel[island - 1]
    }</font>>${start}];\n`;
  }
  const water = (a: number, b: number): string =>
    `  ${a} -> ${b} [dir=none, color="#dddddd", penwidth=4, weight=10];\n`;
  if (!edges) {
    for (let island = 1; island < fuel.length; island++) {
      yield water(island, island + 1);
    }
  }
  for (let k = 0; edges && k < edges.length; k += 2) {
    yield water(Math.min(edges[k], edges[k + 1]), Math.max(edges[k], edges[k + 1]));
  }
  let at = 1, count = 0;
  for (const { mode, to } of solution.route ?? []) {
    const { color, style } = LOOK[mode], width = style === "bold" ? ", penwidth=3" : "";
    // Every arrow is laid out from its lower island, so that it runs beside its edge.
    const ends = at < to ? `${at} -> ${to} [` : `${to} -> ${at} [dir=back, `;
    yield `  ${ends}label="${++count}. ${mode}", color="${color}", fontcolor="${color}", style=${style}${width}];\n`;
    at = to;
  }
  yield "}\n";
}

function headline({ status, time, lowerBound }: Solution): string {
  if (time === null) return "No route";
  return status === "optimal"
    ? `Time ${time}, optimal`
    : `Time ${time}, not proven optimal (lower bound ${lowerBound})`;
}
