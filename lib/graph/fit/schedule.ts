import type { Deadline } from "../../solution.ts";
import { IntList } from "../../support/arrays.ts";
import type { Chart } from "../chart.ts";
import { FITTING } from "../tuning.ts";
import { Beam, NO_ENTRY } from "./beam.ts";
import { walkOf } from "./itinerary.ts";
import { type Lots, lotsOf } from "./lots.ts";
import { Needs } from "./needs.ts";
import { SwimTree } from "./swim_tree.ts";

/** A route along an itinerary, in brief: where it cuts. The rest follows by the beam's rules. */
export interface Schedule {
  readonly itinerary: Int32Array;
  readonly walk: Int32Array;
  readonly lots: Lots;
  readonly time: number;
  /** For each lot: 1 if the boat cuts before it, and then the low 32 bits of the cost so far. */
  readonly cutsBefore: Uint8Array;
  readonly costAtCut: Int32Array;
  /** Whether the walk's last move is one more cut. */
  readonly cutsLast: boolean;
}

/**
 * Makes the schedules of one chart. It keeps its tree and its log from one to the next: a million
 * islands would leave some 70 MB of them each time, which V8 is slow to free.
 */
export class Scheduler {
  readonly #chart: Chart;
  readonly #expired: Deadline;
  readonly #tree: SwimTree;
  readonly #needs: Needs;
  readonly #log = new IntList();
  /** One for each width. On a small chart, making a beam takes longer than a schedule. */
  readonly #beams: Beam[] = [];

  constructor(chart: Chart, expired: Deadline) {
    this.#chart = chart;
    this.#expired = expired;
    this.#tree = new SwimTree(chart);
    this.#needs = new Needs(chart);
  }

  /**
   * The best route that a beam finds along an itinerary, which must not change afterwards. There is
   * none if the fuel does not last, or if time is up and its swims take long to measure.
   */
  schedule(
    itinerary: Int32Array,
    { width, price }: { width: number; price: number },
  ): Schedule | undefined {
    const chart = this.#chart;
    const tree = this.#tree;
    const log = this.#log;
    tree.clear();
    this.#needs.listAll(itinerary, tree);
    const lots = lotsOf(chart, itinerary, tree);
    const { node, fuel, place } = lots;
    const beam = this.#beams[width] ??= new Beam(chart, tree, width);
    log.length = 0;
    beam.price = price;
    beam.log = log;
    beam.start();
    const edgesPerLook = FITTING.edgesPerPlace * tree.walk.length;
    for (let k = 0, nextLook = tree.climbed + edgesPerLook; k < node.length; k++) {
      beam.reserve = this.#needs.reserveAfter(lots.index[k], place[k]);
      beam.collect(place[k], node[k], fuel[k]);
      if (tree.climbed < nextLook) continue;
      nextLook += edgesPerLook;
      if (this.#expired()) return undefined;
    }
    const { time, shortfall, entry, cutsLast } = beam.finish(tree.walk.length - 1);
    if (shortfall > 0) return undefined;

    const cutsBefore = new Uint8Array(node.length);
    const costAtCut = new Int32Array(node.length);
    for (let at = entry, k = node.length; at !== NO_ENTRY; at = log.items[at + 1]) {
      k = node.lastIndexOf(log.items[at], k);
      cutsBefore[k] = 1;
      costAtCut[k] = log.items[at + 2];
    }
    return { itinerary, walk: walkOf(itinerary), lots, time, cutsBefore, costAtCut, cutsLast };
  }
}
