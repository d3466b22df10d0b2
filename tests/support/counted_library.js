// A copy of the library in which every loop and callback counts its turns, and every new object
// counts as several. That measures work
// without a clock, and without trusting the solvers' own meter.
import { dirname, join, relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const LIB = fileURLToPath(import.meta.resolve("../../lib"));
const COUNT = "globalThis.loopTurns++";
const LOOPS = "ForStatement, ForOfStatement, WhileStatement, DoWhileStatement";
const ALLOCATIONS = "ObjectExpression, ArrayExpression, NewExpression";
/** An object that stays alive takes about as long as so many turns, with its garbage collection. */
const TURNS_PER_OBJECT = 10;

/** The source with a count at the start of each loop's and arrow function's body, and at each object. */
function counting(path) {
  const source = Deno.readTextFileSync(path);
  const insertions = [];
  const wrap = ({ range: [start, end] }, before, after) =>
    insertions.push([start, before], [end, after]);
  const inBlock = ({ body }) => body && wrap(body, `{ ${COUNT}; `, " }");
  const visitor = {
    [LOOPS]: inBlock,
    [ALLOCATIONS]: (node) => wrap(node, `(globalThis.loopTurns += ${TURNS_PER_OBJECT}, `, ")"),
    ArrowFunctionExpression: (node) =>
      node.body.type === "BlockStatement" ? inBlock(node) : wrap(node.body, `(${COUNT}, `, ")"),
  };
  Deno.lint.runPlugin({ name: "work", rules: { count: { create: () => visitor } } }, path, source);
  // From the end, so that no place shifts. Of two that end together, the outer closes last.
  insertions.sort(([a], [b]) => b - a);
  return insertions.reduce(
    (text, [at, added]) => text.slice(0, at) + added + text.slice(at),
    source,
  );
}

function* sources(folder) {
  for (const { name, isDirectory } of Deno.readDirSync(folder)) {
    if (isDirectory) yield* sources(join(folder, name));
    else if (name.endsWith(".ts")) yield join(folder, name);
  }
}

/** Returns the exports of these modules of the copy. `globalThis.loopTurns` has the count. */
export async function countedLibrary(...modules) {
  const copy = Deno.makeTempDirSync();
  globalThis.loopTurns = 0;
  try {
    for (const path of sources(LIB)) {
      const target = join(copy, relative(LIB, path));
      Deno.mkdirSync(dirname(target), { recursive: true });
      Deno.writeTextFileSync(target, counting(path));
    }
    const loaded = modules.map((name) => import(pathToFileURL(join(copy, name)).href));
    return Object.assign({}, ...await Promise.all(loaded));
  } finally {
    Deno.removeSync(copy, { recursive: true });
  }
}
