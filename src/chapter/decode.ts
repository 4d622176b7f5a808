import { readFileSync, statSync } from "node:fs";
import { positionOfOffset, type Position } from "./model.ts";

export interface Decoded {
  /** With no byte-order mark, and with "\n" for every line ending. */
  text: string;
  /** Set when the bytes are in no encoding that can be read without guessing. */
  error?: { position: Position; message: string };
}

const advice = "Save it as UTF-8.";

export function decode(bytes: Uint8Array): Decoded {
  const encoding = detectEncoding(bytes);
  const text = new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, "\n");
  const errorAt = (character: string, message: string): Decoded => ({
    text: "",
    error: { position: positionOfOffset(text, text.indexOf(character)), message },
  });

  if (text.includes("\0")) {
    return errorAt("\0", `This file holds NUL bytes, so it is binary or UTF-32. ${advice}`);
  }
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return { text };
  } catch {
    const cause =
      encoding === "utf-8"
        ? "is not valid UTF-8: its encoding is probably a legacy code page, such as Windows-1252"
        : "is not valid UTF-16: it may have been cut short";
    return errorAt("\uFFFD", `This file ${cause}. ${advice}`);
  }
}

/** Without a byte-order mark, UTF-16 is recognised by the zero byte in its first ASCII character. */
function detectEncoding([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  return "utf-8";
}

const maxMegabytes = 5;

export function readText(file: string): Decoded {
  const refuse = (message: string): Decoded => ({
    text: "",
    error: { position: { line: 1, column: 1 }, message },
  });
  try {
    return statSync(file).size > maxMegabytes * 2 ** 20
      ? refuse(`This file is larger than ${maxMegabytes} MB. Split it.`)
      : decode(readFileSync(file));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    return refuse(`This file cannot be read (${code}). Check that it exists and is readable.`);
  }
}
