// The secret tests of each group, in the order of judging. Each is named for what it is there to
// catch. It is a `generate` command, or an input with `/` between lines and 7*3 for 7 7 7.

/** Times with T_E < T_S, so that every lot is worth an efficient move. */
const QUICK = "--standard 700 --efficient 300 --swim 400";
/** The same, with swims so quick that the last island's lot is worth fetching. */
const FETCH = "--standard 900 --efficient 10 --swim 1";
/** Times at which an efficient move is worth hundreds of swims, so that many labels stay alive. */
const DEAR = "--standard 10 --efficient 900 --swim 1";
/** Times at which it is worth about two. */
const CLOSE = "--standard 10 --efficient 900 --swim 200";
/** Times at which it is cheaper than any swim. */
const NO_SWIMS = "--standard 10 --efficient 50 --swim 900";
const SLOWEST = "--standard 998 --efficient 999 --swim 999";

const SHORT_LINE = "generate line --islands 2500";

const SUBTASK1 = {
  "no-islands": "0 4 2 9 1",
  "one-island": "1 4 2 9 1 / 0",
  "two-islands-swim-first": "2 4 2 9 1 / 0 4",
  "no-fuel-no-route": "2 1 2 9 1 / 0 0",
  "too-few-lots-no-route": "5 1 5 4 0 / 0 2 0 0 1",
  "one-lot-for-two-moves": "3 4 10 29 10 / 0 5 0",
  "greedy-fails": "3 4 2 9 1 / 1 4 1",
  "exactly-enough-fuel": "11 2 0 9 2 / 4 0 2 1 1 1 2 0 1 4 4",
  "efficient-needs-fuel": "6 5 7 1 2 / 3 0 0 11 0 4",
  "all-times-zero": "5 4 0 0 0 / 1 0 9 0 0",
  "less-fuel-ends-better": "5 1 3 0 1 / 3 1 0 0 4",
  "less-fuel-ends-better-later": "7 5 14 2 2 / 30 8 0 0 0 5 24",
  "less-fuel-is-better-early": "6 4 30 9 6 / 14 1 0 0 9 2",
  "boat-stays-behind-to-the-end": "11 5 12 3 2 / 14 9 16 5 11 3 0 0 4 17 3",
  "last-lot-is-fetched": "10 3 3 1 0 / 5 2 1 6 1 0 0 0 6 1",
  "last-lot-comes-too-late": "6 3 9 2 1 / 7 4 9 3 5 8",
  "zero-s-and-no-fuel": "4 0 3 1 1 / 0 0 0 0",
  "zero-s-and-every-lot": "8 0 2 1 0 / 1*8",
  "zero-s-and-a-far-gap": "11 0 2 1 0 / 0 2 3 3 3 1 1 1 1 2 2",
  "zero-s-and-a-late-gap": "10 0 8 4 1 / 2 0 0 4 2 4 3 0 3 3",
  "zero-s-and-an-empty-end": "6 0 744 608 11 / 0 2 2 1 2 0",
  "efficient-moves-far-behind": "13 2 28 0 1 / 0*6 9 14 5 0*4",
  "saving-for-two-gaps": "14 5 3 8 2 / 0*5 57 35 0 0 0 50 0 0 0",
  "saving-to-the-last-unit": "15 9 754 939 850 / 64 0 30 0 0 0 15 0 0 0 0 16 0 42 0",
  "rounding-up-pays-unevenly": "16 5 2 3 0 / 1 4 3 1 4 2 2 3 5 3 4 4 5 5 3 3",
  "middle-label-wins": "13 994 7 8 0 / 758 906 136 658 10 730 753 950 304 694 542 580 976",
  "ties-everywhere":
    "generate line --islands 500 --fuel patchy --move-fuel 3 --standard 2 --efficient 4",
  "equal-boat-times": "generate line --islands 500 --fuel patchy --standard 9",
  "efficient-buys-nothing-at-s-1": "generate line --islands 500 --fuel patchy --move-fuel 1",
  "efficient-wastes-needed-fuel": `${SHORT_LINE} --fuel patchy ${QUICK}`,
  "quick-efficient-cheap-swims": `${SHORT_LINE} --fuel half-empty --standard 90`,
  "saving-for-a-dry-end": `${SHORT_LINE} --fuel dry-end --move-fuel 999 ${QUICK}`,
  "fullest-tank": "2500 999 7 9 5 / 9999*250 0*2250",
  "longest-swim": "2500 4 2 9 999 / 0*2499 9996",
  "one-unit-too-little": "2500 4 2 9 999 / 0*2499 9992",
  "behind-for-the-whole-line": "2500 1 999 0 0 / 0 7*2499",
  "falls-behind-far-from-the-end": "2500 1 999 0 1 / 7*2100 3 1 0 0 4*396",
  "less-fuel-ends-better-at-length": "2500 1 3 0 1 / 2*2495 3 1 0 0 4",
  "answer-beyond-31-bits": "2500 999 998 999 999 / 0*1190 1*1190 9999*120",
  "long-swims-and-quick-efficient": `${SHORT_LINE} --fuel drought ${QUICK}`,
  "long-swims-and-many-labels": `${SHORT_LINE} --fuel drought --efficient 900`,
  "many-reaches": `${SHORT_LINE} --fuel poor --move-fuel 999 --efficient 900 --swim 30`,
  "famine-then-plenty": `${SHORT_LINE} --fuel tidal ${CLOSE}`,
  "barely-enough-on-average": `${SHORT_LINE} --fuel even --seed 2 ${DEAR}`,
  "free-swims": `${SHORT_LINE} --fuel lean --swim 0`,
  "best-label-is-deep-in-the-front": "2500 999 10 990 17 / 0*1200 97*1150 9999*150",
  "deep-in-the-front-and-quick-efficient": "2500 999 999 990 3 / 0*800 353*1560 9999*140",
  "many-labels-and-gaps": `${SHORT_LINE} --fuel patchy --move-fuel 999 ${DEAR}`,
  "many-labels": `${SHORT_LINE} --fuel lean ${DEAR}`,
};

