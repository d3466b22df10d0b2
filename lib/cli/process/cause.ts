/** Why the system or Deno refused something, in one line that holds no text of the user's. */
export function cause(error: unknown): string {
  const message = String((error as Error).message);
  if (error instanceof Deno.errors.NotCapable) {
    const flag = /(--allow-(read|write|run)) flag$/.exec(message)?.[1];
    if (flag) return lackOf(flag);
    return "Deno keeps programs out of /dev, /proc and /sys; use another folder, or a redirection";
  }
  // The system's words, without its code and the unescaped path before or after them.
  return message.replace(/^Failed to spawn '[^]*': /, "").replace(/ \(os error[^]*|[:\n][^]*/, "");
}

/** The program cannot tell whether it was run or installed, so the advice suits both. */
export function lackOf(flag: string): string {
  return `Deno has no permission for it; add ${flag} before main.ts, in the command ` +
    "(deno run, deno install or deno compile) that you used";
}
