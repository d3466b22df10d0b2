import type { Loop, Stretch } from "./nesting.ts";

/** The loops that have been taken, last first, each with the choices made within it. */
export interface Choices {
  readonly loop: Loop;
  readonly within: Choices | undefined;
  readonly before: Choices | undefined;
}

/** The stretches that a walk is made of, last first. Each lies in a loop of the one before. */
export interface Stretches {
  readonly stretch: Stretch;
  readonly before: Stretches | undefined;
}

/** One order of a walk's loops, up to one end. */
export interface Arrangement {
  readonly moves: number;
  /** As far as the arranger can tell: the fuel that it lacks to get there, and its minutes. */
  readonly shortfall: number;
  readonly time: number;
  readonly stretches: Stretches;
  readonly choices: Choices | undefined;
}

/** The walk that an arrangement makes of the one that it was found for. */
export function spellOut(original: Int32Array, arrangement: Arrangement): Int32Array {
  const walk = new Int32Array(arrangement.moves + 1);
  let end = walk.length;

  /** Goes backwards, as the choices are listed, and returns those that come before the stretch. */
  function put(stretch: Stretch, last: Choices | undefined): Choices | undefined {
    let choices = last;
    for (const item of stretch.slice().reverse()) {
      if (typeof item === "number") walk[--end] = original[item];
      else {
        for (let k = 0; k < item.length; k++, choices = choices!.before) {
          put(choices!.loop.stretch, choices!.within);
        }
      }
    }
    return choices;
  }

  let { choices } = arrangement;
  for (let part: Stretches | undefined = arrangement.stretches; part; part = part.before) {
    choices = put(part.stretch, choices);
  }
  return walk;
}
