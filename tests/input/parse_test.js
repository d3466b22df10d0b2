import { parseOutput } from "../../lib/judge/output_reader.ts";
import { parse, ParseError, parseStream, ProblemError, replay, solve } from "../../lib/mod.ts";
import { assert, assertEquals, assertMatch, assertThrows } from "../support/assert.js";
import { EXAMPLES } from "../support/examples.js";
import { fc, property, upTo } from "../support/properties.js";

const utf8 = (text) => new TextEncoder().encode(text);
const latin = (text) => Uint8Array.from(text, (char) => char.charCodeAt(0));
const utf16 = (text, order) =>
  Uint8Array.from(
    text.split("").flatMap((char) => order.map((shift) => char.charCodeAt(0) >> shift & 255)),
  );
const eachLine = (text, change) => text.replace(/.+/g, change);

/** Ways to save a clean input that must not change what it says. */
const FORMS = {
  "CRLF": (text) => text.replaceAll("\n", "\r\n"),
  "CR": (text) => text.replaceAll("\n", "\r"),
  "no final newline": (text) => text.trimEnd(),
  "blank lines": (text) => "\n" + text.replaceAll("\n", "\n \n\n"),
  "a trailing Ctrl-Z": (text) => text + "\x1a",
  "Ctrl-Z right after a number": (text) => text.trimEnd() + "\x1a\r\n",
  "tabs": (text) => text.replaceAll(" ", "\t"),
  "runs of spaces": (text) => eachLine(text.replaceAll(" ", "   "), " $& "),
  "no-break spaces": (text) => text.replaceAll(" ", "\u00a0"),
  "narrow no-break spaces": (text) => text.replaceAll(" ", "\u202f"),
  "no-break spaces in a code page": (text) => latin(text.replaceAll(" ", "\u00a0")),
  "commas": (text) => text.replaceAll(" ", ", "),
  "semicolons and empty cells": (text) => eachLine(text.replaceAll(" ", ";"), "$&;;"),
  "quoted cells": (text) => text.replace(/\d+/g, '"$&"').replaceAll(" ", ","),
  "brackets around lists": (text) => eachLine(text.replaceAll(" ", ","), "[$&]"),
  "brackets around pairs": (text) => text.replace(/(\d+) (\d+)/g, "($1, $2)"),
  "a byte-order mark": (text) => "\ufeff" + text,
  "UTF-16 LE": (text) => utf16("\ufeff" + text.replaceAll("\n", "\r\n"), [0, 8]),
  "UTF-16 BE": (text) => utf16("\ufeffПочта 𝄞\n" + text, [8, 0]),
  "UTF-16 LE without a mark": (text) => utf16(text, [0, 8]),
  "UTF-16 BE without a mark": (text) => utf16(text, [8, 0]),
  "one line": (text) => text.replaceAll("\n", " "),
  "one number a line": (text) => text.replaceAll(" ", "\n"),
  "two numbers a line": (text) =>
    text.replace(/\n[^]*/, (rest) => rest.replace(/(\d \d) /g, "$1\n")),
  "plus signs": (text) => text.replace(/\d+/g, "+$&"),
  "leading zeros": (text) => text.replace(/\d+/g, "000000000000$&"),
  "titles": (text) => "# case 12\nExample 3: 7 islands\nПочта власти 2024\n郵便 1\n" + text,
  "a title after a byte-order mark": (text) => "\ufeffN S T_S T_E T_W\n" + text,
  "a title in a code page": (text) => latin("\xcf\xee\xf7\xf2\xe0 1\n\x97\x58\x95\xd6 2\n" + text),
  "a title of one long word": (text) => "я".repeat(99) + " 5\n" + text,
  "code fences": (text) => "```text\n" + text + "```\n",
};

