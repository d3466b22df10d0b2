import { ensure } from "../../errors.ts";
import type { Leg } from "../../route/route.ts";
import type { Deadline } from "../../solution.ts";
import { IntList } from "../../support/arrays.ts";
import type { Chart } from "../chart.ts";
import type { Attempt } from "../standing.ts";
import { FITTING } from "../tuning.ts";
import { Beam, NO_ENTRY } from "./beam.ts";
import { type Lots, lotsOf } from "./lots.ts";
import type { SwimTree } from "./swim_tree.ts";

/** The best route that a beam finds along an itinerary, which must not change afterwards. */
export function scheduleByBeam(
  chart: Chart,
  itinerary: Int32Array,
  { width, price, expired }: { width: number; price: number; expired: Deadline },
): Attempt {
  const lots = lotsOf(chart, itinerary);
  const { tree, node, fuel, place } = lots;
  const beam = new Beam(chart, tree, width);
  const log = new IntList();
  beam.price = price;
  beam.log = log;
  beam.start(chart.fuel[0]);
  const edgesPerLook = FITTING.edgesPerPlace * tree.walk.length;
  for (let k = 0, nextLook = edgesPerLook; k < node.length; k++) {
    beam.collect(place[k], node[k], fuel[k]);
    if (tree.climbed < nextLook) continue;
    nextLook += edgesPerLook;
    if (expired()) return { time: Infinity };
  }
  const { time, shortfall, entry, cutsLast } = beam.finish();
  if (shortfall > 0) return { time: Infinity };

  const cutsBefore = new Uint8Array(chart.n);
  for (let at = entry; at !== NO_ENTRY; at = log.items[at + 1]) {
    cutsBefore[tree.vertex(log.items[at])] = 1;
  }
  const plan = { lots, cutsBefore, cutsLast };
  return { time, route: { [Symbol.iterator]: () => legsOf(chart, plan) } };
}

interface Plan {
  readonly lots: Lots;
  /** 1 for each vertex before whose lot the boat cuts. */
  readonly cutsBefore: Uint8Array;
  readonly cutsLast: boolean;
}

/** In place of the postman's node: he is with the boat. */
const ABOARD = -1;

/** Follows one label through the choices of `Beam.collect`. */
function* legsOf(chart: Chart, { lots, cutsBefore, cutsLast }: Plan): Generator<Leg> {
  const { island, fuel, moveFuel } = chart;
  const { tree } = lots;
  const walk = tree.walk.view();
  let reach = fuel[0];
  let boat = 0;
  /** Where the postman is while the boat waits. */
  let swimmer = ABOARD;

  function* swimTo(node: number): Generator<Leg> {
    for (const u of tree.path(swimmer === ABOARD ? walk[boat] : swimmer, node)) {
      yield { mode: "swim", to: island[u] };
    }
    swimmer = node;
  }

  function* sailTo(place: number, cuts: boolean): Generator<Leg> {
    ensure(!cuts || boat < place, "a move to make efficient");
    if (swimmer !== ABOARD) yield* swimTo(walk[boat]);
    swimmer = ABOARD;
    while (boat < place) {
      boat++;
      yield {
        mode: cuts && boat === place ? "efficient" : "standard",
        to: island[tree.vertex(walk[boat])],
      };
    }
  }

  for (let k = 0; k < lots.node.length; k++) {
    const node = lots.node[k];
    const cuts = cutsBefore[tree.vertex(node)] === 1;
    const landing = Math.min((cuts ? Math.ceil : Math.floor)(reach / moveFuel), lots.place[k]);
    const swimsOn = !cuts && swimmer !== ABOARD &&
      goesOn(
        tree,
        { origin: walk[boat], lastLot: swimmer, lot: node },
        tree.distanceFrom(landing, node),
      );
    if (!swimsOn) yield* sailTo(landing, cuts);
    if (walk[landing] !== node) yield* swimTo(node);
    reach = (cuts ? moveFuel * landing : reach) + lots.fuel[k];
  }
  yield* sailTo(walk.length - 1, cutsLast);
}

/** Whether to go on with a swim, where a new one would be `anew` edges each way. */
function goesOn(
  tree: SwimTree,
  { origin, lastLot, lot }: { origin: number; lastLot: number; lot: number },
  anew: number,
): boolean {
  const detour = tree.distance(lastLot, lot) + tree.distance(lot, origin) -
    tree.distance(lastLot, origin);
  return anew > 1 && detour < 2 * anew;
}
