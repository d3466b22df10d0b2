// The secret tests of each group, in the order of judging. Each is named for what it is there to
// catch. It is a `generate` command, or an input with `/` between lines and 7*3 for 7 7 7.
// A group has at most 99 tests, since the names of their files start with two digits.
import { closeEnds, drawnLine } from "./recipes.js";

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

/**
 * Lines on which every fastest route needs an unusual step, or a label that looks poor, so that a
 * sweep which leaves out such steps or labels is wrong. The editorial explains labels and reach.
 */
const UNUSUAL_STEPS = {
  "efficient-move-by-a-middle-label":
    "30 729 1 3 571 / 470 0 627 0 0 0 294 0 2184 1 0 224 0 424 0 0 " +
    "417 186 420 2 2877 92 1231 84 145 701 606 74 1319 3664",
  "last-unit-pays-for-the-last-move": "9 1 420 9 0 / 0 1 0 5 0 0 0 2 1",
  "zero-s-and-one-unit": "3 0 7 61 0 / 0 1 0",
  "falls-behind-six-from-the-end": "11 290 222 37 16 / 2193 211 0 0 285 153 1 1697 524 273 932",
  "zero-s-and-the-last-lot-is-fetched": "5 0 11 0 3 / 1 1 0 0 2",
  "efficient-last-move-with-exactly-s": "4 4 19 3 497 / 0 0 4 8",
  "middle-label-has-caught-up": "16 11 3 15 159 / 0 0 7 0 3 2 4 0 43 52 1 1 7 6 0 0",
  "efficient-last-move-at-equal-times": "3 730 1 1 2 / 0 0 1415",
  "efficient-last-move-after-a-gap": "3 11 2 171 395 / 0 0 20",
  "zero-s-and-equal-times": "2 0 2 2 3 / 0 0",
  "swim-for-one-unit": "2 1 26 172 3 / 0 1",
  "efficient-last-move-by-the-poorest": "3 8 0 547 2 / 4 2 5",
  "efficient-move-by-the-poorest": "5 656 0 2 934 / 0 69 115 1846 0",
  "reaches-a-few-units-apart":
    "32 727 401 902 12 / 470 0 728 267 0 0 294 728 0 2184 0 47 0 224 0 424 " +
    "75 0 186 420 2 64 92 1 1231 84 145 701 606 74 1319 3664",
  "zero-s-and-one-free-move": "2 0 26 0 0 / 2 0",
  "zero-s-and-a-swim-for-one-unit": "2 0 591 1 59 / 0 1",
  "dozens-of-labels-have-caught-up": "33 9 9 665 8 / 2*7 1 2*7 0 1 1 1 27*7 0*7",
  "behind-for-a-thousand-efficient-moves":
    "1881 90 48 38 814 / 270*14 2*796 0 49*537 0 2*530 237 180",
  "zero-s-and-every-lot-at-length": "1486 0 10 1 9 / 1*1486",
  "efficient-moves-thirty-behind": "326 9 7 4 675 / 2*20 0*94 6*18 11*43 2*91 10*58 3 2",
  "dear-efficient-moves-thirty-behind": "322 9 25 36 675 / 1*19 0*94 6*18 11*41 2*90 22*58 3 2",
  "efficient-moves-hundreds-behind": "1509 1 49 25 0 / 0*890 3*617 0 0",
  "quick-efficient-deep-in-the-front": "325 9 6 4 3 / 2*19 0*94 6*18 11*43 2*91 22*58 3 2",
  "dear-efficient-deep-in-the-front": "327 9 3 281 2 / 1*20 0*94 6*18 11*43 2*92 22*58 3 2",
  "thousands-of-efficient-moves": "2425 2 0 3 2 / 1*2422 3 2 12",
  "efficient-move-with-little-reach": "1672 10 11 6 51 / 8*246 11*321 1*550 2*551 1 0 5 1",
};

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
  ...UNUSUAL_STEPS,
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
  // About the most labels that a search among lines has found. This test sets the time limit.
  "most-labels": drawnLine({
    parameters: "999 0 999 1",
    stretches: [
      { islands: 100, most: 540 },
      { islands: 600, most: 510 },
      { islands: 600, most: 480 },
      { islands: 600, most: 360 },
      { islands: 600, most: 240 },
    ],
    seed: 1,
  }),
};

/** Random fuel runs short most often at the greatest S. */
const RANDOM = "generate line --move-fuel 999";
const MIDDLING = `${RANDOM} --islands 5000`;
const LONGEST = `${RANDOM} --islands 999999`;

