import type { Bracket } from "../bracket.ts";
import { ensure } from "../errors.ts";
import type { Route } from "../route/route.ts";
import type { Deadline } from "../solution.ts";
import { Random } from "../support/random.ts";
import { Blocks } from "./blocks.ts";
import { Cover, type ReadonlyCover } from "./bound/cover.ts";
import { boundAtStart } from "./bound/fuel_bound.ts";
import type { Chart } from "./chart.ts";
import { findPassableWalk } from "./fit/ending.ts";
import { Fitter } from "./fit/fitter.ts";
import { withOutings } from "./fit/outings.ts";
import { mend } from "./mend.ts";
import { type Attempt, type Opening, scheduleWalk } from "./schedule.ts";
import { search, type SearchLimits } from "./search/dijkstra.ts";
import { Potential } from "./search/potential.ts";
import { suitsWays, WaySolver } from "./tree/solve.ts";
import { DRIVER, OUTINGS, type Thresholds } from "./tuning.ts";
import { anneal } from "./walk/anneal.ts";
import { Planner } from "./walk/planner.ts";

export interface DriverOptions {
  readonly expired: Deadline;
  /** Whether to hand back the route. */
  readonly route?: boolean;
  /** As in `SolverOptions`. */
  readonly timed?: boolean;
  readonly thresholds: Thresholds;
}

/** What the driver knows that the bracket does not. */
export interface Outcome {
  /** The route of the bracket's time, if it was asked for and beats what the bracket came with. */
  readonly route?: Route;
  /** Whether the last method, the exact search, ended at its memory cap. */
  readonly outOfMemory: boolean;
}

/**
 * Narrows a bracket until it closes, time is up, or every method is spent. The bracket may come
 * with a route and a bound. If it has no route, one walk is tried whatever the deadline.
 *
 * Budgets count work, not time, and the random numbers are seeded, so the same input always takes
 * the same steps.
 */
export function drive(chart: Chart, bracket: Bracket, options: DriverOptions): Outcome {
  if (bracket.closed || bracket.time < Infinity && options.expired()) return { outOfMemory: false };
  return new Driver(chart, bracket, options).run();
}

/** A walk is the list of vertices that the boat passes. It covers the graph if it has them all. */
class Driver {
  readonly #chart: Chart;
  readonly #bracket: Bracket;
  readonly #options: DriverOptions;
  /** The bound on the boat's moves from the start. */
  readonly #cover: ReadonlyCover;
  /** The bound on the minutes of a route in which the boat makes at least so many moves. */
  readonly #leastMinutes: (moves: number) => number;
  readonly #planner: Planner;
  readonly #random = new Random(1);
  /** Made for the first search, which most large graphs never need. */
  #potential: Potential | undefined;
  readonly #suitsWays: boolean;
  #ways: WaySolver | undefined;
  #fitter: Fitter | undefined;
  #route: Route | undefined;
  #outOfMemory = false;
  /** The moves of the shortest covering walk so far. */
  #shortestMoves = Infinity;
  /** The covering walk that has the best schedule so far, and its minutes. */
  #bestWalk: Int32Array = new Int32Array(0);
  #bestWalkTime = Infinity;
  /** The last walk on which outings were tried. */
  #walkWithOutings: Int32Array | undefined;

  constructor(chart: Chart, bracket: Bracket, options: DriverOptions) {
    this.#chart = chart;
    this.#bracket = bracket;
    this.#options = options;
    this.#cover = Cover.atStart(new Blocks(chart, options.thresholds), options.thresholds);
    this.#suitsWays = suitsWays(chart, options.thresholds.tree);
    this.#leastMinutes = boundAtStart(chart);
    this.#planner = new Planner(chart, this.#cover, options.thresholds);
  }

  run(): Outcome {
    const { n } = this.#chart;
    const { thresholds } = this.#options;
    const longestRound = Math.min(thresholds.longestRound, DRIVER.roundPerPair * n * n);
    const firstRound = Math.max(Math.min(thresholds.firstRound, longestRound), n);
    this.#bracket.raiseBound(this.#leastMinutes(this.#cover.moves));
    if (!this.#bracket.closed && !this.#mayGiveUp()) this.#shorten(firstRound);
    if (n <= thresholds.horizon) this.#searchWhole(firstRound);
    if (n > thresholds.horizon || this.#mustGoOn()) this.#improveInRounds(firstRound, longestRound);
    return { route: this.#route, outOfMemory: this.#outOfMemory };
  }

  /** The share of the best time that is not proven; 1 without a route. */
  #gap(): number {
    const { time, lowerBound } = this.#bracket;
    return time < Infinity ? 1 - lowerBound / time : 1;
  }

  /** Whether to go on though nothing has helped of late: the gap is wide, and time will run out. */
  #mustGoOn(): boolean {
    return this.#options.timed === true && this.#gap() > DRIVER.acceptableGap;
  }

  #isOver(): boolean {
    return this.#bracket.closed || this.#options.expired();
  }

