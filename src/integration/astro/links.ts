import path from "node:path";
import { unescape } from "node:querystring";
import type { Root } from "mdast";
import { visit } from "unist-util-visit";
import { chapterId, isChapterFile, isInside, kindOf } from "../../chapter/find.ts";
import type { Chapter, Problem, Source } from "../../chapter/model.ts";
import { BuiltSite } from "./built-site.ts";

/** Stands for the site's own origin, whatever that turns out to be. */
const origin = "https://book.invalid";

interface Link {
  written: string;
  target: URL;
}

/** The links between a book's pages: mended as each page is made, and checked once all are built. */
export class Links {
  readonly #content: string;
  readonly #base: string;
  readonly #pages = new Map<string, { sources: [Source, ...Source[]]; links: Link[] }>();

  constructor(content: string, base: string) {
    this.#content = content;
    this.#base = base;
  }

  /** Lets an author link from the book's root, or to a chapter's file, under any base path. */
  resolve(tree: Root, { source, included }: Chapter): void {
    const here = new URL(this.#addressOf(source.file), origin);
    const links: Link[] = [];
    const mend = (written: string): string => {
      const href = this.#hrefFor(written, source.file);
      const target = URL.parse(href, here);
      if (target?.origin === origin) links.push({ written, target });
      return href;
    };
    visit(tree, (node) => {
      if (node.type === "link" || node.type === "definition") node.url = mend(node.url);
      if (node.type === "html") {
        node.value = node.value.replace(/(?<=<a\s[^>]*\bhref=["'])[^"']*/g, mend);
      }
      if (node.type !== "mdxJsxFlowElement" && node.type !== "mdxJsxTextElement") return;
      for (const each of node.attributes) {
        const isHref = "name" in each && each.name === "href";
        if (isHref && typeof each.value === "string") each.value = mend(each.value);
      }
    });
    this.#pages.set(source.file, { sources: [source, ...included], links });
  }

  deadIn(site: string): Problem[] {
    const built = new BuiltSite(site, this.#base);
    return [...this.#pages.values()].flatMap(({ sources, links }) =>
      links.flatMap(({ written, target }) => {
        const fault = built.faultIn(target);
        if (!fault) return [];
        return {
          ...findLink(sources, written),
          message: `The link "${written}" is dead. ${fault}`,
        };
      }),
    );
  }

  #hrefFor(written: string, from: string): string {
    if (URL.canParse(written) || written.startsWith("//")) return written;
    const [address = ""] = written.split(/[?#]/);
    if (isChapterFile(address)) {
      const folder = address.startsWith("/") ? this.#content : path.dirname(from);
      const file = path.join(folder, unescape(address));
      const isPage = isInside(file, this.#content) && kindOf(file) === "file";
      if (isPage) return this.#addressOf(file) + written.slice(address.length);
    }
    const lacksBase = written.startsWith("/") && !written.startsWith(this.#base);
    return lacksBase ? this.#base + written.slice(1) : written;
  }

  #addressOf(file: string): string {
    const steps = chapterId(this.#content, file).split("/");
    if (steps.at(-1) === "index") steps.pop();
    return this.#base + steps.map((step) => `${encodeURIComponent(step)}/`).join("");
  }
}

/** Astro cuts the front matter off before parsing, so a node's own line cannot be trusted. */
function findLink(sources: [Source, ...Source[]], written: string): Omit<Problem, "message"> {
  const whole = new RegExp(`(?<=[("'<\\s])${RegExp.escape(written)}(?=[)"'>\\s]|$)`);
  for (const source of sources) {
    for (const [index, text] of source.lines.entries()) {
      if (whole.test(text)) return { source, line: index + 1, column: text.search(whole) + 1 };
    }
  }
  return { source: sources[0], line: 1, column: 1 };
}
