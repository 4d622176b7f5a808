import type { Root } from "mdast";
import remarkDirective from "remark-directive";
import remarkFrontmatter from "remark-frontmatter";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { placeOfOffset, type Complain, type Place } from "./model.ts";

const markdown = unified().use([remarkParse, remarkFrontmatter, remarkGfm, remarkDirective]);

/** Parses with the extensions that the site uses, so that both see the same fences. */
export async function parseSyntax(
  text: string,
  isMdx: boolean,
  complain: Complain,
): Promise<Root | undefined> {
  // The MDX grammar brings a JavaScript parser with it, which plain Markdown need not wait for.
  const parser = isMdx ? markdown().use((await import("remark-mdx")).default) : markdown;
  try {
    return parser.parse(text) as Root;
  } catch (error) {
    const { message, line, column } = error as Error & Partial<Place>;
    // An unclosed tag is reported with no place of its own, but with one in its text.
    const [, quotedLine, quotedColumn] = /\((\d+):(\d+)-\d+:\d+\)/.exec(message) ?? [];
    const end = placeOfOffset(text, text.trimEnd().length);
    const place = quotedLine
      ? { line: Number(quotedLine), column: Number(quotedColumn) }
      : { line: line ?? end.line, column: column ?? end.column };
    complain(
      place,
      `This is not valid MDX. ${message.replace(/\.$/, "")}. Close every tag, and write a literal < or { as \\< or \\{.`,
    );
    return undefined;
  }
}
