// Saves a test that a program has failed, for `score --save`.
import { textOf } from "../judge/output_reader.ts";
import type { Host } from "./host.ts";
import type { Trial } from "./trial.ts";

/**
 * Writes the input to `STEM.in` and its answer to `STEM.ans`, and returns the input's path. No file
 * is ever replaced. One that has the right text already, as after an earlier run, is left alone. If
 * either has another text, both get the first free number, as in `STEM-2.in`.
 */
export function saveTest(host: Host, stem: string, { input, solution }: Trial): string {
  for (let copy = 1;; copy++) {
    const name = copy === 1 ? stem : `${stem}-${copy}`;
    const files = [
      { path: `${name}.in`, text: input },
      { path: `${name}.ans`, text: `${solution.time ?? -1}\n` },
    ];
    const missing = files.filter(({ path }) => !host.identify(path));
    const present = files.filter((file) => !missing.includes(file));
    if (present.some(({ path, text }) => textOf(host.read(path)) !== text)) continue;
    for (const { path, text } of missing) host.create(path, text);
    return files[0].path;
  }
}
