// Instructive inputs that no group of the problem package allows. The solver proves each of them.
// A case is the arguments of `generate`, and the size.

const FULL = 999_999;
/** Times at which an efficient move is quicker than a standard one. */
export const FAST = "--standard 700 --efficient 300 --swim 400";
const SLOWEST = "--standard 998 --efficient 999 --swim 999";

export const BEYOND_GROUPS = [
  ["line --fuel even --standard 10 --efficient 900", 30_000], // a narrow beam loses the optimum
  [`line --fuel half-empty --move-fuel 0 ${FAST}`, FULL],
  ["line --fuel tidal", FULL],
  [`line --fuel patchy ${FAST}`, FULL],
  [`line --fuel dry-end ${FAST}`, FULL], // it saves for half of the line
  [`line --fuel debt ${SLOWEST}`, FULL], // the answer is near 2^48
  [`line --fuel drought ${SLOWEST}`, 300_000],
  // Scarce fuel, on more islands than a plain search can do.
  ["one-cycle --fuel tight --move-fuel 5 --seed 2", 14],
  [`uniform --fuel tight ${FAST}`, 14],
  ["ring --fuel lean --seed 3", 14],
  // Random fuel that is poor near the start.
  ["uniform --move-fuel 999 --seed 29", 200],
  ["uniform --move-fuel 999 --seed 29", FULL],
  ["ring --move-fuel 999 --seed 29", FULL],
  // Poor leaves, long ways back and gaps, with T_E < T_S.
  [`one-cycle --move-fuel 999 ${FAST}`, 100],
  ["caterpillar --standard 900 --swim 20", 300],
  [`spider --any-start ${FAST}`, 300],
  [`ring --move-fuel 999 --fuel half-empty --seed 5 ${FAST} --swim 999`, 1000],
  [`sun --move-fuel 999 --seed 3 ${FAST}`, 300],
  [`hubs ${FAST}`, 3000],
  [`uniform --move-fuel 0 ${FAST}`, 3000],
];
