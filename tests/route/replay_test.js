import { parse, replay } from "../../lib/mod.ts";
import { assertEquals } from "../support/assert.js";
import { BETTER_FOURTH_ROUTE, EXAMPLES, legs } from "../support/examples.js";
import { fc, property, smallLine, upTo } from "../support/properties.js";

Deno.test("the statement's routes are legal and take the statement's times", () => {
  for (const { input, route, time } of EXAMPLES) {
    assertEquals(replay(parse(input), legs(route)), { legal: true, time });
  }
});

Deno.test("the fourth example has a legal route of 25, below the statement's 27", () => {
  assertEquals(replay(parse(EXAMPLES[3].input), legs(BETTER_FOURTH_ROUTE)), {
    legal: true,
    time: 25,
  });
});

Deno.test("a mode or island that does not exist is an illegal leg", () => {
  for (const leg of [{ mode: "fly", to: 2 }, { mode: "swim", to: 1.5 }, { mode: "swim", to: 0 }]) {
    assertEquals(replay(parse(EXAMPLES[0].input), [leg]).leg, 1);
  }
});

const anyLeg = fc.record({
  mode: fc.constantFrom("standard", "standard", "efficient", "swim"),
  to: upTo(8),
});

property("a long leg on a line is its single moves on a path", 4000, [
  smallLine,
  fc.array(anyLeg, { maxLength: 4 }),
], (line, picks) => {
  const n = line.fuel.length;
  const route = [];
  const moves = [];
  const owner = [];
  fc.pre(n > 1);
  let at = 1;
  for (const { mode, to } of picks.map((leg) => ({ ...leg, to: leg.to % n + 1 }))) {
    if (to !== at) route.push({ mode, to });
    while (at !== to) {
      at += Math.sign(to - at);
      moves.push({ mode, to: at });
      owner.push(route.length);
    }
  }
  const edges = Array.from({ length: 2 * (n - 1) }, (_, k) => (k + 3) >> 1);
  const long = replay(line, route);
  const single = replay({ ...line, edges }, moves);
  assertEquals([long.legal, long.time, long.leg], [
    single.legal,
    single.time,
    single.leg && owner[single.leg - 1],
  ]);
});
