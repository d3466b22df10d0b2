// The tests of the package, each named for what it is there to catch.
import example1 from "../../testdata/example-1.in" with { type: "text" };
import example2 from "../../testdata/example-2.in" with { type: "text" };
import example3 from "../../testdata/example-3.in" with { type: "text" };
import example4 from "../../testdata/example-4.in" with { type: "text" };

export interface Group {
  /** Within `data/`. */
  readonly folder: string;
  /** The samples have none. */
  readonly subtask?: 1 | 2;
  /** In the order of judging. Each is a `generate` command, or an input with `/` between lines. */
  readonly tests: Readonly<Record<string, string>>;
}

export const SAMPLES: Group = {
  folder: "sample",
  tests: { "line": example1, "quick-efficient": example2, "triangle": example3, "graph": example4 },
};

/** Times with T_E < T_S, so that every lot is worth an efficient move. */
const QUICK = "--standard 700 --efficient 300 --swim 400";
/** Times at which an efficient move is worth hundreds of swims, so that many labels stay alive. */
const DEAR = "--standard 10 --efficient 900 --swim 1";
const SLOWEST = "--standard 998 --efficient 999 --swim 999";
const FULL_SIZE = "--islands 999999";

/**
 * Small ones first, so that a plain solution's mistake shows before its slowness does. The hardest
 * are kept to a size that takes about two seconds, so that a slower judge still gets the proof.
 */
const LINES: Group["tests"] = {
  "no-islands": "0 4 2 9 1",
  "one-island": "1 4 2 9 1 / 0",
  "two-islands-swim-first": "2 4 2 9 1 / 0 4",
  "no-fuel-no-route": "2 1 2 9 1 / 0 0",
  "too-few-lots-no-route": "5 1 5 4 0 / 0 2 0 0 1",
  "greedy-fails": "3 4 2 9 1 / 1 4 1",
  "exactly-enough-fuel": "11 2 0 9 2 / 4 0 2 1 1 1 2 0 1 4 4",
  "efficient-needs-fuel": "6 5 7 1 2 / 3 0 0 11 0 4",
  "less-fuel-ends-better": "5 1 3 0 1 / 3 1 0 0 4",
  "boat-stays-behind-to-the-end": "11 5 12 3 2 / 14 9 16 5 11 3 0 0 4 17 3",
  "last-lot-is-fetched": "10 3 3 1 0 / 5 2 1 6 1 0 0 0 6 1",
  "last-lot-comes-too-late": "6 3 9 2 1 / 7 4 9 3 5 8",
  "zero-s-and-no-fuel": "4 0 3 1 1 / 0 0 0 0",
  "zero-s-and-every-lot": "8 0 2 1 0 / 1 1 1 1 1 1 1 1",
  "zero-s-and-a-far-gap": "11 0 2 1 0 / 0 2 3 3 3 1 1 1 1 2 2",
  "zero-s-and-a-late-gap": "10 0 8 4 1 / 2 0 0 4 2 4 3 0 3 3",
  "zero-s-and-an-empty-end": "6 0 744 608 11 / 0 2 2 1 2 0",
  "all-times-zero": "5 4 0 0 0 / 1 0 9 0 0",
  "ties-everywhere":
    "generate line --islands 500 --fuel patchy --move-fuel 3 --standard 2 --efficient 4",
  "equal-boat-times": "generate line --islands 500 --fuel patchy --standard 9",
  "efficient-buys-nothing-at-s-1": "generate line --islands 500 --fuel patchy --move-fuel 1",
  "efficient-wastes-needed-fuel": `generate line --islands 800 --fuel patchy ${QUICK}`,
  "quick-efficient-cheap-swims": "generate line --islands 800 --fuel half-empty --standard 90",
  "long-swim-at-the-start": "generate line --islands 1000 --fuel dry-start",
  "many-labels": `generate line --islands 1000 --fuel lean ${DEAR}`,
  "many-labels-and-long-swims": "generate line --islands 1500 --fuel drought --efficient 900",
  "answer-beyond-31-bits": `generate line --islands 3000 --fuel debt ${SLOWEST}`,
  "narrow-beam": `generate line --islands 30000 --fuel even ${DEAR}`,
  "large-random": `generate line ${FULL_SIZE} --move-fuel 999`,
  "large-quick-efficient": `generate line ${FULL_SIZE} --move-fuel 999 ${QUICK}`,
  "large-tank-beyond-32-bits": `generate line ${FULL_SIZE} --fuel full ${SLOWEST}`,
  "large-zero-s": `generate line ${FULL_SIZE} --fuel half-empty --move-fuel 0 ${QUICK}`,
  "large-lean": `generate line ${FULL_SIZE} --fuel lean`,
  "large-free-swims": "generate line --islands 300000 --fuel lean --swim 0",
  "large-wide-front": `generate line --islands 400000 --fuel lean ${DEAR}`,
  "large-famine-and-plenty": `generate line ${FULL_SIZE} --fuel tidal`,
  "large-patchy-quick-efficient": `generate line ${FULL_SIZE} --fuel patchy ${QUICK}`,
  "large-saving-for-a-dry-end": `generate line ${FULL_SIZE} --fuel dry-end ${QUICK}`,
  "large-answer-beyond-32-bits": `generate line ${FULL_SIZE} --fuel debt ${SLOWEST}`,
  "large-long-swims": `generate line --islands 300000 --fuel drought ${SLOWEST}`,
};

