// Which lists to make again, so that a relaxed way turns real or goes away. Nothing here bears on
// whether a bound holds. Tasks are returned parents first, and are to be done last first.
//
// A long climb can draw its fuel from any part below it, so one relaxed way is often followed by
// many like it. Each list on the way down therefore gets a counterexample, and is rid of all those
// before the one above is made again.
import type { Model } from "../model/model.ts";
import { NONE } from "../../model/one_cycle.ts";
import { ROLES } from "../model/roles.ts";
import { crossingsOf, KIND, NEED, PASSAGE_SIZE, RESETS, VALUE } from "../model/passage.ts";
import { type Counterexample, Task } from "../list/task.ts";
import { RAISE } from "../model/tuning.ts";
import { isPlainRelaxed, isRelaxedChoice, relaxedChoice, type Ways } from "../model/ways.ts";

/**
 * A list's own way as a counterexample. Any fuel that it leaves beyond the least unit is to spare.
 */
export function counterexampleOf({ ways }: Model, way: number, mark: number): Counterexample {
  const left = ways.records.items[ways.choices(way) - PASSAGE_SIZE + VALUE];
  return { way, mark, tolerance: Math.max(left - 1, 0) };
}

/**
 * A listed way that the task's counterexample covers, as a counterexample of its own. There is none
 * if a way without the mark would do in its place.
 */
export function findCounterexample(model: Model, task: Task): Counterexample | undefined {
  if (!task.counterexample) return undefined;
  const { summaries, ways } = model;
  const { way: sample, mark, tolerance } = task.counterexample;
  const slot = summaries.slot(task.v, task.role);
  let found: Counterexample | undefined;
  for (let way = summaries.firstWay[slot]; way < summaries.endWay[slot]; way++) {
    const short = shortfall(ways, way, sample);
    if (short > tolerance) continue;
    if (!ways.has(way, mark)) return undefined;
    found ??= { way, mark, tolerance: tolerance - short };
  }
  return found;
}

/**
 * The tasks for the children that a way of v owes its mark to. A relaxed state's horizon is raised,
 * and a listed way becomes a counterexample.
 */
export function refine(model: Model, v: number, counterexample: Counterexample): Task[] {
  const { parts, summaries, ways } = model;
  const { firstChild, children } = parts;
  const tasks: Task[] = [];
  for (let k = firstChild[v]; k < firstChild[v + 1]; k++) {
    const choice = ways.choice(counterexample.way, k - firstChild[v]);
    if (!isRelaxedChoice(choice) && !ways.has(choice, counterexample.mark)) continue;
    if (model.chart.proxies.get(children[k])?.pooledLot) continue; // its list cannot be extended
    const task = Task.renewing(model, children[k], ways.role(choice));
    const slot = summaries.slot(task.v, task.role);
    tasks.push(task);
    if (!isRelaxedChoice(choice)) {
      task.counterexample = handDown(model, slot, { ...counterexample, way: choice });
      task.looksFirst = true;
      continue;
    }
    const least = summaries.least[slot];
    if (isPlainRelaxed(choice)) task.plainHorizon = raised(model, task.plainHorizon, least);
    else task.horizon = raised(model, task.horizon, least);
    if (parts.onArc(task.v)) taperBelow(model, task, tasks);
  }
  return tasks;
}

/**
 * A child's fuel is mostly carried on up, so it has its parent's tolerance. But the parent has
 * passed over the child's ways without the mark, so the tolerance cannot be enough to let in one of
 * those.
 */
function handDown(
  { summaries, ways }: Model,
  slot: number,
  counterexample: Counterexample,
): Counterexample {
  let { tolerance } = counterexample;
  for (let way = summaries.firstWay[slot]; way < summaries.endWay[slot]; way++) {
    if (ways.has(way, counterexample.mark)) continue;
    tolerance = Math.min(tolerance, shortfall(ways, way, counterexample.way) - 1);
  }
  return { ...counterexample, tolerance: Math.max(tolerance, 0) };
}