/** A line of middling length. `parameters` is the text of S, T_S, T_E and T_W. */
function pickedLine(seed, parameters) {
  const [moveFuel, standard, efficient, swim] = parameters.split(" ");
  return `${MIDDLING} --seed ${seed} --move-fuel ${moveFuel} ` +
    `--standard ${standard} --efficient ${efficient} --swim ${swim}`;
}

/**
 * The counterpart of `UNUSUAL_STEPS` on random fuel. Each seed gives a run of poor islands, and the
 * parameters were chosen to suit that run. The lines are too long for `subtask1`, so that a solution
 * cannot pass them by being exact only on short lines.
 */
const POOR_RUNS = {
  "exactly-s-between-two-gaps": pickedLine(4290502595, "922 59 4 0"),
  "poor-start-and-slow-swims": pickedLine(518507728, "318 1 42 869"),
  "saving-early-for-a-gap": pickedLine(1166720337, "999 48 0 961"),
  "zero-s-and-two-empty-at-the-end": pickedLine(2210921943, "0 11 8 0"),
  "middle-label-wins-at-the-start": pickedLine(2094736519, "878 3 8 2"),
  "five-efficient-moves-behind": pickedLine(736566276, "793 25 2 976"),
  "swim-past-rich-islands": pickedLine(502357838, "991 3 722 3"),
  "zero-s-and-an-empty-end": pickedLine(2568315132, "0 6 47 0"),
  "middle-label-wins-at-the-end": pickedLine(3961515869, "999 2 0 43"),
  "two-gaps-in-the-middle": pickedLine(4014055151, "583 538 1 5"),
  "efficient-moves-in-a-row": pickedLine(2669508866, "999 0 37 10"),
  "falls-behind-before-the-end": pickedLine(189169286, "999 9 0 1"),
  "equal-times-and-an-empty-end": pickedLine(2568315132, "999 0 0 2"),
  "saving-for-a-poor-middle": pickedLine(1191769374, "999 1 3 893"),
  "many-dear-efficient-moves": pickedLine(502357838, "999 1 28 15"),
  "zero-s-and-a-gap-before-the-end": pickedLine(4187153043, "0 31 1 8"),
  "quick-efficient-at-s-1": pickedLine(2235909235, "1 44 28 11"),
  "equal-times-and-a-poor-start": pickedLine(7871562, "999 7 7 52"),
  "reaches-a-few-units-apart": pickedLine(2393972817, "663 885 671 40"),
  "one-unit-at-the-start": pickedLine(395120462, "4 20 41 0"),
  "saving-for-ten-poor-islands": pickedLine(4174043021, "999 4 919 4"),
  "swim-five-ahead": pickedLine(3946657145, "999 0 5 2"),
  "saving-to-the-last-unit": pickedLine(3016982874, "951 12 5 10"),
};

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
  ...POOR_RUNS,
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

/**
 * Graphs on which every fastest route does something unusual, so that a search which leaves out
 * such moves is wrong. In the names, a swim is a whole trip from the boat and back to it.
 */
