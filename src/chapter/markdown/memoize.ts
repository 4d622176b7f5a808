import type { Root } from "mdast";
import type { ParseChunk } from "./chunks.ts";

const maxPieces = 200;

/** Keeps the latest pieces' trees and errors, so that a saved file is parsed only where it changed. */
export function memoize(parse: ParseChunk): ParseChunk {
  const known = new Map<string, { tree: Root } | { error: unknown }>();

  function attempt(text: string, isFirst: boolean): { tree: Root } | { error: unknown } {
    try {
      return { tree: parse(text, isFirst) };
    } catch (error) {
      return { error };
    }
  }

  return (text, isFirst) => {
    const key = `${isFirst} ${text}`;
    const result = known.get(key) ?? attempt(text, isFirst);
    // A map lists its keys in the order that they were added, so the first is the longest unused.
    known.delete(key);
    known.set(key, result);
    const [oldest = ""] = known.keys();
    if (known.size > maxPieces) known.delete(oldest);

    if ("error" in result) throw result.error;
    return structuredClone(result.tree);
  };
}
