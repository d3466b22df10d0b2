import { MODES } from "../../problem.ts";
import { alongWalk, LegList } from "../../route/route.ts";
import { IntList } from "../../support/arrays.ts";
import type { Attempt, Job } from "../model/job.ts";

/** A route from vertex 0 that is written one move at a time. */
export class Track {
  /** The vertices that the postman passes. */
  readonly vertices: IntList;
  /** Leg k leads to vertex k + 1 of those. */
  readonly legs: LegList = new LegList();
  readonly #job: Job;

  /** `room` is a guess at the number of moves. */
  constructor(job: Job, room: number) {
    this.#job = job;
    this.vertices = new IntList(room + 1);
    this.vertices.push(0);
  }

  /** Whether it has more moves than there is memory for. It then makes no route. */
  get isTooLong(): boolean {
    return this.legs.length > this.#job.thresholds.mostMoves;
  }

  move(mode: number, v: number): void {
    this.#job.meter.spend(1);
    this.legs.push(mode, this.vertices.length);
    this.vertices.push(v);
  }

  /** The caller vouches that the moves are legal. */
  attempt(): Attempt {
    if (this.isTooLong) return { time: Infinity };
    const { chart } = this.#job;
    const { legs, vertices: { items } } = this;
    const minutes = MODES.map((mode) => chart.times[mode]);
    let time = 0;
    for (let leg = 0; leg < legs.length; leg++) time += minutes[legs.mode(leg)];
    return { time, route: alongWalk(legs, (place) => chart.island[items[place]]) };
  }
}
