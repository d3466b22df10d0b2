import { ProblemError } from "../errors.ts";
import { CANNOT_DECIDE, CliError, ClosedPipe, type Host } from "./host.ts";
import { solveCommand } from "./solve_command.ts";

const BAD_INPUT = 2;

/**
 * Runs the command line and returns its exit code. Here and in the commands, what solving a line
 * does not need is imported on demand: loading it all would take as long as reading a million
 * numbers.
 */
export async function run(args: readonly string[], host: Host): Promise<number> {
  const [command, ...rest] = args;
  try {
    if (command === "check") {
      return await (await import("./check_command.ts")).checkCommand(rest, host);
    }
    if (command === "generate") {
      return (await import("./generate_command.ts")).generateCommand(rest, host);
    }
    return await solveCommand(args, host);
  } catch (error) {
    if (error instanceof ClosedPipe) return 0;
    if (!(error instanceof CliError || error instanceof ProblemError)) throw error;
    host.stderr(`power-post: ${error.message}\n`);
    // To a judge, a checker's 2 would blame the contestant.
    return command === "check" ? CANNOT_DECIDE : BAD_INPUT;
  }
}
