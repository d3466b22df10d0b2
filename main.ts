import { denoHost } from "./lib/cli/deno_host.ts";
import { run } from "./lib/cli/run.ts";

Deno.exit(await run(Deno.args, denoHost));