const UNUSUAL_ROUTES = {
  "swim-back-another-way": "3 3 2 19 3 / 0 2 2 / 1 2 1 3 2 3",
  "efficient-moves-waste-a-full-tank":
    "8 1 26 2 12 / 0 1 2 2 7 1 53 2 / 1 2 1 6 3 7 3 8 4 6 4 7 5 7 6 8",
  "fetch-from-far-behind-five-times":
    "8 12 2 2 357 / 5 0 3 2 0 6 7 54 / 1 2 1 4 2 5 3 4 3 6 5 7 6 8",
  "swim-round-a-cycle-for-many-lots":
    "8 11 2 122 4 / 0 11 21 20 7 1 11 32 / 1 2 1 3 1 6 2 5 2 7 3 4 4 7 7 8",
  "many-changes-of-mode": "8 1 7 1 21 / 1 1 4 2 0 0 2 13 / 1 2 1 4 1 6 1 7 2 3 3 5 6 8",
  "longest-route": "8 7 274 6 3 / 14 7 2 1 0 7 0 38 / 1 2 1 4 2 5 3 4 3 6 5 7 6 8",
  "end-beside-the-start": "8 9 3 31 312 / 0 2 5 9 3 52 3 14 / 1 2 1 4 2 7 3 6 3 8 5 7 5 8",
  "detour-by-the-boat": "8 3 6 4 489 / 2 0 2 0 4 4 4 9 / 1 2 1 3 1 4 2 5 3 4 3 7 5 6 5 8",
  "more-efficient-moves-than-edges":
    "8 0 36 2 3 / 1 5 2 3 1 1 1 1 / 1 2 1 6 1 7 3 5 3 8 4 6 4 8 5 8 6 7 6 8",
  "two-swims-in-a-row": "8 5 1 130 3 / 8 0 6 2 0 13 5 9 / 1 2 1 4 2 5 3 4 3 6 5 7 7 8",
  "boat-shuttles-between-swims": "8 11 30 1 1 / 11 3 1 11 0 3 1 35 / 1 4 1 5 2 5 3 4 3 6 5 7 6 8",
  "swim-out-round-and-back": "8 7 6 2 10 / 7 1 4 0 7 28 0 12 / 1 2 1 4 2 3 3 5 3 7 5 6 5 8 6 8",
  "boat-closes-two-cycles":
    "8 10 64 36 20 / 15 2 12 15 8 0 7 1 / 1 2 1 5 1 6 3 4 3 7 4 8 5 8 6 8 7 8",
  "many-returns-to-the-start": "8 5 55 1 799 / 0 6 9 5 42 10 10 10 / 1 2 1 3 1 4 1 5 1 6 1 7 5 8",
  "swim-into-two-branches":
    "8 12 5 3 515 / 0 0 2 28 11 4 11 15 / 1 2 1 3 1 6 2 5 2 7 3 4 3 7 3 8 4 7 4 8",
  "one-edge-sailed-four-times": "8 2 7 3 51 / 1 8 2 7 2 0 18 0 / 1 2 1 6 2 8 3 4 3 5 4 7 6 7",
  "swim-round-every-island": "8 19 8 1 58 / 0 18 3 19 24 0 30 27 / 1 6 2 5 2 7 2 8 3 4 3 6 4 5 7 8",
  "a-swim-before-every-move": "8 33 29 3 2 / 0 41 18 6 1 8 28 180 / 1 4 2 3 3 6 4 5 4 8 5 7 6 8",
  "one-edge-twice-the-same-way":
    "8 7 1 1 385 / 2 0 1 20 22 9 0 0 / 1 2 1 3 1 8 2 5 3 4 3 6 3 7 4 6 4 7 5 8 6 7",
  "swim-past-the-nearest-lot": "8 1 962 8 900 / 0 0 0 1 0 0 0 8 / 1 2 1 4 2 7 3 5 3 6 5 7 6 8",
  "detour-at-equal-boat-times": "8 3 1 1 7 / 0 0 1 1 5 6 4 8 / 1 2 1 3 1 4 2 5 3 4 3 7 5 6 5 8",
  "efficient-move-the-wrong-way":
    "8 0 48 9 7 / 1 2 3 1 1 2 2 1 / 1 2 1 3 1 6 1 7 2 3 3 4 3 7 4 5 4 6 5 6 6 8",
  "swim-late-in-the-route": "8 10 7 1 432 / 2 0 2 10 58 3 11 10 / 1 3 1 4 2 7 4 6 5 7 6 8 7 8",
  "edges-that-are-only-swum":
    "8 12 2 41 353 / 0 9 12 18 3 0 12 33 / 1 2 1 3 1 4 1 6 2 4 2 5 2 7 3 4 4 5 4 7 7 8",
  "two-branches-and-dear-efficient":
    "7 13 8 861 10 / 0 0 8 34 10 1 8 / 1 3 1 6 2 5 2 6 2 7 3 4 4 7",
  "two-swims-with-fuel-to-sail":
    "8 9 12 3 751 / 9 7 0 9 0 16 1 46 / 1 2 1 3 1 4 3 5 3 6 3 7 5 6 7 8",
  "many-swims-over-visited-islands": "8 4 1 524 2 / 8 0 5 2 5 13 0 0 / 1 2 1 4 2 5 3 4 3 6 5 8 7 8",
  "fetch-every-lot-before-sailing":
    "8 9 3 3 2 / 9 2 3 9 2 0 29 17 / 1 3 1 6 2 5 2 7 2 8 3 4 4 5 7 8",
  "only-efficient-moves-at-equal-times":
    "8 14 1 1 1 / 3 4 1 8 1 9 9 6 / 1 3 1 5 1 6 2 3 2 7 3 6 4 7 4 8 5 7",
  "boat-passes-a-branch-and-returns":
    "8 1 6 408 14 / 0 0 0 1 4 8 2 1 / 1 2 1 4 1 7 2 3 3 6 4 5 5 8",
  "six-moves-without-a-new-island": "8 1 14 2 41 / 3 0 10 12 1 0 0 3 / 1 2 1 6 2 8 3 4 3 7 5 7 5 8",
  "swim-twice-with-fuel-to-sail":
    "8 7 2 7 2 / 8 6 7 2 0 13 10 0 / 1 2 2 4 2 7 2 8 3 4 3 6 4 7 5 7 7 8",
  "swim-with-fuel-for-five-moves": "8 3 9 900 1 / 15 0 0 0 15 0 0 0 / 1 2 2 3 3 4 1 5 5 6 6 7 7 8",
  "zero-s-and-both-modes":
    "8 0 16 2 20 / 1 3 1 0 0 0 0 1 / 1 4 1 6 1 7 2 4 2 6 3 8 4 5 4 6 4 8 5 7 6 7",
};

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
  ...UNUSUAL_ROUTES,
  "complete-and-no-route": `8 999 0 0 0 / 0 0 0 1 2 4 8 16 / ${COMPLETE}`,
  "complete-and-slow-swims": `8 360 539 991 997 / 14 8 4 152 16 41 0 608 / ${COMPLETE}`,
  "complete-and-quick-efficient": `8 300 900 200 3 / 0 0 700 0 90 1 310 45 / ${COMPLETE}`,
  "complete-and-most-states": `8 954 5 926 0 / 92 200 30 401 555 16 132 767 / ${COMPLETE}`,
};

