import type { Code } from "mdast";
import { positionOf, type Position, type Source } from "../model.ts";

export interface Unclosed {
  position: Position;
  message: string;
  /** The fence has its closing line further on, where Markdown takes it for an opening one. */
  isCutShort?: boolean;
}

/** Markdown lets an open fence run to the end of its container, or swallow the next fence. */
export function whyUnclosed(node: Code, marker: string, source: Source): Unclosed | undefined {
  const position = positionOf(node);
  const { line } = position;
  const code = node.value.split("\n");
  const reopening = new RegExp(`^ {0,3}${marker}+[a-z]`, "i");
  const swallowed = code.findIndex((text) => reopening.test(text));
  if (swallowed >= 0) {
    const message = `This fence is never closed: another opens inside it, on line ${line + 1 + swallowed}. Close it with ${marker}, or make its markers longer to show a fence.`;
    return { position, message };
  }

  const lastLine = node.position?.end.line ?? line;
  const closing = new RegExp(`^[\\s>]*${marker}+\\s*$`);
  const codeEnd = node.value === "" ? line : line + code.length;
  if (lastLine > codeEnd && closing.test(source.lines[lastLine - 1] ?? "")) return undefined;

  const next = source.lines.findIndex((text, index) => index >= codeEnd && /[^\s>]/.test(text));
  const colons = /(?<=^[\s>]*):{3,}(?=\s*$)/.exec(source.lines[next] ?? "");
  if (colons) {
    const message = `This ${colons[0]} line ends the aside, and with it the fence that opens on line ${line}. If it is part of the code, open and close the aside with ${colons[0]}: instead. If not, close the fence above it with ${marker}.`;
    return { position: { line: next + 1, column: colons.index + 1 }, message, isCutShort: true };
  }
  const message = `This fence is never closed. End it with a line that holds only ${marker}.`;
  return { position, message };
}