const GRAPHS: Group["tests"] = {
  "one-island-and-a-loop": "1 4 2 9 1 / 0 / 1 1",
  "repeated-edge": "2 4 2 9 1 / 1 3 / 2 1 1 2",
  "loop-on-a-tree": "5 2 3 8 1 / 2 4 0 4 6 / 2 1 1 3 3 3 3 4 4 5",
  "no-route": "4 3 1 4 2 / 3 2 3 0 / 1 4 2 4 1 3 1 2",
  "fuel-is-far-away": "6 447 1 4 0 / 0 148 8 374 308 158 / 6 1 2 5 3 6 1 2 5 4 4 3",
  "swim-with-fuel-to-sail": "6 0 10 1 0 / 0 1 2 1 2 2 / 4 5 2 5 3 6 5 3 3 4 3 1",
  "slower-move-saves-fuel": "3 574 6 5 7 / 0 0 1051 / 1 2 2 3 3 1",
  "zero-s-and-an-empty-tank": "6 0 1 0 1 / 0 0 1 0 1 1 / 4 1 1 6 6 2 2 5 1 3 4 6",
  "round-the-cycle": "7 1 3 9 5 / 9 9 9 9 9 9 9 / 1 2 2 3 3 4 4 5 5 2 3 6 5 7",
  "cycle-is-best-left-open": "8 1 3 9 5 / 9 9 9 9 9 9 9 9 / 1 2 2 3 3 4 4 2 2 5 5 6 6 7 7 8",
  "deepest-end-is-not-best": "7 4 2 30 9 / 8 0 0 0 4 40 0 / 1 2 2 3 3 4 1 5 5 6 1 7 7 5",
  "scarce-fuel": "generate one-cycle --islands 14 --fuel tight --move-fuel 5 --seed 2",
  "scarce-fuel-quick-efficient": `generate uniform --islands 14 --fuel tight ${QUICK}`,
  "scarce-fuel-on-a-ring": "generate ring --islands 14 --fuel lean --seed 3",
  "poor-start": "generate uniform --islands 200 --move-fuel 999 --seed 29",
  "poor-leaves": `generate one-cycle --islands 100 --move-fuel 999 ${QUICK}`,
  "cheap-swims-to-leaves": "generate caterpillar --islands 300 --standard 900 --swim 20",
  "long-ways-back": `generate spider --islands 300 --any-start ${QUICK}`,
  "gaps-on-a-ring":
    `generate ring --islands 1000 --move-fuel 999 --fuel half-empty --seed 5 ${QUICK} --swim 999`,
  "leaves-on-a-cycle": `generate sun --islands 300 --move-fuel 999 --seed 3 ${QUICK}`,
  "high-degree": `generate hubs --islands 3000 ${QUICK}`,
  "zero-s": `generate uniform --islands 3000 --move-fuel 0 ${QUICK}`,
  "equal-boat-times": "generate binary --islands 3000 --standard 9 --any-start",
  "large-random": `generate one-cycle ${FULL_SIZE} --move-fuel 999 ${SLOWEST}`,
  "large-deep-recursion": `generate vine ${FULL_SIZE} --any-start`,
  "large-ring-and-a-poor-start": `generate ring ${FULL_SIZE} --move-fuel 999 --seed 29`,
  "large-poor-start": `generate uniform ${FULL_SIZE} --move-fuel 999 --seed 29`,
  "large-high-degree": `generate broom ${FULL_SIZE} --fuel full`,
  "large-quick-efficient": `generate binary ${FULL_SIZE} ${QUICK}`,
};

export const SECRET_TESTS: readonly Group[] = [
  { folder: "secret/subtask1", subtask: 1, tests: LINES },
  { folder: "secret/subtask2", subtask: 2, tests: GRAPHS },
];
