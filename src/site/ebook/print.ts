import { toHtml } from "hast-util-to-html";
import { h } from "hastscript";
import type { PlainChapter } from "./chapter.ts";
import { relinked, type Target } from "./links.ts";
import { titlePage } from "./title-page.ts";

/** The whole book as one page, with each chapter's answers at its end. */
export function printPage(chapters: PlainChapter[], base: string): string {
  // Every chapter has a "recap", so an anchor here starts with its chapter's address.
  const href = ({ address, anchor, href }: Target): string =>
    chapters.some((each) => each.address === address)
      ? `#${address}${anchor || "_top"}`
      : base + href;
  const contents = chapters.map(({ address, title }) =>
    h("li", h("a", { href: `#${address}_top` }, title)),
  );
  const parts = chapters.flatMap(({ address, text, answers }) =>
    [text, answers ?? []]
      .flat()
      .map((part) => relinked(part, { base, from: address, href, id: (id) => address + id })),
  );
  const page = h("html", { lang: "en-GB" }, [
    h("head", [
      h("meta", { charSet: "utf-8" }),
      h("meta", { name: "viewport", content: "width=device-width, initial-scale=1" }),
      h("meta", { name: "robots", content: "noindex" }),
      h("title", "Which Outputs"),
      h("link", { rel: "icon", href: `${base}favicon.svg` }),
      h("link", { rel: "stylesheet", href: "book.css" }),
    ]),
    h(
      "body.print",
      h("main", [
        h(
          "p.on-screen",
          "Use your browser’s Print command to print this page or save it as a PDF. ",
          h("a", { href: base }, "Back to the book"),
        ),
        titlePage(),
        h("nav", h("h2", "Contents"), h("ul", contents)),
        ...parts,
      ]),
    ),
  ]);
  return `<!doctype html>${toHtml(page)}`;
}
