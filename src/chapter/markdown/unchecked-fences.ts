import { distance } from "fastest-levenshtein";
import type { Code, Nodes, Root } from "mdast";
import { SKIP, visit } from "unist-util-visit";
import { positionOf, type Source, type Unchecked } from "../model.ts";

const scriptLanguage =
  /^(?:[cm]?[jt]sx?|(?:type|java|ecma)script(?:react)?|es(?:6|20\d\d|m|next)|node(?:js)?)$/;
const openingLine = /^(?<before>[\s>]*(?:(?:[-*+]|\d+[.)])\s+)*)(?:`{3,}|~{3,})(?<info>[^`]*)$/;

/** Finds what looks like a fence of TypeScript or JavaScript, and yet is only shown. */
export function findUnchecked(tree: Root, source: Source, read: Map<Nodes, unknown>): Unchecked[] {
  const { file } = source;
  const found: Unchecked[] = [];
  const scanLines = (first: number, last: number, reason: Unchecked["reason"]): void => {
    for (let line = first; line <= last; line++) {
      const { before = "", info = "" } =
        openingLine.exec(source.lines[line - 1] ?? "")?.groups ?? {};
      const language = scriptIn(info);
      if (language) found.push({ file, line, column: before.length + 1, language, reason });
    }
  };

  visit(tree, (node) => {
    const { line, column } = positionOf(node);
    const last = node.position?.end.line ?? line;
    if (node.type === "code" && isFenced(node, source)) {
      const language = read.has(node) ? undefined : scriptIn(`${node.lang} ${node.meta ?? ""}`);
      if (language) found.push({ file, line, column, language, reason: "language" });
      // MyST writes its notes and tabs as fences, as in ````{note}, with real ones inside.
      else if (node.lang?.startsWith("{")) scanLines(line + 1, last, "position");
    } else if (mayHideFences(node)) {
      scanLines(line, last, "position");
      return SKIP;
    }
    return undefined;
  });
  return found;
}

function isFenced(node: Code, source: Source): boolean {
  const { line, column } = positionOf(node);
  return /^(```|~~~)/.test(source.lines[line - 1]?.slice(column - 1) ?? "");
}

function mayHideFences(node: Nodes): boolean {
  if (node.type === "html") return !node.value.trimStart().startsWith("<!--");
  return node.type === "code" || node.type === "paragraph" || node.type === "heading";
}

/** The language as it was written, if it names a script: tsx, {.ts}, ts[a.ts], {code-cell} js. */
function scriptIn(info: string): string | undefined {
  const written = /^(?:\{code[\w-]*\}\s+|\{\s+)?\S+/.exec(info.trim())?.[0] ?? "";
  const [name = ""] = written.replace(/^\{code[\w-]*\}/, "").split(/[:[=,]/);
  const parts = name.toLowerCase().split(/[^a-z\d]+/);
  const isMisspelt = (part: string): boolean =>
    distance(part, "typescript") <= 2 || distance(part, "javascript") <= 2;
  return parts.some((part) => scriptLanguage.test(part) || isMisspelt(part)) ? written : undefined;
}
