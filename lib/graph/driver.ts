import { CircuitBound, suitsCircuitBound } from "./bound/circuit_bound.ts";
import { slowestMove } from "./chart.ts";
import { Improver } from "./fit/improver.ts";
import type { SearchLimits } from "./search/dijkstra.ts";
import { Searcher } from "./search/searcher.ts";
import type { Standing } from "./standing.ts";
import type { WaySolver } from "./tree/solve.ts";
import { DRIVER } from "./tuning.ts";
import { suitsTwigBound, twigBound } from "./twig/bound.ts";
import type { Walks } from "./walks.ts";

/**
 * Shares out the work among all methods until the bracket closes, time is up, or every method is
 * spent. Budgets count work, not time, so the same input always takes the same steps.
 */
export function drive(standing: Standing, methods: { walks: Walks; ways?: WaySolver }): void {
  new Driver(standing, methods.walks, methods.ways).run();
}

class Driver {
  readonly #standing: Standing;
  readonly #walks: Walks;
  readonly #ways: WaySolver | undefined;
  readonly #improver: Improver;
  /** Made for the first search, which most large graphs never need. */
  #searcher: Searcher | undefined;
  /** The bounds still to come from further prices; none if the chart does not suit them. */
  #circuitBounds: Iterator<number> | undefined;
  #hasBoundTwigs = false;

  constructor(standing: Standing, walks: Walks, ways: WaySolver | undefined) {
    this.#standing = standing;
    this.#walks = walks;
    this.#ways = ways;
    this.#improver = new Improver(standing, walks);
  }

  run(): void {
    if (this.#isSmall) this.#searchWhole();
    if (!this.#isSmall || this.#mustGoOn()) this.#improveInRounds();
  }

  /** Whether the exact search can tell all vertices apart. */
  get #isSmall(): boolean {
    return this.#standing.chart.n <= this.#standing.options.thresholds.horizon;
  }

  /** Whether to go on though nothing has helped of late: the gap is wide, and time will run out. */
  #mustGoOn(): boolean {
    return this.#standing.options.timed === true && this.#standing.gap > DRIVER.acceptableGap;
  }

  /** Finds good routes in a small graph, and then searches it exactly. */
  #searchWhole(): void {
    const standing = this.#standing;
    const { n } = standing.chart;
    if (!standing.isOver()) this.#walks.shorten(DRIVER.secondWalkRounds * this.#walks.firstRound);
    for (const width of DRIVER.widths) {
      this.#boundCircuit();
      this.#search({ width });
      this.#improver.anneal(DRIVER.annealingPerWidth * width * n * n);
      this.#fitInRounds(DRIVER.fittingPerWidth * width * n * n);
    }
    standing.outOfMemory = this.#search({ width: Infinity });
  }

  /** Each round has another heat, so several short ones do better than a long one. */
  #fitInRounds(steps: number): void {
    const round = Math.min(steps, this.#walks.longestRound);
    for (let done = 0; done < steps; done += round) this.#improver.fit(round);
  }

  /** Works on the walk in rounds of doubling length, and once on a large graph's opening. */
  #improveInRounds(): void {
    const standing = this.#standing;
    const { firstRound, longestRound } = this.#walks;
    let round = firstRound;
    let idleRounds = 0;
    let openingSearched = this.#isSmall;
    // A pass that is cut short adds little to the bound for twigs, so the first has to be paid for.
    let draftsAllowed = -DRIVER.draftsPerVertex * standing.chart.n;
    while ((idleRounds < DRIVER.idleRounds || this.#mustGoOn()) && !standing.isOver()) {
      this.#ways?.passWhilePlentiful();
      const gapBefore = standing.gap;
      this.#boundTwigs();
      this.#boundCircuit();
      if (round < longestRound) round *= 2;
      this.#walks.shorten(round);
      if (!openingSearched && this.#openingMayCloseGap()) {
        this.#searchOpening();
        openingSearched = true;
      }
      this.#improver.fit(round);
      this.#improver.anneal(round);
      draftsAllowed += DRIVER.draftsPerStep * round;
      if (this.#ways && this.#ways.work < draftsAllowed) this.#ways.pass();
      if (round >= longestRound && standing.gap === gapBefore) idleRounds++;
    }
  }

  /** Once only, and not for a gap that is narrow already. */
  #boundTwigs(): void {
    const standing = this.#standing;
    const { chart, options: { expired } } = standing;
    if (this.#hasBoundTwigs || standing.gap <= DRIVER.acceptableGap || standing.isOver()) return;
    this.#hasBoundTwigs = true;
    if (!suitsTwigBound(chart)) return;
    standing.bracket.raiseBound(twigBound(chart, { moves: this.#walks.cover.moves, expired }));
  }

  /** Tries more prices. A narrow gap comes from the opening, which the search bounds better. */
  #boundCircuit(): void {
    const standing = this.#standing;
    const { chart, options: { expired } } = standing;
    if (standing.gap <= DRIVER.acceptableGap || standing.isOver()) return;
    this.#circuitBounds ??= suitsCircuitBound(chart)
      ? new CircuitBound(chart, expired).search()
      : [].values();
    for (let tries = 0; tries < DRIVER.pricesPerRound; tries++) {
      const { done, value } = this.#circuitBounds.next();
      if (!done) standing.bracket.raiseBound(value);
    }
  }

  /** Whether the walk is a shortest one, and the gap so narrow that a poor start could cause it. */
  #openingMayCloseGap(): boolean {
    if (!this.#walks.hasShortest) return false;
    const { time, lowerBound } = this.#standing.bracket;
    const closable = DRIVER.closableMoves * slowestMove(this.#standing.chart);
    return time === Infinity || time - lowerBound <= closable;
  }

  /** Searches the opening, the moves until the tank is full, and lets a walk complete the best. */
  #searchOpening(): void {
    const { chart: { n, moveFuel }, options: { thresholds } } = this.#standing;
    const mostStates = thresholds.openingWork / n;
    for (const moves of DRIVER.fullTanks) {
      this.#search({ width: Infinity, fullTank: moves * moveFuel, mostStates });
    }
  }

  /** Says whether the search stopped at its memory cap. */
  #search(limits: SearchLimits): boolean {
    if (this.#standing.isOver()) return false;
    this.#searcher ??= new Searcher(this.#standing, this.#walks.cover);
    const { found, outOfMemory } = this.#searcher.search(limits);
    if (found) this.#walks.complete(found);
    return outOfMemory;
  }
}
