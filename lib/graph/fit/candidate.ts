import type { Deadline } from "../../solution.ts";
import type { Chart } from "../chart.ts";
import { ARRANGING, FITTING, OUTINGS } from "../tuning.ts";
import { spellOut } from "./arrangement.ts";
import { Arranger } from "./arranger.ts";
import type { Fitter } from "./fitter.ts";
import { withOutings } from "./outings.ts";
import type { Schedule } from "./schedule.ts";

export interface CandidateOptions {
  readonly fitter: Fitter;
  readonly expired: Deadline;
  /** Whether the walk is short enough for its loops to be arranged. */
  readonly mayArrange: boolean;
}

/** One covering walk on its way to suiting the fuel. It keeps its length, and mostly its end. */
export class Candidate {
  /** Its best schedule, once one is as good as the route that it came with. */
  schedule: Schedule | undefined;
  readonly #chart: Chart;
  readonly #first: { readonly walk: Int32Array; readonly time: number };
  readonly #options: CandidateOptions;
  /** False while the last round has saved enough to go on with sweeps. */
  #stalls = true;
  /** The last itinerary on which far outings were tried. */
  #triedOutings: Int32Array | undefined;
  #rounds = 0;
  #arrangements = 0;
  /** The work that arranging has earned and not yet spent. */
  #arrangingLeft = 0;

  /** `first` is the walk, and the minutes of some route along it, if one is known. */
  constructor(chart: Chart, first: { walk: Int32Array; time: number }, options: CandidateOptions) {
    this.#chart = chart;
    this.#first = first;
    this.#options = options;
  }

  /** The minutes of its best route, or Infinity while it has none. */
  get time(): number {
    return (this.schedule ?? this.#first).time;
  }

  /** Whether its last round saved next to nothing. */
  get hasStalled(): boolean {
    return this.#rounds > 0 && this.#stalls;
  }

  /** One round of about this much work, in labels. */
  improve(work: number): void {
    const { fitter, expired, mayArrange } = this.#options;
    const timeBefore = this.time;
    const maySweep = !this.#stalls || this.#triedOutings === this.#itinerary ||
      fitter.isWorthSweeping(this.#itinerary);
    const heat = FITTING.heats[this.#rounds++ % FITTING.heats.length];
    if (maySweep) this.#keep(fitter.improve(this.#itinerary, { work, heat, known: this.schedule }));
    if (mayArrange && !expired()) this.#arrange(work);
    this.#stalls = this.time >= (1 - OUTINGS.afterGain) * timeBefore;
    if (this.#stalls && !expired()) this.#tryOutings();
  }

  /** Each pass is more thorough than the one before, and waits until that has been paid for. */
  #arrange(work: number): void {
    const { fitter, expired } = this.#options;
    const pass = ARRANGING.passes[this.#arrangements];
    this.#arrangingLeft += ARRANGING.share * work;
    if (!pass || this.#arrangingLeft <= 0) return;
    const before = (this.schedule ?? this.#first).walk;
    const arranger = new Arranger(this.#chart, before, { ...pass, price: fitter.price, expired });
    const [best] = arranger.arrange();
    this.#arrangements++;
    this.#arrangingLeft -= arranger.work;
    const walk = best ? spellOut(before, best) : before;
    if (walk.every((v, place) => v === before[place])) return;
    // A walk that went on after its last new vertex has become shorter, and cannot be spliced.
    const known = walk.length === before.length ? this.schedule : undefined;
    // It has lost its outings. Heat would undo its order before sweeps had found new ones.
    const options = { work: ARRANGING.sweeps * work, known, heat: ARRANGING.heat };
    this.#keep(fitter.improve(walk, options));
  }

  #tryOutings(): void {
    const { fitter, expired } = this.#options;
    if (this.#triedOutings === this.#itinerary) return;
    this.#triedOutings = this.#itinerary;
    const changed = withOutings(this.#chart, this.#itinerary, { expired, price: fitter.price });
    if (changed) this.#keep(fitter.schedule(changed));
  }

  get #itinerary(): Int32Array {
    return this.schedule?.itinerary ?? this.#first.walk;
  }

  #keep(schedule: Schedule | undefined): void {
    if (schedule && schedule.time <= this.time) this.schedule = schedule;
  }
}
