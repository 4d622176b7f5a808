import type { Code } from "mdast";
import { placeOf, type Complain, type Example, type Source } from "./model.ts";
import { parseOptions, type Role } from "./options.ts";

export interface ReadFence extends Example {
  role?: Role;
}

// A brace, comma or colon also ends the language, so that "ts{1,3}" is not silently left unrun.
const runnable = /^(?:`+|~+)\s*(ts|typescript|js|javascript)(?:[,:]|(?=[\s{]|$))/i;

/** Reads a code node. Gives nothing for a language that is only shown. */
export function readFence(node: Code, source: Source, complain: Complain): ReadFence | undefined {
  const place = placeOf(node);
  const opening = (source.lines[place.line - 1] ?? "").slice(place.column - 1);
  const marker = /^(`{3,}|~{3,})/.exec(opening)?.[0];
  if (!marker) return undefined;

  const unclosed = whyUnclosed(node, marker, source);
  if (unclosed) complain(place, unclosed);
  const [prefix, language] = runnable.exec(opening) ?? [];
  if (!prefix || !language) return undefined;

  const { options, role, display, faults } = parseOptions(opening.slice(prefix.length));
  const isTypeScript = /^t/i.test(language);
  if (options.errors && !isTypeScript) {
    const message = `JavaScript is not type checked, so "errors" can never come true. Make this a ts fence.`;
    faults.push({ offset: opening.indexOf("errors") - prefix.length, message });
  }
  for (const { offset, message } of faults) {
    complain({ line: place.line, column: place.column + prefix.length + offset }, message);
  }
  return {
    ...place,
    source,
    language: isTypeScript ? "ts" : "js",
    code: node.value,
    display,
    options,
    role,
    malformed: faults.length > 0 || unclosed !== undefined,
  };
}

/** Markdown lets an open fence run to the end of its container, or swallow the next fence. */
function whyUnclosed(node: Code, marker: string, source: Source): string | undefined {
  const { line } = placeOf(node);
  const code = node.value.split("\n");
  const reopening = new RegExp(`^ {0,3}${marker}+[a-z]`, "i");
  const swallowed = code.findIndex((text) => reopening.test(text));
  if (swallowed >= 0) {
    return `This fence is never closed: another opens inside it, on line ${line + 1 + swallowed}. Close it with ${marker}, or make its markers longer to show a fence.`;
  }
  const lastLine = node.position?.end.line ?? line;
  const closing = new RegExp(`^[\\s>]*${marker}+\\s*$`);
  const codeEnd = node.value === "" ? line : line + code.length;
  return lastLine > codeEnd && closing.test(source.lines[lastLine - 1] ?? "")
    ? undefined
    : `This fence is never closed. End it with a line that holds only ${marker}.`;
}
