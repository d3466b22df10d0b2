import { MODES, type ValidProblem } from "../../problem.ts";
import { Postman } from "../../route/postman.ts";
import type { Route } from "../../route/route.ts";
import type { Solution } from "../../solution.ts";

type Row = readonly (string | number)[];

/** The time, a table of the legs, and a table of totals. The figures come from a replay. */
export function* explain({ time, route }: Solution, problem: ValidProblem): Iterable<string> {
  yield `${time ?? -1}\n`;
  if (!route) return;
  yield "\n";
  yield* table(() => legRows(problem, route));
  yield "\n";
  const totals = totalRows(problem, route);
  yield* table(() => totals);
}

function* legRows(problem: ValidProblem, route: Route): Iterable<Row> {
  const postman = new Postman(problem);
  let count = 0;
  yield ["leg", "mode", "from", "to", "fuel before", "fuel after", "clock"];
  for (const leg of route) {
    const { at, tank } = postman;
    postman.go(leg);
    count++;
    yield [count, leg.mode, at, leg.to, tank, postman.tank, postman.clock];
  }
}

function totalRows(problem: ValidProblem, route: Route): Row[] {
  const postman = new Postman(problem);
  const moves = { standard: 0, efficient: 0, swim: 0 };
  for (const leg of route) {
    postman.go(leg);
    moves[leg.mode] += postman.moves;
  }
  return [
    ["mode", "moves", "minutes"],
    ...MODES.map((mode) => [mode, moves[mode], moves[mode] * problem.times[mode]]),
    ["total", moves.standard + moves.efficient + moves.swim, postman.clock],
  ];
}

/** Aligns the mode column left and the others right. Rows are made twice, so none is kept. */
function* table(rows: () => Iterable<Row>): Iterable<string> {
  const widths: number[] = [];
  let modeColumn: number | undefined;
  for (const row of rows()) {
    modeColumn ??= row.indexOf("mode");
    for (let k = 0; k < row.length; k++) widths[k] = Math.max(widths[k] ?? 0, `${row[k]}`.length);
  }
  for (const row of rows()) {
    const cells = row.map((cell, k) =>
      `${cell}`[k === modeColumn ? "padEnd" : "padStart"](widths[k])
    );
    yield cells.join("  ") + "\n";
  }
}
