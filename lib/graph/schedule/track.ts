import { MODES } from "../../problem.ts";
import { alongWalk, LegList } from "../../route/route.ts";
import { IntList } from "../../support/arrays.ts";
import type { Attempt } from "../model/job.ts";
import type { Chart } from "../model/chart.ts";

/** A route from vertex 0 that is written one move at a time. */
export class Track {
  /** The vertices that the postman passes. */
  readonly vertices: IntList;
  /** Leg k leads to vertex k + 1 of those. */
  readonly legs: LegList = new LegList();

  /** `room` is a guess at the number of moves. */
  constructor(room: number) {
    this.vertices = new IntList(room + 1);
    this.vertices.push(0);
  }

  move(mode: number, v: number): void {
    this.legs.push(mode, this.vertices.length);
    this.vertices.push(v);
  }

  /** The caller vouches that the moves are legal. */
  attempt(chart: Chart): Attempt {
    const { legs, vertices: { items } } = this;
    const minutes = MODES.map((mode) => chart.times[mode]);
    let time = 0;
    for (let leg = 0; leg < legs.length; leg++) time += minutes[legs.mode(leg)];
    return { time, route: alongWalk(legs, (place) => chart.island[items[place]]) };
  }
}
