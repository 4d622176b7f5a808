import path from "node:path";
import { unescape } from "node:querystring";
import type { Root } from "mdast";
import { visit } from "unist-util-visit";
import { chapterId, isChapterFile, isInside, kindOf } from "../../chapter/find.ts";
import { positionOfOffset, type Chapter, type Problem, type Source } from "../../chapter/model.ts";
import { BuiltSite } from "./built-site.ts";

/** A placeholder for the site's origin, against which relative links are resolved. */
const origin = "https://book.invalid";

interface PageLinks {
  /** The chapter's file, then its exercises' files. */
  sources: [Source, ...Source[]];
  /** Each link within the site, by the text that its author wrote. */
  links: Map<string, URL>;
}

/** The links between a book's pages: rewritten as each page is rendered, and checked once all are built. */
export class Links {
  readonly #content: string;
  readonly #base: string;
  readonly #pages = new Map<string, PageLinks>();

  constructor(content: string, base: string) {
    this.#content = content;
    this.#base = base;
  }

  /** Lets an author link from the book's root, or to a chapter's file, under any base path. */
  resolve(tree: Root, { source, included }: Chapter): void {
    const here = new URL(this.#addressOf(source.file), origin);
    const links = new Map<string, URL>();
    const rewrite = (written: string): string => {
      const href = this.#hrefFor(written, source.file);
      const target = URL.parse(href, here);
      if (target?.origin === origin) links.set(written, target);
      return href;
    };
    visit(tree, (node) => {
      if (node.type === "link" || node.type === "definition") node.url = rewrite(node.url);
      if (node.type === "html") {
        node.value = node.value.replace(/(?<=<a\s[^>]*\bhref=["'])[^"']*/g, rewrite);
      }
      if (node.type !== "mdxJsxFlowElement" && node.type !== "mdxJsxTextElement") return;
      for (const each of node.attributes) {
        const isHref = "name" in each && each.name === "href";
        if (isHref && typeof each.value === "string") each.value = rewrite(each.value);
      }
    });
    this.#pages.set(source.file, { sources: [source, ...included], links });
  }

  deadIn(site: string): Problem[] {
    const built = new BuiltSite(site, this.#base);
    return [...this.#pages.values()].flatMap(({ sources, links }) =>
      [...links].flatMap(([written, target]) => {
        const reason = built.whyDead(target);
        if (!reason) return [];
        const message = `The link "${written}" is dead. ${reason}`;
        return findLinks(sources, written).map((position) => ({ ...position, message }));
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
function findLinks(sources: PageLinks["sources"], written: string): Omit<Problem, "message">[] {
  const asTarget = new RegExp(
    String.raw`(?<=(?:\]\(|\]:|href=["'])\s*<?)${RegExp.escape(written)}(?=[)"'>\s]|$)`,
    "g",
  );
  const found = sources.flatMap((source) => {
    const text = source.lines.join("\n");
    return [...text.matchAll(asTarget)].map(({ index }) => ({
      source,
      ...positionOfOffset(text, index),
    }));
  });
  return found.length > 0 ? found : [{ source: sources[0], line: 1, column: 1 }];
}
