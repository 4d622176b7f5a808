import type { Root } from "mdast";
import remarkDirective from "remark-directive";
import remarkFrontmatter from "remark-frontmatter";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { withoutDialects } from "./dialects.ts";
import { positionOfOffset, type ReportProblem, type Position } from "../model.ts";
import { parseInChunks, type ParseChunk } from "./chunks.ts";

/** Has the extensions that the site uses, so that both see the same fences. */
export async function parserFor(isMdx: boolean): Promise<ParseChunk> {
  const body = unified().use([remarkParse, remarkGfm, remarkDirective]);
  // The MDX grammar brings a JavaScript parser with it, which plain Markdown need not wait for.
  if (isMdx) body.use((await import("remark-mdx")).default);
  const whole = body().use(remarkFrontmatter);
  return (text, isFirst) => (isFirst ? whole : body).parse(text) as Root;
}

const parsers = new Map<boolean, Promise<ParseChunk>>();

export async function parseSyntax(
  text: string,
  { isMdx, inBook }: { isMdx: boolean; inBook: boolean },
  report: ReportProblem,
): Promise<Root | undefined> {
  const parse = await parsers.getOrInsertComputed(isMdx, parserFor);
  let failure: unknown;
  for (const isLenient of inBook ? [false] : [false, true]) {
    try {
      return parseInChunks(isLenient ? withoutDialects(text) : text, parse);
    } catch (error) {
      failure = error;
    }
  }

  const { message, line, column } = failure as Error & Partial<Position>;
  // MDX's error for an unclosed tag has no position fields: only its message says where.
  const [, quotedLine, quotedColumn] = /\((\d+):(\d+)-\d+:\d+\)/.exec(message) ?? [];
  const end = positionOfOffset(text, text.trimEnd().length);
  const position = quotedLine
    ? { line: Number(quotedLine), column: Number(quotedColumn) }
    : { line: line ?? end.line, column: column ?? end.column };
  report(
    position,
    `This is not valid MDX. ${message.replace(/\.$/, "")}. Close every tag, and write a literal < or { as \\< or \\{.`,
  );
  return undefined;
}
