// Inputs that are legal as they stand, but that may not say what their author meant.
import { parse, ParseError } from "../../lib/mod.ts";
import { assertEquals, assertThrows } from "../support/assert.js";

Deno.test("a thousands separator is named, and never read as two numbers", () => {
  const inputs = [
    "4 500 2 9 1\n1,200\n3,400\n2\n3\n",
    "4 500 2 9 1\r\n1,200\r\n3,400\r\n2\r\n3",
    "4 500 2 9 1\n1,200\n5\n2\n3\n",
    '4,500,2,9,1\n"1,200"\n"3,400"\n2\n3\n',
    '4,500,2,9,1\n"9,999","3,400",2,3\n',
    "4;500;2;9;1\n1,200;3,400;2;3\n",
    "4 500 2 9 1 1,200 3,400 2 3",
    "Fuel, by island\n4 500 2 9 1\n1,200\n3,400\n2\n3\n",
    "3 500 2 9 1\n1,000,000\n2\n3\n",
    "4 500 2 9 1\n1,200\n3,400\n2\n3\n1 2\n2 3\n3 4\n",
    "1,000 500 2 9 1\n" + "7 ".repeat(1000),
    "1000 500 2 9 1\n" + "7 ".repeat(1000) + "\n999 1,000",
    "4 500 2 9 1\n1\u00a0200\n3\u00a0400\n2\n3\n",
    "4;500;2;9;1\n1\u202f200\n3\u202f400\n2\n3\n",
    "2 500 2 9 1\n1'200 5\n",
  ];
  for (const input of inputs) assertThrows(() => parse(input), ParseError, "thousands separator");
});

Deno.test("a comma list is read, even where a part looks like thousands", () => {
  const lists = [
    "4,500,2,9,1\n1,200,3,400\n",
    "4 500 2 9 1\n1,200,3,400\n1 2 2 3\n",
    "4 500 2 9 1\n1,200\n3,400\n",
    "4,500,2,9,1\n1,200\n3,400\n2,3\n",
    "4 500 2 9 1\n1,200\n3,400\n2, 3\n",
    "2 500 2 9 1\n100,200\n1 2\n",
    "3 500 2 9 1\n[100,200,300]\n1 2 2 3\n",
    "100 500 2 9 1\n" + "7 ".repeat(100) + "\n1,100\n2,100\n",
  ];
  for (const list of lists) assertEquals(parse(list), parse(list.replace(/[,[\]]/g, " ")));
});

/** The lines that are warned of, which must not depend on the line ends. */
function warnedLines(...lines) {
  const [plain, windows] = ["\n", "\r\n"].map((end) => {
    const warned = [];
    parse(lines.join(end) + end, { onWarning: ({ line }) => warned.push(line) });
    return warned;
  });
  assertEquals(windows, plain);
  return plain;
}

Deno.test("an edge that has made up for missing fuel is warned of", () => {
  assertEquals(warnedLines("3 2 2 10 1", "9", "1 2", "1 3", "2 3"), [3]);
  assertEquals(warnedLines("4 2 2 10 1", "9", "9", "", "1 2", "1 3", "2 4"), [5]);
  assertEquals(warnedLines("7 2 2 10 1", "9 9 9", "1 2", "1 3", "2 4"), [4]);
  assertEquals(warnedLines("5 2 2 10 1", "9", "1 2 2 3", "3 4 4 5"), [3]);
  assertEquals(warnedLines("100 2 2 10 1", "9 ".repeat(98), "1 2", "1 3"), [3]);
});

Deno.test("fuel that is wrapped evenly, or cannot be an edge, is not", () => {
  for (let width = 1; width <= 8; width++) {
    const fuel = "1 2 3 4 5 6 7 1".match(new RegExp(`(\\d ?){1,${width}}`, "g"));
    assertEquals(warnedLines("8 2 2 10 1", ...fuel, "1 2", "1 3"), []);
  }
  assertEquals(warnedLines("62 2 2 10 1", "9 ".repeat(30), "9 ".repeat(30), "1 2", "1 3"), []);
  assertEquals(warnedLines("3 2 2 10 1", "9", "1 4", "1 3", "2 3"), []);
  assertEquals(warnedLines("3 2 2 10 1", "9", "1 2", "1 3 2 3"), []);
  assertEquals(warnedLines("3 2 2 10 1", "9", "1 2"), []);
});
