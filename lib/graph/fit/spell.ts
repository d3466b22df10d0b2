import { ensure } from "../../errors.ts";
import type { Leg } from "../../route/route.ts";
import type { Deadline } from "../../solution.ts";
import { IntList } from "../../support/arrays.ts";
import type { Chart } from "../chart.ts";
import type { Attempt } from "../standing.ts";
import { FITTING } from "../tuning.ts";
import { ABOARD, Beam, NO_ENTRY } from "./beam.ts";
import { SwimTree } from "./swim_tree.ts";

/**
 * The best route that a beam finds along a walk from vertex 0. The walk must not change afterwards.
 */
export function scheduleByBeam(
  chart: Chart,
  walk: Int32Array,
  { width, price, expired }: { width: number; price: number; expired: Deadline },
): Attempt {
  const tree = new SwimTree(chart.n);
  const places = tree.attachWalk(walk).filter((_, v) => v > 0 && chart.fuel[v] > 0).sort();
  const beam = new Beam(chart, tree, width);
  const log = new IntList();
  beam.price = price;
  beam.log = log;
  beam.start(chart.fuel[0]);
  const edgesPerLook = FITTING.edgesPerPlace * walk.length;
  for (let k = 0, nextLook = edgesPerLook; k < places.length; k++) {
    beam.collect(walk, places[k], chart.fuel[walk[places[k]]]);
    if (tree.climbed < nextLook) continue;
    nextLook += edgesPerLook;
    if (expired()) return { time: Infinity };
  }
  const { time, shortfall, entry, cutsLast } = beam.finish(walk.length, places.at(-1) ?? 0);
  if (shortfall > 0) return { time: Infinity };

  const cutsBefore = new Uint8Array(walk.length);
  for (let at = entry; at !== NO_ENTRY; at = log.items[at + 1]) cutsBefore[log.items[at]] = 1;
  const plan = { walk, tree, places, cutsBefore, cutsLast };
  return { time, route: { [Symbol.iterator]: () => legsOf(chart, plan) } };
}

interface Plan {
  readonly walk: Int32Array;
  readonly tree: SwimTree;
  readonly places: Int32Array;
  /** 1 at the place of each lot before which the boat cuts. */
  readonly cutsBefore: Uint8Array;
  readonly cutsLast: boolean;
}

/** Follows one label through the choices of `Beam.collect`. */
function* legsOf(chart: Chart, { walk, tree, places, cutsBefore, cutsLast }: Plan): Generator<Leg> {
  const { island, fuel, moveFuel } = chart;
  let reach = fuel[0];
  let boat = 0;
  /** Where the postman is while the boat waits. */
  let swimmer = ABOARD;

  function* swimTo(v: number): Generator<Leg> {
    for (const u of tree.path(swimmer === ABOARD ? walk[boat] : swimmer, v)) {
      yield { mode: "swim", to: island[u] };
    }
    swimmer = v;
  }

  function* sailTo(place: number, cuts: boolean): Generator<Leg> {
    ensure(!cuts || boat < place, "a move to make efficient");
    if (swimmer !== ABOARD) yield* swimTo(walk[boat]);
    swimmer = ABOARD;
    while (boat < place) {
      boat++;
      yield { mode: cuts && boat === place ? "efficient" : "standard", to: island[walk[boat]] };
    }
  }

  for (const place of places) {
    const v = walk[place];
    const cuts = cutsBefore[place] === 1;
    const landing = Math.min((cuts ? Math.ceil : Math.floor)(reach / moveFuel), place);
    const swimsOn = !cuts && landing < place && swimmer !== ABOARD &&
      goesOn(
        tree,
        { origin: walk[boat], lastLot: swimmer, lot: v },
        tree.distance(walk[landing], v),
      );
    if (!swimsOn) yield* sailTo(landing, cuts);
    if (landing < place) yield* swimTo(v);
    reach = (cuts ? moveFuel * landing : reach) + fuel[v];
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