/**
 * The most fuel by which a way's passages leave less than the sample's; Infinity if it costs more,
 * needs more or has other crossings.
 */
function shortfall(ways: Ways, way: number, sample: number): number {
  const { items } = ways.records;
  const length = ways.choices(sample) - ways.passages(sample);
  if (ways.cost(way) > ways.cost(sample)) return Infinity;
  if (ways.choices(way) - ways.passages(way) !== length) return Infinity;
  let short = -Infinity;
  for (let k = 0; k < length; k += PASSAGE_SIZE) {
    const mine = ways.passages(way) + k;
    const theirs = ways.passages(sample) + k;
    if (crossingsOf(items[mine + KIND]) !== crossingsOf(items[theirs + KIND])) return Infinity;
    if (items[mine + NEED] > items[theirs + NEED]) return Infinity;
    if (items[mine + KIND] & ~items[theirs + KIND] & RESETS) return Infinity;
    short = Math.max(short, items[theirs + VALUE] - items[mine + VALUE]);
  }
  return short;
}

/**
 * An arc part's relaxed state offers so many passages that a search which reaches far beyond it
 * drowns in their orders. So when an arc part's list is extended, those below it are too, each by
 * one mishap less.
 */
function taperBelow(model: Model, above: Task, tasks: Task[]): void {
  const { parts, costs, summaries, ways } = model;
  let { v, role } = above;
  let extra = Math.max(above.horizon, above.plainHorizon) -
    summaries.least[summaries.slot(v, role)];
  while (parts.arcChild(v) !== NONE) {
    const way = wayFor(model, v, relaxedChoice(role, false));
    if (way === NONE) return;
    const first = parts.firstChild[v];
    role = ways.role(ways.choice(way, parts.children.indexOf(parts.arcChild(v), first) - first));
    v = parts.arcChild(v);
    extra -= costs.mishap;
    const slot = summaries.slot(v, role);
    if (summaries.horizon(slot) >= summaries.least[slot] + extra) return;
    const task = Task.renewing(model, v, role);
    task.horizon = summaries.least[slot] + extra;
    tasks.push(task);
  }
}

/**
 * Renews every list of the arc, so that nothing loose is left within `firmness` of the least cost.
 * A loose way lasts from where it arises to the top, so there is no nearer cure. An arc of more
 * than `mostTasks` vertices is left alone: merely to list its tasks would take long.
 */
export function firmArc(model: Model, firmness: number, mostTasks: number): Task[] | undefined {
  const { parts: { arc }, summaries } = model;
  if (arc.length > mostTasks) return undefined;
  model.firmness = Math.max(model.firmness, firmness);
  const tasks: Task[] = [];
  for (let index = arc.length - 1; index >= 0; index--) {
    for (let role = 0; role < ROLES.length; role++) {
      const slot = summaries.slot(arc[index], role);
      if (!summaries.isListed(slot) || summaries.least[slot] === Infinity) continue;
      const task = Task.renewing(model, arc[index], role);
      task.firmness = firmness;
      task.horizon = Math.max(task.horizon, summaries.least[slot] + firmness);
      tasks.push(task);
    }
  }
  return tasks;
}

function raised({ costs }: Model, horizon: number, least: number): number {
  const distance = horizon - least;
  const step = Math.min(RAISE.near * distance, costs.mishap + RAISE.far * distance);
  return horizon + Math.max(1, Math.floor(step));
}

/** The way itself, or for a relaxed state its part's cheapest way, if there is one. */
function wayFor({ summaries, ways }: Model, v: number, choice: number): number {
  if (!isRelaxedChoice(choice)) return choice;
  const slot = summaries.slot(v, ways.role(choice));
  return summaries.firstWay[slot] < summaries.endWay[slot] ? summaries.firstWay[slot] : NONE;
}