/** Random fuel runs short most often at the greatest S. */
const RANDOM = "generate line --move-fuel 999";
const MIDDLING = `${RANDOM} --islands 5000`;
const LONGEST = `${RANDOM} --islands 999999`;

/** The odd seeds and sizes are those at which the first or the last lots come out poor. */
const SUBTASK1_LARGE = {
  "no-islands": `${RANDOM} --islands 0`,
  "one-island": `${RANDOM} --islands 1`,
  "last-lot-pays-for-the-last-move": `${RANDOM} --islands 5 --seed 6170 ${DEAR}`,
  "poor-from-start-to-end": `${RANDOM} --islands 5 --seed 390670367 ${DEAR}`,
  "poor-start-and-end": `${MIDDLING} --seed 74297252 ${CLOSE}`,
  "long-poor-start": `${MIDDLING} --seed 137110058 ${CLOSE}`,
  "swim-far-at-the-start": `${MIDDLING} --seed 12637634 ${CLOSE}`,
  "empty-start": `${MIDDLING} --seed 124394106 ${NO_SWIMS}`,
  "empty-start-and-quick-efficient": `${MIDDLING} --seed 2383797 ${QUICK} --swim 90`,
  "behind-for-the-whole-line": `${MIDDLING} --seed 19689534 ${FETCH} --swim 0`,
  "saving-for-a-poor-end": `${MIDDLING} --seed 12254912 ${NO_SWIMS}`,
  "gap-before-the-end": `${MIDDLING} --seed 38293964 ${QUICK} --swim 90`,
  "last-lot-is-fetched": `${MIDDLING} --seed 38293964 ${FETCH}`,
  "poor-end-and-quick-efficient": `${MIDDLING} --seed 146878024 --move-fuel 700 ${QUICK} --swim 90`,
  "zero-s-and-an-empty-start": `${MIDDLING} --seed 97107786 --move-fuel 0 ${CLOSE}`,
  "zero-s-and-a-lot-too-few": `${MIDDLING} --seed 69047128 --move-fuel 0 ${QUICK}`,
  "zero-s-and-free-swims": `${MIDDLING} --seed 69047128 --move-fuel 0 ${FETCH} --swim 0`,
  "a-lot-of-exactly-s":
    `${RANDOM} --islands 383024 --seed 1120 --move-fuel 908 ${FETCH} --swim 200`,
  "empty-end": `${RANDOM} --islands 967047 --seed 238 --move-fuel 545 ${FETCH} --swim 200`,
  "less-fuel-ends-better": `${RANDOM} --islands 967048 --seed 238 --move-fuel 541 ` +
    "--standard 500 --efficient 100 --swim 170",
  "tank-beyond-32-bits": `${LONGEST} --move-fuel 1 ${SLOWEST}`,
  "dear-efficient": `${LONGEST} --seed 29 ${DEAR}`,
  "equal-boat-times": `${LONGEST} --seed 3 --standard 999 --efficient 999 --swim 0`,
  "quick-efficient": `${LONGEST} --seed 142 ${QUICK}`,
  "quick-efficient-and-swims": `${LONGEST} --seed 365 ${FETCH} --swim 20`,
  "zero-s-and-quick-efficient": `${LONGEST} --seed 6 --move-fuel 0 ${QUICK}`,
};

