import { ensure } from "../../errors.ts";
import { scheduleQuickly } from "../../line/solve.ts";
import { LIMITS } from "../../problem.ts";
import { LegList, SWIM } from "../../route/route.ts";
import type { Deadline } from "../../solution.ts";
import { IntList } from "../../support/arrays.ts";
import type { Chart } from "../chart.ts";
import { attemptAlong, fuelAlong } from "../schedule.ts";
import type { Attempt } from "../standing.ts";
import { countSwims, shortenSwims } from "../swims.ts";
import { THRESHOLDS } from "../tuning.ts";

/** Moves from the start in which the boat covers the graph. Some of its moves may lack fuel. */
export interface Script {
  /** The vertices that the postman passes. */
  readonly track: Int32Array;
  /** Leg k leads to place k + 1 of the track. */
  readonly legs: LegList;
}

/** Writes a script one move at a time. */
export class ScriptWriter {
  readonly #track: IntList;
  readonly #legs = new LegList();

  /** `room` is a guess at the track's length. */
  constructor(room: number) {
    this.#track = new IntList(room);
    this.#track.push(0);
  }

  move(mode: number, v: number): void {
    this.#legs.push(mode, this.#track.length);
    this.#track.push(v);
  }

  finish(): Script {
    return { track: this.#track.view(), legs: this.#legs };
  }
}

/**
 * Makes a legal route of a script, if it can.
 *
 * The script's boat moves are a walk, and each of its swims is an outing from a place on that walk.
 * Count an outing's lots as lying at its place, and the walk is a line. The line solver picks its
 * modes, and adds swims along it where they are needed. Each outing is made when the postman first
 * comes to its place, so he collects all lots in the script's order.
 */
export function mend(chart: Chart, script: Script, expired: Deadline): Attempt {
  const { walk, firstLeg, fuel } = asLine(chart, script);
  const { moveFuel, times } = chart;
  const { route: legs } = scheduleQuickly({ fuel, moveFuel, times }, { expired, route: true });
  if (!legs || countSwims(legs) > THRESHOLDS.mostSwims) return { time: Infinity };

  // The postman's track with the outings in it, as a line of its own with one leg for each move.
  const writer = new ScriptWriter(script.legs.length + 1);
  function makeOuting(place: number): void {
    for (
      let leg = firstLeg[place];
      leg < script.legs.length && script.legs.mode(leg) === SWIM;
      leg++
    ) {
      writer.move(SWIM, script.track[leg + 1]);
    }
  }
  let place = 0;
  let farthest = 0;
  makeOuting(0);
  for (let leg = 0; leg < legs.length; leg++) {
    while (place !== legs.place(leg)) {
      place += place < legs.place(leg) ? 1 : -1;
      writer.move(legs.mode(leg), walk[place]);
      if (place > farthest) makeOuting(++farthest);
    }
  }
  const { track, legs: moves } = writer.finish();
  const line = { walk: track, fuel: fuelAlong(chart, track) };
  const direct = shortenSwims(chart.n, line, moves);
  return attemptAlong(chart, direct.walk, direct.legs);
}

/** For each place of the boat: its vertex, the script's leg after the move there, and its fuel. */
function asLine(
  chart: Chart,
  script: Script,
): { walk: Int32Array; firstLeg: Int32Array; fuel: Int32Array } {
  const walk = new IntList(script.legs.length + 1);
  const firstLeg = new IntList(script.legs.length + 1);
  const fuel = new IntList(script.legs.length + 1);
  const left = chart.fuel.slice();
  let postman = 0;
  for (let leg = -1; leg < script.legs.length; leg++) {
    const v = script.track[leg + 1];
    if (leg < 0 || script.legs.mode(leg) !== SWIM) {
      ensure(leg < 0 || postman === walk.items[walk.length - 1], "a swim that ends at the boat");
      walk.push(v);
      firstLeg.push(leg + 1);
      fuel.push(0);
    }
    // Counting less fuel than there is keeps the line within the limits, and any route legal.
    fuel.items[fuel.length - 1] = Math.min(fuel.items[fuel.length - 1] + left[v], LIMITS.fuel);
    left[v] = 0;
    postman = v;
  }
  return { walk: walk.view(), firstLeg: firstLeg.view(), fuel: fuel.view() };
}
