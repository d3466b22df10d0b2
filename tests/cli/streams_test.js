// The writer against a model of Deno's stdout. tests/process/streams_test.js has the real one.
import { LineBufferedWriter } from "../../lib/cli/process/streams.ts";
import { assertEquals } from "../support/assert.js";
import { fc, property, upTo } from "../support/properties.js";

const CAPACITY = 1024;

/** A line buffer that is flushed after each write. The device takes each of `rooms` in turn. */
class ModelStdout {
  received = "";
  #buffer = "";
  #rooms;
  #takesParts;

  constructor(rooms, { takesParts }) {
    this.#rooms = [...rooms];
    this.#takesParts = takesParts;
  }

  writeSync(bytes) {
    const taken = this.#write(new TextDecoder().decode(bytes));
    this.#flush();
    return taken;
  }

  #write(text) {
    const lines = text.slice(0, text.lastIndexOf("\n") + 1);
    if (lines === "" && text.length < CAPACITY - this.#buffer.length) {
      this.#buffer += text;
      return text.length;
    }
    this.#flush();
    const sent = this.#send(lines || text);
    this.#buffer = lines.slice(sent, sent + CAPACITY);
    return sent + this.#buffer.length;
  }

  #flush() {
    while (this.#buffer) this.#buffer = this.#buffer.slice(this.#send(this.#buffer));
  }

  #send(text) {
    const room = this.#rooms.shift() ?? Infinity;
    const count = this.#takesParts || room >= text.length ? Math.min(room, text.length) : 0;
    if (count === 0) throw new Deno.errors.WouldBlock();
    this.received += text.slice(0, count);
    return count;
  }
}

const lineLengths = fc.array(fc.constantFrom(0, 9, 600, 1023, 1024, 3000), { maxLength: 6 });
const rooms = fc.array(fc.constantFrom(0, 5, 700, 5000), { maxLength: 6 });

function assertWrittenOnce(stdout, lengths, { isTerminal = false, isNetwork = false }) {
  const text = lengths.map((length, k) => `${k}abcdef`.repeat(length).slice(0, length)).join("\n");
  new LineBufferedWriter(stdout, { isTerminal, isNetwork: () => isNetwork }).write(
    new TextEncoder().encode(text),
  );
  assertEquals(stdout.received, text);
}

property("a terminal that takes parts gets each byte once", 60, [lineLengths, rooms], (
  lengths,
  rooms,
) =>
  assertWrittenOnce(new ModelStdout(rooms, { takesParts: true }), lengths, { isTerminal: true }));

property("a pipe that takes all or nothing gets each byte once", 60, [lineLengths, rooms], (
  lengths,
  rooms,
) => {
  assertWrittenOnce(new ModelStdout(rooms, { takesParts: false }), lengths, { isTerminal: false });
});

property("a socket that fills up within a batch gets each byte once", 30, [upTo(40), rooms], (
  room,
  later,
) => {
  const stdout = new ModelStdout([room, 0, 0, ...later], { takesParts: true });
  assertWrittenOnce(stdout, Array(200).fill(9), { isTerminal: false });
});

Deno.test("a network socket gets each byte once, even if room opens right after a stall", () => {
  const stdout = new ModelStdout([5, 0], { takesParts: true });
  assertWrittenOnce(stdout, Array(200).fill(99), { isNetwork: true });
});
