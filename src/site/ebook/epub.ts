import { hash } from "node:crypto";
import { strToU8, zipSync, type Zippable } from "fflate";
import type { Element } from "hast";
import { selectAll } from "hast-util-select";
import { toString } from "hast-util-to-string";
import { toXast } from "hast-util-to-xast";
import { h } from "hastscript";
import { toXml } from "xast-util-to-xml";
import { html, type Html } from "../../diagram/html.ts";
import type { PlainChapter } from "./chapter.ts";
import { relinked, type Target } from "./links.ts";
import { titlePage } from "./title-page.ts";

const prolog = '<?xml version="1.0" encoding="UTF-8"?>\n';
const container = `${prolog}<container version="1.0" xmlns="urn:oasis:names:tc:opendocument:xmlns:container"><rootfiles><rootfile full-path="package.opf" media-type="application/oebps-package+xml"/></rootfiles></container>`;
const mediaTypes: Record<string, string> = {
  xhtml: "application/xhtml+xml",
  css: "text/css",
  svg: "image/svg+xml",
};

/** An EPUB 3 of the chapters. `assets` are the style sheet and the pictures, by their paths. */
export function epubOf(
  chapters: PlainChapter[],
  assets: Map<string, string>,
  base: string,
  site?: URL,
): Uint8Array {
  function href({ address, anchor, href }: Target): string | undefined {
    const index = chapters.findIndex((chapter) => chapter.address === address);
    if (index < 0) return site && new URL(href, site).href;
    const answers = chapters[index]?.answers;
    const isAnswer = answers && idsIn(answers).has(anchor);
    return fileOf(index, isAnswer) + (anchor && `#${anchor}`);
  }

  const documents = new Map([
    ["title.xhtml", xhtml("Which Outputs", titlePage(site))],
    ["contents.xhtml", xhtml("Contents", contents(chapters))],
  ]);
  for (const [index, { address, title, text, answers }] of chapters.entries()) {
    const linking = { base, from: address, href };
    documents.set(fileOf(index), xhtml(title, relinked(text, linking)));
    if (answers)
      documents.set(fileOf(index, true), xhtml(`Answers: ${title}`, relinked(answers, linking)));
  }

  const files = new Map([...documents, ...assets]);
  // The format demands that "mimetype" comes first, and is not compressed.
  const zip: Zippable = {
    mimetype: [strToU8("application/epub+zip"), { level: 0 }],
    "META-INF/container.xml": strToU8(container),
    "package.opf": strToU8(prolog + packageDocument(files).markup),
  };
  for (const [name, text] of files) zip[name] = strToU8(text);
  return zipSync(zip, { mtime: new Date(2000, 0, 1) });
}

function fileOf(index: number, isAnswers = false): string {
  return `${isAnswers ? "answers" : "text"}-${index}.xhtml`;
}

const ids = new WeakMap<Element, Set<unknown>>();
function idsIn(part: Element): Set<unknown> {
  return ids.getOrInsertComputed(
    part,
    () => new Set(selectAll("[id]", part).map((each) => each.properties.id)),
  );
}

function contents(chapters: PlainChapter[]): Element {
  const link = (href: string, text: string): Element => h("a", { href }, text);
  const items = chapters.map(({ title, text, answers }, index) => {
    const sections = selectAll("h2[id]", text).map((heading) =>
      h("li", link(`${fileOf(index)}#${heading.properties.id}`, toString(heading))),
    );
    if (answers) sections.push(h("li", link(fileOf(index, true), "Answers")));
    return h("li", link(fileOf(index), title), sections.length > 0 ? h("ol", sections) : undefined);
  });
  return h("nav", { "epub:type": "toc" }, h("h1", "Contents"), h("ol", items));
}

function xhtml(title: string, body: Element): string {
  const head = h("head", h("title", title), h("link", { rel: "stylesheet", href: "book.css" }));
  const properties = { lang: "en-GB", "xmlns:epub": "http://www.idpf.org/2007/ops" };
  const page = toXast(h("html", properties, head, h("body.epub", body)));
  return `${prolog}<!DOCTYPE html>${toXml(page, { closeEmptyElements: true })}`;
}

function packageDocument(files: Map<string, string>): Html {
  const items = [...files].map(([name, text], index) => {
    const type = mediaTypes[name.split(".").at(-1) ?? ""];
    const isDocument = name.endsWith(".xhtml");
    const property =
      name === "contents.xhtml" ? "nav" : isDocument && text.includes("<svg") && "svg";
    return {
      item: html`<item id="f${index}" href="${name}" media-type="${type}"${property && html` properties="${property}"`}/>`,
      reference: isDocument && html`<itemref idref="f${index}"/>`,
    };
  });
  // The identifier follows the contents and the date is fixed, so two builds give the same bytes.
  const identifier = `which-outputs-${hash("sha256", [...files.values()].join()).slice(0, 16)}`;
  return html`<package xmlns="http://www.idpf.org/2007/opf" version="3.0" unique-identifier="id">
<metadata xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:identifier id="id">${identifier}</dc:identifier><dc:title>Which Outputs</dc:title><dc:language>en-GB</dc:language><meta property="dcterms:modified">2000-01-01T00:00:00Z</meta></metadata>
<manifest>${items.map(({ item }) => item)}</manifest>
<spine>${items.map(({ reference }) => reference)}</spine>
</package>`;
}