const PATH = "1 2 2 3 3 4 4 5 5 6 6 7 7 8";
const STAR = "1 2 1 3 1 4 1 5 1 6 1 7 1 8";
const COMPLETE = `${STAR} 2 3 2 4 2 5 2 6 2 7 2 8 3 4 3 5 3 6 3 7 3 8 ` +
  "4 5 4 6 4 7 4 8 5 6 5 7 5 8 6 7 6 8 7 8";

const SUBTASK2 = {
  "one-island-and-a-loop": "1 4 2 9 1 / 0 / 1 1",
  "one-pair": "2 4 2 9 1 / 0 1 / 2 1",
  "repeated-pair": "2 4 2 9 1 / 1 3 / 2 1 1 2",
  "loop-on-a-tree": "5 2 3 8 1 / 2 4 0 4 6 / 2 1 1 3 3 3 3 4 4 5",
  "no-route": "4 3 1 4 2 / 3 2 3 0 / 1 4 2 4 1 3 1 2",
  "no-fuel-no-route": "6 2 2 8 4 / 0*6 / 6 1 2 3 1 2 4 3 5 6",
  "fuel-is-far-away": "6 447 1 4 0 / 0 148 8 374 308 158 / 6 1 2 5 3 6 1 2 5 4 4 3",
  "slower-move-saves-fuel": "3 574 6 5 7 / 0 0 1051 / 1 2 2 3 3 1",
  "swim-with-fuel-to-sail": "7 2 2 7 1 / 2 3 4 0 6 0 0 / 1 2 1 3 1 4 2 5 5 6 6 7",
  "swim-over-emptied-islands":
    "8 705 26 11 4 / 231 1359 0 0 1426 510 483 0 / 3 1 4 7 5 1 8 2 8 4 5 6 6 2",
  "turn-back-before-a-dead-end": "6 3 3 2 2 / 5 6 2 3 0 4 / 1 2 1 3 3 4 4 5 4 6 2 6",
  "efficient-move-back": "3 2 54 3 0 / 5 3 8 / 3 1 1 2",
  "zero-s-and-a-swim": "6 0 10 1 0 / 0 1 2 1 2 2 / 4 5 2 5 3 6 5 3 3 4 3 1",
  "zero-s-and-an-empty-tank": "6 0 1 0 1 / 0 0 1 0 1 1 / 4 1 1 6 6 2 2 5 1 3 4 6",
  "zero-s-and-a-tree": "6 0 832 139 45 / 0 1 3 3 0 2 / 1 2 5 3 6 5 4 2 1 5 4 3",
  "round-the-cycle": "7 1 3 9 5 / 9*7 / 1 2 2 3 3 4 4 5 5 2 3 6 5 7",
  "cycle-is-best-left-open": "8 1 3 9 5 / 9*8 / 1 2 2 3 3 4 4 2 2 5 5 6 6 7 7 8",
  "deepest-end-is-not-best": "7 4 2 30 9 / 8 0 0 0 4 40 0 / 1 2 2 3 3 4 1 5 5 6 1 7 7 5",
  "rich-but-for-the-start": "7 9 0 1 2 / 0 49 0 54 0 54 24 / 2 6 3 6 6 5 1 5 1 7 6 5 4 7",
  "odd-units-add-up": "8 3 819 723 54 / 4 1 2 4 1 2 5 4 / 3 2 1 7 2 3 8 5 6 8 1 3 4 7 2 5 8 2",
  "later-but-fuller":
    "8 5 2 1 6 / 0 0 0 0 26 0 0 48 / 5 8 5 8 6 6 4 3 2 7 8 6 5 6 8 8 2 1 7 3 2 1 5 7 4 8",
  "free-swims": "8 1 8 8 0 / 0 0 0 0 8 9 0 6 / 5 4 5 3 3 2 6 7 2 4 8 7 7 7 6 8 6 8 1 7 8 5 7 5 5 2",
  "longest-swim": `8 999 5 7 3 / 0*7 6993 / ${PATH}`,
  "many-long-swims": `8 999 999 999 999 / 0*4 1000 1000 1000 1 / ${PATH}`,
  "one-lot-for-every-move": `8 700 2 900 900 / 9100 0*7 / ${STAR}`,
  "tank-beyond-any-lot": `8 999 2 900 1 / 9999 2988 0*6 / ${STAR}`,
  "every-lot-is-needed-at-once": "8 999 2 900 900 / 9999 1989 0*6 / 1 2 2 3 2 4 2 5 2 6 2 7 2 8",
  "fullest-tank": `8 999 2 900 900 / 9999*8 / ${STAR}`,
  "tank-beyond-16-bits": `8 700 2 900 900 / 9999*6 9742 0 / ${PATH}`,
  "last-pair-matters": `8 3 5 4 1 / 2 0 7 1 0 4 3 3 / 3*42 ${PATH}`,
  "complete-and-no-route": `8 999 0 0 0 / 0 0 0 1 2 4 8 16 / ${COMPLETE}`,
  "complete-and-slow-swims": `8 360 539 991 997 / 14 8 4 152 16 41 0 608 / ${COMPLETE}`,
  "complete-and-quick-efficient": `8 300 900 200 3 / 0 0 700 0 90 1 310 45 / ${COMPLETE}`,
  "complete-and-most-states": `8 954 5 926 0 / 92 200 30 401 555 16 132 767 / ${COMPLETE}`,
};

