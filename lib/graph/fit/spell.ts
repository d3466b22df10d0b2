import { ensure } from "../../errors.ts";
import type { Leg } from "../../route/route.ts";
import type { Chart } from "../chart.ts";
import type { Attempt } from "../standing.ts";
import { lotsOf } from "./lots.ts";
import type { Schedule } from "./schedule.ts";
import { SwimTree } from "./swim_tree.ts";

/** A schedule's route. Its legs are worked out each time that they are read. */
export function spell(chart: Chart, schedule: Schedule): Attempt {
  return { time: schedule.time, route: { [Symbol.iterator]: () => legsOf(chart, schedule) } };
}

/** In place of the postman's node: he is with the boat. */
const ABOARD = -1;

/** Follows one label through the choices of `Beam.collect`. */
function* legsOf(chart: Chart, { itinerary, cutsBefore, cutsLast }: Schedule): Generator<Leg> {
  const { island, fuel, moveFuel } = chart;
  const tree = new SwimTree(chart);
  const lots = lotsOf(chart, itinerary, tree);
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
    const cuts = cutsBefore[k] === 1;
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