/** Too many islands for a search, and any of them is the start. */
const AMPLE = "--fuel ample --any-start --islands 200";
const LARGEST = "--fuel ample --any-start --islands 999999";

/** Two subtrees of island 4. The deeper one has fewer islands. */
const FORK = "4 5 5 6 6 7 4 8 8 9 8 10 8 11";

const EVEN = { stem: 12, cycle: 24 };
const ODD = { stem: 12, cycle: 25 };

/**
 * Graphs with one best end among many that are almost as good, for solutions that try only some
 * ends. Islands and pairs are shuffled, so a solution may go round the cycle in either direction.
 * Tests that differ only in their side of the cycle are there to catch both directions.
 */
const CLOSE_ENDS = {
  "rivals-and-a-branch-at-the-start": closeEnds({ ...EVEN, place: -12, height: 16 }),
  "rivals-and-a-branch-beside-the-start": closeEnds({ ...EVEN, place: -11, height: 15 }),
  "rivals-and-a-branch-before-the-top": closeEnds({ ...EVEN, place: -1, height: 6 }),
  "rivals-and-a-branch-at-the-top": closeEnds({ ...EVEN, place: 0, height: 6 }),
  "rivals-and-the-first-branch": closeEnds({ ...EVEN, place: 1, height: 1 }),
  "rivals-and-the-last-branch": closeEnds({ ...EVEN, place: 23, height: 1 }),
  "rivals-and-the-second-branch": closeEnds({ ...EVEN, place: 2, height: 2, spacing: 1 }),
  "rivals-and-the-last-branch-but-one": closeEnds({ ...EVEN, place: 22, height: 2, spacing: 1 }),
  "rivals-and-the-opposite-branch": closeEnds({ ...EVEN, place: 12, height: 12, spacing: 1 }),
  "rivals-and-just-short-of-half-way": closeEnds({ ...ODD, place: 12, height: 12, spacing: 1 }),
  "rivals-and-just-past-half-way": closeEnds({ ...ODD, place: 13, height: 12, spacing: 1 }),
  "rivals-and-a-start-on-the-cycle": closeEnds({ stem: 0, cycle: 61, place: 43, height: 18 }),
  "rivals-and-a-shallow-end": closeEnds({ stem: 3, cycle: 60, place: 19, height: 25, spacing: 1 }),
};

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
  "two-places-from-the-top":
    "13 1 1 1 1 / 2*13 / 1 2 2 3 3 4 4 5 5 6 6 7 7 8 8 9 9 10 10 11 11 1 3 12 12 13",
  "below-the-top-in-the-smaller-fork": `11 1 1 1 1 / 2*11 / 1 2 2 3 3 1 1 4 ${FORK}`,
  "beyond-in-the-smaller-fork": `11 1 1 1 1 / 2*11 / 1 2 2 3 3 1 2 4 ${FORK}`,
  ...CLOSE_ENDS,
  // These are getters, so that importing this file does not wait for the large graphs.
  get "many-rivals-before-the-cycle"() {
    return closeEnds({ stem: 440, cycle: 9, place: -220, height: 225, twigs: 20000 });
  },
  get "many-rivals-on-the-cycle"() {
    return closeEnds({ stem: 50, cycle: 900, place: 231, height: 231, twigs: 20000 });
  },
  get "thousands-of-taller-rivals"() {
    return closeEnds({ stem: 7, cycle: 9001, place: 8978, height: 23, spacing: 3, tallest: 26 });
  },
  get "rivals-on-a-very-long-cycle"() {
    return closeEnds({ stem: 7, cycle: 50000, place: 10037, height: 10037, spacing: 8000 });
  },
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
