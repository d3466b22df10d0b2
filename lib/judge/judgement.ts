import type { ValidProblem } from "../problem.ts";
import { Postman } from "../route/postman.ts";
import { replay } from "../route/replay.ts";
import type { Leg, Route } from "../route/route.ts";
import type { Solution } from "../solution.ts";
import { NO_ROUTE, type Output } from "./output_reader.ts";

export type Outcome = "accepted" | "wrong answer" | "unreadable output" | "cannot decide";

export interface Judgement {
  readonly outcome: Outcome;
  readonly reason: string;
}

/** What an output is judged by: the jury's answer file, or the solver's own work. */
export type Reference = { readonly answer: Output } | { readonly solution: Solution };

/** Between which times a reference puts the optimum. Infinity stands for no route. */
interface Range {
  readonly least: number;
  readonly most: number;
  /** The same in words, which never pass an answer file off as a proof. */
  readonly known: string;
}

/** What is wrong with an output whatever the optimum is, if anything. */
export function routeFault(problem: ValidProblem, output: Output): string | undefined {
  const { time, legs } = output;
  if (time < NO_ROUTE) return `${time} is neither a time nor ${NO_ROUTE}`;
  if (legs.length === 0) return undefined;
  const verdict = replay(problem, legs);
  if (verdict.legal) {
    return BigInt(verdict.time) === time
      ? undefined
      : `the route takes ${verdict.time}, not ${time}`;
  }
  const place = verdict.leg === null ? `after leg ${legs.length}, the last` : `leg ${verdict.leg}`;
  return `${place}: ${verdict.reason}`;
}

/** The legs before the first illegal one. */
export function legalStart(problem: ValidProblem, route: Route): Route {
  return {
    *[Symbol.iterator](): Iterator<Leg> {
      const postman = new Postman(problem);
      for (const leg of route) {
        if (postman.go(leg)) return;
        yield leg;
      }
    },
  };
}

export function firstIllegal(problem: ValidProblem, route: Route): Leg | undefined {
  const postman = new Postman(problem);
  return Iterator.from(route).find((leg) => postman.go(leg));
}

/** Judges an output that has no `routeFault`. */
export function compare(output: Output, reference: Reference): Judgement {
  const { least, most, known } = rangeOf(reference);
  const claim = minutes(output);
  const hasRoute = output.legs.length > 0;
  const subject = hasRoute
    ? `the route is legal and takes ${claim}`
    : `the output is ${output.time}`;
  if (hasRoute && claim > most) {
    const reason = `the route is legal but not optimal: it takes ${claim}, and ${known}`;
    return { outcome: "wrong answer", reason };
  }
  if (hasRoute && claim < least) {
    return { outcome: "cannot decide", reason: `${subject}, which beats the answer: ${known}` };
  }
  if (claim < least || claim > most) {
    return { outcome: "wrong answer", reason: `${subject}, but ${known}` };
  }
  if (claim === least && (hasRoute || least === most)) {
    return { outcome: "accepted", reason: `${subject}, and that is the answer` };
  }
  return {
    outcome: "cannot decide",
    reason: `${subject}, and all that is proven is that ${known}`,
  };
}

function rangeOf(reference: Reference): Range {
  if ("answer" in reference) {
    const time = minutes(reference.answer);
    return { least: time, most: time, known: `the answer file has ${reference.answer.time}` };
  }
  const least = reference.solution.lowerBound ?? Infinity;
  const most = reference.solution.time ?? Infinity;
  if (least === Infinity) return { least, most, known: "no route exists" };
  if (least === most) return { least, most, known: `the optimum is ${least}` };
  const upper = most < Infinity ? ` and at most ${most}` : ", if there is a route";
  return { least, most, known: `the optimum is at least ${least}${upper}` };
}

function minutes({ time }: Output): number {
  return time === NO_ROUTE ? Infinity : Number(time);
}
