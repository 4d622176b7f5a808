import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { select } from "hast-util-select";
import { h } from "hastscript";
import { scopesSvg, timelineSvg } from "../../diagram/standalone.ts";
import type { Run } from "../../diagram/stepper/run.ts";
import type { BuiltPage } from "../built-pages.ts";
import { plainChapter, type Edition } from "./chapter.ts";
import { epubOf } from "./epub.ts";
import { printPage } from "./print.ts";

/** In pixels. An e-reader is about as wide as a large phone, and scales a wider picture down. */
const pictureWidth = 480;

/** Writes the EPUB and the page for printing, from the built pages and their recordings. */
export function writeEbook(
  folder: string,
  pages: BuiltPage[],
  base: string,
  origin?: string,
): void {
  const site = origin ? new URL(base, origin) : undefined;
  const files = new Map([["book.css", readFileSync(new URL("book.css", import.meta.url), "utf8")]]);

  const picture: Edition["picture"] = (address, view) => {
    const { recording, title }: Run = JSON.parse(
      readFileSync(path.join(folder, address.slice(base.length)), "utf8"),
    );
    const src = `pictures/${view}-${path.parse(address).name}.svg`;
    files.set(
      src,
      view === "timeline" ? timelineSvg(recording) : scopesSvg(recording, pictureWidth),
    );
    return h("img", { src, alt: `The ${view} of ${title}` });
  };
  const positionOf = ({ main }: BuiltPage): number =>
    Number(select("h1", main)?.properties.dataPosition);
  const chapters = pages
    .filter((page) => positionOf(page) >= 0)
    .sort((a, b) => positionOf(a) - positionOf(b))
    .map((page) => plainChapter(page, { site, picture }));

  writeFileSync(path.join(folder, "which-outputs.epub"), epubOf(chapters, files, base, site));
  files.set("index.html", printPage(chapters, base));
  mkdirSync(path.join(folder, "print/pictures"), { recursive: true });
  for (const [name, text] of files) writeFileSync(path.join(folder, "print", name), text);
}
