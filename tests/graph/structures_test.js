// Each data structure against a naive twin.
import { InternalError } from "../../lib/errors.ts";
import { KeyTable } from "../../lib/graph/search/key_table.ts";
import { RadixHeap } from "../../lib/graph/search/radix_heap.ts";
import { Spot } from "../../lib/graph/search/spot.ts";
import { NO_STATE, States } from "../../lib/graph/search/states.ts";
import { Sequences } from "../../lib/graph/construct/mesh/sequences.ts";
import { Meter } from "../../lib/meter.ts";
import { withRoom } from "../../lib/support/arrays.ts";
import { assertEquals, assertThrows } from "../support/assert.js";
import { fc, property, upTo } from "../support/properties.js";

const many = (item) => fc.array(item, { maxLength: 200, size: "max" });
const rise = fc.oneof(upTo(3), upTo(1000), upTo(2 ** 33), upTo(2 ** 45));

property(
  "the radix heap pops what a sorted list would",
  500,
  [many(fc.option(rise, { freq: 3 }))],
  (steps) => {
    const heap = new RadixHeap(new Meter());
    const naive = [];
    for (const [item, step] of [...steps, ...steps.map(() => null)].entries()) {
      if (step !== null) {
        heap.push(heap.key + step, item);
        naive.push({ key: heap.key + step, item });
      } else if (naive.length > 0) {
        const least = naive.sort((a, b) => a.key - b.key || b.item - a.item).shift();
        assertEquals({ item: heap.pop(), key: heap.key }, least);
      }
      assertEquals(heap.size, naive.length);
    }
  },
);

Deno.test("the radix heap loses nothing when a large bucket gives its memory back", () => {
  const heap = new RadixHeap(new Meter());
  const count = 1 << 17;
  for (let item = 0; item < count; item++) heap.push(2 * count - item, item);
  for (let item = count - 1; item >= 0; item--) assertEquals(heap.pop(), item);
});

Deno.test("the radix heap refuses a key below the last one popped, and a pop when empty", () => {
  const heap = new RadixHeap(new Meter());
  heap.push(5, 0);
  heap.pop();
  assertThrows(() => heap.push(4, 0), InternalError);
  assertThrows(() => heap.pop(), InternalError);
});

Deno.test("the key table numbers rows as a map would, through its growth", () => {
  const table = new KeyTable(2, new Meter());
  const naive = new Map();
  for (let k = 0; k < 9000; k++) {
    const key = Int32Array.of(k * k % 61, -(k % 53));
    if (!naive.has(`${key}`)) naive.set(`${key}`, [naive.size, k]);
    const row = table.intern(key, k);
    assertEquals([row, table.value(row)], naive.get(`${key}`));
  }
});

property("a spot keeps just the states that no other beats in both tank and time", 200, [
  fc.array(fc.record({ tank: upTo(9), time: upTo(9) }), { maxLength: 20, size: "max" }),
], (arrivals) => {
  const beats = (a, b) => a.tank >= b.tank && a.time <= b.time;
  const states = new States(1, new Meter());
  const spot = states.internSpot(new Spot(1), 0, states.internVoyage(new Spot(1), 0, 0));
  const added = [];
  for (const arrival of arrivals) {
    const state = states.add(spot, { ...arrival, parent: NO_STATE, mode: 0 });
    assertEquals(state, added.some((other) => beats(other, arrival)) ? NO_STATE : added.length);
    if (state !== NO_STATE) added.push(arrival);
  }
  for (const [state, arrival] of added.entries()) {
    const beaten = added.some((other) => other !== arrival && beats(other, arrival));
    assertEquals(states.isDominated(state), beaten);
  }
});

property("sequences split, join and point the way as arrays would", 500, [
  many(fc.tuple(upTo(2), upTo(11), upTo(11), fc.boolean())),
], (steps) => {
  const sequences = new Sequences(12);
  const lists = [[0, 1, 2, 3, 4], [5], [6], [7, 8, 9, 10, 11]];
  for (const list of lists) sequences.build(Int32Array.from(list));
  for (const [kind, x, y, flip] of steps) {
    const a = lists.find((list) => list.includes(x));
    const b = lists.find((list) => list.includes(y));
    if (flip) b.reverse();
    const at = a.indexOf(x);
    if (kind === 0 && at > 0) {
      sequences.split(x, a[at - 1]);
      lists.push(a.splice(at));
    } else if (kind === 1 && a !== b) {
      sequences.join(a.at(-1), b[0]);
      a.push(...b.splice(0));
    } else if (x !== b[0]) assertEquals(sequences.toward(x, b[0]), a === b ? a[at - 1] : -1);
  }
});

Deno.test("overdue work is stopped within the growth of a table, a heap or an array", () => {
  const many = 1 << 17;
  const growths = [
    (meter) => {
      const table = new KeyTable(1, meter);
      for (let k = 0; k < 1024; k++) table.intern(Int32Array.of(k), 0);
    },
    (meter) => {
      const heap = new RadixHeap(meter);
      heap.push(1, 0);
      heap.pop();
    },
    (meter) => withRoom(new Int32Array(many), many + 1, meter),
  ];
  for (const grow of growths) {
    const meter = new Meter({ expired: () => true, overdue: () => true });
    assertEquals(meter.allows(() => grow(meter)), false);
  }
});
