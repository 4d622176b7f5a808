import type { Root, RootContent } from "mdast";
import { visit } from "unist-util-visit";

type Point = NonNullable<Root["position"]>["start"];

/** Parses some whole lines. Only the first piece can have front matter. */
export type ParseChunk = (text: string, isFirst: boolean) => Root;

/**
 * Parses a long text a piece at a time. The parser copies all that it has read whenever a list or
 * a quotation ends, so in one go its time would grow with the square of the length.
 *
 * A top-level block after a blank line owes nothing to what came before. So a piece is kept up to
 * its last such block, which may be incomplete, and the next piece starts there.
 */
export function parseInChunks(text: string, parse: ParseChunk, pieceLength = 10_000): Root {
  const root: Root = { type: "root", children: [] };
  const frontMatterLength = /^---[ \t]*\n[^]*?^---[ \t]*$/my.exec(text)?.[0].length ?? 0;
  let start = { offset: 0, lines: 0 };
  let leastLength = frontMatterLength;

  while (true) {
    const { piece, isLast } = firstChunk(text.slice(start.offset), leastLength, pieceLength);
    let nodes: RootContent[] = [];
    try {
      nodes = parse(piece, start.offset === 0).children;
    } catch {
      // A tag may close further on. If none does, blank lines give the error its true places.
      if (isLast) return parse("\n".repeat(start.lines) + piece, start.offset === 0);
    }
    const cut = isLast ? nodes.length : lastFreshStart(nodes, piece);
    if (cut <= 0 && !isLast) {
      leastLength = 2 * piece.length;
      continue;
    }

    for (const node of nodes.slice(0, cut)) root.children.push(moved(node, start));
    const next = nodes[cut]?.position?.start;
    if (!next) return root;
    start = { offset: start.offset + (next.offset ?? 0), lines: start.lines + next.line - 1 };
    leastLength = 0;
  }
}

/** Ends with a section if one ends within reach, so that an edit leaves other pieces as they were. */
function firstChunk(
  text: string,
  leastLength: number,
  reach: number,
): { piece: string; isLast: boolean } {
  const section = text.slice(leastLength, leastLength + reach).search(/\n\n(#|<Exercise )/);
  if (section >= 0) {
    // A word stands in for the next section, whose own first line might not parse alone.
    return { piece: `${text.slice(0, leastLength + section)}\n\nnext`, isLast: false };
  }
  const end = text.indexOf("\n", leastLength + reach) + 1 || text.length;
  return { piece: text.slice(0, end), isLast: end === text.length };
}

/** The index of the last block that would be read the same with nothing before it. */
function lastFreshStart(nodes: RootContent[], piece: string): number {
  const starts = nodes.map((node) => node.position?.start.offset ?? 0);
  const isIndented = (offset = 0): boolean => /\s/.test(piece.charAt(offset));
  // After indented code, the parser takes "2. two" for prose, though not at the start of a file.
  return starts.findLastIndex(
    (offset, index) =>
      piece.endsWith("\n\n", offset) && !isIndented(offset) && !isIndented(starts[index - 1]),
  );
}

function moved(node: RootContent, by: { offset: number; lines: number }): RootContent {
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
