import stripAnsi from "strip-ansi";

/**
 * Printed text as any page shows it. A terminal's codes are dropped, each frame that a carriage
 * return would overwrite gets a line of its own, and NUL, which HTML cannot spell, gets a symbol.
 */
export function shownText(printed: string): string {
  return stripAnsi(printed)
    .replace(/(?<=^|\n)\r+/g, "")
    .replace(/\r+\n?/g, "\n")
    .replaceAll("\0", "␀")
    .replaceAll("\x1b", "␛");
}