/** Too many islands for a search, and any of them is the start. */
const AMPLE = "--fuel ample --any-start --islands 200";
const LARGEST = "--fuel ample --any-start --islands 999999";

/** The names tell where the best walk ends. The top is the cycle's nearest island to the start. */
const SUBTASK2_LARGE = {
  "one-island-and-a-loop": "1 4 2 9 1 / 8 / 1 1",
  "two-islands": "2 4 3 3 0 / 8 8 / 1 2 2 1",
  "triangle": "3 999 5 5 0 / 1998*3 / 2 1 3 2 1 3",
  "no-fuel-at-zero-s": "10 0 7 8 0 / 0*10 / 2 1 2 3 4 3 4 2 5 1 6 5 7 5 8 4 9 8 10 3",
  "just-enough-fuel": "12 999 3 4 0 / 1998*12 / 1 2 1 3 1 4 1 5 1 6 1 7 1 8 1 9 1 10 1 11 1 12 2 3",
  "repeated-pair": "12 5 3 9 1 / 10*12 / 1 2 2 3 3 4 4 5 4 3 5 6 2 7 7 8 1 9 9 10 6 11 8 12",
  "repeated-pair-at-the-start":
    "12 5 3 9 1 / 10*12 / 2 1 2 1 2 3 1 4 4 5 5 6 4 7 7 8 8 9 3 10 6 11 9 12",
  "loop-at-the-start": `generate binary ${AMPLE} --seed 197`,
  "loop-beside-the-start": "9 1 3 4 1 / 2*9 / 7 1 6 5 3 3 1 5 9 6 8 6 4 3 3 1 2 5",
  "loop-off-the-way": `generate caterpillar ${AMPLE} --seed 737`,
  "loop-on-the-way": `generate broom ${AMPLE} --islands 30 --seed 200`,
  "before-the-cycle": `generate one-cycle ${AMPLE} --seed 367`,
  "before-a-triangle": `generate broom ${AMPLE} --seed 330 --standard 9`,
  "below-the-top": `generate spider ${AMPLE} --seed 813`,
  "below-the-top-at-the-start": `generate vine ${AMPLE} --seed 988`,
  "below-the-top-of-a-triangle": `generate broom ${AMPLE} --seed 477 --swim 0`,
  "on-the-cycle": `generate sun ${AMPLE} --seed 836`,
  "on-the-cycle-and-no-leaf": `generate broom ${AMPLE} --islands 30 --seed 47`,
  "beyond-the-cycle": `generate uniform ${AMPLE} --seed 109`,
  "beyond-the-other-way-round": `generate uniform ${AMPLE} --seed 321`,
  "beyond-and-half-way-round": `generate uniform ${AMPLE} --seed 90`,
  "beyond-a-triangle": `generate caterpillar ${AMPLE} --seed 592`,
  "beyond-from-a-start-on-the-cycle": `generate broom ${AMPLE} --seed 256`,
  "standard-takes-no-time": `generate uniform ${AMPLE} --standard 0 --efficient 0`,
  "deep-enough-to-overflow-a-stack": `generate vine ${AMPLE} --islands 100000`,
  "cycle-far-from-the-start": "generate broom --fuel ample --islands 140000 --seed 1",
  "largest-answer": `generate uniform ${LARGEST} --move-fuel 999 ${SLOWEST} --standard 999`,
  "largest-and-high-degree": `generate broom ${LARGEST}`,
  "largest-and-deep-before": `generate spider ${LARGEST} --seed 3`,
  "largest-and-deep-beyond": `generate vine ${LARGEST}`,
  "largest-sun": `generate sun ${LARGEST} --move-fuel 0 --fuel half-empty`,
  "largest-ring": `generate ring ${LARGEST} --fuel full`,
};

export const SECRET_TESTS = {
  "subtask1": SUBTASK1,
  "subtask1-large": SUBTASK1_LARGE,
  "subtask2": SUBTASK2,
  "subtask2-large": SUBTASK2_LARGE,
};
