import stripAnsi from "strip-ansi";

/** Printed text as a page shows it. HTML has no way to spell NUL. */
export function shownText(printed: string): string {
  return stripAnsi(printed).replaceAll("\0", "␀").replaceAll("\x1b", "␛");
}
