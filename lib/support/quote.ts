/** Quotes untrusted text for a message, with everything that a terminal might act on escaped. */
export function quote(text: string): string {
  const safe = text.replace(
    /[\p{C}\p{Zl}\p{Zp}"]/gu,
    (char) => char === '"' ? '\\"' : `\\u{${char.codePointAt(0)!.toString(16)}}`,
  );
  return `"${safe}"`;
}
