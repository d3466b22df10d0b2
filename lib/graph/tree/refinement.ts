// Which lists to make again, so that a relaxed way turns real or goes away. Nothing here bears on
// whether a bound holds. Tasks are returned parents first, and are to be done last first.
import type { Model } from "./model.ts";
import { NONE } from "../one_cycle.ts";
import { ROLES } from "./roles.ts";
import { Task } from "./task.ts";
import { BATCH, RAISE } from "./tuning.ts";
import { isPlainWildcard, isWildcard, wildChoice } from "./ways.ts";

/** A way of a vertex's part that is to be rid of a mark, RELAXED or LOOSE. */
export interface Culprit {
  readonly v: number;
  readonly way: number;
  readonly mark: number;
}

/** The lists to make again, and how many parts were looked at to find them. */
export interface Plan {
  readonly tasks: Task[];
  readonly work: number;
}

/** A part below the one being refined, with the way or wildcard that was chosen for it. */
interface Visit {
  readonly v: number;
  readonly choice: number;
  readonly above: Visit | undefined;
  /** Whether the relaxed way that is being refined owes its relaxation to this choice. */
  readonly blamed: boolean;
  inBatch: boolean;
  renewed: boolean;
}

/**
 * Raises the horizon of each wildcard that a relaxed way rests on, and renews the lists in between.
 *
 * A long climb can draw its fuel from any of the parts below it, and would try their plain
 * wildcards one after the other. So once that has begun, a growing batch of the nearest parts is
 * raised at once.
 */
export function refine(model: Model, task: Task, culprit: Culprit): Plan {
  const { summaries, ways } = model;
  const reach = leastPlainReach(model, culprit);
  const visits = visitBelow(model, culprit, batchSize(model, task, reach));
  for (let k = visits.length - 1; k >= 0; k--) {
    const visit = visits[k];
    const slot = summaries.slot(visit.v, ways.role(visit.choice));
    const tooShort = summaries.plainHorizon(slot) < summaries.least[slot] + reach;
    visit.renewed ||= visit.blamed || visit.inBatch && tooShort;
    if (visit.renewed && visit.above) visit.above.renewed = true;
  }
  const tasks = visits.filter(({ renewed }) => renewed).map(({ v, choice, blamed, inBatch }) => {
    const renewal = Task.renewing(model, v, ways.role(choice));
    const least = summaries.least[summaries.slot(v, renewal.role)];
    if (blamed && isPlainWildcard(choice)) {
      renewal.plainHorizon = raised(model, renewal.plainHorizon, least);
    } else if (blamed && isWildcard(choice)) {
      renewal.horizon = raised(model, renewal.horizon, least);
    }
    if (inBatch) renewal.plainHorizon = Math.max(renewal.plainHorizon, least + reach);
    return renewal;
  });
  // Few plans reach the ring, and its parts come in their order along it.
  const lastOnRing = tasks.findLast(({ v }) => model.parts.onRing(v));
  if (lastOnRing) taperBelow(model, lastOnRing, tasks);
  return { tasks, work: visits.length };
}

/**
 * A ring part's wildcard offers so many passages that a search which reaches far beyond it drowns
 * in their orders. So when a ring part's list is extended, those below it are too, each by one
 * mishap less.
 */
function taperBelow(model: Model, above: Task, tasks: Task[]): void {
  const { parts, prices, summaries, ways } = model;
  let { v, role } = above;
  let reach = Math.max(above.horizon, above.plainHorizon) -
    summaries.least[summaries.slot(v, role)];
  while (parts.ringChild(v) !== NONE) {
    const way = wayFor(model, v, wildChoice(role, false));
    if (way === NONE) return;
    const first = parts.firstChild[v];
    role = ways.role(ways.choice(way, parts.children.indexOf(parts.ringChild(v), first) - first));
    v = parts.ringChild(v);
    reach -= prices.mishap;
    const slot = summaries.slot(v, role);
    if (summaries.horizon(slot) >= summaries.least[slot] + reach) return;
    const task = Task.renewing(model, v, role);
    task.horizon = summaries.least[slot] + reach;
    tasks.push(task);
  }
}

