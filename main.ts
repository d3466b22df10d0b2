import { denoHost, exit } from "./lib/cli/process/deno_host.ts";
import { run } from "./lib/cli/run.ts";

exit(await run(Deno.args, denoHost));
