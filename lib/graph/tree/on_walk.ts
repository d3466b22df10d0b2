import { ensure } from "../../errors.ts";
import { shortestTour } from "../construct/tour.ts";
import { type Chart, chartOf } from "../model/chart.ts";
import { Job, type Turns } from "../model/job.ts";
import { hasOneCycleAtMost } from "../model/one_cycle.ts";
import { scheduleWalk } from "../schedule/line_schedule.ts";
import { turns as treeTurns } from "./solve.ts";

/**
 * Runs the tree DP on the edges that the shortest walk sails, if they have one cycle at most. Its
 * routes are legal in the whole graph. Its bounds say nothing of routes over other edges, so they
 * stay in a job of its own.
 */
export function* turns(job: Job): Turns {
  const chart = chartOfWalk(job, job.walk!);
  if (!hasOneCycleAtMost(chart)) return;
  const inner: Job = new Job(chart, { ...job.options, onProgress: () => job.offer(inner.bounds) });
  // Leaving out edges makes no walk or route shorter, so the whole graph's bounds hold here too.
  inner.leastMoves = job.leastMoves;
  inner.bounds.raiseBound(job.bounds.lowerBound);
  inner.offer(scheduleWalk(inner, shortestTour(chart)));
  if (inner.isOver()) return;
  for (const _ of treeTurns(inner)) {
    yield;
    inner.steps = job.steps;
  }
  job.outOfMemory ||= inner.outOfMemory;
}

/** The chart with only the edges of a covering walk. O(its length). */
function chartOfWalk({ chart: whole, meter }: Job, walk: Int32Array): Chart {
  // The whole chart's vertices serve as islands, which count from 1.
  const edges = new Int32Array(2 * (walk.length - 1)).map((_, end) => walk[end + 1 >> 1] + 1);
  meter.spend(edges.length);
  const chart = chartOf({ ...whole, edges });
  meter.spend(edges.length);
  ensure("island" in chart, "a walk that covers the graph");
  return { ...chart, island: chart.island.map((v) => whole.island[v - 1]) };
}
