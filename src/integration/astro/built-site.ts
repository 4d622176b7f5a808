import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { unescape } from "node:querystring";
import { portablePath } from "../../chapter/find.ts";
import { suggest } from "../../chapter/suggest.ts";

/** The files and anchors of a finished build. */
export class BuiltSite {
  readonly #folder: string;
  readonly #base: string;
  /** Listed, since asking a file system that ignores letter case would miss a dead link. */
  readonly #files: Set<string>;
  readonly #anchors = new Map<string, string[]>();

  constructor(folder: string, base: string) {
    this.#folder = folder;
    this.#base = base;
    const entries = readdirSync(folder, { recursive: true, withFileTypes: true });
    const files = entries.filter((entry) => entry.isFile());
    this.#files = new Set(
      files.map((file) => portablePath(folder, path.join(file.parentPath, file.name))),
    );
  }

  /** Why a link is dead and how to fix it, or undefined if it works. */
  whyDead({ pathname, hash }: URL): string | undefined {
    const address = unescape(pathname.slice(this.#base.length));
    const candidates = [address, path.posix.join(address, "index.html")];
    const file =
      `${pathname}/`.startsWith(this.#base) && candidates.find((each) => this.#files.has(each));
    if (!file)
      return `The site has no such page. Link to a chapter as "../closures/" or "./closures.mdx".`;

    const anchor = unescape(hash.slice(1));
    // The playground's fragment says what to edit, and is no anchor.
    if (["", "top"].includes(anchor) || file === "playground/index.html" || !file.endsWith(".html"))
      return undefined;
    const anchors = this.#anchorsIn(file);
    if (anchors.includes(anchor)) return undefined;
    return `Its page has no anchor "${anchor}".${suggest(anchor, anchors, "Use an example's name, or a heading's anchor.")}`;
  }

  #anchorsIn(file: string): string[] {
    return this.#anchors.getOrInsertComputed(file, () => {
      const page = readFileSync(path.join(this.#folder, file), "utf8");
      return [...page.matchAll(/<\w[^<>]*?\s(?:id|name)="([^"]*)"/g)].map(([, id = ""]) => id);
    });
  }
}
