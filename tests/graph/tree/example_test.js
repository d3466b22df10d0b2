// The worked examples of the proof's page, held to what the code does.
import page from "../../../lib/graph/tree/README.md" with { type: "text" };
import { chartOf } from "../../../lib/graph/model/chart.ts";
import { Model } from "../../../lib/graph/tree/model/model.ts";
import { kernelOf } from "../../../lib/graph/tree/model/kernel.ts";
import { END, entryOf, exitOf, FAR, RESETS } from "../../../lib/graph/tree/model/passage.ts";
import { roleCount, ROLES } from "../../../lib/graph/tree/model/roles.ts";
import { TREE_THRESHOLDS } from "../../../lib/graph/tree/model/tuning.ts";
import { FORGIVEN, LOOSE, RELAXED } from "../../../lib/graph/tree/model/ways.ts";
import { Prover } from "../../../lib/graph/tree/refine/prover.ts";
import { assert, assertEquals } from "../../support/assert.js";
import { bruteForce } from "../../support/brute_force.js";
import { written } from "../cases.js";
import { waysOf } from "./cases.js";

const MANNERS = { 0: "boat", 1: "dry", 2: "seeking", 3: "laden", [END]: "end" };

const crossingText = (crossing) => (crossing & FAR ? "far " : "") + MANNERS[crossing & ~FAR];

function roleText({ flow, ends, skips }, onArc) {
  const text = ends ? "ends" : "returns";
  return onArc ? `flow ${flow}${ends ? ", ends" : ""}${skips ? ", skips" : ""}` : text;
}

function wayText({ cost, has, passages }) {
  const texts = passages.map(([kind, need, value]) => {
    const tank = kind & RESETS ? `leaves ${value}` : `adds ${value}`;
    const effect = exitOf(kind) === END ? "" : `, ${tank}`;
    return `${crossingText(entryOf(kind))} > ${
      crossingText(exitOf(kind))
    } (needs ${need}${effect})`;
  });
  const mark = has(LOOSE) ? ", loose" : has(RELAXED | FORGIVEN) ? ", relaxed" : "";
  return `cost ${cost}: ${texts.join("; ")}${mark}`;
}

/** The lists after a pass with this budget for refinement, in the page's form, and the bound. */
function listsAfter(problem, refinement) {
  const chart = chartOf(problem);
  const model = new Model(kernelOf(chart));
  const { summaries } = model;
  const prover = new Prover(model, { thresholds: TREE_THRESHOLDS });
  const { bound } = prover.pass({ search: 2000, refinement, reserve: 0, pace: Infinity });
  const lists = [];
  for (const v of model.parts.order) {
    for (let role = 0; role < roleCount(model.parts, v); role++) {
      const name = roleText(ROLES[role], model.parts.onArc(v));
      const slot = summaries.slot(v, role);
      if (!summaries.isListed(slot)) continue;
      const horizons = `${summaries.horizon(slot)} and ${summaries.plainHorizon(slot)}`;
      const ways = waysOf(model, slot).map((way) => `  ${wayText(way)}\n`).join("");
      lists.push(`island ${chart.island[v]} ${name}, horizons ${horizons}\n${ways}`);
    }
  }
  return { lists, minutes: bound - model.costs.credit };
}

Deno.test("the page's example shows the real lists, before and after refinement", () => {
  const input = "7 3 4 2 3 / 4 7 1 9 3 8 4 / 1 2 1 3 1 4 2 5 4 6 4 7";
  const problem = written(input);
  const [before, after] = [0, 1e4].map((refinement) => listsAfter(problem, refinement));
  const renewed = after.lists.filter((list) => !before.lists.includes(list));
  for (const text of [input, `text\n${before.lists.join("")}\``, `text\n${renewed.join("")}\``]) {
    assert(page.includes(text), text);
  }
  assertEquals([before.minutes, after.minutes, bruteForce(problem)], [32, 34, 34]);
});

Deno.test("the page's cycle shows the real lists of its cheapest roles", () => {
  const input = "4 4 6 4 3 / 5 0 1 4 / 1 2 2 3 3 1 2 4";
  const problem = written(input);
  const [before, after] = [0, 1e4].map((refinement) => listsAfter(problem, refinement));
  const without = (name, { lists }) => lists.filter((list) => !list.startsWith(name)).join("");
  for (const lists of [without("island 4 returns", before), without("island 4", after)]) {
    assert(page.includes(`text\n${lists}\``), lists);
  }
  assert(page.includes(input));
  assertEquals([before.minutes, after.minutes, bruteForce(problem)], [16, 18, 18]);
});
