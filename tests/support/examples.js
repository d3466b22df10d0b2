import in1 from "../../testdata/example-1.in" with { type: "text" };
import out1 from "../../testdata/example-1.out" with { type: "text" };
import in2 from "../../testdata/example-2.in" with { type: "text" };
import out2 from "../../testdata/example-2.out" with { type: "text" };
import in3 from "../../testdata/example-3.in" with { type: "text" };
import out3 from "../../testdata/example-3.out" with { type: "text" };
import in4 from "../../testdata/example-4.in" with { type: "text" };
import out4 from "../../testdata/example-4.out" with { type: "text" };

/** Legs from a shorthand such as "E2 W3": efficient to island 2, swim to island 3. */
export function legs(shorthand) {
  const modes = { S: "standard", E: "efficient", W: "swim" };
  return shorthand.split(" ").map((leg) => ({ mode: modes[leg[0]], to: Number(leg.slice(1)) }));
}

/** The statement's examples: the true answer, and the statement's own time and route. */
export const EXAMPLES = [
  { input: in1, answer: out1, time: 28, route: "E2 W3 W4 W3 W2 S3 S4 W5 W4 E5" },
  { input: in2, answer: out2, time: 4, route: "E2 E3 E4 E5" },
  { input: in3, answer: out3, time: 6, route: "W3 W1 S3 S2" },
  { input: in4, answer: out4, time: 27, route: "W2 W1 S2 S3 S4 W6 W4 S5 S7 E6" },
];

export const BETTER_FOURTH_ROUTE = "E2 S3 S4 W6 W4 S5 S7 S6";
