// A relaxed state must be able to do all that a way does. One that cannot makes the bound too high
// only on very rare inputs, so this compares the two directly.
import { chartOf } from "../../../lib/graph/model/chart.ts";
import { Cutoff } from "../../../lib/graph/tree/list/cutoff.ts";
import { BOAT_HERE, BOAT_OUTSIDE, Draft, PRESENT } from "../../../lib/graph/tree/list/drafts.ts";
import { Model } from "../../../lib/graph/tree/model/model.ts";
import { kernelOf } from "../../../lib/graph/tree/model/kernel.ts";
import {
  BOAT,
  entryOf,
  exitOf,
  FAR,
  KIND,
  LAST_OF_WAY,
  PASSAGE_SIZE,
} from "../../../lib/graph/tree/model/passage.ts";
import { Prover } from "../../../lib/graph/tree/refine/prover.ts";
import { roleCount, ROLES } from "../../../lib/graph/tree/model/roles.ts";
import { TREE_THRESHOLDS } from "../../../lib/graph/tree/model/tuning.ts";
import { relaxedIsDone, RelaxedStates } from "../../../lib/graph/tree/list/relaxed_state.ts";
import { assert } from "../../support/assert.js";
import { poorGraph } from "./cases.js";

/** Every list of ways of some small graphs that leaves something to its relaxed states. */
function* lists() {
  for (let seed = 0; seed < 60; seed++) {
    const chart = chartOf(poorGraph(seed, 8));
    const model = new Model(kernelOf(chart));
    const prover = new Prover(model, { thresholds: TREE_THRESHOLDS });
    prover.pass({ search: 2000, refinement: 1500, reserve: 0, pace: Infinity });
    for (let v = 1; v < chart.n; v++) {
      for (let role = 0; role < roleCount(model.parts, v); role++) {
        const slot = model.summaries.slot(v, role);
        if (model.summaries.horizon(slot) < Infinity) yield { seed, model, v, role, slot };
      }
    }
  }
}

/** For each listed way, the kinds of its passages. */
function* listedKinds({ model: { summaries, ways }, slot }) {
  for (let way = summaries.firstWay[slot]; way < summaries.endWay[slot]; way++) {
    const kinds = [];
    for (let at = ways.passages(way); !(kinds.at(-1) & LAST_OF_WAY); at += PASSAGE_SIZE) {
      kinds.push(ways.records.items[at + KIND]);
    }
    yield kinds;
  }
}

/** What the list's relaxed states offer first, at any cost, to a draft with these fields. */
function firstOffers({ model, v, role }, fields) {
  const offers = [];
  const cutoff = Object.assign(new Cutoff(), { limit: Infinity, plainLimit: Infinity });
  const relaxedStates = new RelaxedStates(model, cutoff, {
    take: (offer) => offers.push({ ...offer }),
  });
  relaxedStates.begin(Object.assign(new Draft(), fields), 0, v, role);
  return offers;
}

Deno.test("a relaxed state can come out of its part in every manner that a listed way does", () => {
  const manners = new Set();
  for (const list of lists()) {
    const onArc = list.model.parts.onArc(list.v);
    const from = onArc ? { boat: BOAT_OUTSIDE } : { boat: BOAT_HERE, flags: PRESENT };
    const offered = firstOffers(list, from).map(({ kind }) => exitOf(kind));
    for (const [first] of listedKinds(list)) {
      const comparable = onArc
        ? entryOf(first) & FAR && !(exitOf(first) & FAR)
        : entryOf(first) === BOAT;
      if (!comparable) continue;
      manners.add(`${onArc} ${exitOf(first)}`);
      assert(offered.includes(exitOf(first)), `seed ${list.seed}, exit ${exitOf(first)}`);
    }
  }
  assert(manners.size >= 8, `only ${[...manners]} were met`);
});

Deno.test("where a listed way never uses the near edge, a relaxed state need not either", () => {
  const staysFar = (kind) => entryOf(kind) & FAR && exitOf(kind) & FAR;
  let met = 0;
  for (const list of lists()) {
    if (!ROLES[list.role].skips || list.model.summaries.plainHorizon(list.slot) === Infinity) {
      continue;
    }
    if (!listedKinds(list).some((kinds) => kinds.every(staysFar))) continue;
    met++;
    const offers = firstOffers(list, { boat: BOAT_OUTSIDE });
    assert(
      offers.some(({ kind, progress }) => staysFar(kind) && relaxedIsDone(progress)),
      `seed ${list.seed}`,
    );
  }
  assert(met > 0);
});
