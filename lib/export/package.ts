// A problem package in Kattis's format (the version that it calls "legacy").
import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { CliError } from "../cli/host.ts";
import { cause } from "../cli/process/cause.ts";
import { ensure } from "../errors.ts";
import { GROUPS, TIME_LIMIT } from "../judge/groups.ts";
import { quote } from "../support/quote.ts";
import { MISTAKES } from "./files/mistakes.js";
import acceptedCpp from "./files/power_post.cpp" with { type: "text" };
import acceptedJs from "./files/power_post.js" with { type: "text" };
import statement from "./files/problem.en.tex" with { type: "text" };
import metadata from "./files/problem.yaml" with { type: "text" };
import expectations from "./files/submissions.yaml" with { type: "text" };
import validator from "./files/validator.cpp" with { type: "text" };
import { termsOf } from "./promises.ts";
import { type Mistake, solutionWith } from "./solutions.ts";
import { makeTest, type Test, verdictOn } from "./test_case.ts";
import { numbered, SAMPLES, type Sources } from "./test_set.ts";

/** A file's text or bytes, by its path in the package. */
type Files = Record<string, string | Uint8Array>;

interface PackageOptions {
  /** The secret tests of each group. */
  readonly tests: Readonly<Record<string, Sources>>;
  /** Takes a line about each test and each flawed solution. */
  readonly tell: (line: string) => void;
}

/** Writes nothing until all is made and checked, so that a failure leaves no half of a package. */
export function writePackage(folder: string, { tests, tell }: PackageOptions): void {
  onFolder(folder, () => {
    Deno.mkdirSync(folder, { recursive: true });
    if ([...Deno.readDirSync(folder)].length > 0) throw new Error("It is not empty");
  });
  const files: Files = {
    ".timelimit": `${TIME_LIMIT}\n`,
    "problem.yaml": metadata,
    "input_validators/validator.cpp": validator,
    "submissions/accepted/power_post.cpp": acceptedCpp,
    "submissions/accepted/power_post.js": acceptedJs,
    "submissions/submissions.yaml": expectations,
    "data/sample/testdata.yaml": `${scoring(0, "continue", "first_error")}accept_score: 0\n`,
  };

  function addTests(path: string, sources: Sources, promises = {}): Test[] {
    return numbered(sources).map(({ name: fileName, source }) => {
      const name = `${path}/${fileName}`;
      const test = makeTest(name, source, promises);
      ensure(verdictOn(test, acceptedJs) === "AC", `the accepted solution to agree on ${name}`);
      files[`data/${name}.in`] = test.input;
      files[`data/${name}.ans`] = `${test.answer}\n`;
      tell(`${name}: ${test.answer}`);
      return test;
    });
  }

  addTests("sample", SAMPLES);
  const secret: Record<string, Test[]> = {};
  let rows = "";
  let total = 0;
  for (const [name, group] of Object.entries(GROUPS)) {
    const { points } = group;
    const terms = termsOf(group);
    const sentences = terms.map(({ sentence }) => sentence).join(" ");
    const flags = terms.flatMap(({ flag }) => flag ?? []).join(" ");
    rows += `\\texttt{${name}} & ${points} & ${sentences} \\\\ \\hline\n`;
    total += points;
    files[`data/secret/${name}/testdata.yaml`] = scoring(points, "break", "min") +
      `accept_score: ${points}\ninput_validator_flags: ${flags}\n`;
    secret[name] = addTests(`secret/${name}`, tests[name], group);
  }
  files["problem_statement/problem.en.tex"] = statement.split("GROUP_ROWS\n").join(rows);
  files["data/testdata.yaml"] = scoring(total, "continue", "ignore_sample");
  files["data/secret/testdata.yaml"] = scoring(total, "continue", "accept_if_any_accepted");

  for (const [path, mistake] of Object.entries<Mistake>(MISTAKES)) {
    const program = solutionWith(mistake);
    files[`submissions/${path}`] = program;
    files["submissions/submissions.yaml"] += `${path}:\n`;
    for (const [group, verdict] of Object.entries(mistake.fails)) {
      files["submissions/submissions.yaml"] += `  secret/${group}:\n    required: [${verdict}]\n`;
      if (verdict === "TLE") continue; // only a judge can tell
      const test = secret[group].find((test) => verdictOn(test, program) === verdict);
      ensure(test, `a test of ${group} to catch ${path}`);
      tell(`${path} is caught by ${test.name}`);
    }
  }
  onFolder(folder, () => {
    for (const [path, content] of Object.entries(files)) {
      Deno.mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), content);
    }
  });
}

/** How a folder's score comes from those of its tests or groups. */
function scoring(most: number, onReject: string, graderFlags: string): string {
  return `on_reject: ${onReject}\nrange: 0 ${most}\ngrader_flags: ${graderFlags}\n`;
}

function onFolder(folder: string, work: () => void): void {
  try {
    work();
  } catch (error) {
    throw new CliError(`Cannot write the package to ${quote(folder)}: ${cause(error)}`);
  }
}
