import { CalmLister } from "../list/calm.ts";
import { Lister } from "../list/lister.ts";
import type { Model } from "../model/model.ts";
import { NONE } from "../../model/one_cycle.ts";
import { Purse } from "./purse.ts";
import { counterexampleOf, findCounterexample, firmArc, refine } from "./refinement.ts";
import { ENDS, RETURNS } from "../model/roles.ts";
import { packed, type PackedTask, type Task, TASK_BYTES, unpacked } from "../list/task.ts";
import {
  type Budget,
  FIELDS_PER_DRAFT,
  type TreeThresholds,
  WORK_OF_A_RENEWAL,
} from "../model/tuning.ts";
import { LOOSE, RELAXED } from "../model/ways.ts";

export interface PassOutcome {
  /** No route costs less. */
  readonly bound: number;
  /** The cheapest way of the whole graph, or NONE. */
  readonly way: number;
  /** Why the pass ended early, if it did. */
  readonly failure?: "time" | "memory";
  /** Whether a larger budget might do better. */
  readonly lackedBudget: boolean;
}

/** Plans the lists to make again. It may give up if it sees that they are more than `mostTasks`. */
type Remedy = (mostTasks: number) => Task[] | undefined;

/**
 * Lists the parts from the leaves up. A list is settled when its cheapest way is real and no
 * dearer than its horizon, so that its least cost is exact. Until then, the relaxed states that
 * undercut the real ways are refined. When the start's list is settled, its cheapest way is a best
 * route.
 *
 * A list whose refinement takes too long is left as it is, and its cheapest ways are forgiven:
 * the lists above treat them as real. The bound stays true, but the best way may then need mending
 * to be a route. The next pass makes only those lists again, and the ones above them.
 */
export class Prover {
  readonly model: Model;
  readonly #thresholds: TreeThresholds;
  readonly #lister: Lister;
  readonly #calm: CalmLister;
  /** 1 for each vertex whose lists the next pass has to make. */
  readonly #stale: Uint8Array;
  /** Each task waits for those after it. */
  readonly #tasks: (Task | PackedTask)[] = [];
  /** The most that one remedy has added. The heap does not soon shrink again. */
  #mostTasks = 0;
  /** How often a list has been made, or found to have changed since the one above was made. */
  #changes = 0;
  /** The work that is not the lister's: calm lists, and planning refinements. */
  #ownWork = 0;

  // Of the pass in hand.
  #purse!: Purse;
  /** How many vertices it has come to. */
  #reached = 0;
  #lackedBudget = false;
  #failure: PassOutcome["failure"];

  constructor(model: Model, { thresholds }: { thresholds: TreeThresholds }) {
    this.model = model;
    this.#thresholds = thresholds;
    this.#lister = new Lister(model);
    this.#calm = new CalmLister(model);
    this.#stale = new Uint8Array(model.chart.n).fill(1);
  }

  get work(): number {
    return this.#lister.work + this.#ownWork;
  }

