import { existsSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import type { Element, Nodes } from "hast";
import { select, selectAll } from "hast-util-select";
import { isMap, isSeq, LineCounter, parseDocument } from "yaml";
import { hasClass, textOf, type BuiltPage } from "../built-pages.ts";
import type { Section } from "./rank.ts";

const keywordsFile = "content/search.yaml";

/** Lists of links. They are never results: each link's text is a keyword of its target. */
const signposts = /^(glossary\/#|when-it-goes-wrong\/#symptoms$)/;
/** Headings whose sections only repeat or introduce others. */
const unsearched = /#(recap|exercises|going-further|contents)$/;
const unsearchedPages = new Set(["", "embed/"]);
const unindexedTags = new Set(["script", "style", "svg", "button"]);

export function writeSearchIndex(
  folder: string,
  pages: BuiltPage[],
  base: string,
  root: string,
): void {
  const file = path.join(root, keywordsFile);
  const sections = sectionsOf(pages, base, existsSync(file) ? readFileSync(file, "utf8") : "");
  writeFileSync(path.join(folder, "search.json"), JSON.stringify(sections));
}

/** Splits the pages at their headings, and gives each section the words that people look for. */
export function sectionsOf(pages: BuiltPage[], base: string, keywordsYaml: string): Section[] {
  const byAnchor = new Map<string, Section>();
  const links: [target: string, text: string][] = [];
  const sections: Section[] = [];

  for (const { address, main } of pages) {
    if (!select("h1", main) || unsearchedPages.has(address)) continue;
    const page = textOf(select("h1", main));
    const open = (url: string, title: string): Section => {
      const section = { url, page, title, keywords: [], text: "", code: "" };
      sections.push(section);
      byAnchor.set(url, section);
      return section;
    };
    let section = open(address, page);

    const walk = (node: Nodes): void => {
      if (node.type === "text") section.text += node.value;
      if (node.type !== "element" || node.tagName === "h1") return;
      const anchor = node.properties.id && `${address}#${node.properties.id}`;
      if (anchor && (/^h[23]$/.test(node.tagName) || hasClass(node, "wo-exercise"))) {
        section = open(anchor, textOf(select("h2, h3", node)));
      } else if (anchor) {
        byAnchor.set(anchor, section);
      }
      if (/^h[23]$/.test(node.tagName) || isUnindexed(node)) return;
      if (node.tagName === "pre") {
        const lines = selectAll(".ec-line", node);
        section.code += `${(lines.length > 0 ? lines : [node]).map(textOf).join(" ")} `;
        return;
      }
      if (node.tagName === "a" && signposts.test(section.url)) {
        const target = new URL(
          String(node.properties.href),
          `https://book.invalid${base}${address}`,
        );
        links.push([target.pathname.slice(base.length) + target.hash, textOf(node)]);
      }
      node.children.forEach(walk);
      if (/^(p|li|td|th)$/.test(node.tagName)) section.text += " ";
    };
    walk(main);
  }

  for (const [target, text] of links) byAnchor.get(target)?.keywords.push(text);
  addKeywords(keywordsYaml, byAnchor);
  return sections
    .filter(({ url }) => !signposts.test(url) && !unsearched.test(url))
    .map((section) => ({ ...section, text: section.text.replace(/\s+/g, " ").trim() }));
}

function addKeywords(yaml: string, byAnchor: Map<string, Section>): void {
  const lineCounter = new LineCounter();
  const { contents, errors } = parseDocument(yaml, { lineCounter, prettyErrors: false });
  function fail(offset: number | undefined, message: string): never {
    const { line } = lineCounter.linePos(offset ?? 0);
    throw Object.assign(new Error(`${keywordsFile}:${line}: ${message}`), { stack: "" });
  }
  const shape =
    'Write an address, such as "closures/#make-adder:", and a list of phrases under it.';

  if (errors[0]) fail(errors[0].pos[0], `${errors[0].message}. ${shape}`);
  if (contents === null) return;
  if (!isMap(contents)) fail(0, shape);
  for (const { key, value } of contents.items) {
    const section = byAnchor.get(String(key));
    if (!section)
      fail(key.range[0], `The book has no "${key}". Use an example's or a heading's anchor.`);
    if (!isSeq(value)) fail(key.range[0], shape);
    section.keywords.push(...value.items.map(String));
  }
}

/** The figures mark what must not be found with Pagefind's attribute, which other sites know. */
function isUnindexed({ tagName, properties }: Element): boolean {
  return unindexedTags.has(tagName) || "hidden" in properties || "dataPagefindIgnore" in properties;
}
