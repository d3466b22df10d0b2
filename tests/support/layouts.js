// Inputs for both validators: the command, and the one in the problem package.
import { EXAMPLES } from "./examples.js";

const [LINE, , GRAPH] = EXAMPLES.map(({ input }) => input);

export const VALID = [
  ...EXAMPLES.map(({ input }) => input),
  "0 0 0 0 0\n\n",
  "1 0 0 0 0\n0\n1 1\n",
  "2 999 999 999 999\n0 9999\n2 2\n",
];

export const INVALID = {
  "empty": "",
  "no final newline": LINE.trimEnd(),
  "no final newline after edges": GRAPH.trimEnd(),
  "a blank line after the fuel": LINE + "\n",
  "a blank line for no edges": "0 4 2 9 1\n\n\n",
  "a blank line after the edges": GRAPH + "\n",
  "CRLF": LINE.replaceAll("\n", "\r\n"),
  "a byte-order mark": "\ufeff" + LINE,
  "a title": "Example\n" + LINE,
  "a leading space": " " + LINE,
  "a trailing space": "2 4 2 9 1\n1 2 \n",
  "a trailing space after edges": "2 4 2 9 1\n1 2\n1 2 \n",
  "two spaces": "2 4 2 9 1\n1  2\n",
  "a tab": "2 4 2 9 1\n1\t2\n",
  "a comma": "2 4 2 9 1\n1,2\n",
  "a plus sign": "2 4 2 9 1\n1 +2\n",
  "a minus sign": "2 4 2 9 1\n1 -0\n",
  "a leading zero": "2 4 2 9 1\n1 02\n",
  "an escape code": "2 4 2 9 1\n1 \x1b[2J\n",
  "one line": "2 4 2 9 1 1 2\n",
  "a short header": "2 4 2 9\n1 2\n",
  "too little fuel": "3 4 2 9 1\n1 2\n",
  "too much fuel": "1 4 2 9 1\n1 2\n",
  "no line of fuel": "0 4 2 9 1\n",
  "N too large": "1000000 4 2 9 1\n",
  "S too large": "2 1000 2 9 1\n1 2\n",
  "T_W too large": "2 4 2 9 1000\n1 2\n",
  "fuel too large": "2 4 2 9 1\n1 10000\n",
  "a very long number": `2 4 2 9 1\n1 ${"7".repeat(400)}\n`,
  "island 0": "2 4 2 9 1\n1 2\n0 1\n",
  "an island above N": "2 4 2 9 1\n1 2\n1 3\n",
  "half an edge": "2 4 2 9 1\n1 2\n1 2 1\n",
  "one edge a line": "2 4 2 9 1\n1 2\n1 2\n2 1\n",
  "edges without islands": "0 4 2 9 1\n\n1 1\n",
};

/** These are valid, but not connected graphs with N edges. */
export const NOT_ONE_CYCLE = {
  "a line": LINE,
  "one island without its loop": "1 4 2 9 1\n1\n",
  "a tree": "3 4 2 9 1\n1 2 3\n1 2 2 3\n",
  "too many edges": EXAMPLES[3].input,
  "two parts": "4 4 2 9 1\n1 2 3 4\n1 2 3 4 4 3 2 1\n",
  "island 1 apart": "4 4 2 9 1\n1 2 3 4\n1 1 2 3 3 4 4 2\n",
};

const zeros = (n) => `${n} 4 2 9 1\n${Array(n).fill(0).join(" ")}\n`;
const path = (n) => Array.from({ length: n - 1 }, (_, k) => `${k + 1} ${k + 2}`).join(" ");

/** For each group, valid inputs at the edge of its promises, and others just beyond it. */
export const PROMISED = {
  "subtask1": { kept: [zeros(0), zeros(2500)], broken: [zeros(2501), GRAPH] },
  "subtask1-large": { kept: [zeros(0), zeros(2501)], broken: [GRAPH] },
  "subtask2": {
    kept: [`${zeros(1)}1 1\n`, `${zeros(8)}${path(8)}${" 1 1".repeat(21)}\n`],
    broken: [
      LINE,
      zeros(0),
      zeros(1),
      `${zeros(9)}${path(9)}\n`,
      `${zeros(8)}${path(8)}${" 1 1".repeat(22)}\n`,
      `${zeros(8)}${path(7)}\n`,
    ],
  },
  "subtask2-large": {
    kept: ["2 4 3 3 0\n8 9999\n1 2 2 2\n", "2 0 0 0 0\n0 0\n1 2 2 1\n"],
    broken: [
      zeros(0),
      "2 4 3 2 0\n8 8\n1 2 2 2\n",
      "2 0 3 2 0\n8 8\n1 2 2 2\n",
      "2 4 3 3 0\n8 7\n1 2 2 2\n",
      "2 4 3 3 0\n8 8\n1 2\n",
      "2 4 3 3 0\n8 8\n1 1 2 2\n",
    ],
  },
};
