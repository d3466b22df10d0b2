import { COMMANDS, TESTERS } from "./arguments.ts";
import { describeFailure, type Host, isUsersFault } from "./host.ts";
import { solveCommand } from "./solve_command.ts";

const INTERNAL_ERROR = 1;
const BAD_INPUT = 2;
/** To a judge, a checker's 1 or 2 would blame the contestant. */
const CHECKER_FAILED = 3;

/**
 * Runs the command line and returns its exit code. Here and in the commands, what plain solving
 * does not need is imported on demand: loading it all would take as long as reading a million
 * numbers.
 */
export async function run(args: readonly string[], host: Host): Promise<number> {
  try {
    return await runCommand(args, host);
  } catch (error) {
    host.stderr(`power-post: ${describeFailure(error)}\n`);
    if (args[0] === "check") return CHECKER_FAILED;
    return isUsersFault(error) ? BAD_INPUT : INTERNAL_ERROR;
  }
}

async function runCommand(args: readonly string[], host: Host): Promise<number> {
  const [command, ...rest] = args;
  if (TESTERS.includes(command) && !asksForTester(rest)) return solveCommand(args, host);
  switch (command) {
    case "check":
      return (await import("./check_command.ts")).checkCommand(rest, host);
    case "generate":
      return (await import("./generate_command.ts")).generateCommand(rest, host);
    case "score":
      return (await import("./score_command.ts")).scoreCommand(rest, host);
    case "stress":
      return (await import("./stress_command.ts")).stressCommand(rest, host);
    case "validate":
      return (await import("./validate_command.ts")).validateCommand(rest, host);
    case "help":
      return runCommand(COMMANDS.includes(rest[0]) ? [rest[0], "--help"] : ["--help"], host);
    default:
      return solveCommand(args, host);
  }
}

/** Without a command to test or a plea for help, `score` or `stress` is a file to solve. */
function asksForTester(words: readonly string[]): boolean {
  return words.slice(0, -1).includes("--") || words.includes("--help") || words.includes("-h");
}
