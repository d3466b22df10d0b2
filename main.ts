import { denoHost } from "./lib/cli/deno_host.ts";
import { run } from "./lib/cli/run.ts";

Deno.exit(run(Deno.args, denoHost));
