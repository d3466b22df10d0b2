import { CliError } from "../../lib/cli/host.ts";
import { run } from "../../lib/cli/run.ts";

/** Runs the command line in this process. The clock moves `tick` milliseconds at each look. */
export async function cli(
  args,
  { stdin = "", files = {}, terminals = [], tick = 0, ...rest } = {},
) {
  let stdout = "", stderr = "", clock = 0;
  const code = await run(args.split(" ").filter(Boolean), {
    read(path) {
      const content = path === "-" ? stdin : files[path];
      if (content === undefined) throw new CliError(`Cannot read ${path}`);
      return typeof content === "string" ? [new TextEncoder().encode(content)] : content;
    },
    stdout: (piece) =>
      stdout += typeof piece === "string" ? piece : new TextDecoder().decode(piece),
    stderr: (text) => stderr += text,
    isTerminal: (stream) => terminals.includes(stream),
    now: () => clock += tick,
    ...rest,
  });
  return { code, stdout, stderr };
}

/** A run as a person would see it, for snapshots. */
export function transcript({ code, stdout, stderr }) {
  return `${stdout}${stderr && `[stderr] ${stderr}`}[exit ${code}]`;
}
