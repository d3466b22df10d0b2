import { ProblemError } from "../errors.ts";
import { CANNOT_DECIDE, checkCommand } from "./check_command.ts";
import { generateCommand } from "./generate_command.ts";
import { CliError, ClosedPipe, type Host } from "./host.ts";
import { solveCommand } from "./solve_command.ts";

const BAD_INPUT = 2;

/** Runs the command line and returns its exit code. */
export function run(args: readonly string[], host: Host): number {
  const [command, ...rest] = args;
  try {
    if (command === "check") return checkCommand(rest, host);
    if (command === "generate") return generateCommand(rest, host);
    return solveCommand(args, host);
  } catch (error) {
    if (error instanceof ClosedPipe) return 0;
    if (!(error instanceof CliError || error instanceof ProblemError)) throw error;
    host.stderr(`power-post: ${error.message}\n`);
    // To a judge, a checker's 2 would blame the contestant.
    return command === "check" ? CANNOT_DECIDE : BAD_INPUT;
  }
}
