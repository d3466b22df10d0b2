// The terms are explained in README.md.
import type { Chart } from "../chart.ts";
import { TWIGS } from "../tuning.ts";
import { type Kind, KindMaker, type Made } from "./kinds.ts";
import { Steps } from "./steps.ts";

/** A twig's kind, which twigs of equal tables share, and its toll. */
export interface Twig extends Made {
  readonly kindNumber: number;
}

export interface CatalogueOptions {
  /** As in `TWIGS`. Tests change them, so that small graphs meet every limit. */
  readonly limits?: { readonly fullTank: number; readonly firstWork: number };
}

/**
 * Makes each twig once for each lot and set of its children's kinds. A million vertices have only
 * some thousand kinds.
 */
export class Catalogue {
  readonly #steps: Steps;
  readonly #maker: KindMaker;
  /** By a key of the lot and the children's kinds. */
  readonly #twigs = new Map<number, Twig>();
  /** For each lot: the twig whose children's orders are not tried. */
  readonly #unordered: Twig[];
  /** The first twig of each kind, by the kind's numbers as text. */
  readonly #firstOfKind = new Map<string, Twig>();
  /** The work that may still go into orders, as `KindMaker` counts it. */
  #workLeft: number;

  constructor(chart: Chart, { limits = TWIGS }: CatalogueOptions) {
    this.#steps = new Steps(chart, limits.fullTank);
    this.#maker = new KindMaker(this.#steps);
    this.#workLeft = limits.firstWork;
    this.#unordered = Array.from(
      { length: this.#steps.tanks },
      (_, lot) => this.#file(this.#maker.unordered(lot)),
    );
  }

  /** The twig of a vertex with this fuel and these children, whose order it may change. */
  twig(fuel: number, children: Twig[]): Twig {
    const lot = this.#steps.lotOf(fuel);
    this.#workLeft += TWIGS.workPerVertex;
    if (children.length > TWIGS.mostChildren) return this.#unordered[lot];
    const key = keyOf(children) * this.#steps.tanks + lot;
    const known = this.#twigs.get(key);
    if (known) return known;
    const work = this.#maker.workFor(children.length);
    const isFull = this.#firstOfKind.size === TWIGS.mostKinds;
    if (work > this.#workLeft || isFull) return this.#unordered[lot];
    this.#workLeft -= work;
    const twig = this.#file(this.#maker.ordered(lot, children.map(({ kind }) => kind)));
    this.#twigs.set(key, twig);
    return twig;
  }

  #file({ kind, toll }: Made): Twig {
    const text = textOf(kind);
    const first = this.#firstOfKind.get(text);
    if (first) return { kind: first.kind, toll, kindNumber: first.kindNumber };
    const twig = { kind, toll, kindNumber: this.#firstOfKind.size };
    this.#firstOfKind.set(text, twig);
    return twig;
  }
}

/** The same for any order of the children. Each is a digit above 0, so their count shows too. */
function keyOf(children: Twig[]): number {
  if (children.length > 1) children.sort((a, b) => a.kindNumber - b.kindNumber);
  let key = 0;
  for (const { kindNumber } of children) key = key * (TWIGS.mostKinds + 1) + kindNumber + 1;
  return key;
}

function textOf({ lot, withSecondTrip, inPlace, fetched }: Kind): string {
  return `${lot} ${withSecondTrip} ${inPlace.join()} ${fetched.join()}`;
}
