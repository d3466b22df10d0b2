// Excerpts of what a tested program wrote, with a quotation for each line.
import { quote } from "../../support/quote.ts";

const MOST_LINES = 20;
/** The end has room for a stack trace below the cause of a crash. */
const MOST_CHARACTERS = { beginning: 600, end: 1500 };

export function beginningOf(chunks: readonly Uint8Array[]): string {
  const text = textOf(chunks, MOST_CHARACTERS.beginning);
  const lines = text.slice(0, MOST_CHARACTERS.beginning).split("\n").slice(0, MOST_LINES);
  return quoted(lines) + (lines.join("\n") === text ? "" : " ...");
}

export function endOf(chunks: readonly Uint8Array[]): string {
  const text = textOf(chunks, Infinity);
  const lines = text.slice(-MOST_CHARACTERS.end).split("\n").slice(-MOST_LINES);
  return (lines.join("\n") === text ? "" : "... ") + quoted(lines);
}

/** Decodes no further chunk once the text is longer than `enough`. */
function textOf(chunks: readonly Uint8Array[], enough: number): string {
  // A byte-order mark is kept, since it may be all that is wrong with an output.
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  let text = "";
  for (const chunk of chunks) {
    if (text.length <= enough) text += decoder.decode(chunk, { stream: true });
  }
  return text.trimEnd();
}

function quoted(lines: readonly string[]): string {
  return lines.map(quote).join("\n  ");
}
