import { hash } from "node:crypto";
import { readdirSync, readFileSync, realpathSync } from "node:fs";
import path from "node:path";

export function digestFile(file: string): string {
  try {
    return hash("sha256", readFileSync(file));
  } catch {
    return "absent";
  }
}

/** Digests of files and folders, memoized for one run. */
export class Disk {
  readonly #files = new Map<string, string>();
  readonly #candidates = new Map<string, string>();
  readonly #listings = new Map<string, string[]>();

  file(file: string): string {
    return this.#files.getOrInsertComputed(file, digestFile);
  }

  /** Changes with whatever an import of this path could find: add.ts, add.js, add/index.ts. */
  candidates(lookup: string): string {
    return this.#candidates.getOrInsertComputed(lookup, () => {
      const stem = path.basename(lookup).replace(/(\.d)?\.[cm]?[jt]sx?$/, "");
      const found = [
        ...this.#named(path.dirname(lookup), stem),
        ...this.#named(lookup, "index"),
        ...this.#named(lookup, "package"),
      ];
      return found.length === 0 ? "absent" : hash("sha256", found.join("\0"));
    });
  }

  /** The entries with this name, under any extension, and where each really is. */
  #named(folder: string, stem: string): string[] {
    // Some file systems ignore letter case.
    const prefix = `${stem}.`.toLowerCase();
    return this.#listings
      .getOrInsertComputed(folder, listing)
      .filter((name) => `${name}.`.toLowerCase().startsWith(prefix))
      .flatMap((name) => [name, realPath(path.join(folder, name))]);
  }
}

function listing(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

/** Follows symbolic links. A path that does not exist is returned unchanged. */
export function realPath(file: string): string {
  try {
    return realpathSync(file);
  } catch {
    return file;
  }
}