  pass(budget: Budget): PassOutcome {
    const { meter, parts, summaries, ways } = this.model;
    this.#purse = new Purse(budget, parts.order.length);
    this.#lister.cutoff.work = budget.search;
    this.#reached = 0;
    this.#lackedBudget = false;
    this.#failure = undefined;
    if (!meter.allows(() => this.#goUp())) {
      // What has been listed so far gives a bound. If that is stopped too, the last pass's stands.
      this.#failure = "time";
      meter.allowsSalvage(() => {
        this.#abandonTasks();
        this.#goUp();
      });
    }
    const slot = summaries.slot(0, ENDS);
    return {
      bound: summaries.least[slot],
      way: this.#failure ? NONE : this.#firstWayThat(slot, (way) => !ways.has(way, LOOSE)),
      failure: this.#failure,
      lackedBudget: this.#lackedBudget,
    };
  }

  /** Goes on with the stale vertices up to the start, and settles that. */
  #goUp(): void {
    const { order, parent } = this.model.parts;
    const stale = this.#stale;
    while (this.#reached < order.length) {
      this.#spend(1);
      const v = order[this.#reached++];
      this.#purse.noteProgress();
      if (!stale[v]) continue;
      if (v > 0) stale[parent[v]] = 1;
      this.#sumUp(v);
    }
    this.#settle(0, ENDS);
  }

  /** Gives v a summary in every role. After a failure only a sketch is made, which is quick. */
  #sumUp(v: number): void {
    const model = this.model;
    const { parts } = model;
    this.#stale[v] = this.#failure ? 1 : 0;
    if (v === parts.top) model.sumUpArc();
    model.sketchOthers(v);
    if (this.#failure) return model.sketch(v, RETURNS);
    if (this.#calm.listRoundTrip(v)) return;
    model.sketch(v, RETURNS);
    const eager = v > 0 && !parts.onArc(v) && parts.height[v] < this.#thresholds.eagerHeight;
    if (eager) this.#settle(v, RETURNS);
  }

  #settle(v: number, role: number): void {
    const tasks = this.#tasks;
    tasks.push(packed(v, role));
    while (tasks.length > 0 && !this.#failure) {
      const task = unpacked(tasks[tasks.length - 1]);
      if (!this.#attempt(task)) continue;
      tasks.pop();
      if (task.episode?.root === task) this.#purse.endEpisode(task.episode);
    }
    this.#abandonTasks();
  }

  /** A new sketch passes on what the lists below have added to the bound. */
  #abandonTasks(): void {
    const { summaries } = this.model;
    while (this.#tasks.length > 0) {
      this.#spend(1);
      const { v, role } = unpacked(this.#tasks.pop()!);
      this.#stale[v] = 1;
      if (!summaries.isListed(summaries.slot(v, role))) this.model.sketch(v, role);
    }
  }

  /** Counts work, and checks the time and the memory. */
  #spend(ticks: number): void {
    const { chart, meter, summaries, ways } = this.model;
    meter.spend(ticks);
    if (this.#failure) return;
    // A pass that is half over is worth ending, without further refinement, for its route. Any other
    // needs the grace for its sketches.
    if (meter.isLate) this.#purse.close();
    if (meter.isLate && 2 * this.#reached < chart.n) this.#failure = "time";
    const bytes = ways.bytes + summaries.bytes + TASK_BYTES * this.#mostTasks;
    if (bytes > this.#thresholds.mostBytes) this.#failure = "memory";
  }

  /** Returns whether the task is done. If not, it has added the tasks that it waits for. */
  #attempt(task: Task): boolean {
    const model = this.model;
    const { summaries } = model;
    const slot = summaries.slot(task.v, task.role);
    const { firstChild } = model.parts;
    const children = firstChild[task.v + 1] - firstChild[task.v];
    const isHub = children > this.#thresholds.mostChildren;
    // Each casting looks at each child, and there may be one for each. A hub's are only listed.
    this.#spend(1 + (isHub || task.role === RETURNS ? children : children ** 2));
    if (task.counterexample && this.#purse.workLeft(task.episode!) <= 0) {
      this.#lackedBudget = true;
      return true;
    }
    // A remedy that has changed no list would be planned again, to the same end, with any budget.
    if (task.changesBeforeRemedy === this.#changes) return this.#leave(task);
    if (task.looksFirst) {
      task.looksFirst = false;
      const counterexample = findCounterexample(model, task);
      if (!counterexample) this.#changes++;
      return !counterexample || !this.#delegate(task, () => refine(model, task.v, counterexample));
    }
    if (isHub) {
      const leastBefore = summaries.least[slot];
      if (summaries.isListed(slot)) this.#purse.spend(children / FIELDS_PER_DRAFT);
      model.listHub(task.v, task.role);
      if (summaries.least[slot] > leastBefore) this.#changes++;
      return true;
    }
    const base = model.cast(task.v, task.role);
    if (this.#waitsForChild(task.v, base)) return false;
    this.#changes++;
    const repeats = summaries.isListed(slot);
    const isTall = model.parts.height[task.v] >= this.#thresholds.eagerHeight;
    if (!repeats && isTall) this.#purse.noteProgress();
    if (!repeats && this.#listCalm(task, base)) return true;

    const workBefore = this.#lister.work;
    const done = this.#listAndJudge(task, base);
    if (repeats) this.#purse.spend(this.#lister.work - workBefore);
    return done;
  }

  #listCalm({ v, role }: Task, base: number): boolean {
    this.#ownWork++;
    return role === RETURNS ? this.#calm.listRoundTrip(v) : this.#calm.listOneWay(v, role, base);
  }

  /**
   * Adds a task for a child that the cheapest casting needs and that has only a sketch. Along the
   * cycle, castings that are nearly as cheap count too: their sketches would make loose ways.
   */
  #waitsForChild(v: number, base: number): boolean {
    const model = this.model;
    const { parts, castings, summaries } = model;
    let cheapest = base + (v === parts.top || parts.onArc(v) ? model.costs.mishap : 1);
    let task: PackedTask | undefined;
    for (let c = 0; c < castings.count; c++) {
      const casting = castings.items[c];
      for (let k = parts.firstChild[v]; k < parts.firstChild[v + 1]; k++) {
        const role = castings.roleOf(parts.children[k], casting);
        if (summaries.isListed(summaries.slot(parts.children[k], role))) continue;
        const cost = casting.cost;
        if (cost < cheapest) {
          cheapest = cost;
          task = packed(parts.children[k], role);
        }
        break;
      }
    }
    if (task !== undefined) this.#tasks.push(task);
    return task !== undefined;
  }

  #listAndJudge(task: Task, base: number): boolean {
    const lister = this.#lister;
    const { summaries } = this.model;
    if (!lister.list(task, base)) {
      // To ask for this list again would only fail again, so the refinement that asked for it ends.
      this.#lackedBudget = true;
      if (task.episode) task.episode.failed = true;
    }
    const slot = summaries.slot(task.v, task.role);
    task.isSettled = lister.cheapestReal === summaries.least[slot];
    const remedy = this.#remedy(task);
    if (task.isSettled && !remedy) return true;

    task.episode ??= this.#purse.beginEpisode(task);
    return !(remedy && this.#delegate(task, remedy)) && this.#leave(task);
  }

  /** Ends a task whose list falls short of it. The next pass makes that again. */
  #leave({ v, role, isSettled, counterexample }: Task): true {
    // A counterexample that remains is for the list above to make up for. This one keeps what it has
    // gained.
    if (!isSettled || !counterexample) this.#stale[v] = 1;
    if (!isSettled) this.#forgive(this.model.summaries.slot(v, role));
    return true;
  }

  /** Adds a remedy's tasks if the episode can pay for them, and says whether it did. */
  #delegate(task: Task, remedy: Remedy): boolean {
    const allowed = this.#purse.workLeft(task.episode!);
    const mostTasks = allowed / WORK_OF_A_RENEWAL;
    const plan = allowed > 0 ? remedy(mostTasks) : undefined;
    // Planning is work too, also if the plan is dropped.
    const planned = plan?.length ?? 0;
    this.#ownWork += planned;
    this.#purse.spend(planned);
    this.#spend(planned);
    if (!plan || planned > mostTasks) {
      this.#lackedBudget = true;
      return false;
    }
    task.changesBeforeRemedy = this.#changes;
    this.#mostTasks = Math.max(this.#mostTasks, plan.length);
    this.#tasks[this.#tasks.length - 1] = task; // packed, it would forget its episode
    for (const below of plan) {
      below.episode = task.episode;
      this.#tasks.push(below);
    }
    return true;
  }

  /** A loose way is never forgiven, since no route can be made of it. */
  #forgive(slot: number): void {
    const { summaries, ways } = this.model;
    for (let way = summaries.firstWay[slot]; way < summaries.endWay[slot]; way++) {
      if (ways.cost(way) === summaries.least[slot] && !ways.has(way, LOOSE)) ways.forgive(way);
    }
  }

  /** What to do about a list that has just been made and falls short of its task, if anything. */
  #remedy(task: Task): Remedy | undefined {
    const settled = task.isSettled;
    const model = this.model;
    const { summaries, ways } = model;
    const { cheapest, cheapestReal, cutoff } = this.#lister;
    const slot = summaries.slot(task.v, task.role);
    const least = summaries.least[slot];
    if (!settled && cheapest < cutoff.horizon) {
      return () =>
        refine(model, task.v, counterexampleOf(model, summaries.firstWay[slot], RELAXED));
    }
    const counterexample = settled ? findCounterexample(model, task) : undefined;
    if (counterexample) return () => refine(model, task.v, counterexample);

    if (settled && task.firmness > 0) {
      const loose = this.#firstWayThat(slot, (way) => ways.has(way, LOOSE));
      if (loose !== NONE && ways.cost(loose) < least + task.firmness) {
        return () => refine(model, task.v, counterexampleOf(model, loose, LOOSE));
      }
    }

    const { looseCost, looseExtra } = cutoff;
    const asked = Math.max(task.horizon, task.plainHorizon);
    if (looseCost >= asked && (settled || looseCost > least)) return undefined;
    const goal = Math.max(
      asked,
      cheapestReal < Infinity ? cheapestReal : looseCost + model.costs.mishap,
    );
    return (mostTasks) => firmArc(model, looseExtra + goal - looseCost, mostTasks);
  }

  #firstWayThat(slot: number, accepts: (way: number) => boolean): number {
    const { summaries } = this.model;
    for (let way = summaries.firstWay[slot]; way < summaries.endWay[slot]; way++) {
      if (accepts(way)) return way;
    }
    return NONE;
  }
}
