import type { Solution } from "../../solution.ts";

/** The time, or -1, and then any legs. */
export function* plain({ time, route }: Solution): Iterable<string> {
  yield `${time ?? -1}\n`;
  for (const { mode, to } of route ?? []) yield `${mode} ${to}\n`;
}

/** One object on one line. The route is written leg by leg, as it may be too long for a string. */
export function* json({ route, ...summary }: Solution, withRoute: boolean): Iterable<string> {
  yield JSON.stringify(summary).slice(0, -1);
  if (route) {
    let separator = "";
    yield ',"route":[';
    for (const { mode, to } of route) {
      yield `${separator}{"mode":"${mode}","to":${to}}`;
      separator = ",";
    }
    yield "]";
  } else if (withRoute) yield ',"route":null';
  yield "}\n";
}
