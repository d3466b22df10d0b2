// `deno task submission FILE` and `deno task package DIR`.
// Of this folder, the command line imports only the tests: `test_set.ts` and `files/tests.js`.
import { resolve } from "node:path";
import { CliError, describeFailure, isUsersFault } from "../cli/host.ts";
import { denoHost } from "../cli/process/deno_host.ts";
import { SECRET_TESTS } from "./files/tests.js";
import { writePackage } from "./package.ts";
import { submission } from "./submission.ts";

const USAGE = "Usage: deno task submission FILE, or deno task package DIR";

const FAILED = 1;
const BAD_USAGE = 2;

try {
  const [task, name, ...rest] = Deno.args;
  if (!name || name.startsWith("-") || rest.length > 0) throw new CliError(USAGE);
  // A task runs in the project's folder, but the path is meant from where it was typed.
  const path = resolve(Deno.env.get("INIT_CWD") ?? ".", name);
  if (task === "submission") denoHost.write(path, submission());
  else writePackage(path, { tests: SECRET_TESTS, tell: console.log });
} catch (error) {
  console.error(`power-post: ${describeFailure(error)}`);
  Deno.exit(isUsersFault(error) ? BAD_USAGE : FAILED);
}