const REFUSED = {
  "empty": "",
  "titles alone": "Example 1\n",
  "short header": "5 4 2\n",
  "a header taken for a title": "#N/A,4,2,9,1\n9,2,4,2,1\n",
  "short fuel": "5 4 2 9 1\n1 2 4\n",
  "negative": "2 4 2 9 1\n1 -2\n",
  "typographic minus before the header": "\u22122 4 2 9 1\n2 4 2 9 1\n1 2\n",
  "decimal": "2 4 2 9 1\r\n1 2.5\r\n",
  "exponent": "2 1e3 2 9 1\n1 2\n",
  "word": "2 4 2 9 1\nтопливо\u00a0два 2\n",
  "column after wide characters": "2 4 2 9 1\n1\u00a0\u00a0x\n",
  "title after the header": "2 4 2 9 1\n# fuel\n1 2\n",
  "lone plus": "2 4 2 9 1\n1 + 2\n",
  "binary": "2 4 2 9 1\n1 \x002\n",
  "binary title": "PK\x03\x04\n2 4 2 9 1\n1 2\n",
  "terminal escape": "2 4 2 9 1\n1 \x1b[2J\n",
  "direction override": "2 4 2 9 1\n1 a\u202eb\u009b\n",
  "numbers after Ctrl-Z": "2 4 2 9 1\n1 2\n\x1a1 2\n",
  "would wrap to 1": "3 4 2 9 1\n1 4294967297 2\n",
  "too many islands": "1000000000000 4 2 9 1\n",
  "too much fuel": "3 4 2 9 1\n1 1000001 2\n",
  "too long a time": "2 4 2 1000001 1\n1 2\n",
  "one fuel value too many": "2 4 2 9 1\n1 2 1\n",
  "two fuel values too many": "2 4 2 9 1\n1 2 1 2\n",
  "one fuel value too few before edges": "3 4 2 9 1\n1 2\n1 2 2 3\n",
  "two header values too few before edges": "3 4 2\n1 2 3\n1 2 2 3\n",
  "odd edge numbers": "3 4 2 9 1\n1 2 3\n1 2 2 3 1 3 1\n",
  "edge count": "3 4 2 9 1\n1 2 3\n2\n1 2\n2 3\n",
  "edge count above N": "2 4 2 9 1\n1 2\n3\n1 2\n1 2\n1 2\n",
  "island 0": "3 4 2 9 1\n1 2 3\n1 2 0 1\n",
  "island 0 first": "3 4 2 9 1\n1 2 3\n0 1 1 2\n",
  "the answer below a line": "5 4 2 1 1\n1 2 4 2 1\n4\n",
  "an answer above N below a line": "5 4 2 9 1\n1 2 4 2 1\n28\n",
  "the answer -1 below a line": "3 4 2 9 1\n1 0 0\n-1\n",
  "a heading and the answer below a line": "5 4 2 9 1\n1 2 4 2 1\nOutput\n28\n",
  "the answer below a graph": "3 2 1 1 1\n1 0 3\n1 2 2 3\n3\n",
  "an answer above N below a graph": "3 2 2 10 1\n1 0 3\n1 2 2 3 1 3\n6\n",
  "thousands with commas": "4 500 2 9 1\n1,200\n3,400\n2\n3\n",
  "thousands in quotes": '2,500,2,9,1\n"9,999",5\n',
  "thousands with points": "2 500 2 9 1\n1.200 5\n",
  "island above N": "3 4 2 9 1\n1 2 3\n1 2\n2 4\n",
};

function outcome(read, chunks) {
  try {
    return read(chunks);
  } catch (error) {
    assert(error instanceof ParseError, error.stack);
    assertMatch(error.message, /^Cannot parse line \d+, column \d+: expected \P{C}+$/u);
    return error.message;
  }
}

/** The outcome of an input, which has to be the same wherever reads split it. */
function underEverySplit(input) {
  const bytes = typeof input === "string" ? utf8(input) : input;
  const whole = outcome(parse, bytes);
  for (let k = 0; k <= bytes.length; k++) {
    assertEquals(outcome(parse, [bytes.subarray(0, k), bytes.subarray(k)]), whole);
  }
  assertEquals(outcome(parse, Array.from(bytes, (byte) => Uint8Array.of(byte))), whole);
  return whole;
}

Deno.test("a clean input is read into Int32Arrays", () => {
  assertEquals(underEverySplit(EXAMPLES[2].input), {
    moveFuel: 2,
    times: { standard: 2, efficient: 10, swim: 1 },
    fuel: Int32Array.of(1, 0, 3),
    edges: Int32Array.of(1, 2, 2, 3, 1, 3),
  });
});

for (const [name, save] of Object.entries(FORMS)) {
  Deno.test(`the examples read the same with ${name}`, () => {
    for (const { input } of EXAMPLES) assertEquals(underEverySplit(save(input)), parse(input));
  });
}

Deno.test("refusals", async (t) => {
  await t.assertSnapshot(
    Object.entries(REFUSED).map(([name, input]) => `${name}: ${underEverySplit(input)}`).join("\n"),
  );
});

Deno.test("a long input is read whole, and a fault deep in it is placed", () => {
  const fuel = Int32Array.from({ length: 5000 }, (_, i) => i * 7919 % 10_000);
  const edges = new Int32Array(40_000).map((_, k) => k % 5000 + 1);
  const text = `5000 1 2 3 4\n${fuel.join(" ")}\n${edges.join(" ").replace(/(\d+ \d+) /g, "$1\n")}`;
  assertEquals(parse(text), {
    moveFuel: 1,
    times: { standard: 2, efficient: 3, swim: 4 },
    fuel,
    edges,
  });
  for (const saved of [text, text.replaceAll("\n", "\r\n").replaceAll(" ", "\t")]) {
    const { line, column } = assertThrows(() => parse(saved + " x"), ParseError);
    assertEquals([line, column], [20_002, 11]);
  }
});

Deno.test("strict and subtask refuse what they should, and nothing else", () => {
  assertThrows(() => parse("2 1000 2 9 1\n1 2", { strict: true }), ParseError, "0 to 999,");
  assertThrows(() => parse("2 4 2 9 1\n1 10000", { strict: true }), ParseError, "0 to 9999,");
  assertThrows(() => parse("1000000 4 2 9 1\n", { strict: true }), ParseError, "0 to 999999,");
  assertThrows(() => parse(EXAMPLES[2].input, { subtask: 1 }), ParseError, "no edges");
  assertEquals(parse(EXAMPLES[3].input, { strict: true, subtask: 2 }), parse(EXAMPLES[3].input));
  assertEquals(parse(EXAMPLES[0].input, { subtask: 2 }).edges, new Int32Array(0));
});

