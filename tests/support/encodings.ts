const marked = (text) => `\uFEFF${text}`;
const crlf = (text) => text.replaceAll("\n", "\r\n");

/** Ways in which editors save the very same text. */
export const savedAs = {
  clean: (text) => text,
  "byte-order-mark": marked,
  crlf,
  "lone-cr": (text) => text.replaceAll("\n", "\r"),
  "no-final-newline": (text) => text.trimEnd(),
  "utf-16-from-notepad": (text) => Buffer.from(marked(crlf(text)), "utf16le"),
  "utf-16-big-endian": (text) => Buffer.from(marked(text), "utf16le").swap16(),
  "utf-16-unmarked": (text) => Buffer.from(text, "utf16le"),
};
