import type { Mode } from "../../problem.ts";
import type { Route } from "../../route/route.ts";
import type { Solution } from "../../solution.ts";
import type { Piece } from "../host.ts";

const BUFFER_BYTES = 1 << 16;
/** More than any prefix and island take together. */
const LONGEST_LEG = 64;
const ZERO = 0x30;

/** The time, or -1, and then any legs. */
export function* plain({ time, route }: Solution): Iterable<Piece> {
  yield `${time ?? -1}`;
  if (route) yield* legBytes(route, (mode) => `\n${mode} `, 0);
  yield "\n";
}

/** One object on one line. The route is streamed, as it may be too long for a string. */
export function* json({ route, ...summary }: Solution, withRoute: boolean): Iterable<Piece> {
  yield JSON.stringify(summary).slice(0, -1);
  if (route) {
    yield ',"route":[';
    const any = yield* legBytes(route, (mode) => `},{"mode":"${mode}","to":`, "},".length);
    yield any ? "}]" : "]";
  } else if (withRoute) yield ',"route":null';
  yield "}\n";
}

/**
 * Each leg as its mode's prefix and its island, less the first `skip` bytes. Millions of legs are
 * cheaper as bytes than as strings. Returns whether there was any.
 */
function* legBytes(
  route: Route,
  prefixOf: (mode: Mode) => string,
  skip: number,
): Generator<Uint8Array, boolean> {
  const encode = (mode: Mode): Uint8Array => new TextEncoder().encode(prefixOf(mode));
  const standard = encode("standard");
  const efficient = encode("efficient");
  const swim = encode("swim");
  const buffer = new Uint8Array(BUFFER_BYTES);
  let length = 0;
  for (const { mode, to } of route) {
    if (length > buffer.length - LONGEST_LEG) {
      yield buffer.subarray(skip, length);
      length = 0;
      skip = 0;
    }
    const prefix = mode === "standard" ? standard : mode === "swim" ? swim : efficient;
    buffer.set(prefix, length);
    length += prefix.length + 1;
    for (let power = 10; power <= to; power *= 10) length++;
    let rest = to;
    for (let at = length - 1; rest > 0; at--) {
      buffer[at] = ZERO + rest % 10;
      rest = rest / 10 | 0;
    }
  }
  yield buffer.subarray(skip, length);
  return length > 0;
}
