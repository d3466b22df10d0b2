// A problem package in Kattis's format (the version that it calls "legacy").
import { dirname, join } from "node:path";
import { inputText } from "../cli/format/input.ts";
import { recipeOf } from "../cli/generate_command.ts";
import { CliError } from "../cli/host.ts";
import { cause } from "../cli/process/cause.ts";
import { ensure } from "../errors.ts";
import { generate } from "../generate/generate.ts";
import { checkLayout } from "../judge/layout.ts";
import { parse, solve } from "../mod.ts";
import { quote } from "../support/quote.ts";
import validator from "./files/validator.cpp" with { type: "text" };
import statement from "./files/problem.en.tex" with { type: "text" };
import metadata from "./files/problem.yaml" with { type: "text" };
import { type Group, SAMPLES } from "./test_cases.ts";
import { submission } from "./submission.ts";
import { type Test, wrongSolutions } from "./wrong_solutions.ts";

/** In seconds. Each test takes a few at most, so this is reached only if the solver has got worse. */
const TIME_FOR_A_PROOF = 300;

interface PackageOptions {
  readonly groups: readonly Group[];
  /** Takes a line about each test and each wrong solution. */
  readonly tell: (line: string) => void;
}

/** Writes nothing until all is made and checked, so that a failure leaves no half of a package. */
export function writePackage(folder: string, { groups, tell }: PackageOptions): void {
  onFolder(folder, () => {
    Deno.mkdirSync(folder, { recursive: true });
    if ([...Deno.readDirSync(folder)].length > 0) throw new Error("It is not empty");
  });
  const files = new Map([
    ["problem.yaml", metadata],
    ["problem_statement/problem.en.tex", statement],
    ["input_validators/validator.cpp", validator],
    ["submissions/accepted/power_post.js", submission()],
  ]);
  const secret: Test[] = [];
  for (const group of [SAMPLES, ...groups]) {
    const path = `data/${group.folder}`;
    if (group.subtask) {
      files.set(`${path}/testdata.yaml`, `input_validator_flags: subtask${group.subtask}\n`);
    }
    for (const [index, [purpose, source]] of Object.entries(group.tests).entries()) {
      const test = makeTest(`${String(index + 1).padStart(2, "0")}-${purpose}`, source, group);
      files.set(`${path}/${test.name}.in`, test.input);
      files.set(`${path}/${test.name}.ans`, `${test.answer}\n`);
      tell(`${group.folder}/${test.name}: ${test.answer}`);
      if (group.subtask) secret.push({ ...test, name: `subtask${group.subtask}/${test.name}` });
    }
  }
  for (const { name, program, caughtBy } of wrongSolutions(secret)) {
    ensure(caughtBy.length > 0, `a secret test to catch the wrong solution ${name}`);
    files.set(`submissions/wrong_answer/${name}.js`, program);
    tell(`\n${name} is caught by\n  ${caughtBy.join("\n  ")}`);
  }
  onFolder(folder, () => {
    for (const [path, text] of files) {
      Deno.mkdirSync(dirname(join(folder, path)), { recursive: true });
      Deno.writeTextFileSync(join(folder, path), text);
    }
  });
}

function makeTest(name: string, source: string, { subtask }: Group): Test {
  const [command, ...words] = source.split(" ");
  const problem = command === "generate"
    ? generate(recipeOf(words))
    : parse(source.replaceAll("/", "\n"));
  const input = [...inputText(problem)].join("");
  checkLayout([new TextEncoder().encode(input)], { subtask, oneCycle: subtask === 2 });
  const { time, stopped } = solve(problem, { timeLimit: TIME_FOR_A_PROOF });
  ensure(!stopped, `a proof for the test ${name}`);
  return { name, problem, input, answer: time ?? -1 };
}

function onFolder(folder: string, work: () => void): void {
  try {
    work();
  } catch (error) {
    throw new CliError(`Cannot write the package to ${quote(folder)}: ${cause(error)}`);
  }
}
