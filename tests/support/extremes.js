// Inputs on which work is most likely to outstay a deadline, at any size.
import { generate } from "../../lib/generate/generate.ts";
import { Random } from "../../lib/support/random.ts";

/** The start, a hub below it, and arms of this many islands from the hub. */
const hubWithArms = (length) => (v) => v < 2 || (v - 2) % length > 0 ? v - 1 : 1;

/** Below the start, every island has this many children. */
const hubsOfHubs = (children) => (v) => v < 2 ? 0 : 1 + Math.floor((v - 2) / children);

/** For each tree, the parent of a vertex. They are numbered from 0, the start. */
const TREES = {
  ...Object.fromEntries(
    [1, 2, 3, 4, 5].map((length) => [`arms-of-${length}`, hubWithArms(length)]),
  ),
  "hubs-of-20": hubsOfHubs(20),
  "hubs-of-250": hubsOfHubs(250),
  "hubs-of-1000": hubsOfHubs(1000),
  "star": () => 0,
  "star-on-a-triangle": () => 0,
  "hub-on-a-triangle": (v) => v < 2 ? 0 : 1,
  "arms-on-a-triangle": hubWithArms(2),
};

/** In these, the further edge joins two children of the hub, which makes that the cycle's top. */
const TRIANGLES = {
  "star-on-a-triangle": [2, 3],
  "hub-on-a-triangle": [3, 4],
  "arms-on-a-triangle": [3, 5],
};

/** These come from `generate`. */
const FAMILIES = ["ring", "sun", "spider", "broom", "one-cycle", "sparse", "grid", "line"];

/** So do these, which have blocks of a few cycles. */
const WITH_MORE_EDGES = { "path-with-chords": { family: "path", moreEdges: 12 } };

const FAST = { standard: 700, efficient: 300, swim: 400 };
const DEAR = { standard: 10, efficient: 900, swim: 1 };

/** The fuel, S and the times. */
const VALUES = {
  "fast": { fuel: "rich", moveFuel: 500, times: FAST },
  "fast-and-tight": { fuel: "tight", moveFuel: 500, times: FAST },
  "fast-and-half-empty": { fuel: "half-empty", moveFuel: 999, times: FAST },
  "dear-and-tight": { fuel: "tight", moveFuel: 500, times: DEAR },
  "dear-and-dry-start": { fuel: "dry-start", moveFuel: 500, times: DEAR },
  "dear-and-tidal": { fuel: "tidal", moveFuel: 500, times: DEAR },
  "free-sail": { fuel: "tight", moveFuel: 500, times: { ...FAST, standard: 0 } },
  "free-swim": { fuel: "tight", moveFuel: 500, times: { ...DEAR, swim: 0 } },
  "free-fuel-and-empty-start": { fuel: "half-empty", moveFuel: 0, times: FAST, start: 0 },
  "mostly-poor": { fuel: "poor", moveFuel: 300, times: { ...FAST, swim: 100 }, richEvery: 10 },
  "mostly-poor-and-costly": { fuel: "poor", moveFuel: 999, times: FAST, richEvery: 10 },
};

function extreme(shape, values, { islands, seed }) {
  const parentOf = TREES[shape];
  const recipe = WITH_MORE_EDGES[shape] ?? { family: parentOf ? "line" : shape };
  const problem = generate({ ...recipe, islands, seed, ...values });
  for (let v = 0; values.richEvery && v < islands; v += values.richEvery) problem.fuel[v] = 9999;
  problem.fuel[0] = values.start ?? problem.fuel[0];
  if (!parentOf) return problem;
  const edges = new Int32Array(2 * islands);
  for (let v = 1; v < islands; v++) edges.set([parentOf(v) + 1, v + 1], 2 * v);
  // Any other further edge is a loop on even seeds, which leaves a tree.
  const random = new Random(seed);
  edges.set(TRIANGLES[shape] ?? [1, 2].map(() => seed % 2 ? random.between(1, islands) : 1));
  return { ...problem, edges };
}

/** Each shape with each set of values, as a name and a function of `{ islands, seed }`. */
export const EXTREMES = [...Object.keys(TREES), ...FAMILIES, ...Object.keys(WITH_MORE_EDGES)]
  .flatMap((shape) =>
    Object.entries(VALUES).map(([name, values]) => ({
      name: `${shape}/${name}`,
      make: (options) => extreme(shape, values, options),
    }))
  );
