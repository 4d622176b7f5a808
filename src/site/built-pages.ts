import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import type { Element, Nodes } from "hast";
import { fromParse5 } from "hast-util-from-parse5";
import { select } from "hast-util-select";
import { toString } from "hast-util-to-string";
import { parse } from "parse5";
import { portablePath } from "../chapter/find.ts";

export interface BuiltPage {
  /** From the site's root, as in "closures/". The home page's is empty. */
  address: string;
  main: Element;
}

/** Every file of a finished build, by its path from the site's root. */
export function builtFiles(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((file) => portablePath(folder, path.join(file.parentPath, file.name)))
    .sort();
}

export function addressOf(file: string): string {
  return file
    .replace(/(?<=^|\/)index\.html$/, "")
    .split("/")
    .map(encodeURIComponent)
    .join("/");
}

/** Parses each page once, for all that is made from the finished site. */
export function readBuiltPages(folder: string): BuiltPage[] {
  return builtFiles(folder)
    .filter((file) => path.posix.basename(file) === "index.html")
    .flatMap((file) => {
      // hast-util-from-html would also record every node's position, which doubles the time.
      const page = fromParse5(parse(readFileSync(path.join(folder, file), "utf8")));
      const main = select("main", page);
      return main ? { address: addressOf(file), main } : [];
    });
}

export function hasClass(node: Nodes, name: string): boolean {
  const className = node.type === "element" && node.properties.className;
  return Array.isArray(className) && className.includes(name);
}

export function textOf(node: Element | undefined): string {
  return node ? toString(node).replace(/\s+/g, " ").trim() : "";
}
