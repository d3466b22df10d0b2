import { isStdin, MissingFile } from "../../lib/cli/host.ts";
import { run } from "../../lib/cli/run.ts";

/**
 * Runs the command line in this process. The clock moves `tick` milliseconds at each look, and
 * what is written to a file appears in `files`.
 */
export async function cli(
  args,
  { stdin = "", files = {}, terminals = [], tick = 0, ...rest } = {},
) {
  let stdout = "";
  let stderr = "";
  let clock = 0;
  const code = await run(args.split(" ").filter(Boolean), {
    read(path) {
      const content = isStdin(path) ? stdin : files[path];
      if (content === undefined) throw new MissingFile(`Cannot read ${path}`);
      return typeof content === "string" ? [new TextEncoder().encode(content)] : content;
    },
    identify: (path) => files[path] === undefined ? undefined : path,
    write(path, text) {
      files[path] = text;
    },
    stdout(piece) {
      stdout += typeof piece === "string" ? piece : new TextDecoder().decode(piece);
    },
    stderr(text) {
      stderr += text;
    },
    isTerminal: (stream) => terminals.includes(stream),
    columns: () => undefined,
    now() {
      clock += tick;
      return clock;
    },
    catchSignal: () => ({ caught: () => 0, release() {} }),
    ...rest,
  });
  return { code, stdout, stderr };
}

/** A run as a person would see it, for snapshots. */
export function transcript({ code, stdout, stderr }) {
  return `${stdout}${stderr && `[stderr] ${stderr}`}[exit ${code}]`;
}
