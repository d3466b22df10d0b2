import { gzipSync } from "node:zlib";
import { fileURLToPath } from "node:url";
import { CliError } from "../cli/host.ts";
import { ensure } from "../errors.ts";

/** Kattis's limit on a source file. */
const MOST_BYTES = 128 * 1024;
/** Editors and judges' pages cope badly with one very long line. */
const LINE = /.{1,100}/g;
/** The first that runs the bundled library. */
const OLDEST_NODE = 16;

/**
 * The whole solver as one script, for Node and for Deno. Minified, it is still over the limit, so
 * it is also compressed. `import()` works in a plain script and in a module alike.
 */
export function submission(): string {
  const packed = gzipSync(bundle(), { level: 9 }).toString("base64");
  const script = `// power-post, the reference solver for Power Post (MIT licence).
// Run: node FILE [--time-limit SECONDS] < input
// The text below is its library, minified and gzipped by "deno task submission".
const SOLVER = \`
${packed.match(LINE)!.join("\n")}
\`;
// An older Node would fail on the library's syntax, or print nothing.
const version = process.versions.node;
if (parseInt(version) < ${OLDEST_NODE}) {
  console.error("power-post needs Node ${OLDEST_NODE} or later, and this is " + version);
  process.exit(1);
}
import("node:zlib").then(({ gunzipSync }) => {
  const bytes = Uint8Array.from(atob(SOLVER.replaceAll("\\n", "")), (char) => char.charCodeAt(0));
  new Function(\`"use strict"; \${gunzipSync(bytes)}\`)();
});
`;
  ensure(script.length <= MOST_BYTES, `a submission of at most ${MOST_BYTES} bytes`);
  return script;
}

function bundle(): Uint8Array {
  const entry = fileURLToPath(import.meta.resolve("./submission_entry.ts"));
  const args = ["bundle", "--quiet", "--minify", "--format", "iife", entry];
  const { success, stdout } = new Deno.Command(Deno.execPath(), { args, stderr: "inherit" })
    .outputSync();
  if (!success) throw new CliError("Cannot bundle the solver");
  return stdout;
}