Deno.test("an endless stream is refused", () => {
  function* endless(head, unit) {
    yield utf8(head);
    for (const chunk = utf8(unit.repeat(1 << 14));;) yield chunk;
  }
  assertThrows(() => parse(endless("", "7")), ParseError, "expected N");
  assertThrows(() => parse(endless("3 4 2 9 1\n1 ", "0")), ParseError, "island 2");
  assertThrows(() => parse(endless("", "y\n")), ParseError, "megabyte");
  assertThrows(
    () => parse(endless("2 4 2 9 1\n1 2\n", "1 2 ")),
    ParseError,
    "at most 30000000 edges",
  );
});

Deno.test("a stream is read like its whole, whatever its chunks are", async () => {
  const text = "𝐓𝐞𝐬𝐭 1\n" + EXAMPLES[3].input;
  const problem = parse(EXAMPLES[3].input);
  const kinds = [
    [utf8(text)],
    [text.slice(0, 20), text.slice(20)],
    text.split(""), // cuts the title's surrogate pairs
    [utf8(text).buffer],
    [utf8("x" + text.slice(0, 20)).subarray(1), text.slice(20)],
  ];
  for (const chunks of kinds) {
    assertEquals(parse(chunks), problem);
    assertEquals(await parseStream(ReadableStream.from(chunks)), problem);
    assertEquals(await parseStream(ReadableStream.from(chunks).values()), problem);
  }
  assertThrows(() => parse([5, 4]), ProblemError, "text or bytes");
});

Deno.test("a web stream need not be iterable, and is cancelled at a fault", async () => {
  const readerOnly = (stream) => ({ getReader: () => stream.getReader() });
  const { input } = EXAMPLES[3];
  assertEquals(await parseStream(readerOnly(new Blob([input]).stream())), parse(input));

  let cancels = 0;
  const endless = new ReadableStream({ pull: (to) => to.enqueue("? "), cancel: () => cancels++ });
  const error = await parseStream(readerOnly(endless)).catch((error) => error);
  assertEquals([error.name, cancels, endless.locked], ["ParseError", 1, false]);
});

Deno.test("a problem built in code is held to the same limits", () => {
  const good = { moveFuel: 4, times: { standard: 2, efficient: 9, swim: 1 }, fuel: [1, 2] };
  assertEquals(solve(good).time, 9);
  const changes = [
    { moveFuel: -1 },
    { moveFuel: "4" },
    { times: undefined },
    { times: { ...good.times, swim: NaN } },
    { fuel: [1, 2.5] },
    { fuel: [1, 2 ** 32 + 1] },
    { fuel: "12" },
    { fuel: { length: 1e12 } },
    { edges: [1] },
    { edges: [0, 1] },
    { edges: [1, 3] },
    { edges: null },
  ];
  for (const problem of [null, ...changes.map((change) => ({ ...good, ...change }))]) {
    assertThrows(() => solve(problem), ProblemError, "Cannot use the problem");
    assertThrows(() => replay(problem, []), ProblemError, "Cannot use the problem");
  }
  assertThrows(() => solve(good, { timeLimit: NaN }), ProblemError, "time limit");
});

/** A sample with a few bytes replaced, added or removed. */
function damaged(samples) {
  const byte = fc.oneof(fc.constantFrom(...utf8("0123456789  \n\r+-,`#\x1a\u00a0")), upTo(255));
  const edit = fc.tuple(upTo(99), upTo(2), fc.array(byte, { maxLength: 2 }));
  return fc.tuple(fc.constantFrom(...samples), fc.array(edit, { maxLength: 3 })).map(
    ([sample, edits]) => {
      const bytes = [...utf8(sample)];
      for (const [at, removed, added] of edits) {
        bytes.splice(at % (bytes.length + 1), removed, ...added);
      }
      return Uint8Array.from(bytes);
    },
  );
}

const halves = (bytes, at) => [bytes.subarray(0, at), bytes.subarray(at)];

property("a damaged input gets an answer or a clear refusal", 4000, [
  damaged(EXAMPLES.map(({ input }) => input)),
  upTo(50),
], (bytes, at) => {
  const problem = outcome(parse, bytes);
  assertEquals(outcome(parse, halves(bytes, at)), problem);
  if (typeof problem !== "string") assertMatch(solve(problem).status, /optimal|infeasible/);
});

property("a damaged route gets a verdict or a clear refusal", 4000, [
  damaged(["4\nefficient 3\nswim 4\nswim 3\nefficient 5\n", "-1\n"]),
  upTo(50),
], (bytes, at) => {
  const read = (chunks) => replay(parse(EXAMPLES[1].input), parseOutput(chunks).legs);
  const verdict = outcome(read, [bytes]);
  assertEquals(outcome(read, halves(bytes, at)), verdict);
  if (typeof verdict !== "string") {
    assert(verdict.legal ? verdict.time >= 4 : verdict.reason.length > 0);
  }
});
