import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import type { Element } from "hast";
import { fromHtml } from "hast-util-from-html";
import { select } from "hast-util-select";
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
      const main = select("main", fromHtml(readFileSync(path.join(folder, file), "utf8")));
      return main ? { address: addressOf(file), main } : [];
    });
}