/**
 * Renews every list of the ring, so that nothing loose is left within `firmness` of the least cost.
 * A loose way lasts from where it arises to the top, so there is no nearer cure. A ring of more
 * than `mostTasks` vertices is left alone: merely to list its tasks would take long.
 */
export function firmRing(model: Model, firmness: number, mostTasks: number): Plan | undefined {
  const { parts: { ring }, summaries } = model;
  if (ring.length > mostTasks) return undefined;
  model.firmness = Math.max(model.firmness, firmness);
  const tasks: Task[] = [];
  for (let index = ring.length - 1; index >= 0; index--) {
    for (let role = 0; role < ROLES.length; role++) {
      const slot = summaries.slot(ring[index], role);
      if (!summaries.isListed(slot) || summaries.least[slot] === Infinity) continue;
      const task = Task.renewing(model, ring[index], role);
      task.firmness = firmness;
      task.horizon = Math.max(task.horizon, summaries.least[slot] + firmness);
      tasks.push(task);
    }
  }
  return { tasks, work: tasks.length };
}

function raised({ prices }: Model, horizon: number, least: number): number {
  const distance = horizon - least;
  const step = Math.min(RAISE.near * distance, prices.mishap + RAISE.far * distance);
  return horizon + Math.max(1, Math.floor(step));
}

/** The way itself, or for a wildcard its part's cheapest way, if there is one. */
function wayFor({ summaries, ways }: Model, v: number, choice: number): number {
  if (!isWildcard(choice)) return choice;
  const slot = summaries.slot(v, ways.role(choice));
  return summaries.firstWay[slot] < summaries.endWay[slot] ? summaries.firstWay[slot] : NONE;
}

/** How far beyond its least cost the shortest of the blamed plain lists is about to reach. */
function leastPlainReach(model: Model, culprit: Culprit): number {
  const { summaries, ways } = model;
  let reach = Infinity;
  for (const visit of visitBelow(model, culprit, 0)) {
    if (!isPlainWildcard(visit.choice)) continue;
    const slot = summaries.slot(visit.v, ways.role(visit.choice));
    const least = summaries.least[slot];
    reach = Math.min(reach, raised(model, summaries.plainHorizon(slot), least) - least);
  }
  return reach;
}

/** Counts this round, and returns how many parts to raise in it. */
function batchSize({ prices }: Model, task: Task, reach: number): number {
  if (reach === Infinity) return 0;
  const depth = Math.floor(reach / prices.merge);
  task.rounds ??= [];
  task.rounds[depth] = (task.rounds[depth] ?? 0) + 1;
  let size = task.rounds[depth] >= BATCH.afterRounds ? 1 : 0;
  for (let round = BATCH.afterRounds; round < task.rounds[depth]; round++) size *= BATCH.growth;
  return size;
}

/** All blamed choices below a way, and the first `batch` parts under them, breadth first. */
function visitBelow(model: Model, start: Culprit, batch: number): Visit[] {
  const { parts: { firstChild, children }, ways } = model;
  const visits: Visit[] = [];
  function addChildren(v: number, way: number, above?: Visit): void {
    const passesBlame = !above || above.blamed && !isWildcard(above.choice);
    for (let k = firstChild[v]; k < firstChild[v + 1]; k++) {
      const choice = ways.choice(way, k - firstChild[v]);
      const blamed = passesBlame && (isWildcard(choice) || ways.has(choice, start.mark));
      const inBatch = visits.length < batch && (blamed || above !== undefined);
      if (blamed || inBatch) {
        visits.push({ v: children[k], choice, above, blamed, inBatch, renewed: false });
      }
    }
  }
  addChildren(start.v, start.way);
  for (let k = 0; k < visits.length; k++) {
    const way = wayFor(model, visits[k].v, visits[k].choice);
    if (way !== NONE) addChildren(visits[k].v, way, visits[k]);
  }
  return visits;
}
