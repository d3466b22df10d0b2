import { MODES, type ValidProblem } from "../../problem.ts";
import { Postman } from "../../route/postman.ts";
import type { Route } from "../../route/route.ts";
import { type Row, table } from "./table.ts";

/** The time, a table of the legs, and a table of totals. The figures come from a replay. */
export function* explain(
  { time, route }: { time: number | bigint | null; route?: Route },
  problem: ValidProblem,
): Iterable<string> {
  yield `${time ?? -1}\n`;
  if (!route) return;
  yield "\n";
  yield* table(() => legRows(problem, route), 1);
  yield "\n";
  const totals = totalRows(problem, route);
  yield* table(() => totals, 0);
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
