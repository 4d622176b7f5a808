// Other people's sites bundle this file for the stepper, so it can import none of our packages.
/* eslint-disable no-control-regex */
const cursorOrColour = /(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]/;
const linkOrTitle = /\x1b\][^\x07\x1b]*(?:\x07|\x1b\\)/;
const shortCode = /\x1b(?:\([AB]|[78=>cM])/;
const terminalCodes = new RegExp(
  [cursorOrColour, linkOrTitle, shortCode].map(({ source }) => source).join("|"),
  "g",
);

/**
 * Printed text as any page shows it. A terminal's codes are dropped, each frame that a carriage
 * return would overwrite gets a line of its own, and NUL, which HTML cannot spell, gets a symbol.
 */
export function shownText(printed: string): string {
  return printed
    .replace(terminalCodes, "")
    .replace(/(?<=^|\n)\r+/g, "")
    .replace(/\r+\n?/g, "\n")
    .replaceAll("\0", "␀")
    .replaceAll("\x1b", "␛");
}
