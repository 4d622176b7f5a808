import type { Root, RootContent } from "mdast";
import { visit } from "unist-util-visit";

type Point = NonNullable<Root["position"]>["start"];

/** Parses some whole lines. Only the first chunk can have front matter. */
export type ParseChunk = (text: string, isFirst: boolean) => Root;

/**
 * Parses a long text in chunks. micromark rebuilds its whole list of events whenever a list or a
 * quotation ends, so parsing in one call takes quadratic time:
 * https://github.com/micromark/micromark/blob/main/packages/micromark/dev/lib/initialize/document.js
 *
 * A top-level block after a blank line parses the same whatever came before. So a chunk is kept up to
 * its last such block, which may be incomplete, and the next chunk starts there.
 */
export function parseInChunks(text: string, parse: ParseChunk, chunkLength = 10_000): Root {
  const root: Root = { type: "root", children: [] };
  const frontMatterLength = /^---[ \t]*\n[^]*?^---[ \t]*$/my.exec(text)?.[0].length ?? 0;
  let start = { offset: 0, lines: 0 };
  let minLength = frontMatterLength;

  while (true) {
    const end = text.indexOf("\n", start.offset + minLength + chunkLength) + 1 || text.length;
    const chunk = text.slice(start.offset, end);
    const isLast = end === text.length;
    let nodes: RootContent[] = [];
    try {
      nodes = parse(chunk, start.offset === 0).children;
    } catch {
      // A tag may close further on. If none does, blank lines give the error its true position.
      if (isLast) return parse("\n".repeat(start.lines) + chunk, start.offset === 0);
    }
    const cut = isLast ? nodes.length : lastIndependentBlock(nodes, chunk);
    if (cut <= 0 && !isLast) {
      minLength = 2 * chunk.length;
      continue;
    }

    for (const node of nodes.slice(0, cut)) root.children.push(shifted(node, start));
    const next = nodes[cut]?.position?.start;
    if (!next) return root;
    start = { offset: start.offset + (next.offset ?? 0), lines: start.lines + next.line - 1 };
    minLength = 0;
  }
}

/** The index of the last block that would be read the same with nothing before it. */
function lastIndependentBlock(nodes: RootContent[], chunk: string): number {
  const starts = nodes.map((node) => node.position?.start.offset ?? 0);
  const isIndented = (offset = 0): boolean => /\s/.test(chunk.charAt(offset));
  // After indented code, the parser takes "2. two" for prose, though not at the start of a file.
  return starts.findLastIndex(
    (offset, index) =>
      chunk.endsWith("\n\n", offset) && !isIndented(offset) && !isIndented(starts[index - 1]),
  );
}

function shifted(node: RootContent, by: { offset: number; lines: number }): RootContent {
  const move = ({ line, column, offset = 0 }: Point): Point => ({
    line: line + by.lines,
    column,
    offset: offset + by.offset,
  });
  visit(node, (each) => {
    const attributes =
      "attributes" in each && Array.isArray(each.attributes) ? each.attributes : [];
    for (const part of [each, ...attributes]) {
      part.position &&= { start: move(part.position.start), end: move(part.position.end) };
    }
  });
  return node;
}
