// Code in a link's fragment, in the form that the TypeScript playground uses.
import LZString from "lz-string";
import type { Filetype } from "../../runner/sources/paths.ts";

const prefix = "#code/";
const longestCode = 50_000;
/** A text can grow with the square of its packed length, so this is checked before unpacking. */
const longestPacked = 20_000;

const errors = {
  damaged:
    "This link is damaged or cut short, so its code cannot be read. Ask for it again, and copy all of it.",
  oversized: "This link holds more code than the playground opens.",
  tooLong: "This code is too long for a link. Shorten it, or send it as a file.",
};

export function fragmentFor(code: string): { fragment: string } | { error: string } {
  if (code.length > longestCode) return { error: errors.tooLong };
  const packed = LZString.compressToEncodedURIComponent(code);
  return packed.length > longestPacked ? { error: errors.tooLong } : { fragment: prefix + packed };
}

/** A link is TypeScript unless its query has `filetype=js`. */
export function filetypeIn(search: string): Filetype {
  return new URLSearchParams(search).get("filetype") === "js" ? "js" : "ts";
}

/** Nothing, if the fragment is not meant to hold code. */
export function codeIn(fragment: string): { code: string } | { error: string } | undefined {
  if (!`${fragment}/`.startsWith(prefix)) return undefined;
  try {
    // Some mail and chat programs escape the "+" and "$".
    const packed = decodeURIComponent(fragment.slice(prefix.length)).replaceAll(" ", "+");
    if (packed.length > longestPacked) return { error: errors.oversized };
    const code = LZString.decompressFromEncodedURIComponent(packed) ?? "";
    if (code.length > longestCode) return { error: errors.oversized };
    // The form has no checksum, but damage seldom unpacks to a text that packs the same way.
    const isWhole = packed.startsWith(LZString.compressToEncodedURIComponent(code));
    return isWhole ? { code } : { error: errors.damaged };
  } catch {
    return { error: errors.damaged };
  }
}