  /** Whether work that is half done may be dropped: time is up, and there is a route to show. */
  #mayGiveUp(): boolean {
    return this.#bracket.time < Infinity && this.#options.expired();
  }

  /** Makes one more pass of the method for trees if that may help, and says whether it did. */
  #passOverTree(): boolean {
    if (!this.#suitsWays || this.#isOver()) return false;
    const { expired, thresholds: { tree: thresholds } } = this.#options;
    const scarce = this.#chart.n > this.#options.thresholds.horizon &&
      this.#gap() > DRIVER.scarceGap;
    this.#ways ??= new WaySolver(this.#chart, this.#bracket, { expired, thresholds, scarce });
    if (!this.#ways.mayGoOn) return false;
    this.#offer(this.#ways.pass());
    this.#outOfMemory = this.#ways.outOfMemory;
    return true;
  }

  /** Finds good routes in a small graph, and then searches it exactly. */
  #searchWhole(firstRound: number): void {
    const { n } = this.#chart;
    for (let pass = 0; pass < DRIVER.passesBeforeSearch; pass++) this.#passOverTree();
    if (!this.#isOver()) this.#shorten(DRIVER.secondWalkRounds * firstRound);
    for (const width of DRIVER.widths) {
      this.#search({ width });
      this.#anneal(DRIVER.annealingPerWidth * width * n * n);
      this.#fit(DRIVER.annealingPerWidth * width * n * n);
    }
    this.#outOfMemory = this.#search({ width: Infinity }).outOfMemory;
  }

  /** Works on the walk in rounds of doubling length, and once on a large graph's opening. */
  #improveInRounds(firstRound: number, longestRound: number): void {
    let round = firstRound;
    let idleRounds = 0;
    let openingSearched = this.#chart.n <= this.#options.thresholds.horizon;
    let draftsAllowed = 0;
    while ((idleRounds < DRIVER.idleRounds || this.#mustGoOn()) && !this.#isOver()) {
      // Where fuel is plentiful, the method for trees does better than all else, and will end.
      while (
        this.#gap() <= DRIVER.scarceGap && this.#ways?.isScarce !== true && this.#passOverTree()
      );
      const gapBefore = this.#gap();
      if (round < longestRound) round *= 2;
      this.#shorten(round);
      if (!openingSearched && this.#openingMayCloseGap()) {
        this.#searchOpening();
        openingSearched = true;
      }
      this.#fit(round);
      this.#anneal(round);
      draftsAllowed += DRIVER.draftsPerStep * round;
      if ((this.#ways?.work ?? 0) < draftsAllowed) this.#passOverTree();
      if (round >= longestRound && this.#gap() === gapBefore) idleRounds++;
    }
  }

  /** Plans a walk with this many rotations, unless the one in hand is known to be shortest. */
  #shorten(work: number): void {
    if (this.#shortestMoves === this.#cover.moves) return;
    const walk = this.#plan(this.#cover, work / this.#chart.n);
    if (!walk || walk.length - 1 >= this.#shortestMoves) return;
    this.#shortestMoves = walk.length - 1;
    this.#offerWalk(walk);
  }

  /**
   * Whether the best walk takes longer than its length alone explains, and there is time to mend
   * it.
   */
  #fuelCostsTime(): boolean {
    if (this.#isOver() || this.#bestWalk.length === 0) return false;
    return this.#bestWalkTime > this.#leastMinutes(this.#bestWalk.length - 1);
  }

  /**
   * Fits the best walk to the fuel by changes to short stretches, which any length allows. But a
   * long walk takes seconds, which a narrow gap is not worth.
   */
  #fit(steps: number): void {
    if (!this.#fuelCostsTime() || this.#chart.moveFuel === 0) return;
    const isLong = this.#bestWalk.length > this.#options.thresholds.longestAnnealed;
    if (isLong && this.#gap() <= DRIVER.acceptableGap) return;
    const options = { random: this.#random, expired: this.#options.expired };
    const work = DRIVER.labelsPerStep * steps;
    if (this.#bestWalkTime === Infinity) {
      const passable = findPassableWalk(this.#chart, this.#bestWalk, { ...options, work });
      if (passable) this.#offerWalk(passable);
      return;
    }
    this.#fitter ??= new Fitter(this.#chart, options);
    const { walk, attempt } = this.#fitter.improve(this.#bestWalk, work);
    this.#offer(attempt);
    const stalls = attempt.time > (1 - OUTINGS.afterGain) * this.#bestWalkTime;
    if (walk !== this.#bestWalk) this.#keepWalk(walk, attempt.time);
    if (!stalls || this.#isOver() || this.#walkWithOutings === this.#bestWalk) return;
    this.#walkWithOutings = this.#bestWalk;
    const script = withOutings(this.#chart, this.#bestWalk, {
      ...options,
      price: this.#fitter.price,
    });
    if (script) this.#offer(mend(this.#chart, script, options.expired));
  }

  /** Fits it by any changes at all, each of which takes a schedule of the whole walk. */
  #anneal(work: number): void {
    const { length } = this.#bestWalk;
    if (!this.#fuelCostsTime() || length > this.#options.thresholds.longestAnnealed) return;
    if (this.#bestWalkTime === Infinity) return; // every change would then be as good as any other
    this.#offerWalk(anneal(this.#chart, this.#bestWalk, {
      tries: DRIVER.scheduledPerStep * work / length,
      random: this.#random,
      stop: () => this.#isOver(),
      minutes: (walk, limit) =>
        this.#leastMinutes(walk.length - 1) > limit ? Infinity : this.#schedule(walk),
    }));
  }

  #offerWalk(walk: Int32Array): void {
    this.#keepWalk(walk, this.#schedule(walk));
  }

  #keepWalk(walk: Int32Array, time: number): void {
    if (time > this.#bestWalkTime) return;
    this.#bestWalk = walk;
    this.#bestWalkTime = time;
  }

  /** Whether the walk is a shortest one, and the gap so narrow that a poor start could cause it. */
  #openingMayCloseGap(): boolean {
    if (this.#shortestMoves > this.#cover.moves) return false;
    const { standard, efficient, swim } = this.#chart.times;
    const { time, lowerBound } = this.#bracket;
    const closable = DRIVER.closableMoves * Math.max(standard, efficient, swim);
    return time === Infinity || time - lowerBound <= closable;
  }

  /** Searches the opening, the moves until the tank is full, and lets a walk complete the best. */
  #searchOpening(): void {
    const { n, moveFuel } = this.#chart;
    const mostStates = this.#options.thresholds.openingWork / n;
    for (const moves of DRIVER.fullTanks) {
      this.#search({ width: Infinity, fullTank: moves * moveFuel, mostStates });
    }
  }

  #search(limits: SearchLimits): { outOfMemory: boolean } {
    if (this.#isOver()) return { outOfMemory: false };
    const { expired, thresholds } = this.#options;
    const bracket = this.#bracket;
    const incumbent = bracket.time;
    this.#potential ??= new Potential(this.#chart, this.#cover, thresholds.horizon);
    const { floor, found, outOfMemory } = search(this.#chart, this.#potential, {
      ...limits,
      expired,
      thresholds,
      incumbent,
      onFloor: (floor) => bracket.raiseFloor(floor, incumbent),
    });
    // This floor holds for the routes through `found` too. So it goes in first, for them to check.
    bracket.raiseFloor(floor, incumbent);
    if (found) {
      const rest = this.#cover.copy();
      rest.aim(found);
      const walk = this.#plan(rest, DRIVER.rotationsAfterOpening);
      if (walk) this.#schedule(walk, found);
    }
    return { outOfMemory };
  }

  /** A walk from the cover's boat, unless the planner gave up. */
  #plan(cover: ReadonlyCover, rotations: number): Int32Array | undefined {
    const walk = this.#planner.plan(cover, {
      rotations,
      random: this.#random,
      expired: this.#options.expired,
      mayGiveUp: () => this.#mayGiveUp(),
    });
    ensure(!walk || walk.length - 1 >= cover.moves, "no walk shorter than the bound on moves");
    return walk;
  }

  /** Offers the bracket a route along the walk, and returns its minutes. */
  #schedule(walk: Int32Array, opening?: Opening): number {
    const { expired, route, thresholds: { mostSwims } } = this.#options;
    const options = { expired, route, quick: true, opening, mostSwims };
    const attempt = scheduleWalk(this.#chart, walk, options);
    this.#offer(attempt);
    return attempt.time;
  }

  #offer({ time, route }: Attempt): void {
    if (this.#bracket.offerRoute(time) && this.#options.route) this.#route = route;
  }
}
